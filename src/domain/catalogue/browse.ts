import { daysBetween, type Day } from '../calendar/dates';
import { priceKindOf, type PriceKind } from '../offer/describe';
import { isOpenOn, needsConfirming } from '../offer/eligibility';
import type { Offer } from '../offer/schema';
import type { UseChoice } from '../supply';
import type { CatalogueEntry } from './entry';
import { whoseIs, type Whose } from './owner';

export const SHELVES = ['all', 'flagged', 'archived'] as const;
export type Shelf = (typeof SHELVES)[number];

/** What is left undefined or false narrows nothing. */
export interface CatalogueFilter {
  use?: UseChoice | undefined;
  kind?: PriceKind | undefined;
  supplier?: string | undefined;
  openOn?: Day | null | undefined;
  green?: boolean | undefined;
  whose?: Whose | undefined;
  favourite?: boolean | undefined;
}

export function isOnShelf({ archived, closedOn, offer }: CatalogueEntry, shelf: Shelf): boolean {
  if (shelf === 'archived') return archived;
  return !archived && (shelf === 'all' || (needsConfirming(offer) && !closedOn));
}

export function passes(entry: CatalogueEntry, filter: CatalogueFilter): boolean {
  const { offer, favourite } = entry;
  return (
    (!filter.use || (offer.use ?? filter.use) === filter.use) &&
    (!filter.kind || priceKindOf(offer) === filter.kind) &&
    (!filter.supplier || offer.supplier === filter.supplier) &&
    (!filter.openOn || isOpenOn(offer, filter.openOn)) &&
    (!filter.green || offer.green === true) &&
    (!filter.whose || whoseIs(entry) === filter.whose) &&
    (!filter.favourite || favourite)
  );
}

/** Many offers are open for a fortnight or less. */
const STALE_AFTER_DAYS = 14;

export function isStale(day: Day, today: Day): boolean {
  return daysBetween(day, today) > STALE_AFTER_DAYS;
}

/** The day of the portal's data behind an offer, where it should be updated before signing. */
export function agedSince({ source }: Pick<Offer, 'source'>, today: Day): Day | undefined {
  const isAged =
    source?.kind === 'snapshot' || (source?.kind === 'portal' && isStale(source.date ?? today, today));
  return isAged ? source.date : undefined;
}

/** The first and last day of the portal's data behind the offers that it has not closed. */
export function marketDays(
  entries: readonly CatalogueEntry[],
  kind: 'snapshot' | 'portal',
): { from: Day; to: Day } | undefined {
  const days = new Set(
    entries.flatMap(({ origin, closedOn, offer: { source } }) =>
      origin === 'portal' && !closedOn && source?.kind === kind && source.date ? source.date : [],
    ),
  );
  const [from, ...later] = [...days].sort();
  return from ? { from, to: later.at(-1) ?? from } : undefined;
}
