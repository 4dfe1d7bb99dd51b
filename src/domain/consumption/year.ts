import { addMonths, monthOfYear, monthRange, type Month } from '../calendar/dates';
import { msg, type Message } from '../message';
import { sumBy } from '../numbers';
import { Refusal } from '../refusal';
import { wordsOf, type OfCommodity } from '../units';
import type { Consumption, MonthReading } from './history';

export interface YearMonth {
  readonly month: Month;
  /** In the parts that the meter counts. */
  readonly used: Readonly<Record<string, number>>;
  /** `completed`: read in part, and scaled to the whole month. `estimated`: not read at all, or not by the meter. */
  readonly origin: 'read' | 'completed' | 'estimated' | 'closed';
  readonly bandsEstimated: boolean;
  readonly reading?: MonthReading;
}

/** The client's latest twelve months, with whatever is missing estimated and marked. */
export interface Year {
  readonly months: readonly YearMonth[];
  readonly total: number;
  readonly warnings: readonly Message[];
}

/** A few days say less about a month than the other months do. */
const USABLE_COVERAGE = 0.25;

export const coverageOf = (reading: MonthReading): number => reading.coverage ?? 1;
const wholeKwh = (reading: MonthReading): number => reading.kWh / coverageOf(reading);

export function usableReadings(readings: readonly MonthReading[]): Map<Month, MonthReading> {
  const usable = readings.filter((reading) => coverageOf(reading) >= USABLE_COVERAGE);
  return new Map((usable.length > 0 ? usable : readings).map((reading) => [reading.month, reading]));
}

/** A last month that is still running gives way to the same month a year earlier, where that is more complete. */
function lastMonthOf(readings: Map<Month, MonthReading>): Month | undefined {
  const last = [...readings.values()].reduce<MonthReading | undefined>(
    (a, b) => (a && a.month > b.month ? a : b),
    undefined,
  );
  if (!last) return undefined;
  const yearEarlier = readings.get(addMonths(last.month, -12));
  return yearEarlier && coverageOf(yearEarlier) > coverageOf(last) ? addMonths(last.month, -1) : last.month;
}

function originOf(reading: MonthReading | undefined, weight: number): YearMonth['origin'] {
  if (!reading) return weight > 0 ? 'estimated' : 'closed';
  if (coverageOf(reading) < 1) return 'completed';
  return reading.estimated ? 'estimated' : 'read';
}

/** A year before its months are split into the meter's parts. */
interface WholeYear extends Omit<Year, 'months'> {
  readonly months: readonly (Omit<YearMonth, 'used' | 'bandsEstimated'> & { readonly quantity: number })[];
  /** The missing months make up the yearly figure. */
  readonly isScaled: boolean;
}

/** Missing months follow `profile`. `fallbackEnd` is the last month where there is only a yearly figure. */
export function completeYear(
  consumption: Consumption,
  of: OfCommodity,
  profile: (month: Month) => number,
  fallbackEnd: Month,
): WholeYear {
  const readings = usableReadings(consumption.months);
  const { yearlyKwh } = consumption;
  if (readings.size === 0 && yearlyKwh === undefined)
    throw new Refusal(msg('pricing.noConsumption', wordsOf(of)));

  const end = lastMonthOf(readings) ?? fallbackEnd;
  const months = monthRange(addMonths(end, -11), end);
  const weightOf = (month: Month): number =>
    consumption.closedMonths?.includes(monthOfYear(month)) ? 0 : profile(month);
  const read = months.flatMap((month) => readings.get(month) ?? []);
  const readKwh = sumBy(read, wholeKwh);
  const missingWeight = sumBy(
    months.filter((month) => !readings.has(month)),
    weightOf,
  );

  const open = read.filter((reading) => weightOf(reading.month) > 0);
  const ownLevel =
    open.length > 0 ? sumBy(open, wholeKwh) / sumBy(open, (reading) => weightOf(reading.month)) : 0;
  const isScaled = yearlyKwh !== undefined && missingWeight > 0 && yearlyKwh >= readKwh;
  const level = isScaled ? (yearlyKwh - readKwh) / missingWeight : ownLevel;

  const year = months.map((month) => {
    const reading = readings.get(month);
    const quantity = reading ? wholeKwh(reading) : level * weightOf(month);
    return { month, quantity, origin: originOf(reading, weightOf(month)), ...(reading && { reading }) };
  });
  const isIgnored = yearlyKwh !== undefined && !isScaled && Math.abs(yearlyKwh - readKwh) >= 1;
  // A yearly figure that is out of date puts all its error on the few months that are missing.
  const isAtOdds = isScaled && open.length >= 9 && level > 2 * ownLevel;
  const doubt = isIgnored ? 'yearlyIgnored' : isAtOdds && 'yearlyAtOdds';
  return {
    months: year,
    total: sumBy(year, ({ quantity }) => quantity),
    isScaled,
    warnings:
      doubt && yearlyKwh !== undefined
        ? [msg(`pricing.warning.${doubt}`, { yearlyKwh, readKwh, ...wordsOf(of) })]
        : [],
  };
}
