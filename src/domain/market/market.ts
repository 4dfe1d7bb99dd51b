import { monthOfYear, monthRange, monthsBetween, type Day, type Month } from '../calendar/dates';
import { msg } from '../message';
import { cached, keysOf, memoized } from '../records';
import { Refusal } from '../refusal';
import type { MarketRecord, SeriesId } from './series';

export interface DatedValue {
  readonly value: number;
  /** The month that it is on record for. */
  readonly month: Month;
  readonly record: MarketRecord;
}

/** Gas is stored for the winter, from October to March, and its transport costs more then. */
const gasSeason = (month: Month): boolean => monthOfYear(month) < 4 || monthOfYear(month) > 9;

/** A missing month of these takes one of the same season. Capacity in July is several times April's. */
const SEASONS: Partial<Record<SeriesId, (month: Month) => number | boolean>> = {
  capacity: monthOfYear,
  'gas.qt': gasSeason,
  'gas.ccr': gasSeason,
};

/** The index, the tariffs and the taxes by month. Where records overlap, the later in the list wins. */
export class Market {
  /** The records that give or clear each series. */
  private readonly naming = new Map<SeriesId, MarketRecord[]>();
  private readonly sorted = new Map<SeriesId, readonly Month[]>();
  private readonly curves = new Map<Day, Market>();
  private readonly standIns = new Map<string, DatedValue>();

  /** With `readOn`, it is the forward curve of that day and nothing else. */
  constructor(
    readonly records: readonly MarketRecord[],
    readonly readOn?: Day,
  ) {
    for (const record of records)
      if (record.readOn === readOn)
        for (const id of [...keysOf(record.values), ...(record.cleared ?? [])])
          cached(this.naming, id, () => []).push(record);
  }

  /** By month, when it is first asked for: a supply needs few of the series. Null where no record gives it. */
  private readonly series = memoized((id: SeriesId): ReadonlyMap<Month, DatedValue> | null => {
    let values: Map<Month, DatedValue> | null = null;
    for (const record of this.naming.get(id) ?? []) {
      const value = record.values[id];
      for (const month of monthRange(record.from, record.to))
        if (value === undefined) values?.delete(month);
        else (values ??= new Map()).set(month, { value, month: record.carriedFrom ?? month, record });
    }
    return values;
  });

  curve(readOn: Day): Market {
    return cached(this.curves, readOn, () => new Market(this.records, readOn));
  }

  has(id: SeriesId): boolean {
    return this.series(id) !== null;
  }

  /** The months on record, earliest first. */
  months(id: SeriesId): readonly Month[] {
    return cached(this.sorted, id, () => [...(this.series(id)?.keys() ?? [])].sort());
  }

  onRecord(id: SeriesId, month: Month): DatedValue | undefined {
    return this.series(id)?.get(month);
  }

  /** The month's value or, failing that, the nearest on record: its `month` tells which. */
  nearest(id: SeriesId, month: Month): DatedValue {
    const found = this.onRecord(id, month) ?? this.standIns.get(id + month) ?? this.findStandIn(id, month);
    if (!found) throw new Refusal(msg('pricing.noValue', { series: id }));
    return found;
  }

  private findStandIn(id: SeriesId, month: Month): DatedValue | undefined {
    const known = this.months(id);
    const seasonOf = SEASONS[id];
    const sameSeason = seasonOf ? known.filter((other) => seasonOf(other) === seasonOf(month)) : [];
    const among = sameSeason.length > 0 ? sameSeason : known;
    const [before, after] = [among.findLast((other) => other < month), among.find((other) => other > month)];
    const isLater = !before || (after && monthsBetween(month, after) < monthsBetween(before, month));
    const closest = isLater ? after : before;
    const standIn = closest === undefined ? undefined : this.onRecord(id, closest);
    if (standIn) this.standIns.set(id + month, standIn);
    return standIn;
  }
}
