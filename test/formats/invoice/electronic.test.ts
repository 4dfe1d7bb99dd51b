import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { monthsOfPeriods } from '@/domain/bill/usage';
import { billConsumption, mayBeBill, readBills, withoutMetadata } from '@/formats/invoice';
import { translate } from '@/locales/translate';
import { fuzz } from '../../support/fuzz';
import { madeInvoice, pdrOf, podOf } from '../../support/invoices';
import { pdfOf } from '../../support/pdf';
import { datum, during, envelope, invoiceXml } from './invoices';

const read = (content) => readBills({ name: 'a.xml', bytes: Buffer.from(content) });
const billOf = async (content) => (await read(content)).readings[0].bill;
const refusal = (content) =>
  read(content)
    .then(billConsumption)
    .then(
      () => 'not refused',
      (error) => translate('en', error.describe()),
    );
const monthsOf = async (content) =>
  billConsumption(await read(content)).map(({ pod, periods }) => [
    pod,
    ...monthsOfPeriods(periods).map(({ month, kWh }) => [month, Math.round(kWh)]),
  ]);

const MARCH = during('2025-03-01', '2025-03-31');
const FEBRUARY = during('2025-02-01', '2025-02-28');
const POD = 'IT001E00000707';
const BANDED = invoiceXml(
  [
    ['Prezzo fisso energia F1', 500, 'kWh', 0.14, MARCH + datum('POD', POD)],
    ['Prezzo fisso energia F2', 300, 'kWh', 0.13, MARCH],
    ['Prezzo fisso energia F3', 200, 'kWh', 0.12, MARCH],
    ['Perdite di rete F1', 50, 'kWh', 0.14, MARCH],
    ['Dispacciamento', 1100, 'kWh', 0.01, MARCH],
    ['Commercializzazione', 1, 'mese', 12, MARCH],
    ['Trasporto quota energia', 1000, 'kWh', 0.015, MARCH],
    ['Oneri di sistema ASOS', 1000, 'kWh', 0.04, MARCH],
    ['Oneri di sistema ARIM', 1000, 'kWh', 0.002, MARCH],
    ['Accisa', 1000, 'kWh', 0.0125, MARCH],
  ],
  { reason: 'Altri usi; Potenza impegnata 10 kW; Consumo annuo 11.800 kWh' },
);

test('an invoice gives its parties, supply, kWh, prices and amounts, each with a passage', async () => {
  const { document, readings } = await read(BANDED);
  const [{ bill, evidence, doubts }] = readings;
  expect(bill).toMatchObject({
    ...{
      supplier: 'Esempio Luce & Gas S.p.A.',
      holder: 'Caffè Università S.r.l.',
      vatNumber: '99999990015',
      number: 'E/77',
      issuedOn: '2025-04-08',
    },
    ...{
      pod: POD,
      use: 'business',
      kW: 10,
      vatPercent: 22,
      from: '2025-03-01',
      to: '2025-03-31',
      kWh: 1000,
      F1: 500,
      F2: 300,
      F3: 200,
      yearlyKwh: 11_800,
    },
    ...{ priceKind: 'fixed', price: { F1: 0.14, F2: 0.13, F3: 0.12 }, losses: 'added', yearlyFee: 144 },
    amounts: { sale: 163, network: 15, system: 42, excise: 12.5, vat: 51.15, total: 283.65 },
  });
  expect(doubts).toEqual([]);
  expect(document.text.slice(evidence.pod.start, evidence.pod.end)).toBe(POD);
  expect(evidence.kWh.text).toContain('500 kWh');
});

