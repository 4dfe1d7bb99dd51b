// Works through a day in the data folder that it is given, and prints a line as each action is acknowledged.
import { writeSync } from 'node:fs';
import { workingDay } from '../day';
import { windowlessMain } from '../main';
import { digestOf } from './digest';

const [home, folder, mode] = process.argv.slice(2);
const main = windowlessMain({ home, folder });
const { vault } = main;
let backup;

const actions = {
  start: () => {},
  async migrate() {
    await vault.open();
    if (vault.trouble) throw new Error(vault.trouble.kind);
  },
  ...workingDay(main, 300).actions,
  'back up': async () => void (backup = await vault.backUp('manual')),
  'erase a client': () => main.call('privacy.erase', { clientId: 1 }),
  restore: () => main.call('backups.restore', { id: backup }),
  quit: () => vault.close(),
};

for (const [name, action] of Object.entries(actions)) {
  const began = performance.now();
  await action();
  const ms = performance.now() - began;
  writeSync(
    1,
    `${JSON.stringify({ name, ms, digest: mode === 'undisturbed' ? digestOf(vault.file) : undefined })}\n`,
  );
}
