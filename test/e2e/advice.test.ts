import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { STANDARD_HOME } from '@/domain/supply';
import { launchApp } from '../support/app';

// 2,400 kWh a year at a fixed 0.17 €/kWh and 96 € a year, against the PUN + 0.01 with a fee of 120 € and 24 € off.
const PRESENT = { name: 'Example fixed', energy: { price: 0.17 }, charges: [{ amount: 96, per: 'year' }] };
const INDEXED = {
  name: 'Example indexed',
  energy: { index: 'PUN', price: 0.01 },
  charges: [{ amount: 120, per: 'year' }],
  discounts: [{ amount: 2, per: 'month', months: 12 }],
};

let app;
beforeAll(async () => {
  app = await launchApp();
  const bundled = await app.call('offers.list');
  await app.call('offers.mark', { ids: bundled.map(({ id }) => id), archived: true });
  await app.call('offers.save', { offer: INDEXED });
  const { supplyPointId } = await app.call('clients.create', {
    client: { name: 'Example client' },
    supplyPoint: { supply: STANDARD_HOME, hints: { yearlyKwh: 2400 } },
    contract: { offer: PRESENT },
  });
  await app.restart();
  await app.go(`/supplies/${supplyPointId}/compare`);
});
afterAll(() => app?.close());

const textOf = (name) => app.page.locator(`[data-test=${name}]`).innerText();

test('the break-even is given in a sentence, beside the back-test', async () => {
  await app.page.getByRole('tab', { name: 'Fixed or indexed?' }).click();
  const pun = ((0.17 - 0.01) / 1.1).toFixed(3);
  expect(await textOf('break-even')).toContain(
    `more than ${pun} €/kWh, the present contract wins; below that, Example indexed`,
  );
  expect(await textOf('back-test')).toContain('Example indexed');
});

test('year two loses the welcome discount, and the waterfall shows the fee', async () => {
  await app.page.getByRole('tab', { name: 'Where is the catch?' }).click();
  expect(await textOf('two-years')).toContain(`+€${(24 * 1.1).toFixed(2)}`);
  expect(await textOf('waterfall')).toMatch(/Fixed fees\s+\+€24\.00/);
});

test('files of different kinds, dropped together, are sorted by their content', async () => {
  const files = {
    'a.txt': 'month,kWh\n2023-01,200\n',
    'b.txt': JSON.stringify({ ...INDEXED, name: 'Example dropped' }),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(app.folder, name), text);
  await app.go('/quote');
  await app.drop(...Object.keys(files).map((name) => join(app.folder, name)));
  await app.page
    .locator('section', { hasText: 'b.txt' })
    .getByRole('button', { name: 'Read the file' })
    .click();
  await expect.poll(async () => JSON.stringify(await app.call('offers.list'))).toContain('Example dropped');
  expect(app.errors).toEqual([]);
});
