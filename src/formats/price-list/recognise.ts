import { ROLE_UNITS } from '@/domain/catalogue/price-list';
import { sumBy } from '@/domain/numbers';
import { unlessRefused } from '@/domain/refusal';
import type { InputFile } from '../input-file';
import { readDate } from '../table/dates';
import { kindOf } from '../table/kind';
import { readSheets } from '../table/read-sheets';
import type { Sheet } from '../table/sheet';
import { fieldsOf, isPrice, type Field } from './fields';
import { isEmpty } from './figures';
import { isSentence } from './grid';
import { tablesIn, type Table } from './tables';
import { bandNamed, roleNamed } from './words';

/** Far above any list, so that a meter's curve is not read once more only to be turned down. */
const MOST = { textBytes: 1_000_000, bookBytes: 8_000_000, rows: 5_000 };

const A_CLIENT =
  /^((codice )?(pod|pdr)\b|ragione sociale|intestatario|(nome )?client[e]?$|cognome|codice fiscale|indirizzo|customer( name)?$)/;
const A_POINT = /^(it\d{3}e\w{8,9}|\d{14})$/;
const A_PERIOD =
  /^([a-z]+ )?(cal|q[1-4]|[1-4]q|y|m|win|sum|trim\w*|anno|bl|pl)\W{0,3}\d|^(19|20)\d\d\b|^(pun|psv|totale?)\b[^+]{0,12}$/;
const A_LETTER =
  /^(gentil[ei]|buongiorno|buonasera|spett|cordiali|dear|from:|oggetto:|subject:)|condizioni tecnico|scheda (sintetica|di confront)/;

const isTitled = ({ sheet, titles }: Table): boolean =>
  [sheet.name, ...titles.map(({ text }) => text)].some((text) =>
    /^(.{0,60} )?(listino|price ?list)/i.test(text),
  );

/** A column whose cells bear out its heading. */
function isSound({ entries }: Table, { role, at }: Field): boolean {
  const cells = entries
    .flatMap(({ line }) => (typeof at === 'number' ? (line[at] ?? []) : []))
    .filter(({ value }) => !isEmpty(value));
  if (role === 'unknown' || role === 'ignore') return false;
  const fits = cells.filter(({ isFigure, text }) =>
    ROLE_UNITS[role] ? isFigure : /^(class|term)/.test(role) ? /\d/.test(text) : true,
  );
  return fits.length * 3 >= cells.length;
}

function senseOf(table: Table): number {
  if (!isOfPrices(table)) return 0;
  const sound = fieldsOf(table).filter((field) => isSound(table, field));
  return (
    new Set(sound.map(({ role }) => role)).size + sound.filter(({ isUnnamed }) => !isUnnamed).length / 1000
  );
}

/** It has prices, of things that are neither clients, months nor the parts of one offer's price. */
export function isOfPrices(table: Table): boolean {
  const fields = fieldsOf(table);
  const sound = fields.filter((field) => isSound(table, field));
  if (
    !sound.some(isPrice) ||
    sound.length < (table.isAcross ? fields.length * 0.6 : Math.min(fields.length * 0.4, 5))
  )
    return false;
  if (fields.some(({ role, texts }) => role !== 'kind' && texts.some((text) => A_CLIENT.test(text))))
    return false;
  if (
    table.entries.some(({ line }) =>
      line.some((spot) => spot?.text.startsWith('it') && A_POINT.test(spot.text)),
    )
  )
    return false;
  const name = fields.find(({ role }) => role === 'name') ?? fields.find(({ role }) => role === 'code');

  if (!name) return isTitled(table) && fields.some(({ role }) => /^(class|term|kind)/.test(role));
  const names = table.entries.flatMap(({ line }) =>
    typeof name.at === 'number' ? (line[name.at] ?? []) : [],
  );
  const others = names.filter(
    ({ text, isFigure }) =>
      (isFigure && name.role === 'name') ||
      readDate(text) ||
      A_PERIOD.test(text) ||
      (name.isUnnamed && (bandNamed(text) ?? (roleNamed(text) ?? 'name') !== 'name')),
  );
  if (others.length * 2 >= names.length) return false;
  // Any lines with commas in them can be turned, but only a list has its names on top.
  if (
    table.isAcross &&
    (fields.indexOf(name) > 3 || (names.length < 2 && name.isUnnamed) || names.some(isSentence))
  )
    return false;
  const isPlain = fields.some(({ role }) => ['fee', 'spread', 'term', 'commission'].includes(role));
  return (name.role === 'name' && !name.isUnnamed) || isTitled(table) || (isPlain && names.length > 1);
}

/** A terms sheet or a letter may hold a table too, but is mostly sentences. */
function isProse(sheet: Sheet, tables: readonly Table[]): boolean {
  if (sheet.separator === undefined) return false;
  const notes = tables.flatMap(({ titles, footnotes, entries }) => [
    ...new Set([...titles, ...footnotes, ...entries.flatMap(({ sections }) => sections)]),
  ]);
  const offers = tables.flatMap(({ entries }) => entries).length;
  // Columns lined up by spaces or bars are a document's, unless they are all there is.
  const lines = sheet.rows.length - notes.length;
  if (
    !/[;,]/.test(sheet.separator) &&
    !tables.some(isTitled) &&
    (lines < sheet.rows.length * 0.6 || offers < 2)
  )
    return true;
  if (notes.some(({ text }) => A_LETTER.test(text)) && (sheet.separator !== ';' || offers < 2)) return true;
  const priced = (table: Table): number => {
    const places = fieldsOf(table)
      .filter(isPrice)
      .map(({ at }) => Number(at));
    return table.entries.filter(({ line }) => places.some((at) => line[at]?.isFigure)).length;
  };
  const worded = sheet.rows.filter(({ cells }) =>
    cells.some((cell) => String(cell).split(' ').length > 8),
  ).length;
  if (!tables.some(isTitled) && worded > 4 + sumBy(tables, priced) * 2) return true;
  const least = (table: Table): number =>
    table.isAcross
      ? Math.max(2, table.entries.length * 0.6)
      : isTitled(table)
        ? 1
        : (sheet.rows.length - 8) / 4 / tables.length;
  if (tables.filter(isOfPrices).every((table) => priced(table) < least(table))) return true;
  return notes.map(({ text }) => text).join('').length > 600 + offers * 150;
}

/** It spares laying out a long table of kWh. */
const mayHoldPrices = ({ rows }: Sheet): boolean =>
  rows.length <= MOST.rows &&
  (rows.length <= 200 ||
    rows
      .slice(0, 60)
      .some(({ cells }) => /prezz|pric|spread|€|eur|listino|offer|prod/i.test(cells.join(' '))));

/** Each sheet with its tables, of prices or not. */
export function survey(sheets: readonly Sheet[]): { sheet: Sheet; tables: Table[] }[] {
  return sheets.map((sheet) => ({
    sheet,
    tables: mayHoldPrices(sheet) ? tablesIn(sheet, senseOf) : [],
  }));
}

/** Whether a file, already out of any archive, is a supplier's price list. */
export async function isPriceList(file: InputFile): Promise<boolean> {
  if (file.bytes.length > (kindOf(file.bytes) === 'text' ? MOST.textBytes : MOST.bookBytes)) return false;
  return survey(
    await unlessRefused(
      () => readSheets(file),
      () => [],
    ),
  ).some(({ sheet, tables }) => tables.some(isOfPrices) && !isProse(sheet, tables));
}
