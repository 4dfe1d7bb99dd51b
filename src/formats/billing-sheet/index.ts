import { createHash } from 'node:crypto';
import { HEADING_ROLES, type SheetColumn, type SheetMapping, type SheetRole } from '@/domain/bill/sheet';
import type { Period } from '@/domain/bill/usage';
import { msg, type Message } from '@/domain/message';
import { cached } from '@/domain/records';
import { orRefusal, Refusal, unlessRefused } from '@/domain/refusal';
import type { InputFile } from '../input-file';
import { kindOf } from '../table/kind';
import { readSheets } from '../table/read-sheets';
import { conventionsOf, RowCells, shown } from './cells';
import { readRow, type RowReading } from './row';
import { mapped, tablesOf, type Table } from './tables';

const MOST = { bytes: 12_000_000, rows: 50_000 };
const AS_GUESSED: SheetMapping = { roles: {} };

/** `name` is the file's, with the row's number. */
export type SheetRow = { readonly name: string } & (RowReading | { readonly refusal: Refusal });

const hasAny = ({ columns }: Table, ...roles: SheetRole[]): boolean =>
  columns.some(({ role }) => roles.includes(role));

/** What a table cannot be read without. */
function missingFrom(table: Table): Message[] {
  const has = (...roles: SheetRole[]): boolean => hasAny(table, ...roles);
  const needs = {
    pod: has('pod'),
    period: has('period') || (has('from') && has('to')),
    kWh: has('kWh', 'F1'),
    total: has('total', 'due') || (has('taxable') && has('vat')),
  };
  return (['pod', 'period', 'kWh', 'total'] as const).flatMap((role) =>
    needs[role] ? [] : msg(`intake.role.${role}`),
  );
}

/** A supplier's billing spreadsheet: a row for each supply point and period. */
export class BillingSheet {
  private constructor(
    private readonly name: string,
    private readonly tables: readonly Table[],
  ) {}

  /** Undefined where no table in the file has supply points under headings. */
  static async open(file: InputFile): Promise<BillingSheet | undefined> {
    if (file.bytes.length > MOST.bytes || !['text', 'zip', 'ole', 'markup'].includes(kindOf(file.bytes)))
      return undefined;
    const sheets = await unlessRefused(
      () => readSheets(file),
      () => [],
    );
    const tables = tablesOf(sheets.filter(({ rows }) => rows.length <= MOST.rows));
    return tables.length > 0 ? new BillingSheet(file.name, tables) : undefined;
  }

  /** Whether its headings alone show it to be of bills, and no table of readings with a cost beside them. */
  get isEvident(): boolean {
    return this.tables.some((table) => {
      const signs = (['number', 'taxable', ...HEADING_ROLES] as const).filter((role) => hasAny(table, role));
      return (
        signs.length > 0 && missingFrom(table).length <= Math.min(1, signs.length - 1) && hasAny(table, 'pod')
      );
    });
  }

  /** Every column is understood, and none is of euro. */
  get isOfReadings(): boolean {
    return this.tables.every(
      (table) => !hasAny(table, 'unknown', 'total', 'due', 'taxable', ...HEADING_ROLES),
    );
  }

  /** Whether its columns, as guessed, are enough to read bills from. */
  get isReadable(): boolean {
    return !this.lacks(AS_GUESSED);
  }

  /** The same for any file with these headings. */
  get signature(): string {
    const keys = this.columns(AS_GUESSED).map(({ key }) => key);
    return createHash('sha256').update(keys.sort().join('\n')).digest('hex');
  }

  columns(mapping: SheetMapping): SheetColumn[] {
    const columns = new Map<string, SheetColumn>();
    for (const { columns: own, lines } of this.tables.map((table) => mapped(table, mapping)))
      for (const { key, heading, role, at } of own) {
        const samples = new Set(
          lines.slice(0, 50).flatMap((line) => (line[at] ? shown(line[at].value).slice(0, 40) : [])),
        );
        if (!columns.has(key)) columns.set(key, { key, heading, role, samples: [...samples].slice(0, 2) });
      }
    return [...columns.values()];
  }

  /** Why none of its tables can be read. */
  lacks(mapping: SheetMapping): Message | null {
    const [columns = []] = this.tables
      .map((table) => missingFrom(mapped(table, mapping)))
      .sort((a, b) => a.length - b.length);
    return columns.length > 0 ? msg('intake.sheet.lacks', { columns }) : null;
  }

  /** Each row as a bill, or why it is none. A `mapping` is one that the consultant has confirmed. */
  *rows(mapping?: SheetMapping): Generator<SheetRow> {
    const { name: file, tables } = this;
    const billed = new Map<string, Period[]>();
    const isBilled = (pod: string, { from, to }: Period): boolean =>
      billed.get(pod)?.some((other) => other.from <= to && other.to >= from) ?? false;
    for (const table of tables.map((one) => mapped(one, mapping ?? AS_GUESSED))) {
      const prefix = tables.length > 1 ? `${file}#${table.sheet.name}` : file;
      const columns = missingFrom(table);
      if (columns.length > 0) {
        yield { name: prefix, refusal: new Refusal(msg('intake.sheet.lacks', { columns }), { file }) };
        continue;
      }
      const conventions = conventionsOf(table);
      for (const line of table.lines) {
        const cells = new RowCells(table, line, conventions);
        const name = `${prefix}#${cells.number}`;
        const read = orRefusal(() => readRow(cells, { isConfirmed: mapping !== undefined, isBilled }));
        if (read instanceof Refusal) {
          yield { name, refusal: read.inFile(file) };
          continue;
        }
        const { pod, from, to, creditNote } = read.reading.bill;
        if (pod && from && to && !creditNote) cached(billed, pod, () => []).push({ from, to });
        yield { name, ...read };
      }
    }
  }
}
