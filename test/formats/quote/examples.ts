import { pdfOf } from '../../support/pdf';

export const QUOTE_TEXT = `Buongiorno Marco,

ecco la quotazione per il tuo cliente:
- Prezzo fisso 12 mesi: F1 131,50 - F2 128,00 - F3 112,40 €/MWh
- Indicizzato 24 mesi: PUN + 8,5 €/MWh

Perdite escluse. Quota fissa 15 €/mese. Pagamento a 30 giorni.
Validità: fino alle ore 17:00 di domani.

Cordiali saluti
Anna Prova
Esempio Energia S.p.A.
`;

interface Part {
  type: string;
  body: string | Buffer;
  encoding?: 'base64' | 'quoted-printable';
  name?: string;
}

const ENCODERS = {
  base64: (bytes: Buffer) => bytes.toString('base64').replace(/.{76}/g, '$&\r\n'),
  'quoted-printable': (bytes: Buffer) =>
    bytes
      .toString('latin1')
      .replace(/[=\x80-\xff]/g, (one) => `=${one.charCodeAt(0).toString(16).toUpperCase()}`)
      .replace(/^.{60}[^=\n]{3}(?=.)/gm, '$&=\n')
      .replaceAll('\n', '\r\n'),
};

/** Sent at 23:30 UTC on the 10th, which in Italy is Monday 11 January 2027. */
export function mailOf(parts: Part[], { subject = 'Quotazione', from = 'Anna Prova <anna@esempio-energia.example>' } = {}): Buffer {
  const written = parts.flatMap(({ type, body, encoding = 'base64', name }) => [
    '--=_part',
    `Content-Type: ${type}`,
    `Content-Transfer-Encoding: ${encoding}`,
    ...(name ? [`Content-Disposition: attachment; filename="${name}"`] : []),
    '',
    ENCODERS[encoding](Buffer.from(body)),
  ]);
  const head = [`From: ${from}`, 'Date: Sun, 10 Jan 2027 23:30:00 +0000', `Subject: ${subject}`, 'MIME-Version: 1.0'];
  return Buffer.from([...head, 'Content-Type: multipart/mixed; boundary="=_part"', '', ...written, '--=_part--', ''].join('\r\n'));
}

export const plain = (body: string): Part => ({ type: 'text/plain; charset=utf-8', body });

export const QUOTE_PDF = pdfOf([
  [50, 60, 'Campione Power S.r.l.', 14],
  [50, 100, 'Quotazione del 11/01/2027'],
  [50, 130, 'Spett.le Officine Modello S.r.l.'],
  ...[
    ['Prodotto', 'F1 (€/MWh)', 'F2 (€/MWh)', 'F3 (€/MWh)'],
    ['Fisso 12 mesi', '130,00', '127,00', '111,00'],
    ['Fisso 24 mesi', '125,00', '122,00', '108,00'],
  ].flatMap((row, at) => row.map((cell, column) => [50 + 120 * column, 180 + 20 * at, cell] as const)),
  [50, 280, 'I prezzi sono comprensivi delle perdite di rete.'],
  [50, 300, 'Offerta valida fino alle ore 12:00 di domani.'],
]);
