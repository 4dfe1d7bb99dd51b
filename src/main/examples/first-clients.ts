import home from '@resources/examples/home.csv?raw';
import { marketWith } from '@/bundled/market';
import { REFERENCE_OFFERS } from '@/bundled/offers';
import { hourlyLoad } from '@/domain/advice/hourly-load';
import { addMonths, monthOf, monthRange, monthsBetween, type Day, type Month } from '@/domain/calendar/dates';
import { hoursInDay } from '@/domain/calendar/rome-time';
import { compare } from '@/domain/comparison/compare';
import { outcomeOf } from '@/domain/comparison/outcome';
import type { MonthReading } from '@/domain/consumption/history';
import { clockHourOf, type CurveDay } from '@/domain/consumption/readings';
import { roundTo } from '@/domain/numbers';
import { prepareOffers } from '@/domain/pricing/plan';
import { STANDARD_HOME } from '@/domain/supply';
import { translator, type Translator } from '@/locales/translate';
import type { Store } from '../store/store';
import { addSupplyPoint, supplyCase } from '../clients/cases';

/** A day on which most of the reference offers were open. */
const COMPARED_ON = '2025-11-10';
const PREFERENCES = { directDebit: true, eBill: true, memberOf: [] };
/** From November 2024: lights in December, cooling in July, and two weeks shut in August. */
const SHOP_KWH = [387, 438, 412, 361, 380, 355, 372, 422, 477, 256, 392, 384];

function homeMonths(): MonthReading[] {
  const rows = home.trim().split(/\r?\n/).slice(1);
  return rows.map((row) => {
    const [month = '', ...bands] = row.split(',');
    const [F1 = 0, F2 = 0, F3 = 0] = bands.map(Number);
    return { month, kWh: F1 + F2 + F3, F1, F2, F3, peakKw: null };
  });
}

/** A standard shape with a made-up ripple, so that the heat map and the peaks have something to show. */
function shopMonth(month: Month, kWh: number): CurveDay[] {
  const hours = hourlyLoad(month, { F1: kWh * 0.55, F2: kWh * 0.25, F3: kWh * 0.2 }, 'office', {});
  return [...Map.groupBy(hours, ({ day }) => day)].map(([day, ofDay], dayNumber) => {
    const length = hoursInDay(day) * 4;
    const quarters = Array.from({ length }, (_, quarter) => {
      const mean = (ofDay[clockHourOf(quarter, length)]?.kWh ?? 0) / 4;
      const ripple = 0.25 * Math.sin(quarter * 1.7 + dayNumber * 2.3);
      const surge = mean > 0.15 && (quarter + dayNumber * 7) % 53 === 0 ? 2 : 0;
      return roundTo(mean * (1 + ripple + surge), 3);
    });
    return { day, kWh: quarters };
  });
}

function addHome(store: Store, soon: Month, t: Translator): number {
  // Whole years, and enough of them for it to have been in force on the day of the comparison.
  const term = 12 * Math.ceil((monthsBetween(monthOf(COMPARED_ON), soon) + 1) / 12);
  const client = store.clients.create(
    { name: t('clients.examples.home'), email: 'casa@example.com', notes: t('clients.examples.notes') },
    { example: true },
  );
  const { id } = addSupplyPoint(
    store,
    client.id,
    {
      pod: 'IT000E00000001',
      label: t('clients.examples.homeLabel'),
      supply: STANDARD_HOME,
      preferences: PREFERENCES,
    },
    {
      offer: {
        name: t('clients.examples.fixed'),
        supplier: t('clients.examples.supplier'),
        energy: { price: 0.209 },
        charges: [{ amount: 13, per: 'month' }],
        passThrough: ['dispatching', 'capacity', 'dispBT'],
        discounts: [{ label: t('clients.examples.welcome'), amount: 2, per: 'month', months: term }],
        source: { kind: 'typed' },
      },
      since: addMonths(soon, 1 - term),
      until: soon,
    },
  );
  store.consumption.addMonths(id, { kind: 'example', name: client.name, madeOn: COMPARED_ON }, homeMonths());
  return id;
}

function addShop(store: Store, soon: Month, t: Translator): number {
  const client = store.clients.create(
    {
      name: t('clients.examples.shop'),
      email: 'negozio@example.com',
      notes: t('clients.examples.notes'),
      vatRecoveredPercent: 100,
    },
    { example: true },
  );
  const supply = { ...STANDARD_HOME, use: 'business', kW: 10, resident: false } as const;
  const { id } = addSupplyPoint(
    store,
    client.id,
    { pod: 'IT000E00000002', label: t('clients.examples.shopLabel'), supply, preferences: PREFERENCES },
    {
      offer: {
        name: t('clients.examples.indexed'),
        supplier: t('clients.examples.supplier'),
        energy: { index: 'PUN', bands: 'F1-F2-F3', price: 0.058, losses: 'added' },
        charges: [{ amount: 22, per: 'month' }],
        source: { kind: 'typed' },
      },
      since: '2024-06',
      until: addMonths(soon, 1),
    },
  );
  const curve = monthRange('2024-11', '2025-10').flatMap((month, at) => shopMonth(month, SHOP_KWH[at] ?? 0));
  store.consumption.add(id, { kind: 'example', name: client.name, madeOn: COMPARED_ON }, [
    { name: client.name, periods: [], curve },
  ]);
  return id;
}

/** Against the reference offers alone: the bundled market is of a later day. */
function saveComparison(store: Store, supplyPointId: number, t: Translator): void {
  const { supplyPoint, consumption, contract } = supplyCase(store, supplyPointId, COMPARED_ON);
  const { supply, preferences } = supplyPoint;
  const assumptions = { on: COMPARED_ON, basis: 'forward' } as const;
  const input = { supply, preferences, consumption, current: contract, assumptions };
  const [offers, market] = [prepareOffers(REFERENCE_OFFERS), marketWith()];
  const comparison = compare(input, offers, market);
  store.comparisons.add({
    supplyPointId,
    name: t('clients.examples.comparison'),
    savedOn: COMPARED_ON,
    outcome: outcomeOf(comparison),
    input,
    pinned: comparison.ranking.filter(({ eligible }) => eligible).map(({ id }) => id),
    offers: offers.map(({ id, offer }) => ({ id, offer })),
    market: market.records,
  });
}

/** A made-up home and shop. Their contracts end soon after the first start, so that the work list is not empty. */
export function addExamples(store: Store, today: Day): void {
  const t = translator(store.settings.get().language);
  const soon = addMonths(monthOf(today > COMPARED_ON ? today : COMPARED_ON), 1);
  store.transaction(() => {
    for (const add of [addHome, addShop]) saveComparison(store, add(store, soon, t), t);
  });
}
