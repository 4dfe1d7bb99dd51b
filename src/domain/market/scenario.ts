import { z } from 'zod';
import {
  addMonths,
  monthOf,
  monthRange,
  monthsBetween,
  sameMonthUpTo,
  type Day,
  type Month,
} from '../calendar/dates';
import { msg, type Message } from '../message';
import { sumBy } from '../numbers';
import { cached, mapValues, memoized, recordOf } from '../records';
import type { Market } from './market';
import type { IndexFamily, IndexRates } from './rate';

export const NAMED_SCENARIOS = ['market', 'recent', 'last-year'] as const;
export type NamedScenario = (typeof NAMED_SCENARIOS)[number];

/** In €/kWh or €/Smc: far above any month that the market has seen. */
export const MAX_INDEX = 5;

const indexValue = z.number().min(0).max(MAX_INDEX);

export const scenarioSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.enum(NAMED_SCENARIOS) }),
  /** One value for every band and month. */
  z.strictObject({ kind: z.literal('typed'), value: indexValue }),
  /** A value for each month priced, in order; the last one lasts. */
  z.strictObject({ kind: z.literal('curve'), values: z.array(indexValue).min(1).max(36) }),
]);
export type Scenario = z.infer<typeof scenarioSchema>;

/** The index that a comparison runs on. */
export interface IndexPath {
  readonly kind: Scenario['kind'] | 'actual';
  /** Reads after "with" and "con". */
  readonly description: Message;
  at(month: Month, position: number): IndexRates;
}

export const FORWARD_SERVES_FOR_MONTHS = 3;

/** One reading of the forward market: a curve by quarter, read on a day, or one mean for the coming year. */
export interface Forward {
  readonly month: Month;
  readonly readOn?: Day | undefined;
}

/** By month, and within one in the order in which they came. */
export function forwardsIn(family: IndexFamily, { records }: Market): Forward[] {
  return records
    .flatMap(({ from, to, readOn, values }): Forward[] => {
      if (values[family.forward] === undefined) return [];
      return readOn ? [{ month: monthOf(readOn), readOn }] : monthRange(from, to).map((month) => ({ month }));
    })
    .sort((a, b) => a.month.localeCompare(b.month));
}

function servingOn(family: IndexFamily, market: Market, on: Day): Forward[] {
  const [signing, earliest] = [monthOf(on), addMonths(monthOf(on), -FORWARD_SERVES_FOR_MONTHS)];
  return forwardsIn(family, market).filter(({ month }) => month <= signing && month >= earliest);
}

/** The reading that serves for a signing on this day. One of later that month serves only where the month has no other. */
export function forwardFor(family: IndexFamily, market: Market, on: Day): Forward | undefined {
  const serving = servingOn(family, market, on);
  const ofLastMonth = serving.filter(({ month }) => month === serving.at(-1)?.month);
  const known = ofLastMonth.filter(({ readOn = on }) => readOn <= on);
  const choices = known.length > 0 ? known : ofLastMonth;
  // A mean has no day, so against the curves of its month it is the later to come that counts.
  const last = choices.at(-1);
  return last?.readOn ? choices.reduce((a, b) => ((b.readOn ?? '') > (a.readOn ?? '') ? b : a)) : last;
}

export function actualIndex(family: IndexFamily, market: Market): IndexPath {
  return {
    kind: 'actual',
    description: msg('pricing.scenario.actual', { indexName: family.name }),
    at: (month) => family.at(market, 'spot', month),
  };
}

function typedRates(family: IndexFamily, value: number): IndexRates {
  return recordOf(family.keys, () => ({ value, source: msg('pricing.source.typed'), carried: false }));
}

function lastMonthsBefore(
  family: IndexFamily,
  market: Market,
  signing: Month,
  count: number,
): { from: Month; to: Month; months: Month[] } {
  const months = market
    .months(family.keys[0])
    .filter((month) => month < signing)
    .slice(-count);
  const to = months.at(-1) ?? addMonths(signing, -1);
  return { from: months[0] ?? to, to, months: months.length > 0 ? months : [to] };
}

