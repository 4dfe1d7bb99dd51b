import { randomUUID } from 'node:crypto';
import type { Undo } from '@/contract/clients';
import { msg } from '@/domain/message';
import { isSame } from '@/domain/paths';
import { Refusal } from '@/domain/refusal';
import { sqliteCode } from './database';
import { Repository, type Fields } from './repository';

type Row = Record<string, unknown>;

type RowKey = readonly [table: string, column: string, value: string];

interface Link {
  readonly child: string;
  readonly column: string;
  readonly parent: string;
  readonly parentColumn: string;
  readonly onDelete: string;
}

/** What a deletion takes away: rows by table, and the references to them that it sets to null. */
interface Contents {
  readonly rows: Map<string, Map<string, Row>>;
  readonly references: { readonly link: Link; readonly rowid: unknown; readonly value: unknown }[];
  /** A row that was written over, before and after. */
  readonly overwritten?: { readonly table: string; readonly before: Row; readonly after: Row | undefined };
}

/** Rows that others share, and that go with the last of those: by the table of the sharers. */
const SHARED: Readonly<Record<string, readonly [column: string, table: string]>> = {
  bills: ['document_id', 'bill_documents'],
};

/** As many deletions as anybody undoes. They are held in memory alone, and so end with the app. */
const KEPT = 20;

/** Deletes or overwrites rows so that they can come back, with all that hangs from them in any table. */
export class Bin extends Repository {
  private readonly kept = new Map<string, Contents & { readonly action: symbol }>();
  private action: symbol | undefined;

  /** Gives the token that `restore` takes. `beside` are rows that go too, though no key ties them to these. */
  discard(table: string, ids: readonly number[], beside: readonly RowKey[] = []): string {
    const contents = this.contentsOf(table, ids);
    for (const [other, column, value] of beside) {
      this.gather(contents, [], other, column, value);
      this.run(`DELETE FROM "${other}" WHERE "${column}" = ?`, value);
    }
    this.erase(table, ids);
    return this.keep(contents);
  }

  /** Runs `write`, which changes this row, and adds to its result the token that puts the row back. */
  overwrite<Result extends object>(table: string, id: number, write: () => Result): Result & Undo {
    const [before = {}, result] = [this.rowAt(table, id), write()];
    const overwritten = { table, before, after: this.rowAt(table, id) };
    return { ...result, undo: this.keep({ rows: new Map(), references: [], overwritten }) };
  }

  private rowAt(table: string, id: unknown): Row | undefined {
    return this.selectOne<Row>(`SELECT * FROM "${table}" WHERE id = ?`, id);
  }

  private keep(contents: Contents): string {
    const token = randomUUID();
    this.kept.set(token, { ...contents, action: this.action ?? Symbol() });
    const old = [...new Set([...this.kept.values()].map(({ action }) => action))].slice(0, -KEPT);
    for (const [key, { action }] of this.kept) if (old.includes(action)) this.kept.delete(key);
    return token;
  }

  /** All that `work` discards counts as one deletion, however much it is, and so does all with the same `action`. */
  together<Result>(work: () => Result, action = Symbol()): Result {
    this.action = action;
    try {
      return work();
    } finally {
      this.action = undefined;
    }
  }

  /** Rows and all that hangs from them, by table. Nothing is deleted. */
  rowsOf(table: string, ids: readonly number[]): Map<string, Row[]> {
    return new Map([...this.contentsOf(table, ids).rows].map(([name, rows]) => [name, [...rows.values()]]));
  }

  /** With no way back. */
  erase(table: string, ids: readonly number[]): void {
    const remove = this.db.prepare(`DELETE FROM "${table}" WHERE id = ?`);
    for (const id of ids) remove.run(id);
  }

