import { PRICE_BANDS } from '../calendar/bands';
import { msg, verbatim } from '../message';
import type { Figure } from '../rules/rule';
import { makeTerm, type Part, type Term } from './term';
import { overlap, windowOf, type Window } from '../calendar/window';
import { memoized, recordOf } from '../records';
import { businessTerms, withTranches, type Quantities } from './business-terms';
import { CHARGE_KINDS, type ChargeUnit } from '../offer/charge-kinds';
import { commonRange } from '../offer/range';
import {
  DEFAULT_BILLING_MONTHS,
  passedOn,
  stepOf,
  type Charge,
  type Discount,
  type EnergyPrice,
  type Offer,
  type PassedOn,
} from '../offer/schema';

/** The ids of the main price's terms, or of a period's. Thousands of offers share them. */
const idsOf = memoized((period: number | undefined) => {
  const path = period === undefined ? 'energy' : `energy.periods.${period}`;
  return recordOf(['index', 'price'], (part) => recordOf(PRICE_BANDS, (band) => `${path}.${part}.${band}`));
});

/** Which of an offer's prices, and the months that it has. */
export interface Scope {
  readonly ids: ReturnType<typeof idsOf>;
  readonly window: Window | undefined;
}

type Charged = Partial<Pick<Charge, 'band' | 'bracket' | 'losses' | 'upToKw'>>;

/** What is a commodity's own in turning an offer into terms. */
export interface TermRules extends Quantities {
  /** The index, and the fixed price or spread. */
  priceTerms(energy: EnergyPrice, scope: Scope, offer: Offer): Term[];
  readonly passThrough: Readonly<Partial<Record<PassedOn, readonly Term[]>>>;
  readonly charged: Readonly<Record<ChargeUnit, (item: Charged) => Figure>>;
  /** The part of a term's quantity that a percentage discount reaches. */
  discounted(quantity: Figure, discount: Discount): Figure | undefined;
}

type Identity = Pick<Term, 'id' | 'heading' | 'part' | 'label' | 'choice'>;

// Thousands of offers share these.
const chargeId = memoized((at: number) => `charges.${at}`);
const discountId = memoized((at: number) => `discounts.${at}`);
const chargeLabel = memoized((per: Charge['per']) =>
  msg('pricing.line.charge', { per: per === 'kW-year' ? 'kW' : per }),
);
const DISCOUNT = msg('pricing.line.discount');

function itemTerm(
  item: Charge | Discount,
  per: ChargeUnit,
  offer: Offer,
  own: Identity,
  rules: TermRules,
): Term {
  return makeTerm({
    id: own.id,
    heading: own.heading,
    part: own.part,
    label: own.label,
    choice: own.choice,
    quantity: rules.charged[per](item),
    price: own.heading === 'discounts' ? -item.amount : item.amount,
    per: item.per,
    divisor: CHARGE_KINDS[per].divisor?.(offer.billingMonths ?? DEFAULT_BILLING_MONTHS),
    window: item.per === 'once' ? { ...windowOf(item), months: item.fromMonth ?? 1 } : windowOf(item),
    requires: item.requires,
    step: stepOf(item) && commonRange(stepOf(item)),
    outsideVat: item.outsideVat,
  });
}

function chargeTerm(charge: Charge, at: number, offer: Offer, rules: TermRules): Term {
  const { label, per } = charge;
  const own: Identity = {
    id: chargeId(at),
    heading: 'sale',
    part: CHARGE_KINDS[per].byUnit ? 'unitCharge' : 'fee',
    label: label ? verbatim(label) : chargeLabel(per),
    choice: undefined,
  };
  return itemTerm(charge, per, offer, own, rules);
}

const PERCENT_OF: Record<NonNullable<Discount['of']>, readonly Part[]> = {
  energy: ['index', 'price'],
  index: ['index'],
  price: ['price'],
  fees: ['fee'],
};

/** A percentage is a scaled copy of each term that it is a percentage of. */
function percentTerms(discount: Discount, sale: readonly Term[], own: Identity, rules: TermRules): Term[] {
  const of = discount.of ?? 'energy';
  const share = discount.amount / 100;
  // A negative spread lowers the energy price that is discounted; alone, a share of it would be a charge.
  const bases = sale.filter(
    (term) => PERCENT_OF[of].includes(term.part) && (term.price > 0 || of === 'energy'),
  );
  return bases.flatMap((base) => {
    const quantity = rules.discounted(base.quantity, discount);
    if (!quantity) return [];
    return makeTerm({
      ...base,
      ...own,
      id: `${own.id}:${base.id}`,
      label: msg('pricing.line.percentOf', { label: own.label, share, base: base.label }),
      quantity,
      price: (-base.price * discount.amount) / 100,
      shareOf: { id: base.id, share: -share },
      window: overlap(base.window, windowOf(discount)),
      requires: base.requires ? [...base.requires, ...(discount.requires ?? [])] : discount.requires,
      step: commonRange(base.step, stepOf(discount)),
      outsideVat: discount.outsideVat,
    });
  });
}

function discountTerms(
  discount: Discount,
  option: number,
  sale: readonly Term[],
  offer: Offer,
  rules: TermRules,
): Term[] {
  const { per, group } = discount;
  const label = discount.label ? verbatim(discount.label) : DISCOUNT;
  const choice = group === undefined ? undefined : { group, option };
  const own = { id: discountId(option), heading: 'discounts', part: 'discount', label, choice } as const;
  return per === 'percent'
    ? percentTerms(discount, sale, own, rules)
    : [itemTerm(discount, per, offer, own, rules)];
}

/** The main price, and each period that replaces it. */
function energyTerms(offer: Offer, rules: TermRules): Term[] {
  const taken: Window[] = [];
  const termsOf = (price: EnergyPrice, period?: number, own?: Window): Term[] =>
    rules.priceTerms(
      price,
      { ids: idsOf(period), window: taken.length > 0 ? { ...own, except: [...taken] } : own },
      offer,
    );
  const { energy } = offer;
  const ofPeriods = energy.periods?.flatMap((period, at) => {
    const window = windowOf(period) ?? {};
    const terms = termsOf(period, at, window);
    taken.push(window);
    return terms;
  });
  const terms = ofPeriods ? [...ofPeriods, ...termsOf(energy)] : termsOf(energy);
  return energy.tranches ? withTranches(terms, energy.tranches, offer, rules) : terms;
}

/** Everything that the seller bills or takes off. */
export function offerTerms(offer: Offer, rules: TermRules): Term[] {
  const terms = energyTerms(offer, rules);
  offer.charges?.forEach((charge, at) => terms.push(chargeTerm(charge, at, offer, rules)));
  if (offer.capacityPrice || offer.greenPrice || offer.tolerance) terms.push(...businessTerms(offer, rules));
  for (const id of passedOn(offer))
    for (const term of rules.passThrough[id] ?? []) if (!terms.includes(term)) terms.push(term);
  offer.discounts?.forEach((discount, option) =>
    terms.push(...discountTerms(discount, option, terms, offer, rules)),
  );
  // Without the spare room that pushing leaves.
  return terms.slice();
}
