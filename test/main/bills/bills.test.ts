import { join } from 'node:path';
import { expect, test } from 'vitest';
import { NO_PLACE } from '@/domain/proposal/proposal';
import { STANDARD_HOME } from '@/domain/supply';
import { confirm, correct, enqueue } from '../../support/documents';
import { inputOf, proposalOf } from '../../support/proposal';
import { stockedMain } from '../../support/stocked';

const FIXTURE = join(import.meta.dirname, '../../formats/invoice/bills/receipt-home.txt');

async function withBill() {
  const main = stockedMain({ today: '2026-03-15' });
  const [{ form: bill }] = await enqueue(main, FIXTURE);
  const accept = async (changes = {}, flags = {}) => {
    const [{ id }] = await enqueue(main, FIXTURE);
    await correct(main, id, { changes: () => changes, ...flags });
    const { change, held } = await confirm(main, id);
    return { change, held, ...change.bills[0] };
  };
  const caseOf = (id) => main.call('supplies.case', { id });
  const checks = async (supplyPointId) =>
    (await main.call('bills.list', { supplyPointId })).map(({ result }) => result.check);
  return { main, bill, accept, caseOf, checks };
}

const MARCH = {
  number: '2',
  from: '2026-03-01',
  to: '2026-03-31',
  kWh: 100,
  F1: 30,
  F2: 30,
  F3: 40,
  history: [],
  yearlyKwh: 2500,
  price: { F0: 0.2 },
};

test('one bill becomes a client, a supply point, a history and a contract, and agrees with its own terms', async () => {
  const { accept, caseOf, checks } = await withBill();
  const { supplyPointId } = await accept();
  expect(await caseOf(supplyPointId)).toMatchObject({
    client: { name: 'CLIENTE DI ESEMPIO', taxCode: 'ZZZZZZ80A01Z999G' },
    supplyPoint: { pod: 'IT001E00000101', supply: { kW: 3, resident: true } },
    consumption: { yearlyKwh: 2642, months: { length: 6 } },
    contract: {
      since: '2025-06',
      until: '2027-05',
      offer: { name: 'Casa Ferma 24', energy: { price: 0.143 }, charges: [{ amount: 108, per: 'year' }] },
    },
  });
  // Nobody has seen the contract but as this bill prints it, so it is not called right.
  const [check] = await checks(supplyPointId);
  expect(check).toMatchObject({ verdict: 'partly', excess: 0, sentence: { key: 'bills.needsContract' } });
  expect(check.lines.filter((line) => line.termsUnconfirmed).map(({ item }) => item)).toEqual(['sale']);
});

test('a bill’s contract ends on the day that it prints', async () => {
  const { main, accept } = await withBill();
  await accept({ until: '2027-01-14' });
  expect(await main.call('clients.list')).toMatchObject([
    { supplies: [{ contract: { endsOn: '2027-01-14' } }] },
  ]);
});

test('a bill for both waits as two halves', async () => {
  const items = await enqueue(stockedMain(), join(FIXTURE, '../with-gas.txt'), FIXTURE);
  expect(items.map(({ isDual }) => isDual)).toEqual([true, true, false]);
});

test('a bill that lacks something, or contradicts itself, stores nothing', async () => {
  const { main, accept } = await withBill();
  expect(await accept({ kW: undefined })).toMatchObject({ held: 1 });
  expect(await accept({ kW: 3, F1: 999 })).toMatchObject({ held: 1 });
  expect(await main.call('clients.list')).toEqual([]);
});

test('a bill with no price keeps the supplier and the dates, and invents no contract', async () => {
  const { accept, caseOf } = await withBill();
  const { contract, supplyPoint } = await caseOf((await accept({ price: undefined })).supplyPointId);
  expect(contract).toBeNull();
  expect(supplyPoint.unpricedContract).toMatchObject({ supplier: 'Esempio Luce S.p.A.', until: '2027-05' });
});

test('a later bill joins its POD, leaves the contract alone unless asked, and is undone exactly', async () => {
  const { main, bill, accept, caseOf } = await withBill();
  const { clientId, supplyPointId } = await accept();
  const [{ id }] = await enqueue(main, FIXTURE);
  const ownerWith = (pod) => main.call('queue.save', { id, edit: { form: { ...bill, pod }, answered: [] } });
  expect((await ownerWith('IT001E99999999')).owner).toMatchObject({ clientId, supplyPointId: null });
  expect((await ownerWith(`${bill.pod}7`)).owner).toMatchObject({
    supplyPointId,
    contractName: 'Casa Ferma 24',
  });
  const before = await caseOf(supplyPointId);

  for (const [replace, price] of [
    [false, 0.143],
    [true, 0.2],
  ]) {
    const { change } = await accept(MARCH, { replace });
    expect(await caseOf(supplyPointId)).toMatchObject({
      consumption: { yearlyKwh: 2500, months: { length: 7 } },
      contract: { offer: { energy: { price } } },
    });
    await main.call('queue.undo', change);
    expect(await caseOf(supplyPointId)).toEqual(before);
  }
});

