import { expect, test } from 'vitest';
import { loadSnapshotOffers, snapshotDate } from '@/bundled/snapshot';
import { compare, findBest } from '@/domain/comparison/compare';
import { prepareOffers } from '@/domain/pricing/plan';
import { GAS_HOME, STANDARD_HOME } from '@/domain/supply';
import { bareOffer, inputWith, market } from '../../support/pricing';

const on = await snapshotDate();
const priced = (more) => bareOffer({ energy: { price: 0.3 }, ...more });
const OFFERS = [
  ...(await loadSnapshotOffers()),
  priced({ allInclusive: true }),
  priced({ deposit: { amount: 300 }, paymentDays: 60 }),
  priced({ source: { kind: 'typed', date: '2025-01-01' }, energy: { price: 0.01 } }),
  ...[
    { requires: ['member'] },
    { requires: ['eBill'] },
    { months: 6 },
    { fromMonth: 13 },
    { calendarMonths: [1, 2] },
    { outsideVat: true },
    { group: 'welcome' },
    { yearlyKwh: { min: 3000 } },
  ].map((limit) => priced({ discounts: [{ amount: 90, per: 'year', ...limit }] })),
];
const gas = { ...GAS_HOME, location: { region: '08' } };
const workshop = { ...STANDARD_HOME, use: 'business', resident: false, kW: 60 };
const ACCEPTS = { directDebit: true, eBill: true, memberOf: 'all' };
const rowsOf = ({ ranking }) =>
  ranking.map(({ id, rankedCost, reasons, stale }) => [id, rankedCost, reasons, stale]);

// One list for all the cases, as the window and the work list have.
const kept = prepareOffers(OFFERS);

test.each([
  ['a small home', STANDARD_HOME, 900, {}, {}],
  ['the same at another index', STANDARD_HOME, 900, {}, { scenario: { kind: 'typed', value: 0.31 } }],
  ['the same over two years', STANDARD_HOME, 900, {}, { rankOver: 24 }],
  ['a home that accepts every condition', STANDARD_HOME, 4200, ACCEPTS, {}],
  ['a meter without bands', { ...STANDARD_HOME, meter: 'mono' }, 2700, {}, {}],
  ['a workshop that pays for money', workshop, 180_000, ACCEPTS, { costOfMoney: 6, rankOver: 24 }],
  ['a home on gas', gas, 1400, ACCEPTS, { rankOver: 24 }],
  ['a bakery on gas', { ...gas, use: 'business', pcs: 0.0395 }, 22_000, {}, {}],
])(
  '%s: a list that was ranked before ranks as a new one does',
  (_, supply, yearlyKwh, preferences, assumed) => {
    const consumption = { months: [], yearlyKwh };
    const input = inputWith({ supply, preferences, consumption, assumptions: { on, ...assumed } });
    const fresh = compare(input, prepareOffers(OFFERS), market);
    expect(findBest(input, kept, market).best.id).toBe(fresh.best.id);
    expect(rowsOf(compare(input, kept, market))).toEqual(rowsOf(fresh));
  },
);

test('a list cannot be changed once it has been ranked', () => {
  const offers = prepareOffers([priced()]);
  compare(inputWith(), offers, market);
  expect(() => offers.pop()).toThrow(TypeError);
});
