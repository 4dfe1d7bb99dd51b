import { Worker } from 'node:worker_threads';
import type { Progress } from '@/contract/bridge';
import { cancelled, unwrap, type Outcome } from '@/contract/outcome';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { keepHeapTight } from '@/system/heap';
import type { TASKS } from '../tasks';

export type Report = (progress: Progress) => void;

type Loaders = Record<string, () => Promise<(input: never, report: Report) => unknown>>;
type Tasks<Named extends Loaders = typeof TASKS> = {
  [Name in keyof Named]: Awaited<ReturnType<Named[Name]>>;
};

export interface Jobs {
  run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>>;
}

export type WorkerMessage = { readonly progress: Progress } | Outcome;

/** Beside this module, once built. */
const WORKER = new URL(/* @vite-ignore */ './worker.js', import.meta.url);

keepHeapTight();

/** Runs each job in a worker of its own, which ends with it and so gives its memory back. */
export function workerJobs(signal?: AbortSignal, report?: Report): Jobs {
  return {
    async run(name, input) {
      if (signal?.aborted) throw cancelled();
      const worker = new Worker(WORKER, { workerData: { name, input } });
      let cancel = (): void => undefined;
      try {
        const outcome = await new Promise<Outcome>((resolve, reject) => {
          cancel = () => reject(cancelled());
          signal?.addEventListener('abort', cancel);
          worker.on('message', (message: WorkerMessage) =>
            'progress' in message ? report?.(message.progress) : resolve(message),
          );
          worker.on('error', (error: NodeJS.ErrnoException) =>
            reject(
              error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new Refusal(msg('platform.outOfMemory')) : error,
            ),
          );
          worker.on('exit', () => reject(new Error('The worker ended without a result')));
        });
        return unwrap(outcome as Outcome<never>);
      } finally {
        signal?.removeEventListener('abort', cancel);
        void worker.terminate();
      }
    },
  };
}
