import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { REFERENCE_OFFERS } from '@/bundled/offers';
import { isClientList, readClientList } from '@/formats/client-list/read';
import { translate } from '@/locales/translate';
import { fuzz } from '../../support/fuzz';

const SAMPLE = readFileSync(new URL('fixtures/elenco.csv', import.meta.url), 'utf8');
const fileOf = (text) => ({ name: 'list.csv', bytes: new TextEncoder().encode(text) });
const read = (text) => readClientList({ file: fileOf(text), offers: REFERENCE_OFFERS });
const words = (messages) => messages.map((message) => translate('en', message)).join(' ');

/** One home, with these columns added or replaced. */
async function row(columns) {
  const cells = { Cliente: 'Example', Uso: 'domestico', kW: '3', ...columns };
  return (await read(`${Object.keys(cells).join(';')}\n${Object.values(cells).join(';')}\n`)).rows[0];
}

test('a row gives a client, a supply point and a contract', async () => {
  const { rows, warnings } = await read(SAMPLE);
  expect([warnings, ...rows.flatMap((each) => [each.errors, each.warnings])].flat()).toEqual([]);
  expect(rows[1]).toMatchObject({
    row: 3,
    client: { name: 'Bar di esempio', vatNumber: '12345678903' },
    supplyPoint: { pod: 'IT001E00000002', supply: { use: 'business', kW: 10 }, hints: { yearlyKwh: 14_250 } },
    contract: {
      since: '2024-12',
      until: '2025-11',
      offer: { energy: { price: 0.1625 }, charges: [{ amount: 180.5, per: 'year' }] },
    },
  });
});

test('a title, a total, repeated headings and a name written once are understood', async () => {
  const { rows, warnings } = await read(
    'Clienti 2025\n\nCOGNOME;NOME;COD. POD;USO;Potenza kW;Colore\nProva;Anna;it001e00000001;casa;3;blu\nCOGNOME;NOME;COD. POD;USO;Potenza kW;Colore\n;;IT001E00000002;seconda casa;1,5;\nTotale;;;;4,5;\n',
  );
  expect(
    rows.map(({ client, supplyPoint: { pod, supply } }) => [client.name, pod, supply.kW, supply.resident]),
  ).toEqual([
    ['Anna Prova', 'IT001E00000001', 3, true],
    ['Anna Prova', 'IT001E00000002', 1.5, false],
  ]);
  expect(words(warnings)).toBe('These columns are not read: Colore.');
});

test.each([
  [{ kWh: '2.700' }, 2700],
  [{ kWh: '2,700' }, 2700],
  [{ kWh: '2.700,5' }, 2700.5],
  [{ kWh: '2,7 MWh' }, 2700],
  [{ 'Consumo (MWh)': '2,7' }, 2700],
  [{ 'Consumo annuo kWh': '2700 kWh' }, 2700],
])('the yearly kWh of %j', async (columns, kWh) => {
  expect((await row(columns)).supplyPoint.hints.yearlyKwh).toBe(kWh);
});

test.each([
  [{ 'Prezzo (€/MWh)': '145' }, { energy: { price: 0.145 } }],
  [{ Spread: '0,012', Perdite: 'escluse' }, { energy: { index: 'PUN', price: 0.012, losses: 'added' } }],
  [
    { 'Prezzo F1': '0,16', 'Prezzo F23': '0,14' },
    { energy: { bands: 'F1-F23', price: { F1: 0.16, F23: 0.14 } } },
  ],
  [{ Prezzo: '0,15', 'Quota fissa €/mese': '10 €' }, { charges: [{ amount: 120, per: 'year' }] }],
  [{ Offerta: 'Servizio di Maggior Tutela' }, { code: 'MAGGIOR-TUTELA' }],
  [{ 'Codice offerta': REFERENCE_OFFERS[0].code }, REFERENCE_OFFERS[0]],
])('the contract of %j', async (columns, offer) => {
  expect((await row(columns)).contract.offer).toMatchObject(offer);
});

