import { expect, test } from 'vitest';
import { STANDARD_HOME } from '@/domain/supply';
import { confirm, enqueue, exampleBill } from '../../support/documents';
import { stockedMain } from '../../support/stocked';

const TODAY = { today: '2026-05-15' };
const NEW = { offer: 'Casa Nuova', price: 0.17 };
const BILLS = [{ month: '2026-02' }, { month: '2026-03', ...NEW }, { month: '2026-04', ...NEW }];

const file = async (main, bill) => confirm(main, (await enqueue(main, exampleBill(bill)))[0].id);
const contractsOf = async (main) =>
  (await main.call('supplies.case', { id: 1 })).contracts.map(({ contract }) => [
    contract.since,
    contract.offer.energy.price,
  ]);

test.each(['012', '021', '102', '120', '201', '210'])(
  'bills entered in the order %s give the same contracts',
  async (order) => {
    const main = stockedMain(TODAY);
    for (const at of order) await file(main, BILLS[at]);
    expect(await contractsOf(main)).toEqual([
      [undefined, 0.14],
      ['2026-03', 0.17],
    ]);
  },
);

test('a late bill that rewrites the history is undone exactly', async () => {
  const main = stockedMain(TODAY);
  await file(main, BILLS[1]);
  await main.call('queue.undo', (await file(main, BILLS[0])).change);
  expect(await contractsOf(main)).toEqual([[undefined, 0.17]]);
});

// The bill charges 200 kWh at 0.17 + 0.02 €/kWh and 9 €, which is 6 € more than these terms give.
const SIGNED = {
  name: 'Casa Nuova',
  supplier: 'Aurora Esempio',
  energy: { price: 0.16 },
  charges: [{ amount: 108, per: 'year' }],
  passThrough: [],
};

test.each([
  ['is in force', { offer: SIGNED }, undefined],
  ['has ended', { offer: SIGNED, until: '2026-02' }, 'bills.changed.ended'],
  ['is another seller’s', { offer: { ...SIGNED, supplier: 'Tramonto Esempio' } }, 'bills.changed.other'],
])('a bill that disagrees with a contract that %s', async (_, contract, question) => {
  const main = stockedMain(TODAY);
  await main.call('clients.create', {
    client: { name: 'Esempio Bianchi' },
    supplyPoint: { pod: 'IT001E00000301', supply: STANDARD_HOME },
    contract,
  });
  await file(main, BILLS[1]);
  const [{ result }] = await main.call('bills.list', {});
  const sale = result.check.lines.find(({ item }) => item === 'sale');
  expect(result.check.notes.find(({ key }) => key.startsWith('bills.changed'))?.key).toBe(question);
  expect([sale.status, sale.billed]).toEqual([question ? 'taken' : 'differs', 47]);
});

test('a bill for a period that has not begun is asked about, and cannot be typed', async () => {
  const main = stockedMain(TODAY);
  await file(main, BILLS[0]);
  const [{ questions }] = await enqueue(main, exampleBill({ month: '2062-02' }));
  expect(questions.map(({ text }) => text.key)).toContain('review.ask.future');
  const bill = { from: '2062-02-01', to: '2062-02-28', kWh: 100, history: [], amounts: {} };
  await expect(main.call('bills.save', { supplyPointId: 1, bill })).rejects.toThrow('review.ask.future');
});
