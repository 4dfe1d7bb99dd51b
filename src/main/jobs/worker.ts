import { parentPort, workerData } from 'node:worker_threads';
import { refused } from '@/contract/outcome';
import { Refusal } from '@/domain/refusal';
import type { Report, WorkerMessage } from './jobs';
import { TASKS } from '../tasks';

const REPORT_EVERY_MS = 50;

const send = (message: WorkerMessage): void => parentPort?.postMessage(message);

let reportedAt = -Infinity;
const report: Report = (progress) => {
  if (progress.done < progress.total && performance.now() - reportedAt < REPORT_EVERY_MS) return;
  reportedAt = performance.now();
  send({ progress });
};

const { name, input } = workerData as { name: keyof typeof TASKS; input: unknown };
const load = TASKS[name] as () => Promise<(input: unknown, report: Report) => unknown>;

// Anything but a refusal is rethrown, and reaches the main process as the worker's error.
load()
  .then((task) => task(input, report))
  .then(
    (result) => send({ result }),
    (error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      send(refused(error));
    },
  );
