import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { addMonths } from '@/domain/calendar/dates';
import { STANDARD_HOME } from '@/domain/supply';
import { TASKS } from '@/main/tasks';
import { confirm, correct, enqueue, exampleBill, exampleSheet, queued } from '../../support/documents';
import { xmlFile, xmlOffer } from '../../support/portal';
import { stockedMain } from '../../support/stocked';

const TODAY = { today: '2026-12-25' };
const OTHER = { holder: 'Esempio Verdi', taxCode: '' };
const text = (name, words) => ({ name, bytes: Buffer.from(words) });
const idsOf = (items) => ({ ids: items.map(({ id }) => id) });
const asked = ({ questions }) => questions.map(({ text }) => text.key);
const names = async (main) => (await main.call('queue.list')).waiting.map(({ name }) => name);
const ownOffers = async (main) => (await main.call('offers.list')).filter(({ origin }) => origin === 'own');

test('a mixed drop is sorted by content, doubts first; a bad file costs only itself, and a file counts once', async () => {
  const main = stockedMain(TODAY);
  const [bill, sheet] = [exampleBill(), exampleSheet()];
  const gone = join(main.folder, 'gone.pdf');
  writeFileSync(gone, 'x');
  const tokens = await main.grant(
    bill,
    text('letter.txt', 'Cara zia, tanti saluti'),
    { name: 'cut.pdf', bytes: bill.bytes.subarray(0, 60) },
    gone,
    {
      name: 'post.zip',
      bytes: zipSync({
        'a.pdf': sheet.bytes,
        'again.pdf': bill.bytes,
        'm.xml': Buffer.from('<FileMetadati></FileMetadati>'),
      }),
    },
  );
  rmSync(gone);
  await main.call('queue.add', { tokens });
  expect(await main.call('queue.read')).toBe(0);
  const { waiting, refused } = await main.call('queue.list');
  expect(waiting).toMatchObject([
    { name: 'post.zip/a.pdf', verified: false, form: { energy: { price: 0.135 } } },
    { name: bill.name, verified: true, questions: [], form: { kWh: 200 } },
  ]);
  expect(waiting[1].proofs.length).toBeGreaterThan(1);
  expect(refused.map(({ name, reason }) => [name, reason.key])).toEqual([
    ['letter.txt', 'review.neither'],
    ['cut.pdf', 'documents.damagedPdf'],
    ['gone.pdf', expect.stringMatching(/^platform\.disk\./)],
  ]);
});

test('a sheet for both commodities waits as two offers', async () => {
  const main = stockedMain(TODAY);
  const tokens = await main.grant(join(import.meta.dirname, '../../formats/cte/sheets/own/dual.txt'));
  await main.call('queue.add', { tokens });
  await main.call('queue.read');
  const { waiting } = await main.call('queue.list');
  expect(waiting.map(({ form }) => [form.energy.price, form.commodity]).sort()).toEqual([
    [0.129, undefined],
    [0.45, 'gas'],
  ]);
});

test('a PDF or a scan is sorted without being laid out, which is left to the queue', async () => {
  const main = stockedMain();
  main.jobs.run = () => Promise.reject(new Error('No job is needed'));
  const tokens = await main.grant(
    exampleBill(),
    join(import.meta.dirname, '../../formats/document/scan.png'),
  );
  expect(await main.call('files.identify', { tokens })).toEqual(['documents', 'documents']);
});

test('a bill with no POD goes to the supply point on which it was dropped, and a namesake is asked about', async () => {
  const main = stockedMain(TODAY);
  const supplyPoint = { supply: STANDARD_HOME };
  const { supplyPointId } = await main.call('clients.create', {
    client: { name: 'Bianchi Esempio' },
    supplyPoint,
  });
  const rows = (all) => all.filter((row) => !String(row).startsWith('POD'));
  await main.call('queue.add', { tokens: await main.grant(exampleBill({ rows })), supplyPointId });
  const [namesake] = await enqueue(main, exampleBill({ taxCode: '' }));
  expect(asked(namesake)).toEqual(['review.ask.namesake']);
  const { change } = await main.call('queue.accept', idsOf((await main.call('queue.list')).waiting));
  expect(change.bills).toMatchObject([{ supplyPointId }]);
});

test('a file that brings its worker down costs only itself', async () => {
  const main = stockedMain(TODAY);
  main.jobs.run = async (name, input) => {
    if (input.files.some((file) => file.name === 'fatal.txt'))
      throw new Error('The worker ended without a result');
    return (await TASKS[name]())(input, () => {});
  };
  expect(await enqueue(main, text('fatal.txt', 'abc'), exampleBill())).toHaveLength(1);
  expect((await main.call('queue.list')).refused).toMatchObject([
    { name: 'fatal.txt', reason: { key: 'platform.unexpected' } },
  ]);
});

