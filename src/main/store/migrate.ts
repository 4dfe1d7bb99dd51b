import type { Database } from './database';
import { MIGRATIONS } from './migrations';

export function migrate(db: Database): void {
  db.transaction(() => {
    db.exec('CREATE TABLE IF NOT EXISTS migrations (number INTEGER PRIMARY KEY) STRICT');
    const applied = db.prepare('SELECT number FROM migrations').pluck().all();
    for (const [number, sql] of Object.entries(MIGRATIONS)) {
      if (applied.includes(Number(number))) continue;
      db.exec(sql);
      db.prepare('INSERT INTO migrations VALUES (?)').run(Number(number));
    }
  }).immediate();
}
