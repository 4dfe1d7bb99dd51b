import Sqlite from 'better-sqlite3';
import { msg, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';

export type Database = Sqlite.Database;

export function connect(file: string): Database {
  const db = new Sqlite(file);
  try {
    db.pragma('journal_mode = WAL');
    // A commit returns only once it is on the disk; macOS needs the second line to mean it.
    db.pragma('synchronous = FULL');
    db.pragma('fullfsync = ON');
    db.pragma('foreign_keys = ON');
    // What is deleted is overwritten, not left in free pages.
    db.pragma('secure_delete = ON');
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

const FAULTS: readonly (readonly [RegExp, Message])[] = [
  [/^SQLITE_FULL/, msg('platform.store.full')],
  [/^SQLITE_IOERR/, msg('platform.store.diskFailed')],
  [/^SQLITE_(READONLY|CANTOPEN|PERM)/, msg('platform.store.readOnly')],
  [/^SQLITE_(BUSY|LOCKED)/, msg('platform.store.busy')],
  [/^SQLITE_(CORRUPT|NOTADB)/, msg('platform.store.damaged')],
];

export const sqliteCode = (error: unknown): string => (error instanceof Sqlite.SqliteError ? error.code : '');

/** A fault of the disk or the file as a refusal that says what to do. Any other error is left as it is. */
export function explainFault(error: unknown): unknown {
  const fault = FAULTS.find(([code]) => code.test(sqliteCode(error)));
  return fault ? new Refusal(fault[1]) : error;
}
