import Sqlite from 'better-sqlite3';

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
