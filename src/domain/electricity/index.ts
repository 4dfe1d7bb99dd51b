import type { Commodity, Schedule } from '../commodity';
import { reactiveOf } from '../consumption/history';
import type { Market } from '../market/market';
import { PUN } from '../market/rate';
import type { IndexPath } from '../market/scenario';
import type { ElectricitySupply } from '../supply';
import { BANDS, PRICE_BANDS } from '../calendar/bands';
import { ALL_KWH, kWhIn, YEARLY_KWH } from './figures';
import { billingPeriod, kWhByBand, type MonthUse } from './months';
import { TERMS_BY_METER } from './offer-terms';
import { electricityWarnings } from './warnings';
import { bandedYear } from './year';

function useOf({ month, source }: Schedule['months'][number], market: Market, index: IndexPath): MonthUse {
  const use = {
    month,
    kWh: kWhByBand(source),
    origin: source.origin,
    bandsEstimated: source.bandsEstimated,
    takenFrom: source.month,
    peakKw: source.reading?.peakKw ?? undefined,
    peakShare: source.reading?.peakShare,
    ...reactiveOf(source.reading, 1 / (source.reading?.coverage ?? 1)),
  };
  const weighted = source.reading?.hourlyIndex;
  const allHours = market.onRecord('pun.F0', source.month)?.value;
  // A typed index is the same in every hour, so the curve has nothing to weigh.
  const flat = index.kind === 'typed' || index.kind === 'curve';
  return weighted === undefined || !allHours || flat ? use : { ...use, hourlyShape: weighted / allHours };
}

export const ELECTRICITY: Commodity<ElectricitySupply> = {
  index: PUN,
  indexColumns: PRICE_BANDS.map((band) => ({ key: `pun.${band}`, name: `PUN_${band}` })),
  quantities: { parts: BANDS.map((band) => kWhIn({ band })), total: ALL_KWH, yearly: YEARLY_KWH },
  bareIndex: { name: 'PUN', energy: { index: 'PUN', bands: 'F1-F2-F3', price: 0 } },
  termsFor: ({ meter }) => TERMS_BY_METER[meter],
  yearOf: bandedYear,
  billingOf({ supply }, { months, year, index }, market) {
    const uses = months.map((month) => useOf(month, market, index));
    return billingPeriod(supply, uses, market, { index, yearly: year.total });
  },
  warnings: electricityWarnings,
};
