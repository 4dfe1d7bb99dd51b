import { makeMonth } from '../calendar/dates';
import { STANDARD_CUSTOMERS, standardKindOf } from './standard-customer';
import { msg, verbatim, type Message } from '../message';
import { roundTo, sumBy } from '../numbers';
import { describeBracket } from './range';
import type { Window } from '../calendar/window';
import { wordsOf, type OfCommodity } from '../units';
import { fixedSpans } from './tranches';
import { CHARGE_KINDS } from './charge-kinds';
import { conditionsOf, describeStarts } from './eligibility';
import type { Finding } from './finding';
import { boundsOf, describeStep, isOnStep } from './range';
import {
  DEFAULT_BILLING_MONTHS,
  isBundled,
  SCHEME_BANDS,
  stepOf,
  yearlyLimitOf,
  type Charge,
  type Discount,
  type EnergyPrice,
  type Offer,
  type Prose,
  type Range,
} from './schema';

export type PriceKind = 'fixed' | 'indexed' | 'mixed';

/** A fixed price on the first kWh: a charge on that bracket, and a discount of all the energy's own price there. */
function fixedBlockOf({
  charges,
  discounts,
}: Offer): { price: number; kWh: number; per: string } | undefined {
  const { bracket } =
    discounts?.find(
      ({ per, of, amount, requires, fromMonth = 1, months = 12 }) =>
        per === 'percent' &&
        of === 'energy' &&
        amount === 100 &&
        !requires?.length &&
        fromMonth === 1 &&
        months >= 12,
    ) ?? {};
  const charge = charges?.find((one) => CHARGE_KINDS[one.per].byUnit && one.bracket?.to === bracket?.to);
  return charge && bracket?.to && !bracket.from
    ? { price: charge.amount, kWh: bracket.to, per: bracket.per ?? 'year' }
    : undefined;
}

export function priceKindOf(offer: Offer): PriceKind {
  const { energy } = offer;
  if (energy.index && (energy.tranches?.length || fixedBlockOf(offer))) return 'mixed';
  if (energy.periods?.some((period) => !period.index !== !energy.index)) return 'mixed';
  return energy.index ? 'indexed' : 'fixed';
}

export function describeKind(offer: Offer): Message {
  return msg('offer.kind', { kind: priceKindOf(offer) });
}

/** Gas has none. */
export function describeBands({ commodity, energy: { bands = 'mono', peakPrice } }: Offer): Message[] {
  if (peakPrice !== undefined) return [msg('offer.peakHours')];
  return commodity === 'gas' ? [] : [msg('offer.bands', { bands: bands === 'F1-F23' ? 'two' : bands })];
}

export function describeProse(prose: Prose): Message {
  return typeof prose === 'string' ? verbatim(prose) : msg('common.bilingual', prose);
}

export function describeFinding({ text, message, code }: Finding): Message {
  return text ?? verbatim(message ?? code);
}

/** "PUN + 0.008 €/kWh plus losses". */
export function describePrice(
  { index, price, peakPrice, bands = 'mono', losses = 'included', coefficient = 1 }: EnergyPrice,
  of: OfCommodity = {},
  by?: 'MWh',
): Message {
  const unit = by ?? wordsOf(of).unit;
  const scaled = (value: number): number => (by ? roundTo(value * 1000, 6) : value);
  const byBand = SCHEME_BANDS[bands].map((band) => ({
    band,
    price: scaled(typeof price === 'number' ? price : (price[band] ?? 0)),
  }));
  const peak = peakPrice === undefined ? undefined : scaled(peakPrice);
  const first = byBand[0]?.price ?? 0;
  const uniform = (peak ?? first) === first && byBand.every((entry) => entry.price === first);
  const figures = uniform
    ? msg('offer.price.number', { price: Math.abs(first) })
    : peak === undefined
      ? byBand.map((entry) => msg('offer.price.band', entry))
      : msg('offer.price.peak', { peak, offPeak: first });
  if (!index) return msg('offer.price.fixed', { price: figures, losses, unit });
  const base = msg('offer.price.index', { index, coefficient });
  return uniform && first === 0
    ? base
    : msg('offer.price.indexed', {
        index: base,
        sign: uniform && first < 0 ? '−' : '+',
        price: figures,
        losses,
        unit,
      });
}

