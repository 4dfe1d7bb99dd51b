import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, lucerna } from '../support/cli';

const BILL = join(import.meta.dirname, '../formats/invoice/bills/receipt-home.txt');

test('what read-bill prints can be corrected, and given to check-bill', () => {
  const [bill] = lucerna(['read-bill', BILL, '--json']).json.bills;
  expect(bill).toMatchObject({ pod: 'IT001E00000101', yearlyKwh: 2642, months: { length: 6 } });
  const cwd = folderWith({
    'bill.json': bill,
    'signed.json': { name: 'Signed', energy: { price: 0.133 }, charges: [{ amount: 108, per: 'year' }] },
  });
  expect(lucerna('check-bill bill.json', { cwd }).stdout).toContain('agrees with the contract');
  // 0.01 €/kWh on 460 kWh, and VAT.
  expect(lucerna('check-bill bill.json --current signed.json --json', { cwd }).json).toMatchObject({
    verdict: 'overcharged',
    differences: [{ code: 'price', amount: 5.06 }],
  });
});

test('a file that is no bill is refused by name', () => {
  const { status, stderr } = lucerna('read-bill letter.txt', {
    cwd: folderWith({ 'letter.txt': 'Cara zia' }),
  });
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('letter.txt: This is not an electricity bill'),
  ]);
});

test('compare takes a forward value from --market-data', () => {
  const cwd = folderWith({ 'a.csv': 'mese;PUN forward (€/MWh)\ndic-26;123' });
  const totals = (flags) =>
    lucerna(`compare --kwh 2700 --json ${flags}`, { cwd }).json.offers.map(({ total }) => total);
  expect(totals('--market-data a.csv')).toEqual(totals('--pun 0.123'));
});
