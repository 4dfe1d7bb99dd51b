import { describe, expect, test } from 'vitest';
import { marketWith } from '@/bundled/market';
import { MAGGIOR_TUTELA, REFERENCE_OFFERS } from '@/bundled/offers';
import { compare, costSaving, findBest } from '@/domain/comparison/compare';
import { compareLot } from '@/domain/comparison/lot';
import { scenarioRange } from '@/domain/comparison/scenario-range';
import { indexAt } from '@/domain/market/rate';
import { meanIndex } from '@/domain/pricing/billing-period';
import { prepareOffers } from '@/domain/pricing/plan';
import { statementOf } from '@/domain/pricing/statement';
import { translate } from '@/locales/translate';
import { bareOffer, compareWith, flatMonths, inputWith, keysOf, market } from '../../support/pricing';

const fixed = (price, more) => bareOffer({ name: `Fixed ${price}`, energy: { price }, ...more });
const INDEXED = bareOffer({ name: 'Indexed', energy: { index: 'PUN', price: 0 } });
const billingOf = (assumptions) => compareWith([], { assumptions }).period.billing;

describe('the index scenario', () => {
  test.each([
    // The three quarters of 2027 on the curve, and its last again.
    [undefined, (0.200831 + 0.145792 + 2 * 0.160885) / 4],
    ['market', (0.200831 + 0.145792 + 2 * 0.160885) / 4],
    ['recent', 0.206],
    ['last-year', 0.147],
  ])('%s is %f for a signing in December 2026', (kind, expected) => {
    expect(meanIndex(billingOf({ scenario: kind && { kind } }))).toBeCloseTo(expected, 3);
  });

  test('a forward value serves for three months after its own, and then the recent mean does', () => {
    expect(compareWith([], { assumptions: { on: '2027-01-31' } }).period.index.kind).toBe('market');
    const later = compareWith([], { assumptions: { on: '2027-02-01' } });
    expect(later.period.index.kind).toBe('recent');
    expect(keysOf(later.warnings)).toEqual(
      expect.arrayContaining(['pricing.warning.noForward', 'pricing.warning.staleIndex']),
    );
  });

  test('the forward curve gives each month its quarter, and marks those past its end', () => {
    const { period, warnings } = compareWith([INDEXED], {});
    const f1 = period.billing.months.map(({ rates }) => [rates['pun.F1'].value, rates['pun.F1'].carried]);
    expect([f1[2], f1[3], f1[8], f1[9]]).toEqual([
      [0.212698, false],
      [0.138882, false],
      [0.159246, false],
      [0.159246, true],
    ]);
    expect(warnings.map((warning) => translate('en', warning))).toContainEqual(
      expect.stringContaining('Not on record for October 2027 – December 2027: the PUN index'),
    );
  });

  test('the latest reading serves, be it a curve or a mean', () => {
    const own = (from, value, readOn) => ({
      from,
      to: readOn ? '2028-03' : from,
      readOn,
      values: { 'forward.F0': value },
      source: 'Example',
      confidence: 'entered',
    });
    const meanOn = (on, ...records) =>
      meanIndex(compare(inputWith({ assumptions: { on } }), [], marketWith(records)).period.billing);
    const curves = [own('2027-01', 0.25, '2026-12-18'), own('2027-01', 0.08, '2026-12-02')];
    expect([meanOn('2026-12-25', ...curves), meanOn('2026-12-05', ...curves)]).toEqual([
      expect.closeTo(0.25, 9),
      expect.closeTo(0.08, 9),
    ]);
    expect(meanOn('2026-10-28')).toBeCloseTo(0.169897, 9);
    expect(meanOn('2026-12-10', own('2026-11', 0.3))).toBeCloseTo(0.3, 9);
    const both = [own('2026-11', 0.3), own('2027-01', 0.2, '2026-12-01')];
    expect([meanOn('2026-11-10', ...both), meanOn('2026-12-10', ...both)]).toEqual([
      expect.closeTo(0.3, 9),
      expect.closeTo(0.2, 9),
    ]);
  });

  test('an earlier signing does not see later months', () => {
    expect(meanIndex(billingOf({ on: '2025-11-10' }))).toBeCloseTo((0.108789 + 0.109076 + 0.111043) / 3, 9);
  });

  test('last year is repeated month for month', () => {
    const { months } = billingOf({ scenario: { kind: 'last-year' } });
    expect([months[0].rates['pun.F0'].value, months[11].rates['pun.F0'].value]).toEqual([0.132665, 0.11549]);
  });

  test('a curve gives each month its value', () => {
    const { months } = billingOf({ scenario: { kind: 'curve', values: [0.1, 0.2] } });
    expect(months.slice(0, 3).map((month) => month.rates['pun.F3'].value)).toEqual([0.1, 0.2, 0.2]);
  });

  test('the saving’s range covers the three, and tells when the winner differs', () => {
    const offers = [fixed(0.19), INDEXED];
    const comparison = compareWith(offers, { current: { offer: fixed(0.25) } });
    const range = scenarioRange(comparison, prepareOffers(offers), market);
    expect(range.outcomes.map((outcome) => outcome.best.offer.name)).toEqual([
      'Indexed',
      'Fixed 0.19',
      'Indexed',
    ]);
    expect(range.winnerDiffers).toBe(true);
    expect(range.saving.low).toBeCloseTo(2400 * (0.25 - 1.1 * ((0.18 + 0.20754 + 0.2308) / 3)) * 1.1, 1);
  });
});

