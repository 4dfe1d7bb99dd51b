import { expect, test } from 'vitest';
import { loadSnapshotOffers, snapshotDate } from '@/bundled/snapshot';
import { compare, findBest } from '@/domain/comparison/compare';
import { CostFloors } from '@/domain/comparison/cost-floors';
import { prepareOffers } from '@/domain/pricing/plan';
import { GAS_HOME, STANDARD_HOME } from '@/domain/supply';
import { bareOffer, inputWith, market } from '../../support/pricing';

const on = await snapshotDate();
const offers = prepareOffers([
  ...(await loadSnapshotOffers()),
  bareOffer({ allInclusive: true, energy: { price: 0.3 } }),
  bareOffer({ energy: { price: 0.3 }, discounts: [{ amount: 90, per: 'year', requires: ['member'] }] }),
]);
const floors = new CostFloors(offers);
const gas = { ...GAS_HOME, location: { region: '08' } };
const ACCEPTS = { directDebit: true, eBill: true, memberOf: 'all' };

test.each([
  ['a small home', STANDARD_HOME, 900, {}],
  ['a home that accepts every condition', STANDARD_HOME, 4200, ACCEPTS],
  ['a meter without bands', { ...STANDARD_HOME, meter: 'mono' }, 2700, {}],
  ['a workshop', { ...STANDARD_HOME, use: 'business', resident: false, kW: 60 }, 180_000, ACCEPTS],
  ['a home on gas', gas, 1400, ACCEPTS],
  ['a bakery on gas', { ...gas, use: 'business', pcs: 0.0395 }, 22_000, {}],
])(
  '%s: no real offer costs less than its floor, and the winner is the same',
  (_, supply, yearlyKwh, preferences) => {
    const input = inputWith({
      supply,
      preferences,
      consumption: { months: [], yearlyKwh },
      assumptions: { on },
    });
    const { pricer, ranking, best } = compare(input, offers, market);
    const least = floors.under(pricer);
    const gaps = ranking.map(({ id, rankedCost }) => rankedCost - least[Number(id)]);
    expect(Math.min(...gaps)).toBeGreaterThan(0);
    // A floor that is far below the cost would spare nothing.
    expect(gaps.filter((gap) => gap < 0.5).length).toBeGreaterThan(0.9 * ranking.length);
    expect(findBest(input, offers, market, floors).best.id).toBe(best.id);
  },
);

test('an offer after those that have floors is priced, as a client’s own quote is', () => {
  const quote = prepareOffers([bareOffer({ name: 'Quote', energy: { price: 0.001 } })]);
  const { best } = findBest(inputWith({ assumptions: { on } }), [...offers, ...quote], market, floors);
  expect(best.offer.name).toBe('Quote');
});
