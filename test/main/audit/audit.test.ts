import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { invoice, overcharge, POD, SIGNED } from '../../support/audit';
import { testMain } from '../../support/context';
import { madeCreditNote, podOf } from '../../support/invoices';
import { hasLibreOffice, readWorkbook, recalculated, stripped } from '../../support/workbook';

const MONTHS = ['2026-01', '2026-02', '2026-03'];
const HOLDER = '=Bar <Esempio> & C.';
/** Of two sites' three bills each, at 1,000 kWh. */
const OWED = overcharge(6000);

async function overcharged({ signed = true } = {}) {
  const main = testMain({ today: '2026-10-01' });
  const drop = async (...files) => main.call('queue.intake', { tokens: await main.grant(...files) });
  const bills = [POD, podOf(2)].flatMap((pod) =>
    MONTHS.map((month) => invoice(month, { pod, spread: 0.024, holder: HOLDER })),
  );
  await drop(...bills);
  const audit = () => main.call('audit.get', { clientId: 1 });
  const sign = () => main.call('audit.sign', { siteIds: [1, 2], contract: SIGNED });
  if (signed) await sign();
  const claim = async (language = 'it') =>
    main.call('claims.create', {
      clientId: 1,
      findings: (await audit()).findings.map(({ key }) => key),
      language,
    });
  const move = async (changes) => {
    const [{ id, sentOn, answeredOn, refunded, refundedOn, closed, note }] = (await audit()).claims;
    await main.call('claims.update', {
      id,
      progress: { sentOn, answeredOn, refunded, refundedOn, closed, note, ...changes },
    });
    return (await audit()).claims[0];
  };
  return { ...main, bills, drop, audit, sign, claim, move };
}

test('nothing is owed until the signed contract is entered, once for all the sites', async () => {
  const main = await overcharged({ signed: false });
  const before = await main.audit();
  expect(before).toMatchObject({
    stillOwed: 0,
    unsigned: [{ commodity: 'electricity', siteIds: [1, 2], bills: 6 }],
  });
  const signing = await main.sign();
  const after = await main.audit();
  expect(after.unsigned).toEqual([]);
  expect(after.stillOwed).toBeCloseTo(OWED, 0);
  expect((await main.call('audit.overview')).clients).toMatchObject([
    { bills: 6, stillOwed: after.stillOwed },
  ]);
  await main.call('audit.unsign', signing);
  expect(await main.audit()).toEqual(before);
});

test('a bill that waits in the queue is not checked, and says why', async () => {
  const main = await overcharged();
  const { name, bytes, total } = invoice('2026-04', { holder: HOLDER, spread: 0.5 });
  await main.drop({ name, bytes: strToU8(strFromU8(bytes).replace(`>${total.toFixed(2)}<`, '>9999.00<')) });
  const { bills, sites, stillOwed } = await main.audit();
  expect(bills.find(({ id }) => id < 0)).toMatchObject({
    verdict: 'unchecked',
    reason: { key: 'audit.reason.waiting' },
  });
  expect(sites[0].cells.at(-1)).toMatchObject({ month: '2026-04', state: 'unchecked', billed: 0 });
  expect(stillOwed).toBeCloseTo(OWED, 0);
});

test('a claim is sent, falls due and is refunded, and its bills are not claimed again', async () => {
  const main = await overcharged();
  await main.claim();
  await expect(main.claim()).rejects.toMatchObject({ reason: { key: 'audit.nothingToClaim' } });
  await expect(main.move({ refunded: 5 })).rejects.toMatchObject({ reason: { key: 'audit.claim.notSent' } });
  const due = { answer: '2026-10-31', correction: '2026-11-30', conciliation: '2026-11-10' };
  expect(await main.move({ sentOn: '2026-10-01' })).toMatchObject({ state: 'sent', due });
  main.setToday('2026-11-01');
  expect((await main.audit()).claims[0].state).toBe('unanswered');

  // A credit note that is also recorded as the refund counts once.
  await main.drop(
    madeCreditNote({
      pod: POD,
      holder: HOLDER,
      amount: 10,
      issuedOn: '2026-10-20',
      corrects: [main.bills[0].number],
    }),
  );
  expect((await main.audit()).claims[0].credited).toBe(12.2);
  const { amount, ...claim } = await main.move({ refunded: 12.2 });
  expect(claim).toMatchObject({ state: 'answered', refundedOn: '2026-11-01' });
  expect((await main.audit()).stillOwed).toBeCloseTo(amount - 12.2, 2);
  expect((await main.move({ refunded: amount })).state).toBe('refunded');
  expect((await main.audit()).stillOwed).toBe(0);
});

