import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchApp } from '../support/app';
import { madeInvoice, podOf } from '../support/invoices';

const SHEET = join(import.meta.dirname, '../formats/billing-sheet/fatture.csv');

let app: Awaited<ReturnType<typeof launchApp>>;
let folder: string;
const result = () => app.page.locator('.intake .result').innerText();
const press = (name: string) => app.page.getByRole('button', { name }).last().click();

beforeAll(async () => {
  app = await launchApp({ today: '2026-10-01' });
  await app.call('examples.remove');
  mkdirSync((folder = join(app.folder, 'invoices')));
  for (const month of ['2026-01', '2026-02']) {
    const { name, bytes } = madeInvoice({ pod: podOf(1), month, kWh: 2000 });
    writeFileSync(join(folder, name), bytes);
  }
});
afterAll(() => app.close());

test('a folder and a spreadsheet are filed from one drop, and one undo takes both back', async () => {
  await app.go('/audit');
  await app.drop(folder, SHEET);
  await app.page.getByRole('dialog').getByText('4 bills').first().waitFor();
  await press('File 4 bills');
  await expect.poll(result).toBe('6 bills filed');
  await press('Undo');
  await expect.poll(() => app.call('clients.ids')).toEqual([]);
});

test('bills that are accepted together in the queue lead to their audit', async () => {
  await app.go('/review');
  await app.drop(folder);
  await app.page.getByRole('button', { name: /^Accept/ }).click();
  await press('Open the audit');
  await expect.poll(() => app.page.url()).toMatch(/clients\/\d+\/audit$/);
  expect(app.errors).toEqual([]);
});
