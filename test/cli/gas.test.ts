import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, lucerna } from '../support/cli';
import { gasOffer } from '../support/gas';

const offers = () => ({
  cwd: folderWith({
    'gas.json': gasOffer(
      'Example gas',
      { index: 'PSV', price: 0.09 },
      { charges: [{ amount: 108, per: 'year' }] },
    ),
    'light.json': { name: 'Example light', energy: { price: 0.1 } },
  }),
});

test('compare prices gas by its own flags, and leaves electricity out with a warning', async () => {
  const { json } = await lucerna(
    'compare --smc 1400 --province 037 --psv 0.4 --smc-before 0 --start 2027-01 --offers gas.json light.json --current tutela-vulnerabilita --json',
    offers(),
  );
  const [offer] = json.offers;
  expect(json).toMatchObject({ commodity: 'gas', Smc: 1400, offers: [{ sale: 1400 * 0.49 + 108 }] });
  expect(offer.total).toBeCloseTo(offer.beforeTax + offer.excise + offer.regional + offer.vat, 6);
  expect(offer.regional).toBeGreaterThan(0);
  expect(json.warnings.join()).toContain('One offer is left out, being for electricity');
});

test('advice on gas speaks of Smc and the PSV', async () => {
  const { stdout } = await lucerna(
    'advise --smc 1400 --region 3 --offers gas.json --current tutela-vulnerabilita --winter mild',
    offers(),
  );
  expect(stdout).toMatch(/1,400 Smc[^]*PSV[^]*A mild winter/);
  expect(stdout).not.toMatch(/kWh|PUN/);
});

test('gas needs its region, and takes no flag of electricity’s', async () => {
  expect((await lucerna('compare --smc 1400')).stderr).toContain('at least the region');
  expect((await lucerna('compare --smc 1400 --region 3 --pun 0.1')).stderr).toContain(
    '--pun cannot be used here',
  );
});

test('files in Smc are read and priced as gas', async () => {
  const rows = Array.from({ length: 12 }, (_, at) => `2025-${String(at + 1).padStart(2, '0')},100`);
  const cwd = folderWith({ 'gas.csv': ['PDR 00000000000001', 'month,Smc', ...rows].join('\n') });
  const { json } = await lucerna('read-consumption gas.csv --json', { cwd });
  expect(json).toMatchObject({ commodity: 'gas', Smc: 1200, pdr: '00000000000001' });
  expect(json.months[0]).toEqual({ month: '2025-01', Smc: 100 });
  expect((await lucerna('compare --consumption gas.csv --region 8 --json', { cwd })).json).toMatchObject({
    commodity: 'gas',
    Smc: 1200,
  });
});

test('a comparison warns of more than the supply can draw', async () => {
  const { json } = await lucerna('compare --kwh 8400000 --kw 10 --use business --json');
  expect(json.warnings[0]).toContain('more than a supply of 10 kW can draw');
});

const bills = { cwd: join(import.meta.dirname, '../formats/invoice/gas') };

test('read-bill gives an entry for each commodity, and its gas entry can be checked as typed', async () => {
  const [light, gas] = (await lucerna('read-bill dual.txt --json', bills)).json.bills;
  expect(light).toMatchObject({ commodity: 'electricity', pod: 'IT001E00000606', kWh: 188 });
  expect(gas).toMatchObject({ commodity: 'gas', pdr: '00880000000001', Smc: 30, months: [{ Smc: 30 }] });
  const typed = (await lucerna('check-bill bill.json --json', { cwd: folderWith({ 'bill.json': gas }) }))
    .json;
  const read = (await lucerna('check-bill dual.txt --commodity gas --json', bills)).json;
  expect(typed).toMatchObject({ commodity: 'gas', Smc: 30, lines: read.lines });
});

test.each(['read-bill', 'check-bill', 'read-consumption'])(
  '%s speaks of a gas bill in Smc',
  async (command) => {
    const { stdout, stderr } = await lucerna(`${command} receipt.txt`, bills);
    expect(stdout).not.toBe('');
    expect(stdout + stderr).not.toMatch(/kWh|POD|PUN/);
  },
);

test('check-bill counts a condominium’s dwellings', async () => {
  const check = async (flags) => (await lucerna(`check-bill condominium.txt --json${flags}`, bills)).stdout;
  // Of January's 2,020 Smc, 480 or 960.
  expect(await check('')).toContain('23.8% of the Smc');
  expect(await check(' --dwellings 2')).toContain('47.5% of the Smc');
});
