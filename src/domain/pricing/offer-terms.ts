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

/** The main price, where no period replaces it. */
export const ALWAYS: Scope = { ids: idsOf(undefined), window: undefined };

type Charged = Partial<Pick<Charge, 'band' | 'bracket' | 'losses' | 'upToKw'>>;

/** What is a commodity's own in turning an offer into terms. */
export interface TermRules extends Quantities {
  /** The index, and the fixed price or spread. */
  addEnergyTerms(terms: Term[], energy: EnergyPrice, scope: Scope, offer: Offer): void;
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
const NONE: readonly never[] = [];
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

function addDiscountTerms(
  terms: Term[],
  discount: Discount,
  option: number,
  offer: Offer,
  rules: TermRules,
): void {
  const { per, group } = discount;
  const label = discount.label ? verbatim(discount.label) : DISCOUNT;
  const choice = group === undefined ? undefined : { group, option };
  const own = { id: discountId(option), heading: 'discounts', part: 'discount', label, choice } as const;
  if (per === 'percent') terms.push(...percentTerms(discount, terms, own, rules));
  else terms.push(itemTerm(discount, per, offer, own, rules));
}

/** The main price, and each period that replaces it. */
function energyTerms(offer: Offer, rules: TermRules): Term[] {
  const { energy } = offer;
  const terms: Term[] = [];
  if (!energy.periods?.length) rules.addEnergyTerms(terms, energy, ALWAYS, offer);
  else {
    const taken: Window[] = [];
    for (const [at, period] of energy.periods.entries()) {
      const own = windowOf(period) ?? {};
      const window = at > 0 ? { ...own, except: [...taken] } : own;
      rules.addEnergyTerms(terms, period, { ids: idsOf(at), window }, offer);
      taken.push(own);
    }
    rules.addEnergyTerms(terms, energy, { ...ALWAYS, window: { except: taken } }, offer);
  }
  return energy.tranches ? withTranches(terms, energy.tranches, offer, rules) : terms;
}

/** Everything that the seller bills or takes off. */
export function offerTerms(offer: Offer, rules: TermRules): Term[] {
  const terms = energyTerms(offer, rules);
  const { charges = NONE, discounts = NONE } = offer;
  for (let at = 0; at < charges.length; at++) terms.push(chargeTerm(charges[at] as Charge, at, offer, rules));
  if (offer.capacityPrice || offer.greenPrice || offer.tolerance) terms.push(...businessTerms(offer, rules));
  for (const id of passedOn(offer))
    for (const term of rules.passThrough[id] ?? NONE) if (!terms.includes(term)) terms.push(term);
  for (let at = 0; at < discounts.length; at++)
    addDiscountTerms(terms, discounts[at] as Discount, at, offer, rules);
  return terms;
}