/** An offer's main price. An all-inclusive one says so, or it would look dear beside the others. */
export function describeOfferPrice(offer: Offer, by?: 'MWh'): Message {
  const { energy, allInclusive } = offer;
  const block = fixedBlockOf(offer);
  const price = block
    ? msg('offer.price.block', { ...block, unit: wordsOf(offer).unit, rest: describePrice(energy, offer) })
    : describePrice(energy, offer, by);
  if (energy.tranches?.length) {
    const share = Math.max(...fixedSpans(energy.tranches).map((span) => span.share));
    return msg('offer.price.partlyFixed', { price, share });
  }
  return allInclusive ? msg('offer.price.allInclusive', { price }) : price;
}

/** An electricity price as the trade quotes it, by the MWh. Gas stays by the Smc. */
export function describeQuotedPrice(offer: Offer): Message {
  return describeOfferPrice(offer, offer.commodity === 'gas' ? undefined : 'MWh');
}

function windowWords({ fromMonth = 1, months, calendarMonths, since, until }: Window): Message[] {
  const words: Message[] = [];
  if (fromMonth > 1)
    words.push(
      months
        ? msg('offer.item.span', { from: fromMonth, to: months })
        : msg('offer.item.fromMonth', { from: fromMonth }),
    );
  else if (months) words.push(msg('offer.item.firstMonths', { months }));
  if (calendarMonths) {
    words.push(
      msg('offer.item.calendar', {
        months: calendarMonths.map((month) => msg('offer.item.monthName', { month: makeMonth(2000, month) })),
      }),
    );
  }
  if (since) words.push(msg('offer.item.since', { month: since }));
  if (until) words.push(msg('offer.item.until', { month: until }));
  return words;
}

/** "Welcome: 2.00 € a month, for the first 12 months, with direct debit". */
export function describeItem(item: Charge | Discount, of: OfCommodity = {}): Message {
  const { amount, per } = item;
  const [{ unit }, step] = [wordsOf(of), stepOf(item)];
  const parts = [
    per === 'percent' || CHARGE_KINDS[per].byUnit
      ? msg('offer.amount', { amount, per })
      : msg('offer.amountPer', { amount, per: msg(`pricing.per.${per}`) }),
  ];
  if (item.per === 'percent') parts.push(msg('offer.item.of', { of: item.of ?? 'energy' }));
  if ('netOfLosses' in item && item.netOfLosses) parts.push(msg('offer.item.netOfLosses'));
  if (item.losses === 'added') parts.push(msg('offer.item.losses'));
  if (item.band && item.band !== 'F0') parts.push(msg('offer.item.band', { band: item.band }));
  if (item.bracket) parts.push(describeBracket(item.bracket, unit));
  if (step && boundsOf(step).length > 0) parts.push(describeStep(step, unit));
  if (item.upToKw) parts.push(msg('offer.item.upToKw', { kW: item.upToKw }));
  parts.push(...windowWords(item));
  if (item.requires?.length)
    parts.push(
      msg('offer.item.requires', {
        conditions: item.requires.map((condition) => msg(`offer.condition.${condition}`)),
      }),
    );
  if ('group' in item && item.group !== undefined) parts.push(msg('offer.item.alternative'));
  if (item.outsideVat) parts.push(msg('offer.item.outsideVat'));
  return item.label
    ? msg('common.located', { at: item.label, cause: parts })
    : msg('offer.item.list', { parts });
}

/** The seller's fixed fees for a year, leaving out one-off and conditional ones. A stepped fee is the standard customer's, unless the kWh are given. */
export function yearlyFee(
  offer: Offer,
  yearlyKwh: number = STANDARD_CUSTOMERS[standardKindOf(offer)].yearlyKwh,
): number {
  const { charges = [], billingMonths = DEFAULT_BILLING_MONTHS } = offer;
  const fees = charges.filter(
    (charge) =>
      CHARGE_KINDS[charge.per].inAYear && !charge.requires?.length && isOnStep(stepOf(charge), yearlyKwh),
  );
  // A fee that is waived for its first months is still the offer's fee.
  const first = Math.min(12, ...fees.map(({ fromMonth = 1 }) => fromMonth));
  const standing = fees.filter(({ fromMonth = 1 }) => fromMonth === first);
  return sumBy(standing, ({ amount, per }) => {
    const { inAYear = 0, divisor } = CHARGE_KINDS[per];
    return amount * (inAYear / (divisor?.(billingMonths) ?? 1));
  });
}

/** The regulated fixed fee that an offer passes on beside its own, if any. */
export function regulatedFeeOf({ passThrough = [] }: Offer): 'PCV' | 'QVD' | undefined {
  if (passThrough.includes('pcv')) return 'PCV';
  return passThrough.includes('qvd') || passThrough.includes('qvdFixed') ? 'QVD' : undefined;
}

