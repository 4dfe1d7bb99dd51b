import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extractText } from 'unpdf';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { BLANK_SIGNING } from '@/domain/clients/signing';
import { identityOf } from '@/domain/offer/commission';
import { launchApp } from '../support/app';
import { seriousViolations } from '../support/axe';
import { SHOP } from '../support/proposal';
import { GAS_SITE, NEW_GAS, NEW_POWER, POWER_SITE, proposedClient } from '../support/switches';

let app: Awaited<ReturnType<typeof launchApp>>;
let client;
const button = (name, within = app.page) =>
  within.getByRole('button', { name, exact: typeof name === 'string' });
const dialog = () => app.page.getByRole('dialog').last();
const field = (label) => dialog().getByLabel(label, { exact: true });
const shown = () => expect.poll(() => app.page.locator('main').innerText(), { timeout: 20_000 });
const stages = () => expect.poll(async () => (await client.switches()).map(({ stage }) => stage));

/** The tour does not reach these screens, which need an accepted proposal. */
async function look(name) {
  await app.screenshot(name);
  expect.soft(await seriousViolations(app), name).toEqual([]);
}

async function dataSheetPages() {
  const path = await app.answerSave(`sheet-${Date.now()}.pdf`);
  await button('Salva il PDF').click();
  await expect.poll(() => existsSync(path), { timeout: 60_000 }).toBe(true);
  return (await extractText(new Uint8Array(readFileSync(path)))).text;
}

beforeAll(async () => {
  app = await launchApp({ language: 'it', today: '2025-11-10' });
  app.page.setDefaultTimeout(20_000);
  await app.call('settings.update', { company: 'Studio Esempio', phone: '000 000000' });
  await app.answerSave('proposal.xlsx');
  const shop = { pod: 'IT000E00000002', label: 'Negozio', supply: SHOP, hints: { yearlyKwh: 24_000 } };
  const sites = [POWER_SITE, GAS_SITE, { ...POWER_SITE, supplyPoint: shop }];
  client = await proposedClient(app, '2025-11-10', sites, 'Esempio Forno');
  await app.call('commissions.set', {
    offer: identityOf(NEW_POWER),
    perContract: 50,
    perMonth: 2,
    perMwh: 4,
  });
  await app.call('commissions.set', { offer: identityOf(NEW_GAS), perContract: 30, perMwh: 0 });
  await app.reload();
}, 240_000);
afterAll(() => app?.close());

test('a proposal is lost with a reason, reopened and accepted', async () => {
  await app.go(`/proposals?open=${client.proposalId}`);
  await button('Persa…').click();
  await field('Motivo').selectOption('silence');
  await button('Registra').click();
  await dialog().getByText('Nessuna risposta').first().waitFor();
  await button('Riapri').click();
  await button('Accettata…').click();
  await button('Registra').click();
  await button('Segui il cambio…').click();
  await dialog().getByText('Da firmare').first().waitFor();
  await look('switch-dialog');
});

test('all its sites are signed and sent together; one is rejected, and that is undone', async () => {
  await app.go(`/clients/${client.clientId}`);
  await shown().toContain('prossimo, previsto dal 01/12/2025: non ancora firmato');
  for (const step of ['Firmato…', 'Inviato al fornitore…']) {
    await button(step).first().click();
    await button('Registra').click();
    await dialog().waitFor({ state: 'detached' });
  }
  await stages().toEqual(['sent', 'sent', 'sent']);
  await button('Altre azioni sul cambio di Gas · Home').click();
  await button('Respinto…').click();
  await field('Causa').selectOption('data');
  await look('switch-reject');
  await button('Registra').click();
  await shown().toContain('POD, PDR o intestatario errati');
  await look('switch-client');
  await button('Annulla l’azione').last().click();
  await stages().toEqual(['sent', 'sent', 'sent']);
});

test('a dropped document is kept, and the data sheet has one page a site, however long its entries', async () => {
  const path = join(app.folder, 'mandato.txt');
  writeFileSync(path, 'Mandato di esempio');
  await button('Aggiungi un documento').click();
  await app.drop(path);
  await button('mandato.txt').waitFor();

  await button('Scheda dati…').last().click();
  await field('IBAN').fill('it60x0542811101000000123456');
  await field('PEC').fill('forno@pec.example');
  await look('switch-sheet');
  const pages = await dataSheetPages();
  expect(pages).toHaveLength(3);
  expect(pages[2]).toMatch(/forno@pec\.example[^]*IT60 X054[^]*IT000E00000002[^]*Example fixed/);

  const { clientId } = client;
  const long = 'ESEMPIO MOLTO LUNGO '.repeat(10).trim();
  const signing = Object.fromEntries(
    Object.entries(BLANK_SIGNING).map(([name, blank]) => [
      name,
      blank === '' ? long.slice(0, /code|iban/i.test(name) ? 40 : 200) : blank,
    ]),
  );
  await dialog().waitFor({ state: 'detached' });
  await app.call('dataSheet.update', { clientId, signing });
  await button('Scheda dati…').last().click();
  expect(await dataSheetPages()).toHaveLength(3);
});

