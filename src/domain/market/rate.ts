import type { Month } from '../calendar/dates';
import { bandHours, PRICE_BANDS, type PriceBand } from '../calendar/bands';
import { msg, type Message } from '../message';
import { cached, memoized, recordOf } from '../records';
import type { DatedValue, Market } from './market';
import type { SeriesId } from './series';

/** A value as a bill uses it. */
export interface Rate {
  readonly value: number;
  readonly source: Message;
  /** It is not on record for the month that it prices: `source` says what stands in. */
  readonly carried: boolean;
  /** Set on those that a scenario moves: see `Input`. */
  readonly role?: 'index' | 'shape' | undefined;
}

/** By the keys of a month's rates. */
export type IndexRates = Readonly<Record<string, Rate>>;

/** A commodity's index, in all the forms that an offer may follow. */
export interface IndexFamily {
  readonly name: string;
  /** A round distance between the values that a chart or a slider shows. */
  readonly step: number;
  /** The first stands for the index as a whole. */
  readonly keys: readonly [SeriesId, ...SeriesId[]];
  /** The forward market's series for that one. */
  readonly forward: SeriesId;
  at(market: Market, kind: 'spot' | 'forward', month: Month): IndexRates;
}

function asRate({ value, month, record }: DatedValue, wanted: Month): Rate {
  const carried = month !== wanted;
  const values = { source: record.source, month };
  return {
    value,
    carried,
    source: carried ? msg('pricing.source.carried', values) : msg('pricing.source.dated', values),
  };
}

// Each comparison asks for hundreds, and mostly the same as the last.
const ratesOf = new WeakMap<Market, (id: SeriesId) => (month: Month) => Rate>();
const lookUpIn = (market: Market): ((id: SeriesId) => (month: Month) => Rate) =>
  memoized((id) => memoized((month) => asRate(market.nearest(id, month), month)));

export function rateAt(market: Market, id: SeriesId, month: Month): Rate {
  return cached(ratesOf, market, () => lookUpIn(market))(id)(month);
}

/** A band's value in a month, or else that month's all-hours value, which is closer than another month's band. */
export function bandRateAt(market: Market, id: SeriesId, allHoursId: SeriesId, month: Month): Rate {
  const allHours = market.nearest(allHoursId, month);
  const own = market.onRecord(id, allHours.month);
  if (own) return asRate(own, month);
  const source = msg('pricing.source.allHours', { source: allHours.record.source, month: allHours.month });
  return { value: allHours.value, source, carried: true };
}

/** The PUN of a month, or the forward value that was read in it, for every band. */
export function indexAt(market: Market, kind: 'pun' | 'forward', month: Month): Record<PriceBand, Rate> {
  const rates = recordOf(PRICE_BANDS, (band) => bandRateAt(market, `${kind}.${band}`, `${kind}.F0`, month));
  if (!rates.F23.carried || rates.F2.carried || rates.F3.carried) return rates;
  const hours = bandHours(month);
  const value = (rates.F2.value * hours.F2 + rates.F3.value * hours.F3) / (hours.F2 + hours.F3);
  return { ...rates, F23: { ...rates.F2, value } };
}

export const PUN: IndexFamily = {
  name: 'PUN',
  step: 0.02,
  keys: ['pun.F0', 'pun.F1', 'pun.F2', 'pun.F3', 'pun.F23'],
  forward: 'forward.F0',
  at(market, kind, month) {
    const rates = indexAt(market, kind === 'spot' ? 'pun' : kind, month);
    return Object.fromEntries(PRICE_BANDS.map((band) => [`pun.${band}`, rates[band]]));
  },
};
