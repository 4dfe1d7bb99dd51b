import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, lucerna } from '../support/cli';
import { describeWithShared, sharedPath } from '../support/shared';
import { readWorkbook } from '../support/workbook';

// 200 kWh in each month of 2025.
const MONTHS = `month,F1,F2,F3\n${Array.from({ length: 12 }, (_, at) => `2025-${String(at + 1).padStart(2, '0')},100,50,50`).join('\n')}\n`;
const PRESENT = { name: 'Present', energy: { price: 0.17 }, charges: [{ amount: 96, per: 'year' }] };
const INDEXED = {
  name: 'Indexed',
  code: 'EXAMPLE01',
  energy: { index: 'PUN', price: 0.01 },
  charges: [{ amount: 120, per: 'year' }],
  discounts: [{ amount: 2, per: 'month', months: 12 }],
};
const FILES = { 'months.csv': MONTHS, 'present.json': PRESENT, 'offer.json': INDEXED };
const CASE = '--consumption months.csv --offers offer.json --current present.json --pun 0.1 --start 2027-01';

describeWithShared('the reference comparisons', () => {
  const cases = JSON.parse(readFileSync(sharedPath('cases/pricing/expected.json'), 'utf8'));

  test.each(cases)('$arguments', async (example) => {
    const { offers } = (
      await lucerna(`${example.arguments} --json`, {
        cwd: sharedPath('cases/pricing'),
        env: { TZ: 'Pacific/Auckland' },
      })
    ).json;
    expect(offers).toHaveLength(5);
    for (const [code, amounts] of Object.entries(example.offers)) {
      expect(offers.find((offer) => offer.code === code)).toMatchObject(amounts);
    }
  });
});

test('compare gives the saving, year two and the break-even, with lines that multiply out', async () => {
  const { status, json } = await lucerna(`compare ${CASE} --json`, { cwd: folderWith(FILES) });
  const savingExVat = 2400 * (0.17 - 0.11 - 0.01) + 96 - 120 + 24;
  const [offer] = json.offers;
  expect(status).toBe(0);
  expect(json).toMatchObject({
    basis: 'forward',
    from: '2027-01',
    to: '2027-12',
    kWh: 2400,
    verdict: 'switch',
    current: { name: 'Present' },
  });
  expect(offer).toMatchObject({
    code: 'EXAMPLE01',
    eligible: true,
    reasons: [],
    discounts: -24,
    savingExVat: expect.closeTo(savingExVat),
    saving: expect.closeTo(savingExVat * 1.1),
  });
  expect(offer.secondYearTotal).toBeCloseTo(offer.total + 26.4, 2);
  expect(offer.breakEvenPun).toBeCloseTo(0.16 / 1.1, 8);
  for (const line of offer.months[0].lines) expect(line.amount).toBeCloseTo(line.quantity * line.price, 9);
});

test('without --json it prints a table, in the language asked for, and warnings apart', async () => {
  const { stdout, stderr } = await lucerna(`compare ${CASE} --lang it`, { cwd: folderWith(FILES) });
  expect(stdout).toContain('fa risparmiare 132,00');
  expect(stderr).toContain('Valori non disponibili per gennaio 2027');
});

test('where every offer has expired it names no winner', async () => {
  const { stdout } = await lucerna('compare --kwh 2700');
  expect(stdout).toContain('No offer is open to this client');
  expect(stdout).toContain('Expired on 30/11/2025');
});

test('maggior tutela is open to a vulnerable household, and tutele graduali can be the present contract', async () => {
  const { json } = await lucerna('compare --kwh 2700 --vulnerable --current tutele-graduali --json');
  expect([json.offers[0].name, json.offers[0].eligible, json.verdict]).toEqual([
    'Maggior tutela',
    true,
    'stay',
  ]);
});

