import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { marketWith } from '@/bundled/market';
import { NO_PLACE, proposalContentSchema } from '@/domain/proposal/proposal';
import { STANDARD_HOME } from '@/domain/supply';
import { EVERY_KIND, INCLUSIVE_AND_STEPPED } from '../../formats/proposal/offers';
import { inputOf, proposalOf } from '../../support/proposal';
import { readWorkbook } from '../../support/workbook';
import { stockedMain } from '../../support/stocked';

const flat = (name, price, more = {}) => ({ name, energy: { price }, passThrough: [], ...more });
const OFFERS = [
  flat('Low', 0.1, { signUntil: '2025-11-30' }),
  flat('High', 0.12),
  flat('Expired', 0.05, { signUntil: '2025-01-31' }),
];
const current = { offer: flat('Old', 0.15), since: '2024-06' };
const input = inputOf({ consumption: { months: [], yearlyKwh: 1000 }, current });

async function withClient(name = 'Example client', changes = {}) {
  const main = stockedMain();
  const { clientId, supplyPointId } = await main.call('clients.create', {
    client: { name },
    supplyPoint: { supply: STANDARD_HOME },
    contract: current,
  });
  const select = () => ({ place: { ...NO_PLACE, id: supplyPointId } });
  const { points, portfolio, note, sections } = proposalOf({ offers: OFFERS, input, select, ...changes });
  const draft = { clientId, content: { points, portfolio, note, sections }, language: 'en', format: 'xlsx' };
  const contracts = () =>
    main.store.contracts.history(supplyPointId).map(({ contract }) => [contract.offer.name, contract.since]);
  return {
    ...main,
    clientId,
    supplyPointId,
    draft,
    contracts,
    create: () => main.call('proposals.create', draft),
  };
}

test('an exported proposal is kept as a numbered draft, and a number is never given twice', async () => {
  const main = await withClient('../=A/B: "C"');
  const { file, summary } = await main.create();
  expect(file.name).toBe('Proposal 2025-001 .. =A B C.xlsx');
  // 1,000 kWh × 0.05 €/kWh, with VAT at 10%.
  expect(summary).toMatchObject({
    number: '2025-001',
    date: '2025-11-10',
    state: 'draft',
    offerName: 'Low',
    saving: 55,
    closesOn: '2025-11-30',
  });
  await main.call('proposals.delete', { id: summary.id });
  expect((await main.create()).summary.number).toBe('2025-002');
  expect(await main.call('proposals.list', { clientId: main.clientId })).toHaveLength(1);
});

test('two proposals made at once get two numbers, and each keeps its sections', async () => {
  const main = await withClient('Example client', { sections: ['months'] });
  const made = await Promise.all([main.create(), main.create()]);
  expect(made.map(({ summary }) => summary.number)).toEqual(['2025-001', '2025-002']);
  const { path } = await main.call('proposals.export', {
    id: made[0].summary.id,
    format: 'xlsx',
    language: 'en',
  });
  const { workbook } = await readWorkbook(readFileSync(path));
  expect(workbook.worksheets.map(({ name }) => name).join()).toBe(
    'Summary,Comparison,Months,Inputs,Workings',
  );
});

test('it exports with the same figures after the tariffs, the client and the consultant have changed', async () => {
  const dearer = {
    from: '2025-12',
    to: '2026-12',
    values: { 'TD.networkEnergy': 0.5 },
    source: 'Test',
    confidence: 'entered',
  };
  // Made on tariffs that the store does not hold, and offers that are in no catalogue.
  const main = await withClient('Example client', { offers: EVERY_KIND, market: marketWith([dearer]) });
  const { file, summary } = await main.create();
  const first = await readWorkbook(readFileSync(file.path));
  expect(first.row('Comparison', 'Network')[0]).toBeGreaterThan(500);
  expect(first.row('Comparison', 'Total with VAT').slice(1)).toEqual(
    main.draft.content.points[0].offers.map(({ totals }) => totals.total),
  );

  await main.call('settings.update', { company: 'Another firm' });
  const again = await main.call('proposals.export', { id: summary.id, format: 'xlsx', language: 'en' });
  const second = await readWorkbook(readFileSync(again.path));
  expect(second.results()).toEqual(first.results());
  expect(second.text('Summary')).toBe(first.text('Summary'));
});

test('a file that cannot be written keeps nothing and leaves nothing behind', async () => {
  const main = await withClient();
  mkdirSync(join(main.folder, 'Proposal 2025-001 Example client.xlsx'));
  await expect(main.create()).rejects.toThrow(/^platform\.disk\./);
  expect(await main.call('proposals.list', {})).toEqual([]);
  expect(readdirSync(main.folder).filter((name) => name.endsWith('.part'))).toEqual([]);
});

