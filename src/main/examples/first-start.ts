import type { Day } from '@/domain/calendar/dates';
import type { Store } from '../store/store';

/** The example practice's first supply point. The others differ in the last two digits, and it is known by them. */
export const PRACTICE_POD = 'IT000E90000001';

/** Only a store that has never held a client gets the examples, so once removed they stay away. */
export async function welcome(store: Store, today: Day): Promise<void> {
  if (!store.clients.everHeldAny()) (await import('./first-clients')).addExamples(store, today);
}
