import type { Database } from './database';
import { MIGRATIONS } from './migrations';

/** "Luce" in the file's header, which tells Lucerna's databases from others. */
export const APPLICATION_ID = 0x4c756365;
export const LATEST_VERSION = Math.max(...Object.keys(MIGRATIONS).map(Number));

export const versionOf = (db: Database): number => Number(db.pragma('user_version', { simple: true }));

/** Applies the pending migrations in one transaction: if any fails, the file is as it was. */
export function migrate(db: Database, migrations = MIGRATIONS): void {
  const pending = Object.entries(migrations).filter(([number]) => Number(number) > versionOf(db));
  if (pending.length === 0) return;
  // Rebuilding a table drops it first, which would otherwise cascade to all that hangs from it.
  db.pragma('foreign_keys = OFF');
  try {
    db.transaction(() => {
      for (const [number, sql] of pending) {
        db.exec(sql);
        db.pragma(`user_version = ${number}`);
      }
      db.pragma(`application_id = ${APPLICATION_ID}`);
      if (db.prepare('PRAGMA foreign_key_check').get()) throw new Error('A migration broke a foreign key');
    }).immediate();
  } finally {
    db.pragma('foreign_keys = ON');
  }
}
