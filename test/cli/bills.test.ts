import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, lucerna } from '../support/cli';
import { exampleBill } from '../support/documents';

const BILL = join(import.meta.dirname, '../formats/invoice/bills/receipt-home.txt');

test('what read-bill prints can be corrected, and given to check-bill', async () => {
  const [bill] = (await lucerna(['read-bill', BILL, '--json'])).json.bills;
  expect(bill).toMatchObject({ pod: 'IT001E00000101', yearlyKwh: 2642, months: { length: 6 } });
  const cwd = folderWith({
    'bill.json': bill,
    'signed.json': { name: 'Signed', energy: { price: 0.133 }, charges: [{ amount: 108, per: 'year' }] },
  });
  expect((await lucerna('check-bill bill.json', { cwd })).stdout).toContain('agrees with the contract');
  // 0.01 €/kWh on 460 kWh, and VAT.
  expect((await lucerna('check-bill bill.json --current signed.json --json', { cwd })).json).toMatchObject({
    verdict: 'overcharged',
    differences: [{ code: 'price', amount: 5.06 }],
  });
});

test('a file that is no bill is refused by name', async () => {
  const { status, stderr } = await lucerna('read-bill letter.txt', {
    cwd: folderWith({ 'letter.txt': 'Cara zia' }),
  });
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('letter.txt: This is not an electricity or gas bill'),
  ]);
});

test('compare takes a forward value from --market-data', async () => {
  const cwd = folderWith({ 'a.csv': 'mese;PUN forward (€/MWh)\ndic-26;123' });
  const totals = async (flags) =>
    (await lucerna(`compare --kwh 2700 --json ${flags}`, { cwd })).json.offers.map(({ total }) => total);
  expect(await totals('--market-data a.csv')).toEqual(await totals('--pun 0.123'));
});

test('a bill that is not verified is not checked, and its consumption comes with a warning', async () => {
  const cwd = folderWith({
    'bill.txt':
      'Bolletta n. 1\nPOD IT001E00000909\nPeriodo di fatturazione: marzo 2026\nConsumo fatturato 200 kWh\nTotale da pagare 950,00 €',
  });
  expect((await lucerna('check-bill bill.txt --current maggior-tutela --json', { cwd })).json).toMatchObject({
    verdict: 'unchecked',
    excess: 0,
    reason: expect.stringContaining('Are these the kWh billed?'),
  });
  expect((await lucerna('read-consumption bill.txt --json', { cwd })).json.warnings.join()).toContain(
    'not verified',
  );
});

test('a bill that agrees only with the terms that it prints is not called right', async () => {
  expect((await lucerna(['check-bill', BILL, '--json'])).json).toMatchObject({
    verdict: 'partly',
    differences: [],
    summary: expect.stringContaining('price is not checked until the signed contract is entered'),
  });
  expect((await lucerna(['check-bill', BILL])).stdout).toMatch(/Not checked: needs the signed contract/);
});

test('check-bill asks only for what it lacks of the supply', async () => {
  const { bytes } = exampleBill({ rows: (rows) => rows.filter((row) => !/^Tipologia cliente/.test(row)) });
  const { status, stderr } = await lucerna('check-bill bill.pdf --resident', {
    cwd: folderWith({ 'bill.pdf': bytes }),
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining('Add --use.')]);
});
