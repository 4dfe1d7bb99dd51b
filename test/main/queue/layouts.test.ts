import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import tradeWords from '@resources/vocabulary/anchors.json';
import { yearlyFee } from '@/domain/offer/describe';
import { COMMON } from '@/formats/document/vocabulary';
import {
  BILL_CORRECTION,
  confirm,
  correct,
  enqueue,
  exampleBill,
  exampleSheet,
  queued,
  SHEET_CORRECTION,
} from '../../support/documents';
import { stockedMain } from '../../support/stocked';

const NOTICE = 'Avviso: il nostro sportello cambia orario';
const NEXT_BILL = { month: '2026-02', kWh: 230, yearly: 2555, notice: NOTICE };
const NEXT_SHEET = { month: '2025-12', cents: 14.25, fee: 9, extra: 24, notice: NOTICE };
const asked = ({ questions }) => questions.map(({ field, text }) => [field, text.key]);
const replacing = (words, row) => (rows) => rows.map((old) => (String(old).includes(words) ? row : old));

async function taught(file, correction, main = stockedMain({ today: '2026-12-25' })) {
  const [{ id }] = await enqueue(main, file);
  await correct(main, id, correction);
  return { main, ...(await confirm(main, id)) };
}

async function exported(main) {
  const ids = (await main.call('layouts.list')).map(({ id }) => id);
  return readFileSync((await main.call('layouts.export', { ids })).path, 'utf8');
}

test('a correction reads the supplier’s next bills, queued or new, and keeps what was typed in them', async () => {
  const main = stockedMain({ today: '2026-12-25' });
  const [waiting] = await enqueue(main, exampleBill(NEXT_BILL));
  expect(waiting.form.yearlyKwh).not.toBe(2555);
  await correct(main, waiting.id, { changes: () => ({ number: 'typed' }) });

  expect((await taught(exampleBill(), BILL_CORRECTION, main)).reread).toBe(1);
  expect(await queued(main, waiting.id)).toMatchObject({
    taught: true,
    verified: true,
    questions: [],
    form: { yearlyKwh: 2555, number: 'typed' },
  });
  const [another] = await enqueue(
    main,
    exampleBill({ yearly: 3100, holder: 'Esempio Verdi', taxCode: '', pod: 'IT001E00000302' }),
  );
  expect(another).toMatchObject({ taught: true, form: { yearlyKwh: 3100 } });
  expect(await main.call('layouts.list')).toMatchObject([
    { kind: 'bill', supplier: 'Aurora Esempio S.p.A.', fields: ['yearlyKwh'] },
  ]);
});

test('a typed value is learned where the page prints it with its unit, and a second lesson adds to the first', async () => {
  const withPower = (kW) => (rows) => [...rows, ['Soglia di profilo', `${kW} kW`]];
  const { main } = await taught(exampleBill({ rows: withPower('3,3') }), BILL_CORRECTION);
  await taught(
    exampleBill({ ...NEXT_BILL, rows: withPower('3,4') }),
    { changes: () => ({ billedKw: 3.4, reactiveDrawn: 77 }) },
    main,
  );
  const [{ form }] = await enqueue(
    main,
    exampleBill({ month: '2026-03', yearly: 2600, rows: withPower('3,7') }),
  );
  expect([form.yearlyKwh, form.billedKw, form.reactiveDrawn]).toEqual([2600, 3.7, undefined]);
  expect(await main.call('layouts.list')).toHaveLength(1);
});

test('a name is learned by its place, however many words it has', async () => {
  const named = (holder) => ({
    holder,
    taxCode: '',
    rows: replacing('Intestatario', ['Recapito unico', holder]),
  });
  const { main } = await taught(exampleBill(named('Esempio Bianchi')), {
    picks: { holder: 'Esempio Bianchi' },
    changes: () => ({}),
  });
  const [{ form }] = await enqueue(
    main,
    exampleBill({ ...named('Bar Luce di Esempio Verdi'), ...NEXT_BILL, pod: 'IT001E00000302' }),
  );
  expect(form.holder).toBe('Bar Luce di Esempio Verdi');
});

