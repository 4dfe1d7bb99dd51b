import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { describe, expect, test } from 'vitest';
import { marketWith } from '@/bundled/market';
import { TUTELE_GRADUALI } from '@/bundled/offers';
import { compare } from '@/domain/comparison/compare';
import { prepareOffers } from '@/domain/pricing/plan';
import { freezeComparison } from '@/domain/proposal/freeze';
import { SECTIONS } from '@/domain/proposal/proposal';
import { STANDARD_HOME } from '@/domain/supply';
import { urgencyOf } from '@/domain/worklist/deadlines';
import { switchInput } from '@/domain/worklist/savings';
import { writeWorkListCalendar } from '@/formats/worklist/calendar';
import { translator } from '@/locales/translate';
import { addSupplyPoint } from '@/main/clients/cases';
import { stockedMain } from '../../support/stocked';

const offer = (price, more = {}) => ({ name: `At ${price}`, energy: { price }, ...more });
/** Far below every real offer, so that it wins. */
const CHEAPEST = offer(0.01, { code: 'CHEAPEST', signUntil: '2025-11-30' });

async function setUp(clients, today = '2025-11-10') {
  const main = stockedMain({ today });
  await main.call('settings.update', { language: 'en' });
  await main.call('offers.save', { offer: CHEAPEST });
  for (const [name, contract, point] of clients)
    await main.call('clients.create', {
      client: { name },
      supplyPoint: { supply: STANDARD_HOME, hints: { yearlyKwh: 2000 }, ...point },
      contract,
    });
  return main;
}

async function propose(main, id) {
  const supplyCase = await main.call('supplies.case', { id });
  const market = marketWith();
  const comparison = compare(switchInput(supplyCase, main.today()), prepareOffers([CHEAPEST]), market);
  const selection = {
    place: { id, pod: '', label: '', address: '' },
    offers: comparison.ranking,
    recommended: comparison.best,
  };
  const content = { ...freezeComparison(comparison, market, selection), note: '', sections: SECTIONS };
  return main.call('proposals.create', {
    clientId: supplyCase.client.id,
    content,
    language: 'en',
    format: 'xlsx',
  });
}

const due = (list, kind) => list.deadlines.filter((item) => item.kind === kind);