test(
  '275 bills in several drops outlast a restart, read or not, and are accepted and undone together',
  { timeout: 240_000, tags: 'slow' },
  async () => {
    const main = stockedMain(TODAY);
    // Twenty-five clients with eleven months each, the latest first.
    const bills = Array.from({ length: 275 }, (_, at) =>
      exampleBill({
        month: addMonths('2026-11', -Math.floor(at / 25)),
        kWh: 100 + 10 * Math.floor(at / 25),
        holder: `Esempio ${'ABCDEFGHIJKLMNOPQRSTUVWXY'[at % 25]}rossi`,
        taxCode: '',
        pod: `IT001E00000${400 + (at % 25)}`,
        asText: true,
      }),
    );
    const [first] = await enqueue(main, ...bills.slice(0, 100));
    await correct(main, first.id, { changes: () => ({ yearlyKwh: 1234 }) });
    await main.call('queue.add', { tokens: await main.grant(...bills.slice(90, 200)) });
    main.vault.store.close();
    await main.vault.open();
    expect(await main.call('queue.list')).toMatchObject({
      waiting: { length: 100 },
      unread: { length: 100 },
    });
    await enqueue(main, bills[0], ...bills.slice(200));
    const before = await main.call('queue.list');
    expect(before.waiting).toHaveLength(275);
    expect((await queued(main, first.id)).form.yearlyKwh).toBe(1234);

    const { change, held } = await main.call('queue.accept', idsOf(before.waiting));
    expect([change.bills.length, held, await names(main)]).toEqual([275, 0, []]);
    expect(await main.call('clients.list')).toHaveLength(25);
    const { consumption } = await main.call('supplies.case', { id: change.bills[0].supplyPointId });
    expect(consumption.months.map(({ kWh }) => kWh)).toEqual([
      200, 190, 180, 170, 160, 150, 140, 130, 120, 110, 100,
    ]);

    await main.call('queue.undo', change);
    expect([await main.call('clients.list'), await main.call('queue.list')]).toEqual([[], before]);
  },
);

test('bills go in order of date, so that each has its own contract, and one of another holder is asked about', async () => {
  const main = stockedMain(TODAY);
  const items = await enqueue(
    main,
    exampleBill({ month: '2026-04', ...OTHER }),
    exampleBill({ month: '2026-03', offer: 'Casa Nuova', price: 0.17 }),
    exampleBill({ month: '2026-01' }),
    exampleBill({ month: '2026-02' }),
  );
  const { change, held } = await main.call('queue.accept', idsOf(items));
  const { client, contracts } = await main.call('supplies.case', { id: change.bills[0].supplyPointId });
  expect([held, client.name]).toEqual([1, 'Esempio Bianchi']);
  expect(contracts.map(({ contract }) => [contract.since, contract.offer.energy.price])).toEqual([
    [undefined, 0.14],
    ['2026-03', 0.17],
  ]);
  expect(asked(await queued(main, items[0].id))).toEqual(['review.ask.other']);

  await correct(main, items[0].id, { asNew: true });
  const [{ clientId }] = (await main.call('queue.accept', idsOf([items[0]]))).change.bills;
  expect(clientId).not.toBe(client.id);
  // From now on each holder's bills find their own supply point, though the POD is the same.
  const later = await enqueue(
    main,
    exampleBill({ month: '2026-05', ...OTHER }),
    exampleBill({ month: '2025-12' }),
  );
  const filed = (await main.call('queue.accept', idsOf(later))).change.bills;
  expect(filed.map((bill) => bill.clientId)).toEqual([client.id, clientId]);
});

test('a bill that does not add up is not filed until it is answered for, and an answer lapses with its figure', async () => {
  const main = stockedMain(TODAY);
  const [{ id }] = await enqueue(main, exampleBill());
  const withTotal = (total) => ({ changes: ({ amounts }) => ({ amounts: { ...amounts, total } }) });
  await correct(main, id, withTotal(99));
  const { verified, questions } = await queued(main, id);
  expect([verified, questions.map(({ field }) => field)]).toEqual([false, ['amounts.total']]);
  expect(await main.call('queue.accept', { ids: [id] })).toMatchObject({ held: 1 });

  await correct(main, id, { ...withTotal(98), answered: [questions[0].key] });
  expect(await main.call('queue.accept', { ids: [id] })).toMatchObject({ held: 1 });
  expect(await main.call('bills.list', {})).toEqual([]);
  await confirm(main, id);
  expect(await main.call('bills.list', {})).toMatchObject([{ bill: { amounts: { total: 98 } } }]);
});