test('another supplier’s bill and a changed layout are not touched', async () => {
  const { main } = await taught(exampleBill(), BILL_CORRECTION);
  const others = await enqueue(
    main,
    exampleBill({ ...NEXT_BILL, supplier: 'Tramonto Esempio S.r.l.' }),
    exampleBill({ ...NEXT_BILL, rows: replacing('Indice di profilo', ['Codice di servizio', '2555']) }),
    exampleBill({ ...NEXT_BILL, rows: (rows) => rows.slice(0, 12) }),
  );
  expect(others.map(({ taught, form }) => [taught, form.yearlyKwh === 2555])).toEqual(
    Array(3).fill([false, false]),
  );
});

test('a learned value that the bill’s own sums contradict is a question', async () => {
  // The last row of neither bill is what its headings add up to, so only a correction takes it for the total.
  const closing = (euro) => (rows) => [
    ...replacing('Totale', '')(rows.slice(0, -2)),
    ...rows.slice(-2),
    ['Saldo di profilo', `${euro} €`],
  ];
  const { main } = await taught(exampleBill({ rows: closing('75,00') }), {
    picks: { 'amounts.total': '75,00' },
  });
  const [item] = await enqueue(main, exampleBill({ ...NEXT_BILL, rows: closing('12,00') }));
  expect(item).toMatchObject({ taught: true, verified: false, questions: [{ field: 'amounts.total' }] });
});

test('a learned price that does not give the amount billed is a question', async () => {
  const withRate = (rate) => (rows) => [...rows, ['Valore di profilo', rate]];
  const { main } = await taught(exampleBill({ rows: withRate('0,1401') }), {
    picks: { 'price.F0': '0,1401' },
  });
  // 230 kWh at 0.14 and 0.02 €/kWh, and 9 € of fee, are billed.
  const [item] = await enqueue(main, exampleBill({ ...NEXT_BILL, rows: withRate('0,2500') }));
  expect(item).toMatchObject({
    form: { price: { F0: 0.25 } },
    questions: [{ field: 'price', text: { values: { billed: 45.8 } } }],
  });
});

test('the next sheet of a confirmed layout is read whole, and is borne out by it', async () => {
  const { main } = await taught(exampleSheet(), SHEET_CORRECTION);
  const [item] = await enqueue(main, exampleSheet(NEXT_SHEET));
  expect(item).toMatchObject({
    taught: true,
    verified: true,
    questions: [],
    proofs: [{ key: 'layouts.vouches' }],
  });
  const { change } = await main.call('queue.accept', { ids: [item.id] });
  const { offer } = await main.call('offers.get', { id: change.offers[0] });
  // 9 € a month and 24 € a year.
  expect([offer.energy.price, yearlyFee(offer), offer.signUntil, offer.verified]).toEqual([
    0.1425,
    132,
    '2025-12-31',
    true,
  ]);
});

test('a gas sheet teaches its layout too', async () => {
  const rows = (all) =>
    all
      .filter((row) => !String(row).includes('dispacciamento'))
      .map((row) =>
        typeof row === 'string'
          ? row
              .replace(/energia( elettrica| monorario)?/, 'gas')
              .replace(/kWh.*/, 'Smc.')
              .replace('Luce', 'Gas')
          : row,
      );
  const { main } = await taught(exampleSheet({ cents: 45, rows }), SHEET_CORRECTION);
  const [item] = await enqueue(main, exampleSheet({ ...NEXT_SHEET, cents: 47.5, rows }));
  expect(item).toMatchObject({
    verified: true,
    questions: [],
    form: { commodity: 'gas', energy: { price: 0.475 }, charges: [{ amount: 9 }, { amount: 24 }] },
  });
});

// So far into one line that no count of words leads to what follows.
const runOn = (words) => `${'la presente offerta vale per tutti '.repeat(20)}${words}`;

