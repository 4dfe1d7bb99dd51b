import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchApp } from '../support/app';

let app;
beforeAll(async () => {
  app = await launchApp();
});
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app?.close());

const button = (name) => app.page.getByRole('button', { name, exact: true });
const field = (label) => app.page.getByRole('dialog').getByLabel(label, { exact: true });
const sees = (text) => app.page.getByText(text).first().waitFor();
const screenText = () => app.page.locator('#app').innerText();
const listed = () =>
  expect.poll(() => app.page.locator('a.client strong').allInnerTexts(), { timeout: 20_000 });

async function save() {
  await field('Close').waitFor();
  await app.page.getByRole('dialog').locator('[type=submit]').click();
  await app.page.getByRole('dialog').waitFor({ state: 'detached' });
}

test('the first start has a work list of the examples, whose dates export to a calendar', async () => {
  await app.page.getByRole('button', { name: /Example home.*Notice.*Saving.*in 30 days/s }).waitFor();
  const path = await app.answerSave('list.ics');
  await button('Export').click();
  await button('Its dates, for a calendar').click();
  await sees('Saved as list.ics');
  // Three dates, and a call to each of the two clients.
  expect(readFileSync(path, 'utf8').match(/BEGIN:VEVENT/g)).toHaveLength(5);
});

test('the power check and a what-if on the client’s curve reach the proposal', async () => {
  await app.go('/supplies/2/compare');
  await app.page.getByRole('tab', { name: 'Other savings' }).click();
  await sees('10 kW is more than is needed');
  await button('Solar panels').click();
  await sees('The load hour by hour is the client’s own curve.');
  const sentence = (await app.page.getByText(/^Under the present contract/).innerText()).split('. The')[0];
  const path = await app.answerSave('proposal.xlsx');
  await button('Export the proposal').click();
  await app.page.getByLabel('Advice and what-ifs').check();
  await button('Save workbook').click();
  await app.page.getByRole('dialog').waitFor({ state: 'detached' });
  const book = await new ExcelJS.Workbook().xlsx.readFile(path);
  expect(JSON.stringify(book.worksheets.map((sheet) => sheet.getSheetValues()))).toContain(sentence);
});

test('a new client’s codes are checked as typed, and the form survives leaving', async () => {
  await app.go('/clients?new');
  await field('Name or company').fill('<b>Bar</b> d’Esempio');
  await field('Partita IVA').fill('12345678904');
  await sees('The check digit of this partita IVA does not match');
  await field('POD').fill('it000e00000001');
  await sees('This POD is already on record, under Example home.');
  await field('Yearly consumption').fill('2700');
  await app.go('/settings');
  await app.page.getByRole('heading', { name: 'Settings' }).waitFor();
  await app.go('/clients?new');
  expect(await field('Name or company').inputValue()).toBe('<b>Bar</b> d’Esempio');
  await save();
  await app.page.getByRole('heading', { name: '<b>Bar</b> d’Esempio' }).waitFor();
  await sees('2,700');
});

test('a contract is typed from the bill, and followed by one from the catalogue', async () => {
  await button('Enter the contract').click();
  await field('Price').fill('0,19');
  await field('Fixed fee').fill('12');
  await button('Save').click();
  await sees('Say how often the fixed fee is paid.');
  await field('The fee is').selectOption('a month');
  await field('First day of supply').fill('15/02/2052');
  await button('Save').click();
  await app.page.getByRole('alert').getByText('is a long way off').waitFor();
  await field('First day of supply').fill('15/02/2025');
  await field('Last day of these prices').fill('14/01/2026');
  await field('Notice period').fill('2');
  await save();
  await sees('Ends 14/01/2026');
  await sees('Notice by 14/11/2025');

  await button('More for this contract').click();
  await button('Change of contract').click();
  await field('From the catalogue').click();
  await app.page.getByRole('searchbox').fill('flash autunno');
  await app.page.locator('button.offer').first().click();
  await save();
  await sees('from December 2025');
  expect(
    (await app.call('supplies.case', { id: 3 })).contracts.map(({ contract }) => contract),
  ).toMatchObject([
    {
      since: '2025-02',
      until: '2026-01',
      sinceDay: '2025-02-15',
      untilDay: '2026-01-14',
      offer: { energy: { price: 0.19 }, charges: [{ amount: 12, per: 'month' }] },
    },
    { since: '2025-12', offer: { name: expect.stringContaining('FLASH AUTUNNO') } },
  ]);
});

