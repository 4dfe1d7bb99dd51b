import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { checkLimit, LIMITS, pastLimit } from './limits';
import { RowCollector, textCell, type Cell, type Sheet } from './sheet';

const SEPARATORS = ['\t', ';', '|'];
const SAMPLE_LINES = 60;
const QUOTE = 34;
const SPACE = 32;
const RETURN = 13;
const NEWLINE = 10;

/** The separator that splits the most lines. The comma yields to any other, as it may be a decimal mark. */
function separatorOf(text: string): string | undefined {
  const lines = text
    .slice(0, 200_000)
    .split('\n')
    .filter((line) => line.trim() !== '')
    .slice(0, SAMPLE_LINES)
    .map((line) => line.replace(/"[^"]*"/g, ''));
  const linesWith = (separator: string): number => lines.filter((line) => line.includes(separator)).length;
  const [other = ';'] = SEPARATORS.toSorted((a, b) => linesWith(b) - linesWith(a));
  if (linesWith(other) === 0 || linesWith(other) < linesWith(',') * 0.6)
    return linesWith(',') > 0 ? ',' : undefined;
  // Unless the header has commas alone, and every row as many: then the other is only text in the cells.
  const header = lines.findIndex((line) => line.includes(other)) - 1;
  const widths = new Set(
    lines.slice(header, Math.max(header + 2, lines.length - 1)).map((line) => line.split(',').length),
  );
  return header >= 0 && widths.size === 1 && !widths.has(1) ? ',' : other;
}

/** Columns lined up with spaces, as pasted from a PDF or an e-mail. */
function tabbed(text: string): string {
  return text.replace(/^ +/gm, '').replace(/ {2,}/g, '\t');
}

/** Refuses an outsize text before any of its cells is made. */
function checkSize(text: string, separator: string): void {
  let [lines, cells] = [0, 0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1))
    if (text.charCodeAt(at + 1) !== NEWLINE) checkLimit('rows', lines++);
  for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1))
    if (lines + ++cells > LIMITS.cells) throw pastLimit('cells');
}

/** The closing quote of a field that opens at `start`, or -1 where the quote is only part of the text. */
function closingQuote(text: string, start: number, separator: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  if (at < 0) return -1;
  let after = at + 1;
  while (text.charCodeAt(after) === SPACE || text.charCodeAt(after) === RETURN) after++;
  const next = text.charCodeAt(after);
  return after >= text.length || next === separator || next === NEWLINE ? at : -1;
}

function split(text: string, separator: string, firstLine: number): Sheet {
  checkSize(text, separator);
  const rows = new RowCollector();
  const separatorCode = separator.charCodeAt(0);
  const cells: Cell[] = [];
  let line = firstLine;
  let rowLine = line;
  for (let at = 0; at <= text.length; at++) {
    if (text.charCodeAt(at) === separatorCode && cells.length < LIMITS.columns) {
      cells.push('');
      continue;
    }
    while (text.charCodeAt(at) === SPACE) at++;
    const start = at;
    const closing = text.charCodeAt(at) === QUOTE ? closingQuote(text, at, separatorCode) : -1;
    if (closing >= 0) at = closing;
    let code = text.charCodeAt(at);
    while (at < text.length && code !== separatorCode && code !== NEWLINE) code = text.charCodeAt(++at);

    let cell = closing >= 0 ? textCell(text.slice(start + 1, closing)) : textCell(text.slice(start, at));
    if (closing >= 0) {
      if (cell.includes('"')) cell = cell.replaceAll('""', '"');
      if (cell.includes('\n')) {
        cell = cell.replaceAll('\r', '');
        line += cell.split('\n').length - 1;
      }
    } else if (text.charCodeAt(start) === QUOTE && at >= text.length && !cell.includes('"', 1)) {
      throw new Refusal(msg('table.cutShort'), { place: msg('common.row', { row: line }) });
    }
    if (cells.push(cell) > LIMITS.columns + 1) throw pastLimit('columns');
    if (code === separatorCode) continue;
    rows.add(rowLine, cells);
    cells.length = 0;
    rowLine = ++line;
  }
  return { name: '', rows: rows.take(), separator };
}

/** Delimited text with any usual separator and line end. */
export function parseCsv(source: string, known?: string): Sheet {
  // Windows' line ends need no rewriting: each cell is trimmed.
  const text = /\r(?!\n)/.test(source) ? source.replace(/\r\r?\n|\r/g, '\n') : source;
  const declared = /^"?sep=(.)"?[;,\t]*\r?\n/i.exec(text);
  if (declared?.[1]) return split(text.slice(declared[0].length), declared[1], 2);
  const separator = known ?? separatorOf(text);
  return separator ? split(text, separator, 1) : split(tabbed(text), '\t', 1);
}
