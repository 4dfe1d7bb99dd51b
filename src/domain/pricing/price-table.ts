import { roundEuro } from '../numbers';
import { cached } from '../records';
import { NUMBERS } from '../rules/arithmetic';
import { financingOf } from './financing';
import { offerPlan, secondYearOf, type PreparedOffer, type PricePlan, type TermMaker } from './plan';
import { addToSums, type Pricer } from './pricer';
import { makeTerm, type Term } from './term';
import { costOf } from './totals';

/** More than all the roundings of a year's bill can come to. */
const ROUNDING = 0.25;

/** A kind of term at a price of 1, and a plan of that alone. */
interface Unit {
  readonly term: Term;
  readonly plan: PricePlan;
}

function unitOf(sample: Term, plan: PricePlan): Unit {
  const term = makeTerm({ ...sample, price: 1 });
  return { term, plan: { ...plan, terms: [term] } };
}

/** Terms of one kind differ only in their price and their words. */
function kindOf(term: Term): string {
  const { heading, quantity, rate, divisor, outsideVat, reducedVat, window, requires, step } = term;
  const limits = (window ?? requires ?? step) && JSON.stringify([window, requires, step]);
  return `${heading} ${quantity.name} ${rate?.name} ${divisor} ${outsideVat} ${reducedVat} ${limits}`;
}

/** Its terms do not come to what they would in any other offer. */
const isIrregular = ({ inclusive, terms }: PricePlan): boolean =>
  inclusive !== undefined || terms.some(({ choice, requires }) => choice ?? requires?.includes('member'));

/**
 * Many offers' terms as flat rows of a kind and a price. The pricer is asked once for each kind, at a price of 1,
 * and no offer is visited: thousands of them lie all over the memory, and fetching them is most of a ranking's time.
 */
export class PriceTable {
  private readonly units: Unit[] = [];
  private readonly kinds: number[] = [];
  private readonly prices: number[] = [];
  /** By offer: the row after its last. */
  private readonly ends: number[] = [];
  private readonly irregular: (PricePlan | undefined)[];

  constructor(
    private readonly offers: readonly PreparedOffer[],
    termsOf: TermMaker,
  ) {
    const known = new Map<string, number>();
    this.irregular = offers.map(({ offer }) => {
      const plan = offerPlan(offer, termsOf);
      const whole = isIrregular(plan) ? plan : undefined;
      for (const term of whole ? [] : plan.terms) {
        const kind = cached(known, kindOf(term), () => known.size);
        this.units[kind] ??= unitOf(term, plan);
        this.kinds.push(kind);
        this.prices.push(term.price);
      }
      this.ends.push(this.prices.length);
      return whole;
    });
  }

  /** For each offer, what `pricer.over` gives. */
  costs(pricer: Pricer, years: number): Float64Array {
    const costs = new Float64Array(this.offers.length);
    let { units } = this;
    for (let year = 0; year < years; year++) {
      if (year > 0) units = units.map(({ term, plan }) => ({ term, plan: secondYearOf(plan) }));
      const ofOne = Float64Array.from(units, ({ term, plan }) =>
        pricer.applies(term, plan) ? pricer.amountOver(term, plan) : 0,
      );
      this.addYear(costs, pricer, ofOne);
    }
    this.irregular.forEach((plan, at) => plan && (costs[at] = pricer.over(years, plan)));
    return costs;
  }

  /** For each offer, an amount that it cannot cost less than. Before rounding, a cost is a plain sum, and so quicker. */
  floors(pricer: Pricer, years: number): Float64Array {
    const { units, kinds, prices, ends, irregular } = this;
    if (years > 1 || pricer.billing.costOfMoney || !units[0]) return this.costs(pricer, years);
    const regulated = pricer.exactCost({ ...units[0].plan, terms: [] });
    const ofOne = Float64Array.from(units, ({ plan }) => pricer.exactCost(plan) - regulated);
    const floors = new Float64Array(ends.length);
    for (let at = 0, row = 0; at < floors.length; at++) {
      let cost = regulated;
      for (const end = ends[at] ?? 0; row < end; row++)
        cost += (ofOne[kinds[row] ?? 0] ?? 0) * (prices[row] ?? 0);
      floors[at] = irregular[at] ? -Infinity : cost - ROUNDING;
    }
    return floors;
  }

  private addYear(costs: Float64Array, { regulated, billing }: Pricer, ofOne: Float64Array): void {
    const { offers, units, kinds, prices, ends } = this;
    for (let at = 0, row = 0; at < costs.length; at++) {
      const sums = { ...regulated };
      for (const end = ends[at] ?? 0; row < end; row++) {
        const kind = kinds[row] ?? 0;
        addToSums(sums, units[kind]?.term as Term, (ofOne[kind] ?? 0) * (prices[row] ?? 0));
      }
      const money = billing.costOfMoney
        ? financingOf(billing, (offers[at] as PreparedOffer).offer)
        : undefined;
      costs[at] = roundEuro((costs[at] ?? 0) + costOf(NUMBERS, sums, billing.vat, money));
    }
  }
}
