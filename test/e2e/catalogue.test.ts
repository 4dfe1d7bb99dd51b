import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchApp } from '../support/app';
import { placetText, portalServer, wholeMarket, xmlOffer, xmlText } from '../support/portal';

const answers = {};
let app, server;

beforeAll(async () => {
  server = await portalServer(answers);
  app = await launchApp({ today: '2026-12-10', env: { LUCERNA_PORTAL_URL: server.address } });
  await app.go('/offers');
});
afterAll(async () => {
  await app?.close();
  server?.close();
});

const button = (name) => app.page.getByRole('button', { name, exact: true });
const shown = () => app.page.locator('.offer .name').allInnerTexts();
const search = (text) => app.page.getByRole('searchbox').fill(text);

function saved(name, text) {
  writeFileSync(join(app.folder, name), text);
  return join(app.folder, name);
}

async function act(name, action) {
  await button(`Actions for ${name}`).click();
  await app.page.locator(':popover-open').getByRole('button', { name: action }).click();
}

test('the first start has the snapshot, with its date, and has asked the network for nothing', async () => {
  await app.page.getByText(/snapshot of the Portale Offerte \(.*2026\)/).waitFor();
  await expect.poll(async () => (await shown()).length).toBeGreaterThan(5);
  expect(server.requests).toEqual([]);
});

test('a dropped file is imported, and a flagged offer waits for its confirmation', async () => {
  const offers = [
    xmlOffer(),
    xmlOffer({ number: 2, index: '12' }),
    xmlOffer({ number: 3, detail: { DESCRIZIONE: 'Riservata ai soci.' } }),
  ];
  await app.drop(saved('PO_Offerte_E_MLIBERO_20261201.xml', xmlText(offers)));
  await app.page.getByRole('dialog').getByRole('tab', { name: 'New 3' }).waitFor();
  await button('Done').click();

  await search('example.com');
  await expect.poll(shown).toEqual(['Esempio 1', 'Esempio 2', 'Esempio 3']);
  await button('To confirm').click();
  await app.page.getByRole('dialog').getByText('Riservata ai soci.').waitFor();
  await button('Confirm the offer').click();
  await expect.poll(shown).toEqual(['Esempio 1', 'Esempio 3', 'Esempio 2']);
});

test('filters, favourites, a copy, the archive and its undo', async () => {
  await app.page.getByLabel('Kind of price').selectOption({ label: 'Indexed' });
  await expect.poll(shown).toEqual(['Esempio 2']);
  await button('Favourite: Esempio 2').click();
  await act('Esempio 2', 'Duplicate');
  await button('Clear the filters').click();

  await app.page.getByLabel('Whose offer').selectOption({ label: 'My own' });
  await expect.poll(shown).toEqual(['Esempio 2 (copy)']);
  const path = await app.answerSave('mine.json');
  await act('Esempio 2 (copy)', 'Export');
  await app.page.getByText('Saved as mine.json').waitFor();
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({
    name: 'Esempio 2 (copy)',
    energy: { index: 'PUN', price: 0.02 },
  });
  await app.page.getByLabel('Whose offer').selectOption({ index: 0 });

  await button('Favourites').click();
  await act('Esempio 2', 'Archive');
  await expect.poll(shown).toEqual([]);
  await button('Undo').last().click();
  await expect.poll(shown).toEqual(['Esempio 2']);
  await button('Clear the filters').click();
});

test('a cancelled import leaves the catalogue as it was', async () => {
  const before = await app.call('offers.list');
  await app.drop(saved('PO_Offerte_E_MLIBERO_20261205.xml', xmlText(wholeMarket(7000))));
  await app.page.getByText(/^Reading PO_Offerte/).waitFor();
  await button('Cancel').click();
  await app.page.getByRole('progressbar').waitFor({ state: 'detached' });
  expect(await app.call('offers.list')).toEqual(before);
});

test('the update fails in plain words, and then says what changed', async () => {
  answers['*'] = (response) => response.destroy();
  await button('Update from the Portale Offerte').click();
  await app.page.getByText(/cannot be reached/).waitFor();

  delete answers['*'];
  answers['/offerteML/2026_12/PO_Offerte_E_MLIBERO_20261210.xml'] = xmlText([
    xmlOffer({ price: 0.16 }),
    xmlOffer({ number: 2, index: '12' }),
  ]);
  answers['/offerte/2026_12/PO_Offerte_E_PLACET_20261210.csv'] = placetText([{}]);
  await button('Update from the Portale Offerte').click();
  const report = app.page.getByRole('dialog');
  await report.getByRole('tab', { name: 'Changed 1' }).click();
  await report.getByText('0.15 €/kWh → 0.16 €/kWh').waitFor();
  await report.getByRole('tab', { name: 'Closed 1' }).click();
  await report.getByText('Esempio 3', { exact: true }).waitFor();
  await button('Done').click();
});

test('a terms sheet among the files goes on to its review', async () => {
  const sheet =
    'Condizioni tecnico economiche per la fornitura di energia elettrica\nPrezzo fisso: 0,145 €/kWh\nQuota fissa: 96 €/anno';
  await app.answerOpen(
    saved('cte.txt', sheet),
    saved('offer.json', '{"name": "A colleague’s", "energy": {"price": 0.14}}'),
  );
  await button('Import').click();
  await button('Go on to the terms sheet').click();
  await app.page.waitForURL(/#\/review/);
  expect(app.errors).toEqual([]);
});