test('a bill that is issued again gives its month’s consumption, until that is undone', async () => {
  const main = await overcharged();
  const again = invoice('2026-01', { holder: HOLDER, kWh: 400, number: 'BIS', issuedOn: '2026-06-01' });
  const used = () =>
    main.store.consumption.months(main.store.supplyPoints.withPod(POD)[0].id).map(({ kWh }) => kWh);
  const { change } = await main.drop(again);
  expect(used()).toEqual([400, 1000, 1000]);
  await main.call('queue.undo', change);
  expect(used()).toEqual([1000, 1000, 1000]);
});

test('a table of readings is not taken for a billing spreadsheet', async () => {
  const main = await overcharged();
  const bytes = strToU8(`POD;mese;F1;F2;F3\n${POD};2026-01;900;500;600`);
  expect(await main.drop({ name: 'readings.csv', bytes })).toMatchObject({ sheets: [], refused: 1 });
});

test('a recalculation by the difference corrects the month’s consumption', async () => {
  const main = await overcharged();
  await main.drop(
    invoice('2026-04', { holder: HOLDER, kWh: 3000, estimated: true }),
    invoice('2026-05', { holder: HOLDER, takesBack: [{ month: '2026-04', kWh: 1200 }] }),
  );
  const { id } = main.store.supplyPoints.withPod(POD)[0];
  expect(
    main.store.consumption
      .months(id)
      .map(({ kWh }) => kWh)
      .slice(3),
  ).toEqual([1800, 1000]);
  expect((await main.audit()).sites[0].cells[3].used).toBe(1800);
});

test('at the desk, another client’s audit and claims are hidden', async () => {
  const main = await overcharged();
  await main.claim();
  const other = await main.call('clients.create', { client: { name: 'Altro Esempio' } });
  await main.call('desk.set', { on: true, clientId: other.clientId });
  expect(await main.call('audit.overview')).toEqual({ clients: [], unplaced: 0 });
  await expect(main.audit()).rejects.toMatchObject({ reason: { key: 'clients.desk.hidden' } });
  await expect(main.call('claims.delete', { id: 1 })).rejects.toMatchObject({
    reason: { key: 'clients.desk.hidden' },
  });
});

test.skipIf(!hasLibreOffice)(
  'the letter opens in Writer with the invoices, the clause, the workings, the sum and the deadlines',
  { tags: 'libreoffice' },
  async () => {
    const main = await overcharged();
    const { name } = await main.claim('en');
    const profile = `-env:UserInstallation=${pathToFileURL(join(main.folder, 'profile'))}`;
    execFileSync(
      'soffice',
      [
        profile,
        '--headless',
        '--convert-to',
        'txt:Text (encoded):UTF8',
        '--outdir',
        main.folder,
        join(main.folder, name),
      ],
      { stdio: 'ignore' },
    );
    const text = readFileSync(join(main.folder, name.replace(/docx$/, 'txt')), 'utf8');
    const { amount } = (await main.audit()).claims[0];
    for (const part of [
      HOLDER,
      POD,
      ...main.bills.map(({ number }) => number),
      'provides: PUN + 0.014 €/kWh plus losses',
      '1,100 kWh × 0.014 €',
      `refund €${amount.toFixed(2)} with VAT`,
      'within 30 days',
      'within 60 days',
      '30, 60 or 90 €',
      'within 40 days',
    ])
      expect(text).toContain(part);
  },
  120_000,
);

test.skipIf(!hasLibreOffice)(
  'the workbook’s sums are live, from a price in the workings up to the summary',
  { tags: 'libreoffice' },
  async () => {
    const main = await overcharged();
    await main.drop(
      madeCreditNote({
        pod: POD,
        holder: HOLDER,
        amount: 11,
        issuedOn: '2026-09-20',
        corrects: [main.bills[0].number],
      }),
    );
    const { name } = await main.call('audit.workbook', { clientId: 1, language: 'en' });
    const bytes = readFileSync(join(main.folder, name));
    const parts = unzipSync(stripped(bytes));
    const workings = 'xl/worksheets/sheet5.xml';
    parts[workings] = strToU8(
      strFromU8(parts[workings]).replace(/<v>0\.01(4|40+\d|39+\d*)<\/v>/g, '<v>0.019</v>'),
    );
    const [saved, same, changed] = await Promise.all(
      [bytes, ...recalculated([stripped(bytes), zipSync(parts)])].map(readWorkbook),
    );
    for (const [cell, result] of saved.results())
      expect(same.results().get(cell) ?? 0, cell).toBeCloseTo(result ?? 0, 5);
    const owedIn = (book) => book.results().get('Summary!D2');
    expect(owedIn(saved)).toBeCloseTo(overcharge(5000), 0);
    expect(owedIn(changed)).toBeCloseTo(overcharge(5000, 0.005), 0);
  },
  120_000,
);