describe('deadlines', () => {
  test('contracts are listed by 30, 60 and 90 days', async () => {
    // From 1 November: 29, 60, 91 days; and 30 September is 32 days gone.
    const ends = ['2025-11', '2025-12', '2026-01', '2025-09', '2025-06'];
    const main = await setUp(
      ends.map((until) => [until, { offer: offer(0.2), until }]),
      '2025-11-01',
    );
    const { list } = await main.call('worklist.get');
    expect(list.deadlines.map((item) => [item.day, item.daysLeft, urgencyOf(item)])).toEqual([
      ['2025-09-30', -32, 'ended'],
      ['2025-11-30', 29, 'within30'],
      ['2025-12-31', 60, 'within60'],
    ]);
  });

  test('an end comes from the term, a renewal or an unpriced contract, and not where the next is signed', async () => {
    const main = await setUp([
      ['Term', { offer: offer(0.2, { termMonths: 12 }), since: '2025-01' }],
      ['Renewed', { offer: offer(0.2, { termMonths: 12, renewal: { kind: 'renews' } }), since: '2023-02' }],
      ['Unpriced', null, { unpricedContract: { supplier: 'S', name: '', until: '2025-11' } }],
      ['Signed', { offer: offer(0.2), until: '2025-12' }],
    ]);
    await main.call('contracts.start', {
      supplyPointId: 4,
      contract: { offer: offer(0.3), since: '2026-01' },
    });
    const list = await main.call('worklist.refresh');
    expect(list.deadlines.map(({ client, day }) => [client, day])).toEqual([
      ['Unpriced', '2025-11-30'],
      ['Term', '2025-12-31'],
      ['Renewed', '2026-01-31'],
    ]);
    expect([list.savings.map(({ client }) => client).sort(), list.incomplete]).toEqual([
      ['Renewed', 'Term'],
      1,
    ]);
  });

  test('go by a contract’s own day, its notice, and the end of tutele graduali', async () => {
    const notice = { count: 6, unit: 'months' };
    const main = await setUp(
      [
        ['Mid-month', { offer: offer(0.2), untilDay: '2027-03-14' }],
        ['Notice', { offer: offer(0.2), untilDay: '2027-07-14', notice }],
        ['Missed', { offer: offer(0.2), untilDay: '2027-02-14', notice }],
        ['Gradual', { offer: TUTELE_GRADUALI }],
      ],
      '2026-12-25',
    );
    const { list } = await main.call('worklist.get');
    expect(list.deadlines.map((item) => [item.client, item.day, urgencyOf(item)])).toEqual([
      ['Notice', '2027-01-14', 'within30'],
      ['Missed', '2027-02-14', 'within60'],
      ['Mid-month', '2027-03-14', 'within90'],
      ['Gradual', '2027-03-31', 'later'],
    ]);
    const [, first] = writeWorkListCalendar(list, translator('en')).split('BEGIN:VEVENT');
    expect(first).toMatch(/DATE:20270114[^]*Last day to give notice: Notice[^]*TRIGGER:-P7D/);
  });

  test('an event keeps its identifier when its date is corrected, and shares it with no other practice', async () => {
    const contract = { offer: offer(0.2), untilDay: '2025-12-14' };
    const eventOf = async ({ call }) => {
      const text = writeWorkListCalendar((await call('worklist.get')).list, translator('en'));
      return { uid: /UID:(.+)/.exec(text)[1], day: /DTSTART.*:(\d+)/.exec(text)[1] };
    };
    const main = await setUp([['A', contract]]);
    const { uid } = await eventOf(main);
    main.store.contracts.update(1, { ...contract, untilDay: '2026-01-14' });
    expect(await eventOf(main)).toEqual({ uid, day: '20260114' });
    expect((await eventOf(await setUp([['B', contract]]))).uid).not.toBe(uid);
  });

  test('a discount is listed only where the client gets it and will miss it', async () => {
    const discounts = [
      { amount: 2, per: 'month', months: 12 },
      { amount: 3, per: 'month', months: 12, requires: ['directDebit'] },
      { amount: 4, per: 'month', months: 6 },
      { amount: 5, per: 'once', months: 12 },
      { amount: 6, per: 'month' },
    ];
    const main = await setUp([['A', { offer: offer(0.2, { discounts }), since: '2025-01' }]]);
    expect(due((await main.call('worklist.get')).list, 'discount')).toMatchObject([
      { day: '2025-12-31', key: 'discount-1-1-0' },
    ]);
  });

  test('a proposal is listed once, until it is answered', async () => {
    const main = await setUp([['A', { offer: offer(0.2) }]]);
    await propose(main, 1);
    const { summary } = await propose(main, 1);
    expect(due((await main.call('worklist.get')).list, 'proposal')).toMatchObject([
      { client: 'A', day: '2025-11-30', daysLeft: 20 },
    ]);
    await main.call('proposals.accept', { id: summary.id, choice: 0, since: '2025-12' });
    expect(due((await main.call('worklist.get')).list, 'proposal')).toEqual([]);
  });
});

