import type { Day } from '@/domain/calendar/dates';
import { StandardPricing, standardTermsFor } from '@/domain/comparison/standard-pricing';
import { STANDARD_CUSTOMERS, standardKindOf, type StandardKind } from '@/domain/offer/standard-customer';
import type { Market } from '@/domain/market/market';
import { msg } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import { regulatedFeeOf, yearlyFee } from '@/domain/offer/describe';
import type { Offer } from '@/domain/offer/schema';
import { offerPlan } from '@/domain/pricing/plan';
import type { Totals } from '@/domain/pricing/totals';
import { commodityIdOf, wordsOf } from '@/domain/units';
import { isByUnit } from './components';
import type { Remarks } from './draft';

/** Sellers hedge years ahead, so an honest fixed price can lie well below the index. */
const LEAST_FIXED_SHARE = 0.6;
const LEAST_MARGIN = 0.01;
/** €/kWh and €/Smc. A few offers do take a little off the index, and make it up with their fee. */
const BOUNDS = {
  electricity: { leastSpread: -0.005, dearSpread: 0.2, dearPrice: 0.5 },
  gas: { leastSpread: -0.02, dearSpread: 0.8, dearPrice: 2 },
};
/** A year's fee below this is a month's fee, or a price per kWh, in the wrong field. */
const LEAST_YEARLY_FEE = 20;
const SLIPPED_DIGIT = { ratio: 5, gap: 0.05 };

/** The index alone, for the same customer, with the regulated charges that every seller bears. */
function atIndex(offer: Offer): Offer {
  const { use, commodity } = offer;
  return { name: '', use, commodity, energy: { index: wordsOf(offer).indexName, price: 0 } };
}

/** PE, CMEM and Psbil are judged as the index that they follow. */
function onMainIndex(offer: Offer): Offer {
  const { energy } = offer;
  const { indexName } = wordsOf(offer);
  const periods = energy.periods?.map((period) => ({ ...period, index: period.index && indexName }));
  return { ...offer, energy: { ...energy, index: energy.index && indexName, periods } };
}

function checkFigures(offer: Offer, remarks: Remarks): void {
  const { price } = offer.energy;
  const prices = typeof price === 'number' ? [price] : Object.values(price);
  const [low, high] = [Math.min(...prices), Math.max(...prices)];
  if (high - low > SLIPPED_DIGIT.gap && high > low * SLIPPED_DIGIT.ratio)
    remarks.flag('implausible', msg('portal.finding.slip', { low, high }), 'energy.price');
  const fee = yearlyFee(offer);
  if (fee > 0 && fee < LEAST_YEARLY_FEE && !regulatedFeeOf(offer))
    remarks.flag('implausible', msg('portal.finding.lowFee', { fee }), 'charges');
}

/** Judges offers by what they leave the seller over the last twelve months' wholesale price. */
export class Plausibility {
  private readonly pricing: StandardPricing;
  private readonly wholesale: Partial<
    Record<StandardKind, { perUnit: number; yearly: number; tariffs: number }>
  > = {};

  constructor(market: Market, day: Day) {
    this.pricing = new StandardPricing(market, day, { kind: 'last-year' });
  }

  check(offer: Offer, remarks: Remarks): void {
    checkFigures(offer, remarks);
    const wholesale = (this.wholesale[standardKindOf(offer)] ??= {
      perUnit: this.perUnit(atIndex(offer)),
      yearly: this.sale(atIndex(offer)),
      tariffs: this.tariffs(atIndex(offer)),
    });
    const { leastSpread, dearSpread, dearPrice } = BOUNDS[commodityIdOf(offer)];
    const judged = onMainIndex(offer);
    const price = this.perUnit(judged);
    const { index, coefficient = 1, periods = [] } = offer.energy;
    const isIndexed = Boolean(index) && coefficient >= 1 && periods.every((period) => period.index);
    const spread = price - wholesale.perUnit;
    const sale = this.sale(judged);
    const cost = roundTo(wholesale.yearly + (offer.allInclusive ? wholesale.tariffs : 0), 2);

    const values = { price: roundTo(price, 4), wholesale: roundTo(wholesale.perUnit, 4) };
    if (isIndexed ? spread < leastSpread : price < wholesale.perUnit * LEAST_FIXED_SHARE)
      remarks.flag('implausible', msg('portal.finding.cheap', values), 'energy.price');
    else if (sale - cost < wholesale.yearly * (isIndexed ? LEAST_MARGIN : LEAST_FIXED_SHARE - 1))
      remarks.flag('implausible', msg('portal.finding.belowCost', { sale, cost }), 'charges');
    else if (isIndexed ? spread >= dearSpread : price > dearPrice)
      remarks.warn('implausible', msg('portal.finding.dear', values), 'energy.price');
  }

  private totals(offer: Offer): Totals {
    return this.pricing.totals(offerPlan(offer, standardTermsFor(offer)));
  }

  private sale(offer: Offer): number {
    const { sale, discounts } = this.totals(offer);
    return roundTo(sale + discounts, 2);
  }

  /** The network and system charges, which an all-inclusive seller pays out of its price. */
  private tariffs(offer: Offer): number {
    const { network, system } = this.totals(offer);
    return network + system;
  }

  /** The mean price of a kWh or an Smc, after the discounts that go by it. */
  private perUnit(offer: Offer): number {
    const sale = this.sale({
      ...offer,
      passThrough: [],
      charges: offer.charges?.filter(({ per }) => isByUnit(per)),
      discounts: offer.discounts?.filter(({ per }) => per === 'percent' || isByUnit(per)),
    });
    return sale / STANDARD_CUSTOMERS[standardKindOf(offer)].yearlyKwh;
  }
}
