import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { NOT_SENT } from '@/domain/audit/claim';
import { STANDARD_HOME } from '@/domain/supply';
import { POWER_SITE, proposedClient } from '../../support/switches';
import { stockedMain } from '../../support/stocked';

const offer = (price, more = {}) => ({ name: `At ${price}`, energy: { price }, ...more });
const FACTORY = { ...STANDARD_HOME, use: 'business', voltage: 'MV', kW: 200 };

async function practice() {
  const main = stockedMain();
  await main.call('settings.update', { language: 'en' });
  // Far below every real offer, so that it wins.
  await main.call('offers.save', { offer: offer(0.01) });
  const rows = async () => (await main.call('worklist.refresh')).rows;
  const rowOf = async (id) => (await rows()).find(({ clientId }) => clientId === id);
  return {
    ...main,
    rows,
    rowOf,
    /** With `yearlyKwh`, it can be priced. */
    add: async (name, contract, yearlyKwh?, supply = STANDARD_HOME) =>
      (
        await main.call('clients.create', {
          client: { name },
          supplyPoint: { supply, hints: { yearlyKwh } },
          contract,
        })
      ).clientId,
    async mark(clientId, until = null) {
      const seen = Object.fromEntries((await rowOf(clientId)).reasons.map(({ key, stake }) => [key, stake]));
      return main.call('worklist.mark', { clientId, until, seen });
    },
    /** What the list says of a client on each of these days. */
    async said(id, kind, ...days) {
      const keys = [];
      for (const day of days) {
        main.setToday(day);
        const { rows } = (await main.call('worklist.get')).list;
        const reason = rows.find(({ clientId }) => clientId === id)?.reasons.find((one) => one.kind === kind);
        keys.push(reason?.what.key.replace('worklist.reason.', ''));
      }
      return keys;
    },
  };
}

test('a client has one row, in which a site’s money counts once', async () => {
  const main = await practice();
  const clientId = await main.add('Two sites', { offer: offer(0.11), until: '2025-12' }, 2000);
  const supplyPoint = { supply: STANDARD_HOME, hints: { yearlyKwh: 1000 } };
  await main.call('supplies.create', { clientId, supplyPoint, contract: { offer: offer(0.11) } });
  const [row, other] = await main.rows();
  // 2,000 and 1,000 kWh at 0.10 € less, with 10% of VAT. A start on 1 January is filed by 10 December.
  expect([row.stake, row.day, other]).toEqual([330, '2025-12-10', undefined]);
  expect(row.reasons.map(({ kind, stake }) => [kind, stake])).toEqual([
    ['contract', 220],
    ['saving', 220],
    ['saving', 110],
  ]);
});

test('rows go by a last day within the week, then by euro for each day left', async () => {
  const main = await practice();
  await main.add('220 € in 90 days', { offer: offer(0.11) }, 2000);
  await main.add('220 € in 30 days', { offer: offer(0.11), until: '2025-12' }, 2000);
  await main.add('1,100 € in 90 days', { offer: offer(0.51) }, 2000);
  await main.add(
    'Notice in 5 days',
    { offer: offer(0.2), untilDay: '2026-05-15', notice: { count: 6, unit: 'months' } },
    undefined,
    FACTORY,
  );
  await main.add('1,980 € in 90 days', { offer: offer(0.91) }, 2000);
  await main.add('11 € is no reason', { offer: offer(0.015) }, 2000);
  expect((await main.rows()).map(({ client }) => client)).toEqual([
    'Notice in 5 days',
    '1,980 € in 90 days',
    '1,100 € in 90 days',
    '220 € in 30 days',
    '220 € in 90 days',
  ]);
});

