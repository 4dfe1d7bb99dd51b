import { commissionKey } from '@/domain/offer/commission';
import type { Store } from '../store/store';

/** A commission is known by its offer's name, so one that names only these clients' quotes goes with them. */
export function discardClients(store: Store, ids: readonly number[]): string {
  const quotes = store.offers.quotes();
  const isTheirs = ({ clientId }: (typeof quotes)[number]): boolean => ids.includes(clientId ?? 0);
  const keys = new Set(quotes.filter(isTheirs).map(({ offer }) => commissionKey(offer)));
  if (keys.size > 0)
    for (const entry of [...store.offers.list(), ...quotes])
      if (!isTheirs(entry)) keys.delete(commissionKey(entry.offer));
  return store.bin.discard(
    'clients',
    ids,
    [...keys].map((key) => ['commissions', 'offer_key', key]),
  );
}
