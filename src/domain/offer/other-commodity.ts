import { wordsOf, type CommodityId } from '../units';
import { CHARGE_KINDS } from './charge-kinds';
import { isWithin, pruned, type DiscountDraft, type OfferDraft } from './draft';

/** What is by the unit, or known to one commodity alone. */
const LOST = {
  passThrough: undefined,
  limits: undefined,
  voltage: undefined,
  residence: undefined,
  fixedPcs: undefined,
  capacityPrice: undefined,
  greenPrice: undefined,
  tolerance: undefined,
  pods: undefined,
} as const;

const isPlain = ({ per, band, bracket, netOfLosses, yearlyKwh, yearlySmc }: DiscountDraft): boolean =>
  (!per || per === 'percent' || !CHARGE_KINDS[per].commodity) &&
  ![band, bracket, netOfLosses, yearlyKwh, yearlySmc].some(Boolean);

/** A draft as an offer of the other commodity. No figure by the kWh becomes one by the Smc: the price is left blank. */
export function asCommodity(draft: OfferDraft, commodity: CommodityId): OfferDraft {
  const moved = ['energy', 'charges', 'discounts', ...Object.keys(LOST)];
  const stays = (path = ''): boolean => !moved.some((field) => isWithin(path, field));
  return pruned({
    ...draft,
    ...LOST,
    commodity: commodity === 'gas' ? commodity : undefined,
    use: draft.use === 'condominium' ? 'business' : draft.use,
    energy: { index: draft.energy.index && wordsOf({ commodity }).indexName },
    charges: draft.charges?.filter(isPlain),
    discounts: draft.discounts?.filter(isPlain),
    evidence: Object.fromEntries(Object.entries(draft.evidence ?? {}).filter(([path]) => stays(path))),
    findings: draft.findings?.filter(({ field }) => stays(field)),
  });
}
