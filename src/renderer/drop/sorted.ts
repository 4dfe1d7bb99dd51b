import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { FileGrant } from '@/contract/files';
import { msg } from '@/domain/message';
import type { FileContent } from '@/formats/identify';
import { api } from '../api';
import { useQueueStore } from '../stores/review';
import { router } from '../router';
import { useJob, useToasts } from '../ui';
import { useDropStore } from '../stores/drop';

const DESTINATIONS: Record<Exclude<FileContent, 'documents'>, string> = {
  consumption: '/import/consumption',
  layouts: '/layouts',
  offers: '/offers',
  market: '/market',
  clients: '/clients',
  quotes: '/import/quotes',
};

const clientScreen = (path: string): string | undefined => (/^\/clients\/\d+$/.test(path) ? path : undefined);

export interface Pile {
  readonly content: keyof typeof DESTINATIONS;
  readonly grants: FileGrant[];
  /** The screen on which they were dropped. */
  readonly from: string;
}

/** Sorts files by their content. Bills and terms sheets go to the queue at once; the other piles wait their turn. */
export const useSortStore = defineStore('sort', () => {
  const toasts = useToasts();
  const job = useJob();
  const piles = shallowRef<readonly Pile[]>([]);

  function remind(): void {
    const count = piles.value.flatMap(({ grants }) => grants).length;
    if (count > 0)
      toasts.show(msg('drop.waiting', { count }), {
        label: msg('ui.open'),
        run: () => router.push('/import'),
      });
  }

  async function open(pile: Pile): Promise<void> {
    piles.value = piles.value.filter((other) => other !== pile);
    useDropStore().hold(pile.grants);
    const client = pile.content === 'quotes' ? clientScreen(pile.from) : undefined;
    await router.replace(client ?? DESTINATIONS[pile.content]);
    remind();
  }

  async function sortNow(grants: readonly FileGrant[], supplyPointId?: number): Promise<void> {
    const from = router.currentRoute.value.path;
    // The screen that is leaving must be gone first, or it would take the files back.
    await router.push('/import');
    const contents = await job.run((options) =>
      api.call('files.identify', { tokens: grants.map(({ token }) => token) }, options),
    );
    if (!contents) return;
    const { documents, ...others } = Object.groupBy(grants, (_, at) => contents[at] ?? 'consumption');
    piles.value = Object.entries(others).map(
      ([content, alike]) => ({ content, grants: alike, from }) as Pile,
    );
    const [only, another] = piles.value;
    if (documents) await useQueueStore().add(documents, supplyPointId, clientScreen(from)).then(remind);
    else if (only && !another) await open(only);
  }

  let turn: Promise<unknown> = Promise.resolve();
  /** Files that come while others are being sorted wait for them. */
  async function sort(grants: readonly FileGrant[], supplyPointId?: number): Promise<void> {
    if (grants.length > 0)
      await (turn = turn.then(() => toasts.attempt(() => sortNow(grants, supplyPointId))));
  }

  return { job, piles, open, sort };
});

/** For files that no screen has claimed. Bills among them are offered to `supplyPointId`. */
export const sortFiles = (grants: readonly FileGrant[], supplyPointId?: number): Promise<void> =>
  useSortStore().sort(grants, supplyPointId);