test('a missed notice binds at medium voltage, while a home can still file by the 10th', async () => {
  const main = await practice();
  const contract = { offer: offer(0.2), until: '2025-12', notice: { count: 3, unit: 'months' } };
  const [home, factory] = [
    await main.add('Home', contract),
    await main.add('Factory', contract, undefined, FACTORY),
  ];
  expect([(await main.rowOf(home)).day, (await main.rowOf(factory)).day]).toEqual([
    '2025-12-10',
    '2025-09-30',
  ]);
  const days = ['2025-09-30', '2025-12-10', '2025-12-11', '2026-01-01'];
  expect(await main.said(home, 'contract', ...days)).toEqual(['notice', 'filing', 'missed', 'ended']);
  expect(await main.said(factory, 'contract', ...days)).toEqual(['notice', 'missed', 'missed', 'ended']);
});

test('a row that is done stays so as days pass and its saving drifts, and returns for a new reason', async () => {
  const main = await practice();
  const clientId = await main.add('A', { offer: offer(0.11), until: '2025-12' }, 2000);
  const using = (yearlyKwh) => main.call('supplies.update', { id: 1, changes: { hints: { yearlyKwh } } });
  const news = async () => {
    const { state, reasons } = await main.rowOf(clientId);
    return [state, ...reasons.filter(({ isNew }) => isNew).map(({ kind }) => kind)];
  };
  await main.mark(clientId);
  expect((await main.call('worklist.get')).upToDate).toBe(true);
  main.setToday('2025-12-20');
  // From 220 € to 319 €, and then to 341 €: more than half as much again.
  await using(2900);
  expect(await news()).toEqual(['done']);
  await using(3100);
  expect(await news()).toEqual(['open', 'saving']);
  const undo = await main.mark(clientId);
  expect(await news()).toEqual(['done']);
  await main.call('clients.undo', undo);
  expect(await news()).toEqual(['open', 'saving']);

  await main.mark(clientId);
  await main.call('quotes.add', { clientId, offers: [offer(0.2, { signUntil: '2025-12-22' })] });
  expect(await news()).toEqual(['open', 'quote']);
});

test('a snoozed row returns on its day, at the top until the call is made', async () => {
  const main = await practice();
  await main.add('Large', { offer: offer(0.51) }, 2000);
  const clientId = await main.add('Small', { offer: offer(0.11) }, 2000);
  const list = async () => (await main.rows()).map(({ client, state }) => `${client} ${state}`);
  await expect(main.mark(clientId, '2025-11-10')).rejects.toThrow('worklist.snooze.past');
  await main.mark(clientId, '2025-11-12');
  const undo = await main.call('worklist.unmark', { clientId });
  expect(await list()).toEqual(['Large open', 'Small open']);
  await main.call('clients.undo', undo);
  main.setToday('2025-11-11');
  expect(await list()).toEqual(['Large open', 'Small snoozed']);
  main.setToday('2025-11-12');
  expect(await list()).toEqual(['Small open', 'Large open']);
  await main.call('calls.add', { clientId, text: ' Will think it over ' });
  expect(await list()).toEqual(['Large open', 'Small open']);
  expect((await main.rowOf(clientId)).lastCall).toMatchObject({
    madeOn: '2025-11-12',
    text: 'Will think it over',
  });

  await main.call('desk.set', { on: true, clientId });
  expect(await main.rows()).toMatchObject([{ client: 'Small', lastCall: null }]);
  await expect(main.call('calls.list', { clientId })).rejects.toThrow('clients.desk.hidden');
});

test('a call back is no longer owed after 30 days, or once its switch has moved on', async () => {
  const main = await practice();
  const { clientId, accept, record } = await proposedClient(main, '2025-11-10', [POWER_SITE]);
  await accept('2026-03');
  main.setToday('2025-11-20');
  await main.mark(clientId, '2025-11-25');
  const owed = async (day) => (main.setToday(day), (await main.rowOf(clientId)).until);
  expect([await owed('2025-12-26'), await owed('2025-12-25')]).toEqual([null, '2025-11-25']);
  await record({ signedOn: '2025-12-01' });
  expect(await owed('2025-12-25')).toBeNull();
});