  restore(token: string): void {
    const contents = this.kept.get(token);
    if (!contents) throw new Refusal(msg('clients.undo.tooLate'));
    try {
      this.db.transaction(() => this.putBack(contents))();
    } catch (error) {
      // What the rows hung from has itself been deleted since.
      const broken = sqliteCode(error).startsWith('SQLITE_CONSTRAINT');
      throw broken ? new Refusal(msg('clients.undo.tooLate')) : error;
    }
    this.kept.delete(token);
  }

  /** Forgets every deletion, as when a client is erased for good. */
  empty(): void {
    this.kept.clear();
  }

  private contentsOf(table: string, ids: readonly number[]): Contents {
    const contents: Contents = { rows: new Map(), references: [] };
    const links = this.links();
    for (const id of ids) this.gather(contents, links, table, 'id', id);
    return contents;
  }

  private links(): Link[] {
    return this
      .select<Link>(`SELECT t.name AS child, k."from" AS "column", k."table" AS parent, k.on_delete AS onDelete,
           coalesce(k."to", (SELECT name FROM pragma_table_info(k."table") WHERE pk = 1)) AS parentColumn
         FROM sqlite_schema t, pragma_foreign_key_list(t.name) k WHERE t.type = 'table'`);
  }

  private gather(
    contents: Contents,
    links: readonly Link[],
    table: string,
    column: string,
    value: unknown,
  ): void {
    const keys = this.column<string>('SELECT name FROM pragma_table_info(?) WHERE pk > 0', table);
    const found = contents.rows.get(table) ?? new Map<string, Row>();
    contents.rows.set(table, found);
    for (const row of this.select<Row>(`SELECT * FROM "${table}" WHERE "${column}" = ?`, value)) {
      // A row may hang from two others that are both going.
      const identity = JSON.stringify(keys.length > 0 ? keys.map((key) => row[key]) : row);
      if (found.has(identity)) continue;
      found.set(identity, row);
      const [reference = '', shared] = SHARED[table] ?? [];
      if (shared && row[reference] !== null) this.gather(contents, [], shared, 'id', row[reference]);
      for (const link of links.filter(({ parent }) => parent === table)) {
        const key = row[link.parentColumn];
        if (link.onDelete === 'CASCADE') this.gather(contents, links, link.child, link.column, key);
        if (link.onDelete !== 'SET NULL') continue;
        const rowids = this.column(`SELECT rowid FROM "${link.child}" WHERE "${link.column}" = ?`, key);
        contents.references.push(...rowids.map((rowid) => ({ link, rowid, value: key })));
      }
    }
  }

  private putBack({ rows, references, overwritten }: Contents): void {
    if (overwritten) {
      const { table, before, after } = overwritten;
      // Undoing must not take a later change with it.
      if (!isSame(this.rowAt(table, before.id), after)) throw new Refusal(msg('clients.undo.tooLate'));
      this.change(table, Number(before.id), before as Fields);
    }
    for (const table of this.parentsFirst([...rows.keys()])) {
      const columns = this.column<string>('SELECT name FROM pragma_table_info(?)', table);
      const mayBeThere = Object.values(SHARED).some(([, shared]) => shared === table);
      const insert = this.db.prepare(
        `INSERT ${mayBeThere ? 'OR IGNORE ' : ''}INTO "${table}" (${columns.map((name) => `"${name}"`).join()}) VALUES (${columns.map(() => '?').join()})`,
      );
      for (const row of rows.get(table)?.values() ?? []) insert.run(columns.map((name) => row[name]));
    }
    for (const { link, rowid, value } of references)
      this.run(`UPDATE "${link.child}" SET "${link.column}" = ? WHERE rowid = ?`, [value, rowid]);
  }

  private parentsFirst(tables: readonly string[]): string[] {
    const links = this.links();
    const seen = new Set<string>();
    const order = (table: string): string[] => {
      if (seen.has(table) || !tables.includes(table)) return [];
      seen.add(table);
      return [...links.filter(({ child }) => child === table).flatMap(({ parent }) => order(parent)), table];
    };
    return tables.flatMap(order);
  }
}
