import { beforeAll, describe, expect, test } from 'vitest';
import { marketWith } from '@/bundled/market';
import { MAGGIOR_TUTELA, REFERENCE_OFFERS } from '@/bundled/offers';
import { IndexSweep } from '@/domain/advice/break-even';
import { BANDS, PRICE_BANDS } from '@/domain/calendar/bands';
import { monthRange } from '@/domain/calendar/dates';
import { compare } from '@/domain/comparison/compare';
import { prepareOffers, secondYearOf } from '@/domain/pricing/plan';
import { statementOf } from '@/domain/pricing/statement';
import { STANDARD_HOME } from '@/domain/supply';
import { writeWorkbook } from '@/formats/proposal/xlsx';
import {
  inputOf,
  MARKET,
  OLD_CONTRACT,
  portfolioOf,
  portfolioProposalOf,
  proposalOf,
  readings,
  SHOP,
} from '../../support/proposal';
import { hasLibreOffice, readWorkbook, recalculated, stripped } from '../../support/workbook';
import { LIGHTING_TARIFF } from '../../support/works';
import { BUSINESS_TERMS, EVERY_KIND, INCLUSIVE_AND_STEPPED } from './offers';

const replay = { basis: 'replay' };
const withCurve = readings(3100).map((month, at) =>
  at < 9 ? { ...month, hourlyIndex: 0.118 + at / 500 } : month,
);
const renewing = { ...OLD_CONTRACT, renewal: { name: 'Renewal', energy: { index: 'PUN', price: 0.03 } } };

const EQUAL_FEES = {
  name: 'Equal fees',
  energy: { price: 0.12 },
  charges: [
    { label: 'CCV', amount: 12, per: 'year' },
    { label: 'Service', amount: 12, per: 'month' },
  ],
  discounts: [{ label: 'Off', amount: 25, per: 'percent', of: 'fees' }],
};

const CASES = {
  'a resident home, forward': { offers: REFERENCE_OFFERS, input: inputOf() },
  'a resident home, replay': { offers: EVERY_KIND, input: inputOf({ assumptions: replay }) },
  'a home with a curve, whose contract renews': {
    offers: EVERY_KIND,
    input: inputOf({ consumption: { months: withCurve }, current: renewing }),
  },
  'a small home with a mono meter, on the regulated price past its last quarter': {
    offers: [...EVERY_KIND.slice(0, 2), ...REFERENCE_OFFERS.slice(0, 3)],
    input: inputOf({
      supply: { ...STANDARD_HOME, kW: 1.5, meter: 'mono' },
      consumption: { months: readings(1700) },
      current: { offer: MAGGIOR_TUTELA },
      assumptions: { on: '2026-08-10' },
    }),
  },
  'a second home with five months read and no contract, replay': {
    offers: EVERY_KIND,
    input: inputOf({
      supply: { ...STANDARD_HOME, kW: 4.5, resident: false },
      consumption: { months: readings(2400).slice(-5) },
      current: null,
      assumptions: replay,
    }),
  },
  'a home near a step, whose all-inclusive contract ends in the year': {
    offers: INCLUSIVE_AND_STEPPED,
    input: inputOf({ current: { ...renewing, offer: { ...OLD_CONTRACT.offer, allInclusive: true } } }),
  },
  'a home whose contract turns all-inclusive in its second year': {
    offers: INCLUSIVE_AND_STEPPED,
    input: inputOf({ current: { ...OLD_CONTRACT, until: '2027-02', renewal: INCLUSIVE_AND_STEPPED[0] } }),
  },
  'a shop at 10% VAT, forward': {
    offers: EVERY_KIND,
    input: inputOf({ supply: { ...SHOP, vatPercent: 10 }, consumption: { months: readings(19_000) } }),
  },
  'a shop with two equal fees and a percentage off both': {
    offers: [EQUAL_FEES, ...EVERY_KIND.slice(2)],
    input: inputOf({ supply: SHOP, current: null }),
  },
  'a works with business terms and a cost of money': {
    offers: BUSINESS_TERMS,
    input: inputOf({
      supply: { ...SHOP, kW: 120, voltage: 'MV' },
      consumption: { months: readings(190_000) },
      assumptions: { costOfMoney: 6 },
    }),
  },
  'a works with reactive energy and an entered tariff': {
    offers: [...BUSINESS_TERMS, INCLUSIVE_AND_STEPPED[0]],
    input: inputOf({
      supply: { ...SHOP, kW: 120, voltage: 'MV', ownTariff: LIGHTING_TARIFF },
      consumption: {
        months: readings(190_000).map((month, at) =>
          at < 10 ? { ...month, reactiveDrawn: 1000 * at, reactiveInjected: 300, peakShare: 0.07 } : month,
        ),
      },
    }),
  },
  'a works that crosses both excise brackets, replay': {
    offers: EVERY_KIND,
    input: inputOf({
      supply: { ...SHOP, kW: 3000, voltage: 'MV' },
      consumption: { months: readings(13_000_000) },
      assumptions: replay,
    }),
  },
};