describe('a stale price', () => {
  // For a flat load the curve averages 0.167 €/kWh in 2027, or 0.184 with losses.
  const recorded = (price, date, more) => fixed(price, { source: { kind: 'portal', date }, ...more });
  const isStale = (offer, assumptions) => compareWith([offer], { assumptions }).ranking[0].stale;

  test('is a fixed one over 30 days old and below the forward market, whatever the scenario', () => {
    expect(
      [
        recorded(0.18, '2026-11-09'),
        recorded(0.18, '2026-11-10'),
        recorded(0.19, '2026-07-22'),
        fixed(0.1),
      ].map((offer) => isStale(offer)),
    ).toEqual([true, false, false, false]);
    expect(isStale(recorded(0.17, '2026-07-22', { energy: { price: 0.17, losses: 'added' } }))).toBe(false);
    expect(isStale(recorded(0, '2026-07-22', { energy: { index: 'PUN', price: -0.01 } }))).toBe(false);
    expect(isStale(recorded(0.14, '2026-07-22'), { scenario: { kind: 'typed', value: 0.05 } })).toBe(true);
    expect(isStale(recorded(0.14, '2026-07-22'), { on: '2027-02-01' })).toBe(false);
  });

  test('keeps its rank, and is not the headline until it is confirmed', () => {
    const old = recorded(0.14, '2026-07-22');
    const { ranking, best, warnings } = compareWith([INDEXED, old]);
    expect([ranking[0].offer.name, best.offer.name]).toEqual(['Fixed 0.14', 'Indexed']);
    expect(keysOf(warnings)).toContain('pricing.warning.stale');
    expect(findBest(inputWith(), prepareOffers([old, INDEXED]), market).best.offer.name).toBe('Indexed');
    expect(compareLot([inputWith()], prepareOffers([old, INDEXED]), market).single.supplier).toBe('Indexed');
    expect(compareWith([INDEXED, { ...old, priceConfirmedOn: '2026-12-01' }]).best.offer.name).toBe(
      'Fixed 0.14',
    );
  });
});

