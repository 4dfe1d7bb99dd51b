import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_LIST_ROWS } from '@/formats/client-list/read';
import { launchApp } from '../../test/support/app';
import type { BenchCase } from '../case';
import { watched } from '../watch';

const HEADER =
  'Cliente;Email;POD;Uso;Potenza;Consumo annuo;Fornitore;Prezzo €/kWh;Quota fissa €/anno;Scadenza';
const rowOf = (at: number): string =>
  `Example ${at};c${at}@example.com;IT000E${10_000_000 + at};domestico;3;${1500 + (at % 3000)};Example Energia;0,1${at % 90}5;96;28/${1 + (at % 12)}/2026`;

const bench: BenchCase = async () => {
  const app = await launchApp();
  const { page } = app;
  const press = (name: string): Promise<void> => page.locator('button', { hasText: name }).last().click();
  const shown = (text: string): Promise<void> => page.getByText(text).first().waitFor();
  page.setDefaultTimeout(600_000);
  try {
    const list = join(app.folder, 'clients.csv');
    writeFileSync(list, [HEADER, ...Array.from({ length: MAX_LIST_ROWS }, (_, at) => rowOf(at))].join('\n'));
    await app.call('examples.remove');
    await app.answerOpen(list);
    await app.answerSave('clients.xlsx');
    await app.go('/clients');
    return [
      ...(await watched(app, 'Previewing a list of 50,000 clients, each with a contract', async () => {
        await press('Spreadsheet');
        await press('Import a client list');
        await page.waitForSelector('dialog tbody tr');
      })),
      ...(await watched(app, 'Importing and listing them', async () => {
        await page.click('dialog button[type=submit]');
        await page.waitForSelector('dialog', { state: 'detached' });
        await page.waitForSelector('a.client');
        await page.waitForSelector('progress', { state: 'detached' });
      })),
      ...(await watched(app, 'The first search', async () => {
        await page.fill('input[type=search]', 'c49999@');
        await shown('Example 49999');
      })),
      ...(await watched(app, 'Exporting them', async () => {
        await press('Spreadsheet');
        await press('Export');
        await shown('clients.xlsx');
      })),
      ...(await watched(app, 'Their work list', async () => {
        await app.go('/');
        await page.waitForSelector('main [role=tablist]');
        await page.waitForSelector('main progress', { state: 'detached' });
      })),
      ...(await watched(app, 'Undoing the import', async () => {
        const clientIds = await app.call('clients.ids');
        await app.call('clientList.undoImport', { clientIds, supplyPointIds: [] });
      })),
    ];
  } finally {
    await app.close();
  }
};

export default bench;
