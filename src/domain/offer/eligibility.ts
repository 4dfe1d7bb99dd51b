import type { Day, Month } from '../calendar/dates';
import { monthRuns } from '../calendar/runs';
import { podKey } from '../identifiers';
import { msg, type Message } from '../message';
import { isElectricity, useChoiceOf, type ElectricitySupply, type Preferences, type Supply } from '../supply';
import { wordsOf } from '../units';
import { brokenBound } from './range';
import {
  isBundled,
  yearlyLimitOf,
  type Condition,
  type Offer,
  type Range,
  type TermCondition,
} from './schema';

export interface Applicant {
  readonly supply: Supply;
  readonly preferences: Preferences;
  /** In the supply's own unit. */
  readonly yearlyKwh: number;
  /** The day of signing. */
  readonly on: Day;
  /** Absent: before any hour at which a quote lapses that day. */
  readonly time?: string | undefined;
  /** The first month of supply. Absent in a replay, which has none. */
  readonly start?: Month | undefined;
  readonly pod?: string | undefined;
  readonly ranksUnverified?: boolean | undefined;
}

export function meets(preferences: Preferences, condition: TermCondition, offer: Offer): boolean {
  if (condition !== 'member') return preferences[condition] === true;
  return preferences.memberOf === 'all' || preferences.memberOf.includes(sellerOf(offer));
}

/** The name under which membership is asked for and offers are grouped. */
export function sellerOf(offer: Offer): string {
  return offer.supplier ?? offer.name;
}

export function isOpenOn(offer: Offer, day: Day): boolean {
  return !offer.closedToNewClients && (offer.signFrom ?? day) <= day && day <= (offer.signUntil ?? day);
}

/**
 * The last hour so far at which one of these lapsed on this day. It closes the same offers as the clock does,
 * and changes only when one lapses, so that nothing is priced again by the minute.
 */
export function lastLapse(offers: readonly { offer: Offer }[], day: Day, now: string): string | undefined {
  return offers
    .flatMap(({ offer }) => (offer.signUntil === day && offer.signUntilTime) || [])
    .filter((time) => time <= now)
    .sort()
    .at(-1);
}

export function isForPod({ pods }: Pick<Offer, 'pods'>, pod = ''): boolean {
  return !pods?.length || pods.some((one) => podKey(one) === podKey(pod));
}

/** It has a doubt, or nothing bears its prices out: it is not recommended until the consultant has vouched for it. */
export function needsConfirming({ unconfirmed, verified }: Pick<Offer, 'unconfirmed' | 'verified'>): boolean {
  return unconfirmed === true || verified === false;
}

function outOfRange(range: Range | undefined, value: number, unit: string): Message | undefined {
  const bound = range && brokenBound(range, value);
  return bound && msg(`offer.reason.${bound}`, { limit: range[bound] ?? 0, unit });
}

function outOfZone(zones: Offer['zones'], location: Supply['location']): Message | undefined {
  if (!zones || !(zones.regions?.length || zones.provinces?.length || zones.municipalities?.length))
    return undefined;
  const { region = '', municipality = '', province = municipality.slice(0, 3) } = location ?? {};
  if (
    zones.regions?.includes(region) ||
    zones.provinces?.includes(province) ||
    zones.municipalities?.includes(municipality)
  ) {
    return undefined;
  }
  const undecided =
    (zones.regions?.length && !region) ||
    (zones.provinces?.length && !province) ||
    (zones.municipalities?.length && !municipality);
  return undecided ? msg('offer.reason.zoneUnknown') : msg('offer.reason.zone');
}

/** What the offer itself demands: its own list, and direct debit where that is the sole way to pay. */
export function conditionsOf({ requires = [], paymentMethods }: Offer): readonly Condition[] {
  const debitOnly = paymentMethods?.length && paymentMethods.every((method) => method === 'directDebit');
  return debitOnly && !requires.includes('directDebit') ? [...requires, 'directDebit'] : requires;
}

/** Gas has offers for condominiums alone. For electricity they sign as a business. */
function isForUse({ use }: Offer, supply: Supply): boolean {
  return !use || use === (isElectricity(supply) ? supply.use : useChoiceOf(supply));
}

function connectionReasons(offer: Offer, supply: ElectricitySupply, reasons: Message[]): void {
  if (offer.voltage && offer.voltage !== supply.voltage)
    reasons.push(msg('offer.reason.voltage', { voltage: offer.voltage }));
  if (offer.residence && supply.use === 'domestic' && (offer.residence === 'resident') !== supply.resident) {
    reasons.push(supply.resident ? msg('offer.reason.nonResidents') : msg('offer.reason.residents'));
  }
}

export const describeStarts = (months: readonly Month[]): Message =>
  msg('offer.reason.start', { months: monthRuns(months.toSorted()) });

/** Why this client cannot sign this offer on this day. Empty where they can. */
export function reasonsAgainst(offer: Offer, applicant: Applicant): Message[] {
  const { supply, preferences, yearlyKwh, on, time = '', start, pod, ranksUnverified } = applicant;
  const reasons: Message[] = [];
  if (offer.use && !isForUse(offer, supply)) reasons.push(msg('offer.reason.use', { use: offer.use }));
  if (offer.closedToNewClients) reasons.push(msg('offer.reason.closedToNew'));
  if (offer.signUntil && on > offer.signUntil)
    reasons.push(msg('offer.reason.expired', { day: offer.signUntil }));
  if (offer.signUntilTime && on === offer.signUntil && time >= offer.signUntilTime)
    reasons.push(msg('offer.reason.lapsed', { day: on, time: offer.signUntilTime }));
  if (offer.pods && !isForPod(offer, pod)) reasons.push(msg('offer.reason.otherSite'));
  if (offer.startMonths && start && !offer.startMonths.includes(start))
    reasons.push(describeStarts(offer.startMonths));
  if (offer.signFrom && on < offer.signFrom)
    reasons.push(msg('offer.reason.notYet', { day: offer.signFrom }));
  if (isElectricity(supply)) connectionReasons(offer, supply, reasons);
  if (offer.vulnerableOnly && !supply.vulnerable) reasons.push(msg('offer.reason.vulnerable'));
  const kWh = outOfRange(yearlyLimitOf(offer), yearlyKwh, wordsOf(supply).unit);
  if (kWh) reasons.push(kWh);
  const kW = isElectricity(supply) && outOfRange(offer.limits?.kW, supply.kW, 'kW');
  if (kW) reasons.push(kW);
  const zone = outOfZone(offer.zones, supply.location);
  if (zone) reasons.push(zone);
  for (const condition of conditionsOf(offer))
    if (!meets(preferences, condition, offer)) reasons.push(msg(`offer.reason.${condition}`));
  if (preferences.green && offer.green === false && offer.greenPrice === undefined && isElectricity(supply))
    reasons.push(msg('offer.reason.notGreen'));
  if (isBundled(offer) && !preferences.withGas) reasons.push(msg('offer.reason.bundle', wordsOf(offer)));
  if (offer.unconfirmed) reasons.push(msg('offer.reason.unconfirmed'));
  else if (offer.verified === false && !ranksUnverified) reasons.push(msg('offer.reason.unverified'));
  return reasons;
}
