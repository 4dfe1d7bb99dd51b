import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { FileGrant } from '@/contract/files';
import type { Acceptance, Change, QueueListing } from '@/contract/queue';
import { SHEET_WAITS, type SheetMapping } from '@/domain/bill/sheet';
import type { Day } from '@/domain/calendar/dates';
import { DOCUMENT_EXTENSIONS } from '@/domain/document';
import { msg, type Message } from '@/domain/message';
import type { Form } from '@/domain/review/reading';
import { api, type CallOptions } from '../api';
import { useCatalogueStore } from './catalogue';
import { useClientChanges } from './client-changes';
import { useDeskStore } from './desk';
import { useDropStore } from './drop';
import { router } from '../router';
import { useSettingsStore } from '../ui/settings';
import { useJob, useToasts } from '../ui';
import type { ToastAction } from '../ui/toasts';

/** A sheet's last day for signing, where it has passed. */
export function expiryOf(form: Form): Day | undefined {
  const last = 'energy' in form ? form.signUntil : undefined;
  return last && last < useSettingsStore().today ? last : undefined;
}

export const BILL_EXTENSIONS = [...DOCUMENT_EXTENSIONS, 'xml', 'p7m', 'zip', 'csv', 'xlsx', 'xls', 'ods'];
/** The queue's screen shows no more rows than this. */
export const LONG_LIST = 200;

