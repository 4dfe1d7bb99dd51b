import type { PriceBand } from '../calendar/bands';
import type { Month } from '../calendar/dates';
import type { GasArea } from '../market/gas-series';
import type { OfCommodity } from '../units';

/** A year's cost before tax, for one of a sheet's typical homes. */
export interface PrintedTotal {
  /** Smc, for gas. */
  readonly kWh: number;
  readonly kW?: number;
  readonly resident?: boolean;
  /** For gas, where the sheet says. */
  readonly area?: GasArea;
  readonly total: number;
}

/** What the index, or the price that follows it, was in some month. */
export interface PrintedPrice {
  readonly of: 'index' | 'price';
  readonly month: Month;
  readonly band?: PriceBand;
  readonly value: number;
  /** It is given as the highest of a year. */
  readonly isPeak?: boolean;
  /** What its last digit is worth. */
  readonly step: number;
}

/** The figures that a terms sheet works out from its own terms. They check a reading, and are never priced. */
export interface PrintedFigures extends OfCommodity {
  /** The month around which the sheet was written, where it has any date. */
  readonly month?: Month;
  readonly totals: readonly PrintedTotal[];
  readonly prices: readonly PrintedPrice[];
  /** The network's share of a typical home's year. */
  readonly network?: PrintedTotal;
  /** In €/kWh with losses: the prices that it gives both with them and without. */
  readonly bothWays: readonly number[];
  /** The prices per kWh that it states in two places, as in its terms and in its summary. */
  readonly repeated: readonly number[];
  /** In euro a year: each fixed sum that it prints as the seller's. */
  readonly fees: readonly number[];
  /** In euro: the bonuses whose instalments it adds up. */
  readonly addedUp: readonly number[];
}

export const NOTHING_PRINTED: PrintedFigures = {
  totals: [],
  prices: [],
  bothWays: [],
  repeated: [],
  fees: [],
  addedUp: [],
};
