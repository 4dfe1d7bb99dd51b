import { describe, expect, test } from 'vitest';
import { readPriceList } from '@/formats/price-list';

const TITLE = 'Listino luce marzo 2027. Prezzi in €/MWh al netto delle perdite';
const listOf = (...lines) => readPriceList({ name: 'list.csv', bytes: Buffer.from(lines.join('\n')) });
const offersOf = async (...lines) => (await listOf(...lines)).offers.map(({ offer }) => offer);

describe('a start of supply', () => {
  test.each([
    ['01/04/2027', ['2027-04']],
    ['apr-27', ['2027-04']],
    ['aprile, giugno 2027', ['2027-04', '2027-06']],
    ['da dicembre a febbraio 2028', ['2027-12', '2028-01', '2028-02']],
    ['01/04/2027 - 01/05/2027', ['2027-04', '2027-05']],
    ['01/04/2027 - 31/03/2028', ['2027-04']],
    ['Q3 2027', ['2027-07']],
    ['prima data utile', undefined],
  ])('%s', async (cell, months) => {
    const [offer] = await offersOf(TITLE, 'Offerta;Decorrenza;Prezzo', `Uno;${cell};120`);
    expect([offer?.startMonths, offer?.unconfirmed]).toEqual([months, undefined]);
  });

  test.each([
    ['a column', ['Offerta;Inizio fornitura;Prezzo', 'Uno;01/05/2027;120', 'Uno;01/07/2027;110']],
    ['headings', ['Offerta;Decorrenza 01/05/2027;Decorrenza 01/07/2027', 'Uno;120;110']],
    ['two levels', ['Offerta;Inizio fornitura;', ';maggio 2027;luglio 2027', 'Uno;120;110']],
    [
      'sections',
      [
        'Offerta;Prezzo',
        'Inizio fornitura maggio 2027',
        'Uno;120',
        'Inizio fornitura luglio 2027',
        'Uno;110',
      ],
    ],
  ])('in %s sets offers apart', async (_, lines) => {
    const offers = await offersOf(TITLE, ...lines);
    expect(
      offers.map(({ startMonths, energy, unconfirmed }) => [startMonths, energy.price, unconfirmed]),
    ).toEqual([
      [['2027-05'], 0.12, undefined],
      [['2027-07'], 0.11, undefined],
    ]);
    expect(offers[0]?.name).toMatch(/05\/2027|maggio/);
  });
});

test.each([
  ['a column of words that differ', ['Offerta;Area;Prezzo', 'Uno;Nord;120', 'Uno;Sud;110']],
  ['a column of dates', ['Offerta;Switch;Prezzo', 'Uno;01/05/2027;120', 'Due;01/05/2027;110']],
  ['a type that is not known', ['Offerta;Segmento;Prezzo', 'Uno;Horeca;120', 'Uno;Studi;110']],
  ['an open start', ['Offerta;Decorrenza;Prezzo', 'Uno;entro giugno 2027;120', 'Uno;dopo giugno 2027;110']],
  ['rows that nothing sets apart', ['Offerta;Prezzo', 'Uno;120', 'Uno;110']],
])('%s casts doubt, and the names differ', async (_, lines) => {
  const offers = await offersOf(TITLE, ...lines);
  expect(offers.map(({ unconfirmed }) => unconfirmed)).toEqual([true, true]);
  expect(offers[0]?.name).not.toBe(offers[1]?.name);
});

