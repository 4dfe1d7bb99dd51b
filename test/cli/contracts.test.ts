import { expect, test } from 'vitest';
import { folderWith, lucerna } from '../support/cli';

const at = (price, more) => ({ name: `At ${price}`, energy: { price }, passThrough: [], ...more });
const months = (heading, row) =>
  [
    heading,
    ...Array.from({ length: 12 }, (_, month) => `2025-${String(month + 1).padStart(2, '0')},${row(month)}`),
  ].join('\n');
const FILES = {
  'flat.csv': months('month,F1,F2,F3', () => '1000,500,500'),
  'peaks.csv': months('month,F1,F2,F3,peak', (month) => `1000,500,500,${month < 6 ? 10 : 20}`),
  'offer.json': at(0.15),
  'tied.json': at(0.2, { exitFee: { amount: 1500 } }),
};
const run = (args) => lucerna(`${args} --offers offer.json --pun 0.1`, { cwd: folderWith(FILES) });
const TIED = 'compare --consumption flat.csv --kw 10 --current tied.json';

test('VAT that is not recovered is part of the saving', async () => {
  const savingOf = async (options) => (await run(`${TIED} ${options} --json`)).json.offers[0].costSaving;
  // 24,000 kWh at 0.05 € less is 1,200 €.
  expect(await savingOf('--use business --no-vat-recovery')).toBeCloseTo(1200 * 1.22, 2);
  expect(await savingOf('--use condominium --vat 10')).toBeCloseTo(1200 * 1.1, 2);
  expect((await run(`${TIED} --use condominium --vat-recovery 50`)).stderr).toContain('needs --use business');
});

test('a fee that outweighs the saving says to stay, and until when', async () => {
  const command = `${TIED} --use business --current-until 2027-03-14`;
  expect((await run(`${command} --json`)).json).toMatchObject({
    from: '2027-02',
    verdict: 'stay',
    offers: [{ costSaving: 1200, switchingCost: 1500 }],
    current: { until: '2027-03', untilDay: '2027-03-14' },
  });
  // February and March would save 100 € each.
  expect((await run(command)).stdout).toMatch(
    /after the 10th[^]*exit fee outweighs[^]*wait until April 2027.*€1,300\.00/,
  );
});

test.each(['--kw 40', '--kw 25 --voltage MV'])('with %s, power is billed on the peaks', async (supply) => {
  const [peaks, flat] = await Promise.all(
    ['peaks', 'flat'].map(
      async (file) =>
        (
          await run(
            `compare --consumption ${file}.csv --use business ${supply} --start 2026-01 --on 2025-12-01 --json`,
          )
        ).json,
    ),
  );
  const power = ({ offers }) =>
    offers[0].months.map(({ lines }) =>
      lines.find(({ heading, unit }) => heading === 'network' && /^kW(?!h)/.test(unit)),
    );
  const kW = Number(supply.split(' ')[1]);
  expect(power(peaks).map(({ quantity }) => quantity)).toEqual([...Array(6).fill(10), ...Array(6).fill(20)]);
  expect(power(flat).map(({ quantity }) => quantity)).toEqual(Array(12).fill(kW));
  // One rate holds all through 2026: 12 × kW against 6 × 10 + 6 × 20.
  expect(flat.offers[0].network - peaks.offers[0].network).toBeCloseTo(
    (12 * kW - 180) * power(flat)[0].price,
    1,
  );
  expect([peaks, flat].map(({ warnings }) => warnings.join().includes('kW stands in'))).toEqual([
    false,
    true,
  ]);
});

test('lowering the power saves nothing above 30 kW available, and saves below', async () => {
  const powerAt = async (kW) =>
    (await run(`advise --consumption peaks.csv --use business --kw ${kW} --json`)).json.power;
  expect(await powerAt(40)).toMatchObject({
    suggestedKw: null,
    steps: [],
    sentences: [expect.stringContaining('saves nothing')],
  });
  expect(await powerAt(25)).toMatchObject({ verdict: 'tooHigh', suggestedKw: 20 });
});

test('a client list gives who recovers VAT, and a contract’s days and notice', async () => {
  const list = [
    'Cliente;Uso;Potenza (kW);IVA detraibile;Fornitore;Prezzo (€/kWh);Scadenza;Preavviso (giorni)',
    'Studio di esempio;altri usi;6;;Esempio;0,16;14/03/2027;3 mesi',
    'Studio di esempio;altri usi;10;no;Esempio;0,16;03/2027;60',
    'Condominio di esempio;condominio;6;;;;;',
    'Ente di esempio;altri usi;6;40%;;;;',
  ].join('\n');
  const { clients } = (
    await lucerna('read-clients list.csv --json', { cwd: folderWith({ 'list.csv': list }) })
  ).json;
  expect(clients.map(({ vatRecoveredPercent }) => vatRecoveredPercent)).toEqual([0, null, 40]);
  expect(clients[0].supplyPoints).toMatchObject([
    {
      supply: { vatRecoveredPercent: 0 },
      contract: { until: '2027-03', untilDay: '2027-03-14', notice: { count: 3, unit: 'months' } },
    },
    { contract: { until: '2027-03', notice: { count: 60, unit: 'days' } } },
  ]);
  expect(clients[1].supplyPoints[0].supply).toMatchObject({ use: 'business', condominium: true });
});

test('to stay in tutele graduali is to stay while it lasts', async () => {
  expect((await run('compare --kwh 2000 --current tutele-graduali')).stdout).toMatch(
    /while it lasts[^]*ends on 31 March 2027/,
  );
});

test('a checked bill’s saving is less the VAT that is recovered', async () => {
  const bill = {
    use: 'business',
    kW: 10,
    from: '2026-01-01',
    to: '2026-01-31',
    kWh: 2000,
    amounts: { total: 600 },
  };
  const cwd = folderWith({ ...FILES, 'bill.json': bill });
  const check = async (options) =>
    (
      await lucerna(`check-bill bill.json --current offer.json --previous tied.json --json${options}`, {
        cwd,
      })
    ).json;
  const [assumed, borne] = [await check(''), await check(' --use condominium')];
  expect(borne.saving).toBeCloseTo(assumed.saving * 1.22, 1);
  expect([assumed, borne].map(({ warnings }) => warnings.join().includes('VAT is assumed'))).toEqual([
    true,
    false,
  ]);
});
