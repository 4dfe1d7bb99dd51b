import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchApp } from '../support/app';

let app;
beforeAll(async () => {
  app = await launchApp({ today: '2026-12-10' });
});
afterAll(() => app?.close());

const dialog = () => app.page.getByRole('dialog');
const button = (name) => dialog().getByRole('button', { name, exact: true });

async function drop(name, ...lines) {
  writeFileSync(join(app.folder, name), lines.join('\n'));
  await app.drop(join(app.folder, name));
}

test('a dropped list asks once, and next month’s takes one click', async () => {
  const headings = 'Offerta;Prezzo;Quota fissa €/mese;Onere Zeta €/MWh';
  await drop('a.csv', 'Listino luce novembre 2026', headings, 'Esempio Uno;140;10;2', 'Esempio Due;150;8;2');
  await dialog().getByLabel('Supplier', { exact: true }).fill('Esempio Energia');
  await dialog().getByLabel('Read as: Onere Zeta').selectOption({ label: 'Another charge' });
  await dialog().getByLabel('In what unit').selectOption({ label: '€/MWh' });
  await expect.poll(() => button('Import 2 offers').isDisabled()).toBe(true);
  await dialog().getByLabel('include losses').selectOption({ label: 'No, they are added' });
  await button('Import 2 offers').click();
  await dialog().getByRole('tab', { name: 'New 2' }).waitFor();
  await button('Done').click();

  await app.go('/market');
  await drop('b.csv', 'Listino luce dicembre 2026', headings, 'Esempio Uno;135;10;2');
  await dialog()
    .getByLabel(/Withdraw.*Esempio Due/)
    .waitFor();
  await button('Import the offer').click();
  await dialog()
    .getByText(/0\.14.*→ 0\.135/)
    .waitFor();
  await button('Done').click();
  const own = (await app.call('offers.list')).filter(({ offer }) => offer.source?.kind === 'list');
  expect(own).toMatchObject([
    {
      closedOn: null,
      offer: {
        supplier: 'Esempio Energia',
        energy: { price: 135 / 1000, losses: 'added' },
        charges: [{ amount: 10 }, { amount: 2 / 1000 }],
      },
    },
    { closedOn: '2026-12-01' },
  ]);
});

test('the preview has every charge, and a note that casts doubt until it is ticked', async () => {
  await drop(
    'c.csv',
    'Altra Energia S.p.A. - Listino luce business dicembre 2026, perdite escluse',
    'Offerta;Prezzo €/MWh;Sbilanciamento €/MWh;Opzione verde €/MWh;Note',
    'Altra Uno;131,5;2,5;1,8;solo nuovi clienti',
  );
  await dialog().getByText('Sbilanciamento: 2.50 €/MWh').waitFor();
  await dialog().getByText('Guarantees of origin: 1.80 €/MWh').waitFor();
  await dialog()
    .getByText(/Not applied.*solo nuovi clienti/)
    .waitFor();
  await dialog().getByLabel('I have read the note').check();
  await button('Import the offer').click();
  await button('Done').click();
  const { offer } = (await app.call('offers.list')).find(({ offer }) => offer.name === 'Altra Uno');
  expect(offer.unconfirmed).toBeUndefined();
});
