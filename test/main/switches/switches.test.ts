import { expect, test } from 'vitest';
import { afterStep } from '@/domain/switch/switch';
import { checkedBills } from '@/main/bills/checks';
import { workListOf } from '@/main/worklist/assemble';
import { testMain } from '../../support/context';
import { NEW_POWER, POWER_SITE, proposedClient } from '../../support/switches';

async function accepted() {
  const main = testMain();
  const client = await proposedClient(main, '2025-11-10');
  await client.accept('2025-12');
  const history = (at) =>
    main.store.contracts
      .history(client.siteIds[at])
      .map(({ contract }) => `${contract.offer.name} ${contract.sinceDay ?? contract.since}`);
  const stages = async () => (await client.switches()).map(({ stage }) => stage);
  const summary = () => main.call('proposals.summary', { id: client.proposalId });
  return { ...main, ...client, history, stages, summary };
}

const REJECTION = { on: '2025-11-10', cause: 'arrears', note: 'Two bills' };

test('a lost proposal keeps its reason, hidden at the desk, until it is reopened', async () => {
  const main = testMain();
  const { proposalId: id, clientId } = await proposedClient(main, '2025-11-10');
  const loss = { cause: 'competitor', note: 'A cent less' };
  const reason = async () => (await main.call('proposals.list', {}))[0].loss;
  await main.call('proposals.mark', { id, state: 'declined', loss });
  expect(await reason()).toEqual(loss);
  await main.call('desk.set', { on: true, clientId });
  expect(await reason()).toBeNull();
  await main.call('desk.set', { on: false, clientId: null });
  await main.call('proposals.mark', { id, state: 'sent' });
  expect(await reason()).toBeNull();
});

test('all sites move on in one call, one may differ, and each contract takes its real day', async () => {
  const main = await accepted();
  expect(await main.stages()).toEqual(['accepted', 'accepted']);
  await main.record({ signedOn: '2025-11-09' });
  await main.record({ sentOn: '2025-11-10' });
  await main.record({ confirmed: true, startsOn: '2026-01-15' }, 0);
  expect(await main.stages()).toEqual(['active', 'sent']);
  expect([main.history(0), main.history(1)]).toEqual([
    ['Example old 2024-06', 'Example fixed 2026-01-15'],
    ['Example old 2024-06', 'Example fixed 2025-12'],
  ]);
  for (const [day, name] of [
    ['2026-01-14', 'Example old'],
    ['2026-01-15', 'Example fixed'],
  ]) {
    main.setToday(day);
    expect((await main.call('supplies.case', { id: main.siteIds[0] })).contract.offer.name).toBe(name);
  }
  await main.record({ startsOn: '2026-02-01' });
  expect(main.history(0)).toEqual(['Example old 2024-06', 'Example fixed 2026-02']);
  expect((await main.summary()).acceptedFrom).toBe('2026-02');
  await expect(main.call('proposals.mark', { id: main.proposalId, state: 'sent' })).rejects.toThrow(
    'switch.goneOn',
  );
});

const december = (supplier) => ({
  from: '2025-12-01',
  to: '2025-12-31',
  kWh: 300,
  history: [],
  amounts: { total: 90 },
  supplier,
});

test('a contract whose switch was not sent never takes over, for either fuel', async () => {
  const main = await accepted();
  for (const supplyPointId of main.siteIds) {
    const [{ id, contract }] = main.store.contracts.history(supplyPointId);
    const dates = { until: '2026-05', notice: { count: 3, unit: 'months' } };
    await main.call('contracts.update', { id, contract: { ...contract, ...dates } });
  }
  main.setToday('2026-02-01');
  const state = async () => {
    const { cases } = await main.call('clients.get', { id: main.clientId });
    const { deadlines } = workListOf(main.store, '2026-02-01');
    return cases.map(({ supplyPoint, contract, contracts }) => [
      contract.offer.name,
      contracts[1].unconfirmed,
      deadlines.find(({ supplyPointId }) => supplyPointId === supplyPoint.id)?.noticeDay,
    ]);
  };
  // Three months before 31 May.
  const held = (stage) => ['Example old', stage, '2026-02-28'];
  expect(await state()).toEqual([held('accepted'), held('accepted')]);
  await main.record({ signedOn: '2025-11-10' });
  expect(await state()).toEqual([held('signed'), held('signed')]);
  await main.record({ sentOn: '2025-11-10' }, 1);
  expect(await state()).toEqual([held('signed'), ['Example fixed', 'sent', undefined]]);
  await main.record({ confirmed: true }, 1);
  await main.call('bills.save', { supplyPointId: main.siteIds[0], bill: december('Example Nuova') });
  expect(await state()).toEqual(Array(2).fill(['Example fixed', undefined, undefined]));
});

