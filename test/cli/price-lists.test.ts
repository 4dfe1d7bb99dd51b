import { expect, test } from 'vitest';
import { folderWith, lucerna } from '../support/cli';

const LIST = 'Offerta;F0;Quota fissa;Onere Zeta;Provvigione\nEsempio;140;10;2;77,77';
const UNITS = ['--list-unit', 'EUR/MWh', '--list-fee', 'month', '--list-column', 'Onere Zeta=charge,EUR/MWh'];

test('an open unit is refused by file, column and flag', async () => {
  const { status, stderr } = await lucerna('read-offer list.csv', { cwd: folderWith({ 'list.csv': LIST }) });
  expect(status).toBe(1);
  expect(stderr).toMatch(/list\.csv: column B: .*“F0”.*--list-unit .*--list-fee/);
});

test('open losses put the offers out of reach, and no commission comes out', async () => {
  const { json, stdout } = await lucerna(['read-offer', 'list.csv', '--json', ...UNITS], {
    cwd: folderWith({ 'list.csv': LIST }),
  });
  expect(json.offers).toMatchObject([{ unconfirmed: true, energy: { price: 140 / 1000 } }]);
  expect(JSON.stringify(json.offers[0].findings)).toContain('--list-losses');
  expect(stdout).not.toMatch(/77[.,]77/);
});

test('compare prices a list as it does the same offer typed out', async () => {
  const typed = {
    name: 'Typed',
    energy: { price: 0.14, losses: 'added' },
    charges: [
      { amount: 10, per: 'month' },
      { amount: 0.002, per: 'kWh' },
    ],
  };
  const { json } = await lucerna(
    [
      'compare',
      '--kwh',
      '3000',
      '--json',
      '--offers',
      'list.csv',
      'typed.json',
      '--list-losses',
      'added',
      ...UNITS,
    ],
    { cwd: folderWith({ 'list.csv': LIST, 'typed.json': typed }) },
  );
  expect(json.offers.map(({ eligible }) => eligible)).toEqual([true, true]);
  expect(json.offers[0].total).toBe(json.offers[1].total);
});
