import { describe, expect, test } from 'vitest';
import { monthRange } from '@/domain/calendar/dates';
import { msg } from '@/domain/message';
import { audited, billOf, causesOf, invoice, overcharge, POD, SIGNED, statesOf } from '../../support/audit';
import { GAS_SHOP, indexedOffer, madeCreditNote, pdrOf, SHOP } from '../../support/invoices';

const [JAN, FEB, MAR, APR, MAY, JUN] = monthRange('2026-01', '2026-06');
const wrong = (month, spec = {}) => invoice(month, { spread: 0.024, ...spec });
const credit = (amount, more = {}) => madeCreditNote({ pod: POD, amount, issuedOn: '2026-07-01', ...more });
const reading = (month, kWh, peakKw = null) => ({ month, kWh, F1: null, F2: null, F3: null, peakKw });

describe('faults', () => {
  test('right bills give no finding, and the same bill twice counts once', async () => {
    const audit = await audited([invoice(JAN), invoice(FEB), invoice(FEB)]);
    expect(audit).toMatchObject({ findings: [], overlaps: [], gaps: [], owed: 0 });
    expect(statesOf(audit)).toEqual(['right', 'right']);
  });

  test('a wrong spread on every bill is one finding, with their sum', async () => {
    const audit = await audited([JAN, FEB, MAR].map((month) => wrong(month)));
    expect(causesOf(audit)).toEqual(['owed price 3']);
    expect(audit.owed).toBeCloseTo(overcharge(3000), 1);
    expect(audit.excess).toBe(audit.owed);
  });

  test('gas too', async () => {
    const contracts = [{ offer: indexedOffer(0.1, 'gas') }];
    const bill = invoice(JAN, { pod: pdrOf(1), spread: 0.2 });
    const audit = await audited([bill], { contracts, supply: GAS_SHOP });
    expect(causesOf(audit)).toEqual(['owed price 1']);
    expect(audit.owed).toBeCloseTo(1000 * 0.1 * 1.22, 1);
  });

  test('a price that was right and then moved is told apart, and a change of contract on record excuses it', async () => {
    const bills = [invoice(JAN), wrong(FEB), wrong(MAR)];
    expect(causesOf(await audited(bills))).toEqual(['owed price-moved 2']);
    const contracts = [SIGNED, { offer: indexedOffer(0.024), since: FEB }];
    expect(causesOf(await audited(bills, { contracts }))).toEqual([]);
  });

  test('a discount that stopped early', async () => {
    const offer = {
      ...SIGNED.offer,
      discounts: [{ label: 'Benvenuto', amount: 10, per: 'month', months: 12 }],
    };
    const audit = await audited([invoice(JAN, { offer }), invoice(FEB)], {
      contracts: [{ offer, since: JAN }],
    });
    expect(causesOf(audit)).toEqual(['owed discount-stopped 1']);
    expect(audit.owed).toBeCloseTo(10 * 1.22, 1);
  });

  test('the wrong VAT', async () => {
    const bill = invoice(JAN);
    const audit = await audited([bill], { supply: { ...SHOP, vatPercent: 10 } });
    expect(causesOf(audit)).toEqual(['owed vat 1']);
    expect(audit.owed).toBeCloseTo(bill.taxable * 0.12, 1);
  });

  test('the wrong excise', async () => {
    const bill = await billOf(invoice(JAN));
    const { excise, vat, total } = bill.amounts;
    const amounts = {
      ...bill.amounts,
      excise: excise + 10,
      vat: vat + 2.2,
      total: total + 12.2,
      due: undefined,
    };
    const audit = await audited([{ ...bill, amounts }]);
    expect(causesOf(audit)).toEqual(['owed excise 1']);
    expect(audit.owed).toBeCloseTo(12.2, 1);
  });

  test('a month with no bill is missing, and one billed twice is owed whole', async () => {
    const second = wrong(MAR, { number: 'BIS', issuedOn: '2026-05-01' });
    const audit = await audited([invoice(JAN), invoice(MAR), second]);
    expect(audit.gaps).toEqual([{ siteId: 1, from: '2026-02-01', to: '2026-02-28' }]);
    expect(audit.overlaps).toEqual([{ siteId: 1, from: '2026-03-01', to: '2026-03-31' }]);
    expect(statesOf(audit)).toEqual(['right', 'missing', 'twice']);
    expect(audit.owed).toBe(second.total);
    expect(audit.sites[0].cells[2].used).toBe(1000);
  });

  test('days that overlap in part are contested, and a shared reading day is nothing', async () => {
    const [first, second] = await Promise.all([invoice(JAN), invoice(FEB)].map(billOf));
    const unsigned = { contracts: [] };
    const touching = await audited([first, { ...second, from: '2026-01-31' }], unsigned);
    expect(touching.overlaps).toEqual([]);
    const audit = await audited([first, { ...second, from: '2026-01-22' }], unsigned);
    expect(audit.overlaps).toEqual([{ siteId: 1, from: '2026-01-22', to: '2026-01-31' }]);
    expect(causesOf(audit)).toContain('contest double 1');
  });

  test('back-billing is contested for the days over two years old, and five for a large firm', async () => {
    const late = invoice(JAN, { issuedOn: '2028-01-11' });
    const audit = await audited([late]);
    expect(causesOf(audit)).toEqual(['contest lapsed 1']);
    expect(audit.findings[0].amount).toBeCloseTo((late.total * 10) / 31, 2);
    expect(audit.owed).toBe(0);
    expect(causesOf(await audited([late], { supply: { ...SHOP, largeFirm: true } }))).toEqual([]);
  });

  test('kWh above the distributor’s are owed, unless a later bill makes them good', async () => {
    const months = [reading(JAN, 800), reading(FEB, 1200)];
    expect(causesOf(await audited([invoice(JAN)], { months }))).toEqual(['owed estimated 1']);
    const both = await audited([invoice(JAN), invoice(FEB)], { months });
    // What is left is the two months' difference in price on 200 kWh.
    expect(both.owed).toBeLessThan(200 * 0.05);
    const open = await audited([invoice(JAN, { estimated: true }), invoice(FEB)], {
      months: months.slice(0, 1),
    });
    expect(causesOf(open)).toEqual(['contest estimated 1']);
    expect(causesOf(await audited([invoice(JAN)], { months, metered: new Set() }))).toEqual([]);
  });
});

