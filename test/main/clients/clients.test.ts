import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { describe, expect, test } from 'vitest';
import { REFERENCE_OFFERS } from '@/bundled/offers';
import { fitsBillTerms, nearestTerms, offerOfTerms } from '@/domain/clients/bill-terms';
import { searcher } from '@/domain/search';
import { STANDARD_HOME } from '@/domain/supply';
import { welcome } from '@/main/examples/first-start';
import { stockedMain } from '../../support/stocked';

const offer = (name, more = {}) => ({ name, energy: { price: 0.2 }, ...more });
const create = (main, name, supplyPoint = {}, contract = undefined) =>
  main.call('clients.create', {
    client: { name },
    supplyPoint: { supply: STANDARD_HOME, ...supplyPoint },
    contract,
  });
const names = async (main) => (await main.call('clients.list')).map(({ name }) => name);
const refusal = (key) => ({ reason: { key } });

describe('contracts', () => {
  test('a new one takes over from its month, and the old one stays', async () => {
    const main = stockedMain({ today: '2025-11-10' });
    const { supplyPointId } = await create(main, 'A', {}, { offer: offer('Old') });
    const inForce = async () => (await main.call('supplies.case', { id: supplyPointId })).contract.offer.name;
    await main.call('contracts.start', {
      supplyPointId,
      contract: { offer: offer('Next'), since: '2025-12' },
    });
    expect(await inForce()).toBe('Old');
    await main.call('contracts.start', {
      supplyPointId,
      contract: { offer: offer('Now'), since: '2025-11' },
    });
    expect(await inForce()).toBe('Now');
    expect(main.store.contracts.history(supplyPointId).map(({ contract }) => contract.offer.name)).toEqual([
      'Old',
      'Now',
      'Next',
    ]);
  });

  test('one that ends before it starts stores nothing, not even its client', async () => {
    const main = stockedMain();
    await expect(
      create(main, 'A', {}, { offer: offer('X'), since: '2025-05', until: '2025-04' }),
    ).rejects.toMatchObject(refusal('clients.contract.backwards'));
    expect(await names(main)).toEqual([]);
  });

  test('the bill’s fields take only an offer that they can give back', () => {
    const typed = offer('Typed', {
      charges: [{ amount: 9, per: 'month' }],
      discounts: [{ amount: 30, per: 'year', months: 12 }],
    });
    expect(fitsBillTerms(typed)).toBe(true);
    expect(offerOfTerms(nearestTerms(typed), '')).toMatchObject(typed);
    const richer = [
      { charges: [{ amount: 1, per: 'invoice' }] },
      { passThrough: ['rst'] },
      { termMonths: 12 },
      { discounts: [{ amount: 5, per: 'percent' }] },
    ];
    expect([...richer.map((more) => offer('X', more)), ...REFERENCE_OFFERS].filter(fitsBillTerms)).toEqual(
      [],
    );
  });
});

describe('undo', () => {
  test('brings back a client with every row that hung from it', async () => {
    const main = stockedMain();
    await welcome(main.store, main.today());
    const before = main.store.bin.rowsOf('clients', [2]);
    expect([...before.keys()]).toEqual(
      expect.arrayContaining(['contracts', 'consumption_imports', 'comparisons']),
    );
    const undo = await main.call('clients.delete', { id: 2 });
    expect(main.store.supplyPoints.all()).toHaveLength(1);
    await create(main, 'Made meanwhile');
    await main.call('clients.undo', undo);
    expect(main.store.bin.rowsOf('clients', [2])).toEqual(before);
    await expect(main.call('clients.undo', undo)).rejects.toMatchObject(refusal('clients.undo.tooLate'));
  });

  test('of a supply point waits for its client to be back', async () => {
    const main = stockedMain();
    const { clientId, supplyPointId } = await create(main, 'A');
    const supply = await main.call('supplies.delete', { id: supplyPointId });
    const client = await main.call('clients.delete', { id: clientId });
    await expect(main.call('clients.undo', supply)).rejects.toMatchObject(refusal('clients.undo.tooLate'));
    for (const undo of [client, supply]) await main.call('clients.undo', undo);
    expect(await main.call('supplies.list', {})).toHaveLength(1);
  });
});

test('the examples come with comparisons that name a winner, and once removed stay away', async () => {
  const main = stockedMain({ today: '2027-03-01' });
  await welcome(main.store, main.today());
  for (const clientId of [1, 2])
    expect(await main.call('comparisons.list', { clientId })).toMatchObject([
      { savedOn: '2025-11-10', outcome: { verdict: 'switch' } },
    ]);
  await create(main, 'Real');
  await main.call('examples.remove');
  await welcome(main.store, main.today());
  expect(await names(main)).toEqual(['Real']);
});

test('a POD is found however it is typed', async () => {
  const main = stockedMain();
  await create(main, 'A', { pod: 'it001e 12345678 9' });
  await create(main, 'B', { pod: 'IT001E12345679' });
  await create(main, 'No POD');
  expect(await main.call('supplies.list', { pod: 'IT001E12345678' })).toMatchObject([{ clientName: 'A' }]);
  expect(await main.call('supplies.list', { pod: '' })).toEqual([]);
});

