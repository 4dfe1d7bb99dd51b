import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { build } from 'vite';
import { Vault } from '@/main/backups/vault';
import { MIGRATIONS } from '@/main/store/migrations';
import { openStore } from '@/main/store/store';
import { seededRandom } from '../../../bench/varied-offers';
import { ROOT } from '../../../scripts/lib/run.mjs';
import { jobs } from '../main';
import { digestOf } from './digest';

/** Bundled once, so that each round starts quickly. */
async function buildVictim(name) {
  const outDir = join(ROOT, 'out', name);
  await build({
    configFile: false,
    root: ROOT,
    logLevel: 'error',
    resolve: { alias: { '@': join(ROOT, 'src'), '@resources': join(ROOT, 'resources') } },
    build: { ssr: join(import.meta.dirname, 'victim.ts'), outDir },
  });
  return join(outDir, 'victim.js');
}

/** Gives `work` a data folder as the first schema left it, so that the day begins with a migration. */
export async function withOldHome(work) {
  const folder = mkdtempSync(join(tmpdir(), 'lucerna-kill-'));
  const home = join(folder, 'home');
  mkdirSync(home);
  const store = openStore(join(home, 'lucerna.db'), { 1: MIGRATIONS[1] });
  store.settings.update({ consultantName: 'Example consultant' });
  store.close();
  try {
    return await work(home, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs the victim to its end, or until `onAcknowledged` kills it. */
export async function watch(command, args, onAcknowledged?) {
  const child = spawn(command, args);
  const acknowledged = [];
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  createInterface(child.stdout).on('line', (line) => {
    acknowledged.push(JSON.parse(line));
    onAcknowledged?.(acknowledged.length, child);
  });
  const [status] = await once(child, 'close');
  return { acknowledged, status, errors };
}

/** Each action's time, and the state that it leaves. */
function undisturbedDay(victim) {
  return withOldHome(async (home, folder) => {
    const { acknowledged, status, errors } = await watch(process.execPath, [
      victim,
      home,
      folder,
      'undisturbed',
    ]);
    assert.equal(status, 0, errors);
    return acknowledged;
  });
}

/** The victim, and its undisturbed day. Runs that may overlap each give a name of their own. */
export async function rehearse(name) {
  const victim = await buildVictim(name);
  return { victim, day: await undisturbedDay(victim) };
}

/** The next start must open the store with no trouble, and find every backup whole. */
export async function assertStartsAgain(home) {
  const vault = new Vault({ home, today: () => '2025-11-10', jobs });
  await vault.open();
  vault.store.close();
  assert.equal(vault.trouble, null);
  for (const { id } of vault.shelf.all()) assert.ok(vault.shelf.goodCopy(id), id);
}

/**
 * Kills the day at a seeded random point in each round. The store must then be exactly as an undisturbed
 * day has it after the last acknowledged action, or after the one in hand. Gives the actions that were cut.
 */
export async function killRounds({ victim, day }, rounds, seed, report?) {
  const random = seededRandom(seed);
  const cut = [];
  for (let round = 0; round < rounds; round++) {
    // Every action in turn; a stride of 7 spreads a short run over the day.
    const target = 1 + ((round * (rounds < day.length ? 7 : 1)) % (day.length - 1));
    const delay = random() * day[target].ms;
    await withOldHome(async (home, folder) => {
      const { acknowledged, status, errors } = await watch(
        process.execPath,
        [victim, home, folder],
        (count, child) => {
          if (count === target) setTimeout(() => child.kill('SIGKILL'), delay);
        },
      );
      assert.ok(!status, errors);
      const [before, inHand = before] = day.slice(acknowledged.length - 1);
      const digest = digestOf(join(home, 'lucerna.db'));
      assert.ok(
        [before.digest, inHand.digest].includes(digest),
        `Round ${round + 1}: "${inHand.name}" was left half done`,
      );
      await assertStartsAgain(home);
      // The kill came too late for its action, which must now be quicker than it was timed.
      if (acknowledged.length > target) day[target].ms *= 0.5;
      cut.push(inHand.name);
      report?.(round + 1, inHand.name);
    });
  }
  return cut;
}
