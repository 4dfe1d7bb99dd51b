import { randomUUID } from 'node:crypto';
import { msg } from '@/domain/message';
import { isSame } from '@/domain/paths';
import { entriesOf } from '@/domain/records';
import { Refusal } from '@/domain/refusal';
import { Repository } from './repository';

type Row = Readonly<Record<string, string | number | null>>;

/** The tables that an import of offers writes to, each with its key. */
const KEYS = {
  offers: 'id',
  sellers: 'vat',
  offer_feeds: 'feed',
  commissions: 'offer_key',
  price_lists: 'supplier_key',
} as const;
type TableName = keyof typeof KEYS;

interface RowChange {
  readonly table: TableName;
  readonly key: unknown;
  readonly before: Row | undefined;
  readonly after: Row | undefined;
}

interface Import {
  readonly token: string;
  readonly rows: readonly RowChange[];
  readonly marketChanges: readonly number[];
}

/** A whole day's file rewrites every row, so few are kept. They are held in memory alone. */
const KEPT = 3;

/** What the last imports of offers did to the store, so that they can be undone, the latest first. */
export class ImportLog extends Repository {
  private imports: Import[] = [];

  /** `undo` is null where the work changed nothing. */
  record<Result>(work: () => Result): { result: Result; undo: string | null } {
    const lastChange = this.value<number>('SELECT coalesce(max(id), 0) FROM market_changes');
    const tables = entriesOf(KEYS).map(([table]) => ({ table, before: this.rowsOf(table) }));
    const result = work();
    const rows = tables.flatMap(({ table, before }) => {
      const after = this.rowsOf(table);
      return [...new Set([...before.keys(), ...after.keys()])]
        .map((key) => ({ table, key, before: before.get(key), after: after.get(key) }))
        .filter((row) => !isSame(row.before, row.after));
    });
    const marketChanges = this.column<number>('SELECT id FROM market_changes WHERE id > ?', lastChange);
    if (rows.length + marketChanges.length === 0) return { result, undo: null };
    const token = randomUUID();
    this.imports = [...this.imports, { token, rows, marketChanges }].slice(-KEPT);
    return { result, undo: token };
  }

  /** All or none. `tokens` are those of the latest imports, in the order in which they were made. */
  undo(tokens: readonly string[]): void {
    const latest = this.imports.slice(-tokens.length);
    if (latest.map(({ token }) => token).join() !== tokens.join())
      throw new Refusal(msg('catalogue.undo.tooLate'));
    for (const { rows, marketChanges } of latest.toReversed()) {
      for (const row of rows.toReversed()) this.revert(row);
      for (const id of marketChanges) this.change('market_changes', id, { undone: true });
    }
    this.imports = this.imports.slice(0, -tokens.length);
  }

  private rowsOf(table: TableName): Map<unknown, Row> {
    return new Map(this.select<Row>(`SELECT * FROM ${table}`).map((row) => [row[KEYS[table]], row]));
  }

  /** What the consultant has written since the import stays. */
  private revert({ table, key, before, after }: RowChange): void {
    const where = `WHERE ${KEYS[table]} = ?`;
    const now = this.selectOne<Row>(`SELECT * FROM ${table} ${where}`, key);
    if (before && after) {
      const columns = Object.keys(before).filter((name) => now?.[name] === after[name]);
      if (columns.length > 0)
        this.run(`UPDATE ${table} SET ${columns.join(' = ?, ')} = ? ${where}`, [
          ...columns.map((name) => before[name]),
          key,
        ]);
    } else if (before) this.insert(table, before, 'REPLACE');
    else if (now?.offer === after?.offer && now?.correction === after?.correction)
      this.run(`DELETE FROM ${table} ${where}`, key);
  }
}