describe('the kWh are counted once', () => {
  test.each([
    [
      'on the energy and the network line',
      [
        ['Energia', 200, 'kWh', 0.15, MARCH],
        ['Trasporto', 200, 'kWh', 0.015, MARCH],
      ],
    ],
    [
      'on the index and the spread',
      [
        ['PUN F1', 80, 'KWH', 0.12, MARCH],
        ['PUN F23', 120, 'KWH', 0.11, MARCH],
        ['Spread F1', 80, 'KWH', 0.01, MARCH],
        ['Spread F23', 120, 'KWH', 0.01, MARCH],
      ],
    ],
    [
      'in brackets',
      [
        ['Energia scaglione 1', 100, 'kWh', 0.15, MARCH],
        ['Energia scaglione 2', 100, 'kWh', 0.16, MARCH],
      ],
    ],
    [
      'beside a reversal',
      [
        ['Energia', 200, 'kWh', 0.15, MARCH],
        ['Storno energia in acconto', 180, 'kWh', -0.15, MARCH],
      ],
    ],
    [
      'where the energy line has the losses in it',
      [
        ['Energia', 220, 'kWh', 0.15, MARCH],
        ['Trasporto', 200, 'kWh', 0.015, MARCH],
      ],
    ],
    ['in MWh, with the month in words', [['Energia attiva marzo 2025', 0.2, 'MWh', 150]]],
    [
      'beside reactive energy and an excise allowance',
      [
        ['Accisa', 50, 'kWh', 0.0227, MARCH],
        ['Energia reattiva', 70, 'kvarh', 0.01, MARCH],
        ['Materia energia', 200, 'kWh', 0.15, MARCH],
      ],
    ],
  ])('%s', async (_, lines) =>
    expect(await monthsOf(invoiceXml(lines, { reason: `POD ${POD}` }))).toEqual([[POD, ['2025-03', 200]]]),
  );
});

test('equal kWh in two months, or in two bands, are both counted', async () => {
  const lines = [FEBRUARY, MARCH].flatMap((period) =>
    ['F1', 'F2', 'F3'].map((band) => [`Energia ${band}`, 100, 'kWh', 0.1, period]),
  );
  expect(await monthsOf(invoiceXml(lines))).toEqual([[undefined, ['2025-02', 300], ['2025-03', 300]]]);
});

test('a period that straddles months is shared by days', async () => {
  expect(
    await monthsOf(invoiceXml([['Energia', 310, 'kWh', 0.1, during('2025-03-22', '2025-04-21')]])),
  ).toEqual([[undefined, ['2025-03', 100], ['2025-04', 210]]]);
});

test('several PODs stay apart', async () => {
  const lines = [
    [`Energia POD ${POD}`, 200, 'kWh', 0.1, MARCH],
    ['Trasporto', 200, 'kWh', 0.01, MARCH],
    ['Energia', 90, 'kWh', 0.1, MARCH + datum('POD', 'IT001E00000808')],
  ];
  expect(await monthsOf(invoiceXml(lines))).toEqual([
    [POD, ['2025-03', 200]],
    ['IT001E00000808', ['2025-03', 90]],
  ]);
});

test('a line’s amount is its own: 1,000 kWh at 0.123456 € is 123.46 €', async () => {
  expect((await billOf(invoiceXml([['Energia', 1000, 'kWh', 0.123456, MARCH]]))).amounts.sale).toBe(123.46);
});

test('a credit note is no consumption, and its amounts are negative', async () => {
  const document = await read(invoiceXml([['Energia', 200, 'kWh', 0.15, MARCH]], { type: 'TD04' }));
  expect(document.readings[0].bill).toMatchObject({ creditNote: true, amounts: { sale: -30, total: -36.6 } });
  expect(billConsumption(document)).toMatchObject([
    { periods: [], warnings: [{ values: { cause: { key: 'bills.doubt.creditNote' } } }] },
  ]);
});

test('Windows-1252 and UTF-16 keep their accents and their euro sign', async () => {
  const xml = invoiceXml([['Energia', 200, 'kWh', 0.15, MARCH]], {
    buyer: 'Città a 1 € S.r.l.',
    encoding: 'windows-1252',
  });
  for (const bytes of [
    Buffer.from(xml.replace('€', '\x80'), 'latin1'),
    Buffer.from(`\ufeff${xml}`, 'utf16le'),
  ])
    expect((await billOf(bytes)).holder).toBe('Città a 1 € S.r.l.');
});

