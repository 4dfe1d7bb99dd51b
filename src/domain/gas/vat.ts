import type { Term } from '../pricing/term';
import { cached, memoized } from '../records';
import type { Figure } from '../rules/rule';
import { isElectricity, type Supply } from '../supply';
import { REDUCED_VAT_SMC, smcIn, smcOf, spanOf } from './figures';

/** The Smc of a calendar year that bear the reduced rate: a home's or a condominium's, unless it is given one flat rate. */
export function reducedVatSmc(supply: Supply): number {
  if (isElectricity(supply) || supply.vatPercent !== undefined) return 0;
  if (supply.condominium) return REDUCED_VAT_SMC * (supply.dwellings ?? 1);
  return supply.use === 'domestic' ? REDUCED_VAT_SMC : 0;
}

/** A quantity's Smc at the reduced rate and, where it crosses the limit, those at the ordinary one. */
function partsOf(quantity: Figure, limit: number): readonly Figure[] {
  const smc = smcOf(quantity);
  if (!smc) return [];
  const [from, to] = spanOf(smc);
  if (from >= limit) return [];
  if (to <= limit) return [quantity];
  return (['reduced', 'ordinary'] as const).map((rate) => smcIn({ ...smc, vat: { rate, limit } }));
}

// Thousands of offers share these.
const partsAt = memoized<number, WeakMap<Figure, readonly Figure[]>>(() => new WeakMap());
const ordinaryId = memoized((id: string) => `${id}.ordinary`);

/** Every amount per Smc bears the reduced rate on the year's first `limit`, so a term that crosses it becomes two. */
export function splitByVat(terms: readonly Term[], limit: number): Term[] {
  const known = partsAt(limit);
  const split: Term[] = [];
  for (const term of terms) {
    const [reduced, ordinary] = cached(known, term.quantity, () => partsOf(term.quantity, limit));
    if (!reduced || term.outsideVat) {
      split.push(term);
      continue;
    }
    split.push({ ...term, quantity: reduced, reducedVat: true });
    if (ordinary)
      split.push({
        ...term,
        id: ordinaryId(term.id),
        quantity: ordinary,
        shareOf: term.shareOf ?? { id: term.id, share: 1 },
      });
  }
  return split;
}
