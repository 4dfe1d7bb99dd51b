import { afterAll, beforeAll, expect, test } from 'vitest';
import { BUSINESS_TERMS } from '../formats/proposal/offers';
import { launchApp } from '../support/app';
import { SHOP } from '../support/proposal';

let app: Awaited<ReturnType<typeof launchApp>>;
const ids = [];
const fixed = (name, supplier, price, more = {}) => ({ name, supplier, energy: { price }, ...more });
const button = (name) => app.page.getByRole('button', { name, exact: true });
const verdict = () => app.page.locator('section.verdict');
const verdictAt = async (at) => {
  await app.go('/clients');
  await app.go(`/supplies/${ids[at].supplyPointId}/compare`);
  return verdict().innerText();
};

beforeAll(async () => {
  app = await launchApp({ language: 'it' });
  for (const name of ['Esempio Forno', 'Esempio Officina'])
    ids.push(
      await app.call('clients.create', {
        client: { name },
        supplyPoint: { pod: `IT001E0000000${ids.length}`, supply: SHOP, hints: { yearlyKwh: 12_000 } },
        contract: { offer: fixed('Esempio attuale', 'Esempio Zero', 0.3) },
      }),
    );
  await app.call('offers.save', { offer: fixed('Esempio su misura', 'Esempio Uno', 0.02) });
  await app.call('offers.save', { offer: fixed('Esempio rivale', 'Esempio Due', 0.04) });
  await app.call('offers.save', {
    offer: fixed('Esempio listino', 'ESEMPIO TRE S.p.A.', 0.05, {
      greenPrice: 0.002,
      deposit: { amount: 1000 },
    }),
  });
  await app.reload();
  app.page.setDefaultTimeout(15_000);
});
afterAll(() => app.close());

test('an offer given to a client leaves the others’ comparisons, and goes and returns with that client', async () => {
  const { page } = app;
  await app.go('/offers');
  await page.getByLabel('Di chi è l’offerta').selectOption({ label: 'Le mie' });
  await page.getByRole('button', { name: /Azioni.*Esempio su misura/ }).click();
  await button('Riserva a un cliente').click();
  await page.getByRole('dialog').getByRole('searchbox').fill('esempio forno');
  await app.screenshot('owners-give');
  await button('Riserva').click();
  await page.getByLabel('Di chi è l’offerta').selectOption({ label: 'Quotazioni per Esempio Forno' });
  await page.getByText('Per Esempio Forno', { exact: true }).waitFor();
  await app.screenshot('owners-list');

  expect(await verdictAt(0)).toContain('Esempio su misura');
  expect(await verdictAt(1)).toContain('Esempio rivale');

  await app.go(`/clients/${ids[0].clientId}`);
  await button('Altre azioni sul cliente').click();
  await button('Elimina il cliente').click();
  await page.getByText('Eliminato: Esempio Forno').waitFor();
  await app.go('/offers');
  await page.getByRole('searchbox').fill('Esempio su misura');
  const rows = page.getByRole('link', { name: 'Esempio su misura' });
  await expect.poll(() => rows.count()).toBe(0);
  await button('Annulla l’azione').last().click();
  await expect.poll(() => rows.count()).toBe(1);
});

test('Compare keeps to the represented suppliers, and the proposal says so', async () => {
  const { page } = app;
  await app.go('/settings');
  await page.getByLabel('Nome o partita IVA del fornitore').fill('esempio tre');
  await button('Aggiungi fornitore').click();
  await page.getByText('un’offerta', { exact: true }).waitFor();
  await page.getByLabel('Solo i fornitori che rappresento').check();
  await app.screenshot('owners-settings');

  expect(await verdictAt(0)).toMatch(/Esempio su misura[^]*Nessun’altra offerta/);
  // 12,000 × (0.05 − 0.04).
  expect(await verdictAt(1)).toMatch(/Esempio listino[^]*Esempio rivale.*: 120,00\s€ in meno/);
  // 12,000 × 0.002 for the guarantees, and 5% of the deposit of 1,000 €.
  await page.getByLabel('Vuole le garanzie d’origine').check();
  await page.getByLabel('Costo annuo del denaro').fill('5');
  await page.keyboard.press('Tab');
  await expect.poll(() => verdict().innerText()).toMatch(/: 194,00\s€ in meno/);
  await app.screenshot('owners-compare');

  await app.answerSave('proposal.xlsx');
  await button('Esporta la proposta').click();
  await button('Salva il file Excel').click();
  await page.getByText('proposal.xlsx').first().waitFor();
  const [{ id }] = await app.call('proposals.list', {});
  const { points } = await app.call('proposals.get', { id });
  expect(points[0].coverage).toMatchObject([{ key: 'coverage.represented' }, { values: { gap: 194 } }]);

  await app.go(`/clients/${ids[1].clientId}/portfolio`);
  await page.getByText(/Esempio rivale.*: 144,00\s€ in meno/).waitFor();
  await app.screenshot('owners-portfolio');
  await app.go('/');
  await page.getByRole('button', { name: /Esempio Officina/ }).click();
  await page.getByText(/fa risparmiare altri 144,00/).waitFor();
  await app.screenshot('owners-worklist');
});

test('the workings, the side by side and the waterfall show what a deposit costs', async () => {
  const { page } = app;
  const offers = BUSINESS_TERMS.map((offer) => ({
    ...offer,
    name: `Esempio ${offer.name}`,
    priceConfirmedOn: '2025-11-10',
  }));
  await app.call('quotes.add', { clientId: ids[1].clientId, offers });
  await app.reload();
  await verdictAt(1);
  await page.getByRole('tab').nth(1).click();
  const row = page.getByRole('row', { name: /^Deposito e termini di pagamento/ });
  // 5% of 1,000 €.
  expect(await row.innerText()).toMatch(/\s50,00\s€/);
  await row.scrollIntoViewIfNeeded();
  await app.screenshot('owners-side');
  await page
    .getByText(/^Esempio Tranches/)
    .first()
    .click();
  await app.screenshot('owners-terms');
  await page.keyboard.press('Escape');
  await row.getByRole('button').last().click();
  await page.getByText(/annuo × \(deposito di 5\.000,00\s€ \+ 1 mensilità/).scrollIntoViewIfNeeded();
  await app.screenshot('owners-workings');
  await page.keyboard.press('Escape');
  await page.getByRole('tab').nth(3).click();
  await page.getByText('Deposito e termini di pagamento').first().waitFor();
  await app.screenshot('owners-waterfall');
  expect(app.errors).toEqual([]);
});