test.each([
  ['binary', envelope(BANDED)],
  ['in pieces', envelope(BANDED, 1000)],
  ['in base64', envelope(BANDED, 1000).toString('base64').replace(/.{64}/g, '$&\r\n')],
  ['in armour', `-----BEGIN PKCS7-----\n${envelope(BANDED).toString('base64')}\n-----END PKCS7-----\n`],
  ['signed twice', envelope(envelope(BANDED))],
])('a .p7m %s reads as its invoice', async (_, content) => {
  expect(mayBeBill({ name: 'a', bytes: Buffer.from(content) })).toBe(true);
  expect(await billOf(content)).toEqual(await billOf(BANDED));
});

test('an attached bill fills what the XML leaves out', async () => {
  const pdf = pdfOf([
    [50, 50, `Bolletta n. 1 - POD ${POD}`],
    [50, 80, 'Potenza impegnata 6 kW'],
    [50, 110, 'Consumo annuo 2.400 kWh'],
  ]);
  const extra = `<Allegati><NomeAttachment>a.pdf</NomeAttachment><Attachment>${pdf.toString('base64')}</Attachment></Allegati>`;
  expect(await billOf(invoiceXml([['Energia', 200, 'kWh', 0.15, MARCH]], { extra }))).toMatchObject({
    pod: POD,
    kW: 6,
    yearlyKwh: 2400,
    kWh: 200,
  });
});

test.each([
  ['water', invoiceXml([['Acqua potabile', 90, 'mc', 0.5, MARCH]]), 'not for electricity or gas'],
  ['stationery', invoiceXml([['Risme di carta', 10, 'pz', 4]]), 'not for electricity'],
  ['no period', invoiceXml([['Energia', 200, 'kWh', 0.15]]), 'gives 200 kWh, but not the period'],
  ['an entity', BANDED.replace('?>', '?><!DOCTYPE x [<!ENTITY a "aa">]>'), 'entit'],
  [
    'a quantity in words',
    BANDED.replace('500.000', 'molti'),
    'DettaglioLinee 1 Quantita: “molti” is not a number',
  ],
  ['its end cut off', BANDED.slice(0, 1500), 'a.xml: line 11: the XML is cut short'],
  ['a cut envelope', envelope(BANDED).subarray(0, 900), 'envelope'],
])('an invoice with %s is refused', async (_, content, cause) =>
  expect(await refusal(content)).toContain(cause),
);

test('a damaged invoice gives a reading or a refusal', () =>
  fuzz([BANDED, envelope(BANDED, 1000), envelope(BANDED).toString('base64')], async (file) =>
    billConsumption(await readBills(file)),
  ));

describe('energy on several lines', () => {
  const billWith = (...lines) =>
    billOf(
      invoiceXml(
        lines.map(([words, kWh]) => [words, kWh, 'kWh', 0.1, MARCH]),
        { reason: `POD ${POD}` },
      ),
    );

  test('bands named in words', async () => {
    expect(
      await billWith(
        ['Energia ore di punta', 100],
        ['Energia ore intermedie', 80],
        ['Energia ore fuori punta', 120],
      ),
    ).toMatchObject({ kWh: 300, F1: 100, F2: 80, F3: 120 });
  });

  test('peak and off-peak add up, even when equal, and are not bands', async () => {
    const bill = await billWith(['Energia Peak', 150], ['Energia Off-Peak', 150], ['Spread Peak', 150]);
    expect([bill.kWh, bill.F1]).toEqual([300, undefined]);
  });

  test.each(['Accisa', 'Trasporto'])('shares add up to the kWh of “%s”', async (charge) => {
    const bill = await billWith(['Energia a prezzo fisso', 180], ['Energia indicizzata', 120], [charge, 300]);
    expect(bill.kWh).toBe(300);
  });
});

