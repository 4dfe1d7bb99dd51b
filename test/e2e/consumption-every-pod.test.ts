import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { STANDARD_HOME } from '@/domain/supply';
import { launchApp } from '../support/app';

let app;
const ids = {};
const pod = (site) => `IT001E0000000${site}`;

beforeAll(async () => {
  app = await launchApp({ language: 'en' });
  // Site 5 is on record twice, and site 6 not at all.
  for (const site of [1, 2, 3, 4, 5, 5]) {
    const supplyPoint = { supply: STANDARD_HOME, pod: pod(site) };
    const made = await app.call('clients.create', { client: { name: `Sede ${site}` }, supplyPoint });
    ids[site] = made.supplyPointId;
  }
  await app.go('/clients');
});
afterAll(() => app?.close());

const dialog = () => app.page.getByRole('dialog');
const press = (name) => app.page.getByRole('button', { name, exact: true }).last().click();
const shows = (text) => dialog().getByText(text).first().waitFor();
const stored = () =>
  Promise.all(
    Object.values(ids).map(async (id) =>
      (await app.call('supplies.case', { id })).consumption.months.map(({ kWh }) => kWh),
    ),
  );

function write(name, rows, titles = 'POD;Mese;kWh') {
  writeFileSync(join(app.folder, name), [titles, ...rows].join('\n'));
  return join(app.folder, name);
}

async function importAll(...files) {
  await app.go('/import/consumption');
  await app.answerOpen(...files);
  await press('Import files');
  await press('Import all');
}

async function close(name = 'Close') {
  await press(name);
  await dialog().waitFor({ state: 'detached' });
}

test('a file for each POD goes to its own supply point', async () => {
  await importAll(...[1, 3].map((site) => write(`${site}.csv`, [`${pod(site)};01/2025;${site * 50}`])));
  await shows(`${pod(3)}: Sede 3, ${3 * 50} kWh in one month`);
  expect(await stored()).toEqual([[50], [], [150], [], []]);
  await close();
});

test('whatever needs a decision is left out and named, and the rest is undone as one', async () => {
  const before = await stored();
  const beyondFullLoad = 2 * STANDARD_HOME.kW * 24 * 31;
  const rows = [
    [1, '02', 110],
    [2, '01', 200],
    [2, '03', 220],
    [3, '01', 999],
    [4, '01', beyondFullLoad],
    [5, '01', 500],
    [6, '01', 600],
  ].map(([site, month, kWh]) => `${pod(site)};${month}/2025;${kWh}`);
  await importAll(write('sedi.csv', rows));
  await shows(`${pod(2)}: Sede 2, ${200 + 220} kWh in 2 months`);
  await app.screenshot('consumption-every-pod');
  await shows(/February 2025|01\/02\/2025/);
  await shows(`${pod(3)}: the readings disagree`);
  await shows(new RegExp(`${pod(4)}: .*${beyondFullLoad.toLocaleString('en')} kWh`));
  await shows(`${pod(5)}: more than one supply point`);
  await shows(`${pod(6)}: no supply point on record`);
  expect(await stored()).toEqual([[50, 110], [200, 220], [150], [], []]);
  await press('Undo');
  await expect.poll(stored).toEqual(before);
  await close();
});

test('readings that name no POD are given to none', async () => {
  const before = await stored();
  const named = write(
    'due.csv',
    [1, 2].map((site) => `${pod(site)};05/2025;100`),
  );
  await importAll(named, write('senza.csv', ['06/2025;70'], 'Mese;kWh'));
  await shows(`${pod(2)}: some readings do not say`);
  expect(await stored()).toEqual(before);
  await close('Cancel');
});
