import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Vault } from '@/main/backups/vault';
import { dispatch } from '@/main/dispatch';
import { Files } from '@/main/files/files';
import { TASKS } from '@/main/jobs/tasks';
import { copyStore } from '@/main/store/copy';
import { printPdfHeadless } from '@/system/print-pdf';

/** A folder that lasts as long as the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'lucerna-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * The main process without a window, for one test: real handlers on a real SQLite file.
 * Jobs run in this thread, and files are saved in `folder` under their suggested names.
 */
export function testMain({ today = '2025-11-10' } = {}) {
  const folder = scratchFolder();
  const vault = new Vault({ home: scratchFolder(), today: () => today, copy: copyStore });
  vault.startEmpty();
  onTestFinished(() => vault.store.close());
  const { store } = vault;
  const files = new Files({
    askOpen: async () => [folder],
    askSave: async (name) => join(folder, name),
    open: async () => {},
    reveal: () => {},
  });
  const progress = () => {};
  const jobs = {
    run: async (name, input) =>
      structuredClone(await (await TASKS[name]())(structuredClone(input), progress)),
  };
  const context = {
    store,
    vault,
    files,
    jobs,
    progress,
    printPdf: printPdfHeadless,
    signal: new AbortController().signal,
    today: () => today,
  };
  return {
    ...context,
    folder,
    call: async (name, input?) =>
      structuredClone(await dispatch(name, structuredClone(input), { ...context, store: vault.store })),
    /** Tokens for paths, or for `{ name, bytes }`. */
    grant: async (...sources) => (await files.grant(sources)).map(({ token }) => token),
  };
}