const BAND_INDEX = { F0: 0.1571, F1: 0.1733, F2: 0.1649, F3: 0.0987, F23: 0.1302 };
const indexValues = (series, shift) =>
  Object.fromEntries(PRICE_BANDS.map((band) => [`${series}.${band}`, BAND_INDEX[band] + shift]));
const record = (month, values) => ({ from: month, to: month, values, source: 'Test', confidence: 'entered' });

/** Another index, by band: month by month for a replay, and as the forward value otherwise. */
function otherMarket({ assumptions }) {
  if (assumptions.basis === 'forward')
    return marketWith([record(assumptions.on.slice(0, 7), indexValues('forward', 0))]);
  return marketWith(
    monthRange('2024-11', '2025-10').map((month, at) => record(month, indexValues('pun', (at - 6) / 200))),
  );
}

/** Other kWh, in another shape, with one month at zero. */
function otherConsumption(input) {
  const months = input.consumption.months.map((month, at) => {
    const [F1, F2, F3] = [1.71, 0.6, 1.13].map((factor, band) =>
      at === 2 ? 0 : month[BANDS[band]] * factor + at,
    );
    return { ...month, F1, F2, F3, kWh: F1 + F2 + F3 };
  });
  return { ...input, consumption: { months } };
}

const kwhCells = ({ months }, suffix = '') =>
  Object.fromEntries(BANDS.map((band) => [`kWh_${band}${suffix}`, months.map((month) => month.used[band])]));
const indexCells = ({ months }) =>
  Object.fromEntries(
    PRICE_BANDS.map((band) => [`PUN_${band}`, months.map((month) => month.rates[`pun.${band}`].value)]),
  );

/** The file three ways, each beside what the engine gives for the same inputs. */
async function trialsOf({ offers, input }) {
  const proposal = proposalOf({ offers, input });
  const bytes = await writeWorkbook(proposal, 'en');
  const engine = (input, market) => compare(input, prepareOffers(offers), market);
  const changed = engine(otherConsumption(input), otherMarket(input));
  const flat = engine(
    { ...input, assumptions: { ...input.assumptions, scenario: { kind: 'typed', value: 0.213 } } },
    MARKET,
  );
  const { billing } = changed.period;
  return [
    { file: stripped(bytes), comparison: engine(input, MARKET) },
    { file: stripped(bytes, { ...kwhCells(billing), ...indexCells(billing) }), comparison: changed },
    { file: stripped(bytes, { PUN_single: [0.213] }), comparison: flat },
  ].map((trial) => ({
    ...trial,
    bytes,
    names: proposal.points[0].offers.map(({ plan }) => plan.offer.name),
  }));
}

const HEADINGS = {
  'Sale of energy': 'sale',
  Discounts: 'discounts',
  Network: 'network',
  'System charges': 'system',
  'Before tax': 'beforeTax',
  Excise: 'excise',
  'Total without VAT': 'exVat',
  VAT: 'vat',
  'Total with VAT': 'total',
};

const euro = (amount) => `€${amount.toLocaleString('en-GB', { minimumFractionDigits: 2 })}`;