test('a sheet that nothing bears out enters the catalogue once it is answered for, with its document', async () => {
  const main = stockedMain();
  const sheet = exampleSheet();
  const [item] = await enqueue(main, sheet);
  expect(asked(item)).toContain('sheets.unverified.price');
  expect(await main.call('queue.accept', idsOf([item]))).toMatchObject({ held: 1 });
  const { change } = await confirm(main, item.id);
  const [id] = change.offers;
  const { offer, document } = await main.call('offers.get', { id });
  expect([offer.energy.price, offer.verified, offer.unconfirmed]).toEqual([0.135, undefined, undefined]);
  const { start, end } = offer.evidence['energy.price'];
  expect(document.text.slice(start, end)).toContain('13,50 c€/kWh');
  expect(Buffer.from(main.store.offers.document(id).bytes)).toEqual(sheet.bytes);
  await expect(main.call('queue.get', { id: item.id })).rejects.toThrow('review.gone');

  await main.call('queue.undo', change);
  expect([await names(main), await ownOffers(main), await main.call('layouts.list')]).toEqual([
    [sheet.name],
    [],
    [],
  ]);
});

test('the catalogue’s entry for its code bears a sheet out or speaks against it, and the same offer is kept once', async () => {
  const main = stockedMain();
  // 0.15 €/kWh and 120 € a year.
  await main.call('offers.import', { tokens: await main.grant(xmlFile([xmlOffer()], '20251101')) });
  const { code } = (await main.call('offers.list')).find(({ offer }) =>
    offer.code?.startsWith('999001'),
  ).offer;
  const terms = {
    code,
    month: '2026-12',
    fee: 10,
    rows: (rows) => rows.filter((row) => !Array.isArray(row)),
  };
  const [same, again, dearer] = await enqueue(
    main,
    exampleSheet({ ...terms, cents: 15 }),
    exampleSheet({ ...terms, cents: 15, asText: true }),
    exampleSheet({ ...terms, cents: 16 }),
  );
  expect(same).toMatchObject({
    verified: true,
    questions: [],
    proofs: [{ key: 'sheets.verified.catalogue' }],
  });
  expect([dearer.verified, asked(dearer)]).toEqual([false, ['sheets.catalogue.differs']]);
  const { change } = await main.call('queue.accept', idsOf([same, again, dearer]));
  expect(await ownOffers(main)).toMatchObject([{ offer: { verified: true } }]);
  await main.call('queue.undo', change);
  expect(await ownOffers(main)).toEqual([]);
});

test('discarding can be undone, with the corrections', async () => {
  const main = stockedMain();
  const [{ id }] = await enqueue(main, exampleSheet());
  await correct(main, id, { changes: () => ({ name: 'Typed' }) });
  const change = await main.call('queue.discard', { ids: [id] });
  expect(await names(main)).toEqual([]);
  await main.call('queue.undo', change);
  expect((await queued(main, id)).form.name).toBe('Typed');
});

async function withTwoHolders() {
  const main = stockedMain(TODAY);
  const [{ clientId }] = (await main.call('queue.accept', idsOf(await enqueue(main, exampleBill())))).change
    .bills;
  const [own, other, sheet] = await enqueue(
    main,
    exampleBill({ month: '2026-02' }),
    exampleBill({ ...OTHER, pod: 'IT001E00000302' }),
    exampleSheet(),
    text('Verdi.txt', 'Cara zia, tanti saluti'),
  );
  return { main, clientId, own, other, sheet };
}

test('at the desk, only the sitter’s bills and what is dropped there can be reached', async () => {
  const { main, clientId, own, other, sheet } = await withTwoHolders();
  const edit = { form: other.form, answered: [] };
  await main.call('desk.set', { on: true, clientId });
  expect(await names(main)).toEqual([sheet.name, own.name]);
  expect(JSON.stringify(await main.call('queue.list'))).not.toContain('Verdi');
  for (const name of ['get', 'save', 'accept', 'discard', 'openOriginal'])
    await expect(
      main.call(`queue.${name}`, { id: other.id, ids: [other.id], of: 'queued', edit }),
    ).rejects.toThrow('clients.desk.hidden');

  await main.call('desk.set', { on: true, clientId: null });
  const [prospect] = await enqueue(
    main,
    exampleBill({ holder: 'Esempio Neri', taxCode: '', pod: 'IT001E00000303' }),
  );
  expect(await names(main)).toEqual([sheet.name, prospect.name]);
  await main.call('desk.set', { on: true, clientId: null });
  expect(await names(main)).toEqual([sheet.name]);
});

test('a client’s queued bills are exported and erased with them', async () => {
  const { main, clientId, own, other, sheet } = await withTwoHolders();
  const archive = unzipSync(readFileSync((await main.call('privacy.export', { clientId })).path));
  expect(JSON.parse(strFromU8(archive['data.json'])).queued_files).toMatchObject([{ name: own.name }]);

  await main.call('privacy.erase', { clientId });
  expect(await names(main)).toEqual([sheet.name, other.name]);
  const { home } = main.vault;
  const files = readdirSync(home).filter((name) => name.startsWith('lucerna.db'));
  expect(
    files.filter((name) => /Bianchi|IT001E00000301/.test(readFileSync(join(home, name), 'latin1'))),
  ).toEqual([]);
});
