import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { addMonths } from '@/domain/calendar/dates';
import { compare, findBest } from '@/domain/comparison/compare';
import { prepareOffers } from '@/domain/pricing/plan';
import { statementOf } from '@/domain/pricing/statement';
import { compareWith, inputWith, market, reading } from '../../support/pricing';

const check = (...property) =>
  fc.assert(fc.property(...property), {
    seed: Number(process.env.LUCERNA_SEED ?? 7),
    numRuns: Number(process.env.LUCERNA_FUZZ ?? 200),
  });
const decimal = (max, places) => fc.nat(max * 10 ** places).map((whole) => whole / 10 ** places);
const some = (fields, requiredKeys) => fc.record(fields, { requiredKeys });
const cents = (euro) => Math.round(euro * 100);

const price = decimal(0.3, 5);
const energy = fc
  .tuple(
    some({ index: fc.constant('PUN'), losses: fc.constantFrom('added', 'included'), indexCap: price }, []),
    fc.oneof(
      fc.record({ price }),
      fc.record({ bands: fc.constant('F1-F23'), price: fc.record({ F1: price, F23: price }) }),
      fc.record({
        bands: fc.constantFrom('F1-F2-F3', 'hourly'),
        price: fc.record({ F1: price, F2: price, F3: price }),
      }),
    ),
  )
  .map(([a, b]) => ({ ...a, ...b }));

const limits = {
  months: fc.integer({ min: 1, max: 24 }),
  calendarMonths: fc.subarray([1, 6, 7, 12], { minLength: 1 }),
  requires: fc.subarray(['directDebit', 'eBill', 'member']),
  outsideVat: fc.boolean(),
};
const item = (more) =>
  fc.oneof(
    some(
      {
        amount: decimal(200, 2),
        per: fc.constantFrom('year', 'month', 'invoice', 'once', 'kW-year'),
        ...limits,
        ...more,
      },
      ['amount', 'per'],
    ),
    some(
      {
        amount: decimal(0.05, 5),
        per: fc.constant('kWh'),
        losses: fc.constant('added'),
        bracket: fc.record({ to: fc.integer({ min: 1, max: 5000 }) }),
        ...limits,
        ...more,
      },
      ['amount', 'per'],
    ),
  );
const group = fc.constantFrom('a', 'b');
const discount = fc
  .oneof(
    item({ group }),
    some(
      {
        amount: decimal(100, 1),
        per: fc.constant('percent'),
        of: fc.constantFrom('energy', 'index', 'price', 'fees'),
        group,
        ...limits,
      },
      ['amount', 'per'],
    ),
  )
  .map((each) => (each.group ? { ...each, outsideVat: false } : each));
const offer = fc.record({
  name: fc.uuid(),
  energy,
  billingMonths: fc.integer({ min: 1, max: 4 }),
  charges: fc.array(item({}), { maxLength: 3 }),
  discounts: fc.array(discount, { maxLength: 4 }),
  passThrough: fc.subarray(['dispatching', 'capacity', 'dispBT', 'rst']),
});
const client = fc.record({
  supply: fc.record({
    use: fc.constantFrom('domestic', 'business'),
    kW: fc.constantFrom(1.5, 3, 6, 30),
    resident: fc.boolean(),
    meter: fc.constantFrom('bands', 'mono'),
  }),
  preferences: fc.record({
    directDebit: fc.boolean(),
    eBill: fc.boolean(),
    memberOf: fc.constantFrom('all', []),
  }),
  assumptions: fc.record({ basis: fc.constantFrom('replay', 'forward') }),
  consumption: fc
    .array(fc.tuple(decimal(400, 1), decimal(400, 1), decimal(400, 1)), { minLength: 1, maxLength: 14 })
    .map((months) => ({ months: months.map((kWh, at) => reading(addMonths('2025-06', at), ...kWh)) })),
});

const totalsOf = (one, input) => compareWith([one], input).ranking[0].totals;

test('the parts sum to the total, by heading and by month, and the workings agree with the ranking', () =>
  check(offer, client, (one, input) => {
    const { pricer, ranking } = compareWith([one], input);
    const { totals, plan } = ranking[0];
    const statement = statementOf(pricer, plan);
    const headings = ['sale', 'discounts', 'network', 'system', 'excise', 'vat'];
    expect(statement.totals).toEqual(totals);
    for (const each of [totals, ...statement.months.map((month) => month.totals)]) {
      expect(headings.reduce((sum, heading) => sum + cents(each[heading]), 0)).toBe(cents(each.total) + 0);
    }
    for (const heading of headings) {
      expect(statement.months.reduce((sum, month) => sum + cents(month.totals[heading]), 0)).toBe(
        cents(totals[heading]) + 0,
      );
      const lines = statement.months
        .flatMap((month) => month.lines)
        .filter((line) => line.heading === heading);
      const exact = lines.reduce((sum, line) => sum + line.quantity * line.price, 0);
      expect(Math.abs(exact - totals[heading])).toBeLessThan(heading === 'vat' ? 0.012 : 0.00501);
    }
  }));

test('an offer costs the same written with losses added or included', () =>
  check(offer, client, (one, input) => {
    const { price: net } = one.energy;
    const gross =
      typeof net === 'number'
        ? net * 1.1
        : Object.fromEntries(Object.entries(net).map(([band, value]) => [band, value * 1.1]));
    const added = { ...one, energy: { ...one.energy, losses: 'added' } };
    const included = { ...one, energy: { ...one.energy, losses: 'included', price: gross } };
    expect(totalsOf(included, input)).toEqual(totalsOf(added, input));
  }));

test('a discount never raises a total', () =>
  check(offer, discount, client, (one, extra, input) => {
    const before = totalsOf(one, input);
    const after = totalsOf({ ...one, discounts: [...one.discounts, extra] }, input);
    expect(after.exVat).toBeLessThanOrEqual(before.exVat);
    expect(after.total).toBeLessThanOrEqual(before.total);
  }));

test('the order of offers changes nothing, ties included', () =>
  check(fc.array(offer, { minLength: 2, maxLength: 6 }), client, (offers, input) => {
    const withTie = [...offers, { ...offers[0], name: 'Twin' }];
    const ranked = (list) =>
      compareWith(list, input).ranking.map((entry) => [entry.offer.name, entry.totals]);
    expect(ranked(withTie.toReversed())).toEqual(ranked(withTie));
  }));

test('a list that is ranked again, from its table of prices, has the totals of each offer’s own terms', () =>
  check(
    fc.array(offer, { minLength: 1, maxLength: 6 }),
    client,
    fc.constantFrom(12, 24),
    (offers, own, rankOver) => {
      const input = inputWith({ ...own, assumptions: { ...own.assumptions, rankOver } });
      const list = prepareOffers(offers);
      const { best } = compare(input, list, market);
      for (const { rankedCost, totals, secondYear } of compare(input, list, market).ranking)
        expect(cents(rankedCost)).toBe(cents(totals.cost + (secondYear?.cost ?? 0)));
      expect(findBest(input, list, market).best.id).toBe(best.id);
    },
  ));