test('a search ignores case, accents, punctuation and the order of words', () => {
  const search = searcher([['Caffè D’Esempio', '000 12 34'], ['Other']], (texts) => texts);
  for (const query of ["d'esempio CAFFE", '0001234']) expect(search(query)).toHaveLength(1);
  expect(search('esempio other')).toEqual([]);
});

test('desk mode gives out the client at the desk, and no other', async () => {
  const main = stockedMain();
  const [sitting, other] = [await create(main, 'Sitting'), await create(main, 'Other')];
  await main.call('desk.set', { on: true, clientId: sitting.clientId });
  expect(await names(main)).toEqual(['Sitting']);
  expect(await main.call('supplies.list', {})).toHaveLength(1);
  for (const [name, input] of [
    ['clients.get', { id: other.clientId }],
    ['supplies.case', { id: other.supplyPointId }],
    ['commissions.report'],
    ['commissions.list'],
    ['clientList.export'],
  ])
    await expect(main.call(name, input)).rejects.toMatchObject(refusal('clients.desk.hidden'));
  await create(main, 'Walked in');
  expect(await names(main)).toEqual(['Walked in']);
  expect(await main.call('desk.seat', { query: 'oth' })).toBeNull();
  await main.call('desk.seat', { query: 'other' });
  expect(await names(main)).toEqual(['Other']);
  await main.call('desk.set', { on: false, clientId: null });
  expect(await names(main)).toHaveLength(3);
});