describe('no false accusation', () => {
  test.each([
    'Contributo in quota potenza per aumento potenza',
    'Quota fissa connessione - prestazione del distributore',
    'Contributo di attivazione fornitura',
    'Voltura: oneri amministrativi',
  ])('a job done on request is taken as billed: %s', async (text) => {
    expect((await audited([invoice(JAN, { extras: [{ text, amount: 300 }] })])).findings).toEqual([]);
  });

  test('a bill that is not borne out is not checked, but is no gap', async () => {
    const bills = await Promise.all([invoice(JAN), wrong(FEB), invoice(MAR)].map(billOf));
    const doubt = msg('bills.unverified');
    const audit = await audited([], {
      bills: bills.map((bill, id) => ({ id, file: '', bill, ...(id === 1 && { doubt }) })),
    });
    expect(statesOf(audit)).toEqual(['right', 'unchecked', 'right']);
    expect(audit).toMatchObject({ owed: 0, gaps: [] });
    expect(audit.bills[1].reason).toEqual(doubt);
  });

  test('a total without its headings is contested, and not owed', async () => {
    const alone = async (made) => ({
      ...(await billOf(made)),
      amounts: { total: made.total },
      headingsUnread: true,
      price: undefined,
    });
    const audit = await audited([await alone(wrong(JAN)), await alone(invoice(FEB))]);
    expect(causesOf(audit)).toEqual(['contest price 1']);
    expect(audit.findings[0].amount).toBeCloseTo(overcharge(1000), 1);
  });

  test('a month whose tariffs are not on record is not checked', async () => {
    const [bill] = (await audited([wrong('2029-03')])).bills;
    expect(bill).toMatchObject({ verdict: 'unchecked', excess: 0, reason: { key: 'audit.reason.tariff' } });
  });

  test('terms that only a bill prints give a question, and nothing owed', async () => {
    const offer = { ...SIGNED.offer, source: { kind: 'bill', date: '2025-01-01' } };
    const audit = await audited([invoice(JAN), wrong(FEB)], { contracts: [{ offer }] });
    expect(causesOf(audit)).toEqual(['contest price-moved 1']);
    expect(audit.owed).toBe(0);
    expect(statesOf(audit)).toEqual(['partly', 'doubtful']);
  });

  test.each([
    ['that has ended', { ...SIGNED, until: JAN }],
    ['that starts later', { ...SIGNED, since: MAR }],
    ['that starts within the month', { ...SIGNED, since: FEB, sinceDay: '2026-02-15' }],
    ['with another seller', { ...SIGNED, offer: { ...SIGNED.offer, supplier: 'Altra Luce' } }],
  ])('a contract %s accuses nobody', async (_, contract) => {
    expect((await audited([wrong(FEB)], { contracts: [contract] })).owed).toBe(0);
  });
});