test('accepting starts the chosen offer’s contract, keeps the old one and the promise, and can be undone', async () => {
  const main = await withClient();
  const { id } = (await main.create()).summary;
  await main.call('proposals.accept', { id, choice: 1, since: '2026-01' });
  expect(main.contracts()).toEqual([
    ['Old', '2024-06'],
    ['High', '2026-01'],
  ]);
  expect(await main.call('proposals.summary', { id })).toMatchObject({
    state: 'accepted',
    offerName: 'High',
    acceptedFrom: '2026-01',
  });
  expect(main.store.proposals.promises(main.supplyPointId)).toMatchObject([
    { number: '2025-001', saving: 33, months: 12 },
  ]);
  expect(main.store.proposals.offers()).toMatchObject([{ stage: 'accepted', offer: { name: 'High' } }]);

  await main.call('proposals.mark', { id, state: 'sent' });
  expect(main.contracts()).toEqual([['Old', '2024-06']]);
  expect(main.store.proposals.offers()).toMatchObject([{ stage: 'open', offer: { name: 'Low' } }]);
  await main.call('proposals.mark', { id, state: 'declined' });
  expect(main.store.proposals.offers()).toEqual([]);
});

test('a closed offer, or a start that would replace the old contract, is refused', async () => {
  const main = await withClient();
  // Release 0.1.0 let a proposal show such an offer.
  const { offers } = Object.assign(main.draft.content.points[0], { history: null });
  offers.push({ ...offers[0], reasons: [{ key: 'offer.reason.bundle' }] });
  const { id } = (await main.create()).summary;
  await expect(main.call('proposals.accept', { id, choice: 2, since: '2026-01' })).rejects.toThrow(
    'proposals.notOpen',
  );
  await expect(main.call('proposals.accept', { id, choice: 7, since: '2026-01' })).rejects.toThrow(
    'proposals.noSuchChoice',
  );
  await expect(main.call('proposals.accept', { id, choice: 0, since: '2024-06' })).rejects.toThrow(
    'proposals.startsTooEarly',
  );
  expect(main.contracts()).toEqual([['Old', '2024-06']]);

  main.draft.content.points[0].recommended = 2;
  await expect(main.create()).rejects.toThrow();
  expect(await main.call('proposals.list', {})).toMatchObject([{ id, state: 'draft' }]);
});

test('proposals go with their client, come back with it, and are hidden at another’s desk', async () => {
  const main = await withClient();
  const { id } = (await main.create()).summary;
  await main.call('proposals.accept', { id, choice: 0, since: '2026-01' });
  const undo = await main.call('clients.delete', { id: main.clientId });
  expect(await main.call('proposals.list', {})).toEqual([]);
  await main.call('clients.undo', undo);
  expect(main.store.proposals.promises(main.supplyPointId)).toMatchObject([{ saving: 55 }]);

  await main.call('desk.set', { on: true, clientId: null });
  expect(await main.call('proposals.list', {})).toEqual([]);
  await expect(main.call('proposals.get', { id })).rejects.toThrow('clients.desk.hidden');
});

test('an all-inclusive price, a step and a percentage net of losses reach the stored proposal whole', async () => {
  const { draft } = await withClient('Example client', { offers: INCLUSIVE_AND_STEPPED });
  expect(proposalContentSchema.parse(JSON.parse(JSON.stringify(draft.content)))).toEqual(draft.content);
});

test('a restore does not bring a number back', async () => {
  const main = await withClient();
  await main.call('backups.create');
  const [{ id }] = (await main.call('backups.status')).backups;
  const first = await main.create();
  await main.call('backups.restore', { id });
  expect([first.summary.number, (await main.create()).summary.number]).toEqual(['2025-001', '2025-002']);
});

test('where the record cannot be kept, no file is written', async () => {
  const main = await withClient();
  const creating = main.create();
  await new Promise(setImmediate);
  await main.call('clients.delete', { id: main.clientId });
  await expect(creating).rejects.toThrow();
  expect(readdirSync(main.folder)).toEqual([]);
});

test('a quick quote’s proposal joins the client that is made of it, unless it was for other figures', async () => {
  const { call, draft, store } = await withClient();
  const [point] = draft.content.points;
  const quoted = {
    ...draft,
    clientId: null,
    content: { ...draft.content, points: [{ ...point, place: NO_PLACE }] },
  };
  const { id } = (await call('proposals.create', quoted)).summary;
  const keep = async (yearlyKwh) => {
    const supplyPoint = { supply: STANDARD_HOME, hints: { yearlyKwh } };
    const made = await call('clients.create', { client: { name: 'Example walk-in' }, supplyPoint });
    await call('proposals.adopt', { ids: [id], supplyPointId: made.supplyPointId });
    return { ...made, owner: (await call('proposals.summary', { id })).clientId };
  };
  expect((await keep(5000)).owner).toBeNull();
  const { owner, clientId, supplyPointId } = await keep(1000);
  expect(owner).toBe(clientId);
  await call('proposals.accept', { id, choice: 0, since: '2026-01' });
  expect(store.contracts.history(supplyPointId).map(({ contract }) => contract.offer.name)).toEqual(['Low']);
});
