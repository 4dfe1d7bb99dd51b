import { msg } from '../message';
import { roundTo } from '../numbers';
import type { Portion } from './figures';
import type { Figure } from '../rules/rule';
import { makeTerm, type Term } from './term';
import { overlap, windowOf } from '../calendar/window';
import { wordsOf } from '../units';
import type { Offer, Tranche } from '../offer/schema';
import { fixedSpans } from '../offer/tranches';

export interface Quantities {
  /** Some of a quantity or, with none, of all that is metered. */
  portion(portion: Portion | undefined, of?: Figure): Figure;
  /** All the consumption, as the index is billed on it. */
  indexed(offer: Offer): Figure;
}

/** The index is left with the share that is not fixed, and each tranche is a line beside it. */
export function withTranches(
  terms: readonly Term[],
  tranches: readonly Tranche[],
  offer: Offer,
  quantities: Quantities,
): Term[] {
  const spans = fixedSpans(tranches);
  const rest = (term: Term): Term[] =>
    spans.flatMap(({ window, share }, at) => {
      if (share >= 1) return [];
      const left = roundTo(1 - share, 6);
      const parts = [term.label, msg('pricing.figure.portion', { share: left })];
      return makeTerm({
        ...term,
        id: at > 0 ? `${term.id}.${at}` : term.id,
        ...(share > 0 && {
          label: msg('offer.item.list', { parts }),
          quantity: quantities.portion(left, term.quantity),
        }),
        window: overlap(term.window, window),
      });
    });
  const fixed = tranches.map((tranche, at) =>
    makeTerm({
      id: `energy.tranches.${at}`,
      heading: 'sale',
      part: 'index',
      label: msg('pricing.line.tranche', { share: tranche.share }),
      quantity: quantities.portion(tranche.share < 1 ? tranche.share : undefined, quantities.indexed(offer)),
      price: tranche.price,
      per: wordsOf(offer).unit,
      window: windowOf(tranche),
    }),
  );
  return [...fixed, ...terms.flatMap((term) => (term.part === 'index' ? rest(term) : term))];
}

/** The seller's own capacity charge, guarantees of origin, and the penalty for a volume outside the tolerance. */
export function businessTerms(offer: Offer, quantities: Quantities): Term[] {
  const { capacityPrice, greenPrice, green, tolerance } = offer;
  const line = (
    id: 'capacityPrice' | 'greenPrice' | 'tolerance',
    price: number | undefined,
    own: Pick<Term, 'quantity'> & Partial<Term>,
  ): Term[] => {
    const shared = { id, heading: 'sale', part: 'unitCharge', per: wordsOf(offer).unit } as const;
    return price ? [makeTerm({ ...shared, label: msg(`pricing.line.${id}`), price, ...own })] : [];
  };
  const { volume, share = 0, penalty } = tolerance ?? {};
  return [
    ...line('capacityPrice', capacityPrice, { part: 'passThrough', quantity: quantities.indexed(offer) }),
    ...line('greenPrice', greenPrice, {
      quantity: quantities.portion(undefined),
      requires: green ? undefined : ['green'],
    }),
    ...(volume ? line('tolerance', penalty, { quantity: quantities.portion({ volume, share }) }) : []),
  ];
}
