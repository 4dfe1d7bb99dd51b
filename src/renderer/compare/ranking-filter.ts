import type { CatalogueEntry } from '@/domain/catalogue/entry';
import { folded } from '@/domain/search';
import type { RankedOffer } from '@/domain/comparison/ranked';
import { priceKindOf } from '@/domain/offer/describe';
import { needsConfirming } from '@/domain/offer/eligibility';
import type { Offer } from '@/domain/offer/schema';
import { cached } from '@/domain/records';

export const QUICK_FILTERS = ['fixed', 'indexed', 'green', 'favourite', 'closed', 'flagged', 'own'] as const;
export type QuickFilter = (typeof QUICK_FILTERS)[number];

const searchTexts = new WeakMap<Offer, string>();

function searchTextOf(offer: Offer): string {
  return cached(searchTexts, offer, () => folded([offer.name, offer.supplier, offer.code].join(' ')));
}

/** Nothing but its flag, or the age of its price, keeps it from being recommended. */
export function awaitsConfirmation({ offer, reasons, stale }: RankedOffer): boolean {
  return reasons.length === 1 ? needsConfirming(offer) : stale && reasons.length === 0;
}

/** The positions in the ranking of the offers that have every word and pass every filter. */
export function matchingPositions(
  ranking: readonly RankedOffer[],
  search: string,
  filters: ReadonlySet<QuickFilter>,
  entryOf: (id: string) => CatalogueEntry | undefined,
): number[] {
  const kinds: string[] = [...filters].filter((filter) => filter === 'fixed' || filter === 'indexed');
  const ofKind = ({ offer }: RankedOffer): boolean => kinds.includes(priceKindOf(offer));
  const passes: Record<QuickFilter, (ranked: RankedOffer) => boolean> = {
    fixed: ofKind,
    indexed: ofKind,
    green: ({ offer }) => offer.green === true,
    favourite: ({ id }) => entryOf(id)?.favourite === true,
    own: ({ id }) => entryOf(id)?.origin === 'own',
    closed: ({ eligible }) => !eligible,
    flagged: awaitsConfirmation,
  };
  const words = folded(search).split(/\s+/).filter(Boolean);
  const tests = [
    ...[...filters].map((filter) => passes[filter]),
    ...words.map((word) => (ranked: RankedOffer) => searchTextOf(ranked.offer).includes(word)),
  ];
  return tests.reduce(
    (positions, test) => positions.filter((position) => test(ranking[position] as RankedOffer)),
    ranking.map((_, position) => position),
  );
}