/** The queue of bills and terms sheets. Reading goes on while the consultant is on another screen. */
export const useQueueStore = defineStore('queue', () => {
  const toasts = useToasts();
  const clients = useClientChanges();
  const catalogue = useCatalogueStore();
  const desk = useDeskStore();
  const job = useJob();
  const listing = shallowRef<QueueListing>();
  const waiting = computed(() => listing.value?.waiting ?? []);

  /** What the reader took for one client's quote. */
  const quotes = computed(() => [
    ...waiting.value.filter(
      ({ form }) => 'energy' in form && form.findings?.some(({ code }) => code === 'private'),
    ),
    ...(listing.value?.refused ?? []).filter(({ reason }) => reason.key === 'quotes.refused.queued'),
  ]);
  /** The billing spreadsheets that wait for their columns to be confirmed, and the one whose columns are shown. */
  const sheets = computed(() =>
    (listing.value?.refused ?? []).filter(({ reason }) => reason.key === SHEET_WAITS),
  );
  const shownSheet = shallowRef<number>();
  const isQuote = (id: number): boolean => quotes.value.some((row) => row.id === id);

  /** Moves the quotes of these files out of the queue, to a client's screen or to the question of whose they are. */
  async function asQuotes(fileIds: readonly number[], to = '/import/quotes'): Promise<void> {
    const ids = quotes.value.flatMap(({ id, fileId }) => (fileIds.includes(fileId) ? id : []));
    const grants = await api.call('queue.files', { ids });
    await router.push(to);
    useDropStore().hold(grants);
    await api.call('queue.discard', { ids });
    await reload();
  }

  async function reload(): Promise<void> {
    listing.value = await api.call('queue.list');
  }
  // Whose a bill is follows the clients.
  watch(() => clients.count, reload);
  // What a restart left unread is taken up again.
  void reload().then(read);

  /** Files that are added meanwhile join in. False if it was cancelled, or is under way already. */
  async function read(): Promise<boolean> {
    if (job.running) return false;
    const finished = await job.run(async ({ signal, onProgress }) => {
      for (let done = 0, left = listing.value?.unread.length ?? 0; left > 0;) {
        const total = done + left;
        left = await api.call('queue.read', undefined, {
          signal,
          onProgress: (batch) =>
            onProgress({ step: desk.on ? undefined : batch.step, done: done + batch.done, total }),
        });
        done = Math.max(done, total - left);
        // A long list costs too much to be fetched after every batch.
        if (left > 0 && done > LONG_LIST) continue;
        await reload();
        left = listing.value?.unread.length ?? 0;
      }
      return true;
    });
    if (!finished) await reload();
    return finished ?? false;
  }

  /** Returns once the files are stored. They are then read, and one document needs no list: it opens at once. Quotes go back to `clientScreen`. */
  async function add(
    grants: readonly FileGrant[],
    supplyPointId?: number,
    clientScreen?: string,
  ): Promise<void> {
    if (grants.length === 0) return;
    const fileIds = await api.call('queue.add', { tokens: grants.map(({ token }) => token), supplyPointId });
    await Promise.all([reload(), router.push('/review')]);
    const known = waiting.value.length;
    void read().then(async (finished) => {
      const [only, other] = waiting.value.filter(({ fileId }) => fileIds.includes(fileId));
      const isAlone = fileIds.length === 1 && !other && waiting.value.length <= known + 1;
      if (!finished || router.currentRoute.value.path !== '/review') return;
      shownSheet.value = sheets.value.find(({ fileId }) => fileIds.includes(fileId))?.id;
      if (clientScreen && quotes.value.some(({ fileId }) => fileIds.includes(fileId)))
        await asQuotes(fileIds, clientScreen);
      else if (only && isAlone) await router.push(`/review/${only.id}`);
    });
  }

  async function pick(supplyPointId?: number): Promise<void> {
    await add(await api.call('files.pick', { multiple: true, extensions: BILL_EXTENSIONS }), supplyPointId);
  }

  let lastToast = 0;
  function offerUndo(text: Message, change: Change, ...more: ToastAction[]): void {
    async function run(): Promise<void> {
      await api.call('queue.undo', change);
      // The screen on show may be that of what has just gone.
      if (change.bills.length + change.offers.length > 0) await router.push('/review');
      if (change.offers.length > 0) await catalogue.reload();
      clients.announce();
    }
    // One document follows another quickly, and their notices would pile up over the page.
    toasts.dismiss(lastToast);
    toasts.show(text, ...more, { label: msg('ui.undo'), run });
    lastToast = toasts.toasts.at(-1)?.id ?? 0;
  }

  async function discard(ids: readonly number[]): Promise<void> {
    const change = await api.call('queue.discard', { ids: [...ids] });
    await reload();
    offerUndo(msg('review.discarded', { count: ids.length }), change);
  }

  function auditOf([first, ...others]: readonly number[]): ToastAction {
    const path = first && others.every((id) => id === first) ? `/clients/${first}/audit` : '/audit';
    return { label: msg('intake.openAudit'), run: () => router.push(path) };
  }

  /** Files the rows of a billing spreadsheet whose columns have been confirmed. */
  async function fileSheet(id: number, mapping: SheetMapping, options: CallOptions): Promise<void> {
    const { change, clientIds } = await api
      .call('queue.intakeSheet', { id, mapping }, options)
      .finally(clients.announce);
    offerUndo(msg('intake.filed', { count: change.bills.length }), change, auditOf(clientIds));
  }

  async function accept(ids: readonly number[], options?: CallOptions): Promise<Acceptance> {
    const acceptance = await api.call('queue.accept', { ids: [...ids] }, options);
    const { change, held, reread } = acceptance;
    const [first, ...others] = change.bills;
    const counts = {
      offers: change.offers.length,
      bills: change.bills.length,
      learned: change.layouts.length,
    };
    const isOnePoint = first && others.every(({ supplyPointId }) => supplyPointId === first.supplyPointId);
    const compare = isOnePoint
      ? [{ label: msg('review.compare'), run: () => router.push(`/supplies/${first.supplyPointId}/compare`) }]
      : [];
    const audit = others[0] ? [auditOf(change.bills.map(({ clientId }) => clientId))] : [];
    await Promise.all([reload(), counts.offers > 0 && catalogue.reload()]);
    if (first) clients.announce();
    offerUndo(msg('review.accepted', { ...counts, held, reread }), change, ...compare, ...audit);
    return acceptance;
  }

  return {
    job,
    listing,
    waiting,
    reload,
    read,
    add,
    pick,
    offerUndo,
    discard,
    accept,
    isQuote,
    asQuotes,
    sheets,
    shownSheet,
    fileSheet,
  };
});
