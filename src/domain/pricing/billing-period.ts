import { yearOf, type Month } from '../calendar/dates';
import { monthRuns } from '../calendar/runs';
import type { Rate } from '../market/rate';
import { msg, type Message } from '../message';
import { sumBy } from '../numbers';
import { Refusal } from '../refusal';
import type { Supply } from '../supply';
import { NUMBERS } from '../rules/arithmetic';
import { evaluate, type Figure } from '../rules/rule';
import type { Term } from './term';
import type { Vat } from './totals';

export const ORIGINS = ['read', 'completed', 'estimated', 'closed'] as const;

export interface BillingMonth {
  readonly month: Month;
  /** The part of the month that is billed, by days. */
  readonly share: number;
  /** The consumption, in the parts that the meter counts. */
  readonly used: Readonly<Record<string, number>>;
  /** The index, the tariffs and whatever else has a source, by key. */
  readonly rates: Readonly<Record<string, Rate>>;
  readonly origin?: (typeof ORIGINS)[number] | undefined;
  /** The consumption's split into its parts was not read. */
  readonly bandsEstimated?: boolean | undefined;
  /** The month of the client's history that the consumption is taken from. */
  readonly takenFrom?: Month | undefined;
}

/** All that a bill depends on besides the offer. Plain data: stored, it prices the same for ever. */
export interface BillingPeriod {
  readonly supply: Supply;
  readonly vat: Vat;
  /** The consumption that yearly brackets and steps are measured against. */
  readonly yearly: number;
  /** Where brackets fill from 1 January: the consumption of the first month's calendar year before it. */
  readonly before?: number | undefined;
  /** The network, system charges and taxes: the same under every offer. */
  readonly regulated: readonly Term[];
  /** The key of the rate that stands for the index as a whole. */
  readonly index: string;
  /** Heating buys the winter's index, so that a plain mean would stand on the wrong side of a break-even. */
  readonly meanByUse?: boolean | undefined;
  /** A share of 1, a year. Absent: payment terms and deposits are not priced. */
  readonly costOfMoney?: number | undefined;
  /** Consecutive months. */
  readonly months: readonly BillingMonth[];
}

export function rateOf({ rates }: BillingMonth, key = ''): Rate {
  const rate = rates[key];
  if (!rate) throw new Refusal(msg('pricing.noValue', { series: key }));
  return rate;
}

function usedBefore({ months, before = 0 }: BillingPeriod, { month }: BillingMonth): number {
  const january = `${yearOf(month)}-01`;
  const earlier = sumBy(months, (one) => (one.month >= january && one.month < month ? usedIn(one) : 0));
  return (months[0]?.month ?? '') >= january ? before + earlier : earlier;
}

export function valueIn(
  figure: Figure,
  billing: BillingPeriod,
  month: BillingMonth,
  read = (part: Figure): number => valueIn(part, billing, month),
): number {
  const { is, key = '' } = figure;
  if (typeof is !== 'string') return evaluate(is, NUMBERS, read);
  if (is === 'share') return month.share;
  if (is === 'yearly') return billing.yearly;
  if (is === 'before') return usedBefore(billing, month);
  if (is === 'shape') return month.rates[key]?.value ?? 0;
  return is === 'used' ? (month.used[key] ?? 0) : rateOf(month, key).value;
}

export function usedIn({ used }: Pick<BillingMonth, 'used'>): number {
  let total = 0;
  for (const part in used) total += used[part] ?? 0;
  return total;
}

export const usedOver = ({ months }: BillingPeriod): number => sumBy(months, usedIn);

/** The mean of the index over the months, or over their consumption. */
export function meanIndex(billing: BillingPeriod): number {
  const { months, index, meanByUse } = billing;
  const weightOf = meanByUse && usedOver(billing) > 0 ? usedIn : (): number => 1;
  return sumBy(months, (month) => rateOf(month, index).value * weightOf(month)) / sumBy(months, weightOf);
}

/** The months for which something holds, in words. */
export function monthsWhere({ months }: BillingPeriod, holds: (month: BillingMonth) => boolean): Message[] {
  return monthRuns(months.filter(holds).map(({ month }) => month));
}
