import type { Day } from '../calendar/dates';
import type { HourlyPrices } from './hourly-prices';
import type { MarketRecord } from './series';

/** What one import or one correction adds to the bundled values. */
export interface MarketData {
  readonly records: readonly MarketRecord[];
  readonly hourly: HourlyPrices;
}

/** An import or a correction as it is kept, so that it can be undone on its own. */
export interface MarketChange {
  readonly id: number;
  readonly kind: 'import' | 'correction';
  /** The file's name, or the source that the consultant gave. */
  readonly name: string;
  readonly madeOn: Day;
  readonly records: readonly MarketRecord[];
  readonly hourlyDays: number;
}
