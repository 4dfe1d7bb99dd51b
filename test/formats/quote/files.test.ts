import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { identify } from '@/formats/identify';
import { folderWith, lucerna } from '../../support/cli';
import { exampleBill, exampleSheet } from '../../support/documents';
import { pdfOf } from '../../support/pdf';
import { mailOf, plain, QUOTE_PDF, QUOTE_TEXT } from './examples';
import { draftsIn, summary } from './summary';

const read = async (bytes: Uint8Array, name = 'mail.eml') => (await draftsIn(bytes, name)).map(summary);
const OF_TEXT = [
  'Fisso 12 mesi: 131.5/128/112.4 added 15/month 30d →01-12 17:00',
  'PUN + spread 24 mesi: 8.5 added 15/month 30d →01-12 17:00',
];
const OF_PDF = [
  'Fisso 12 mesi: 130/127/111 included →01-12 12:00',
  'Fisso 24 mesi: 125/122/108 included →01-12 12:00',
];

describe('a saved e-mail', () => {
  it('is read in base64, with "tomorrow" counted from its day in Italy', async () => {
    expect(await read(mailOf([plain(QUOTE_TEXT)]))).toEqual(OF_TEXT);
  });

  it('is read as quoted-printable Windows-1252', async () => {
    const body = Buffer.from(QUOTE_TEXT.replaceAll('€', '\x80'), 'latin1');
    expect(
      await read(mailOf([{ type: 'text/plain; charset=windows-1252', body, encoding: 'quoted-printable' }])),
    ).toEqual(OF_TEXT);
  });

  it('is read from HTML with merged headings, without struck-out or quoted prices', async () => {
    const cells = (...texts: string[]) =>
      texts.map((text) => `<td><p class=MsoNormal>${text}<o:p></o:p></p></td>`).join('\n');
    const body = `<html><head><style>p { margin: 0 }</style></head><body><table><tr><td>
      <p>Buongiorno, prezzi in &euro;/MWh, perdite&nbsp;escluse:</p>
      <table>
        <tr><th rowspan=2>POD</th><th colspan=2>Fisso 12 mesi</th><th colspan=2>Fisso 24 mesi</th></tr>
        <tr>${cells('Peak', 'Off-peak', 'Peak', 'Off-peak')}</tr>
        <tr>${cells('IT001E00000011', '<s>141,0</s> 139,0', '117,0', '134,0', '113,0')}</tr>
        <tr>${cells('IT001E00000022', '142', '119', '137', '115')}</tr>
      </table></td></tr></table>
      <blockquote type="cite"><div>Fisso 36 mesi: 120 &euro;/MWh</div></blockquote></body></html>`;
    expect(await read(mailOf([{ type: 'text/html; charset=utf-8', body }]))).toEqual([
      'Fisso 12 mesi [11]: peak 139 117 added',
      'Fisso 12 mesi [22]: peak 142 119 added',
      'Fisso 24 mesi [11]: peak 134 113 added',
      'Fisso 24 mesi [22]: peak 137 115 added',
    ]);
  });

  it('gives the quote attached to it the terms of its body, and names what it does not read', async () => {
    const mail = mailOf([
      plain('Buongiorno, in allegato la quotazione. Pagamento a 45 giorni.'),
      { type: 'application/pdf', name: 'quotazione.pdf', body: QUOTE_PDF },
      {
        type: 'application/pdf',
        name: 'privacy.pdf',
        body: pdfOf([[50, 60, 'Informativa sul trattamento dei dati personali del cliente']]),
      },
    ]);
    const drafts = await draftsIn(mail, 'mail.eml');
    expect(drafts.map(summary)).toEqual(OF_PDF.map((line) => line.replace('→', '45d →')));
    expect(drafts[0]?.findings?.find(({ code }) => code === 'attachments')?.text?.values).toEqual({
      names: 'privacy.pdf',
    });
    expect(drafts[0]?.evidence?.['energy.price.F2']?.text).toBe('127,00');
  });

  it('is the supplier’s, and not the colleague’s, where it is forwarded as an attachment', async () => {
    const inner = { type: 'message/rfc822', name: 'offerta.eml', body: mailOf([plain(QUOTE_TEXT)]) };
    const mail = mailOf([plain('Mi pare caro un fisso a 131 €/MWh.'), inner], {
      subject: 'I: Quotazione',
      from: 'collega@studio.example',
    });
    const drafts = await draftsIn(mail, 'mail.eml');
    expect(drafts.map(summary)).toEqual(OF_TEXT);
    expect(drafts[0]?.supplier).toBe('Esempio Energia S.p.A.');
  });

  it('names the supplier by its address where nobody signs', async () => {
    const [draft] = await draftsIn(mailOf([plain('Fisso 12 mesi 128 €/MWh perdite incluse')]), 'mail.eml');
    expect(draft).toMatchObject({
      supplier: 'Esempio Energia',
      source: { kind: 'quote', date: '2027-01-11' },
    });
  });
});

