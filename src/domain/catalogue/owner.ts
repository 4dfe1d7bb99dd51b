import { PreparedOffer } from '../pricing/plan';
import type { CatalogueEntry } from './entry';

/** A number is a client. */
export type Whose = 'market' | 'mine' | number;

export const whoseIs = ({ origin, clientId }: CatalogueEntry): Whose =>
  clientId ?? (origin === 'own' ? 'mine' : 'market');

/**
 * The one way from the catalogue to a client: the market's offers, the consultant's, and that client's own quotes.
 * With null, for somebody who is no client, there are no quotes. A bid is weighed in its tender alone.
 */
export function entriesFor(entries: readonly CatalogueEntry[], clientId: number | null): CatalogueEntry[] {
  return entries.filter(
    (entry) => entry.tenderId === null && (entry.clientId === null || entry.clientId === clientId),
  );
}

export const prepareEntry = ({ id, offer, clientId }: CatalogueEntry): PreparedOffer =>
  new PreparedOffer(String(id), offer, clientId !== null);

/** What this client's comparisons rank. */
export function offersFor(entries: readonly CatalogueEntry[], clientId: number | null): PreparedOffer[] {
  return entriesFor(entries, clientId)
    .filter(({ archived }) => !archived)
    .map(prepareEntry);
}

/** An export is passed on, so it holds quotes only where it is all one client's. */
export function exportable<Entry extends CatalogueEntry>(entries: readonly Entry[]): readonly Entry[] {
  const isOneOwners = new Set(entries.map(({ clientId }) => clientId)).size === 1;
  return isOneOwners ? entries : entries.filter(({ clientId }) => clientId === null);
}
