import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';

/** With this switch, Electron prints the page in the given folder and ends. */
export const PRINT_SWITCH = 'print-folder';
export const PRINT_FILES = { page: 'page.html', pdf: 'page.pdf' } as const;

const TIME_LIMIT_MS = 120_000;

/** This file lies two folders down, both as source and as built. */
const ROOT = join(import.meta.dirname, '../..');

function electronCommand(): [string, ...string[]] {
  // The installed app runs its command line inside Electron itself.
  if (process.versions.electron) return [process.execPath];
  try {
    const script = join(ROOT, 'scripts/electron-path.mjs');
    return [
      execFileSync(process.execPath, [script], { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }),
      ROOT,
    ];
  } catch {
    throw new Refusal(msg('platform.cannotPrint', { cause: 'Electron' }));
  }
}

/** The window's `printPdf` for a process that has no window, and perhaps no display. */
export async function printPdfHeadless(html: string): Promise<Uint8Array> {
  const [electron, ...args] = electronCommand();
  const folder = await mkdtemp(join(tmpdir(), 'lucerna-print-'));
  try {
    await writeFile(join(folder, PRINT_FILES.page), html);
    args.push(`--${PRINT_SWITCH}=${folder}`, '--disable-gpu');
    if (process.platform === 'linux') args.push('--ozone-platform=headless');
    if (process.getuid?.() === 0) args.push('--no-sandbox');
    const { status, signal, stderr } = spawnSync(electron, args, {
      encoding: 'utf8',
      timeout: TIME_LIMIT_MS,
    });
    const pdf = join(folder, PRINT_FILES.pdf);
    if (existsSync(pdf)) return new Uint8Array(await readFile(pdf));
    const cause = stderr?.trim().split('\n').at(-1) || String(signal ?? status);
    throw new Refusal(msg('platform.cannotPrint', { cause }));
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
