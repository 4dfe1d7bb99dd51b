import type { Usage } from '@/domain/bill/bill';
import { daysIn, wholeMonths, type Period } from '@/domain/bill/usage';
import { addDays, addMonths, monthOfYear, type Day, type Month } from '@/domain/calendar/dates';
import type { Span } from '@/domain/document';
import { found, type Found } from '../findings';
import {
  checkedFigures,
  columnsOf,
  figuresOf,
  subjectOf,
  type Column,
  type Figures,
  type Subject,
} from './columns';
import type { Line, Page } from './page';
import type { DateToken } from './periods';
import { asKwh, bandsAmong, numbersAmong, type NumberToken, type Token } from './tokens';

export interface Tables {
  readonly usage: Found<Usage>[];
  readonly peaks: Found<Period & { peakKw: number }>[];
  /** The differences between successive meter readings. */
  readonly metered: Found<Usage>[];
  /** Rows of a table of consumption whose figures make no sense. */
  readonly unread: Found<Period>[];
}

/** Anything longer is a yearly figure or a recalculation. */
export const LONGEST_ROW_DAYS = 125;
const HEADING_REACH = 5;
const PLAIN_WORDS =
  /\b(?:dal|al|di|del|nel|in|da|mese|periodo|consum\w+|energia|attiva|prelevat\w|rilevat\w|effettiv\w|real\w|stimat\w|misurat\w|fatturat\w|lettura(?: (?:precedente|attuale|iniziale|finale))?|kwh|kw|fascia|potenza|max|massima|picco|ore|punta|fuori|intermedie|giorni|gg|storico|dei)\b/g;

const isDate = (token: Token): token is DateToken =>
  token.kind === 'period' || token.kind === 'day' || token.kind === 'season';
const isYear = ({ value, unit, start, end }: NumberToken): boolean =>
  !unit && end - start === 4 && value >= 2015 && value <= 2040;

export function cellsAmong(tokens: readonly Token[]): (NumberToken | undefined)[] {
  const cells = tokens.flatMap((token) =>
    token.kind === 'number' ? [token] : token.kind === 'blank' ? [undefined] : [],
  );
  return cells.some(Boolean) ? cells : [];
}

/** "F1 80 F2 70 F3 90 totale 240". */
export function labelledFigures(tokens: readonly Token[]): Partial<Figures> {
  const parts: Partial<Figures> = {};
  tokens.forEach((token, at) => {
    if (token.kind !== 'number') return;
    const before = tokens.slice(0, at).findLast((other) => other.kind !== 'blank');
    const band = before?.kind === 'band' ? before.band : 'total';
    if (token.unit === 'kW') parts.peakKw = token.value;
    else if (before?.kind === 'band' || token.unit === 'kWh')
      parts[band === 'total' || band === 'F0' ? 'kWh' : band] ??= asKwh(token);
  });
  return parts;
}

/** Months without a year run up to the bill’s own, in either direction. */
function datePeriods(dates: readonly DateToken[], latest: Month | undefined): (Period | undefined)[] {
  const seasons = dates.filter((date) => date.kind === 'season');
  const [first, second] = seasons;
  const descending = first && second && (second.last - first.last + 12) % 12 > 6;
  const dated = new Map<DateToken, Period>();
  let limit = latest;
  for (const season of descending ? seasons : seasons.toReversed()) {
    if (!limit) break;
    const last = addMonths(limit, -((monthOfYear(limit) - season.last + 12) % 12));
    const firstMonth = addMonths(last, -((season.last - season.first + 12) % 12));
    dated.set(season, wholeMonths(firstMonth, last));
    limit = addMonths(firstMonth, -1);
  }
  return dates.map((date) => (date.kind === 'period' ? { from: date.from, to: date.to } : dated.get(date)));
}

interface Row extends Span {
  readonly date: DateToken;
  readonly subject: Subject | undefined;
  readonly figures: Partial<Figures> | undefined;
}

/** Walks the lines, keeping the heading and the header that govern the rows below them. */
class TableReader {
  readonly tables: Tables = { usage: [], peaks: [], metered: [], unread: [] };
  private subject: Subject | undefined;
  private columns: Column[] = [];
  private sinceHeading = 0;
  private rows: Row[] = [];
  private across: { dates: DateToken[]; parts: Partial<Figures>[]; start: number; end: number } | undefined;

  constructor(
    private readonly page: Page,
    private readonly latest: Month | undefined,
  ) {}

  read(line: Line): void {
    const dates = line.tokens.filter(isDate);
    const numbers = numbersAmong(line.tokens).filter((token) => token.unit !== 'time');
    if (
      dates.length >= 2 &&
      numbers.every(isYear) &&
      dates.every((date) => date.kind !== 'day') &&
      !line.text.includes(' dal ')
    ) {
      this.flush();
      this.subject = subjectOf(line.text) ?? this.subject;
      this.across = { dates, parts: dates.map(() => ({})), start: line.start, end: line.end };
    } else if (!(this.readAcross(line) || this.readDown(line, dates))) this.readHeading(line);
  }