describe('corrections', () => {
  test('a credit note for a bill’s whole total cancels it, though it names nothing', async () => {
    const first = invoice(JAN, { kWh: 9000 });
    const again = invoice(JAN, { number: 'BIS', issuedOn: '2026-07-02' });
    expect((await audited([first, credit(first.taxable), again])).findings).toEqual([]);
  });

  test('an advance that the balance takes off is not billed twice', async () => {
    const advance = invoice(JAN, { kWh: 700 });
    const extras = [
      { text: `Detrazione acconto fatturato con fattura n. ${advance.number}`, amount: -advance.taxable },
    ];
    const audit = await audited([advance, invoice(JAN, { number: 'SALDO', issuedOn: '2026-03-01', extras })]);
    expect(audit.findings).toEqual([]);
    expect(audit.sites[0].cells[0].billed).toBeCloseTo(invoice(JAN).total, 1);
  });

  test.each(['Rimborso spread fattura n. E202601/000001', 'Rimborso errata applicazione spread'])(
    'a refund on a line of the next bill is not claimed again: %s',
    async (text) => {
      const audit = await audited([
        wrong(JAN),
        invoice(FEB, { extras: [{ text, amount: -1000 * 1.1 * 0.01 }] }),
      ]);
      expect(audit.findings).toEqual([]);
    },
  );

  test('a credit note is taken off the bill that it names', async () => {
    const [first, second] = [wrong(JAN), wrong(FEB)];
    const audit = await audited([first, second, credit(5, { corrects: [second.number] })]);
    expect(audit.bills.map(({ adjusted }) => adjusted)).toEqual([0, -6.1, 0]);
    expect(audit.owed).toBeCloseTo(overcharge(2000) - 5 * 1.22, 1);
    expect(audit.months).toEqual([JAN, FEB]);
    expect(audit.sites[0].cells[1].billed).toBeCloseTo(second.total - 6.1, 2);
  });

  test('a full refund leaves the bills right, even if it names none', async () => {
    const audit = await audited([wrong(JAN), wrong(FEB), credit(2000 * 1.1 * 0.01)]);
    expect(audit.owed).toBe(0);
    expect(statesOf(audit).slice(0, 2)).toEqual(['right', 'right']);
  });

  test('one that names a bill which is not here is not taken off the others', async () => {
    const audit = await audited([wrong(JAN), credit(5, { corrects: ['OLD/1'] })]);
    expect(audit.owed).toBeCloseTo(overcharge(1000), 1);
  });

  test('a bill that is reversed and issued again is not billed twice', async () => {
    const first = wrong(JAN);
    const reversal = wrong(JAN, {
      type: 'TD04',
      number: 'NC1',
      issuedOn: '2026-03-01',
      corrects: [first.number],
    });
    const again = invoice(JAN, { number: 'BIS', issuedOn: '2026-03-01' });
    const audit = await audited([again, first, reversal]);
    expect(audit).toMatchObject({ owed: 0, overlaps: [], findings: [] });
    expect(audit.bills.map(({ role }) => role)).toEqual(['cancelled', 'correction', 'bill']);
    expect(audit.sites[0].cells[0]).toMatchObject({ state: 'right', used: 1000, billed: again.total });
  });

  test('a recalculated month stands at its new kWh, and so does its fault', async () => {
    const recalculates = [{ month: JAN, was: 1000, kWh: 600 }];
    const bills = [wrong(JAN, { estimated: true }), wrong(FEB, { recalculates })];
    const audit = await audited(bills);
    expect(audit.bills[0].excess).toBeCloseTo(overcharge(600), 0);
    expect(audit.sites[0].cells.map(({ used }) => used)).toEqual([600, 1000]);
    expect(audit.sites[0].cells[0].billed + audit.sites[0].cells[1].billed).toBeCloseTo(
      bills[0].total + bills[1].total,
      1,
    );
  });

  test('an invoice that only recalculates is no second bill', async () => {
    const recalculates = [{ month: JAN, was: 1000, kWh: 1300 }];
    const audit = await audited([invoice(JAN), invoice(MAR, { recalculates, onlyRecalculates: true })]);
    expect(audit).toMatchObject({ owed: 0, overlaps: [], gaps: [], months: [JAN] });
    expect(audit.sites[0].cells[0].used).toBe(1300);
  });

  test('a recalculation whose amount is not known leaves the bill unchecked', async () => {
    const later = { ...(await billOf(invoice(FEB))), earlier: [{ from: '2026-01-01', to: '2026-01-31' }] };
    const audit = await audited([wrong(JAN), later]);
    expect(audit.bills[0]).toMatchObject({
      verdict: 'unchecked',
      reason: { key: 'audit.reason.recalculated' },
    });
  });
});

