import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { STANDARD_HOME } from '@/domain/supply';
import { folderWith, lucerna } from '../support/cli';
import { testMain } from '../support/context';

const SLOW = { timeout: 180_000 };

test('worklist reads a store that is open, and writes its files', SLOW, async () => {
  const main = testMain();
  await main.call('offers.save', { offer: { name: 'Cheapest', energy: { price: 0.01 } } });
  await main.call('clients.create', {
    client: { name: 'Example' },
    supplyPoint: { supply: STANDARD_HOME, hints: { yearlyKwh: 2000 } },
    contract: { offer: { name: 'Dear', energy: { price: 0.11 } }, since: '2025-01', until: '2025-12' },
  });
  const cwd = folderWith();
  const result = await lucerna('worklist --on 2025-11-10 --json --ics list.ics --xlsx list.xlsx', {
    cwd,
    env: { LUCERNA_HOME: dirname(main.store.file) },
  });
  expect(result.stderr).not.toContain('lucerna:');
  // 2,000 kWh at 0.10 € less, and 10% of VAT.
  expect(result.json).toMatchObject({
    rows: [
      {
        client: 'Example',
        stake: 220,
        day: '2025-12-10',
        state: 'open',
        reasons: [{ kind: 'contract', what: expect.stringContaining('10/12/2025') }, { kind: 'saving' }],
      },
    ],
    contracts: [{ client: 'Example', day: '2025-12-31', daysLeft: 51, urgency: 'within60' }],
    savings: [{ offer: { name: 'Cheapest' }, saving: 220 }],
  });
  expect(readFileSync(join(cwd, 'list.ics'), 'utf8')).toContain('SUMMARY:Contract ends: Example');
  expect(readFileSync(join(cwd, 'list.xlsx'), 'latin1')).toMatch(/^PK/);
});

test('worklist says so where there are no data', SLOW, async () => {
  const { status, stderr } = await lucerna('worklist', { env: { LUCERNA_HOME: folderWith() } });
  expect([status, stderr]).toEqual([1, expect.stringContaining('There are no data here yet')]);
});

test('read-clients names every faulty row', SLOW, async () => {
  const cwd = folderWith({ 'list.csv': 'Client,Use,kW\nA,home,x\nB,home,3\n,home,3\n' });
  const { status, stderr } = await lucerna('read-clients list.csv', { cwd });
  expect([status, stderr.match(/list\.csv: row \d/g)]).toEqual([1, ['list.csv: row 2', 'list.csv: row 4']]);
});

test('advise checks the power and prices a what-if', SLOW, async () => {
  const rows = Array.from({ length: 12 }, (_, at) => `2025-${String(at + 1).padStart(2, '0')},100,60,40,2.8`);
  const cwd = folderWith({
    'year.csv': ['month,F1,F2,F3,peak kW', ...rows].join('\n'),
    'now.json': { name: 'Now', energy: { bands: 'F1-F2-F3', price: { F1: 0.2, F2: 0.15, F3: 0.1 } } },
  });
  const { json } = await lucerna(
    'advise --consumption year.csv --current now.json --kw 4.5 --basis replay --shift F1:F3:25 --json',
    { cwd },
  );
  // 300 kWh at 0.10 € less, and 10% of VAT.
  expect(json).toMatchObject({ power: { verdict: 'tooHigh', suggestedKw: 3 }, whatIf: { saving: 33 } });
  expect((await lucerna('advise --kwh 2700 --shift F1:F9:25')).status).toBe(2);
});

test('worklist --represented keeps to the suppliers that are marked, and needs some', async () => {
  const { call, vault } = testMain({ today: '2025-11-10' });
  const fixed = (supplier, price) => ({ name: supplier, supplier, energy: { price } });
  await call('clients.create', {
    client: { name: 'Example' },
    supplyPoint: { supply: STANDARD_HOME, hints: { yearlyKwh: 2000 } },
    contract: { offer: fixed('Example Zero', 0.3) },
  });
  for (const offer of [fixed('Example Uno', 0.05), fixed('Example Due', 0.04)])
    await call('offers.save', { offer });
  const list = (more) =>
    lucerna(`worklist --on 2025-11-10 --json${more}`, { env: { LUCERNA_HOME: vault.home } });
  expect((await list(' --represented')).stderr).toMatch(/No supplier is marked/);
  await call('settings.update', { represented: [{ name: 'example uno' }], representedOnly: true });
  expect((await list('')).json.savings).toMatchObject([{ offer: { name: 'Example Due' } }]);
  // 2,000 × (0.05 − 0.04) × 1.1 of VAT.
  expect((await list(' --represented')).json.savings).toMatchObject([
    { offer: { name: 'Example Uno' }, yardstick: { gap: 22 } },
  ]);
});
