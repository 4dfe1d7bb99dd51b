import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';

const FIXTURES = join(import.meta.dirname, '../fixtures');

/** A release's store, what the app showed of it, and what its commands printed. */
export const fixturesOf = (version: string) => ({
  store: join(FIXTURES, 'releases', `${version}.lucerna.gz`),
  holdings: join(FIXTURES, 'holdings', `${version}.json`),
  commands: join(FIXTURES, 'commands', `${version}.json`),
});

export const RELEASES = readdirSync(join(FIXTURES, 'releases')).map((name) =>
  name.replace('.lucerna.gz', ''),
);

export const storeOf = (version: string) => gunzipSync(readFileSync(fixturesOf(version).store));

export const recordOf = (version: string, kind: 'holdings' | 'commands') =>
  JSON.parse(readFileSync(fixturesOf(version)[kind], 'utf8'));

/** The rows of a release's store that `file` lacks, by table and key. A table that is gone is left to the holdings. */
export function lostRows(version: string, file: string) {
  const released = `${file}.released`;
  writeFileSync(released, storeOf(version));
  const db = new Sqlite(file, { readonly: true });
  db.prepare('ATTACH ? AS released').run(released);
  const keys = db
    .prepare<[], [string, string]>(
      `SELECT one.name, group_concat(own.name) FROM released.sqlite_schema one, pragma_table_info(one.name, 'released') own
       WHERE own.pk AND one.name IN (SELECT name FROM main.sqlite_schema) GROUP BY one.name`,
    )
    .raw()
    .all();
  const lost = keys.flatMap(([table, key]) =>
    db
      .prepare(`SELECT ${key} FROM released.${table} EXCEPT SELECT ${key} FROM main.${table}`)
      .all()
      .map((row) => `${table} ${JSON.stringify(row)}`),
  );
  db.close();
  return lost;
}

/** Fields that are still there, and of their type, but whose values have been corrected since that release. */
const CORRECTED: Record<string, RegExp> = { '0.1.0': /\.backTest(Runs)?\b/ };
const WORDS = /\.(warnings|sentences?|notes|caveats|workings|label|source|description|message)\b/;

/** Where `now` lacks something that a command printed `then`, in that release, or has it otherwise. */
export function breaks(version: string, then, now, path = '') {
  if (Array.isArray(then) && WORDS.test(path)) return Array.isArray(now) ? [] : [path];
  if (then && typeof then === 'object')
    return Object.entries(then).flatMap(([key, value]) =>
      breaks(version, value, now?.[key], `${path}.${key}`),
    );
  if (CORRECTED[version]?.test(path) || WORDS.test(path)) return typeof now === typeof then ? [] : [path];
  const isSame = typeof then === 'number' ? Math.abs(then - now) < 1e-8 : then === now;
  return isSame ? [] : [`${path}: ${then} is now ${now}`];
}