it('reads a quote’s PDF, against the day printed on it', async () => {
  const drafts = await draftsIn(QUOTE_PDF, 'quotazione.pdf');
  expect(drafts.map(summary)).toEqual(OF_PDF);
  expect(drafts[0]?.supplier).toBe('Campione Power S.r.l.');
});

it('gives each field the words that it came from', async () => {
  const [, { evidence = {} } = {}] = await draftsIn(QUOTE_TEXT);
  for (const { text, start, end } of Object.values(evidence)) expect(QUOTE_TEXT.slice(start, end)).toBe(text);
  expect(Object.fromEntries(Object.entries(evidence).map(([path, { text }]) => [path, text]))).toMatchObject({
    'energy.price': '- Indicizzato 24 mesi: PUN + 8,5 €/MWh',
    'energy.losses': 'Perdite escluse.',
    'charges.0': 'Quota fissa 15 €/mese.',
    paymentDays: 'Pagamento a 30 giorni.',
    signUntil: 'Validità: fino alle ore 17:00 di domani.',
    supplier: 'Esempio Energia S.p.A.',
  });
});

it('tells quotes from terms sheets and bills', async () => {
  const bill = readFileSync(join(import.meta.dirname, '../invoice/bills/receipt-home.txt'));
  const quotes = [Buffer.from(QUOTE_TEXT), QUOTE_PDF, mailOf([plain(QUOTE_TEXT)])];
  for (const bytes of quotes) expect(await identify({ name: 'file', bytes })).toBe('quotes');
  for (const file of [exampleSheet(), exampleBill(), { name: 'bill.txt', bytes: bill }])
    expect(await identify(file)).toBe('documents');
});

describe('the command line', () => {
  it('gives one offer for each option, in €/kWh', async () => {
    const cwd = folderWith({ 'quote.eml': mailOf([plain(QUOTE_TEXT)]) });
    const { offers } = (await lucerna('read-offer quote.eml --json', { cwd })).json;
    expect(offers).toMatchObject([
      {
        name: 'Fisso 12 mesi',
        termMonths: 12,
        energy: { price: { F1: 0.1315, F2: 0.128, F3: 0.1124 }, losses: 'added' },
      },
      { supplier: 'Esempio Energia S.p.A.', signUntilTime: '17:00', energy: { index: 'PUN', price: 0.0085 } },
    ]);
    expect(offers.some(({ unconfirmed }) => unconfirmed)).toBe(false);
  });

  it('flags open losses, skips an option that lacks a band, and refuses a mail without prices', async () => {
    const cwd = folderWith({
      'open.txt': 'Buongiorno,\nfisso 12 mesi: 128 €/MWh\nfisso 24 mesi: F1 126 €/MWh, F2 123 €/MWh',
      'none.eml': mailOf([plain('Ci sentiamo domani.')]),
    });
    expect((await lucerna('read-offer open.txt --json', { cwd })).json).toMatchObject({
      offers: [{ unconfirmed: true, findings: [{ field: 'energy.losses' }] }],
      skipped: [{ name: 'Fisso 24 mesi', reason: expect.stringContaining('A band’s price is missing') }],
    });
    expect((await lucerna('read-offer none.eml', { cwd })).stderr).toContain('No price was found');
  });
});