test('a corrected supplier that has no place is found by its name on the next sheet', async () => {
  const misread = { supplier: 'Gentile Aurora Esempio', asText: true };
  const rows = (all) => [...all, runOn('scrivi ad Aurora Esempio Spa, che risponde.')];
  const { main } = await taught(exampleSheet({ ...misread, rows }), {
    picks: { supplier: 'Aurora Esempio Spa' },
  });
  const next = exampleSheet({ ...NEXT_SHEET, ...misread, rows });
  expect(await enqueue(stockedMain({ today: '2026-12-25' }), next)).toMatchObject([
    { form: { supplier: 'Gentile Aurora Esempio' } },
  ]);
  const [item, mentioning] = await enqueue(
    main,
    next,
    exampleSheet({ ...NEXT_SHEET, ...misread, supplier: 'Tramonto Esempio S.r.l.', rows }),
  );
  expect(item).toMatchObject({ verified: true, questions: [], form: { supplier: 'Aurora Esempio Spa' } });
  expect([mentioning.verified, asked(mentioning)]).toEqual([
    false,
    expect.arrayContaining([['supplier', 'layouts.doubt.gone']]),
  ]);
});

test('another correction that has no place is asked about on the next sheet, until the reader is found right', async () => {
  const { main } = await taught(exampleSheet(), { changes: () => ({ name: 'Un altro nome' }) });
  const [item] = await enqueue(main, exampleSheet(NEXT_SHEET));
  expect([item.verified, item.form.name]).toEqual([false, 'Luce Esempio']);
  expect(asked(item)).toContainEqual(['name', 'layouts.doubt.gone']);
  await confirm(main, item.id);
  expect(await enqueue(main, exampleSheet({ month: '2026-01' }))).toMatchObject([{ questions: [] }]);
});

test('a charge that was taken out stays out', async () => {
  const { main } = await taught(exampleSheet(), { changes: () => ({ charges: [] }) });
  const [{ form, verified }] = await enqueue(main, exampleSheet(NEXT_SHEET));
  expect([form.charges, form.energy.price, verified]).toEqual([undefined, 0.1425, true]);
});

test('a layout does not vouch for new wording on prices, an odd figure, a typed term or another supplier', async () => {
  const { main } = await taught(exampleSheet(), SHEET_CORRECTION);
  const [worded, odd, other, retyped] = await enqueue(
    main,
    exampleSheet({ ...NEXT_SHEET, rows: (rows) => [...rows, 'Il prezzo raddoppia nei giorni festivi.'] }),
    exampleSheet({ ...NEXT_SHEET, cents: 142.5 }),
    exampleSheet({ ...NEXT_SHEET, supplier: 'Tramonto Esempio S.r.l.' }),
    exampleSheet(NEXT_SHEET),
  );
  await correct(main, retyped.id, { changes: ({ energy }) => ({ energy: { ...energy, price: 0.15 } }) });
  expect([worded, odd, other, await queued(main, retyped.id)].map(({ verified }) => verified)).toEqual(
    Array(4).fill(false),
  );
  expect(asked(worded)).toContainEqual([undefined, 'layouts.doubt.added']);
  expect(other.taught).toBe(false);
});

test('an amount that was typed and is not on the page is never carried over, and is asked for', async () => {
  const typed = { changes: ({ charges }) => ({ charges: [charges[0], { per: 'year', amount: 777 }] }) };
  const { main } = await taught(exampleSheet(), typed);
  const [item] = await enqueue(main, exampleSheet(NEXT_SHEET));
  expect([item.verified, item.form.charges[1]]).toEqual([false, { per: 'year' }]);
  expect(asked(item)).toContainEqual(['charges.1.amount', 'layouts.doubt.typed']);
});

test('forgetting a layout reads the queue without it, and can be undone', async () => {
  const { main, change } = await taught(exampleBill(), BILL_CORRECTION);
  const [{ id }] = await enqueue(main, exampleBill(NEXT_BILL));
  const forgetting = await main.call('layouts.forget', { ids: change.layouts });
  expect([(await queued(main, id)).taught, await main.call('layouts.list')]).toEqual([false, []]);
  await main.call('queue.undo', forgetting);
  expect((await queued(main, id)).form.yearlyKwh).toBe(2555);
});

