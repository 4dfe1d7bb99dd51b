import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { STANDARD_HOME } from '@/domain/supply';
import { mailOf, plain, QUOTE_PDF, QUOTE_TEXT } from '../formats/quote/examples';
import { launchApp } from '../support/app';
import { pdfOf } from '../support/pdf';

let app;
let clientId;
const dialog = () => app.page.getByRole('dialog');
const button = (name) => app.page.getByRole('button', { name, exact: true });
const quotesOf = async (supplier) =>
  (await app.call('offers.list')).filter(
    (entry) => entry.clientId === clientId && entry.offer.supplier === supplier,
  );

async function drop(name, content) {
  writeFileSync(join(app.folder, name), content);
  await app.drop(join(app.folder, name));
}

async function save(name) {
  await button(name).click();
  await dialog().waitFor({ state: 'detached' });
}

beforeAll(async () => {
  app = await launchApp({ language: 'it', today: '2027-01-11' });
  await app.page.setViewportSize({ width: 1366, height: 768 });
  const supply = { ...STANDARD_HOME, use: 'business', kW: 30 };
  ({ clientId } = await app.call('clients.create', {
    client: { name: 'Officine Modello' },
    supplyPoint: { label: 'Officina', pod: 'IT001E00000011', supply },
  }));
  await app.call('supplies.create', {
    clientId,
    supplyPoint: { label: 'Magazzino', pod: 'IT001E00000022', supply },
  });
  await app.go(`/clients/${clientId}`);
});
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app?.close());

test('a mail dropped on a client is shown beside its options, and one can be left out', async () => {
  await app.page.getByText('Un fornitore ha quotato').waitFor();
  await drop('offerta.eml', mailOf([plain(QUOTE_TEXT)]));
  await dialog().getByLabel('Prezzo F2').focus();
  expect(await dialog().getByLabel('Prezzo F2').inputValue()).toBe('128');
  await app.screenshot('quotes-read');
  await dialog().getByLabel('Prezzo F2').fill('127,5');
  await dialog().getByRole('checkbox', { name: 'PUN + spread 24 mesi' }).uncheck();
  await save('Salva la quotazione');
  expect(await quotesOf('Esempio Energia S.p.A.')).toMatchObject([
    {
      offer: {
        energy: { price: { F1: 0.1315, F2: 0.1275, F3: 0.1124 } },
        signUntil: '2027-01-12',
        signUntilTime: '17:00',
      },
    },
  ]);
  await app.page.getByText('F1 131,50, F2 127,50, F3 112,40 €/MWh').waitFor();
});

test('a pasted text is not saved until its unit, losses and supplier are given', async () => {
  await button('Aggiungi quotazione').click();
  await dialog().getByLabel('E-mail del fornitore').fill('Ciao, indicizzato 12 mesi PUN + 1,2');
  await button('Leggi il testo').click();
  await dialog().getByText('non ha unità di misura').waitFor();
  await dialog().getByLabel('Fornitore').fill('Campione Power');
  await button('Salva la quotazione').click();
  await app.screenshot('quotes-asked');
  expect(await quotesOf('Campione Power')).toEqual([]);
  await dialog().getByRole('combobox', { name: 'Unità dei prezzi' }).selectOption({ label: 'c€/kWh' });
  await dialog().getByLabel('Perdite di rete').selectOption({ label: 'In aggiunta' });
  await save('Salva la quotazione');
  const [{ offer }] = await quotesOf('Campione Power');
  expect(offer.energy).toEqual({ index: 'PUN', price: 0.012, losses: 'added' });
  expect(offer.unconfirmed).toBeUndefined();
});

test('a quote is typed with a price for each site, and a price in €/kWh is questioned', async () => {
  await button('Aggiungi quotazione').click();
  await dialog().getByLabel('Fornitore', { exact: true }).fill('Prova Luce');
  await dialog().getByLabel('Prezzo', { exact: true }).fill('0,128');
  await button('0,128 €/kWh').click();
  await dialog().getByLabel('Perdite di rete').selectOption({ label: 'Già incluse' });
  await dialog().getByLabel('Quota fissa per sito').fill('10');
  await dialog().getByLabel('Entro le ore').fill('17');
  await dialog().getByLabel('Siti').selectOption({ label: 'Un prezzo per ogni sito' });
  await dialog().getByLabel('Prezzo IT001E00000022').fill('131');
  await app.screenshot('quotes-typed');
  await dialog().getByText('Altre condizioni').click();
  await dialog().getByLabel('Pagamento a').fill('30');
  await app.screenshot('quotes-more');
  await save('Salva la quotazione');
  const shared = {
    name: 'Fisso 12 mesi',
    charges: [{ amount: 10, per: 'month' }],
    signUntil: '2027-01-11',
    paymentDays: 30,
  };
  expect((await quotesOf('Prova Luce')).map(({ offer }) => offer)).toMatchObject([
    { ...shared, pods: ['IT001E00000011'], energy: { price: 0.128 } },
    { ...shared, pods: ['IT001E00000022'], energy: { price: 0.131 } },
  ]);
  await button('Aggiungi quotazione').scrollIntoViewIfNeeded();
  await app.screenshot('quotes-card');
});

