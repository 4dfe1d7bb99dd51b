import { onUnmounted, shallowRef, watch, type ShallowRef } from 'vue';
import type { CellState, FindingKind } from '@/domain/audit/audit';
import type { CallOptions } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { useJob, type Job, type Tone } from '../ui';

export const STATE_TONES: Record<CellState, Tone> = {
  twice: 'danger',
  overcharged: 'danger',
  doubtful: 'warning',
  missing: 'warning',
  unchecked: 'neutral',
  estimated: 'accent',
  undercharged: 'accent',
  partly: 'good',
  right: 'good',
};

export const KIND_TONES: Record<FindingKind, Tone> = {
  owed: 'danger',
  contest: 'warning',
  advice: 'neutral',
};

/** What an audit gives, worked out again after each change, with progress and Cancel. Cancel leaves no stale figure. */
export function useAudited<Data>(load: (options: CallOptions) => Promise<Data>): {
  data: ShallowRef<Data | undefined>;
  job: Job;
} {
  const changes = useClientChanges();
  const [data, job] = [shallowRef<Data>(), useJob()];
  watch(
    () => changes.count,
    async (count) => {
      const loaded = await job.run(load);
      if (count === changes.count) data.value = loaded;
    },
    { immediate: true },
  );
  onUnmounted(() => job.cancel());
  return { data, job };
}