test('one key hides the other clients and the commissions on every screen', async () => {
  await app.page.keyboard.press('F9');
  await app.page.getByRole('button', { name: 'Desk mode', pressed: true }).waitFor();
  for (const route of [
    '/',
    '/clients',
    '/clients/1',
    '/supplies/2/compare',
    '/supplies/2/consumption',
    '/comparisons/1',
    '/proposals',
    '/bills',
    '/review',
    '/commissions',
    '/offers',
  ]) {
    await app.go(route);
    await app.page.waitForTimeout(600);
    expect(await screenText(), route).not.toMatch(/Example (home|shop)|commission/i);
  }
  await app.go('/clients');
  await listed().toEqual(['<b>Bar</b> d’Esempio']);
  await app.page.keyboard.press('F9');
  await listed().toHaveLength(3);
});

test('a commission is recorded and totalled', async () => {
  const { savings } = await app.call('worklist.refresh');
  const { offer } = savings.find(({ client }) => client === 'Example shop');
  await app.go('/commissions');
  await button('Record a commission').click();
  await app.page.getByRole('searchbox').fill(offer.code);
  await app.page.locator('button.offer').first().click();
  await field('For each contract').fill('75');
  await save();
  await expect.poll(screenText, { timeout: 20_000 }).toMatch(/Open proposals\s+€75\.00/);
});

test('a dropped list is previewed and imported; a search finds a client, whose deletion is undone', async () => {
  const path = join(app.folder, 'list.csv');
  writeFileSync(path, 'Cliente;Telefono;Uso;kW;kWh\nCaffè Prova;000 111;negozio;6;-1\n');
  await app.go('/clients');
  await listed().toHaveLength(3);
  await app.drop(path);
  await sees('One row has errors');
  expect(await button('Import').isDisabled()).toBe(true);
  writeFileSync(path, 'Cliente;Telefono;Uso;kW;kWh\nCaffè Prova;000 111;negozio;6;9.000\n');
  await button('Read the file again').click();
  await sees('This adds one client and one supply point');
  await save();

  await app.page.getByRole('searchbox').fill('caffe');
  await listed().toEqual(['Caffè Prova']);
  await app.page.keyboard.press('Enter');
  await sees('9,000');
  await button('More for this client').click();
  await button('Delete the client').click();
  await listed().toHaveLength(3);
  await button('Undo').last().click();
  await listed().toHaveLength(4);
});

async function removeExamples() {
  await button('Remove the examples').click();
  await save();
}

test('removing the examples asks first, and a restart does not bring them back', async () => {
  await button('Remove the examples').click();
  const asked = app.page.getByRole('dialog', { name: 'Remove the examples?' });
  await asked.getByText('Everything that you have added to or changed in them goes too').waitFor();
  expect(await asked.getByRole('listitem').allInnerTexts()).toEqual(['Example home', 'Example shop']);
  await app.screenshot('remove-examples');
  await button('Cancel').click();
  expect(await app.call('examples.names')).toHaveLength(2);

  await removeExamples();
  await listed().toHaveLength(2);
  await app.restart();
  await app.go('/clients');
  await listed().toEqual(['<b>Bar</b> d’Esempio', 'Caffè Prova']);
});

test('the example practice can be loaded again from Settings, and from the empty list', async () => {
  await app.go('/settings');
  await button('Load an example practice').click();
  await sees('Three example clients were added');
  await app.go('/clients');
  await listed().toHaveLength(5);
  await removeExamples();
  for (const left of [2, 1]) {
    await listed().toHaveLength(left);
    await app.page.locator('a.client').first().click();
    await button('More for this client').click();
    await button('Delete the client').click();
  }
  await button('Load an example practice').click();
  await listed().toEqual(['Example bakery', 'Example hotel', 'Example workshop']);
});
