import { clamp, roundEuro, sumBy } from '../numbers';
import { meets } from '../offer/eligibility';
import { isOnStep } from '../offer/range';
import type { Preferences } from '../supply';
import { NUMBERS, unrounded, type Arithmetic } from '../rules/arithmetic';
import { valueIn, type BillingPeriod } from './billing-period';
import { financingOf } from './financing';
import { isDue, secondYearOf, type PricePlan } from './plan';
import { alternativesIn, amountOf, isTax, makeTerm, ofBest, type Term } from './term';
import { costOf, noSums, totalsOf, type Sums, type TotalField, type Totals } from './totals';
import { cached } from '../records';
import type { Figure } from '../rules/rule';
import { isPlainSpan } from '../calendar/window';

const EXACT = unrounded(NUMBERS);

export function addToSums(sums: Sums, term: Term, amount: number): void {
  // An offer's own two headings go by name, since a computed key is slow.
  if (term.heading === 'sale') sums.sale += amount;
  else if (term.heading === 'discounts') sums.discounts += amount;
  else sums[term.heading] += amount;
  if (term.outsideVat) sums.outsideVat += amount;
  else if (term.reducedVat) sums.reducedVat += amount;
}

const changesByYear = ({ inclusive, terms }: PricePlan): boolean =>
  inclusive !== undefined || terms.some(({ window }) => window);

/** A quantity × a rate in each month, and their running sums from 0. */
interface Measures {
  readonly rate: string | undefined;
  readonly each: readonly number[];
  readonly running: readonly number[];
}

/**
 * Prices plans over one billing period. It works each quantity × rate out once, so that a term
 * then costs one subtraction and one multiplication.
 */
export class Pricer {
  private readonly values = new Map<string, readonly number[]>();
  private readonly measures = new Map<string, Measures[]>();
  /** What comes on top of every offer that is not all-inclusive. */
  readonly regulated: Readonly<Sums>;

  constructor(
    readonly billing: BillingPeriod,
    readonly preferences: Preferences,
  ) {
    this.regulated = this.add(noSums(), billing.regulated, { age: 0, yearsOn: 0 });
  }

  totals(plan: PricePlan): Totals {
    return totalsOf(NUMBERS, this.sums(plan), this.billing.vat, financingOf(this.billing, plan.offer));
  }

  /** One of the totals over so many years: by default, what the client bears. */
  over(years: number, plan: PricePlan, field: TotalField = 'cost'): number {
    const first = field === 'cost' ? this.costBy(NUMBERS, plan) : this.totals(plan)[field];
    if (years === 1) return first;
    return roundEuro(
      changesByYear(plan) ? first + this.over(years - 1, secondYearOf(plan), field) : first * years,
    );
  }

  /** The cost before any rounding, for solving where two plans meet. */
  exactCost(plan: PricePlan): number {
    return this.costBy(EXACT, plan);
  }

  /** The plan's terms whose conditions the client meets, and the regulated ones that come on top. */
  termsOf(plan: PricePlan): Term[] {
    return [...plan.terms.filter((term) => this.meetsConditions(term, plan)), ...this.regulatedUnder(plan)];
  }

  /** The positions of the months within a term's window. */
  monthsOf(term: Term, plan: Pick<PricePlan, 'age' | 'yearsOn'>): number[] {
    return this.billing.months.flatMap(({ month }, position) =>
      isDue(term, plan, month, position) ? position : [],
    );
  }

  /** Of some terms, those billed in the month at this position: on their step, within their windows, the best of each group. */
  billedIn(terms: readonly Term[], plan: PricePlan, position: number): Term[] {
    const month = this.billing.months[position]?.month ?? '';
    const due = terms.filter(
      (term) => isOnStep(term.step, this.billing.yearly) && isDue(term, plan, month, position),
    );
    return this.bestOptions(due, (term) => this.amountIn(term, position));
  }

  amountIn(term: Term, position: number): number {
    return amountOf(NUMBERS, term, this.measuresOf(term).each[position] ?? 0, term.price);
  }

  /** The client meets its conditions, and is on its step. */
  applies(term: Term, plan: PricePlan): boolean {
    return this.meetsConditions(term, plan) && isOnStep(term.step, this.billing.yearly);
  }

