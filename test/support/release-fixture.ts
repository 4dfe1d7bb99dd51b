// npm run release-fixture: keeps this version's store, what it holds and what the commands print, for every later version to match.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { version } from '../../package.json';
import { launchApp } from './app';
import { holdingsOf } from './holdings';
import { recordCommands } from './release-commands';
import { fillEveryTable } from './release-practice';
import { fixturesOf } from './releases';

/** The columns in which no row has a value. */
function unusedColumns(file: string) {
  const db = new Sqlite(file, { readonly: true });
  const columns = db
    .prepare<[], [string, string]>(
      `SELECT one.name, own.name FROM sqlite_schema one, pragma_table_info(one.name) own WHERE one.type = 'table'`,
    )
    .raw()
    .all();
  const unused = columns.filter(
    ([table, name]) => !db.prepare(`SELECT count("${name}") FROM ${table}`).pluck().get(),
  );
  db.close();
  return unused.map((path) => path.join('.'));
}

const fixtures = fixturesOf(version);
const paths = Object.values(fixtures).join(' ');
if (Object.values(fixtures).some(existsSync))
  throw new Error(`${version} has its fixtures. If it is not released yet, delete ${paths}`);

const app = await launchApp();
try {
  await fillEveryTable(app);
  const exported = await app.answerSave('store.lucerna');
  await app.call('backups.exportAll');
  const store = readFileSync(exported);
  const unused = unusedColumns(exported);
  if (unused.length > 0)
    throw new Error(`Add a step to release-practice.ts that fills ${unused.join(', ')}.`);
  const commands = recordCommands(store, app.folder);
  writeFileSync(fixtures.holdings, `${JSON.stringify(await holdingsOf(app), null, 2)}\n`);
  writeFileSync(fixtures.store, gzipSync(store, { level: 9 }));
  writeFileSync(fixtures.commands, commands);
  console.log(paths);
} finally {
  await app.close();
}
