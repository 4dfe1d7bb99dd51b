import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { windowlessMain } from './main';

/** A folder that lasts as long as the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'lucerna-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** `windowlessMain` on a new store, for one test. */
export function testMain({ today = '2025-11-10' } = {}) {
  const main = windowlessMain({ home: scratchFolder(), folder: scratchFolder(), today });
  main.vault.startEmpty();
  onTestFinished(() => main.vault.store.close());
  return { ...main, store: main.vault.store };
}
