import { describe, expect, test } from 'vitest';
import { checkBill } from '@/domain/advice/bill-check/check';
import { supplyOfBill } from '@/domain/bill/records';
import { monthsOfPeriods, periodsOfBill } from '@/domain/bill/usage';
import { monthRange } from '@/domain/calendar/dates';
import { compare } from '@/domain/comparison/compare';
import { prepareOffers } from '@/domain/pricing/plan';
import { statementOf } from '@/domain/pricing/statement';
import { NO_PREFERENCES } from '@/domain/supply';
import { translate } from '@/locales/translate';
import { inputOf, MARKET, proposalOf, SHOP } from '../../support/proposal';
import { LIGHTING_TARIFF, WORKS } from '../../support/works';

const OFFERS = [
  { name: 'Example fixed', energy: { price: 0.12 } },
  { name: 'Example inclusive', energy: { price: 0.3 }, allInclusive: true },
];
const year = (more = () => ({})) =>
  monthRange('2025-01', '2025-12').map((month, at) => ({
    month,
    kWh: 10_000,
    F1: 5000,
    F2: 3000,
    F3: 2000,
    peakKw: 100,
    ...more(at),
  }));
const inputFor = (supply, months) =>
  inputOf({ supply, current: null, consumption: { months }, assumptions: { basis: 'replay' } });
const replay = (supply, months = year()) => compare(inputFor(supply, months), prepareOffers(OFFERS), MARKET);
const said = (messages) => messages.map((message) => translate('en', message)).join('\n');

describe('reactive energy', () => {
  const added = (supply, more) => {
    const [before, after] = [replay(supply), replay(supply, year(more))];
    return after.ranking.map(({ totals }, at) => totals.network - before.ranking[at].totals.network);
  };
  const everywhere = (amount) => OFFERS.map(() => expect.closeTo(amount, 1));
  const kvarh = () => ({ reactiveDrawn: 5640, reactiveInjected: 500 });

  test('is charged above 33% of F1 and F2, and on all that is injected, under every offer', () => {
    // 5,640 − 0.33 × 8,000 = 3,000, and 500 injected: 12 × 3,500 at 2025's rates.
    expect(added(WORKS, kvarh)).toEqual(everywhere(42_000 * 0.00361));
    expect(added({ ...SHOP, kW: 20 }, kvarh)).toEqual(everywhere(42_000 * 0.01046));
    expect(added({ ...SHOP, kW: 15 }, kvarh)).toEqual(everywhere(0));
  });

  test('a month under the share does not offset another, and one that is not known is said', () => {
    const two = (at) => (at < 2 ? { reactiveDrawn: [0, 12_640][at] } : {});
    expect(added(WORKS, two)).toEqual(everywhere(10_000 * 0.00361));
    expect(said(replay(WORKS, year(two)).warnings)).toMatch(
      /costs €36.10 before VAT.*correction[^]*drawn is not known for March 2025 – December 2025[^]*injected is not known for January 2025 – December/,
    );
    expect(said(replay(WORKS).warnings)).toMatch(/The reactive energy is not known/);
    expect(said(replay(SHOP).warnings)).not.toMatch(/reactive/);
  });

  test('a month that was read in half has its kvarh doubled with its kWh', () => {
    const half = (at) => (at === 0 ? { coverage: 0.5, reactiveDrawn: 5640 } : {});
    const { pricer, ranking } = replay(WORKS, year(half));
    const row = statementOf(pricer, ranking[0].plan).rows.find(({ term }) => term.id === 'reactive.drawn');
    expect(row.quantity).toBeCloseTo(2 * 3000);
  });

  test('the proposal advises correction', () => {
    const [{ advice }] = proposalOf({ input: inputFor(WORKS, year(kvarh)), offers: OFFERS }).points;
    expect(said(advice.map(({ text }) => text))).toMatch(/€151.62 before VAT.*a switch does not/);
  });

  test('a bill’s kvarh are shared among its months as its kWh are', () => {
    const history = [
      { from: '2024-12-01', to: '2024-12-31', kWh: 500 },
      { from: '2025-01-01', to: '2025-01-31', kWh: 1000 },
    ];
    const bill = {
      from: '2025-01-01',
      to: '2025-02-28',
      kWh: 4000,
      reactiveDrawn: 2000,
      history,
      amounts: {},
    };
    expect(monthsOfPeriods(periodsOfBill(bill)).map(({ reactiveDrawn }) => reactiveDrawn)).toEqual([
      undefined,
      500,
      1500,
    ]);
  });
});

describe('a tariff that is not on record', () => {
  const lighting = { ...SHOP, publicLighting: true };
  const entered = { ...lighting, ownTariff: LIGHTING_TARIFF };

  test('public lighting is never priced as a business', () => {
    const { ranking, warnings } = replay(lighting);
    expect(ranking[0].totals).toMatchObject({ network: 0, system: 0, excise: 120_000 * 0.0125 });
    expect(said(warnings)).toMatch(/leave out network and system charges/);
  });

  test('an entered one is priced, marked, and stands in outside its quarter', () => {
    const { ranking, warnings, pricer } = replay(entered);
    expect(ranking[0].totals).toMatchObject({ network: 120_000 * 0.02, system: 120_000 * 0.04 });
    expect(said(warnings)).toMatch(/entered as “Example lighting”, from Example bill 7 \(October 2025\)/);
    const [{ lines }, other] = statementOf(pricer, ranking[0].plan).rows.filter(
      ({ heading }) => heading === 'network',
    );
    expect(other).toBeUndefined();
    expect(said([lines[0].source])).toMatch(/^Entered by the consultant/);
    expect(lines.map(({ carried }) => carried).indexOf(false)).toBe(9);
  });

  test('all six parts count', () => {
    const values = {
      ...LIGHTING_TARIFF.values,
      networkFixed: 600,
      networkPower: 30,
      systemFixed: 240,
      systemPower: 12,
    };
    const { totals } = replay({ ...WORKS, ownTariff: { ...LIGHTING_TARIFF, values } }).ranking[0];
    // On the peak of 100 kW.
    expect(totals).toMatchObject({ network: 600 + 3000 + 2400, system: 240 + 1200 + 4800 });
  });

  test('the bill check uses it, and refuses lighting without it', () => {
    const bill = {
      from: '2025-11-01',
      to: '2025-11-30',
      kWh: 1000,
      history: [],
      amounts: { network: 20, system: 55 },
    };
    const check = (supply, more = {}) =>
      checkBill({ bill: { ...bill, ...more }, supply, preferences: NO_PREFERENCES, contract: null }, MARKET);
    const { lines, notes, excess } = check(entered);
    expect(lines.map(({ expected }) => expected)).toEqual([20, 40]);
    expect([excess > 15, said(notes)]).toEqual([true, expect.stringMatching(/entered as/)]);
    expect(() => check(lighting)).toThrow();
    expect(() => check(SHOP, { publicLighting: true })).toThrow();
    expect(supplyOfBill({ ...bill, use: 'business', kW: 10, publicLighting: true })).toMatchObject({
      publicLighting: true,
    });
  });
});
