import type { Day } from '@/domain/calendar/dates';
import type { Store } from '../store/store';

/** Only a store that has never held a client gets the examples, so once removed they stay away. */
export async function welcome(store: Store, today: Day): Promise<void> {
  if (!store.clients.everHeldAny()) (await import('./examples')).addExamples(store, today);
}
