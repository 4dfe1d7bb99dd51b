import type { z } from 'zod';
import { msg, type Message } from '../message';
import { Refusal } from '../refusal';
import { describeIssue } from '../schema-issue';
import { wordsOf } from '../units';
import { fixedSpans } from './tranches';
import { CHARGE_KINDS } from './charge-kinds';
import { foreignFields } from './foreign-fields';
import { brokenBound } from './range';
import {
  MAX_KWH_PRICE,
  offerFieldsSchema,
  SCHEME_BANDS,
  stepOf,
  type Charge,
  type Discount,
  type Energy,
  type EnergyPrice,
  type Offer,
} from './schema';

type Report = (path: (string | number)[], fault: Message) => void;

function checkPrice(energy: EnergyPrice, path: (string | number)[], report: Report): void {
  const prices = typeof energy.price === 'number' ? [energy.price] : Object.values(energy.price);
  if (!energy.index && prices.some((price) => price < 0))
    report([...path, 'price'], msg('offer.fault.negativePrice'));
  if ((energy.indexFloor ?? -Infinity) > (energy.indexCap ?? Infinity))
    report([...path, 'indexCap'], msg('offer.fault.order'));
  if (energy.peakPrice !== undefined && typeof energy.price !== 'number')
    report([...path, 'peakPrice'], msg('offer.fault.peakAndBands'));
  if (!energy.index && (energy.peakPrice ?? 0) < 0)
    report([...path, 'peakPrice'], msg('offer.fault.negativePrice'));
  if (typeof energy.price === 'number') return;
  const bands = energy.bands ?? 'mono';
  const needed: readonly string[] = SCHEME_BANDS[bands];
  const given = Object.keys(energy.price);
  if (
    needed.some((band) => !given.includes(band)) ||
    given.some((band) => band !== 'F0' && !needed.includes(band))
  ) {
    report([...path, 'price'], msg('offer.fault.bands', { bands, needed, given }));
  }
}

function checkItem(item: Charge | Discount, path: (string | number)[], report: Report): void {
  const byKwh = item.per === 'percent' || CHARGE_KINDS[item.per].byUnit;
  if (byKwh && item.per !== 'percent' && Math.abs(item.amount) > MAX_KWH_PRICE)
    report([...path, 'amount'], msg('offer.fault.kwhAmount', { unit: item.per }));
  if (item.per === 'percent' && item.amount > 100) report([...path, 'amount'], msg('offer.fault.percent'));
  if (!byKwh && (item.band || item.bracket || item.losses === 'added'))
    report([...path, 'per'], msg('offer.fault.onlyPerKwh'));
  if ((item.bracket?.from ?? 0) >= (item.bracket?.to ?? Infinity))
    report([...path, 'bracket'], msg('offer.fault.order'));
  const step = stepOf(item);
  if (step && brokenBound(step, step.min ?? 0))
    report([...path, item.yearlyKwh ? 'yearlyKwh' : 'yearlySmc'], msg('offer.fault.order'));
  if ('netOfLosses' in item && item.netOfLosses && (item.per !== 'percent' || item.of === 'fees'))
    report([...path, 'netOfLosses'], msg('offer.fault.netOfLosses'));
  if ((item.fromMonth ?? 1) > (item.months ?? Infinity))
    report([...path, 'months'], msg('offer.fault.order'));
}

/** The larger of two alternatives is the better one only where VAT treats them alike. */
function checkGroups(discounts: readonly Discount[], report: Report): void {
  discounts.forEach(({ group, outsideVat = false }, at) => {
    const first = group === undefined ? undefined : discounts.find((other) => other.group === group);
    if (first && (first.outsideVat ?? false) !== outsideVat)
      report(['discounts', at, 'outsideVat'], msg('offer.fault.groupVat'));
  });
}

function checkTranches({ tranches = [], index, periods = [] }: Energy, report: Report): void {
  if (tranches.length === 0) return;
  const path = ['energy', 'tranches'];
  if ([{ index }, ...periods].some((price) => !price.index || price.index === 'PE'))
    report(path, msg('offer.fault.tranchesIndex'));
  tranches.forEach(({ since, until }, at) => {
    if (since && until && since > until) report([...path, at, 'until'], msg('offer.fault.order'));
  });
  if (fixedSpans(tranches).some(({ share }) => share > 1)) report(path, msg('offer.fault.tranchesShare'));
}

function checkOffer(offer: Offer, context: z.RefinementCtx): void {
  const report: Report = (path, fault) => context.addIssue({ code: 'custom', path, params: { fault } });
  for (const path of foreignFields(offer)) report(path, msg('offer.fault.commodity', wordsOf(offer)));
  checkPrice(offer.energy, ['energy'], report);
  checkTranches(offer.energy, report);
  if (offer.signUntilTime && !offer.signUntil) report(['signUntil'], msg('offer.fault.timeWithoutDay'));
  offer.energy.periods?.forEach((period, at) => checkPrice(period, ['energy', 'periods', at], report));
  offer.charges?.forEach((charge, at) => checkItem(charge, ['charges', at], report));
  offer.discounts?.forEach((discount, at) => checkItem(discount, ['discounts', at], report));
  checkGroups(offer.discounts ?? [], report);
  if (offer.signFrom && offer.signUntil && offer.signFrom > offer.signUntil)
    report(['signUntil'], msg('offer.fault.order'));
}

export const offerSchema = offerFieldsSchema.superRefine(checkOffer);

export interface OfferFault {
  /** As in `charges.0.amount`. */
  readonly field: string;
  readonly fault: Message;
}

/** Everything that is wrong with a would-be offer, for an editor to show beside its fields. */
export function offerFaults(value: unknown): OfferFault[] {
  const result = offerSchema.safeParse(value, { reportInput: true });
  return result.success ? [] : result.error.issues.map(describeIssue);
}

export function parseOffer(value: unknown): Offer {
  const result = offerSchema.safeParse(value);
  if (result.success) return result.data;
  const [first] = offerFaults(value);
  const place = first?.field ? msg('offer.field', { field: first.field }) : undefined;
  throw new Refusal(first?.fault ?? msg('offer.fault.invalid'), place ? { place } : {});
}
