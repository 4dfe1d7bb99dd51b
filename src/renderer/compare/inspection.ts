import type { Month } from '@/domain/calendar/dates';
import type { Comparison } from '@/domain/comparison/compare';
import type { PricedOffer, RankedOffer } from '@/domain/comparison/ranked';
import type { Heading } from '@/domain/pricing/term';

export const PRESENT = 'present';

/** Which figure's workings are open. */
export interface Inspection {
  /** An offer's id, or `PRESENT`. */
  readonly id: string;
  readonly tab: 'lines' | 'months' | 'saving' | 'terms';
  readonly heading?: Heading;
  readonly month?: Month;
  readonly secondYear?: boolean;
}

export function isRanked(priced: PricedOffer): priced is RankedOffer {
  return 'id' in priced;
}

export function idOf(priced: PricedOffer): string {
  return isRanked(priced) ? priced.id : PRESENT;
}

export function isWinner({ verdict, best, current }: Comparison, priced: PricedOffer): boolean {
  return priced === (verdict === 'stay' ? current : best);
}

export function pricedById({ current, ranking }: Comparison, id: string): PricedOffer | undefined {
  return id === PRESENT ? (current ?? undefined) : ranking.find((ranked) => ranked.id === id);
}