test('a contract without prices keeps its end, and gets no price', async () => {
  const { contract, supplyPoint } = await row({ Fornitore: 'Example Energy', Scadenza: '01/03/2026' });
  expect(contract).toBeNull();
  expect(supplyPoint.unpricedContract).toEqual({
    supplier: 'Example Energy',
    name: '',
    until: '2026-03',
    untilDay: '2026-03-01',
  });
});

test('places become ISTAT codes, and a partita IVA gets its zeros back', async () => {
  expect((await row({ Comune: 'torino' })).supplyPoint.supply.location).toEqual({
    region: '01',
    province: '001',
    municipality: '001272',
  });
  expect((await row({ Provincia: 'NA' })).supplyPoint.supply.location).toEqual({
    region: '15',
    province: '063',
  });
  expect((await row({ 'P.IVA': '488490012' })).client.vatNumber).toBe('00488490012');
});

test.each([
  [{ Cliente: '' }, 'Name or company: it is missing'],
  [{ kWh: '-5' }, '“-5”: it must be from 0'],
  [{ kWh: 'tanti' }, 'not a number'],
  [{ kWh: '900 Smc' }, 'the unit “smc”'],
  [{ kW: '4.500' }, 'thousands or for decimals'],
  [{ Uso: 'boh' }, 'write home, business or condominium'],
  [{ Uso: 'non domestico', kW: '' }, 'a business needs it'],
  [{ Prezzo: '145' }, 'it must be from -5 to 5'],
  [{ 'Prezzo F1': '0,15' }, 'F23 (€/kWh): it is missing'],
  [{ Scadenza: '31/02/2026' }, 'not a date'],
  [{ Inizio: '03/2026', Fine: '01/2026' }, 'ends before it starts'],
  [{ 'Condizioni complete': '{}' }, 'not as Lucerna wrote them'],
])('%j is an error', async (columns, cause) => {
  expect(words((await row(columns)).errors)).toContain(cause);
});

test('a row of units, a rule, a stray NUL and a code with decimals are seen through', async () => {
  const { rows } = await read(
    'Cliente;P.IVA;Potenza（kW）;Consumo\n;;;MWh\n---;---\nExample\0;12345678903.0;6;12\n',
  );
  expect(rows).toMatchObject([
    {
      client: { name: 'Example', vatNumber: '12345678903' },
      supplyPoint: { supply: { kW: 6 }, hints: { yearlyKwh: 12_000 } },
    },
  ]);
});

test('a wrong code is a warning, and not an error', async () => {
  const { errors, warnings } = await row({ POD: 'IT001', CF: 'RSSMRA85T10A562T' });
  expect([errors.length, warnings.length]).toEqual([0, 2]);
});

test('under English headings, a date that could be either way round is not guessed', async () => {
  expect(words((await read('Client,Use,kW,End\nExample,home,3,01/03/2026\n')).rows[0].errors)).toContain(
    'either way round',
  );
});

test('a table of readings is not a client list', async () => {
  const readings = 'month,F1,F2,F3\n2025-01,1,2,3\n';
  await expect(read(readings)).rejects.toMatchObject({
    reason: { key: 'clientList.noHeader' },
    where: { file: 'list.csv' },
  });
  expect(
    await Promise.all(
      [SAMPLE, readings, 'Cliente,POD,Mese,kWh\nA,IT001E00000001,2025-01,200\n'].map((text) =>
        isClientList(fileOf(text)),
      ),
    ),
  ).toEqual([true, false, false]);
});

test(
  'fuzz: a damaged list is read or refused',
  () => fuzz([SAMPLE], (file) => readClientList({ file, offers: [] })),
  120_000,
);

test('an address that differs between a client’s rows is each site’s', async () => {
  const { rows } = await read(
    'Cliente;Sito;POD;Indirizzo;Uso;kW\nExample;Works;IT001E00000001;Via Uno;altri usi;10\nExample;Shop;IT001E00000002;Via Due;altri usi;6\nOther;;IT001E00000003;Via Tre;casa;3\n',
  );
  expect(rows.map(({ supplyPoint: { label, address } }) => [label, address])).toEqual([
    ['Works', 'Via Uno'],
    ['Shop', 'Via Due'],
    ['', ''],
  ]);
});
