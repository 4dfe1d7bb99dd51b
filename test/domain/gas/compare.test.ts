import { expect, test } from 'vitest';
import { tryHeatPump } from '@/domain/advice/heat-pump';
import { tryWhatIf } from '@/domain/advice/what-if';
import { compare } from '@/domain/comparison/compare';
import { compareLot, singleGap } from '@/domain/comparison/lot';
import { offerFaults } from '@/domain/offer/validate';
import { meanIndex } from '@/domain/pricing/billing-period';
import { prepareOffers } from '@/domain/pricing/plan';
import { describePortfolio } from '@/domain/proposal/portfolio';
import { GAS_FLAT, gasInputOf, gasOffer, gasReadings } from '../../support/gas';
import { keysOf } from '../../support/pricing';
import { inputOf, MARKET } from '../../support/proposal';

const FIXED = gasOffer('Fixed', { price: 0.5 });
const compared = (changes, offers = [FIXED]) => compare(gasInputOf(changes), prepareOffers(offers), MARKET);
const totalsFor = (changes, offer = FIXED) => compared(changes, [offer]).ranking[0].totals;
const LOMBARDY = { ...GAS_FLAT, location: { region: '03' } };

test('brackets go on from what the calendar year has used, and start again in January', () => {
  const { period, ranking } = compared({ supply: LOMBARDY, assumptions: { on: '2025-09-05' } });
  // January to September come to 695 Smc.
  expect([period.from, period.billing.before]).toEqual(['2025-10', 695]);
  // October to December lie above 480; the next year fills 120, then 360, then 215.
  expect(ranking[0].totals.excise).toBeCloseTo(365 * 0.17 + 120 * 0.044 + 360 * 0.175 + 215 * 0.17, 2);
});

test('only the year’s first 480 Smc bear 10%, and a fee never does', () => {
  const vatOn = (offer) => totalsFor({}, offer).vat - totalsFor({}).vat;
  expect(vatOn(gasOffer('Dearer', { price: 0.6 }))).toBeCloseTo(0.1 * (480 * 0.1 + 580 * 0.22), 1);
  expect(vatOn({ ...FIXED, charges: [{ amount: 100, per: 'year' }] })).toBeCloseTo(22, 1);
});

test('the calorific value scales the gas price, and no charge per Smc', () => {
  const offer = { ...FIXED, charges: [{ amount: 0.1, per: 'Smc' }] };
  const supply = { ...GAS_FLAT, pcs: 0.0396 };
  expect(totalsFor({ supply }, offer).sale).toBeCloseTo(1060 * ((0.5 * 0.0396) / 0.03852 + 0.1), 2);
  expect(totalsFor({ supply }, { ...offer, fixedPcs: true }).sale).toBe(636);
});

test('use, excise and VAT are three settings', () => {
  const totals = totalsFor({
    supply: { ...LOMBARDY, use: 'business', excise: 'non-domestic', vatPercent: 10 },
  });
  expect(totals.excise).toBeCloseTo(1060 * 0.012498, 2);
  expect(totals.vat).toBeCloseTo(totals.exVat * 0.1, 2);
  expect(totals.cost).toBe(totals.exVat);
});

test('what is assumed is said, and what cannot be assumed is asked for', () => {
  const { warnings } = compared({ consumption: { months: [], yearlyKwh: 1400 } });
  expect(keysOf(warnings)).toEqual(
    expect.arrayContaining(['gasZone', 'gasBefore', 'gasPcs'].map((name) => `pricing.warning.${name}`)),
  );
  expect(() => compared({ supply: { ...GAS_FLAT, location: undefined } })).toThrow('pricing.noRegion');
  expect(() => compared({ consumption: { months: gasReadings().slice(7, 10) } })).toThrow('pricing.noWinter');
});

test('neither commodity takes the other’s offers or terms', () => {
  const electric = { name: 'Electric', energy: { price: 0.1 } };
  expect(compared({}, [electric, FIXED]).ranking.map(({ offer }) => offer.name)).toEqual(['Fixed']);
  expect(() => compared({ current: { offer: electric } })).toThrow('pricing.otherCommodity');
  const fields = (offer) => offerFaults(offer).map(({ field }) => field);
  expect(fields({ ...FIXED, charges: [{ amount: 0.1, per: 'kWh' }] })).toEqual(['charges.0.per']);
  expect(fields({ ...electric, energy: { index: 'PSV', price: 0 } })).toEqual(['energy.index']);
});

test('a cold winter adds to the heating alone', () => {
  // The summer's mean is 15 Smc, so the other nine months heat with 1,015 − 9 × 15.
  const { kWh } = tryWhatIf(compared({}), MARKET, { winter: { change: 0.15 } });
  expect(kWh.after).toBeCloseTo(1060 + 0.15 * 880, 6);
});

test('a price for another start wins no what-if', () => {
  const later = { ...gasOffer('Later', { price: 0.1 }), startMonths: ['2031-04'] };
  const { best } = tryWhatIf(compared({}, [later, FIXED]), MARKET, { winter: { change: 0.15 } });
  expect(best.offer.name).toBe('Fixed');
});