  private costBy(arithmetic: Arithmetic<number>, plan: PricePlan): number {
    return costOf(arithmetic, this.sums(plan), this.billing.vat, financingOf(this.billing, plan.offer));
  }

  private meetsConditions({ requires }: Term, { offer }: PricePlan): boolean {
    return !requires || requires.every((condition) => meets(this.preferences, condition, offer));
  }

  /** An all-inclusive price leaves only the taxes, and the penalty for reactive energy. */
  private regulatedUnder({ inclusive }: PricePlan): readonly Term[] {
    return this.billing.regulated.map((term) =>
      inclusive && !isTax(term.heading) && term.quantity.unit !== 'kvarh'
        ? makeTerm({ ...term, window: { except: [inclusive] } })
        : term,
    );
  }

  private sums(plan: PricePlan): Sums {
    const sums = plan.inclusive ? this.add(noSums(), this.regulatedUnder(plan), plan) : { ...this.regulated };
    let choices: Term[] | undefined;
    for (const term of plan.terms) {
      if (!this.applies(term, plan)) continue;
      if (term.choice) (choices ??= []).push(term);
      else addToSums(sums, term, this.amountOver(term, plan));
    }
    if (!choices) return sums;
    // Plain amounts of one quantity that never lapse have the same winner in every month.
    if (choices.every(({ window, rate, quantity }) => !window && !rate && quantity === choices[0]?.quantity))
      return this.add(
        sums,
        this.bestOptions(choices, (term) => term.price / term.divisor),
        plan,
      );
    this.billing.months.forEach((_, position) => {
      for (const term of this.billedIn(choices, plan, position))
        addToSums(sums, term, this.amountIn(term, position));
    });
    return sums;
  }

  private add(sums: Sums, terms: readonly Term[], plan: Pick<PricePlan, 'age' | 'yearsOn'>): Sums {
    for (const term of terms) addToSums(sums, term, this.amountOver(term, plan));
    return sums;
  }

  private bestOptions(terms: readonly Term[], worthOf: (term: Term) => number): Term[] {
    const given = alternativesIn(terms.map((term) => ({ term }))).flatMap((options) => {
      const amounts = options.map((option, value) => ({
        amount: sumBy(option, ({ term }) => worthOf(term)),
        value,
      }));
      return options[ofBest(NUMBERS, amounts)] ?? [];
    });
    return terms.filter((term) => !term.choice || given.some((one) => one.term === term));
  }

  amountOver(term: Term, plan: Pick<PricePlan, 'age' | 'yearsOn'>): number {
    const { window } = term;
    if (window && !isPlainSpan(window))
      return sumBy(this.monthsOf(term, plan), (position) => this.amountIn(term, position));
    const { running } = this.measuresOf(term);
    const count = running.length - 1;
    const first = window ? clamp((window.fromMonth ?? 1) - 1 - plan.age, 0, count) : 0;
    const last = window ? clamp((window.months ?? Infinity) - plan.age, first, count) : count;
    return amountOf(NUMBERS, term, (running[last] ?? 0) - (running[first] ?? 0), term.price);
  }

  private measuresOf(term: Term): Measures {
    const known = this.measures.get(term.quantity.name);
    if (known) for (const measures of known) if (measures.rate === term.rate?.name) return measures;
    return this.measure(term);
  }

  /** By month. Many terms rest on the same few figures. */
  private valuesOf(figure: Figure): readonly number[] {
    return cached(this.values, figure.name, () =>
      this.billing.months.map((month, position) =>
        valueIn(figure, this.billing, month, (part) => this.valuesOf(part)[position] ?? 0),
      ),
    );
  }

  private measure({ quantity, rate }: Term): Measures {
    const rates = rate && this.valuesOf(rate);
    const each = this.valuesOf(quantity).map((value, position) => value * (rates?.[position] ?? 1));
    let total = 0;
    const measures = { rate: rate?.name, each, running: [0, ...each.map((measure) => (total += measure))] };
    this.measures.set(quantity.name, [...(this.measures.get(quantity.name) ?? []), measures]);
    return measures;
  }
}
