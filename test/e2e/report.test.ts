import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchApp } from '../support/app';
import { readWorkbook } from '../support/workbook';

let app: Awaited<ReturnType<typeof launchApp>>;
const button = (name) => app.page.getByRole('button', { name, exact: true });

beforeAll(async () => {
  app = await launchApp({ language: 'it', today: '2027-01-12' });
  app.page.setDefaultTimeout(30_000);
});
afterAll(() => app.close());

test('a file of injected energy is kept, and reaches the client’s report', async () => {
  const { page } = app;
  const file = join(app.folder, 'tetto.csv');
  writeFileSync(file, 'Mese;Energia immessa kWh\n05/2025;310\n06/2025;420\n08/2025;395');
  await app.go('/supplies/1/consumption');
  await page.getByRole('table').first().waitFor();
  await app.drop(file);
  await page.getByRole('dialog').getByText('1.125 kWh').waitFor();
  await app.screenshot('injected-import');
  await button('Importa').click();
  await page.getByText('1.125 kWh in 3 mesi').scrollIntoViewIfNeeded();
  await app.screenshot('injected');

  await app.go('/clients/1');
  const path = await app.answerSave('rapporto.pdf');
  await button('Scrivi il rapporto').click();
  await button('Apri l’Excel').waitFor();
  await app.screenshot('report-card');
  expect(readFileSync(path, 'latin1').match(/\/Type \/Page\b/g)).toHaveLength(2);
  const book = await readWorkbook(readFileSync(join(app.folder, 'rapporto.xlsx')));
  expect(book.row('Sintesi', 'Energia immessa in rete, kWh')).toEqual([1125]);
});

test('every client’s report goes into a folder, and those skipped are named', async () => {
  const folder = join(app.folder, 'rapporti');
  mkdirSync(folder);
  await app.call('clients.create', { client: { name: 'Esempio vuoto' } });
  await app.go('/clients');
  await app.answerOpen(folder);
  await button('Rapporti annuali').click();
  await app.screenshot('reports-ask');
  await button('Scegli la cartella e scrivi').click();
  await app.page.getByText('2 rapporti scritti').waitFor();
  await app.page.getByRole('row', { name: /Esempio vuoto.*non ha forniture/ }).waitFor();
  await app.screenshot('reports-done');
  expect(readdirSync(folder)).toHaveLength(4);
  expect(readdirSync(folder).every((name) => name.startsWith('Rapporto energia 2024-11 2025-10 '))).toBe(
    true,
  );
  expect(app.errors).toEqual([]);
});

test('closing the dialog stops the reports, and says so', async () => {
  const folder = join(app.folder, 'interrotti');
  mkdirSync(folder);
  for (let at = 0; at < 60; at++) await app.call('clients.create', { client: { name: `Esempio ${at}` } });
  await button('Chiudi').last().click();
  await app.answerOpen(folder);
  await button('Rapporti annuali').click();
  await button('Scegli la cartella e scrivi').click();
  await app.page.getByText(/^Cliente \d+ di 63/).waitFor();
  await app.page.keyboard.press('Escape');
  await app.page.getByText(/interrotti al cliente \d+ di 63/).waitFor();
  expect(await app.page.getByRole('dialog').count()).toBe(0);
});
