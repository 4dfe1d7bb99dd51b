import { expect, test } from 'vitest';
import { folderWith, lucerna } from '../support/cli';
import { describeWithShared } from '../support/shared';
import { HOURLY, HOURLY_PRICES, LIGHTING_TARIFF, PEAK, worksCurve } from '../support/works';

const FIXED = { name: 'Example fixed', supplier: 'Example Uno', energy: { price: 0.12 } };

describeWithShared('a works’ curve', () => {
  test('is priced by the hour, and by peak hours', async () => {
    const { csv, hourly, peak } = worksCurve();
    const cwd = folderWith({ 'curve.csv': csv, 'hourly.json': HOURLY, 'peak.json': PEAK });
    const run = await lucerna(
      [
        ...'compare --consumption curve.csv --offers hourly.json peak.json --use business --voltage MV --kw 200 --basis replay --json --hourly-prices'.split(
          ' ',
        ),
        HOURLY_PRICES,
      ],
      { cwd },
    );
    expect(run.status, run.stderr).toBe(0);
    const { json } = run;
    const saleOf = ({ name }) => json.offers.find((offer) => offer.name === name).sale;
    expect([saleOf(HOURLY), saleOf(PEAK)]).toEqual([hourly, peak].map((euro) => Number(euro.toFixed(2))));
    expect(json.warnings.join()).not.toMatch(/by band|peak hours/i);
  });
});

test('public lighting takes its tariff from a file, and says what is left out without one', async () => {
  const perMwh = { ...LIGHTING_TARIFF, values: { ...LIGHTING_TARIFF.values, systemEnergy: 40 } };
  const bill = {
    from: '2025-11-01',
    to: '2025-11-30',
    kWh: 1000,
    use: 'business',
    kW: 10,
    amounts: { network: 20, system: 40 },
  };
  const cwd = folderWith({ 'tariff.json': LIGHTING_TARIFF, 'wrong.json': perMwh, 'bill.json': bill });
  const compare = (more) => lucerna(`compare --kwh 10000 --kw 10 --public-lighting --json ${more}`, { cwd });
  expect((await compare('--use business --tariff tariff.json')).json.offers[0]).toMatchObject({
    network: 200,
    system: 400,
  });
  expect((await compare('--use business')).json.warnings.join()).toMatch(
    /leave out network and system charges/,
  );
  expect((await compare('--use business --tariff wrong.json')).stderr).toMatch(
    /wrong.json.*values.systemEnergy/,
  );
  expect((await compare('--use domestic')).stderr).toMatch(/--use business/);
  expect(
    (await lucerna('check-bill bill.json --public-lighting --tariff tariff.json --json', { cwd })).json
      .excess,
  ).toBe(0);
  expect((await lucerna('check-bill bill.json --public-lighting', { cwd })).stderr).toMatch(
    /No tariff is on record/,
  );
});

test('a client list marks public lighting, and warns of its tariff', async () => {
  const cwd = folderWith({ 'list.csv': 'Cliente;POD;Uso;Potenza\nComune di Esempio;IT001E00000001;BTIP;10' });
  const { stdout, stderr } = await lucerna('read-clients list.csv --json', { cwd });
  expect(stdout).toContain('"publicLighting": true');
  expect(stdout + stderr).toMatch(/tariff of its own/);
});

test('a quote’s supply points, the cost of money, guarantees of origin and the represented suppliers', async () => {
  const quote = {
    ...FIXED,
    name: 'Example quote',
    supplier: 'Example Due',
    pods: ['IT001E00000001'],
    greenPrice: 0.002,
    deposit: { amount: 1000 },
  };
  const cwd = folderWith({ 'fixed.json': FIXED, 'quote.json': quote });
  const compare = async (more) =>
    (
      await lucerna(`compare --kwh 10000 --use business --offers fixed.json quote.json --json ${more}`, {
        cwd,
      })
    ).json;
  expect((await compare('--pod IT001E00000002')).offers[1]).toMatchObject({
    name: quote.name,
    eligible: false,
  });
  const { offers, yardstick } = await compare(
    '--pod IT001E00000001 --green --cost-of-money 5 --represented example-due',
  );
  // 10,000 × 0.002, and 5% of 1,000 €.
  expect([offers.length, yardstick.name, offers[0].cost - yardstick.cost]).toEqual([
    1,
    FIXED.name,
    expect.closeTo(70, 2),
  ]);
});