describe('values that are not on record', () => {
  test('take the nearest, capacity that of the same month, and are marked', () => {
    const july = billingOf({}).months[6];
    expect(july.rates.dispatching).toMatchObject({ value: 0.009888, carried: true });
    expect(july.rates.capacity).toMatchObject({ value: 0.024466, carried: true });
    expect(translate('en', july.rates.capacity.source)).toContain('July 2026');
  });

  test('are announced only where they count', () => {
    const replay = { assumptions: { basis: 'replay' } };
    expect(compareWith([INDEXED], replay).warnings).toEqual([]);
    const [warning] = compareWith([bareOffer({ passThrough: ['rst'] })], replay).warnings;
    expect(translate('en', warning)).toContain('January 2025 – September 2025: regulated sale charges');
  });

  test('a month with only the all-hours index uses it for each band', () => {
    const withNovember = marketWith([
      { from: '2026-11', to: '2026-11', values: { 'pun.F0': 0.19 }, source: 'test', confidence: 'entered' },
    ]);
    expect(indexAt(withNovember, 'pun', '2026-11').F1).toMatchObject({ value: 0.19, carried: true });
  });

  test('maggior tutela follows the scenario, with losses, past its last quarter', () => {
    const comparison = compareWith([MAGGIOR_TUTELA], {
      assumptions: { start: '2026-12', scenario: { kind: 'typed', value: 0.1 } },
    });
    const { months } = statementOf(comparison.pricer, comparison.ranking[0].plan);
    expect([months[0].lines[0], months[1].lines[0]]).toMatchObject([
      { price: 0.26633, carried: false },
      { price: expect.closeTo(0.11), carried: true },
    ]);
    expect(keysOf(comparison.warnings)).toContain('pricing.warning.peFollows');
  });
});

describe('the present contract', () => {
  const welcome = fixed(0.1, { termMonths: 12, discounts: [{ amount: 5, per: 'month', months: 12 }] });
  const priced = (contract) => compareWith([], { current: { offer: welcome, ...contract } });

  test('is priced from the month in which it began', () => {
    expect(priced({ since: '2026-04' }).current.totals.discounts).toBe(-15);
    expect(priced({ since: '2024-04' }).current.totals.discounts).toBe(0);
  });

  test('of unknown start is priced as new, and the result says so', () => {
    expect(priced({}).current.totals.discounts).toBe(-60);
    expect(keysOf(priced({}).warnings)).toContain('pricing.warning.startUnknown');
  });

  test('goes on to its renewal terms, or says that it assumed none', () => {
    expect(keysOf(priced({ since: '2026-04' }).warnings)).toContain('pricing.warning.noRenewal');
    const renewed = priced({
      since: '2026-04',
      renewal: fixed(0.2, { discounts: [{ amount: 1, per: 'month', months: 2 }] }),
    });
    expect(renewed.current.totals).toMatchObject({ sale: 3 * 20 + 9 * 40, discounts: -15 - 2 });
    expect(keysOf(renewed.warnings)).not.toContain('pricing.warning.noRenewal');
  });
});

