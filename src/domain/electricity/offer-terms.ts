import { CHARGE_QUANTITIES } from '../charge-quantities';
import type { Discount } from '../offer/schema';
import { offerTerms, type TermRules } from '../pricing/offer-terms';
import type { TermMaker } from '../pricing/plan';
import type { Figure } from '../rules/rule';
import { recordOf } from '../records';
import { BANDS_WITHIN, type PriceBand } from '../calendar/bands';
import { addEnergyTerms } from './energy-terms';
import { ALL_KWH, kWhIn, kWhOf } from './figures';
import { PASS_THROUGH_TERMS } from './regulated-terms';

function commonBand(a: PriceBand, b: PriceBand): PriceBand | undefined {
  const holds = (outer: PriceBand, inner: PriceBand): boolean =>
    BANDS_WITHIN[inner].every((band) => BANDS_WITHIN[outer].includes(band));
  return holds(a, b) ? b : holds(b, a) ? a : undefined;
}

function discountedQuantity(
  quantity: Figure,
  { band = 'F0', bracket, netOfLosses }: Discount,
): Figure | undefined {
  const kWh = kWhOf(quantity);
  if (!kWh) return quantity;
  const common = commonBand(kWh.band, band);
  const { losses } = kWh;
  const net = losses === 'with' ? undefined : 'less';
  return common && kWhIn({ ...kWh, band: common, bracket, losses: netOfLosses ? net : losses });
}

export const TERMS_BY_METER = recordOf(['bands', 'mono'], (meter): TermMaker => {
  const rules: TermRules = {
    addEnergyTerms: (terms, energy, scope) => addEnergyTerms(terms, energy, meter, scope),
    passThrough: PASS_THROUGH_TERMS,
    charged: CHARGE_QUANTITIES,
    discounted: discountedQuantity,
    portion: (portion, of = ALL_KWH) => kWhIn({ band: 'F0', ...kWhOf(of), portion }),
    indexed: () => kWhIn({ band: 'F0', losses: 'with' }),
  };
  return (offer) => offerTerms(offer, rules);
});
