import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchApp } from '../support/app';
import { SHOP } from '../support/proposal';
import { describeWithShared } from '../support/shared';
import { HOURLY, HOURLY_PRICES, PEAK, WORKS, worksCurve } from '../support/works';

let app: Awaited<ReturnType<typeof launchApp>>;
const button = (name) => app.page.getByRole('button', { name, exact: true });
const field = (name) => app.page.getByLabel(name, { exact: true });
const euro = (amount) =>
  new Intl.NumberFormat('it', {
    minimumFractionDigits: 2,
    maximumFractionDigits: 2,
    useGrouping: 'always',
  }).format(amount);
const create = (name, supply, hints = {}) =>
  app.call('clients.create', { client: { name }, supplyPoint: { supply, hints } });
const dialogCloses = () => app.page.getByRole('dialog').waitFor({ state: 'detached' });

async function edit(clientId) {
  await app.go('/clients');
  await app.go(`/clients/${clientId}`);
  await button('Altre azioni sulla fornitura').first().click();
  await button('Modifica la fornitura').first().click();
}

async function workingsOf(supplyPointId, name) {
  await app.go('/clients');
  await app.go(`/supplies/${supplyPointId}/compare`);
  await app.page.getByRole('searchbox').fill(name);
  await app.page
    .getByRole('tabpanel')
    .getByRole('listitem')
    .getByRole('button', { name: /€|calcolo/ })
    .first()
    .click();
  return app.page.getByRole('dialog');
}
const rowText = (dialog, name) => dialog.getByRole('row', { name }).first().innerText();

beforeAll(async () => {
  app = await launchApp({ language: 'it', today: '2026-12-25' });
  for (const offer of [HOURLY, PEAK, { name: 'Example fixed', energy: { price: 0.12 } }])
    await app.call('offers.save', { offer });
  await app.reload();
  app.page.setDefaultTimeout(15_000);
});
afterAll(() => app.close());

test('peaks, kvarh and the capacity price are typed, and priced', async () => {
  const { page } = app;
  const { clientId, supplyPointId } = await create('Esempio Fonderia', WORKS);
  await app.call('comparisons.remember', { supplyPointId, setup: { basis: 'replay' } });
  await edit(clientId);
  await field('Corrispettivo di capacità').fill('0,005');
  await button('Salva').click();
  await dialogCloses();

  await app.go(`/supplies/${supplyPointId}/consumption`);
  await button('Inserisci o incolla i mesi').first().click();
  const cells = page.getByRole('dialog').getByRole('row').last().getByRole('textbox');
  for (const [at, value] of [
    [6, 500],
    [5, 5640],
    [4, 150],
    [0, 5000],
    [1, 3000],
    [2, 2000],
  ])
    await cells.nth(at).fill(String(value));
  await app.screenshot('mv-grid');
  await button('Salva').click();
  await dialogCloses();
  await page.getByRole('columnheader', { name: 'kvarh prelevati F1+F2' }).waitFor();
  await page.getByRole('row').last().scrollIntoViewIfNeeded();
  await app.screenshot('mv-months');

  const workings = await workingsOf(supplyPointId, 'Example fixed');
  // (5,640 − 0.33 × 8,000) × 0.00377; 500 × 0.00377; 10,000 × 1.038 × 0.005.
  expect(await rowText(workings, /Energia reattiva prelevata/)).toMatch(/3\.000\skvarh[^]*11,31/);
  expect(await rowText(workings, /Energia reattiva immessa/)).toContain('1,89');
  expect(await rowText(workings, /[Cc]apacità/)).toContain('51,90');
  expect(await rowText(workings, /Rete, quota potenza/)).toMatch(/150\skW/);
  await workings.getByRole('button', { name: /Energia reattiva prelevata/ }).click();
  await app.screenshot('mv-workings');
  await page.keyboard.press('Escape');
  expect(await page.locator('section.verdict').innerText()).toMatch(
    /reattiva rilevata costa 13,20\s€.*rifasamento/,
  );
});

test('a lighting tariff is entered once, for the client’s other supply points and for another client', async () => {
  const { page } = app;
  const lighting = { ...SHOP, publicLighting: true };
  const hints = { yearlyKwh: 10_000 };
  const { clientId } = await create('Comune di Esempio', SHOP, hints);
  const second = await app.call('supplies.create', { clientId, supplyPoint: { supply: lighting, hints } });
  await app.go(`/supplies/${second.id}/compare`);
  expect(await page.locator('section.verdict').innerText()).toContain('i costi escludono rete e oneri');
  await app.screenshot('mv-no-tariff');

  await edit(clientId);
  await field('Uso').selectOption({ label: 'Illuminazione pubblica' });
  await field('Tariffa di rete e oneri').selectOption('own');
  await field('Nome della tariffa').fill('Esempio BTIP');
  await field('Fonte').fill('Bolletta di esempio 7');
  await field('Mese fatturato').selectOption('2026-10');
  await field('Rete, quota energia').fill('0,02');
  await field('Oneri di sistema, quota energia').fill('0,04');
  await page.getByLabel(/^Usala anche per l’altra fornitura/).check();
  await app.screenshot('mv-tariff');
  await button('Salva').click();
  await page.getByText('Tariffa copiata su una fornitura.').waitFor();

  const other = await create('Comune di Altro Esempio', lighting, hints);
  await edit(other.clientId);
  await field('Tariffa di rete e oneri').selectOption('0');
  await button('Salva').click();
  await dialogCloses();
  for (const id of [second.id, other.supplyPointId]) {
    const workings = await workingsOf(id, 'Example fixed');
    // 10,000 × 0.02.
    expect(await rowText(workings, /Rete, quota energia/)).toMatch(
      /Inserita dal consulente: Esempio BTIP[^]*200,00/,
    );
    await app.screenshot('mv-lighting');
    await page.keyboard.press('Escape');
  }
  await app.call('desk.set', { on: true, clientId: 1 });
  expect(await app.call('tariffs.list')).toEqual([]);
  await app.call('desk.set', { on: false, clientId: null });
});

describeWithShared('a works’ curve', () => {
  test('is priced by the hour and by peak hours, once the prices are dropped on the window', async () => {
    const { page } = app;
    const { csv, hourly, peak } = worksCurve();
    const { supplyPointId } = await create('Esempio Stabilimento', WORKS);
    await app.call('comparisons.remember', { supplyPointId, setup: { basis: 'replay' } });
    const path = join(app.folder, 'curve.csv');
    writeFileSync(path, csv);
    const confirm = async () => {
      await page.getByRole('dialog').locator('button[type=submit]:enabled').click();
      await dialogCloses();
    };
    await app.go(`/supplies/${supplyPointId}/consumption`);
    await app.drop(path);
    await confirm();
    await app.go('/market');
    await app.drop(HOURLY_PRICES);
    await confirm();
    for (const [{ name }, expected] of [
      [PEAK, peak],
      [HOURLY, hourly],
    ]) {
      const workings = await workingsOf(supplyPointId, name);
      expect(await rowText(workings, /^Vendita di energia/)).toContain(euro(expected));
      await app.screenshot('mv-hourly');
      await page.keyboard.press('Escape');
    }
    expect(app.errors).toEqual([]);
  });
});