function expectTheEngine({ book, comparison, names }) {
  const { current, ranking, pricer, input } = comparison;
  const { use } = input.supply;
  const columns = [
    ...(current ? [current] : []),
    ...names.map((name) => ranking.find(({ offer }) => offer.name === name)),
  ];
  for (const [label, field] of Object.entries(HEADINGS))
    expect(book.row('Comparison', label), label).toEqual(columns.map(({ totals }) => totals[field]));
  expect(
    book.row(
      'Comparison',
      `Months 13 to 24, ${comparison.costBasis === 'cost' ? 'less the VAT recovered' : use === 'business' ? 'without VAT' : 'with VAT'}`,
    ),
  ).toEqual(columns.map(({ plan }) => pricer.totals(secondYearOf(plan)).cost));

  const figures = (sheet) => book.rows(sheet).filter((row) => typeof row[1] === 'number');
  const statements = columns.map(({ plan }) => statementOf(pricer, plan));
  expect(figures('Months').map((row) => row.slice(1))).toEqual([
    ...pricer.billing.months.map((_, at) => statements.map(({ months }) => months[at].totals.cost)),
    columns.map(({ totals }) => totals.cost),
  ]);

  const sweep = new IndexSweep(pricer);
  const levels = figures('Risk').filter(([level]) => typeof level === 'number');
  expect(levels).toHaveLength(11);
  for (const [level, ...costs] of levels)
    expect(costs, `at ${level}`).toEqual(columns.map(({ plan }) => sweep.costAt(plan, level)));

  const cost = ({ totals }) => totals.cost;
  const [cheapest] = columns.filter(({ eligible }) => eligible).sort((a, b) => cost(a) - cost(b));
  expect(book.text('Summary')).toContain(
    !cheapest
      ? 'None of the offers compared is open'
      : current && cost(current) <= cost(cheapest)
        ? `it pays to stay. The nearest, ${cheapest.offer.name},`
        : `The cheapest offer compared is ${cheapest.offer.name}: ${euro(cost(cheapest))}`,
  );
}

