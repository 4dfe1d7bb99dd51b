import { describe, expect, it } from 'vitest';
import { yearlyFee } from '@/domain/offer/describe';
import { parseOffer } from '@/domain/offer/validate';
import { identify } from '@/formats/identify';
import { pdfOf } from '../../support/pdf';
import { draftsIn, summary } from './summary';

const mail = (body: string) => `Buongiorno,\n${body}\n\nCordiali saluti\nAnna Prova\nEsempio Energia S.p.A.`;
const read = async (body: string) => (await draftsIn(mail(body))).map(summary);
const FIXED = 'Fisso 12 mesi 120 €/MWh, perdite escluse.';

describe('a part of the volume', () => {
  it.each([
    ['metà del volume a prezzo fisso 110 €/MWh, l’altra metà a PUN + 5 €/MWh', 0.5],
    ['un terzo fisso a 110 €/MWh e due terzi a PUN + 5 €/MWh', 0.3333],
    ['un quarto a PUN + 5 €/MWh, tre quarti fissi a 110 €/MWh', 0.75],
    ['fisso 110 €/MWh su due terzi dei consumi, il resto a PUN + 5 €/MWh', 0.6667],
    ['half fixed at 110 €/MWh, the rest at PUN + 5 €/MWh', 0.5],
    ['formula 50/50: fisso 110 €/MWh e PUN + 5 €/MWh', 0.5],
  ])('is a tranche in "%s"', async (words, share) => {
    expect(await read(`Per 12 mesi, ${words}. Perdite escluse.`)).toEqual([
      `PUN + spread con tranche 12 mesi: 5 ${share}@110 added`,
    ]);
  });

  it.each([
    'una parte a prezzo fisso 110 €/MWh e una parte a PUN + 5 €/MWh',
    'fisso 110 €/MWh. I volumi residui vanno a PUN + 5 €/MWh',
    'un blocco fisso a 110 €/MWh, oltre PUN + 5 €/MWh',
    'i primi 100 MWh a 110 €/MWh fisso, poi PUN + 5 €/MWh',
    'formula 70/30: fisso 110 €/MWh e PUN + 5 €/MWh',
    'una quota a prezzo fisso 110 €/MWh, PUN + 5 €/MWh per la differenza',
    'metà a prezzo fisso 110 €/MWh',
    'un terzo fisso a 110 €/MWh, una parte fissa a 115 €/MWh, il resto a PUN + 5 €/MWh',
  ])('is never a whole option without a doubt in "%s"', async (words) => {
    const drafts = await draftsIn(mail(`Per 12 mesi, ${words}. Perdite escluse.`));
    expect(new Set(drafts.map(({ unconfirmed }) => unconfirmed))).toEqual(new Set([true]));
  });

  it('is not a time of the month', async () => {
    expect(await read('Da metà febbraio fisso 12 mesi 120 €/MWh, perdite escluse.')).toEqual([
      'Fisso 12 mesi: 120 added',
    ]);
  });
});

describe('what is not read', () => {
  it.each([
    'Take or pay 80% dei volumi.',
    'Take or pay 100%.',
    'Decorrenza 1° marzo 2027.',
    'Fornitura 01/03/2027 - 29/02/2028.',
    'Rinnovo tacito, recesso con preavviso di 3 mesi.',
  ])('is kept without a doubt: %s', async (words) => {
    const [draft] = await draftsIn(mail(`${FIXED}\n${words}`));
    expect([summary(draft), draft.conditions]).toEqual(['Fisso 12 mesi: 120 added', [words]]);
  });

  it.each([
    'Sconto fedeltà dal secondo anno.',
    'Primo mese gratis.',
    'Solo per nuovi clienti.',
    'Offerta soggetta a verifica del credito.',
    'Consumo minimo 100 MWh/anno.',
    'Quota fissa 12.',
    'Nessun deposito solo con SDD.',
  ])('is kept and doubted: %s', async (words) => {
    expect(await draftsIn(mail(`${FIXED}\n${words}`))).toMatchObject([
      { conditions: [words], unconfirmed: true },
    ]);
  });

  it('is no greeting, signature or disclaimer', async () => {
    const [draft] = await draftsIn(
      `${mail(`${FIXED}\nResto a disposizione.`)}\nVia Roma 12, 20100 Milano\nTel. 02 1234567\n\nMessaggio riservato al solo destinatario (Reg. 2016/679).`,
    );
    expect([draft.conditions, draft.findings]).toEqual([undefined, undefined]);
  });

  it('is a postscript, but not the consultant’s pay', async () => {
    const [draft] = await draftsIn(
      `${mail(`${FIXED}\nIl tuo gettone è di 150 €.`)}\n\nP.S. Solo per i soci.`,
    );
    expect([summary(draft), draft.conditions]).toEqual([
      'Fisso 12 mesi: 120 added !leftover !unpriced',
      ['Solo per i soci.'],
    ]);
  });
});

it.each([
  ['Quota fissa 9 €/mese, azzerata per i primi 6 mesi.', '9/month(7…)'],
  ['Quota fissa 9 €/mese (primi due mesi gratis).', '9/month(3…)'],
  ['Quota fissa 9 €/mese, gratis il primo mese.', '9/month(2…)'],
  ['Quota fissa 9 €/mese, azzerata per i primi 3 mesi se firma oggi.', '9/month !unpriced'],
  ['Esclusivamente con addebito SDD.', 'directDebit'],
  ['RID obbligatorio.', 'directDebit'],
  ['Tolleranza fra 80% e 120%.', '±0.2'],
])('reads "%s"', async (words, terms) => {
  expect(await read(`${FIXED}\n${words}`)).toEqual([`Fisso 12 mesi: 120 added ${terms}`]);
});

it('still tells a fee whose first months are free', async () => {
  const [draft] = await draftsIn(mail(`${FIXED}\nQuota fissa 9 €/mese, azzerata per i primi 3 mesi.`));
  expect(yearlyFee(parseOffer(draft))).toBe(108);
});

it('reads a table whose headings have units without brackets', async () => {
  const rows = [
    ['Prodotto', 'F1 €/MWh', 'F23 €/MWh', 'Quota fissa €/mese'],
    ['Fisso 12 mesi', '130,00', '111,00', '14,00'],
    ['Fisso 24 mesi', '125,00', '108,00', '11,00'],
  ];
  const pdf = pdfOf([
    [50, 100, 'Quotazione per la Vostra sede, perdite incluse.'],
    ...rows.flatMap((row, at) =>
      row.map((cell, column) => [50 + 120 * column, 180 + 20 * at, cell] as const),
    ),
  ]);
  expect((await draftsIn(pdf, 'a.pdf')).map(summary)).toEqual([
    'Fisso 12 mesi: 130/111 included 14/month',
    'Fisso 24 mesi: 125/108 included 11/month',
  ]);
});

it('does not give a price the unit of the fee beside it', async () => {
  expect(await read('ti faccio 0,135 fisso un anno + 9 euro al mese. variabile pun+0,011')).toEqual([
    'Fisso 12 mesi: 135 9/month !unit !missing',
    'PUN + spread 12 mesi: 11 9/month !unit !missing',
  ]);
});

it.each([
  'Fisso 24 mesi 118 €/MWh + perdite, 8 €/mese\n',
  'Ciao, per il tuo cliente ho sentito la direzione e ti richiamo io più tardi con i numeri',
])('takes "%s" for a quote', async (text) => {
  expect(await identify({ name: 'a.txt', bytes: Buffer.from(text) })).toBe('quotes');
});