test('the editor shows a quote in €/MWh, and a deleted one comes back', async () => {
  await button('Modifica PUN + spread 12 mesi').click();
  const spread = app.page.getByLabel('Spread', { exact: true });
  expect(await spread.inputValue()).toBe('12');
  await button('Fissa una tranche').click();
  await app.page.getByLabel('Quota fissata').fill('40');
  await app.page.getByLabel('Al posto dell’indice').fill('118');
  await app.screenshot('quotes-editor');
  await app.page.getByRole('radio', { name: '€/kWh', exact: true }).check();
  expect(await spread.inputValue()).toBe('0,012');
  await app.page.getByLabel('Tolleranza sui volumi').fill('15');
  await button('Salva').click();
  await button('Elimina PUN + spread 12 mesi').click();
  await expect.poll(() => quotesOf('Campione Power')).toEqual([]);
  await button('Annulla l’azione').last().click();
  await expect
    .poll(() => quotesOf('Campione Power'))
    .toMatchObject([
      {
        offer: {
          energy: { price: 0.012, tranches: [{ share: 0.4, price: 0.118 }] },
          tolerance: { share: 0.15 },
        },
      },
    ]);
});

test('a quote dropped elsewhere asks whose it is', async () => {
  await app.go('/offers');
  await app.page.getByRole('heading', { name: 'Offerte' }).first().waitFor();
  await drop('offerta.txt', QUOTE_TEXT);
  await button('Officine Modello').waitFor();
  await app.screenshot('quotes-whose');
  await button('Officine Modello').click();
  await button('Salva 2 opzioni').waitFor();
  expect(await app.page.evaluate(() => location.hash)).toBe(`#/clients/${clientId}`);
});

test('sites keep their own fees, gas its own unit, and folded terms are told', async () => {
  await app.page.keyboard.press('Escape');
  await button('Aggiungi quotazione').click();
  await dialog().getByLabel('E-mail del fornitore').fill(`Fisso 24 mesi, perdite escluse
POD\tPrezzo €/MWh\tQuota fissa €/mese
IT001E00000011\t121,4\t20
IT001E00000022\t126,9\t10

Capacity 4,8 €/MWh. Sbilanciamento 2 €/MWh.

Gas: fisso 12 mesi 36,5 €/MWh

Saluti
Modello Trading S.r.l.`);
  await button('Leggi il testo').click();
  await dialog().getByLabel('Quota fissa IT001E00000022').fill('12');
  await dialog().getByText('Sbilanciamento: 0,002 €/kWh').waitFor();
  await app.screenshot('quotes-sites');
  await save('Salva 2 opzioni');
  const imbalance = { amount: 0.002, per: 'kWh' };
  expect((await quotesOf('Modello Trading S.r.l.')).map(({ offer }) => offer)).toMatchObject([
    { energy: { price: 0.1214 }, capacityPrice: 0.0048, charges: [{ amount: 20 }, imbalance] },
    { energy: { price: 0.1269 }, capacityPrice: 0.0048, charges: [{ amount: 12 }, imbalance] },
    // 36.5 €/MWh × 0.0107 MWh/Smc
    { commodity: 'gas', energy: { price: 0.39055 } },
  ]);
});

test('a revision shows what was not priced, and archives the earlier quote', async () => {
  await drop(
    'nuova.txt',
    QUOTE_TEXT.replace('131,50', '130,00').replace('Validità', 'Rinnovo tacito.\nValidità'),
  );
  await dialog().getByText('Non conteggiato nel prezzo: da leggere').first().waitFor();
  await app.screenshot('quotes-unread');
  await save('Salva 2 opzioni');
  await app.page.getByText('La versione precedente è stata archiviata.').waitFor();
  expect(await quotesOf('Esempio Energia S.p.A.')).toMatchObject([
    { archived: true },
    { archived: false, offer: { conditions: ['Rinnovo tacito.'] } },
    { archived: false },
  ]);
  await app.page.getByText('40% a 118,00 €/MWh').scrollIntoViewIfNeeded();
  await app.screenshot('quotes-card');
});

test('Enter on a figure in another unit shows the choices at once', async () => {
  await button('Aggiungi quotazione').click();
  await dialog().getByLabel('Prezzo', { exact: true }).fill('0,128');
  await app.page.keyboard.press('Enter');
  await button('0,128 €/kWh').waitFor({ timeout: 900 });
  await app.page.keyboard.press('Escape');
});

test('a PDF dropped on a client opens the dialog, however long it is', async () => {
  const annex = Array.from(
    { length: 7 },
    () => [[50, 60, 'Allegato tecnico alla presente lettera']] as const,
  );
  const long = pdfOf(
    QUOTE_TEXT.split('\n').map((line, at) => [50, 60 + 30 * at, line] as const),
    ...annex,
  );
  for (const pdf of [QUOTE_PDF, long]) {
    await dialog().waitFor({ state: 'detached' });
    await drop('lettera.pdf', pdf);
    await button('Salva 2 opzioni').waitFor();
    expect(await app.page.evaluate(() => location.hash)).toBe(`#/clients/${clientId}`);
    await app.page.keyboard.press('Escape');
  }
});

test('the queue hands a quote on by a button', async () => {
  await app.go('/offers');
  await drop('offerta.txt', QUOTE_TEXT);
  await button('È una CTE, valida per ogni cliente').click();
  await button('Aggiungi come quotazione di un cliente').click();
  await button('Officine Modello').click();
  await button('Salva 2 opzioni').waitFor();
  expect((await app.call('queue.list')).waiting).toEqual([]);
});