function recentIndex(family: IndexFamily, market: Market, signing: Month): IndexPath {
  const { from, to, months } = lastMonthsBefore(family, market, signing, 3);
  const history = months.map((month) => family.at(market, 'spot', month));
  const description = msg('pricing.scenario.recent', { from, to, indexName: family.name });
  const rates = recordOf(family.keys, (key) => ({
    value: sumBy(history, (index) => index[key]?.value ?? 0) / history.length,
    source: description,
    carried: history.some((index) => index[key]?.carried),
  }));
  return { kind: 'recent', description, at: () => rates };
}

function lastYearIndex(family: IndexFamily, market: Market, signing: Month): IndexPath {
  const { from, to } = lastMonthsBefore(family, market, signing, 12);
  return {
    kind: 'last-year',
    description: msg('pricing.scenario.lastYear', { from, to, indexName: family.name }),
    at: (month) => family.at(market, 'spot', sameMonthUpTo(to, month)),
  };
}

const describeForward = ({ month, readOn }: Forward): Message =>
  readOn ? msg('pricing.scenario.quarters', { day: readOn }) : msg('pricing.scenario.market', { month });

/**
 * A curve may give some quarters only. A month that it lacks comes from the latest earlier curve that still serves
 * and has it; failing that from the mean, if the curves make less than a year; failing that from the nearest.
 */
function readingFor(
  family: IndexFamily,
  market: Market,
  latest: Forward,
  on: Day,
): (delivery: Month) => Forward {
  const { readOn: lastDay } = latest;
  if (!lastDay) return () => latest;
  const serving = servingOn(family, market, on);
  const curves = [...new Set(serving.flatMap(({ readOn }) => (readOn && readOn <= lastDay ? readOn : [])))]
    .sort()
    .reverse()
    .map((readOn) => ({
      readOn,
      month: monthOf(readOn),
      months: market.curve(readOn).months(family.forward),
    }));
  const isShort = new Set(curves.flatMap(({ months }) => months)).size < 12;
  const mean = isShort ? serving.findLast(({ readOn }) => !readOn) : undefined;
  return (delivery) => {
    const gaps = curves.map(({ months }) =>
      Math.min(...months.map((month) => Math.abs(monthsBetween(month, delivery)))),
    );
    const least = Math.min(...gaps);
    return (least > 0 ? mean : undefined) ?? curves[gaps.indexOf(least)] ?? latest;
  };
}

function forwardIndex(family: IndexFamily, market: Market, latest: Forward, on: Day): IndexPath {
  const readingOf = readingFor(family, market, latest, on);
  const ratesAt = (delivery: Month): IndexRates => {
    const reading = readingOf(delivery);
    const { month, readOn } = reading;
    const rates = readOn
      ? family.at(market.curve(readOn), 'forward', delivery)
      : family.at(market, 'forward', month);
    const whole = rates[family.keys[0]];
    const source = msg('common.located', { at: describeForward(reading), cause: whole?.source ?? '' });
    // A band that takes the all-hours value of its own month is no gap in the curve.
    return mapValues(rates, (rate) => ({
      ...rate,
      source,
      carried: (readOn && whole ? whole : rate).carried,
    }));
  };
  return { kind: 'market', description: describeForward(latest), at: memoized(ratesAt) };
}

// Every supply point of the work list follows the same one.
const defaultPaths = new WeakMap<Market, Map<string, IndexPath>>();

/** `market` is the default, and gives way to `recent` where no forward value serves. */
export function scenarioIndex(
  family: IndexFamily,
  market: Market,
  on: Day,
  scenario: Scenario = { kind: 'market' },
): IndexPath {
  const signing = monthOf(on);
  switch (scenario.kind) {
    case 'typed':
      return {
        kind: 'typed',
        description: msg('pricing.scenario.typed', { indexName: family.name }),
        at: () => typedRates(family, scenario.value),
      };
    case 'curve':
      return {
        kind: 'curve',
        description: msg('pricing.scenario.curve', { indexName: family.name }),
        at: (_, position) =>
          typedRates(family, scenario.values[Math.min(position, scenario.values.length - 1)] ?? 0),
      };
    case 'last-year':
      return lastYearIndex(family, market, signing);
    case 'recent':
      return recentIndex(family, market, signing);
    case 'market':
      return cached(
        cached(defaultPaths, market, () => new Map<string, IndexPath>()),
        `${family.name} ${on}`,
        () => {
          const forward = forwardFor(family, market, on);
          return forward ? forwardIndex(family, market, forward, on) : recentIndex(family, market, signing);
        },
      );
  }
}
