import { addMonths, monthOf, monthsBetween } from '../calendar/dates';
import { commodityOf } from '../commodity';
import { overdrawn } from '../consumption/ceiling';
import type { Market } from '../market/market';
import type { SeriesId } from '../market/series';
import { msg, type KeyUnder, type Message } from '../message';
import {
  endInForce,
  GRADUAL_SERVICE_ENDS,
  isGradualService,
  lastDayForNotice,
  partMonthWarnings,
  pricesEndIn,
} from '../offer/contract';
import { isBundled } from '../offer/schema';
import { monthsWhere, type BillingPeriod } from '../pricing/billing-period';
import { USUAL_PAYMENT_DAYS } from '../pricing/financing';
import type { PricePlan } from '../pricing/plan';
import type { Term } from '../pricing/term';
import { assumesVatRecovery } from '../supply';
import { wordsOf } from '../units';
import { yearsRanked, type ComparisonInput } from './input';
import { leavingAtStart } from './leaving';
import type { Period } from './period';
import { earliestStart, isBoundByNotice } from './start';

type Family = KeyUnder<'pricing.family'>;

function familyOf({ rate, part, heading }: Term): Family {
  const key = rate?.key ?? '';
  if (part === 'regulated') return heading as Family;
  if (key === 'dispBT' || key === 'pd') return 'dispatching';
  return (/^(?:gas\.)?(pun|pe(?=\.)|psv|cmem|psbil|dispatching|capacity)/.exec(key)?.[1] ?? 'sale') as Family;
}

/** The keys of the rates that these plans are priced by, under the names that a client knows them by. */
export function ratesByFamily(billing: BillingPeriod, plans: readonly PricePlan[]): Map<Family, string[]> {
  const terms = [...plans.flatMap((plan) => plan.terms), ...billing.regulated];
  const families = new Map(
    terms.flatMap((term) => (term.rate?.key ? [[term.rate.key, familyOf(term)] as const] : [])),
  );
  return Map.groupBy(families.keys(), (key) => families.get(key) ?? 'sale');
}

/** One warning for each set of months in which some rates that these plans use are not on record. */
function carriedWarnings(billing: BillingPeriod, plans: readonly PricePlan[]): Message[] {
  const carried = [...ratesByFamily(billing, plans)].map(([family, keys]) => ({
    name: msg(`pricing.family.${family}`),
    // One of 0 has no stand-in: its rule works it out, and the commodity warns of that.
    months: monthsWhere(billing, ({ rates }) =>
      keys.some((key) => rates[key]?.carried && rates[key].value !== 0),
    ),
  }));
  return [...Map.groupBy(carried, ({ months }) => JSON.stringify(months)).values()].flatMap((alike) =>
    alike[0]?.months.length
      ? msg('pricing.warning.carried', { months: alike[0].months, what: alike.map(({ name }) => name) })
      : [],
  );
}

function consumptionWarnings({ billing, year }: Period): Message[] {
  const warnings: Message[] = [];
  const estimated = monthsWhere(billing, (month) => month.origin === 'estimated');
  const completed = monthsWhere(billing, (month) => month.origin === 'completed');
  if (estimated.length > 0)
    warnings.push(
      msg('pricing.warning.estimated', {
        months: estimated,
        use: billing.supply.commodity === 'gas' ? 'gas' : billing.supply.use,
      }),
    );
  if (completed.length > 0) warnings.push(msg('pricing.warning.completed', { months: completed }));
  if (billing.months.length < 12)
    warnings.push(msg('pricing.warning.shortReplay', { count: billing.months.length }));
  const bandsCount = billing.months.some((month) => month.bandsEstimated);
  return [
    ...warnings,
    ...year.warnings.filter((warning) => bandsCount || warning.key !== 'pricing.warning.bands'),
  ];
}

/** Where the months ranked run past the present contract's prices. */
function renewalWarnings({ current, assumptions }: ComparisonInput, period: Period): Message[] {
  const month = current && pricesEndIn(current);
  const laterYears = assumptions.basis === 'forward' ? yearsRanked(assumptions) - 1 : 0;
  if (!month || month >= addMonths(period.to, 12 * laterYears)) return [];
  if (!isGradualService(current.offer))
    return current.renewal ? [] : [msg('pricing.warning.noRenewal', { month })];
  return [
    msg(`pricing.warning.gradual${current.renewal ? 'Renewal' : 'Ends'}`, { day: GRADUAL_SERVICE_ENDS }),
  ];
}