describe('what the schema leaves to the seller', () => {
  const ENERGY = ['Energia', 200, 'kWh', 0.15, MARCH];
  const withoutTotal = (xml) => xml.replace(/<ImportoTotaleDocumento>.*?<\/ImportoTotaleDocumento>/, '');
  const code = (pod) =>
    `<CodiceArticolo><CodiceTipo>POD</CodiceTipo><CodiceValore>${pod}</CodiceValore></CodiceArticolo>`;

  test('with no total, the summary gives it: 30 € and 22% VAT', async () => {
    const [{ bill, verified }] = (await read(withoutTotal(invoiceXml([ENERGY])))).readings;
    expect([bill.amounts.total, verified]).toEqual([36.6, true]);
  });

  test('under split payment the total has the VAT, and what is due has not', async () => {
    const xml = invoiceXml([ENERGY])
      .replace('36.60', '30.00')
      .replace('</Imposta>', '$&<EsigibilitaIVA>S</EsigibilitaIVA>');
    expect((await billOf(xml)).amounts).toMatchObject({ total: 36.6, due: 30 });
  });

  test('sites that only an article code tells apart each have their own lines and VAT', async () => {
    const { readings } = await read(
      invoiceXml([
        ['Energia', 200, 'kWh', 0.15, MARCH + code(POD)],
        ['Energia', 100, 'kWh', 0.15, MARCH + code('IT001E00000808')],
      ]),
    );
    expect(readings.map(({ bill, verified }) => [bill.pod, bill.kWh, bill.amounts.total, verified])).toEqual([
      [POD, 200, 36.6, true],
      ['IT001E00000808', 100, 18.3, true],
    ]);
  });

  test('an advance and its recovery are not energy sold', async () => {
    const bill = await billOf(
      invoiceXml([ENERGY, ['Anticipo su energia', 1, '', 50], ['Recupero anticipo su energia', 1, '', -40]]),
    );
    expect(bill).toMatchObject({ kWh: 200, amounts: { sale: 30, other: 10 } });
  });

  test('kWh that do not make their line’s amount are in doubt', async () => {
    const [{ verified, doubts }] = (await read(invoiceXml([ENERGY]).replace('200.000', '2000.000'))).readings;
    expect([verified, doubts[0].field]).toEqual([false, 'kWh']);
  });

  const attaching = (bytes) =>
    invoiceXml([ENERGY], {
      extra: `<Allegati><NomeAttachment>a.pdf</NomeAttachment><Attachment>${Buffer.from(bytes).toString('base64')}</Attachment></Allegati>`,
    });
  const PDF = pdfOf([
    [50, 50, `Bolletta n. 1 - POD ${POD}`],
    [50, 80, 'Potenza impegnata 6 kW'],
  ]);

  test.each([
    ['zipped', zipSync({ 'a.pdf': PDF })],
    ['gzipped', gzipSync(PDF)],
    ['signed', envelope(PDF)],
  ])('an attachment may be %s', async (_, bytes) => expect((await billOf(attaching(bytes))).kW).toBe(6));

  test('an attachment that cannot be opened is asked about', async () => {
    const [{ doubts }] = (await read(attaching('Rar!'))).readings;
    expect(doubts).toMatchObject([{ field: 'kW', message: { key: 'bills.doubt.attachment' } }]);
  });

  test('the exchange system’s metadata is passed over, and refused by name where it is alone', async () => {
    const files = ['<?xml version="1.0"?>\n<ns2:FileMetadati versione="1.0"/>', BANDED].map((xml) => ({
      name: 'a',
      bytes: Buffer.from(xml),
    }));
    expect(withoutMetadata(files)).toEqual([files[1]]);
    expect(await refusal(files[0].bytes)).toContain('not the invoice itself');
  });
});

test('an idle supply’s invoice is for 0 kWh, but not one whose lines are sums by the month', async () => {
  const idle = madeInvoice({ pod: podOf(1), month: '2026-04', kWh: 0 });
  const [reading] = (await readBills(idle)).readings;
  expect(reading).toMatchObject({ verified: true, bill: { from: '2026-04-01', to: '2026-04-30', kWh: 0 } });
  const summed = Buffer.from(idle.bytes).toString().replace('Rete, quota fissa', 'Spesa per il trasporto');
  expect((await readBills({ name: idle.name, bytes: Buffer.from(summed) })).readings[0].verified).toBe(false);
});

// 20 Smc of June's PSV are 10.08 €, and 50 of September's 42.18 €: as kWh and as MJ, either might be a PCS.
test.each([
  ['2026-06', 20],
  ['2026-09', 50],
])('the amount of a line that names the PCS is not the PCS: %s', async (month, kWh) => {
  const [{ bill }] = (await readBills(madeInvoice({ pod: pdrOf(1), month, kWh }))).readings;
  expect(bill.pcs).toBe(0.03852);
});