test('a later bill is not called right against terms that were read from an earlier one', async () => {
  const { accept, checks } = await withBill();
  const { supplyPointId } = await accept();
  await accept({ number: 'later', issuedOn: '2026-04-20' });
  expect((await checks(supplyPointId)).map(({ verdict }) => verdict)).toEqual(['partly', 'partly']);
});

test('the same bill twice is kept once', async () => {
  const { accept, caseOf, checks } = await withBill();
  const { supplyPointId } = await accept();
  const before = await caseOf(supplyPointId);
  await accept();
  expect(await caseOf(supplyPointId)).toEqual(before);
  expect(await checks(supplyPointId)).toHaveLength(1);
});

test('a kept bill is checked afresh, and shows what a switch has saved', async () => {
  const { main, accept, caseOf, checks } = await withBill();
  const { supplyPointId } = await accept();
  const { offer } = (await caseOf(supplyPointId)).contract;
  await main.call('contracts.start', {
    supplyPointId,
    contract: { since: '2024-01', offer: { ...offer, name: 'Old', energy: { price: 0.193 } } },
  });
  // 0.05 €/kWh on 460 kWh, and VAT.
  expect((await checks(supplyPointId))[0].saving).toMatchObject({
    previousName: 'Old',
    achieved: expect.closeTo(25.3, 1),
    promised: null,
  });
});

test('after an accepted proposal, the saving achieved stands beside the one promised', async () => {
  const { call } = stockedMain({ today: '2026-03-15' });
  const flat = (name, price) => ({ name, energy: { price }, passThrough: [] });
  const current = { offer: flat('Old', 0.15), since: '2024-06' };
  const { clientId, supplyPointId } = await call('clients.create', {
    client: { name: 'Example' },
    supplyPoint: { supply: STANDARD_HOME },
    contract: current,
  });
  const input = inputOf({ consumption: { months: [], yearlyKwh: 1000 }, current });
  const { points, portfolio, note, sections } = proposalOf({
    offers: [flat('Low', 0.1)],
    input,
    select: () => ({ place: { ...NO_PLACE, id: supplyPointId } }),
  });
  const { summary } = await call('proposals.create', {
    clientId,
    content: { points, portfolio, note, sections },
    language: 'en',
    format: 'xlsx',
  });
  await call('proposals.accept', { id: summary.id, choice: 0, since: '2026-01' });
  const [{ id, proposalId, progress }] = await call('switches.list', { proposalId: summary.id });
  await call('switches.record', {
    proposalId,
    changes: [{ id, progress: { ...progress, confirmed: true } }],
  });

  // 100 kWh: 10.00 for the seller, 9.32 and 3.03 regulated, and VAT. 0.05 €/kWh and VAT are saved, on 1,000 kWh a year.
  await call('bills.save', {
    supplyPointId,
    bill: { from: '2026-01-01', to: '2026-01-31', kWh: 100, history: [], amounts: { total: 24.59 } },
  });
  const [{ result }] = await call('bills.list', { supplyPointId });
  expect(result.check).toMatchObject({
    verdict: 'right',
    saving: { previousName: 'Old', achieved: 5.5, promisedYearly: expect.closeTo(55, 1) },
  });
  expect(result.check.saving.promised).toBeGreaterThan(55 / 15);
});

const DUAL = join(FIXTURE, '../../gas/dual.txt');

test.each([0, 1])(
  'accepting half %i of a dual bill makes one client with both supply points',
  async (half) => {
    const main = stockedMain({ today: '2026-03-15' });
    const items = await enqueue(main, DUAL);
    const { change } = await main.call('queue.accept', { ids: [items[half].id] });
    const [client, another] = await main.call('clients.list');
    expect([client.supplies.map(({ pod }) => pod).sort(), another]).toEqual([
      ['00880000000001', 'IT001E00000606'],
      undefined,
    ]);
    const { id } = client.supplies.find(({ commodity }) => commodity === 'gas');
    expect((await main.call('supplies.case', { id })).consumption.months).toMatchObject([{ kWh: 30 }]);
    expect(await main.call('bills.list', { supplyPointId: id })).toMatchObject([
      { result: { check: { commodity: 'gas' } } },
    ]);
    await main.call('queue.undo', change);
    expect([await main.call('clients.list'), (await main.call('queue.list')).waiting.length]).toEqual([
      [],
      2,
    ]);
  },
);

test('a gas bill is never kept on an electricity supply point', async () => {
  const { main, accept } = await withBill();
  const { supplyPointId } = await accept();
  const bill = { commodity: 'gas', history: [], amounts: {} };
  await expect(main.call('bills.save', { supplyPointId, bill })).rejects.toThrow('otherCommodity');
});
