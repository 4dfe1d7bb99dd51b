import peer from '@bellawatt/electric-rate-engine';
import type { RateElementInterface } from '@bellawatt/electric-rate-engine';
import { BANDS, type Band, type PriceBand } from '@/domain/calendar/bands';
import { monthRange } from '@/domain/calendar/dates';
import type { Market } from '@/domain/market/market';
import type { SeriesId } from '@/domain/market/series';
import { sumBy } from '@/domain/numbers';
import type { Charge, Discount, Offer } from '@/domain/offer/schema';

// The peer's own wording of a resident 3 kW home's bill in 2025. It shares the tariffs with Lucerna, and no arithmetic.
export const PEER_YEAR = 2025;

const MONTHS = monthRange('2025-01', '2025-12');
const HOLIDAYS = [
  '01-01',
  '01-06',
  '04-21',
  '04-25',
  '05-01',
  '06-02',
  '08-15',
  '11-01',
  '12-08',
  '12-25',
  '12-26',
].map((day) => `2025-${day}`);
const hours = (from: number, to: number): number[] =>
  Array.from({ length: to - from }, (_, hour) => from + hour);
const WEEKDAYS = [1, 2, 3, 4, 5];

const BAND_FILTERS: Record<Band, object[]> = {
  F1: [{ daysOfWeek: WEEKDAYS, hourStarts: hours(8, 19), exceptForDays: HOLIDAYS }],
  F2: [
    { daysOfWeek: WEEKDAYS, hourStarts: [7, ...hours(19, 23)], exceptForDays: HOLIDAYS },
    { daysOfWeek: [6], hourStarts: hours(7, 23), exceptForDays: HOLIDAYS },
  ],
  F3: [
    { daysOfWeek: [...WEEKDAYS, 6], hourStarts: [...hours(0, 7), 23], exceptForDays: HOLIDAYS },
    { daysOfWeek: [0], exceptForDays: HOLIDAYS },
    { onlyOnDays: HOLIDAYS },
  ],
};

function priceBandOf(offer: Offer, band: Band): PriceBand {
  const { bands = 'mono' } = offer.energy;
  return bands === 'mono' ? 'F0' : bands === 'F1-F23' && band !== 'F1' ? 'F23' : band;
}

const element = (rateElementType: string, rateComponents: object[]): RateElementInterface =>
  ({
    name: rateElementType,
    rateElementType,
    rateComponents: rateComponents.map((component) => ({ name: '', ...component })),
  }) as RateElementInterface;

/** As few elements as will do, since each costs the peer a walk over the year. */
export function peerRate(offer: Offer, market: Market): RateElementInterface[] {
  const { energy, charges = [], discounts = [], passThrough = [] } = offer;
  const byMonth = (price: (value: (id: SeriesId) => number, position: number) => number): number[] =>
    MONTHS.map((month, position) => price((id) => market.nearest(id, month).value, position));
  const monthly = (item: Charge | Discount): number =>
    ({ year: item.amount / 12, month: item.amount, invoice: item.amount / 2 })[item.per as string] ?? 0;

  const perKwh = (band: PriceBand): number[] =>
    byMonth(
      (value) =>
        (energy.index ? 1.1 * value(`pun.${band}`) : 0) +
        (typeof energy.price === 'number' ? energy.price : (energy.price[band] ?? 0)) *
          (energy.losses === 'added' ? 1.1 : 1) +
        sumBy(charges, (charge) => (charge.per === 'kWh' ? charge.amount : 0)) +
        1.1 * (value('dispatching') + value('capacity')) +
        value('TD.networkEnergy') +
        value('TD.systemEnergy'),
    );
  const perMonth = byMonth(
    (value, position) =>
      sumBy(charges, monthly) -
      sumBy(discounts, (discount) => (position < (discount.months ?? 12) ? monthly(discount) : 0)) +
      (value('TD.networkFixed') +
        3 * value('TD.networkPower') +
        (passThrough.includes('dispBT') ? value('dispBT') : 0)) /
        12,
  );
  const exciseTier = (min: number, max: number | 'Infinity', times: number): object => ({
    min: MONTHS.map(() => min),
    max: MONTHS.map(() => max),
    charge: byMonth((value) => times * value('excise.domestic')),
  });

  return [
    energy.bands
      ? element(
          'EnergyTimeOfUse',
          BANDS.flatMap((band) =>
            BAND_FILTERS[band].map((filter) => ({ ...filter, charge: perKwh(priceBandOf(offer, band)) })),
          ),
        )
      : element('MonthlyEnergy', [{ charge: perKwh('F0') }]),
    element('FixedPerMonth', [{ charge: perMonth }]),
    element('BlockedTiersInMonths', [
      exciseTier(150, 220, 1),
      exciseTier(220, 370, 2),
      exciseTier(370, 'Infinity', 1),
    ]),
  ];
}

/** Totals with VAT. The peer's validation is off and its VAT is one multiplication: both are in its favour. */
export function peerTotals(rates: readonly RateElementInterface[][], hourlyKwh: number[]): number[] {
  peer.RateCalculator.shouldValidate = false;
  const loadProfile = new peer.LoadProfile(hourlyKwh, { year: PEER_YEAR });
  return rates.map(
    (rateElements) => 1.1 * new peer.RateCalculator({ name: '', rateElements, loadProfile }).annualCost(),
  );
}
