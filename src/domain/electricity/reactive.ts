import { REACTIVE_FIELDS, type Reactive, type ReactiveField } from '../consumption/history';
import type { Rate } from '../market/rate';
import { msg, type Message } from '../message';
import { roundEuro, sumBy } from '../numbers';
import { monthsWhere, valueIn, type BillingPeriod } from '../pricing/billing-period';
import { regulated, tariff } from '../pricing/figures';
import { max, minus, plus, times, type Figure } from '../rules/rule';
import { recordOf } from '../records';
import { paysReactive } from '../supply';
import { kWhIn } from './figures';

const kvarh = (name: string, key: ReactiveField): Figure => ({
  name,
  label: msg(`pricing.figure.${key}`),
  unit: 'kvarh',
  is: 'rate',
  key,
});

export const EXCESS_KVARH: Figure = {
  name: 'kvarh_excess',
  label: msg('pricing.figure.reactiveExcess'),
  unit: 'kvarh',
  is: max(
    0,
    minus(
      kvarh('kvarh_drawn', 'reactiveDrawn'),
      times(tariff('reactive.freeShare'), plus(kWhIn({ band: 'F1' }), kWhIn({ band: 'F2' }))),
    ),
  ),
  key: 'reactiveDrawn',
  law: 'ARERA 232/2022',
};

export const REACTIVE_TERMS = [
  regulated('network', tariff('reactive.drawn'), EXCESS_KVARH),
  regulated('network', tariff('reactive.injected'), kvarh('kvarh_injected', 'reactiveInjected')),
];

export const hasReactive = (known: Reactive): boolean =>
  REACTIVE_FIELDS.some((field) => known[field] !== undefined);

/** What is not known counts as nothing, and is marked. */
export function kvarhRates(known: Reactive): Record<ReactiveField, Rate> {
  return recordOf(REACTIVE_FIELDS, (field) => ({
    value: known[field] ?? 0,
    source: msg(known[field] === undefined ? 'pricing.source.noKvarh' : 'pricing.source.kvarh'),
    carried: known[field] === undefined,
  }));
}

/** Before VAT. */
export function reactiveCost(billing: BillingPeriod): number {
  const terms = billing.regulated.filter((term) => REACTIVE_TERMS.includes(term));
  return roundEuro(
    sumBy(billing.months, (month) =>
      sumBy(
        terms,
        ({ quantity, rate }) =>
          valueIn(quantity, billing, month) * (rate ? valueIn(rate, billing, month) : 0),
      ),
    ),
  );
}

export function reactiveAdvice(billing: BillingPeriod): Message[] {
  const amount = reactiveCost(billing);
  return amount > 0 ? [msg('pricing.warning.reactive', { amount, months: billing.months.length })] : [];
}

export function reactiveWarnings(billing: BillingPeriod): Message[] {
  if (!paysReactive(billing.supply)) return [];
  const [drawn = [], injected = []] = REACTIVE_FIELDS.map((field) =>
    monthsWhere(billing, ({ rates, origin }) => origin !== 'closed' && rates[field]?.carried !== false),
  );
  const unknown =
    JSON.stringify(drawn) === JSON.stringify(injected)
      ? [{ what: 'both', months: drawn }]
      : [
          { what: 'drawn', months: drawn },
          { what: 'injected', months: injected },
        ];
  return [
    ...reactiveAdvice(billing),
    ...unknown.flatMap((values) => (values.months.length > 0 ? msg('pricing.warning.noKvarh', values) : [])),
  ];
}
