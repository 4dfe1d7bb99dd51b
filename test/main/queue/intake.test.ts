import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { dispatch } from '@/main/dispatch';
import { envelope } from '../../formats/invoice/invoices';
import { testMain } from '../../support/context';
import { confirm } from '../../support/documents';
import { madeCreditNote, madeInvoice, pdrOf, podOf, SHOP } from '../../support/invoices';
import { GAS_SITE, POWER_SITE } from '../../support/switches';

const [POD, PDR] = [podOf(1), pdrOf(1)];
const MONTHS = ['2026-01', '2026-02', '2026-03'];
const invoice = (month, more = {}) => madeInvoice({ pod: POD, month, kWh: 2000, ...more });
const SHEET = {
  name: 'fatture.csv',
  bytes: readFileSync(join(import.meta.dirname, '../../formats/billing-sheet/fatture.csv')),
};

function setUp() {
  const main = testMain({ today: '2026-10-01' });
  const drop = async (...files) => main.call('queue.intake', { tokens: await main.grant(...files) });
  const kWh = (id = 1) => main.store.consumption.months(id).map((month) => month.kWh);
  const documents = () => main.store.bin.rowsOf('bill_documents', [1, 2, 3, 4]).get('bill_documents').length;
  return { main, store: main.store, drop, kWh, documents };
}

test('the tax agency’s zip is filed in one go, a bad file costs no other, and one undo takes it all back', async () => {
  const { main, store, drop, kWh, documents } = setUp();
  const other = { holder: 'Officina Esempio S.r.l.', vatNumber: '99999990015', pod: podOf(2) };
  const inner = zipSync({
    'a.xml.p7m': envelope(invoice('2026-01', other).bytes),
    'b.xml': invoice('2026-01', { pod: PDR }).bytes,
  });
  const zip = zipSync({
    ...Object.fromEntries(MONTHS.map((month) => [`${month}.xml`, invoice(month).bytes])),
    'a_metaDato.xml': Buffer.from('<?xml version="1.0"?><FileMetadati></FileMetadati>'),
    'more.zip': inner,
    'cut.zip': inner.subarray(0, 200),
    'bare.xml': invoice('2026-01', { pod: podOf(3), bare: true }).bytes,
  });
  const result = await drop({ name: 'fatture.zip', bytes: zip });
  expect(result).toMatchObject({
    change: { bills: { length: 5 } },
    known: 0,
    waiting: 1,
    refused: 1,
    clientIds: { length: 2 },
  });
  expect(kWh(store.supplyPoints.withPod(POD)[0].id)).toEqual([2000, 2000, 2000]);
  await main.call('queue.undo', result.change);
  expect([store.clients.all(), store.queue.list(), documents()]).toEqual([[], [], 0]);
});

test('the same invoice counts once, and two for one month are both kept with its kWh once', async () => {
  const { store, drop, kWh } = setUp();
  await drop(invoice('2026-01'));
  const again = await drop(invoice('2026-01'), invoice('2026-01', { number: 'E/2' }));
  expect(again).toMatchObject({ known: 1, change: { bills: { length: 1 } } });
  expect([store.bills.idsOf(1).length, kWh()]).toEqual([2, [2000]]);
  expect(await drop(invoice('2026-01', { kWh: 2100 }))).toMatchObject({ known: 0, waiting: 1 });
});

test('a recalculation takes the place of an estimate, and a note goes with the invoice that it names', async () => {
  const { store, drop, kWh } = setUp();
  const gas = invoice('2026-02', { pod: PDR, kWh: 300 });
  const note = (number, corrects) =>
    madeCreditNote({ number, amount: 10, issuedOn: '2026-01-05', corrects, reason: 'Nota' });
  const result = await drop(
    note('NC/1', [gas.number]),
    note('NC/2', ['another']),
    invoice('2026-03', {
      onlyRecalculates: true,
      recalculates: [{ month: '2026-01', was: 2000, kWh: 1700 }],
    }),
    invoice('2026-01', { estimated: true }),
    gas,
  );
  expect(result).toMatchObject({ change: { bills: { length: 4 } }, waiting: 1 });
  expect(kWh()).toEqual([1700]);
  expect(store.bills.ofSupplyPoint(2)[1].bill).toMatchObject({ number: 'NC/1', pod: PDR, commodity: 'gas' });
});

