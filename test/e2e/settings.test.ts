import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchApp } from '../support/app';

test('details, logo, colour, theme and language take effect at once, and last', async () => {
  const app = await launchApp();
  onTestFinished(() => app.close());
  await app.go('/settings');
  await app.page.getByLabel('Firm').pressSequentially('Example firm');

  const logo = join(app.folder, 'logo.png');
  writeFileSync(logo, 'no picture');
  await app.answerOpen(logo);
  await app.page.getByRole('button', { name: 'Choose a logo' }).click();
  await app.page.getByText('logo.png: It is not a picture that can be read').waitFor();
  await app.page.screenshot({ path: logo, clip: { x: 0, y: 0, width: 900, height: 300 } });
  await app.drop(logo);
  await expect
    .poll(() => app.page.getByAltText('Your logo').evaluate((image) => image.naturalWidth))
    .toBe(720);

  await app.page.getByRole('button', { name: 'Blue' }).click();
  await expect
    .poll(() => app.page.locator('.brand rect').evaluate((mark) => getComputedStyle(mark).fill))
    .toBe('rgb(29, 95, 184)');
  await app.page.getByLabel('Dark').click();
  await app.page.getByLabel('Italiano').click();
  await app.page.getByRole('heading', { name: 'Impostazioni' }).waitFor();

  await app.restart();
  await app.go('/settings');
  expect(await app.page.getByLabel('Studio o società').inputValue()).toBe('Example firm');
  expect(await app.page.locator('html').getAttribute('data-theme')).toBe('dark');
  expect(await app.page.getByAltText('Il tuo logo').count()).toBe(1);
  expect(app.errors).toEqual([]);
});