test('until it is sent, a bill that does not show the new supplier is checked under the old contract', async () => {
  const main = await accepted();
  main.setToday('2026-02-01');
  const [supplyPointId] = main.siteIds;
  await main.call('bills.save', { supplyPointId, bill: december(undefined) });
  const excess = () =>
    checkedBills(main.store, main.store.bills.ofSupplyPoint(supplyPointId))[0].result.check.excess;
  const underOld = excess();
  expect(await main.stages()).toEqual(['accepted', 'accepted']);
  await main.record({ sentOn: '2025-11-10' });
  // 300 kWh at 0.10 € less, with 10% of VAT.
  expect(excess() - underOld).toBeCloseTo(300 * 0.1 * 1.1, 1);
});

test('a rejected switch is taken up again from the first start that can still be met', async () => {
  const main = await accepted();
  await main.record({ signedOn: '2025-11-10', sentOn: '2025-11-10', rejection: REJECTION }, 0);
  const on = async (day) => (main.setToday(day), (await main.switches())[0].resumed);
  expect(await on('2025-11-10')).toMatchObject({ startsOn: '2025-12-01', rejection: null });
  expect(await on('2026-06-10')).toMatchObject({
    startsOn: '2026-07-01',
    signedOn: '2025-11-10',
    sentOn: null,
  });
  expect(await on('2026-06-11')).toMatchObject({ startsOn: '2026-08-01' });
});

test('a rejection takes the contract back, and lifting it returns the contract as it was edited, with its promise', async () => {
  const main = await accepted();
  const [{ contractId: id }] = await main.switches();
  const contract = { offer: NEW_POWER, sinceDay: '2025-12-05', notice: { count: 30, unit: 'days' } };
  await main.call('contracts.update', { id, contract });
  await main.record({ rejection: REJECTION }, 0);
  expect([main.history(0), await main.stages()]).toEqual([['Example old 2024-06'], ['rejected', 'accepted']]);
  expect(main.store.proposals.promises(main.siteIds[0])).toEqual([]);
  expect(await main.summary()).toMatchObject({ rejected: 1, acceptedFrom: '2025-12' });

  await main.record({ rejection: null }, 0);
  expect(main.store.contracts.history(main.siteIds[0])[1].contract).toMatchObject(contract);
  // 3,650 kWh at 0.10 € less, with 10% of VAT.
  expect(main.store.proposals.promises(main.siteIds[0])).toMatchObject([
    { saving: expect.closeTo(401.5, 1) },
  ]);
});

test('a day that cannot be right names its site, and changes no site', async () => {
  const main = await accepted();
  await main.call('contracts.start', {
    supplyPointId: main.siteIds[0],
    contract: { offer: NEW_POWER, since: '2026-12' },
  });
  await main.record({ signedOn: '2025-11-10' }, 1);
  await expect(main.record({ sentOn: '2025-11-09' })).rejects.toMatchObject({
    message: 'switch.fault.sentFirst',
    where: { place: { key: 'clients.supply.ofGas' } },
  });
  await expect(main.record({ signedOn: '2025-11-11' })).rejects.toThrow('switch.fault.future');
  await expect(main.record({ startsOn: '2024-06-20' })).rejects.toThrow('proposals.startsTooEarly');
  await expect(main.record({ startsOn: '2027-01-01' })).rejects.toThrow('switch.startsTooLate');
  const [{ id, progress }] = await main.switches();
  const changes = [{ id, progress, was: { ...progress, confirmed: true } }];
  await expect(main.call('switches.record', { proposalId: main.proposalId, changes })).rejects.toThrow(
    'platform.stale',
  );
  expect(await main.stages()).toEqual(['accepted', 'signed']);
});

