import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchApp } from '../support/app';
import { seriousViolations } from '../support/axe';
import { wear } from '../support/tour';

let app;
const manual = (name = 'Manual') => app.page.getByRole('dialog', { name, exact: true });
/** The first heading that is in view. */
const topHeading = () =>
  app.page.locator('dialog article').evaluate((article) => {
    const { top } = article.parentElement.getBoundingClientRect();
    return [...article.querySelectorAll('h1, h2')].find((one) => one.getBoundingClientRect().top >= top - 1)
      .textContent;
  });

beforeAll(async () => {
  app = await launchApp();
});
afterAll(() => app?.close());

test('F1 loads the manual over a half-filled dialog, and Esc gives that back', async () => {
  const { page } = app;
  const styles = () => page.evaluate(() => [...document.styleSheets].map(({ href }) => href).join());
  await app.go('/clients');
  await page.getByRole('button', { name: 'New client' }).click();
  const name = page.getByRole('dialog').getByRole('textbox').first();
  await name.fill('Example half');
  expect(await styles()).not.toContain('ManualDialog');

  await page.keyboard.press('F1');
  await expect.poll(topHeading).toBe('A business with both fuels');
  expect(await styles()).toContain('ManualDialog');
  await page.keyboard.press('Escape');
  await manual().waitFor({ state: 'detached' });
  await page.keyboard.type(' done');
  expect(await name.inputValue()).toBe('Example half done');
  await page.keyboard.press('Escape');
});

test.each([
  ['New tender', '/clients/2', 'A tender'],
  ['Export the proposal', '/supplies/1/compare', 'Leave a proposal'],
])('F1 in the dialog of "%s" opens that dialog’s page', async (name, route, top) => {
  const { page } = app;
  await app.go(route);
  await page.getByRole('button', { name }).click();
  await page.getByRole('dialog').waitFor();
  await page.keyboard.press('F1');
  await expect.poll(topHeading).toBe(top);
  await page.keyboard.press('Escape');
  await manual().waitFor({ state: 'detached' });
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
});

test('half a number is still as it was typed', async () => {
  const { page } = app;
  await app.go('/supplies/1/compare');
  const index = page.locator('main input[inputmode=decimal]').first();
  await index.fill('');
  await index.pressSequentially('0.10');
  await page.keyboard.press('F1');
  await expect.poll(topHeading).toBe('Read the comparison');
  await page.keyboard.press('Escape');
  await manual().waitFor({ state: 'detached' });
  await page.keyboard.type('8');
  expect(await index.inputValue()).toBe('0.108');
});

test('the Help menu opens the screen’s section, and a link leads to another without leaving the screen', async () => {
  await app.go('/commissions');
  await app.menu('Manual');
  await expect.poll(topHeading).toBe('Count your commissions');
  await manual().getByRole('link', { name: 'price list' }).click();
  await expect.poll(topHeading).toBe('A price list');
  await manual().getByRole('link', { name: 'your own records' }).click();
  await expect.poll(topHeading).toBe('Count your commissions');
  expect(app.page.url()).toMatch(/#\/commissions$/);
  await app.page.keyboard.press('Escape');
});

test.each([
  ['it', 'dark', 'Manuale', 'Leggi il confronto'],
  ['en', 'light', 'Manual', 'Read the comparison'],
])(
  'the button opens it in %s, and every page is whole and accessible',
  async (language, theme, name, top) => {
    await wear(app, { language, theme });
    await app.go('/supplies/1/compare');
    await app.page.getByRole('button', { name, exact: true }).click();
    await expect.poll(topHeading).toBe(top);
    await app.screenshot(`manual-${language}`);

    const pages = await manual(name).getByRole('navigation').getByRole('button').all();
    expect(pages).toHaveLength(12);
    for (const [at, entry] of pages.entries()) {
      await entry.click();
      await expect.poll(topHeading).toBe(await entry.innerText());
      // A picture that cannot be loaded rejects.
      await manual(name)
        .locator('img')
        .evaluateAll((pictures) => Promise.all(pictures.map((picture) => picture.decode())));
      expect(await seriousViolations(app)).toEqual([]);
      await app.screenshot(`manual-${language}-${at}`);
    }
    await app.page.keyboard.press('Escape');
    expect(app.errors).toEqual([]);
  },
);