test('a colleague imports the file once, and it names its supplier when it first reads', async () => {
  const { main } = await taught(exampleBill(), BILL_CORRECTION);
  const file = { name: 'layouts.json', bytes: Buffer.from(await exported(main)) };
  const colleague = stockedMain({ today: '2026-12-25' });
  const tokens = await colleague.grant(file, file);
  expect(await colleague.call('files.identify', { tokens })).toEqual(['layouts', 'layouts']);
  await colleague.call('layouts.import', { tokens });
  expect(await colleague.call('layouts.list')).toMatchObject([{ supplier: null }]);
  expect(await enqueue(colleague, exampleBill(NEXT_BILL))).toMatchObject([{ form: { yearlyKwh: 2555 } }]);
  expect(await colleague.call('layouts.list')).toMatchObject([{ supplier: 'Aurora Esempio S.p.A.' }]);
});

test('two clients’ bills teach the very same file, though their data stands in the labels', async () => {
  const fileFrom = async (client, street, yearly) => {
    const label = `Indice di ${client.holder} ${street} ${client.pod} al 0${yearly[0]}/01/2026`;
    const bill = exampleBill({
      ...client,
      asText: true,
      rows: replacing('Indice di profilo', [`${label}   `, yearly]),
    });
    return exported((await taught(bill, { picks: { yearlyKwh: yearly } })).main);
  };
  const first = await fileFrom({ holder: 'Esempio Bianchi', pod: 'IT001E00000301' }, 'Via Glicini', '2400');
  const other = {
    holder: 'Esempio Verdi',
    taxCode: 'YYYYYY70B02Z999A',
    pod: 'IT002E12345678',
    month: '2025-07',
    kWh: 350,
    price: 0.2,
  };
  expect(await fileFrom(other, 'Corso Aranci', '3911')).toBe(first);
  expect(first).toContain('"label": "indice di al"');
  expect(first).not.toMatch(/esempio|bianchi|glicini|aurora|IT001|ZZZ|2400|2026/i);
});

test('the words that an anchor may hold take in no month and no number', () => {
  expect(
    tradeWords.filter((word) => COMMON.monthName.test(word) || /\d/.test(word.replace(/^f\d+$/, ''))),
  ).toEqual([]);
});

test('a bad file is refused whole, with its cause', async () => {
  const good = await exported((await taught(exampleBill(), BILL_CORRECTION)).main);
  const main = stockedMain({ today: '2026-12-25' });
  for (const [content, cause] of [
    ['{ "name": "An offer" }', 'other'],
    ['Cara zia', 'other'],
    [good.slice(0, 200), 'cutOff'],
    [good.replace('"version": 1', '"version": 2'), 'newer'],
    [good.replace('"label": "', '"label": "rossi '), 'invalid'],
    [good.replace('"yearlyKwh"', '"__proto__.kWh"'), 'invalid'],
    [good.replace('"field"', '"choice": 2400, "field"'), 'invalid'],
  ]) {
    const tokens = await main.grant(
      ...[good, content].map((text) => ({ name: 'a.json', bytes: Buffer.from(text) })),
    );
    await expect(main.call('layouts.import', { tokens })).rejects.toThrow(`layouts.file.${cause}`);
  }
  expect(await main.call('layouts.list')).toEqual([]);
});

test('a layout does not vouch for a sheet whose price changes in words', async () => {
  const { main } = await taught(exampleSheet(), SHEET_CORRECTION);
  const next = await enqueue(
    main,
    exampleSheet(NEXT_SHEET),
    exampleSheet({
      ...NEXT_SHEET,
      rows: (rows) => [...rows, 'Dal settimo mese il corrispettivo raddoppia.'],
    }),
    exampleSheet({
      ...NEXT_SHEET,
      rows: (rows) => rows.map((row) => (/^Prezzo/.test(row) ? row.replace(':', ' (primi 6 mesi):') : row)),
    }),
  );
  expect(next.map(({ verified, questions }) => [verified, questions.length > 0])).toEqual([
    [true, false],
    [false, true],
    [false, true],
  ]);
});
