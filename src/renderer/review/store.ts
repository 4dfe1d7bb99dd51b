import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { FileGrant } from '@/contract/files';
import type { QueuedSheet } from '@/contract/sheets';
import type { Day } from '@/domain/calendar/dates';
import { msg } from '@/domain/message';
import { api } from '../api';
import { passOn } from '../drop/pass-on';
import { router } from '../router';
import { useSettingsStore } from '../settings/store';
import { useJob, useToasts } from '../ui';

export const doubtsOf = ({ draft }: QueuedSheet): number =>
  draft?.findings?.filter(({ severity }) => severity !== 'note').length ?? 0;

/** The last day for signing, where it has passed. */
export function expiryOf({ draft }: Pick<QueuedSheet, 'draft'>): Day | undefined {
  return draft?.signUntil && draft.signUntil < useSettingsStore().today ? draft.signUntil : undefined;
}

/** The review queue. Reading goes on while the consultant is on another screen. */
export const useReviewStore = defineStore('review', () => {
  const toasts = useToasts();
  const job = useJob();
  const sheets = shallowRef<readonly QueuedSheet[]>([]);
  const loaded = ref(false);
  const waiting = computed(() => sheets.value.filter(({ draft }) => draft));
  const refused = computed(() => sheets.value.filter(({ refusal }) => refusal));

  async function reload(): Promise<void> {
    sheets.value = await api.call('sheets.list');
    loaded.value = true;
  }

  async function readNow(grants: readonly FileGrant[]): Promise<void> {
    const tokens = grants.map(({ token }) => token);
    const ids = await job.run((options) => api.call('sheets.read', { tokens }, options));
    await reload();
    if (!ids || router.currentRoute.value.path !== '/review') return;
    const refusals = sheets.value.flatMap(({ id, refusal }) =>
      refusal && ids.includes(id) ? [refusal] : [],
    );
    if (refusals.length === ids.length && (await passOn(grants, refusals))) {
      await api.call('sheets.discard', { ids: [...ids] });
      return reload();
    }
    // One sheet needs no queue: it opens at once.
    const only = ids.length === 1 ? waiting.value.find(({ id }) => id === ids[0]) : undefined;
    if (only) await router.push(`/review/${only.id}`);
  }

  let turn: Promise<unknown> = Promise.resolve();
  /** Files that come while others are being read wait for them. */
  async function read(grants: readonly FileGrant[]): Promise<void> {
    if (grants.length > 0) await (turn = turn.then(() => toasts.attempt(() => readNow(grants))));
  }

  async function discard(ids: number[]): Promise<void> {
    const undo = await api.call('sheets.discard', { ids });
    await reload();
    toasts.undoable(msg('review.discarded', { count: ids.length }), async () => {
      await api.call('clients.undo', { undo });
      await reload();
    });
  }

  return { job, loaded, waiting, refused, reload, read, discard };
});

/** Shows the review queue, and reads these files into it. */
export async function queueSheets(grants: readonly FileGrant[]): Promise<void> {
  await router.push('/review');
  await useReviewStore().read(grants);
}
