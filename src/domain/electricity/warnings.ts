import type { ComparisonInput } from '../comparison/input';
import { msg, type Message } from '../message';
import { monthsWhere, type BillingPeriod } from '../pricing/billing-period';
import type { PricePlan } from '../pricing/plan';
import { figuresIn } from '../rules/rule';
import { lacksTariff, paysHourlyCapacity, type ElectricitySupply } from '../supply';
import { describeOwnTariff } from './own-tariff';
import { reactiveWarnings } from './reactive';

function planWarnings({ offer: { name }, terms }: PricePlan, billing: BillingPeriod): Message[] {
  const keys = figuresIn(terms.map(({ rate }) => rate)).map(({ key = '' }) => key);
  const byBand = keys.includes('shape') && billing.months.some(({ rates }) => !rates.shape);
  const following = keys.some((key) => key.startsWith('pe.'))
    ? monthsWhere(billing, ({ rates }) => rates['pe.F0']?.value === 0)
    : [];
  const guessed = figuresIn(terms.map(({ quantity }) => quantity)).some(({ key }) => key === 'peakShare.F2')
    ? monthsWhere(billing, ({ rates }) => rates['peakShare.F2']?.carried === true)
    : [];
  return [
    ...(guessed.length > 0 ? [msg('pricing.warning.peakHours', { name, months: guessed })] : []),
    ...(byBand ? [msg('pricing.warning.hourlyByBand', { name })] : []),
    ...(following.length > 0 ? [msg('pricing.warning.peFollows', { name, months: following })] : []),
  ];
}

export function electricityWarnings(
  { supply }: ComparisonInput<ElectricitySupply>,
  billing: BillingPeriod,
  plans: readonly PricePlan[],
): Message[] {
  const billsPower =
    !supply.publicLighting || billing.regulated.some(({ quantity }) => quantity.key === 'kW');
  const noPeak = monthsWhere(billing, ({ rates }) => billsPower && rates.kW?.carried === true);
  return [
    ...(lacksTariff(supply) ? [msg('pricing.warning.noTariff')] : []),
    ...(supply.ownTariff ? [describeOwnTariff(supply.ownTariff)] : []),
    ...reactiveWarnings(billing),
    ...plans.flatMap((plan) => planWarnings(plan, billing)),
    ...(noPeak.length > 0 ? [msg('pricing.warning.noPeak', { months: noPeak, kW: supply.kW })] : []),
    ...(paysHourlyCapacity(supply) &&
    supply.capacityPrice === undefined &&
    (plans.length === 0 || plans.some(({ terms }) => terms.some(({ rate }) => rate?.key === 'capacity')))
      ? [msg('pricing.warning.hourlyCapacity')]
      : []),
  ];
}
