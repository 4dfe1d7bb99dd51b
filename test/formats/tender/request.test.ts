import { describe, expect, test } from 'vitest';
import { unsaidBy } from '@/domain/offer/unsaid';
import { readReply } from '@/formats/tender/reply';
import { writeRequest } from '@/formats/tender/request';
import { translate } from '@/locales/translate';
import { filledIn, PODS, SITES } from '../../support/tender';
import { hasLibreOffice, partsOf, readWorkbook, recalculated } from '../../support/workbook';

// The clocks go back on this day: 100 quarter-hours, one of them unread.
const curve = [{ day: '2026-10-25', kWh: Array.from({ length: 100 }, (_, at) => (at === 4 ? null : 2.5)) }];
const requestWith = (more = {}) =>
  writeRequest({
    client: { name: 'Example Zafferano', vatNumber: '12345678903' },
    consultant: '=Example Consulting',
    sites: SITES.map((site, at) => ({ ...site, address: 'Via Zafferano 1', curve: at === 0 ? curve : [] })),
    start: '2027-02',
    months: 24,
    today: '2026-12-10',
    language: 'en',
    ...more,
  });
const request = await requestWith();

describe('the request', () => {
  test('gives each site’s details, months by band, peaks and curve', async () => {
    const book = await readWorkbook(request);
    expect(book.text('Request')).toContain('24 months, from 01/02/2027 to 31/01/2029');
    expect(book.text('Request')).toContain('2 sites, 264,000 kWh a year');
    expect(book.rows('Sites')[1]).toEqual(expect.arrayContaining([PODS[0], 'Medium', 'MTA2', 150, 240_000]));
    expect(book.rows('Consumption')).toHaveLength(37);
    expect(book.rows('Consumption')[1]).toEqual([
      1,
      PODS[0],
      '2025-12',
      10_000,
      6000,
      4000,
      20_000,
      96,
      'Read',
    ]);
    expect(book.rows('Curves')[1].slice(3)).toEqual(Array(24).fill(10));
    expect(book.results().size).toBe(0);
  });

  test('can leave out whatever names the client', async () => {
    const text = async (bytes) => Object.values(partsOf(await bytes)).join();
    expect(await text(request)).toMatch(/Zafferano.*12345678903.*Works/s);
    expect(await text(requestWith({ anonymous: true }))).not.toMatch(/Zafferano|12345678903|Works\b/);
  });
});

const read = async (options, bytes = request, language = 'en') =>
  readReply({ name: 'reply.xlsx', bytes: await filledIn(bytes, options, language) }, '2026-12-10');
const FIXED = { supplier: 'Example Alfa', kind: 'Fixed', price: 121.5, losses: 'On top' };

