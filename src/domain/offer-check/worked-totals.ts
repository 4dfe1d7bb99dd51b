import { addMonths, monthOfYear, monthRange, type Month } from '../calendar/dates';
import { GAS_AREAS } from '../market/gas-series';
import type { Market } from '../market/market';
import { roundEuro, sumBy } from '../numbers';
import { NO_PREFERENCES, type Preferences } from '../supply';
import { commodityIdOf } from '../units';
import type { PrintedTotal } from '../offer/printed';
import type { Offer } from '../offer/schema';
import { ACCEPTING, typicalYears } from './typical-year';

/** Sellers round their unit prices, and some count DispBT where they do not bill it: a total moves by this many euro. */
const SLACK = 1.5;
/** By the unit. Sellers take dispatching and capacity over different months, and each has its own forecast of the index. */
const LEEWAY = { fixed: 0.0015, indexed: { electricity: 0.05, gas: 0.25 } };
/** A month is tried where this tariff is on record. */
const NETWORK = { electricity: 'TD.networkFixed', gas: 'gas.qt' } as const;

const CLIENTS: readonly Preferences[] = [ACCEPTING, NO_PREFERENCES, { ...ACCEPTING, memberOf: 'all' }];

export interface TotalsFit {
  readonly month: Month;
  /** What the totals imply per kWh beyond the terms and the values on record. */
  readonly offset: number;
  readonly isLevel: boolean;
  readonly misses: readonly (PrintedTotal & { readonly expected: number })[];
  readonly countsDiscounts: boolean;
  /** Where the rows miss by one fixed sum a year: how much more they count than the terms do. */
  readonly fixedGap?: number;
  readonly error: number;
}

const bestOf = (fits: TotalsFit[]): TotalsFit | undefined => fits.sort((a, b) => a.error - b.error)[0];

/** Where the line through these points meets the axis, if they lie on one. */
function interceptOf(points: readonly (readonly [x: number, y: number])[]): number | undefined {
  const sorted = points.toSorted(([a], [b]) => a - b);
  const [[x0, y0] = [0, 0], [x1, y1] = [0, 0]] = [sorted[0], sorted.at(-1)];
  const on = (x: number): number => y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
  return points.length > 2 && points.every(([x, y]) => Math.abs(on(x) - y) <= SLACK) ? on(0) : undefined;
}

/**
 * Works the printed totals out again. A sheet does not say which index and dispatching are behind them, nor which
 * quarter's tariffs, nor whether it counts its discounts: one price per kWh is fitted for each case, and the best is kept.
 */
export function workTotals(
  offer: Offer,
  rows: readonly PrintedTotal[],
  market: Market,
  around: Month,
): TotalsFit | undefined {
  const commodity = commodityIdOf(offer);
  if (commodity === 'gas' && !rows[0]?.area) {
    const inAreas = GAS_AREAS.map((area) => rows.map((row) => ({ ...row, area })));
    return bestOf(inAreas.flatMap((table) => workTotals(offer, table, market, around) ?? []));
  }
  const first = offer.signFrom && offer.signFrom < around ? offer.signFrom.slice(0, 7) : around;
  const months = monthRange(addMonths(first, -3), addMonths(around, 2))
    .slice(-14)
    .filter((month) => market.onRecord(NETWORK[commodity], month));
  const hasConditions = offer.discounts?.some(({ requires }) => requires?.length);
  const cases = [
    ...(hasConditions ? CLIENTS : [ACCEPTING]).map((client) => ({ client, terms: offer })),
    ...(offer.discounts?.length ? [{ client: ACCEPTING, terms: { ...offer, discounts: [] } }] : []),
  ];
  const fits = cases.flatMap(({ client, terms }) => {
    // What is paid until the offer's own price begins is in no total.
    const periods = terms.energy.periods?.filter(({ until }) => !until);
    const year = typicalYears({ ...terms, energy: { ...terms.energy, periods } }, market, client);
    const byMonth = months.map((month) => rows.map((row) => year(row, month).beforeTax));
    // Capacity changes by the month, and some sellers take its mean over the quarter.
    const spans = months.flatMap((month, at) => [
      { month, years: byMonth.slice(at, at + 1) },
      ...(monthOfYear(month) % 3 === 1 ? [{ month, years: byMonth.slice(at, at + 3) }] : []),
    ]);
    return spans.map(({ month, years }) => {
      const costs = rows.map((_, at) => sumBy(years, (year) => year[at] ?? 0) / years.length);
      const gaps = rows.map((row, at) => ({ row, gap: row.total - (costs[at] ?? 0) }));
      // Sellers' tables often forget what only non-residents pay, so those rows are not fitted.
      const fitted = gaps.some(({ row }) => row.resident) ? gaps.filter(({ row }) => row.resident) : gaps;
      const offsets = fitted.map(({ row, gap }) => gap / row.kWh).sort((a, b) => a - b);
      const offset = offsets[offsets.length >> 1] ?? 0;
      const missOf = ({ row, gap }: (typeof gaps)[number]): number => Math.abs(gap - offset * row.kWh);
      const misses = fitted
        .filter((one) => missOf(one) > SLACK)
        .map(({ row, gap }) => ({ ...row, expected: roundEuro(row.total - gap + offset * row.kWh) }));
      const fixedGap = interceptOf(fitted.map(({ row, gap }) => [row.kWh, gap]));
      const isLevel = Math.abs(offset) <= (offer.energy.index ? LEEWAY.indexed[commodity] : LEEWAY.fixed);
      const countsDiscounts = terms === offer;
      const rank = misses.length * 1000 + (isLevel ? 0 : 100) + (countsDiscounts ? 0 : LEEWAY.fixed / 3);
      return {
        month,
        offset,
        isLevel,
        misses,
        countsDiscounts,
        fixedGap,
        error: rank + sumBy(fitted, missOf) / 10_000 + (offer.energy.index ? 0 : Math.abs(offset)),
      };
    });
  });
  return bestOf(fits);
}
