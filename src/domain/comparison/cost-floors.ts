import { termsFor } from '../commodity';
import type { PreparedOffer, PricePlan, TermMaker } from '../pricing/plan';
import type { Pricer } from '../pricing/pricer';
import { makeTerm, type Term } from '../pricing/term';
import { cached } from '../records';
import type { Supply } from '../supply';
import { commodityIdOf } from '../units';

/** More than all the roundings of a year's bill can come to. */
const ROUNDING = 0.25;

/** Terms of one kind differ only in their price and their words. */
const kindOf = ({ quantity, rate, divisor, outsideVat, reducedVat, window, requires, step }: Term): string =>
  `${quantity.name} ${rate?.name} ${divisor} ${outsideVat} ${reducedVat} ${(window ?? requires ?? step) && JSON.stringify([window, requires, step])}`;

/** Its cost is not the sum of what its terms would cost in any other offer. */
const isIrregular = ({ inclusive, terms }: PricePlan): boolean =>
  inclusive !== undefined || terms.some(({ choice, requires }) => choice ?? requires?.includes('member'));

/** The offers' terms as one table, with a row for each term. */
class PriceTable {
  /** One term of each kind, at a price of 1. */
  readonly units: PricePlan[] = [];
  readonly offer: number[] = [];
  readonly kind: number[] = [];
  readonly price: number[] = [];
  /** By offer: 0, or the floor of one that has no rows. */
  readonly start: Float64Array;

  constructor(offers: readonly PreparedOffer[], supply: Supply) {
    const kinds = new Map<string, number>();
    this.start = Float64Array.from(offers, (prepared, at) => {
      if (prepared.commodity !== commodityIdOf(supply)) return Infinity;
      const plan = prepared.planToRank(termsFor(supply));
      if (isIrregular(plan)) return -Infinity;
      for (const term of plan.terms) {
        const add = (): number => this.units.push({ ...plan, terms: [makeTerm({ ...term, price: 1 })] }) - 1;
        this.offer.push(at);
        this.kind.push(cached(kinds, kindOf(term), add));
        this.price.push(term.price);
      }
      return 0;
    });
  }
}

/**
 * For each of these offers, an amount that its first year cannot cost less than. Before rounding, a cost is a sum of
 * prices × what a price of 1 costs, so a supply needs the pricer once for each kind of term and not for each offer.
 * It pays where many supplies are held against the same offers.
 */
export class CostFloors {
  private readonly tables = new Map<TermMaker, PriceTable>();

  constructor(readonly offers: readonly PreparedOffer[]) {}

  /** None where money has a cost, which depends on each offer's payment terms. */
  under(pricer: Pricer): ArrayLike<number> {
    const { supply, costOfMoney } = pricer.billing;
    const table = cached(this.tables, termsFor(supply), () => new PriceTable(this.offers, supply));
    const { units, offer, kind, price, start } = table;
    if (costOfMoney || !units[0]) return [];
    const regulated = pricer.exactCost({ ...units[0], terms: [] });
    const costOfOne = Float64Array.from(units, (unit) => pricer.exactCost(unit) - regulated);
    const floors = new Float64Array(start.length);
    for (let at = 0; at < floors.length; at++) floors[at] = (start[at] ?? 0) + regulated - ROUNDING;
    for (let row = 0; row < price.length; row++) {
      const at = offer[row] ?? 0;
      floors[at] = (floors[at] ?? 0) + (price[row] ?? 0) * (costOfOne[kind[row] ?? 0] ?? 0);
    }
    return floors;
  }
}
