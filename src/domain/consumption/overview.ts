import { monthRange, type Month } from '../calendar/dates';
import { BANDS } from '../calendar/bands';
import { sumBy } from '../numbers';
import { usedIn } from '../pricing/billing-period';
import type { MonthReading } from './history';
import type { Year } from './year';

/** A month as it is shown: what was read, and beside it what a comparison would add. */
export interface MonthView {
  readonly month: Month;
  readonly reading?: MonthReading;
  /** Read, but in no known band. */
  readonly unbanded: number;
  /** The estimate of what was not read. */
  readonly added: number;
  readonly state: 'read' | 'estimated' | 'partial' | 'missing' | 'closed';
}

function stateOf(reading: MonthReading | undefined, isClosed: boolean): MonthView['state'] {
  if (!reading) return isClosed ? 'closed' : 'missing';
  return reading.coverage !== undefined ? 'partial' : reading.estimated ? 'estimated' : 'read';
}

/** Every month from the first to the last, with those of `year`, gaps included. */
export function monthViews(readings: readonly MonthReading[], year?: Year): MonthView[] {
  const byMonth = new Map(readings.map((reading) => [reading.month, reading]));
  const ofYear = new Map(year?.months.map((one) => [one.month, one]));
  const known = [...byMonth.keys(), ...ofYear.keys()].sort();
  const [first] = known;
  if (!first) return [];
  return monthRange(first, known.at(-1) ?? first).map((month) => {
    const [reading, completed] = [byMonth.get(month), ofYear.get(month)];
    const kWh = reading?.kWh ?? 0;
    const state = stateOf(reading, completed?.origin === 'closed');
    const isShort = completed && (state === 'partial' || state === 'missing');
    return {
      month,
      reading,
      unbanded:
        reading && BANDS.some((band) => reading[band] === null)
          ? kWh - sumBy(BANDS, (band) => reading[band] ?? 0)
          : 0,
      added: isShort ? Math.max(0, usedIn(completed) - kWh) : 0,
      state,
    };
  });
}
