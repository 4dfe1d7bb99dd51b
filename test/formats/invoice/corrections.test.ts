import { expect, test } from 'vitest';
import { isAdjustment, isSameInvoice } from '@/domain/bill/identity';
import { readBills } from '@/formats/invoice';
import { madeCreditNote } from '../../support/invoices';
import { datum, during, invoiceXml } from './invoices';

const POD = datum('POD', 'IT001E00000707');
const [FEBRUARY, MARCH] = [during('2025-02-01', '2025-02-28'), during('2025-03-01', '2025-03-31')];
const readingOf = async (content) =>
  (await readBills(typeof content === 'string' ? { name: 'a', bytes: Buffer.from(content) } : content))
    .readings[0];

const OWN = [
  ['Energia', 200, 'kWh', 0.15, MARCH + POD],
  ['Trasporto', 200, 'kWh', 0.01, MARCH],
];
// (250 − 300) × (0.15 + 0.01) = −8
const AGAIN = [
  ['Storno energia', 300, 'kWh', -0.15, FEBRUARY + POD],
  ['Storno trasporto', 300, 'kWh', -0.01, FEBRUARY],
  ['Energia', 250, 'kWh', 0.15, FEBRUARY],
  ['Trasporto', 250, 'kWh', 0.01, FEBRUARY],
];
const FEBRUARY_AGAIN = [{ from: '2025-02-01', to: '2025-02-28', kWh: 250, amount: -8 }];

test('a month that is billed again stays out of the period and of the headings', async () => {
  const { bill, verified } = await readingOf(invoiceXml([...OWN, ...AGAIN]));
  expect(bill).toMatchObject({
    from: '2025-03-01',
    kWh: 200,
    recalculated: 'apart',
    earlier: FEBRUARY_AGAIN,
  });
  expect(bill.amounts).toMatchObject({ sale: 30, network: 2, other: -8 });
  expect(verified).toBe(true);
});

test('an invoice that only recalculates has no period of its own, and names what it corrects', async () => {
  const reason = 'Rettifica delle fatture n. E/12 del 10/03/2025 e n. E/15';
  const { bill, verified } = await readingOf(invoiceXml(AGAIN, { reason }));
  expect(bill).toMatchObject({
    earlier: FEBRUARY_AGAIN,
    corrects: ['E/12', 'E/15'],
    amounts: { total: -9.76 },
  });
  expect([isAdjustment(bill), verified]).toEqual([true, true]);
});

test('an advance that is taken off the billed period leaves it the bill’s own', async () => {
  const quarter = during('2025-01-01', '2025-03-31');
  const lines = [
    ['Energia', 900, 'kWh', 0.1, quarter + POD],
    ['Storno acconto', 300, 'kWh', -0.1, FEBRUARY],
  ];
  const { bill } = await readingOf(invoiceXml(lines));
  expect(bill).toMatchObject({ from: '2025-01-01', kWh: 900, recalculated: 'mixed' });
  expect(bill.earlier).toEqual([{ from: '2025-02-01', to: '2025-02-28' }]);
});

test('a debit note’s kWh are not drawn again', async () => {
  const { bill } = await readingOf(
    invoiceXml([['Differenza prezzo', 200, 'kWh', 0.02, MARCH + POD]], { type: 'TD05' }),
  );
  expect(bill.earlier).toEqual([{ from: '2025-03-01', to: '2025-03-31', amount: 4 }]);
  expect([bill.kWh, bill.history]).toEqual([undefined, []]);
});

test('a credit note has its period, or only the invoice that it names', async () => {
  const note = { amount: 10, issuedOn: '2026-05-01' };
  const dated = await readingOf(madeCreditNote({ ...note, pod: 'IT001E00000707', month: '2026-01' }));
  expect(dated.bill).toMatchObject({ from: '2026-01-01', to: '2026-01-31', amounts: { total: -12.2 } });
  const bare = await readingOf(madeCreditNote({ ...note, corrects: ['E/3'], reason: 'Nota' }));
  expect(bare).toMatchObject({ verified: true, doubts: [], bill: { corrects: ['E/3'] } });
});

test('one invoice is told from another by its number, or else by its total', () => {
  const bill = {
    history: [],
    number: 'E/0077',
    from: '2025-03-01',
    to: '2025-03-31',
    amounts: { total: 50 },
  };
  const others = [
    { number: 'e 77' },
    { number: undefined },
    { number: 'E/78' },
    { number: undefined, amounts: { total: 51 } },
    { creditNote: true },
  ];
  expect(others.map((other) => isSameInvoice(bill, { ...bill, ...other }))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