test('the stalled switch is on the work list, where a call is logged and the row is done, snoozed and put back', async () => {
  await app.restart({ today: '2026-02-03' });
  app.page.setDefaultTimeout(20_000);
  await app.page.getByRole('button', { name: /Esempio Forno.*Cambio fermo × 3/ }).click();
  await shown().toContain('Doveva partire il 01/12/2025');
  await app.page.getByLabel('Annota una chiamata').fill('Il fornitore conferma domani');
  await app.page.keyboard.press('Enter');
  await shown().toContain('03/02/2026 Il fornitore conferma domani');
  await shown().toContain('Come si calcola');
  await look('worklist-rows');
  await button('Fatto').click();
  await shown().toMatch(/Fatti\s+1/);
  await button('Annulla l’azione').click();
  await app.page.getByRole('button', { name: /Esempio Forno/ }).click();
  await button('Rinvia').click();
  await button('Di 7 giorni').click();
  await app.page.getByRole('tab', { name: 'Rinviati 1' }).click();
  await shown().toContain('Richiamare il 10/02/2026');
  await look('worklist-snoozed');
  await button('Rimetti in elenco').click();
  await shown().toContain('Nessun cliente è rinviato');
});

test('once it is active its commission falls due, and a payment settles the month', async () => {
  await app.go(`/clients/${client.clientId}`);
  await shown().toContain('Il fornitore conferma domani');
  await button('Attivo dal…').first().click();
  await dialog().getByLabel('Negozio').uncheck();
  await look('switch-active');
  await button('Registra').click();
  await stages().toEqual(['active', 'active', 'sent']);

  await app.go('/commissions');
  await button('Example Nuova S.p.A., dicembre 2025').click();
  await look('commission-month');
  await button('Registra un incasso', dialog()).click();
  await look('commission-pay');
  await button('Salva').click();
  await button('Elimina l’incasso').waitFor();
  await app.page.keyboard.press('Escape');
  await shown().toContain('Saldato');
  await look('commission-statement');

  await app.page.getByRole('tab', { name: 'Fissate all’accettazione' }).click();
  await button('Correggi la provvigione').nth(1).click();
  await field('Per ogni Smc').fill('0,02');
  await look('commission-terms');
  await button('Salva').click();
  // 30 €, and 1,000 Smc at 0.02 €.
  await shown().toMatch(/0,02 €\/Smc.*\s+Attivo\s+50,00/);
  await look('commission-sales');
  expect(app.errors).toEqual([]);
});

test('a late signature shows the start that it moves, and no bill is asked for before the supply', async () => {
  const site = { ...POWER_SITE, supplyPoint: { ...POWER_SITE.supplyPoint, pod: 'IT000E00000003' } };
  await app.answerSave('late.xlsx');
  const late = await proposedClient(app, '2025-11-10', [site], 'Esempio Tardi');
  await late.accept('2025-12');
  await app.go(`/clients/${late.clientId}`);
  await button('Firmato…').first().click();
  // Today is 3 February.
  await dialog().getByText('La prima possibile è il 01/03/2026').waitFor();
  await button('Registra').click();
  await dialog().waitFor({ state: 'detached' });
  await button('Inviato al fornitore…').first().click();
  await button('Registra').click();
  await dialog().waitFor({ state: 'detached' });
  await button('Attivo dal…').first().click();
  await button('Registra').click();
  await shown().toMatch(/Dal 01\/03\/2026\s+Decorrenza confermata/);
  expect(await button('Prima bolletta verificata…').count()).toBe(0);
});

test('a commission can be recorded for a gas offer', async () => {
  await app.call('offers.save', { offer: { ...NEW_GAS, name: 'Gas' } });
  await app.reload();
  await app.go('/commissions');
  await button('Registra una provvigione').first().click();
  await dialog().getByRole('searchbox').fill('gas');
  await expect
    .poll(() => dialog().locator('.offer').first().innerText())
    .toMatch(/^Gas\s+Gas · Example Nuova/);
  await look('commission-pick');
  await dialog().locator('.offer').first().click();
  await field('Per ogni Smc').waitFor();
  await app.page.keyboard.press('Escape');
});

test('the list of clients keeps its header’s height, however long it is', async () => {
  for (let at = 0; at < 50; at++) await app.call('clients.create', { client: { name: `Esempio ${at}` } });
  await app.go('/clients');
  await shown().toContain('Esempio 10');
  expect((await app.page.locator('.pane > .head').boundingBox()).height).toBe(38);
});
