import { join } from 'node:path';
import { Vault } from '@/main/backups/vault';
import { dispatch } from '@/main/dispatch';
import { Files } from '@/main/files/files';
import { TASKS } from '@/main/tasks';
import { printPdfHeadless } from '@/system/print-pdf';

/** Jobs that run in this thread. */
export const jobs = {
  run: async (name, input) => structuredClone(await (await TASKS[name]())(structuredClone(input), () => {})),
};

/**
 * The main process without a window: real handlers on a real SQLite file in `home`, once `vault` is opened.
 * Jobs run in this thread, and files are saved in `folder` under their suggested names.
 * `picked` answers the open dialog.
 */
export function windowlessMain({
  home,
  folder,
  today = '2025-11-10',
  picked = () => folder,
  openFile = undefined,
}) {
  const vault = new Vault({ home, today: () => today, jobs }, openFile);
  const files = new Files({
    askOpen: async () => [picked()],
    askSave: async (name) => join(folder, name),
    open: async () => {},
    reveal: () => {},
  });
  const signal = new AbortController().signal;
  const online = (work) => work((address, signal) => fetch(address, { signal, redirect: 'manual' }));
  const context = {
    vault,
    files,
    jobs: { ...jobs },
    online,
    report: () => {},
    printPdf: printPdfHeadless,
    signal,
    today: () => today,
  };
  return {
    ...context,
    folder,
    setToday: (day) => void (today = day),
    call: async (name, input?) =>
      structuredClone(await dispatch(name, structuredClone(input), { ...context, store: vault.store })),
    /** Tokens for paths, or for `{ name, bytes }`. */
    grant: async (...sources) => (await files.grant(sources)).map(({ token }) => token),
  };
}
