import { roundEuro } from '../numbers';
import type { Comparison, Verdict } from './compare';
import type { PricedOffer } from './ranked';
import { yearsRanked } from './input';

export function savingOverRanking({ current }: Comparison, priced: PricedOffer): number | null {
  return current && roundEuro(current.rankedCost - priced.rankedCost);
}

export function monthsRanked({ input, period }: Comparison): number {
  return period.billing.months.length * yearsRanked(input.assumptions);
}

/** A comparison's result in a few fields, for lists and for the record. Its saving is after any exit fee. */
export interface Outcome {
  readonly verdict: Verdict;
  readonly months: number;
  readonly presentCost: number | null;
  readonly best: { readonly name: string; readonly cost: number; readonly saving: number | null } | null;
}

export function outcomeOf(comparison: Comparison): Outcome {
  const { verdict, current, best, switchingCost } = comparison;
  return {
    verdict,
    months: monthsRanked(comparison),
    presentCost: current?.rankedCost ?? null,
    best: best && {
      name: best.offer.name,
      cost: best.rankedCost,
      saving: current && roundEuro(current.rankedCost - best.rankedCost - switchingCost),
    },
  };
}