test('another spelling or power is asked about once, and what the record has is never asked', async () => {
  const { main, drop } = setUp();
  const client = { name: 'Esempio Bar', vatNumber: '00000110007' };
  await main.call('clients.create', { client, supplyPoint: { pod: POD, supply: { ...SHOP, kW: 10 } } });
  expect(await drop(...MONTHS.map((month) => invoice(month)))).toMatchObject({ waiting: 3 });
  const ids = (await main.call('queue.list')).waiting.map(({ id }) => id);
  await confirm(main, ids[0]);
  expect(await main.call('queue.list')).toMatchObject({ waiting: [{ questions: [] }, { questions: [] }] });
  expect(await drop(invoice('2026-04', { bare: true }))).toMatchObject({ waiting: 0 });
});

test('a Cancel while filing takes back what was filed', async () => {
  const { main, store } = setUp();
  // The Cancel comes once the first hundred are filed.
  const files = Array.from({ length: 110 }, (_, at) => invoice('2026-01', { pod: podOf(at) }));
  const stop = new AbortController();
  const context = {
    ...main,
    signal: stop.signal,
    report: ({ step }) => step.key === 'intake.filing' && stop.abort(),
  };
  await expect(dispatch('queue.intake', { tokens: await main.grant(...files) }, context)).rejects.toThrow();
  expect([store.clients.all(), store.queue.outline().length]).toEqual([[], 110]);
});

test('a spreadsheet waits for its columns once, and each bill keeps only its row', async () => {
  const { main, drop } = setUp();
  const { sheets, waiting } = await drop(SHEET);
  const choice = { id: sheets[0].id, mapping: { roles: {} } };
  expect([waiting, (await main.call('queue.previewSheet', choice)).counts.bills]).toEqual([1, 4]);
  const { change } = await main.call('queue.intakeSheet', choice);
  expect(change.bills).toHaveLength(4);
  const { page } = await main.call('bills.original', { id: change.bills[0].billId });
  expect([page.name, page.document.text.match(/E\/1\d+/g)]).toEqual(['fatture.csv#2', ['E/101']]);
  expect(await drop(SHEET)).toMatchObject({ sheets: [], known: 4, waiting: 0 });
});

test.each([
  ['IT000E00000001', 'electricity', 0],
  ['00880000000001', 'gas', 0],
  ['IT000E00000777', 'electricity', 1],
])(
  'erasing the client of %s takes a waiting spreadsheet only if it names them',
  async (pod, commodity, left) => {
    const { main, store, drop } = setUp();
    const { clientId } = await main.call('clients.create', { client: { name: 'Example' } });
    const { supplyPoint } = commodity === 'gas' ? GAS_SITE : POWER_SITE;
    await main.call('supplies.create', { clientId, supplyPoint: { ...supplyPoint, pod } });
    // As a spreadsheet's number, the PDR has lost its zeros.
    await drop({ ...SHEET, bytes: Buffer.from(SHEET.bytes.toString().replaceAll(';00880', ';880')) });
    expect(store.queue.outline()).toHaveLength(1);
    await main.call('privacy.erase', { clientId });
    expect(store.queue.outline()).toHaveLength(left);
  },
);

test('the sites of one file share its original, which goes with the last and comes back with it', async () => {
  const { main, drop, documents } = setUp();
  const [one, two] = [POD, podOf(2)].map((pod) =>
    new TextDecoder().decode(invoice('2026-01', { pod }).bytes),
  );
  const body = /<FatturaElettronicaBody>.*<\/FatturaElettronicaBody>/s.exec(two)[0];
  await drop({ name: 'lot.xml', bytes: Buffer.from(one.replace('</p:Fattura', `${body}</p:Fattura`)) });
  const { path } = await main.call('privacy.export', { clientId: 1 });
  expect(Object.keys(unzipSync(readFileSync(path)))).toContain('files/bill_documents-1-bytes.xml');
  await main.call('bills.delete', { id: 1 });
  expect(documents()).toBe(1);
  const { undo } = await main.call('bills.delete', { id: 2 });
  expect(documents()).toBe(0);
  main.store.bin.restore(undo);
  expect((await main.call('bills.original', { id: 2 })).page.document.text).toContain(podOf(2));
  await main.call('privacy.erase', { clientId: 1 });
  expect(documents()).toBe(0);
});
