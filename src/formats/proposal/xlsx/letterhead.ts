import { readLogo } from '../content/logo';
import { MUTED, paletteOf } from '../content/palette';
import { senderOf, type Parties } from '../content/parties';
import type { Book } from './book';
import { QUIET, type Looks } from './looks';
import type { Sheet } from './parts/sheet';

const COLUMNS = 6;
const LOGO_BOX = { width: 190, height: 60 };

/** Across a sheet of six columns. */
export function writeSender(sheet: Sheet, looks: Looks, consultant: Parties['consultant']): void {
  const { name, details } = senderOf(consultant);
  const { accent } = paletteOf(consultant.colour);
  const logo = readLogo(consultant.logo);
  if (!name && details.length === 0 && !logo) return;
  const span = logo ? COLUMNS - 2 : COLUMNS;
  sheet.put(1, name, looks.of({ size: 12, bold: true, colour: accent }), { span });
  sheet.next(20);
  for (const line of [details[0] ?? '', details[1] ?? '']) {
    sheet.put(1, line, looks.of(QUIET), { span });
    sheet.next(13);
  }
  sheet.fill(looks.of({ below: accent }));
  sheet.next(6);
  if (!logo) return;
  const scale = Math.min(LOGO_BOX.width / logo.width, LOGO_BOX.height / logo.height);
  const [width, height] = [logo.width * scale, logo.height * scale];
  const left = sheet.pixelsTo(COLUMNS) - width - 2;
  const column = left < sheet.pixelsTo(COLUMNS - 1) ? COLUMNS - 1 : COLUMNS;
  const offset = left - sheet.pixelsTo(column - 1);
  sheet.picture = { ...logo, width, height, column, offset, description: name };
}

/** Whom the proposal is from, and whom it is for. */
export function writeLetterhead(book: Book, sheet: Sheet): void {
  const { looks, words, proposal } = book;
  writeSender(sheet, looks, proposal.consultant);
  sheet.line(words.title, looks.of({ size: 20, bold: true, vertical: 'bottom' }), 40);
  sheet.line(words.numberAndDate(), looks.of({ colour: MUTED, vertical: 'top' }), 22);
  if (proposal.client) sheet.line(proposal.client.name, looks.of({ size: 12, bold: true }));
  for (const line of [words.clientDetails(), words.supplies()].filter(Boolean))
    sheet.line(line, looks.of({ colour: MUTED }));
  sheet.next(10);
}
