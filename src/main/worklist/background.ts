import type { Day } from '@/domain/calendar/dates';
import { workerJobs } from '../jobs/jobs';
import type { Store } from '../store/store';
import { latestSavings } from './latest-savings';

/** Long enough for a run of edits to count as one. */
const QUIET_MS = 3000;

/** Gives what to call after anything that may have changed the store: the savings then follow by themselves. */
export function keepSavingsFresh(
  store: () => Store,
  today: () => Day,
  onError: (error: unknown) => void,
): () => void {
  let timer: NodeJS.Timeout | undefined;
  const refresh = async (): Promise<void> => latestSavings(store()).refresh(workerJobs(), today());
  return () => {
    clearTimeout(timer);
    timer = setTimeout(() => void refresh().catch(onError), QUIET_MS).unref();
  };
}
