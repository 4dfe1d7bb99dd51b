import type { Reactive } from '../consumption/history';
import type { Market } from '../market/market';
import { bandRateAt, PUN, rateAt, type IndexRates, type Rate } from '../market/rate';
import { actualIndex, type IndexPath } from '../market/scenario';
import { EXCISE_SERIES, PASS_THROUGHS, PE_SERIES, TARIFF_PARTS, type SeriesId } from '../market/series';
import { msg } from '../message';
import { sumBy } from '../numbers';
import { usedIn, type BillingMonth, type BillingPeriod } from '../pricing/billing-period';
import { mapValues, recordOf } from '../records';
import {
  isBilledOnPeak,
  paysHourlyCapacity,
  paysReactive,
  tariffClassOf,
  vatRecoveredBy,
  type ElectricitySupply,
} from '../supply';
import { BANDS, peakHoursIn, type ByBand } from '../calendar/bands';
import { ownRates } from './own-tariff';
import { hasReactive, kvarhRates } from './reactive';
import { regulatedTerms } from './regulated-terms';

export interface MonthUse
  extends Pick<BillingMonth, 'month' | 'origin' | 'bandsEstimated' | 'takenFrom'>, Readonly<Reactive> {
  readonly kWh: ByBand;
  /** The part of the month that is billed, by days. Absent: all of it. */
  readonly share?: number | undefined;
  /** The billed power, where a bill gives it. */
  readonly kW?: number | undefined;
  readonly peakKw?: number | undefined;
  /** Of the F2 and F3 kWh, the share in peak hours, where a curve gives it. */
  readonly peakShare?: number | undefined;
  /** The index weighted by the client's curve, over the all-hours index. Absent: hourly offers go by band. */
  readonly hourlyShape?: number | undefined;
}

export const kWhByBand = ({ used }: Pick<BillingMonth, 'used'>): ByBand =>
  recordOf(BANDS, (band) => used[band] ?? 0);

const known = (value: number, source: Rate['source']): Rate => ({ value, source, carried: false });

export const UNPUBLISHED_PE: Rate = { value: 0, source: msg('pricing.source.peFollows'), carried: true };

function billedPower(supply: ElectricitySupply, { kW, peakKw }: MonthUse): Rate {
  if (kW !== undefined) return known(kW, msg('pricing.source.billedPower'));
  if (!isBilledOnPeak(supply)) return known(supply.kW, msg('pricing.source.contractedPower'));
  return peakKw === undefined
    ? { value: supply.kW, source: msg('pricing.source.noPeak'), carried: true }
    : known(peakKw, msg('pricing.source.peak'));
}

/** A series that this market does not have at all is left out: a saved comparison may be older than the series. */
function ratesIn(
  supply: ElectricitySupply,
  use: MonthUse,
  market: Market,
  index: IndexRates,
  withReactive: boolean,
): Record<string, Rate> {
  const { month, hourlyShape } = use;
  const rates: Record<string, Rate> = mapValues(index, (rate) => ({ ...rate, role: 'index' }));
  const put = (key: string, series: SeriesId): void => {
    if (market.has(series)) rates[key] = rateAt(market, series, month);
  };
  const isPublished = month <= (market.months('pe.F0').at(-1) ?? '');
  for (const id of PE_SERIES)
    rates[id] = isPublished ? bandRateAt(market, id, 'pe.F0', month) : UNPUBLISHED_PE;
  for (const id of [...PASS_THROUGHS, ...EXCISE_SERIES]) put(id, id);
  if (supply.ownTariff) Object.assign(rates, ownRates(supply.ownTariff, month));
  else if (!supply.publicLighting)
    for (const part of TARIFF_PARTS) put(part, `${tariffClassOf(supply)}.${part}`);
  if (withReactive) {
    put('reactive.freeShare', 'reactive.freeShare');
    for (const way of ['drawn', 'injected'] as const)
      put(`reactive.${way}`, `reactive.${way}${supply.voltage}`);
    Object.assign(rates, kvarhRates(use));
  }
  put('losses', supply.use === 'business' ? `losses.${supply.voltage}` : 'losses.LV');
  if (supply.capacityPrice !== undefined && paysHourlyCapacity(supply))
    rates.capacity = known(supply.capacityPrice, msg('pricing.source.typed'));
  if (hourlyShape !== undefined)
    rates.shape = { ...known(hourlyShape, msg('pricing.figure.shape')), role: 'shape' };
  rates.kW = billedPower(supply, use);
  for (const band of ['F2', 'F3'] as const)
    rates[`peakShare.${band}`] =
      use.peakShare === undefined
        ? { value: peakHoursIn(month)[band], source: msg('pricing.source.evenBands'), carried: true }
        : known(use.peakShare, msg('pricing.source.curve'));
  return rates;
}

export interface BillingOptions {
  /** Absent: each month's own index. */
  readonly index?: IndexPath | undefined;
  /** Absent: the months' kWh, scaled to a year. */
  readonly yearly?: number | undefined;
}

export function billingPeriod(
  supply: ElectricitySupply,
  uses: readonly MonthUse[],
  market: Market,
  { index = actualIndex(PUN, market), yearly }: BillingOptions = {},
): BillingPeriod {
  const withReactive = paysReactive(supply) && uses.some(hasReactive);
  const months = uses.map((use, position): BillingMonth => {
    const { month, kWh, share = 1, origin, bandsEstimated, takenFrom } = use;
    const rates = ratesIn(supply, use, market, index.at(month, position), withReactive);
    return {
      month,
      share,
      used: recordOf(BANDS, (band) => kWh[band]),
      rates,
      origin,
      bandsEstimated,
      takenFrom,
    };
  });
  const standardVat = market.nearest(`vat.${supply.use}`, uses[0]?.month ?? '').value;
  return {
    supply,
    vat: {
      rate: supply.vatPercent === undefined ? standardVat : supply.vatPercent / 100,
      recovered: vatRecoveredBy(supply),
    },
    yearly: yearly ?? (12 * sumBy(months, usedIn)) / sumBy(months, ({ share }) => share),
    regulated: regulatedTerms(supply).filter(({ rate }) => months[0]?.rates[rate?.key ?? '']),
    index: 'pun.F0',
    months,
  };
}
