import { addMonths, monthsBetween, type Month } from '../calendar/dates';
import { pricesEndIn, type PresentContract } from '../offer/contract';
import type { Offer } from '../offer/schema';
import { makeTerm, type Term } from './term';
import { delayed, isWithin, overlap, type Window } from '../calendar/window';

/** An offer or a contract as terms, ready to be priced over a billing period. Plain data. */
export interface PricePlan {
  readonly offer: Offer;
  readonly terms: readonly Term[];
  /** Months of supply gone by before the period's first month. */
  readonly age: number;
  /** The period's months stand for the same months this many years later, by which a dated term may have ended. */
  readonly yearsOn: number;
  /** The months in which its prices cover the network and system charges. Absent: none. */
  readonly inclusive?: Window | undefined;
}

/** Turns offers into terms for one kind of supply. A commodity has one for each kind, and gives the same one every time. */
export type TermMaker = (offer: Offer) => Term[];

/** Whether a term's window holds the period's month at this position. */
export function isDue(
  term: Pick<Term, 'window'>,
  plan: Pick<PricePlan, 'age' | 'yearsOn'>,
  month: Month,
  position: number,
): boolean {
  return (
    !term.window ||
    isWithin(term.window, plan.yearsOn ? addMonths(month, 12 * plan.yearsOn) : month, plan.age + position + 1)
  );
}

export function offerPlan(offer: Offer, termsOf: TermMaker): PricePlan {
  return { offer, terms: termsOf(offer), age: 0, yearsOn: 0, inclusive: offer.allInclusive ? {} : undefined };
}

/** A contract from the month in which it began, followed by its renewal terms where those are known. */
export function contractPlan(contract: PresentContract, termsOf: TermMaker, firstMonth: Month): PricePlan {
  const since = contract.since && contract.since < firstMonth ? contract.since : firstMonth;
  const plan = { ...offerPlan(contract.offer, termsOf), age: monthsBetween(since, firstMonth) };
  const end = pricesEndIn(contract);
  if (!contract.renewal || !end) return plan;
  const months = monthsBetween(since, end) + 1;
  const before = plan.terms.map((term) => makeTerm({ ...term, window: overlap(term.window, { months }) }));
  const after = termsOf(contract.renewal).map(({ id, shareOf, window, ...term }) =>
    makeTerm({
      ...term,
      id: `renewal.${id}`,
      shareOf: shareOf && { ...shareOf, id: `renewal.${shareOf.id}` },
      window: delayed(window, months),
    }),
  );
  const [isNow, isLater] = [contract.offer.allInclusive, contract.renewal.allInclusive];
  const inclusive =
    isNow || isLater
      ? { fromMonth: isNow ? 1 : months + 1, months: isLater ? undefined : months }
      : undefined;
  return { ...plan, terms: [...before, ...after], inclusive };
}

/** The same months and prices, as the next twelve months of the supply. */
export function secondYearOf(plan: PricePlan): PricePlan {
  return {
    offer: plan.offer,
    terms: plan.terms,
    age: plan.age + 12,
    yearsOn: plan.yearsOn + 1,
    inclusive: plan.inclusive,
  };
}

/** An offer in a list that is ranked. Make a new one after an edit: what a ranking works out from it is kept. */
export class PreparedOffer {
  constructor(
    readonly id: string,
    readonly offer: Offer,
    /** Made for the client whom it is ranked for. */
    readonly isQuote = false,
  ) {}
}

/** For offers that have no ids of their own: each is known by its position. */
export function prepareOffers(offers: readonly Offer[]): PreparedOffer[] {
  return offers.map((offer, position) => new PreparedOffer(String(position), offer));
}