describe.each([
  ['in a column', (note) => [TITLE, 'Offerta;Prezzo;Note', `Uno;120;${note}`]],
  ['above', (note) => [TITLE, note, 'Offerta;Prezzo', 'Uno;120']],
  ['below', (note) => [TITLE, 'Offerta;Prezzo', 'Uno;120', note]],
])('a note %s', (_, linesOf) => {
  test.each([
    ['minimo 40.000 kWh/anno', { limits: { kWh: { min: 40_000 } } }],
    [
      'Consumo minimo annuo di 40 MWh, potenza massima 30 kW',
      { limits: { kWh: { min: 40_000 }, kW: { max: 30 } } },
    ],
    ['Per consumi tra 10.000 e 80.000 kWh annui', { limits: { kWh: { min: 10_000, max: 80_000 } } }],
    ['Consumi non superiori a 90.000 kWh', { limits: { kWh: { max: 90_000 } } }],
    ['solo SDD', { paymentMethods: ['directDebit'] }],
    ['Pagamento SDD 30 gg d.f.', { paymentMethods: ['directDebit'], paymentDays: 30 }],
    [
      'Pagamento con RID o bonifico a 60 giorni',
      { paymentMethods: ['directDebit', 'transfer'], paymentDays: 60 },
    ],
    ['Solo clienti in media tensione', { voltage: 'MV' }],
    ['Bolletta web obbligatoria', { requires: ['eBill'] }],
    ['Inizio fornitura 01/06/2027', { startMonths: ['2027-06'] }],
    ['Valida fino al 15/03/2027', { signUntil: '2027-03-15' }],
    ['IVA 22% e imposte escluse', {}],
  ])('is applied: %s', async (note, fields) => {
    const [offer] = await offersOf(...linesOf(note));
    expect(offer).toMatchObject(fields);
    expect([offer?.unconfirmed, offer?.limits]).toEqual([
      undefined,
      'limits' in fields ? fields.limits : undefined,
    ]);
  });

  test.each([
    'Solo nuovi clienti',
    'Esclusa la Sardegna',
    'minimo 3 POD',
    'no bollettino',
    'Attivabile insieme a un altro contratto',
    'Per ristoranti e alberghi',
    'minimo 1.000 kWh al mese',
    'Non disponibile oltre 100.000 kWh',
    'Per consumi oltre 50.000 kWh, prezzo su richiesta',
    'Sotto 10.000 kWh maggiorazione del 5%',
    'Prezzo bloccato fino al 31/12/2027',
  ])('casts doubt until it is seen, and sets no limit: %s', async (note) => {
    const { offers, unread } = await listOf(...linesOf(note));
    expect([offers[0]?.offer.unconfirmed, offers[0]?.offer.limits, unread.length]).toEqual([
      true,
      undefined,
      1,
    ]);
  });
});

test('a footnote with a mark or a name is for those offers', async () => {
  const offers = await offersOf(
    TITLE,
    'Offerta;Prezzo',
    'Uno*;120',
    'Due;125',
    'Due Più;110',
    '* minimo 40.000 kWh',
    'Due Più: solo SDD',
  );
  expect(
    offers.map(({ limits, paymentMethods, unconfirmed }) => [limits?.kWh?.min, paymentMethods, unconfirmed]),
  ).toEqual([
    [40_000, undefined, undefined],
    [undefined, undefined, undefined],
    [undefined, ['directDebit'], undefined],
  ]);
});

test.each([
  ['Quotazioni luce 08/03/2027 - 14/03/2027', '2027-03-14', undefined],
  ['Luce, settimana dall’8 al 14 marzo 2027', '2027-03-14', undefined],
  ['Quotazioni luce 01/01/2028 - 31/12/2028', undefined, true],
])('the dates of a title: %s', async (title, until, isDoubted) => {
  const [offer] = await offersOf(title, 'Offerta;Prezzo €/MWh (perdite incluse)', 'Uno;120');
  expect([offer?.signUntil, offer?.unconfirmed]).toEqual([until, isDoubted]);
});

test('a period of supply is a start and a term, however short', async () => {
  const [offer] = await offersOf(
    TITLE,
    'Offerta;Periodo di fornitura;Prezzo',
    'Uno;01/07/2027 - 31/12/2027;120',
  );
  expect(offer).toMatchObject({ startMonths: ['2027-07'], termMonths: 6 });
});

test('a letterhead is no condition', async () => {
  const [offer] = await offersOf(
    'Esempio S.r.l. - Via Verdi 12, 20100 Milano - P.IVA 01234567890',
    TITLE,
    'Offerta;Prezzo',
    'Uno;120',
  );
  expect([offer?.use, offer?.unconfirmed]).toEqual([undefined, undefined]);
});

test('of a base and a final price, the client pays the final one', async () => {
  expect(await offersOf(TITLE, 'Offerta;Prezzo base;Prezzo finale', 'Uno;120;125')).toMatchObject([
    { energy: { price: 0.125 } },
  ]);
});

test('a list for agents keeps its conditions, and a commission’s never reach an offer', async () => {
  const [offer] = await offersOf(
    'Listino agenti - solo SDD',
    TITLE,
    'Offerta;Prezzo',
    'Uno;120',
    'Provvigioni solo oltre 50.000 kWh',
  );
  expect([offer?.paymentMethods, offer?.limits, offer?.findings]).toEqual([
    ['directDebit'],
    undefined,
    undefined,
  ]);
});
