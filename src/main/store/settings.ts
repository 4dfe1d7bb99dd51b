import { DEFAULT_SETTINGS, settingsSchema, type Settings } from '@/contract/settings';
import type { Database } from './database';

export class SettingsRepository {
  constructor(private readonly db: Database) {}

  get(): Settings {
    const rows = this.db.prepare<[], [string, string]>('SELECT key, value FROM settings').raw().all();
    const stored = new Map(rows.map(([key, value]): [string, unknown] => [key, JSON.parse(value)]));
    const valid = Object.entries(settingsSchema.shape).flatMap(([key, schema]) => {
      const value = schema.safeParse(stored.get(key)).data;
      return value === undefined ? [] : [[key, value]];
    });
    return { ...DEFAULT_SETTINGS, ...Object.fromEntries(valid) };
  }

  has(key: keyof Settings): boolean {
    return this.db.prepare('SELECT 1 FROM settings WHERE key = ?').get(key) !== undefined;
  }

  update(changes: Partial<Settings>): Settings {
    const put = this.db.prepare('INSERT OR REPLACE INTO settings (key, value) VALUES (?, ?)');
    for (const [key, value] of Object.entries(changes))
      if (value !== undefined) put.run(key, JSON.stringify(value));
    return this.get();
  }
}
