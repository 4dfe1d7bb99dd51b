import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchApp } from '../support/app';
import { invoice } from '../support/audit';
import { podOf } from '../support/invoices';

const POD = podOf(71);
let app;
const button = (name) => app.page.getByRole('button', { name });
const sees = (text) => app.page.locator('main').getByText(text).first().waitFor();

beforeAll(async () => {
  app = await launchApp({ today: '2026-10-01' });
});
afterAll(() => app.close());

test('from a folder of invoices to a refunded claim', async () => {
  const folder = join(app.folder, 'invoices');
  mkdirSync(folder);
  for (const pod of [POD, podOf(72)])
    for (const month of ['2026-01', '2026-02', '2026-04']) {
      const { name, bytes } = invoice(month, { pod, spread: 0.024 });
      writeFileSync(join(folder, name), bytes);
    }
  await app.go('/audit');
  await sees('No bills to audit yet');
  await app.drop(folder);
  await app.page.getByRole('link', { name: 'Bar Esempio S.r.l.' }).click();

  await button('Enter the signed contract').click();
  for (const band of ['F1', 'F2', 'F3']) await app.page.getByLabel(`Spread ${band}`).fill('0.014');
  await button('Save').click();
  // 6 × 1,000 kWh × 1.1 × 0.01 € × 1.22.
  await sees('€80.52');
  await sees('6 bills · 2 supply points');

  await button(`${POD}, March 2026: Missing`).waitFor();
  await button(`${POD}, February 2026: Overcharged`).click();
  const dialog = app.page.getByRole('dialog');
  await dialog.getByText('is €13.42 more than it should be').waitFor();
  await dialog.getByText('Cessionario').waitFor();
  await app.page.keyboard.press('Escape');

  await button('Write the complaint').click();
  await app.answerSave('complaint.docx');
  await button('Save the letter for €80.52').click();
  await button('Sent today').click();
  await sees('The answer is due by 31/10/2026');
  expect(existsSync(join(app.folder, 'complaint.docx'))).toBe(true);

  await button('Update').click();
  await button('In full').click();
  await button('Save').click();
  await sees('€80.52 came back.');
  expect(app.errors).toEqual([]);
});
