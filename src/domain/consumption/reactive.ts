import { daysInMonth } from '../calendar/dates';
import { roundTo, sum } from '../numbers';
import { REACTIVE_FIELDS, type MonthReading, type ReactiveField } from './history';
import { dayNumber, straddlesMonths, type Readings } from './readings';

/** A month whose kvarh are known for fewer of its days has none. */
const LEAST_SHARE_OF_DAYS = 0.9;

/** Real readings win over estimates, a month's own over a share of a longer period, and then the later source. */
function kvarhByDay(sources: readonly Readings[], field: ReactiveField): Map<number, number> {
  const spans = sources
    .flatMap(({ periods, curve }) => [
      ...curve.flatMap((day) => (day[field] === undefined ? [] : { ...day, from: day.day, to: day.day })),
      ...periods.filter((period) => period[field] !== undefined),
    ])
    .map((span) => ({
      span,
      doubt: (span.estimated ? 2 : 0) + Number(straddlesMonths(span)),
    }))
    .sort((a, b) => b.doubt - a.doubt);
  const byDay = new Map<number, number>();
  for (const { span } of spans) {
    const [first, last] = [dayNumber(span.from), dayNumber(span.to)];
    for (let day = first; day <= last; day++) byDay.set(day, (span[field] ?? 0) / (last - first + 1));
  }
  return byDay;
}

/** Adds to each month its kvarh, for the same part of it as its kWh. They may come from another source than the kWh. */
export function withReactive(
  months: readonly MonthReading[],
  sources: readonly Readings[],
): readonly MonthReading[] {
  return REACTIVE_FIELDS.reduce((readings, field) => {
    const byDay = kvarhByDay(sources, field);
    if (byDay.size === 0) return readings;
    return readings.map((reading) => {
      const [first, length] = [dayNumber(`${reading.month}-01`), daysInMonth(reading.month)];
      const known = Array.from({ length }, (_, at) => byDay.get(first + at) ?? []).flat();
      const share = known.length / (length * (reading.coverage ?? 1));
      return share < LEAST_SHARE_OF_DAYS ? reading : { ...reading, [field]: roundTo(sum(known) / share, 3) };
    });
  }, months);
}
