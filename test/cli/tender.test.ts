import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { monthRange } from '@/domain/calendar/dates';
import { folderWith, lucerna } from '../support/cli';
import { filledIn, PODS } from '../support/tender';
import { readWorkbook } from '../support/workbook';

const months = monthRange('2025-12', '2026-11');
const LIST = `Cliente;POD;PDR;Uso;Potenza;Tensione;Regione;Fornitore;Prezzo (€/kWh)
Example Works;${PODS[0]};;altri usi;150;MT;;Example Present;0,1873
Example Works;${PODS[1]};;altri usi;15;BT;;Example Present;0,1873
Example Works;;${PODS[2]};altri usi;;;Lombardia;;`;
const FILES = {
  'sites.csv': LIST,
  'power.csv': [
    'pod,month,F1,F2,F3',
    ...months.flatMap((month) => [`${PODS[0]},${month},10000,6000,4000`, `${PODS[1]},${month},1000,600,400`]),
  ].join('\n'),
  'gas.csv': ['pdr,month,Smc', ...months.map((month) => `${PODS[2]},${month},1000`)].join('\n'),
  'bids.json': [
    { name: 'Fixed', code: 'ALFA', energy: { price: 0.12, losses: 'added' } },
    { name: 'Fixed', code: 'BETA', energy: { price: 0.126 } },
    { name: 'Shops', code: 'GAMMA', voltage: 'LV', energy: { price: 0.2 } },
    { name: 'Gas', code: 'DELTA', commodity: 'gas', energy: { index: 'PSV', price: 0.1 } },
  ],
};
const ASSUMED = '--on 2026-12-10 --start 2027-02';
const TENDER = `tender --sites sites.csv --consumption power.csv gas.csv ${ASSUMED}`;

test('each site costs what compare says, and the bids and the split add them up', async () => {
  const cwd = folderWith(FILES);
  const { json, stderr } = await lucerna(
    `${TENDER} --offers bids.json --pun 0.1 --psv 0.4 --xlsx award.xlsx --json`,
    { cwd },
  );
  expect(
    json.sites.map(({ pod }) => pod),
    stderr,
  ).toEqual(PODS);
  const alone = await Promise.all(
    [`power.csv --pod ${PODS[0]} --kw 150 --voltage MV --pun 0.1`, `gas.csv --region 03 --psv 0.4`].map(
      async (own) =>
        (
          await lucerna(`compare --use business --offers bids.json ${ASSUMED} --json --consumption ${own}`, {
            cwd,
          })
        ).json,
    ),
  );
  const brief = ({ offers }) =>
    offers.map(({ code, eligible, total, cost }) => ({ code, eligible, total, cost }));
  expect([json.sites[0], json.sites[2]].map(brief)).toEqual(alone.map(brief));

  expect(json.offers.map(({ code, sites }) => [code, sites])).toEqual([
    ['ALFA', 2],
    ['BETA', 2],
    ['DELTA', 1],
    ['GAMMA', 1],
  ]);
  // At the shop Beta bills 24,000 × 0.126, and Alfa 24,000 × 1.1 × 0.12: 144 € more.
  expect(json.winner.cost).toBeCloseTo(json.offers[0].cost + json.offers[2].cost, 2);
  expect(json.winner.cost - json.split.cost).toBeCloseTo(144, 1);
  const book = await readWorkbook(readFileSync(join(cwd, 'award.xlsx')));
  // The three bids for electricity: gas has a table of its own.
  const costs = json.offers.filter(({ commodity }) => commodity !== 'gas').map(({ cost }) => cost);
  expect(book.row('Sites', 'Total').slice(-3)).toEqual(costs);
});

test('the request needs no offers, and holds nothing of the present contracts', async () => {
  const cwd = folderWith(FILES);
  expect((await lucerna(`${TENDER} --months 24 --request request.xlsx`, { cwd })).status).toBe(0);
  const book = await readWorkbook(readFileSync(join(cwd, 'request.xlsx')));
  const text = book.workbook.worksheets.map(({ name }) => book.text(name)).join();
  expect(text).toContain('264,000 kWh');
  expect(text).not.toMatch(/Example Present|1873|187[.,]3/);
});

test('a request that comes back filled in is a bid, and a second one is its next round', async () => {
  const cwd = folderWith(FILES);
  await lucerna(`${TENDER} --request request.xlsx`, { cwd });
  for (const price of [125, 120]) {
    const options = { electricity: [{ supplier: 'Example Alfa', kind: 'Fixed', price, losses: 'Included' }] };
    writeFileSync(
      join(cwd, `${price}.xlsx`),
      await filledIn(readFileSync(join(cwd, 'request.xlsx')), options),
    );
  }
  const { json } = await lucerna(`${TENDER} --offers 125.xlsx 120.xlsx --json`, { cwd });
  // 5 €/MWh on 264 MWh.
  expect(json).toMatchObject({ offers: [{ name: 'Fixed 12 months', sites: 2 }], gained: 1320 });
});

test('consumption that belongs to no site is refused or named, and so is a site without any', async () => {
  const cwd = folderWith({
    ...FILES,
    'whose.csv': 'month,kWh\n2026-01,100',
    'other.csv': 'pod,month,kWh\nIT000E00000009,2026-01,100',
  });
  const run = (files) =>
    lucerna(`tender --sites sites.csv --offers bids.json ${ASSUMED} --consumption ${files}`, { cwd });
  expect(await run('power.csv gas.csv whose.csv')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/whose\.csv: it names no POD/),
  });
  expect(await run('power.csv')).toMatchObject({ status: 1, stderr: expect.stringContaining(PODS[2]) });
  expect(await run('power.csv gas.csv other.csv')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/other\.csv: IT000E00000009 is not among/),
  });
});