test('the first bill under the new contract checks itself; the old seller’s and a credit note do not', async () => {
  const main = await accepted();
  main.setToday('2026-02-01');
  const keep = (month, more) =>
    main.call('bills.save', {
      supplyPointId: main.siteIds[0],
      bill: {
        from: `${month}-01`,
        to: `${month}-30`,
        kWh: 300,
        history: [],
        amounts: { total: 500 },
        ...more,
      },
    });
  await keep('2025-11', {});
  await keep('2025-12', { supplier: 'Vecchia Esempio' });
  await keep('2025-12', { creditNote: true });
  expect(await main.stages()).toEqual(['accepted', 'accepted']);
  const { id } = await keep('2025-12', { supplier: 'EXAMPLE NUOVA SPA' });
  // 300 kWh at 0.10 € come nowhere near 500 €.
  expect((await main.switches())[0]).toMatchObject({
    stage: 'checked',
    firstBillId: id,
    firstBill: { verdict: 'overcharged' },
  });

  await main.record({ checkedOn: '2026-01-20' }, 1);
  expect((await main.switches())[1]).toMatchObject({ stage: 'checked', firstBill: null });
});

test('switches go with their client, and come back with it', async () => {
  const main = await accepted();
  await main.record({ signedOn: '2025-11-10' });
  const before = await main.switches();
  const undo = await main.call('clients.delete', { id: main.clientId });
  expect(main.store.switches.all()).toEqual([]);
  await main.call('clients.undo', undo);
  expect(await main.switches()).toEqual(before);
});

test('a late signature or sending puts the start off, and the true earlier days leave it', async () => {
  const main = await accepted();
  main.setToday('2026-11-15');
  const [{ progress }] = await main.switches();
  const start = (step, day, from = progress) => afterStep(from, step, day).startsOn;
  expect(start('sent', '2025-11-10')).toBe('2025-12-01');
  expect(start('sent', '2025-11-11')).toBe('2026-01-01');
  expect(start('signed', '2026-11-15')).toBe('2027-01-01');
  expect(start('sent', '2025-11-20', { ...progress, confirmed: true })).toBe('2025-12-01');

  await expect(main.record({ signedOn: '2026-11-15' })).rejects.toThrow('switch.fault.startBeforeSigned');
  await expect(main.record({ sentOn: '2026-11-15' })).rejects.toThrow('switch.fault.startBeforeSent');
  await main.record(afterStep(progress, 'sent', '2026-11-15'));
  for (const id of main.siteIds)
    expect((await main.call('supplies.case', { id })).contract.offer.name).toBe('Example old');
  const { id, contract } = main.store.contracts.history(main.siteIds[0])[1];
  await expect(
    main.call('contracts.update', { id, contract: { ...contract, since: '2025-12' } }),
  ).rejects.toThrow('switch.fault.startBeforeSent');

  await main.record({ signedOn: '2025-11-10', sentOn: '2025-11-10', startsOn: '2025-12-01' });
  expect(main.history(1)).toEqual(['Example old 2024-06', 'Example fixed 2025-12']);
});

test('at medium voltage the old contract’s notice puts it off further', async () => {
  const main = testMain();
  const supply = { ...POWER_SITE.supplyPoint.supply, use: 'business', voltage: 'MV', kW: 200 };
  const contract = { ...POWER_SITE.contract, notice: { count: 3, unit: 'months' } };
  const client = await proposedClient(main, '2025-11-10', [
    { supplyPoint: { ...POWER_SITE.supplyPoint, supply }, contract },
  ]);
  await client.accept('2026-03');
  const [{ progress, notice }] = await client.switches();
  // Three months from 5 January end in April.
  expect(afterStep(progress, 'sent', '2026-01-05', notice).startsOn).toBe('2026-05-01');
});