describe('what no single bill shows', () => {
  test('three months of estimates are a long run, and two are not', async () => {
    const run = (months) => audited(months.map((month) => invoice(month, { estimated: true })));
    expect(causesOf(await run([JAN, FEB, MAR]))).toEqual(['advice estimates 1']);
    expect(statesOf(await run([JAN, FEB]))).toEqual(['estimated', 'estimated']);
    expect(causesOf(await run([JAN, FEB]))).toEqual([]);
  });

  test('a site that pays and draws nothing, unless it is shut for the season', async () => {
    const bills = [APR, MAY, JUN].map((month) => invoice(month, { kWh: 0 }));
    const audit = await audited(bills);
    expect(causesOf(audit)).toEqual(['advice idle 1']);
    expect(audit.findings[0].amount).toBeCloseTo(bills[0].total + bills[1].total + bills[2].total, 2);
    expect(causesOf(await audited(bills, { closedMonths: [5, 6] }))).toEqual([]);
  });

  test('power that is never used is priced at the step that would have done', async () => {
    const all = [JAN, FEB, MAR, APR, MAY, JUN];
    const months = all.map((month) => reading(month, 1000, 5.8));
    const audit = await audited(
      all.map((month) => invoice(month)),
      { months },
    );
    expect(causesOf(audit)).toEqual(['advice power-unused 1']);
    const at = (kW) => all.reduce((sum, month) => sum + invoice(month, { supply: { ...SHOP, kW } }).total, 0);
    expect(audit.findings[0].amount).toBeCloseTo(at(15) - at(6), 0);
  });

  test('a month far from the year before, or from both neighbours', async () => {
    const spike = await audited([invoice(JAN), invoice(FEB, { kWh: 3000 }), invoice(MAR)]);
    expect(spike.findings[0].items).toMatchObject([
      { from: '2026-02-01', detail: { values: { used: 3000, usual: 1000 } } },
    ]);
    const months = [reading('2025-02', 2800)];
    const usual = await audited([invoice(JAN), invoice(FEB, { kWh: 3000 }), invoice(MAR)], { months });
    expect(causesOf(usual)).toEqual([]);
    expect(causesOf(await audited([invoice(FEB)], { months }))).toEqual(['advice season 1']);
  });

  test('reactive penalties are advice where they are due, and owed where they are not', async () => {
    const penalised = async (supply) => {
      const bill = await billOf(invoice(JAN, { supply }));
      const { vat, total } = bill.amounts;
      const amounts = { ...bill.amounts, reactive: 50, vat: vat + 11, total: total + 61, due: undefined };
      return audited([{ ...bill, amounts }], { supply });
    };
    const large = await penalised({ ...SHOP, kW: 25 });
    expect(large.findings).toMatchObject([{ cause: 'reactive-penalty', kind: 'advice', amount: 61 }]);
    expect(causesOf(await penalised(SHOP))).toEqual(['owed reactive 1']);
  });
});
