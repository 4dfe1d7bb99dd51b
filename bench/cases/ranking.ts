import { BUNDLED_RECORDS } from '@/bundled/market';
import { daysOf, monthRange } from '@/domain/calendar/dates';
import { hoursInDay } from '@/domain/calendar/rome-time';
import { compare, type Comparison } from '@/domain/comparison/compare';
import { mergeReadings } from '@/domain/consumption/merge';
import type { CurveDay } from '@/domain/consumption/readings';
import { Market } from '@/domain/market/market';
import type { Offer } from '@/domain/offer/schema';
import { prepareOffers } from '@/domain/pricing/plan';
import { GAS_HOME, STANDARD_HOME, type Supply } from '@/domain/supply';
import { median, medianTime, type Measurement } from '../case';
import { seededRandom, variedGasOffers, variedOffers } from '../varied-offers';

const OFFERS = 5000;
const PEER_SAMPLE = 100;
const ROUNDS = 5;
const RUNS = 15;
/** Lucerna rounds six headings to the cent, and the peer rounds nothing. */
const AGREEMENT = 0.035;

type Round = Record<'peerEach' | 'time' | 'tenfold' | 'gasRatio', number>;

function curveOf(hourlyKwh: readonly number[]): CurveDay[] {
  let hour = 0;
  return monthRange('2025-01', '2025-12')
    .flatMap(daysOf)
    .map((day) => {
      const kWh: number[] = [];
      for (const end = hour + hoursInDay(day); hour < end; hour++) {
        const quarter = (hourlyKwh[hour] ?? 0) / 4;
        kWh.push(quarter, quarter, quarter, quarter);
      }
      return { day, coarse: true, kWh };
    });
}

/** From the hourly curve, the raw offers and the raw tariffs to the sorted ranking, with nothing kept between runs. */
function rank(hourlyKwh: readonly number[], offers: readonly Offer[]): Comparison {
  const { months } = mergeReadings([{ periods: [], curve: curveOf(hourlyKwh) }]);
  const input = {
    supply: STANDARD_HOME,
    consumption: { months: [...months] },
    preferences: { directDebit: true, eBill: true, memberOf: [] },
    current: null,
    assumptions: { on: '2026-01-10', basis: 'replay' as const },
  };
  return compare(input, prepareOffers(offers), new Market(BUNDLED_RECORDS));
}

/** A forward year from a yearly figure, so that both commodities do the same work. */
function timeToRank(supply: Supply, offers: readonly Offer[]): Promise<number> {
  const input = {
    supply,
    consumption: { months: [], yearlyKwh: 1400 },
    preferences: { directDebit: true, eBill: true, memberOf: [] },
    current: null,
    assumptions: { on: '2026-11-05', basis: 'forward' as const },
  };
  return medianTime(RUNS, () => compare(input, prepareOffers(offers), new Market(BUNDLED_RECORDS)));
}

function heapHeldBy(work: () => unknown): number {
  globalThis.gc?.();
  const before = process.memoryUsage().heapUsed;
  const held = [work()];
  globalThis.gc?.();
  const after = process.memoryUsage().heapUsed;
  held.pop();
  return after - before;
}

export default async function ranking(): Promise<Measurement[]> {
  // The peer reads the hours of the year in the process's zone.
  process.env.TZ = 'Europe/Rome';
  const { peerRate, peerTotals } = await import('../peer');
  const random = seededRandom(2);
  const hourlyKwh = Array.from(
    { length: 8760 },
    (_, hour) => (0.1 + 0.4 * random()) * (1 + 0.4 * Math.cos((2 * Math.PI * hour) / 8760)),
  );
  const offers = variedOffers(OFFERS);
  const market = new Market(BUNDLED_RECORDS);
  const rates = offers.slice(0, PEER_SAMPLE).map((offer) => peerRate(offer, market));

  const ours = new Map(rank(hourlyKwh, offers).ranking.map(({ id, totals }) => [Number(id), totals.total]));
  const gap = Math.max(
    ...peerTotals(rates, hourlyKwh).map((total, at) => Math.abs(total - (ours.get(at) ?? NaN))),
  );
  if (!(gap <= AGREEMENT)) throw new Error(`Lucerna and the peer differ by ${gap} €`);

  const tenfold = variedOffers(10 * OFFERS);
  const gasOffers = variedGasOffers(OFFERS);
  const gasHome = { ...GAS_HOME, pcs: 0.0392, location: { region: '08' } };
  // The machine's speed drifts, so the two sides of each ratio are timed one straight after the other.
  const rounds: Round[] = [];
  while (rounds.length < ROUNDS)
    rounds.push({
      peerEach: (await medianTime(1, () => peerTotals(rates, hourlyKwh))) / PEER_SAMPLE,
      time: await medianTime(RUNS, () => rank(hourlyKwh, offers)),
      tenfold: await medianTime(5, () => rank(hourlyKwh, tenfold)),
      gasRatio: (await timeToRank(gasHome, gasOffers)) / (await timeToRank(STANDARD_HOME, offers)),
    });
  const over = (figureOf: (round: Round) => number): Pick<Measurement, 'value' | 'note'> => ({
    value: median(rounds.map(figureOf)),
    note: `Median of ${rounds.map((round) => Number(figureOf(round).toPrecision(3))).join(', ')}.`,
  });

  return [
    {
      work: `The peer, for each of the first ${PEER_SAMPLE} offers, whose totals agree within ${gap.toFixed(3)} €`,
      unit: 'ms',
      ...over(({ peerEach }) => peerEach),
    },
    {
      work: 'Lucerna, ranking 5,000 offers from the 8,760 hours and the unprepared offers',
      unit: 'ms',
      ...over(({ time }) => time),
    },
    {
      work: 'Lucerna’s rate over the peer’s',
      unit: '×',
      target: { atLeast: 10_000 },
      ...over(({ peerEach, time }) => (peerEach * OFFERS) / time),
    },
    {
      work: '5,000 gas offers over 5,000 of electricity: time',
      unit: '×',
      target: { atMost: 2 },
      ...over(({ gasRatio }) => gasRatio),
    },
    {
      work: 'Ten times the offers: time',
      unit: '×',
      target: { atMost: 11 },
      ...over((round) => round.tenfold / round.time),
    },
    {
      work: 'Ten times the offers: memory',
      value: heapHeldBy(() => rank(hourlyKwh, tenfold)) / heapHeldBy(() => rank(hourlyKwh, offers)),
      unit: '×',
      target: { atMost: 12 },
    },
  ];
}