describe('savings', () => {
  test('an offer that nothing bears out is not counted until it is confirmed', async () => {
    const main = await setUp([['Dear', { offer: offer(0.2) }]]);
    const { id } = await main.call('offers.save', { offer: offer(0.005, { verified: false }) });
    const winner = async () => (await main.call('worklist.refresh')).savings[0].offer.name;
    expect(await winner()).toBe('At 0.01');
    await main.call('offers.mark', { ids: [id], confirmed: true });
    expect(await winner()).toBe('At 0.005');
  });

  test('of a large portfolio leave nobody out', async () => {
    const main = await setUp([]);
    main.store.transaction(() => {
      const { id } = main.store.clients.create({ name: 'Chain' });
      for (let at = 0; at < 320; at++)
        addSupplyPoint(
          main.store,
          id,
          { supply: STANDARD_HOME, hints: { yearlyKwh: 2000 } },
          at < 11 ? { offer: offer(0.11) } : null,
        );
    });
    const { savings, incomplete } = await main.call('worklist.refresh');
    expect([savings.map(({ saving }) => saving), incomplete]).toEqual([Array(11).fill(220), 309]);
  });

  test('follow who recovers VAT, at each of the client’s business supply points', async () => {
    const shop = { supply: { ...STANDARD_HOME, use: 'business' }, hints: { yearlyKwh: 2000 } };
    const contract = { offer: offer(0.21), since: '2025-01' };
    const main = await setUp([['Doctor', contract, shop]]);
    const savings = async () =>
      (await main.call('worklist.refresh')).savings.map(({ saving, caveats }) => [
        saving,
        caveats.some(({ key }) => key === 'worklist.caveat.vatAssumed'),
      ]);
    expect(await savings()).toEqual([[400, true]]);
    await main.call('clients.update', { id: 1, changes: { vatRecoveredPercent: 0 } });
    await main.call('supplies.create', { clientId: 1, supplyPoint: shop, contract });
    // 400 € and 22%.
    expect(await savings()).toEqual(Array(2).fill([488, false]));
  });

  test('go by size, after any exit fee, and follow a change', async () => {
    const main = await setUp([
      ['Small', { offer: offer(0.11) }],
      ['Tied in', { offer: offer(0.21, { exitFee: { amount: 300 } }) }],
      ['Shop', { offer: offer(0.21) }, { supply: { ...STANDARD_HOME, use: 'business' } }],
      ['Best off', { offer: offer(0.005) }],
    ]);
    const savings = async () =>
      (await main.call('worklist.refresh')).savings.map(({ client, saving, net }) => [client, saving, net]);
    // 2,000 kWh at 0.10 or 0.20 € less, with 10% of VAT for a home.
    expect(await savings()).toEqual([
      ['Shop', 400, 400],
      ['Small', 220, 220],
      ['Tied in', 440, 140],
    ]);
    expect((await main.call('worklist.get')).upToDate).toBe(true);
    await main.call('supplies.update', { id: 1, changes: { hints: { yearlyKwh: 4000 } } });
    expect((await main.call('worklist.get')).upToDate).toBe(false);
    expect((await savings())[0]).toEqual(['Small', 440, 440]);
    await main.call('offers.save', { offer: offer(0) });
    expect((await savings())[0]).toEqual(['Small', 484, 484]);
  });
});

test('a commission is totalled, and changes no ranking, offer or proposal', async () => {
  const main = await setUp(['Accepts', 'Thinks', 'Not asked'].map((name) => [name, { offer: offer(0.2) }]));
  const unaffected = async () => [await main.call('offers.list'), await main.call('worklist.refresh')];
  const before = await unaffected();
  await main.call('commissions.set', {
    offer: { name: CHEAPEST.name, code: 'CHEAPEST' },
    perContract: 7654.25,
    perMwh: 5,
  });
  expect(await unaffected()).toEqual(before);

  const { summary } = await propose(main, 1);
  expect(JSON.stringify(await main.call('proposals.get', { id: summary.id }))).not.toMatch(
    /7654\.25|commission/i,
  );
  await main.call('proposals.accept', { id: summary.id, choice: 0, since: '2025-12' });
  await propose(main, 2);
  await main.call('worklist.refresh');
  // 7,654.25 € and 2 MWh at 5 €, for each supply point.
  expect((await main.call('commissions.report')).totals).toEqual({
    accepted: { count: 1, amount: 7664.25 },
    open: { count: 1, amount: 7664.25 },
    possible: { count: 2, amount: 15_328.5 },
  });
});

test('the exports hold the list, with a client’s name as plain text', async () => {
  const name = `=A1; Caffè, \\ ${'è'.repeat(60)}`;
  const main = await setUp([[name, { offer: offer(0.11), until: '2025-12' }]]);

  const book = await new ExcelJS.Workbook().xlsx.readFile(
    (await main.call('worklist.export', { format: 'xlsx' })).path,
  );
  const cells = (sheet) => ['A2', 'G2'].map((cell) => book.getWorksheet(sheet).getCell(cell).value);
  expect(cells('Contracts ending')).toEqual([name, new Date('2025-12-31')]);
  expect(cells('Would save most')).toEqual([name, 220]);

  const calendar = readFileSync((await main.call('worklist.export', { format: 'ics' })).path, 'utf8');
  expect(Math.max(...calendar.split('\r\n').map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
  expect(calendar.replaceAll('\r\n ', '').split('\r\n')).toEqual(
    expect.arrayContaining([
      'DTSTART;VALUE=DATE:20251231',
      'DTEND;VALUE=DATE:20260101',
      `SUMMARY:Contract ends: =A1\\; Caffè\\, \\\\ ${'è'.repeat(60)}`,
    ]),
  );
});
