import { shallowReactive } from 'vue';
import type { Progress } from '@/contract/bridge';
import type { CallOptions } from '../api';
import { useToasts } from './toasts';

export interface Job {
  running: boolean;
  progress: Progress | undefined;
  /** Gives `undefined` if the work is cancelled, or fails: the failure is shown. */
  run<Result>(work: (options: Required<CallOptions>) => Promise<Result>): Promise<Result | undefined>;
  cancel(): void;
}

/** Long work with progress and Cancel, for `JobProgress` to show. A new run cancels the one before. */
export function useJob(): Job {
  const toasts = useToasts();
  let latest: AbortController | undefined;
  const job: Job = shallowReactive<Job>({
    running: false,
    progress: undefined,
    async run(work) {
      job.cancel();
      const own = (latest = new AbortController());
      Object.assign(job, { running: true, progress: undefined });
      const onProgress = (progress: Progress): void => {
        if (own === latest) job.progress = progress;
      };
      const result = await toasts.attempt(() => work({ signal: own.signal, onProgress }));
      if (own === latest) job.running = false;
      return result;
    },
    cancel: () => latest?.abort(),
  });
  return job;
}
