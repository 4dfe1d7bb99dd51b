import { describe, expect, test } from 'vitest';
import { offerFaults } from '@/domain/offer/validate';
import { GAS_HOME } from '@/domain/supply';
import { bareOffer, compareWith, flatMonths, keysOf } from '../../support/pricing';

// 10,000 kWh a month at medium voltage, whose losses are 3.8%, from February 2027 at an index of 0.10.
const works = (more = {}, assumptions = {}) => ({
  supply: { use: 'business', kW: 100, voltage: 'MV' },
  consumption: { months: flatMonths('2025-01', 12, [5000, 3000, 2000]) },
  assumptions: { start: '2027-02', scenario: { kind: 'typed', value: 0.1 }, ...assumptions },
  ...more,
});
const priced = (fields, input = works()) => compareWith([bareOffer(fields)], input).ranking[0];
const saleOf = (fields, input) => priced(fields, input).totals.sale;

describe('tranches', () => {
  const energy = (...tranches) => ({ energy: { index: 'PUN', price: 0.005, tranches } });

  test('take the index’s place on their share, with its losses, and the spread stays', () => {
    // 120,000 × (1.038 × (0.4 × 0.128 + 0.6 × 0.10) + 0.005)
    expect(saleOf(energy({ share: 0.4, price: 0.128 }))).toBe(14_451.07);
  });

  test('hold for their own months, and add up where they overlap', () => {
    const tranches = [
      { share: 0.5, price: 0.12, until: '2027-04' },
      { share: 0.5, price: 0.14, since: '2027-04', until: '2027-05' },
    ];
    // February and March at 0.11, April at 0.13, May at 0.12, eight months at 0.10: 1.27 × 10,380 + 600.
    expect(saleOf(energy(...tranches))).toBe(13_782.6);
  });

  test('serve for gas, across both rates of VAT', () => {
    const input = works(
      { supply: { ...GAS_HOME, location: { region: '03' } }, consumption: { months: [], yearlyKwh: 1000 } },
      { scenario: { kind: 'typed', value: 0.4 } },
    );
    const [partly, alike] = [
      { index: 'PSV', price: 0.05, tranches: [{ share: 0.25, price: 0.6 }] },
      // 0.25 × 0.60 + 0.75 × 0.40 + 0.05
      { price: 0.5 },
    ].map((energy) => priced({ commodity: 'gas', energy }, input).totals);
    expect(partly.sale).toBe(500);
    expect(partly).toEqual(alike);
  });

  test.each([
    ['over 100%', energy({ share: 0.7, price: 0.1 }, { share: 0.4, price: 0.1, since: '2027-06' })],
    ['on a fixed price', { energy: { price: 0.1, tranches: [{ share: 0.5, price: 0.1 }] } }],
  ])('are refused %s', (_, fields) => {
    expect(offerFaults(bareOffer(fields)).map(({ field }) => field)).toEqual(['energy.tranches']);
  });
});

test('a peak price bills F1 and the even share of the other bands, and says so', () => {
  const input = works({}, { basis: 'replay' });
  input.consumption = { months: flatMonths('2025-06', 1, [5000, 3280, 2000]) };
  const { ranking, warnings } = compareWith([bareOffer({ energy: { price: 0.1, peakPrice: 0.15 } })], input);
  // June 2025 has 20 working days, four Saturdays and a holiday on a Monday: F2 is 164 hours, 20 of them
  // at peak, and F3 is 336, with 12. Peak: 5,000 + 400 + 71.43 kWh, each 0.05 dearer than 10,280 × 0.10.
  expect(ranking[0].totals.sale).toBe(1301.57);
  expect(keysOf(warnings)).toContain('pricing.warning.peakHours');
});

test('a stated capacity charge bears losses, and the regulated one is not passed on beside it', () => {
  const { plan, totals } = priced({ passThrough: ['capacity'], capacityPrice: 0.005 });
  // 120,000 × 1.038 × 0.005
  expect([totals.sale, plan.terms.length]).toEqual([622.8, 1]);
});

test('guarantees of origin are billed where they are part of the offer, or wanted', () => {
  const wanted = works({ preferences: { green: true } });
  const option = { greenPrice: 0.002 };
  expect([saleOf(option), saleOf(option, wanted), saleOf({ ...option, green: true })]).toEqual([0, 240, 240]);
});

test.each([
  // 120,000 is 10,000 above 110,000, and 15,000 below 135,000.
  [100_000, 200],
  [150_000, 300],
  [115_000, 0],
  [undefined, 0],
])('a tolerance of 10%% on %s kWh costs %s', (volume, penalty) => {
  expect(saleOf({ tolerance: { share: 0.1, penalty: 0.02, volume } })).toBe(penalty);
});

test('a deposit and payment terms are priced only with a cost of money, and never on the bill', () => {
  const fields = { energy: { price: 0.1 }, paymentDays: 93, deposit: { amount: 2000, months: 3 } };
  const [plain, financed] = [works(), works({}, { costOfMoney: 5 })].map(
    (input) => priced(fields, input).totals,
  );
  expect(plain.cost).toBe(plain.exVat);
  expect(financed.total).toBe(plain.total);
  // A quarter of the year's bills is held, and 73 more days, a fifth of the year, are given.
  expect(financed.cost - plain.cost).toBeCloseTo(0.05 * (2000 + plain.total / 4 - plain.total / 5), 2);
});

test('a quote is out of reach after its hour, and at another supply point', () => {
  const quote = { signUntil: '2026-12-10', signUntilTime: '17:00', pods: ['IT001E00000001'] };
  const reasons = (pod, time) => keysOf(priced(quote, works({ pod }, { time })).reasons);
  expect(reasons('IT001E000000019', '16:59')).toEqual([]);
  expect(reasons('IT001E00000002', '17:00')).toEqual(['offer.reason.lapsed', 'offer.reason.otherSite']);
});

test('a price for some starts is out of reach at another', () => {
  const opens = (...startMonths) => priced({ startMonths }).eligible;
  expect([opens('2027-01', '2027-02'), opens('2027-04')]).toEqual([true, false]);
});

test('36 months count a discount for as long as it lasts', () => {
  const fields = { discounts: [{ amount: 10, per: 'month', months: 30 }] };
  const [plain, discounted] = [{}, fields].map((one) => priced(one, works({}, { rankOver: 36 })));
  expect(plain.rankedCost).toBeCloseTo(3 * plain.totals.cost, 2);
  expect(plain.rankedCost - discounted.rankedCost).toBeCloseTo(300, 2);
});
