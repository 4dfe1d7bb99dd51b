import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { identityOf } from '@/domain/offer/commission';
import { testMain } from '../../support/context';
import { fileOf } from '../../support/portal';
import { NEW_GAS, NEW_POWER, proposedClient } from '../../support/switches';

const POWER_TERMS = { perContract: 50, perMonth: 3.1, perMwh: 10, months: 2 };

async function sold() {
  const main = testMain();
  await main.call('settings.update', { language: 'en' });
  const client = await proposedClient(main, '2025-11-10');
  await main.call('commissions.set', { offer: identityOf(NEW_POWER), ...POWER_TERMS });
  // 0.02 €/Smc.
  await main.call('commissions.set', { offer: identityOf(NEW_GAS), perContract: 0, perMwh: 0.02 / 0.0107 });
  await client.accept('2025-12');
  async function meter(at, text) {
    const supplyPointId = client.siteIds[at];
    const { reading } = await main.call('consumption.read', {
      files: await main.grant(fileOf('months.csv', text)),
    });
    await main.call('consumption.add', {
      supplyPointId,
      kind: 'file',
      name: 'months.csv',
      sources: reading.sources,
    });
  }
  const rows = async (day) => {
    main.setToday(day);
    return (await main.call('commissions.statement')).rows;
  };
  return { ...main, ...client, meter, rows };
}

test('a commission is fixed at acceptance, and changes only when it is corrected', async () => {
  const { call } = await sold();
  const expected = async () => (await call('commissions.statement')).sales.map((sale) => sale.expected);
  await call('commissions.set', { offer: identityOf(NEW_POWER), perContract: 999, perMwh: 0 });
  await call('commissions.set', { offer: identityOf(NEW_GAS), perContract: 0, perMwh: 0 });
  // 50 + 2 × 3.10 + 3.65 MWh × 10 € × 2/12; and 1,000 Smc × 0.02 €.
  expect(await expected()).toEqual([62.28, 20]);
  expect((await call('commissions.report')).totals.accepted).toEqual({ count: 2, amount: 82.28 });
  await call('commissions.correct', [{ switchId: 1, terms: { perContract: 70, perMwh: 0 } }]);
  expect(await expected()).toEqual([70, 20]);
});

test('it falls due by the month from the real day, on metered use where there is some', async () => {
  const main = await sold();
  expect(await main.rows('2026-06-01')).toEqual([]);
  await main.record({ confirmed: true, startsOn: '2025-12-22' }, 0);
  await main.meter(0, 'Mese;kWh\n2025-12;620\n2026-01;500\n');
  const lines = async (day) => (await main.rows(day)).flatMap(({ accruals }) => accruals).toReversed();
  expect(await lines('2025-12-21')).toEqual([]);
  expect(await lines('2025-12-22')).toMatchObject([{ once: 50, due: 50 }]);
  expect(await lines('2026-06-01')).toMatchObject([
    // 10 days of 31: 1.00 €, and 200 of the 620 kWh at 0.01 €.
    { month: '2025-12', once: 50, monthly: 1, quantity: 200, estimated: true, due: 53 },
    { month: '2026-01', once: 0, monthly: 3.1, quantity: 500, estimated: false, due: 8.1 },
    // To the 21st, which the proposal's 10 kWh a day put near 210, and a little more in winter.
    { month: '2026-02', days: 21, quantity: expect.closeTo(220, -2), estimated: true },
  ]);

  await main.call('contracts.start', {
    supplyPointId: main.siteIds[0],
    contract: { offer: NEW_POWER, since: '2026-02' },
  });
  expect((await lines('2026-06-01')).map(({ month }) => month)).toEqual(['2025-12', '2026-01']);
  await main.record({ rejection: { on: '2026-01-05', cause: 'data', note: '' } }, 0);
  expect(await lines('2026-06-01')).toEqual([]);
});