function contractWarnings({ current }: ComparisonInput, { from, to }: Period): Message[] {
  // A regulated service has the same prices whenever it began.
  if (!current || current.offer.source?.kind === 'regulator') return [];
  const warnings = partMonthWarnings(current, from, to);
  if (isBundled(current.offer)) warnings.push(msg('pricing.warning.leavesBundle', wordsOf(current.offer)));
  if (!current.since) warnings.push(msg('pricing.warning.startUnknown'));
  else if (current.since > from) warnings.push(msg('pricing.warning.startLater', { month: current.since }));
  return warnings;
}

function startWarnings(input: ComparisonInput, { from }: Period): Message[] {
  const {
    current,
    assumptions: { on, basis },
  } = input;
  if (basis !== 'forward') return [];
  const { month, reason } = earliestStart(on, [input]);
  const warnings = from < month ? [msg('pricing.warning.startTooEarly', { month: from, reason })] : [];
  if (!current || !isBoundByNotice(input)) return warnings;
  const day = lastDayForNotice(current, endInForce(current, on));
  if (!current.notice) warnings.push(msg('pricing.warning.noticeUnknown'));
  else if (day) warnings.push(msg(`pricing.warning.notice${day < on ? 'Missed' : 'Due'}`, { day }));
  return warnings;
}

function exitFeeWarnings(input: ComparisonInput, { from }: Period): Message[] {
  const { fee, notDue } = leavingAtStart(input);
  if (!fee) return notDue ? [msg('pricing.warning.exitFeeNotDue', { notDue })] : [];
  if (fee.amount === null) return [msg('pricing.warning.exitFeeUnknown')];
  const key = input.assumptions.basis === 'forward' ? 'exitFeeDue' : 'exitFee';
  return [msg(`pricing.warning.${key}`, { amount: fee.amount, month: from })];
}

/** Those of a comparison's warnings that have one of these names. */
export function warningsNamed(
  warnings: readonly Message[],
  ...names: KeyUnder<'pricing.warning'>[]
): Message[] {
  return warnings.filter(({ key }) => names.some((name) => key === `pricing.warning.${name}`));
}

/** The index is published early in the next month, so one two months old is the latest that can be had. */
const FRESH_INDEX_MONTHS = 2;

function indexWarnings(
  { assumptions }: ComparisonInput,
  { index, billing }: Period,
  market: Market,
): Message[] {
  const beyond = billing.months.filter(({ rates }) => rates[billing.index]?.carried).length;
  if (index.kind === 'market' && beyond > 6) return [msg('pricing.warning.shortCurve', { count: beyond })];
  if (index.kind !== 'recent' && index.kind !== 'last-year') return [];
  const warnings: Message[] = [];
  const last = market.months(billing.index as SeriesId).at(-1);
  if (index.kind === 'recent' && assumptions.scenario?.kind !== 'recent')
    warnings.push(msg('pricing.warning.noForward'));
  if (last && monthsBetween(last, monthOf(assumptions.on)) > FRESH_INDEX_MONTHS)
    warnings.push(msg('pricing.warning.staleIndex', { month: last, ...wordsOf(billing.supply) }));
  return warnings;
}

function businessWarnings(billing: BillingPeriod, plans: readonly PricePlan[]): Message[] {
  const { costOfMoney: rate, yearly, supply } = billing;
  const penalties = plans.flatMap(({ offer: { name, tolerance } }) =>
    tolerance?.penalty && tolerance.volume && Math.abs(yearly / tolerance.volume - 1) > tolerance.share
      ? msg('pricing.warning.tolerance', { name, yearly, volume: tolerance.volume, ...wordsOf(supply) })
      : [],
  );
  return [
    ...penalties,
    ...(rate ? [msg('pricing.warning.costOfMoney', { rate, days: USUAL_PAYMENT_DAYS })] : []),
  ];
}

/** Every assumption behind a comparison in which these plans are shown. */
export function comparisonWarnings(
  input: ComparisonInput,
  period: Period,
  market: Market,
  plans: readonly PricePlan[],
): Message[] {
  return [
    ...[overdrawn(input.supply, input.consumption) ?? []].flat(),
    ...consumptionWarnings(period),
    ...(assumesVatRecovery(input.supply) ? [msg('pricing.warning.vatAssumed')] : []),
    ...contractWarnings(input, period),
    ...renewalWarnings(input, period),
    ...startWarnings(input, period),
    ...exitFeeWarnings(input, period),
    ...indexWarnings(input, period, market),
    ...businessWarnings(period.billing, plans),
    ...carriedWarnings(period.billing, plans),
    ...commodityOf(input.supply).warnings(input, period.billing, plans),
  ];
}