describe('the ranking', () => {
  test('goes by what the client bears, which a discount outside the VAT base can turn round', () => {
    // 110 € off with no VAT on it, against 100 € off that also takes 22 € of VAT with it.
    const offers = [
      fixed(0.1, { name: 'Outside', discounts: [{ amount: 110, per: 'year', outsideVat: true }] }),
      fixed(0.1, { name: 'Inside', discounts: [{ amount: 100, per: 'year' }] }),
    ];
    const outcome = (vatRecoveredPercent) => {
      const supply = { use: 'business', vatRecoveredPercent };
      const comparison = compareWith(offers, { supply, current: { offer: fixed(0.1) } });
      return [comparison.costBasis, comparison.best.offer.name, costSaving(comparison, comparison.best)];
    };
    expect(outcome(undefined)).toEqual(['exVat', 'Outside', 110]);
    expect(outcome(0)).toEqual(['total', 'Inside', 122]);
    expect(outcome(25)).toEqual(['cost', 'Inside', expect.closeTo(100 + 0.75 * 22, 1)]);
  });

  test('puts eligible offers first, and measures savings against the present contract', () => {
    const { ranking, current, verdict } = compareWith(
      [fixed(0.2), fixed(0.05, { use: 'business' }), fixed(0.1)],
      {
        current: { offer: fixed(0.15) },
      },
    );
    expect(ranking.map((entry) => [entry.offer.name, costSaving({ current }, entry)])).toEqual([
      ['Fixed 0.1', 132],
      ['Fixed 0.2', -132],
      ['Fixed 0.05', 264],
    ]);
    expect(verdict).toBe('switch');
  });

  test('says to stay where nothing is cheaper, and names no winner where nothing is open', () => {
    expect(compareWith([fixed(0.2)], { current: { offer: fixed(0.2) } }).verdict).toBe('stay');
    expect(compareWith(REFERENCE_OFFERS)).toMatchObject({
      verdict: 'none',
      best: null,
      ranking: { length: 5 },
    });
  });

  test('over 24 months counts the year without the welcome discount', () => {
    const offers = [fixed(0.11, { discounts: [{ amount: 30, per: 'once' }] }), fixed(0.1)];
    expect(compareWith(offers).best.offer.name).toBe('Fixed 0.11');
    expect(compareWith(offers, { assumptions: { rankOver: 24 } }).best.offer.name).toBe('Fixed 0.1');
  });

  test('has the same winner when only the winner is sought', () => {
    const input = { assumptions: { on: '2025-11-10' }, preferences: { eBill: true } };
    const { id, totals } = compareWith(REFERENCE_OFFERS, input).best;
    const { best } = findBest(inputWith(input), prepareOffers(REFERENCE_OFFERS), market);
    expect([best.id, best.totals]).toEqual([id, totals]);
  });

  test('keeps its order below zero, above any usual bill, and among equals', () => {
    const bonus = (amount) => fixed(0.1, { name: `Bonus ${amount}`, discounts: [{ amount, per: 'once' }] });
    const fee = (amount) => fixed(0.1, { name: `Fee ${amount}`, charges: [{ amount, per: 'year' }] });
    const inOrder = [
      bonus(9000),
      bonus(8000),
      fixed(0.1, { name: 'A' }),
      fixed(0.1, { name: 'B' }),
      fee(2e7),
      fee(1e9),
    ];
    inOrder.push(fixed(0.01, { name: 'Closed', closedToNewClients: true }));
    expect(compareWith(inOrder.toReversed()).ranking.map(({ offer }) => offer)).toEqual(inOrder);
  });

  test('of a replay covers the months that were read, and says when they are not a year', () => {
    const { period, warnings } = compareWith([], {
      assumptions: { basis: 'replay' },
      consumption: { months: flatMonths('2025-03', 4) },
    });
    expect([period.from, period.to, keysOf(warnings)]).toEqual([
      '2025-03',
      '2025-06',
      ['pricing.warning.shortReplay'],
    ]);
  });

  test('of a client with no consumption holds no NaN', () => {
    const offers = [
      ...REFERENCE_OFFERS,
      bareOffer({ charges: [{ amount: 0.01, per: 'kWh', bracket: { to: 100 } }] }),
    ];
    const { pricer, ranking } = compareWith(offers, { consumption: { months: [], yearlyKwh: 0 } });
    const figures = ranking.flatMap(({ plan }) =>
      statementOf(pricer, plan).rows.flatMap((row) => [row.quantity, row.price, row.amount]),
    );
    expect(figures.every(Number.isFinite)).toBe(true);
  });
});

// The client: a resident home, 3 kW, 2,400 kWh a year, in Milan, signing on 10 December 2026.
test.each([
  [{ signFrom: '2026-12-10', signUntil: '2026-12-10' }, []],
  [{ signUntil: '2026-12-09' }, ['expired']],
  [{ signFrom: '2026-12-11' }, ['notYet']],
  [{ use: 'business', voltage: 'MV' }, ['use', 'voltage']],
  [{ residence: 'non-resident' }, ['nonResidents']],
  [{ limits: { kWh: { max: 2400 }, kW: { min: 3 } } }, []],
  [{ limits: { kWh: { below: 2400 }, kW: { min: 4.5 } } }, ['below', 'min']],
  [{ requires: ['eBill', 'member'] }, ['eBill', 'member']],
  [{ paymentMethods: ['directDebit', 'pagoPA'] }, []],
  [{ paymentMethods: ['directDebit'] }, ['directDebit']],
  [{ zones: { regions: ['01'], provinces: ['015'] } }, []],
  [{ zones: { regions: ['01'] } }, ['zone']],
  [{ zones: { municipalities: ['015146'] } }, ['zoneUnknown']],
  [{ bundleOnly: true, vulnerableOnly: true, unconfirmed: true }, ['vulnerable', 'bundle', 'unconfirmed']],
])('an offer with %j is ruled out by %j', (fields, reasons) => {
  const { ranking } = compareWith([bareOffer(fields)], {
    supply: { location: { region: '03', province: '015' } },
  });
  expect(keysOf(ranking[0].reasons)).toEqual(reasons.map((reason) => `offer.reason.${reason}`));
});