function limitWords(range: Range | undefined, unit: string): Message[] {
  return boundsOf(range).map(({ bound, limit }) => msg(`offer.reason.${bound}`, { limit, unit }));
}

export function describeExitFee({ exitFee }: Offer): Message | undefined {
  if (!exitFee) return undefined;
  if (exitFee.amount === undefined) return msg('offer.term.exitFeeUnknown');
  return msg('offer.term.exitFee', {
    amount: exitFee.amount,
    per: exitFee.per === 'month-left' ? 'month' : 'once',
  });
}

/** What happens when the term ends. */
export function describeRenewal({ renewal }: Offer): Message | undefined {
  if (!renewal) return undefined;
  if (renewal.text) return describeProse(renewal.text);
  const words = msg('offer.term.renewal', { kind: renewal.kind });
  return renewal.noticeDays ? msg('offer.term.notice', { renewal: words, days: renewal.noticeDays }) : words;
}

/** What business contracts have. */
export function describeBusinessTerms(offer: Offer): Message[] {
  const { energy, capacityPrice, greenPrice, tolerance, paymentDays, deposit } = offer;
  const { unit } = wordsOf(offer);
  return [
    ...(energy.tranches ?? []).map(({ share, price, ...window }) =>
      msg('offer.item.list', {
        parts: [msg('offer.term.tranche', { share, price, unit }), ...windowWords(window)],
      }),
    ),
    capacityPrice !== undefined && msg('offer.term.capacity', { price: capacityPrice }),
    greenPrice !== undefined &&
      msg('offer.term.greenPrice', { price: greenPrice, always: String(offer.green === true), unit }),
    tolerance &&
      msg('offer.term.tolerance', {
        share: tolerance.share,
        volume: tolerance.volume ?? 0,
        penalty: tolerance.penalty ?? 0,
        unit,
      }),
    paymentDays !== undefined && msg('offer.term.paymentDays', { days: paymentDays }),
    deposit?.amount && msg('offer.term.deposit', { amount: deposit.amount }),
    deposit?.months && msg('offer.term.depositMonths', { months: deposit.months }),
    deposit &&
      !deposit.amount &&
      !deposit.months &&
      msg('offer.term.noDeposit', { said: String(deposit.amount === 0 || deposit.months === 0) }),
  ].filter((words) => typeof words === 'object');
}

/** What a client should know beside the price, the charges, the discounts and the renewal. */
export function describeConditions(offer: Offer): Message[] {
  const { energy, paymentMethods } = offer;
  const { unit, commodity } = wordsOf(offer);
  return [
    offer.allInclusive && msg('offer.term.allInclusive'),
    offer.termMonths && msg('offer.term.months', { months: offer.termMonths }),
    ...(energy.periods ?? []).map((period) =>
      msg('offer.item.list', { parts: [describePrice(period, offer), ...windowWords(period)] }),
    ),
    energy.indexCap !== undefined && msg('offer.term.cap', { value: energy.indexCap, unit }),
    energy.indexFloor !== undefined && msg('offer.term.floor', { value: energy.indexFloor, unit }),
    ...conditionsOf(offer).map((condition) => msg(`offer.reason.${condition}`)),
    paymentMethods?.length &&
      msg('offer.term.payment', { methods: paymentMethods.map((method) => msg(`offer.payment.${method}`)) }),
    offer.billingMonths && msg('offer.term.billing', { months: offer.billingMonths }),
    ...limitWords(yearlyLimitOf(offer), unit),
    ...limitWords(offer.limits?.kW, 'kW'),
    offer.residence &&
      (offer.residence === 'resident' ? msg('offer.reason.residents') : msg('offer.reason.nonResidents')),
    offer.vulnerableOnly && msg('offer.reason.vulnerable'),
    offer.zones && msg('offer.term.zones'),
    isBundled(offer) && msg('offer.reason.bundle', { commodity }),
    offer.bundle && msg('offer.term.bundle', { name: offer.bundle }),
    offer.fixedPcs && msg('offer.term.fixedPcs'),
    offer.green && msg('offer.term.green'),
    offer.startMonths && describeStarts(offer.startMonths),
    ...describeBusinessTerms(offer),
    offer.signUntil &&
      offer.signUntilTime &&
      msg('offer.term.holdsUntil', { day: offer.signUntil, time: offer.signUntilTime }),
    describeExitFee(offer),
    ...(offer.conditions ?? []).map(describeProse),
  ].filter((words): words is Message => typeof words === 'object');
}