test('a switch is listed at each step at which it stalls', async () => {
  const main = await practice();
  const { clientId, accept, record } = await proposedClient(main, '2025-11-10', [POWER_SITE]);
  const said = (...days) => main.said(clientId, 'switch', ...days);
  await accept('2026-01');
  expect(await said('2025-11-16', '2025-11-17')).toEqual([undefined, 'unsigned']);
  main.setToday('2025-12-01');
  await record({ signedOn: '2025-12-01' });
  // It is to be filed by 10 December.
  expect(await said('2025-12-02', '2025-12-03')).toEqual([undefined, 'unsent']);
  await record({ sentOn: '2025-12-03' });
  expect(await said('2026-01-01', '2026-01-02')).toEqual([undefined, 'unconfirmed']);
  await record({ confirmed: true });
  // Two months to a bill, and one for it to come.
  expect(await said('2026-04-01', '2026-04-02')).toEqual([undefined, 'unbilled']);
  await record({ rejection: { on: '2026-04-02', cause: 'data', note: '' } });
  expect(await said('2026-07-01', '2026-07-02')).toEqual(['rejected', undefined]);
});

test('a claim is listed when its letter lies unsent, and when the answer or the refund is late', async () => {
  const main = await practice();
  const { clientId } = await main.call('clients.create', { client: { name: 'Claimant' } });
  const claim = {
    ...NOT_SENT,
    supplier: 'Example',
    amount: 400,
    causes: [],
    items: [],
    isDoubleBilling: false,
  };
  const { id } = main.store.claims.add(clientId, claim, '2025-11-10');
  const said = (...days) => main.said(clientId, 'claim', ...days);
  expect(await said('2025-11-16', '2025-11-17')).toEqual([undefined, 'claim.written']);
  main.store.claims.update(id, { ...claim, sentOn: '2025-12-01' });
  expect(await said('2025-12-31', '2026-01-01')).toEqual([undefined, 'claim.unanswered']);
  main.store.claims.update(id, { ...claim, sentOn: '2025-12-01', refunded: 150 });
  expect(await said('2026-01-30', '2026-01-31')).toEqual([undefined, 'claim.unpaid']);
  expect((await main.rowOf(clientId)).stake).toBe(250);
});

test('a supplier’s quotes are one reason in their last week, until the next contract is signed', async () => {
  const main = await practice();
  const clientId = await main.add('A', { offer: offer(0.2) });
  const offers = [0.1, 0.12].map((price) => offer(price, { supplier: 'Example', signUntil: '2025-11-20' }));
  await main.call('quotes.add', { clientId, offers });
  const days = ['2025-11-21', '2025-11-12', '2025-11-13'];
  expect(await main.said(clientId, 'quote', ...days)).toEqual([undefined, undefined, 'quote']);
  expect((await main.rowOf(clientId)).reasons).toHaveLength(1);
  await main.call('contracts.start', { supplyPointId: 1, contract: { offer: offers[0], since: '2026-01' } });
  expect(await main.rows()).toEqual([]);
});

test('the workbook and the calendar hold the rows', async () => {
  const main = await practice();
  const clientId = await main.add('A', { offer: offer(0.11), until: '2025-12' }, 2000);
  await main.call('calls.add', { clientId, text: '=No answer' });
  const saved = async (format) => (await main.call('worklist.export', { format })).path;
  const book = await new ExcelJS.Workbook().xlsx.readFile(await saved('xlsx'));
  const cells = ['A2', 'E2', 'G2', 'H2', 'J2'].map(
    (cell) => book.getWorksheet('By client').getCell(cell).value,
  );
  expect(cells).toEqual(['A', 'To call', 220, new Date('2025-12-10'), '=No answer']);

  const callDay = async () =>
    /DTSTART;VALUE=DATE:(\d+)\r\n.*\r\nSUMMARY:Call A/.exec(readFileSync(await saved('ics'), 'utf8'))?.[1];
  expect(await callDay()).toBe('20251210');
  await main.mark(clientId, '2025-11-20');
  expect(await callDay()).toBe('20251120');
  // The last day to file a switch keeps its own.
  expect(readFileSync(await saved('ics'), 'utf8')).toMatch(/DATE:20251210\r\n.*\r\nSUMMARY:Call A/);
  await main.mark(clientId);
  expect(await callDay()).toBeUndefined();
});