test('advise gives the waterfall and the back-test', async () => {
  const { json } = await lucerna(`advise ${CASE} --json`, { cwd: folderWith(FILES) });
  expect(json.offers[0].waterfall.steps.map(({ amount }) => amount)).toEqual([24, -120, 0, -24, -12]);
  expect(json.backTestRuns[0]).toMatchObject({ from: '2023-04', to: '2024-03' });
  expect(json.current.backTest.best).toBe(json.current.backTest.worst);
});

test.each([
  [
    '--consumption bad.csv',
    { 'bad.csv': 'month,kWh\n2025-01,100\n2025-02,-5\n' },
    /bad\.csv: row 3.*negative/,
  ],
  ['--consumption bad.csv', { 'bad.csv': 'month,kWh\n2025-01,100\n2025-01,120\n' }, /bad\.csv: row 3/],
  ['--consumption bad.csv', { 'bad.csv': 'month,kWh\n2025-01,99999999999\n' }, /bad\.csv: row 2/],
  ['--consumption bad.csv', { 'bad.csv': 'month,F1,F2,F7\n2025-01,1,2,3\n' }, /bad\.csv: .*F7/],
  ['--consumption offer.json', FILES, /offer\.json: /],
  ['--consumption absent.csv', {}, /absent\.csv: /],
  [
    '--kwh 2700 --offers bad.json',
    { 'bad.json': { name: 'A', energy: { price: 'cheap' } } },
    /bad\.json: line 1, field energy\.price/,
  ],
  ['--kwh 2700 --current two.json', { 'two.json': [PRESENT, INDEXED] }, /two\.json: a contract is one offer/],
])('compare %s is refused by name, and writes nothing (%#)', async (args, files, message) => {
  const cwd = folderWith(files);
  const { status, stdout, stderr } = await lucerna(`compare ${args} --json --xlsx out.xlsx`, { cwd });
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(readdirSync(cwd)).not.toContain('out.xlsx');
});

test.each([
  'compare',
  'compare --kwh 2.700',
  'compare --kwh 1 --on 2026-02-30',
  'compare --kwh 1 --use shop',
  'compare --kwh 1 --pun 150',
  'compare --kwh 1 --sections months,everything',
  'frobnicate',
])('%s is wrong usage', async (args) => expect(await lucerna(args)).toMatchObject({ status: 2, stdout: '' }));

test('an offer that nothing bears out is ranked, with a warning that names it', async () => {
  const offers = [
    { name: 'Unborne', energy: { price: 0.1 }, verified: false },
    { name: 'Borne', energy: { price: 0.11 }, verified: true },
    { name: 'Typed', energy: { price: 0.12 } },
    { name: 'Doubted', energy: { price: 0.09 }, verified: false, unconfirmed: true },
  ];
  const cwd = folderWith({ ...FILES, 'offer.json': offers });
  const compared = (await lucerna(`compare ${CASE} --json --xlsx proposal.xlsx`, { cwd })).json;
  expect(compared.offers.map(({ eligible }) => eligible)).toEqual([true, true, true, false]);
  for (const json of [compared, (await lucerna(`advise ${CASE} --json`, { cwd })).json]) {
    expect(json.offers.map(({ verified }) => verified)).toEqual([false, true, undefined, false]);
    expect(json.warnings.join().match(/(?<=sheet of “)\w+/g)).toEqual(['Unborne', 'Doubted']);
  }
  const book = await readWorkbook(readFileSync(`${cwd}/proposal.xlsx`));
  expect(book.text('Notes')).toContain(
    'The prices of “Unborne” were read from its terms sheet and have not been checked',
  );

  expect((await lucerna('read-offer offer.json --json', { cwd })).json.offers).toMatchObject(offers);
  const { stdout } = await lucerna('read-offer offer.json', { cwd });
  expect(stdout).toMatch(/Borne out\n(.*\n)?.*Unborne.*No\n.*Borne.*Yes\n/);
  expect(stdout).toContain('Unborne\n  Nothing on the sheet bears these prices out');
});
