import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, lucerna } from '../support/cli';
import { testMain } from '../support/context';
import {
  BILL_CORRECTION,
  confirm,
  correct,
  enqueue,
  exampleBill,
  exampleSheet,
  SHEET_CORRECTION,
} from '../support/documents';

test('the commands read next month’s bill and sheet with the layouts that the app exported', async () => {
  const main = testMain();
  const [bill, sheet] = await enqueue(main, exampleBill(), exampleSheet());
  await correct(main, bill.id, BILL_CORRECTION);
  await correct(main, sheet.id, SHEET_CORRECTION);
  const ids = [];
  for (const { id } of [bill, sheet]) ids.push(...(await confirm(main, id)).change.layouts);
  const cwd = folderWith({
    'layouts.json': readFileSync((await main.call('layouts.export', { ids })).path),
    'bill.pdf': exampleBill({ month: '2026-02', yearly: 2555 }).bytes,
    'sheet.pdf': exampleSheet({ month: '2026-12', cents: 14, extra: 30 }).bytes,
  });
  const run = async (line) => (await lucerna(`${line} --json`, { cwd })).json;
  const both = async (line) => [await run(line), await run(`${line} --layouts layouts.json`)];

  const [plain, taught] = await both('read-bill bill.pdf');
  expect([plain.bills[0].yearlyKwh, taught.bills[0].yearlyKwh, taught.bills[0].verified]).toEqual([
    undefined,
    2555,
    true,
  ]);
  expect(taught.warnings).toEqual(['bill.pdf: Read with a learned layout: yearlyKwh.']);
  expect((await run('check-bill bill.pdf --layouts layouts.json')).warnings.join()).toContain(
    'learned layout',
  );

  const offers = (await both('read-offer sheet.pdf')).map(({ offers: [offer] }) => offer);
  expect(offers.map(({ verified }) => verified)).toEqual([false, true]);
  expect(offers[1]).toMatchObject({
    energy: { price: 0.14 },
    charges: [{ amount: 8 }, { amount: 30, per: 'year' }],
  });

  const compared = await run(
    'compare --use domestic --kw 3 --consumption bill.pdf --offers sheet.pdf --layouts layouts.json',
  );
  expect(compared.warnings.join()).not.toMatch(/bears/);
  expect(JSON.stringify(compared)).toContain('2555');

  const refused = await lucerna('read-bill bill.pdf --layouts sheet.pdf', { cwd });
  expect([refused.status, refused.stderr]).toEqual([
    1,
    expect.stringContaining('sheet.pdf: This is not a file of learned layouts.'),
  ]);
});
