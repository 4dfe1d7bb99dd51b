import { execFileSync } from 'node:child_process';
import { pdfOf } from './pdf';

const SHEET = [
  'CONDIZIONI TECNICO ECONOMICHE',
  'Offerta di energia elettrica per clienti domestici',
  'Nome offerta: Esempio Fisso',
  'Offerta valida dal 01/11/2025 al 30/11/2025',
  'Il prezzo della componente energia e fisso per 12 mesi.',
  'Prezzo energia monorario: 0,1375 €/kWh comprensivo delle perdite di rete.',
  'Corrispettivo fisso di commercializzazione: 108,00 €/anno.',
];

/** A terms sheet at 0.1375 €/kWh, as a PDF that holds only a picture of it. */
export function scannedSheet() {
  const input = pdfOf(SHEET.map((line, at) => [50, 80 + 28 * at, line, 13]));
  const picture = execFileSync('pdftoppm', ['-gray', '-r', '200', '-'], { input, maxBuffer: 2 ** 26 });
  const [header, width, height] = /^P5\s(\d+)\s(\d+)\s255\s/.exec(picture.toString('latin1', 0, 40));
  return { name: 'scan.pdf', bytes: pdfOf({ width, height, grey: picture.subarray(header.length) }) };
}
