import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { periodOf } from '@/domain/consumption/readings';
import { launchApp } from '../support/app';
import { filledIn, SITES } from '../support/tender';
import { readWorkbook } from '../support/workbook';

let app;
let clientId;
const button = (name) => app.page.getByRole('button', { name, exact: true });
const shown = () => app.page.locator('main').innerText();

beforeAll(async () => {
  app = await launchApp({ today: '2026-12-10' });
  ({ clientId } = await app.call('clients.create', { client: { name: 'Example Works' } }));
  const contract = {
    offer: { name: 'Example present', energy: { price: 0.19 } },
    since: '2026-02',
    until: '2027-01',
  };
  for (const { consumption, ...supplyPoint } of SITES) {
    const { id } = await app.call('supplies.create', {
      clientId,
      supplyPoint,
      contract: supplyPoint.supply.kW ? contract : null,
    });
    const sources = [
      {
        name: 'months',
        periods: consumption.months.map(periodOf),
        curve: [],
        ...(!supplyPoint.supply.kW && { unit: 'Smc' }),
      },
    ];
    await app.call('consumption.add', { supplyPointId: id, kind: 'file', name: 'months', sources });
  }
});
afterAll(() => app?.close());

async function reply(name, request, options) {
  const path = join(app.folder, name);
  writeFileSync(path, await filledIn(readFileSync(request), options));
  return path;
}

test('a tender goes from the lot to each site’s next contract', async () => {
  const { page } = app;
  await app.go(`/clients/${clientId}`);
  await button('New tender').click();
  await page.getByText('24 months', { exact: true }).click();
  await app.screenshot('tender-lot');
  await button('Save').click();
  await page.getByText('No bid yet').waitFor();
  expect(await shown()).toContain('3 sites · 24 months from February 2027');

  const request = await app.answerSave('request.xlsx');
  await button('Request for suppliers').click();
  await button('Save workbook').click();
  await page.getByText('request.xlsx').waitFor();

  const terms = {
    dispatching: 'Passed on',
    capacity: 'Passed on',
    fee: 0,
    until: '14/12/2026',
    time: '17:00',
  };
  const alfa = (price) => ({
    electricity: [{ supplier: 'Example Alfa', kind: 'Fixed', price, losses: 'On top', ...terms }],
    gas: [{ kind: 'Indexed', price: 8 }],
  });
  await app.drop(
    await reply('alfa.xlsx', request, alfa(125)),
    await reply('beta.xlsx', request, {
      electricity: [{ supplier: 'Example Beta', kind: 'Fixed', price: 126, ...terms }],
    }),
    await reply('slip.xlsx', request, {
      electricity: [{ supplier: 'Example Slip', kind: 'Fixed', price: 0.12 }],
    }),
  );
  await page.getByText('3 bids were added.').waitFor();
  expect(await page.getByRole('alert').innerText()).toMatch(/slip\.xlsx.*row 7, column C/s);
  await app.screenshot('tender-unsaid');

  await page.getByRole('button', { name: /Example Beta/ }).click();
  await app.screenshot('tender-bid');
  await button('No, included').click();
  await button('No, included').waitFor({ state: 'detached' });
  await page.keyboard.press('Escape');
  await app.drop(await reply('alfa-again.xlsx', request, alfa(120)));
  await page.getByText('Round 2').waitFor();
  // At the shop Beta bills 24,000 × 0.126 a year, and Alfa 24,000 × 1.1 × 0.12: 144 € more.
  expect(await page.locator('.verdict').innerText()).toMatch(
    /best for all sites is .*Example Alfa.*save €288\.00 more/,
  );
  await app.screenshot('tender');

  for (const tab of ['Bids by site', 'On the same footing', 'As the index moves', 'The bargaining']) {
    await page.getByRole('tab', { name: tab }).click();
    await app.screenshot(`tender-${tab.split(' ').at(-1)}`);
  }
  // The works' best fell from Beta's 240,000 × 0.126 to Alfa's 240,000 × 1.038 × 0.12: 345.60 € a year.
  expect(await shown()).toContain('taken €691.20 off');

  const award = await app.answerSave('award.xlsx');
  await button('Award…').click();
  await page.waitForSelector('.preview img');
  await page.getByRole('group', { name: 'Add to the proposal' }).waitFor();
  await app.screenshot('tender-award');
  await button('Save workbook').click();
  await page.getByText('award.xlsx').waitFor();
  expect((await readWorkbook(readFileSync(award))).text('Bids')).toContain('Example Beta');

  await page.getByRole('row', { name: /2026-001/ }).click();
  await button('Accepted…').click();
  await button('Record it').click();
  await page.getByText('February 2027').first().waitFor();
  const contracts = async () =>
    (await app.call('clients.get', { id: clientId })).cases.map(({ contracts: all }) => all.at(-1)?.contract);
  await expect
    .poll(async () =>
      (await contracts()).map((one) => [one?.offer.supplier, one?.since, one?.offer.energy.price]),
    )
    .toEqual([
      ['Example Alfa', '2027-02', 0.12],
      ['Example Alfa', '2027-02', 0.12],
      ['Example Alfa', '2027-02', 0.08],
    ]);
  expect(app.errors).toEqual([]);
});

test('the award is a switch at each site, and a commission on gas goes by its MWh', async () => {
  const switches = await app.call('switches.list', { clientId });
  const { id } = switches.find(({ offer }) => offer.commodity === 'gas');
  await app.call('commissions.correct', [{ switchId: id, terms: { perContract: 0, perMwh: 2 } }]);
  // 12,000 Smc × 0.0107 × 2 €
  expect((await app.call('commissions.report')).totals.accepted.amount).toBe(256.8);
});

test('a reply dropped elsewhere says where it belongs, and becomes nobody’s offer', async () => {
  await app.page.keyboard.press('Escape');
  await app.go(`/clients/${clientId}`);
  await app.drop(join(app.folder, 'beta.xlsx'));
  await app.page.getByText('drop it on that tender').waitFor();
  expect(
    (await app.call('offers.list')).filter(({ origin, tenderId }) => origin === 'own' && !tenderId),
  ).toEqual([]);
});

test('deleting a tender takes its bids, and undoing brings both back', async () => {
  const bids = async () => (await app.call('offers.quotes')).length;
  await app.page.keyboard.press('Escape');
  await app.go('/tenders/1');
  await button('More for this tender').click();
  await button('Delete the tender').click();
  await app.page.getByText('was deleted, with its bids').waitFor();
  expect(await bids()).toBe(0);
  await button('Undo').last().click();
  await app.page.getByRole('link', { name: 'Tender 2027' }).waitFor();
  expect(await bids()).toBe(4);
});
