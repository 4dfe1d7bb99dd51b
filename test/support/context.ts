import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openStore } from '@/main/store/store';
import { scratchFolder } from './folder';
import { windowlessMain } from './main';

export { scratchFolder };

/** The file of a new store, after `fill`. */
export async function storeBytes(fill?) {
  const folder = mkdtempSync(join(tmpdir(), 'lucerna-'));
  const store = openStore(join(folder, 'lucerna.db'));
  await fill?.(store);
  store.close();
  const bytes = readFileSync(store.file);
  rmSync(folder, { recursive: true });
  return bytes;
}

const empty = await storeBytes();

/** `windowlessMain` on a new store, for one test. It starts as a copy, which is quicker than the migrations. */
export function testMain({ today = '2025-11-10', bytes = empty } = {}) {
  function openFile(file) {
    if (!existsSync(file)) writeFileSync(file, bytes);
    return openStore(file);
  }
  const main = windowlessMain({ home: scratchFolder(), folder: scratchFolder(), today, openFile });
  main.vault.startEmpty();
  onTestFinished(() => main.vault.store.close());
  return { ...main, store: main.vault.store };
}