  flush(): void {
    const { across, subject } = this;
    for (const [at, date] of across?.dates.entries() ?? []) {
      const parts = across?.parts[at];
      if (across && parts && Object.keys(parts).length > 0)
        this.rows.push({
          date,
          subject: subject === 'readings' ? subject : 'use',
          figures: checkedFigures(parts) ?? peakOnly(parts),
          start: across.start,
          end: across.end,
        });
    }
    const periods = datePeriods(
      this.rows.map((row) => row.date),
      this.latest,
    );
    this.rows.forEach((row, at) => this.keep(row, periods[at]));
    this.keepReadings(this.rows.filter((row) => row.date.kind === 'day' && row.subject !== 'peak'));
    this.rows = [];
    this.across = undefined;
  }

  private readHeading(line: Line): void {
    const bands = bandsAmong(line.tokens);
    const hasBands = bands.length >= 2;
    // After its bands a header may name columns of other things, which do not make the table theirs.
    const subject = subjectOf(
      hasBands && !/f1 ?\(?(?:kw\b|kvarh|€)/.test(line.text)
        ? this.page.textOf({ start: line.start, end: bands[0]?.start ?? line.end })
        : line.text,
    );
    if (!subject && !hasBands && ++this.sinceHeading < HEADING_REACH) return;
    const followsTitle = this.rows.length === 0 && !this.across && this.sinceHeading < 2;
    this.flush();
    this.subject = subject ?? (hasBands ? (followsTitle && this.subject) || 'use' : undefined);
    const columns = subject || hasBands ? columnsOf(line) : [];
    // A second header line often holds units alone.
    if (!(followsTitle && this.columns.includes('F1') && !hasBands && !/[a-z]{4}/.test(line.text)))
      this.columns = columns;
    this.sinceHeading = 0;
  }

  private readAcross(line: Line): boolean {
    const { across } = this;
    if (!across || line.tokens.some(isDate)) return false;
    const cells = cellsAmong(line.tokens);
    if (cells.length < across.dates.length || cells.length > across.dates.length + 1) return false;
    if (cells.every((cell) => cell && isYear(cell))) return true;
    const label = this.page.textOf({ start: line.start, end: cells.find(Boolean)?.start ?? line.start });
    const subject = subjectOf(label.replace(/ore di picco|fuori picco/, '')) ?? this.subject;
    const [band] = bandsAmong(line.tokens);
    const isPlain = !/[a-z]{3}/.test(label.replace(PLAIN_WORDS, '').replace(/total\w|mono\w*/, ''));
    across.parts.forEach((parts, at) => {
      const cell = cells[at];
      if (!cell) return;
      if (subject === 'peak' || cell.unit === 'kW') parts.peakKw = Math.max(parts.peakKw ?? 0, cell.value);
      else if (
        subject !== 'other' &&
        isPlain &&
        !/giorni|gg/.test(label) &&
        (cell.unit === 'kWh' || (subject !== 'money' && (subject || band)))
      )
        parts[!band || band.band === 'total' || band.band === 'F0' ? 'kWh' : band.band] ??= asKwh(cell);
    });
    across.end = line.end;
    return true;
  }

  private readDown(line: Line, dates: readonly DateToken[]): boolean {
    const rows = dates.flatMap((date, at): Row[] => {
      const start =
        at === 0 ? (line.cells.find((cell) => cell.end > date.start)?.start ?? date.start) : date.start;
      const tokens = this.tokensOfRow(line, date, dates[at + 1]?.start ?? line.end);
      const cells = cellsAmong(tokens);
      const end = tokens.at(-1)?.end ?? date.end;
      if (cells.length === 0 || !this.isPlain({ start, end: date.start }, line)) return [];
      const wording = this.page.textOf({ start, end });
      const numbers = numbersAmong(tokens);
      if (at === 0 && /storico|consum/.test(wording)) this.subject = 'use';
      const subject = this.subjectOfRow(wording, date, numbers);
      const figures =
        subject === 'peak'
          ? { peakKw: Math.max(...numbers.map((token) => token.value)) }
          : bandsAmong(tokens).length > 0
            ? labelledFigures(tokens)
            : figuresOf(cells, this.columns);
      const estimated = /stimat|\bstima\b|\(s\)|\ss\s*$/.test(
        this.page.textOf({ start, end: dates[at + 1]?.start ?? line.end }),
      );
      return [
        { date, subject, figures: figures && { ...figures, ...(estimated && { estimated }) }, start, end },
      ];
    });
    for (const row of rows) this.addRow(row);
    if (rows.length > 0) this.sinceHeading = 0;
    return rows.length > 0;
  }

  /** A row’s own words and units outweigh its heading. */
  private subjectOfRow(
    wording: string,
    date: DateToken,
    numbers: readonly NumberToken[],
  ): Subject | undefined {
    const { subject } = this;
    if (numbers.every(({ unit }) => unit === 'kW' || (subject === 'peak' && !unit))) return 'peak';
    if (date.kind === 'day' && wording.includes('lettura')) return 'readings';
    const saysKwh =
      numbers.some(({ unit }) => unit === 'kWh') && subject !== 'other' && subject !== 'readings';
    const isWholeBands =
      subject === 'money' &&
      this.columns.includes('F1') &&
      numbers.every(({ unit, decimals }) => !unit && decimals === 0);
    return saysKwh || isWholeBands || wording.includes('consum') ? 'use' : subject;
  }

  /** A month may take a row for each band. */
  private addRow(row: Row): void {
    const last = this.rows.at(-1);
    const sameDate = last && this.page.textOf(last.date) === this.page.textOf(row.date);
    const adds =
      sameDate &&
      last.figures &&
      row.figures &&
      Object.keys(row.figures).every((key) => key === 'estimated' || !(key in (last.figures ?? {})));
    if (adds)
      this.rows.splice(-1, 1, { ...last, figures: { ...last.figures, ...row.figures }, end: row.end });
    else this.rows.push(row);
  }

  /** The tokens after a date, up to the first words that no table of consumption would hold. */
  private tokensOfRow(line: Line, date: Span, end: number): Token[] {
    const tokens = line.tokens.filter((token) => token.start >= date.end && token.start < end);
    const stop = tokens.findIndex(
      (token, at) => !this.isPlain({ start: (tokens[at - 1] ?? date).end, end: token.start }, line),
    );
    return stop < 0 ? tokens : tokens.slice(0, stop);
  }

  private isPlain(span: Span, line: Line): boolean {
    const words = this.page
      .textOf(span)
      .replace(PLAIN_WORDS, '')
      .replace(/total\w/, '');
    return (
      !/[a-z]{3}/.test(words) &&
      !line.tokens.some(
        (token) => token.kind === 'number' && token.unit === '€/kWh' && this.subject !== 'use',
      )
    );
  }

  private keep({ subject, figures, ...span }: Row, period: Period | undefined): void {
    if (!period || daysIn(period) > LONGEST_ROW_DAYS || (subject !== 'use' && subject !== 'peak')) return;
    const checked = figures && checkedFigures(figures);
    if (checked)
      this.tables.usage.push(
        found({ ...period, ...checked, ...(figures.estimated && { estimated: true }) }, span),
      );
    else if (figures?.peakKw !== undefined && figures.F1 === undefined)
      this.tables.peaks.push(found({ ...period, peakKw: figures.peakKw }, span));
    else this.tables.unread.push(found(period, span));
  }

  private keepReadings(rows: readonly Row[]): void {
    const readings = rows
      .flatMap((row): (Span & { day: Day; figures: Figures; estimated: boolean })[] => {
        const figures = row.figures && checkedFigures(row.figures);
        return figures && row.date.kind === 'day' && row.subject !== 'other' && row.subject !== 'money'
          ? [{ ...row, day: row.date.day, figures, estimated: row.figures?.estimated ?? false }]
          : [];
      })
      .sort((a, b) => a.day.localeCompare(b.day));
    readings.forEach((reading, at) => {
      const before = readings[at - 1];
      if (!before || before.day === reading.day) return;
      const step = (key: 'kWh' | 'F1' | 'F2' | 'F3' | 'F23'): number | undefined => {
        const [now, then] = [reading.figures[key], before.figures[key]];
        return now === undefined || then === undefined ? undefined : Number((now - then).toFixed(3));
      };
      const figures = checkedFigures({
        kWh: step('kWh'),
        F1: step('F1'),
        F2: step('F2'),
        F3: step('F3'),
        F23: step('F23'),
      });
      const dayAfter = (day: Day): Day => (day.endsWith('-01') ? day : addDays(day, 1));
      const period = { from: dayAfter(before.day), to: addDays(dayAfter(reading.day), -1) };
      if (figures && period.from <= period.to && Object.values(figures).every((value) => Number(value) >= 0))
        this.tables.metered.push(
          found({ ...period, ...figures, ...(reading.estimated && { estimated: true }) }, before, reading),
        );
    });
  }
}

const peakOnly = (parts: Partial<Figures>): Partial<Figures> | undefined =>
  Object.keys(parts).join() === 'peakKw' ? parts : undefined;

/** Every table of consumption, peaks or readings, with its months down the side or across the top. */
export function readTables(page: Page, lines: readonly Line[], latest: Month | undefined): Tables {
  const reader = new TableReader(page, latest);
  for (const line of lines) reader.read(line);
  reader.flush();
  return reader.tables;
}