test('a heat pump saves the gas of the heating, or with the meter the whole bill', () => {
  const [electricity, gas] = [compare(inputOf(), [], MARKET), compared({})];
  const tried = (heatPump) =>
    tryHeatPump(electricity, gas, MARKET, { heatPump: { kWh: 0, scop: 4, ...heatPump } });
  const kept = tried({});
  // 0.03852 GJ is 10.7 kWh.
  expect(kept.kWh.after - kept.kWh.before).toBeCloseTo((880 * 10.7 * 0.85) / 4, 3);
  expect(kept.gas.before.sale - kept.gas.after.sale).toBeCloseTo(880 * 0.72, 2);
  expect(tried({ removesMeter: true }).gas.saving).toBe(gas.current.totals.cost);
  const power = tried({ addedKw: 3 }).priced.rows.find(
    ({ label }) => label.key === 'pricing.rate.networkPower',
  );
  expect([power.before.quantity, power.after.quantity]).toEqual([36, 72]);
});

/** A year's fee is all that differs. With VAT it costs 1.10 times as much on electricity, and 1.22 on gas. */
const byFee = (supplier, commodity, fee, fields) => ({
  name: `${supplier} ${commodity} ${fee}`,
  supplier,
  commodity,
  energy: { price: commodity === 'gas' ? 0.5 : 0.1 },
  charges: [{ amount: fee, per: 'year' }],
  ...fields,
});
const SEPARATE = [byFee('A', 'electricity', 100), byFee('A', 'gas', 150), byFee('B', 'gas', 100)];
const lotWith = (...more) =>
  compareLot([inputOf(), gasInputOf()], prepareOffers([...SEPARATE, ...more]), MARKET);
const names = ({ offers }) => offers.map(({ offer }) => offer.name);

test('the best of each is set against one seller for both', () => {
  const lot = lotWith();
  expect([names(lot.best), lot.single.supplier]).toEqual([['A electricity 100', 'B gas 100'], 'A']);
  expect(singleGap(lot)).toBeCloseTo(50 * 1.22, 1);
});

test('an offer sold only with the other commodity is within reach of one seller alone', () => {
  const lot = lotWith(byFee('B', 'electricity', 60, { bundleOnly: true }));
  expect([names(lot.best)[0], names(lot.single)]).toEqual([
    'A electricity 100',
    ['B electricity 60', 'B gas 100'],
  ]);
  expect(describePortfolio(lot)).toMatchObject({
    key: 'portfolio.verdict.bundle',
    values: { gap: expect.closeTo(44, 1) },
  });
});

test('half of a named bundle goes with its own other half, or not at all', () => {
  const half = byFee('B', 'electricity', 10, { bundle: 'Duo' });
  expect(lotWith(half).single.supplier).toBe('A');
  expect(names(lotWith(half, byFee('B', 'gas', 120, { bundle: 'Duo' })).single)).toEqual([
    'B electricity 10',
    'B gas 120',
  ]);
});

test('each of a condominium’s dwellings has its 480 Smc at 10%', () => {
  const building = { ...GAS_FLAT, use: 'business', condominium: true };
  const tenfold = (supply, offer) =>
    totalsFor({ supply, consumption: { months: gasReadings(10) } }, offer).vat;
  const dearer = gasOffer('Dearer', { price: 0.6 });
  const vatOnTenCents = (supply) => tenfold(supply, dearer) - tenfold(supply, FIXED);
  // Of 10,600 Smc in one calendar year.
  expect(vatOnTenCents(building)).toBeCloseTo(0.1 * (480 * 0.1 + 10_120 * 0.22), 1);
  expect(vatOnTenCents({ ...building, dwellings: 12 })).toBeCloseTo(0.1 * (5760 * 0.1 + 4840 * 0.22), 1);
});

test('a meter that is small for its volume is questioned', () => {
  const warnings = (supply) =>
    keysOf(compared({ supply, consumption: { months: gasReadings(10) } }).warnings);
  expect(warnings(GAS_FLAT)).toContain('pricing.warning.gasMeter');
  expect(warnings({ ...GAS_FLAT, meterClass: 'G40' })).not.toContain('pricing.warning.gasMeter');
});

test('the scenario’s mean is the index that the client pays, and so agrees with the break-even', () => {
  const scenario = { kind: 'curve', values: [0.9, 0.9, 0.9, 0.3] };
  const indexed = gasOffer('Indexed', { index: 'PSV', price: 0 });
  const { period, ranking } = compared({ assumptions: { on: '2025-12-05', scenario } }, [indexed, FIXED]);
  // January to March use half of the 1,060 Smc. The plain mean, 0.45, would promise the indexed offer a win.
  expect(meanIndex(period.billing)).toBeCloseTo(0.6, 9);
  expect(ranking.map(({ offer }) => offer.name)).toEqual(['Fixed', 'Indexed']);
});

test('a heat pump says when the summer is not known, and does not disown the gas that it counts', () => {
  const electricity = compare(inputOf(), [], MARKET);
  const assumed = (consumption) =>
    keysOf(tryHeatPump(electricity, compared({ consumption }), MARKET, { heatPump: { kWh: 1 } }).assumptions);
  expect(assumed({ months: [], yearlyKwh: 1400 })).toContain('whatIf.assumes.noSummer');
  expect(assumed({ months: gasReadings() }).join()).not.toMatch(/noSummer|noGas/);
});
