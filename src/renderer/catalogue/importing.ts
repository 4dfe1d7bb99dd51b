import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { FileGrant } from '@/contract/files';
import type { ImportReport } from '@/contract/offer-import';
import { msg } from '@/domain/message';
import { api, type CallOptions } from '../api';
import { useMarketStore } from '../stores/market';
import { useJob, useToasts } from '../ui';
import { useBrowsingStore } from './browsing';
import { useCatalogueStore } from '../stores/catalogue';

function joined(first: ImportReport, next: ImportReport): ImportReport {
  return {
    files: [...first.files, ...next.files],
    changes: [...first.changes, ...next.changes],
    skipped: [...first.skipped, ...next.skipped],
    notes: [...first.notes, ...next.notes],
    sheets: [...first.sheets, ...next.sheets],
    lists: [],
    undo: [...first.undo, ...next.undo],
  };
}

/** Imports and downloads, which go on while the consultant is on another screen. */
export const useImportStore = defineStore('catalogue-import', () => {
  const catalogue = useCatalogueStore();
  const market = useMarketStore();
  const job = useJob();
  const toasts = useToasts();
  /** Of every import since it was last closed. */
  const report = shallowRef<ImportReport>();
  /** Price lists that wait for their preview. The report comes after the last. */
  const lists = shallowRef<readonly FileGrant[]>([]);
  const reload = (): Promise<unknown> => Promise.all([catalogue.reload(), market.reload()]);

  async function undo(): Promise<void> {
    await api.call('offers.undoImport', { undo: [...(report.value?.undo ?? [])] });
    await finish();
    await reload();
    toasts.show(msg('catalogue.undo.done'));
  }

  /** Closes the report, and goes on to the terms sheets that came with the files. */
  async function finish(): Promise<void> {
    const sheets = report.value?.sheets ?? [];
    report.value = undefined;
    if (sheets.length > 0) await (await import('../stores/review')).useQueueStore().add(sheets);
  }

  async function runNow(work: (options: CallOptions) => Promise<ImportReport>): Promise<void> {
    const made = await job.run(async (options) => {
      const result = await work(options);
      await reload();
      useBrowsingStore().turnTo(result.changes.map(({ id }) => id));
      return result;
    });
    lists.value = [...lists.value, ...(made?.lists ?? [])];
    if (made) report.value = report.value ? joined(report.value, made) : made;
    if (report.value?.files.length === 0 && report.value.notes.length === 0) await finish();
  }

  let running = Promise.resolve();
  /** One at a time, since a second job would cancel the first. */
  function run(work: Parameters<typeof runNow>[0]): Promise<void> {
    const start = (): Promise<void> => runNow(work);
    return (running = running.then(start, start));
  }

  async function importFiles(grants: readonly FileGrant[]): Promise<void> {
    const tokens = grants.map(({ token }) => token);
    if (tokens.length > 0) await run((options) => api.call('offers.import', { tokens }, options));
  }

  /** Goes on from the first price list, whether it was imported or not. */
  async function nextList(imported?: ImportReport): Promise<void> {
    if (imported) await run(() => Promise.resolve(imported));
    lists.value = lists.value.slice(1);
  }

  return {
    lists,
    nextList,
    job,
    report,
    finish,
    undo,
    importFiles,
    pick: async (folder: boolean) => importFiles(await api.call('files.pick', { multiple: !folder, folder })),
    download: () => run((options) => api.call('offers.download', undefined, options)),
  };
});
