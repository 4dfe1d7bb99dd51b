import { secondYearOf } from '../comparison/compare';
import { roundEuro } from '../numbers';
import type { Deal } from '../pricing/deal';
import type { Pricer } from '../pricing/pricer';
import { headline } from '../pricing/totals';

/** With VAT for a home, without for a business. */
export interface TwoYears {
  readonly first: number;
  readonly second: number;
  readonly both: number;
  readonly rise: number;
  /** The seller holds these terms to the end of the second year. */
  readonly guaranteed: boolean;
}

export function twoYears(pricer: Pricer, deal: Deal): TwoYears {
  const { use } = pricer.frame.supply;
  const first = headline(pricer.totals(deal), use);
  const second = headline(pricer.totals(secondYearOf(deal)), use);
  const guaranteed = (deal.offer.termMonths ?? 0) >= deal.age + 24;
  return { first, second, both: roundEuro(first + second), rise: roundEuro(second - first), guaranteed };
}