describe.skipIf(!hasLibreOffice)('LibreOffice works the workbook out again', { tags: 'libreoffice' }, () => {
  const LIMITED = [
    { name: 'Small only', energy: { price: 0.1 }, limits: { kWh: { below: 3000 } } },
    { name: 'Large only', energy: { price: 0.11 }, limits: { kWh: { min: 2500 } } },
    { name: 'Indexed', energy: { index: 'PUN', price: 0.01 } },
  ];
  const SHOPS = [4000, 30_000, 9000].map((kWh) =>
    inputOf({ supply: SHOP, consumption: { months: readings(kWh) } }),
  );
  const SELLERS = EVERY_KIND.map((offer, at) => ({ ...offer, supplier: `Example ${at % 3}` }));
  const trials = {};
  const others = {};

  beforeAll(async () => {
    for (const [name, one] of Object.entries(CASES)) trials[name] = await trialsOf(one);
    const limited = await writeWorkbook(proposalOf({ offers: LIMITED }), 'en');
    others.tripled = { file: stripped(limited, { kWh_F1: Array(12).fill(500) }) };
    others.cheapIndex = { file: stripped(limited, { PUN_single: [0.05] }) };
    const italian = await writeWorkbook(proposalOf(), 'it');
    others.italian = { file: stripped(italian) };
    const several = await writeWorkbook(portfolioProposalOf(SHOPS, SELLERS), 'en');
    others.several = { file: stripped(several), bytes: several };
    others.severalChanged = {
      file: stripped(several, { kWh_F1_POD2: Array(12).fill(0), PUN_single: [0.2] }),
    };

    const all = [...Object.values(trials).flat(), ...Object.values(others)];
    const results = recalculated(all.map(({ file }) => file));
    for (const [at, trial] of all.entries()) trial.book = await readWorkbook(results[at]);
  }, 600_000);

  async function expectStoredResults({ bytes, book }) {
    const worked = book.results();
    const stored = (await readWorkbook(bytes)).results();
    expect(stored.size).toBeGreaterThan(1000);
    const differs = ([cell, value]) =>
      typeof value === 'number'
        ? !(Math.abs(value - worked.get(cell)) <= 1e-9 * Math.max(1, Math.abs(value)))
        : (value ?? '') !== (worked.get(cell) ?? '');
    expect([...stored].filter(differs).map(([cell, value]) => [cell, value, worked.get(cell)])).toEqual([]);
  }

  describe.each(Object.keys(CASES))('%s', (name) => {
    test('every stored result is what its formula gives', () => expectStoredResults(trials[name][0]));
    test('every total is the engine’s, to the cent', () => expectTheEngine(trials[name][0]));
    test('and again with other kWh and another index', () => expectTheEngine(trials[name][1]));
    test('and again with one value for the index', () => expectTheEngine(trials[name][2]));
  });

  test('other kWh in Inputs move a fee to another step', () => {
    const fees = ({ book }) =>
      book
        .rows('Workings')
        .filter(([label]) => String(label).startsWith('Fixed fee, for a consumption'))
        .map((row) => Math.round(row[5]));
    const [asWritten, changed] = trials['a home near a step, whose all-inclusive contract ends in the year'];
    expect([fees(asWritten), fees(changed)]).toEqual([
      [0, 90, 0],
      [0, 0, 150],
    ]);
  });

  test('a percentage off two equal fees points at each fee’s own price, under its own unit', async () => {
    const [{ bytes }] = trials['a shop with two equal fees and a percentage off both'];
    const lines = [];
    (await readWorkbook(bytes)).workbook.getWorksheet('Workings').eachRow((row, at) => {
      const [label, price, unit, total] = [1, 2, 3, 6].map((column) => row.getCell(column));
      if (/^(CCV|Service|Off\b)/.test(label.text))
        lines.push({ at, price: price.formula, unit: unit.text, total: total.result });
    });
    const [yearly, monthly] = lines;
    // 12 € a year and 144 € a year, and a quarter off each.
    expect(lines).toMatchObject([
      { unit: '€ a year', total: 12 },
      { unit: '€ a month', total: 144 },
      { unit: '€ a year', total: -3, price: `-0.25*$B${yearly.at}` },
      { unit: '€ a month', total: -36, price: `-0.25*$B${monthly.at}` },
    ]);
  });

  test('the break-even follows the consumption', () => {
    const { book, comparison } = trials['a resident home, forward'][1];
    const { pun } = new IndexSweep(comparison.pricer).breakEven(
      comparison.best.plan,
      comparison.current.plan,
    );
    expect(book.text('Risk')).toContain(
      `more than ${pun.toFixed(3)} €/kWh, the present contract wins; below that, ${comparison.best.offer.name}.`,
    );
  });

  test('the cheapest offer follows the limits on consumption', () => {
    expect(others.tripled.book.text('Summary')).toMatch(
      /cheapest offer compared is Large only.*outside its own limits/,
    );
  });

  test('a recommendation that stops being the cheapest says so', () => {
    expect(others.cheapIndex.book.text('Summary')).toMatch(
      /cheapest offer compared is Indexed.*is not the cheapest/,
    );
  });

  test('the Italian workbook has the same totals', () => {
    expect(others.italian.book.row('Confronto', 'Totale IVA inclusa')).toEqual(
      trials['a resident home, forward'][0].book.row('Comparison', 'Total with VAT'),
    );
  });

  test('several supply points add up, and follow their own inputs', async () => {
    await expectStoredResults(others.several);
    const { present, best, single } = portfolioOf(SHOPS, SELLERS);
    expect(others.several.book.row('Summary', 'Total')).toEqual([
      present.cost,
      best.cost,
      single.cost,
      best.saving,
    ]);

    const months = SHOPS[1].consumption.months.map((month) => ({
      ...month,
      F1: 0,
      kWh: month.F2 + month.F3,
    }));
    const assumptions = { ...SHOPS[1].assumptions, scenario: { kind: 'typed', value: 0.2 } };
    const { current, pricer } = compare({ ...SHOPS[1], consumption: { months }, assumptions }, [], MARKET);
    const line = others.severalChanged.book
      .rows('Summary')
      .find(([name]) => String(name).startsWith('Example shop 2'));
    expect(line.slice(1, 4)).toEqual(
      [current, best.offers[1] ?? current, single.offers[1]].map(({ plan }) => pricer.totals(plan).exVat),
    );
  });
});