describe('the client list', () => {
  const SAMPLE = readFileSync(
    new URL('../../formats/client-list/fixtures/elenco.csv', import.meta.url),
    'utf8',
  );
  const grant = async (main, text) => ({
    token: (await main.grant({ name: 'list.csv', bytes: new TextEncoder().encode(text) }))[0],
  });

  test('is imported once, however often it is given, and can be undone', async () => {
    const main = stockedMain();
    const file = await grant(main, SAMPLE);
    const imported = await main.call('clientList.import', file);
    expect((await main.call('clients.list')).map(({ name, supplies }) => [name, supplies.length])).toEqual([
      ['Bar di esempio', 2],
      ['Casa di esempio à', 1],
    ]);
    expect(await main.call('clientList.import', file)).toEqual({ clientIds: [], supplyPointIds: [] });
    await main.call('clientList.undoImport', imported);
    expect(await names(main)).toEqual([]);
  });

  test('with one bad row stores nothing', async () => {
    const main = stockedMain();
    await expect(
      main.call('clientList.import', await grant(main, SAMPLE.replace('5100', '-5100'))),
    ).rejects.toMatchObject({ where: { file: 'list.csv', place: { values: { row: 4 } } } });
    expect(await names(main)).toEqual([]);
  });

  test('keeps namesakes apart, and notices a POD that is taken or given twice', async () => {
    const main = stockedMain();
    const { clientId: id } = await create(main, 'Holder', { pod: 'IT001E00000001' });
    await main.call('clients.update', { id, changes: { email: 'holder@example.com' } });
    const text =
      'Cliente;Email;POD;Uso;kW\nSame;a@example.com;IT001E00000001;casa;3\nSame;b@example.com;IT001E00000002;casa;3\nSame;b@example.com;IT001E00000002;casa;3\n';
    const { rows } = await main.call('clientList.preview', await grant(main, text));
    expect(rows.map(({ outcome, warnings }) => [outcome, ...warnings.map(({ key }) => key)])).toEqual([
      ['newClient', 'clients.doubt.podTaken'],
      ['newClient'],
      ['known', 'clientList.podTwice'],
    ]);
  });

  const outcomes = async (main, text) =>
    (await main.call('clientList.preview', await grant(main, text))).rows.map(({ outcome, warnings }) => [
      outcome,
      ...warnings.map(({ key }) => key.replace(/.*\./, '')),
    ]);

  test('knows a renamed client by its POD, and a supply point with no POD after its power is edited', async () => {
    const main = stockedMain();
    const text = 'Cliente;POD;Uso;kW\nRossi;;casa;6\nRossi;IT001E00000001;casa;3\n';
    const { clientIds, supplyPointIds } = await main.call('clientList.import', await grant(main, text));
    await main.call('clients.update', { id: clientIds[0], changes: { name: 'Mario Rossi' } });
    await main.call('supplies.update', {
      id: supplyPointIds[0],
      changes: { supply: { ...STANDARD_HOME, kW: 4.5 } },
    });
    expect(await outcomes(main, `${text}Rossi;;casa;10\n`)).toEqual([
      ['known', 'sameSupply', 'samePod'],
      ['known', 'samePod'],
      ['newSupply', 'samePod'],
    ]);
    expect(await main.call('clientList.import', await grant(main, text))).toEqual({
      clientIds: [],
      supplyPointIds: [],
    });
  });

  test('warns where the codes, the POD and the name point to different clients', async () => {
    const main = stockedMain();
    // Made-up codes with the right check character.
    const [rossi, other, bar] = ['RSSMRA80A01H501U', 'RSSMRA85T10A562S', '12345678903'];
    const list = (...rows) => ['Cliente;Codice fiscale;Partita IVA;POD;Uso;kW', ...rows].join('\n');
    await main.call(
      'clientList.import',
      await grant(
        main,
        list(`Rossi;${rossi};;IT001E00000001;casa;3`, `Bar;${other};${bar};IT001E00000002;casa;3`),
      ),
    );
    const alone = async (row) => (await outcomes(main, list(`${row};casa;3`)))[0];
    expect(await alone(`Rossi;${rossi};${bar};IT001E00000001`)).toEqual(['known', 'twoClients']);
    expect(await alone(`Bar;00000000000;${bar};IT001E00000002`)).toEqual(['known', 'otherCode']);
    expect(await alone(`Verdi;;00743110157;IT001E00000002`)).toEqual(['newClient', 'podTaken']);
    expect(await alone(`Bar;;;IT001E00000001`)).toEqual(['newSupply', 'podTaken']);
  });

  test('counts all of a long list of namesakes, shows its start and its errors, and is not doubled by a second submit', async () => {
    const main = stockedMain();
    const rows = Array.from(
      { length: 1200 },
      (_, at) => `Same;c${at % 1100}@example.com;IT001E${10_000_000 + at};casa;3`,
    );
    const text = ['Cliente;Email;POD;Uso;kW', ...rows].join('\n');
    const preview = await main.call('clientList.preview', await grant(main, `${text}\nLast;;;casa;-3`));
    expect(preview).toMatchObject({
      counts: { all: 1201, errors: 1 },
      adds: { clients: 1101, supplies: 1201 },
    });
    expect([preview.rows.length, preview.rows.at(-1).name]).toEqual([1001, 'Last']);
    const file = await grant(main, text);
    await Promise.all([main.call('clientList.import', file), main.call('clientList.import', file)]);
    const ids = await main.call('clients.ids');
    expect(ids).toHaveLength(1100);
    expect(await main.call('clients.list', { ids: [ids[99], 99_999, ids[100]] })).toMatchObject([
      { email: 'c99@example.com', supplies: [{}, {}] },
      { email: 'c100@example.com', supplies: [{}] },
    ]);
  });

  test('of thousands has its work list made in a job, and only the sitter’s at the desk', async () => {
    const main = stockedMain();
    const rows = Array.from({ length: 5001 }, (_, at) => `Example ${at};casa;3;Esempio;14/12/2025`);
    const text = ['Cliente;Uso;kW;Fornitore;Scadenza', ...rows].join('\n');
    const { clientIds } = await main.call('clientList.import', await grant(main, text));
    expect((await main.call('worklist.get')).list.deadlines).toHaveLength(5001);
    await main.call('desk.set', { on: true, clientId: clientIds[7] });
    expect((await main.call('worklist.get')).list.deadlines).toMatchObject([
      { clientId: clientIds[7], daysLeft: 34 },
    ]);
  });

  test.each(['it', 'en'])('exported in %s, it imports as it was, and text stays text', async (language) => {
    const [from, to] = [stockedMain(), stockedMain()];
    await from.call('settings.update', { language });
    await from.call('clientList.import', await grant(from, SAMPLE));
    const supply = {
      ...STANDARD_HOME,
      resident: false,
      meter: 'mono',
      vatPercent: 22,
      vulnerable: true,
      location: { region: '01', province: '001', municipality: '001272' },
    };
    const {
      conditions: _conditions,
      evidence: _evidence,
      findings: _findings,
      ...reference
    } = REFERENCE_OFFERS[0];
    await create(
      from,
      '=1+1 <b>',
      { supply, label: '@SUM(A1)', hints: { yearlyKwh: 900 } },
      {
        offer: reference,
        sinceDay: '2025-02-15',
        untilDay: '2026-02-14',
        notice: { count: 3, unit: 'months' },
        renewal: offer('Then'),
      },
    );
    await create(from, 'Unpriced', { unpricedContract: { supplier: 'S', name: '', untilDay: '2026-04-20' } });
    await create(from, 'Block', {
      supply: { ...STANDARD_HOME, use: 'business', condominium: true, resident: false },
    });
    await from.call('clients.create', {
      client: {
        name: 'Bare',
        vatRecoveredPercent: 12.5,
        largeFirm: true,
        phone: '+39 000',
        vatNumber: '00488490012',
        notes: 'two\nlines',
      },
    });

    const { path } = await from.call('clientList.export');
    const [token] = await to.grant(path);
    expect((await to.call('clientList.preview', { token })).warnings).toEqual([]);
    await to.call('clientList.import', { token });
    const all = ({ store }) => [store.clients.all(), store.supplyPoints.all(), store.contracts.histories()];
    expect(all(to)).toEqual(all(from));

    const sheet = (await new ExcelJS.Workbook().xlsx.readFile(path)).worksheets[0];
    expect(sheet.getCell('A5')).toMatchObject({ value: '=1+1 <b>', type: ExcelJS.ValueType.String });
  });
});