test('gas is paid by the Smc, and its estimates follow the season and add up to the year', async () => {
  const main = await sold();
  await main.record({ confirmed: true }, 1);
  const used = Object.fromEntries(
    (await main.rows('2027-06-01')).map(({ month, accruals }) => [month, accruals[0].quantity]),
  );
  expect(Object.values(used).reduce((a, b) => a + b)).toBeCloseTo(1000, 1);
  expect(used['2026-01']).toBeGreaterThan(4 * used['2026-10']);
  await main.meter(1, 'Mese;Smc\n2025-12;150\n');
  expect(await main.rows('2026-01-01')).toMatchObject([
    { due: 3, estimated: 0, accruals: [{ quantity: 150, unit: 'Smc' }] },
  ]);
});

test('payments are set against a supplier’s month, however it is spelt, and exported with it', async () => {
  const main = await sold();
  await main.record({ confirmed: true }, 0);
  await main.meter(0, 'Mese;kWh\n2025-12;310\n2026-01;300\n');
  const payment = { month: '2025-12', paidOn: '2026-01-02', note: '=SUM(A1)' };
  await main.call('commissions.pay', { ...payment, supplier: 'EXAMPLE NUOVA', amount: 40 });
  await main.call('commissions.pay', { ...payment, supplier: 'Other', amount: 5 });
  // 50 + 3.10 + 310 kWh × 0.01 €.
  expect(await main.rows('2026-01-02')).toMatchObject([
    { supplier: 'Example Nuova S.p.A.', due: 56.2, estimated: 0, paid: 40, balance: 16.2 },
    { supplier: 'Other', due: 0, balance: -5 },
  ]);
  const { path } = await main.call('commissions.export', { supplier: 'Example Nuova' });
  const book = await new ExcelJS.Workbook().xlsx.readFile(path);
  const cells = (sheet) =>
    book
      .getWorksheet(sheet)
      .getSheetValues()
      .slice(2)
      .map((row) => row.slice(1));
  expect(cells('Statement')).toEqual([['Example Nuova S.p.A.', '2025-12', 56.2, 0, 40, 16.2]]);
  expect(cells('Lines')[0].slice(6)).toEqual([31, 310, 'kWh', 'metered', 50, 3.1, 3.1, 56.2]);
  expect(cells('Payments')[0].at(-1)).toBe('=SUM(A1)');

  const undo = await main.call('commissions.deletePayment', { id: 1 });
  expect((await main.rows('2026-01-02'))[0].paid).toBe(0);
  await main.call('clients.undo', undo);
  expect((await main.rows('2026-01-02'))[0].paid).toBe(40);
});

test('a clawback and a write-off lower what is due, so that the month is settled', async () => {
  const main = await sold();
  await main.record({ confirmed: true }, 0);
  await main.meter(0, 'Mese;kWh\n2025-12;310\n2026-01;300\n');
  const after = async (kind, amount) => {
    const entry = { supplier: 'Example Nuova', month: '2025-12', paidOn: '2026-01-02', note: '' };
    await main.call('commissions.pay', { ...entry, kind, amount });
    const [{ due, paid, balance }] = await main.rows('2026-01-02');
    return [due, paid, balance];
  };
  expect(await after('payment', 50)).toEqual([56.2, 50, 6.2]);
  expect(await after('clawback', 20)).toEqual([36.2, 30, 6.2]);
  expect(await after('writeOff', 6.2)).toEqual([30, 30, 0]);
  await expect(after('clawback', -20)).rejects.toThrow();
  await expect(after('clawback', 30.01)).rejects.toMatchObject({ reason: { values: { most: 30 } } });
  await expect(after('writeOff', 1)).rejects.toMatchObject({ reason: { values: { most: 0 } } });
  const book = await new ExcelJS.Workbook().xlsx.readFile((await main.call('commissions.export', {})).path);
  expect(book.getWorksheet('Payments').getRow(3).values.slice(4, 7)).toEqual(['Clawback', -20, -20]);
  await main.call('clients.undo', await main.call('commissions.deletePayment', { id: 3 }));
  expect(await main.rows('2026-01-02')).toMatchObject([{ due: 30, balance: 0 }]);
});