describe('a reply', () => {
  const WHOLE = {
    electricity: [
      {
        supplier: 'Esempio Alfa',
        kind: 'Fisso',
        F1: '131,5',
        F2: 128,
        F3: '0,112 €/kWh',
        losses: 'escluse',
        dispatching: 'Passante',
        capacity: 4.8,
        other: 1.5,
        fee: '120 €/anno',
        green: 1.2,
        tolerance: 10,
        penalty: 15,
        paymentDays: '30 giorni',
        deposit: 0,
        until: new Date('2026-12-11'),
        time: 'ore 17',
      },
      {
        kind: 'Indicizzato',
        price: 6,
        losses: 'Incluse',
        trancheShare: 0.4,
        tranchePrice: 128,
        capacity: 'inclusa',
      },
    ],
    gas: [{ kind: 'Fisso', unit: '€/MWh', price: 50, ccr: 'Passante', until: '11/12/2026 12:30' }],
  };

  test('gives each option in €/kWh or €/Smc, with what it left unsaid', async () => {
    const [fixed, indexed, gas] = await read(WHOLE, await requestWith({ language: 'it' }), 'it');
    expect(fixed).toMatchObject({
      name: 'Fisso 24 mesi',
      termMonths: 24,
      energy: { bands: 'F1-F2-F3', price: { F1: 0.1315, F2: 0.128, F3: 0.112 }, losses: 'added' },
      passThrough: ['dispatching'],
      capacityPrice: 0.0048,
      charges: [
        { amount: 10, per: 'month' },
        { amount: 0.0015, per: 'kWh' },
      ],
      greenPrice: 0.0012,
      tolerance: { share: 0.1, penalty: 0.015 },
      paymentDays: 30,
      signUntil: '2026-12-11',
      signUntilTime: '17:00',
    });
    expect(unsaidBy(fixed)).toEqual([]);
    expect(indexed).toMatchObject({
      supplier: 'Esempio Alfa',
      energy: { index: 'PUN', price: 0.006, losses: 'included', tranches: [{ share: 0.4, price: 0.128 }] },
      passThrough: ['dispatching'],
    });
    expect(unsaidBy(indexed)).toEqual(['dispatching', 'fee', 'validity', 'payment', 'deposit', 'green']);
    // 50 €/MWh × 0.0107
    expect(gas).toMatchObject({
      commodity: 'gas',
      energy: { price: 0.535 },
      passThrough: ['ccr'],
      signUntilTime: '12:30',
    });
  });

  test.runIf(hasLibreOffice)(
    'reads the same once LibreOffice has saved it',
    { tags: 'libreoffice' },
    async () => {
      const bytes = await filledIn(await requestWith({ language: 'it' }), WHOLE, 'it');
      const [own, saved] = await Promise.all(
        [bytes, ...recalculated([bytes])].map((one) => readReply({ name: 'r', bytes: one }, '2026-12-10')),
      );
      expect(saved).toEqual(own);
    },
  );

  test.each([['17:30'], [17.3], [new Date('1899-12-30T17:30Z')], [17.5 / 24]])(
    'takes the hour %s',
    async (time) => {
      const [offer] = await read({ electricity: [{ ...FIXED, until: '11/12/2026', time }] });
      expect(offer.signUntilTime).toBe('17:30');
    },
  );

  test('may differ by site, or leave one out', async () => {
    const offers = await read({
      electricity: [
        { ...FIXED, [PODS[1]]: 140 },
        { ...FIXED, name: 'Works alone', [PODS[1]]: 'no' },
      ],
    });
    expect(offers.map(({ name, energy, pods }) => [name, energy.price, pods])).toEqual([
      ['Fixed 24 months', 0.1215, undefined],
      ['Fixed 24 months', 0.14, [PODS[1]]],
      ['Works alone', 0.1215, [PODS[0]]],
    ]);
    expect(offers.map(({ declinedPods }) => declinedPods)).toEqual([undefined, undefined, [PODS[1]]]);
  });

  test('takes a deposit in months of bills', async () => {
    const [offer] = await read({ electricity: [{ ...FIXED, deposit: '2 mensilità' }] });
    expect(offer.deposit).toEqual({ months: 2 });
  });

  test('to another tender is refused', async () => {
    const file = {
      name: 'r.xlsx',
      bytes: await filledIn(await requestWith({ language: 'it' }), WHOLE, 'it'),
    };
    // One site in common is enough, whatever the other commodity's sheet lists.
    expect(await readReply(file, '2026-12-10', [PODS[1]])).toHaveLength(3);
    const refusal = await readReply(file, '2026-12-10', ['IT000E00000009']).catch((error) => error);
    expect(translate('en', refusal.describe())).toMatch(/r\.xlsx.*another tender.*IT000E00000001/);
  });

  test('keeps two options of one kind apart', async () => {
    const offers = await read({ electricity: [FIXED, { ...FIXED, price: null, peak: 131, offPeak: 109 }] });
    expect(offers.map(({ name }) => name)).toEqual(['Fixed 24 months', 'Fixed 24 months (D)']);
    expect(offers[1].energy).toMatchObject({ price: 0.109, peakPrice: 0.131 });
  });

  test('that is silent on losses is out of reach until that is settled', async () => {
    expect(await read({ electricity: [{ ...FIXED, losses: null }] })).toMatchObject([{ unconfirmed: true }]);
  });

  test.each([
    [{ price: 0.1215 }, /row 7, column C.*0\.1215 €\/MWh is no likely figure/],
    [{ kind: 'Indexed', price: 170 }, /170\.00 €\/MWh is no likely figure/],
    [{ price: '1.215' }, /row 7, column C.*cannot be read for certain/],
    [{ F1: 130 }, /row 8, column C.*one price, or all three/],
    [{ losses: 'maybe' }, /none of the answers: On top, Included/],
    [{ kind: null }, /row 4, column C.*must be filled in/],
    [{ supplier: null }, /row 2, column C.*must be filled in/],
    [{ unit: '€/Smc' }, /row 6, column C.*unit/],
    [{ until: 'soon' }, /a day is needed/],
    [{ trancheShare: 40, tranchePrice: 120 }, /tranches take the place/],
    [{ supplier: null, kind: null, price: null }, /has not been filled in/],
  ])('with %o is refused, naming the cell', async (change, said) => {
    const refusal = await read({ electricity: [{ ...FIXED, ...change }] }).catch((error) => error);
    expect(translate('en', refusal.describe())).toMatch(said);
    expect(refusal.where.file).toBe('reply.xlsx');
  });

  test('is told from any other table', async () => {
    const bytes = new TextEncoder().encode('Supplier;Kind of price\nExample;Fixed');
    expect(await readReply({ name: 'list.csv', bytes }, '2026-12-10')).toBeUndefined();
  });
});
