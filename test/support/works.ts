import { readFileSync } from 'node:fs';
import { intervals } from './meter';
import { sharedPath } from './shared';

export const WORKS = { use: 'business', kW: 200, resident: false, meter: 'bands', voltage: 'MV' };
export const HOURLY_PRICES = sharedPath('regulated/pun_hourly_2026H1.csv');

const bare = (name, energy) => ({ name, energy, passThrough: [], priceConfirmedOn: '2026-12-25' });
export const HOURLY = bare('Example hourly', { index: 'PUN', bands: 'hourly', price: 0.01, losses: 'added' });
export const PEAK = bare('Example peak', { price: 0.1, peakPrice: 0.15 });

export const LIGHTING_TARIFF = {
  name: 'Example lighting',
  source: 'Example bill 7',
  month: '2025-10',
  values: {
    networkFixed: 0,
    networkPower: 0,
    networkEnergy: 0.02,
    systemFixed: 0,
    systemPower: 0,
    systemEnergy: 0.04,
  },
};

/** Half a year of a works that runs into the evening, with what it comes to by plain sums over its quarter-hours. */
export function worksCurve() {
  const prices = readFileSync(HOURLY_PRICES, 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => Number(line.split(',')[2]) / 1000);
  const quarters = intervals('2026-01-01T00:00+01:00', '2026-07-01T00:00+02:00').map(
    ({ utc, day, time, Wh }, at) => {
      const [hour, isWeekday] = [Number(time.slice(0, 2)), new Date(day).getUTCDay() % 6 !== 0];
      const kWh = (isWeekday && hour >= 14 && hour < 22 ? 30 : 8) + Wh / 100;
      return { utc, kWh, price: prices[Math.floor(at / 4)], isPeak: isWeekday && hour >= 8 && hour < 20 };
    },
  );
  const total = (of) => quarters.reduce((all, quarter) => all + of(quarter), 0);
  return {
    csv: ['start,kWh', ...quarters.map(({ utc, kWh }) => `${utc},${kWh.toFixed(2)}`)].join('\n'),
    kWh: total(({ kWh }) => kWh),
    hourly: total(({ kWh, price }) => kWh * 1.038 * (price + 0.01)),
    peak: total(({ kWh, isPeak }) => kWh * (isPeak ? 0.15 : 0.1)),
  };
}
