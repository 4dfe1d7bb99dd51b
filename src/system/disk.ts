import { randomUUID } from 'node:crypto';
import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { open, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { msg, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { InputFile } from '@/formats/input-file';

const MAX_FILE_MEGABYTES = 300;
const MAX_FOLDER_ENTRIES = 50_000;

const CAUSES: Readonly<Record<string, Message>> = {
  ENOENT: msg('platform.disk.missing'),
  ENOTDIR: msg('platform.disk.missing'),
  EISDIR: msg('platform.disk.notAFile'),
  ENOSPC: msg('platform.disk.full'),
  EDQUOT: msg('platform.disk.full'),
  EFBIG: msg('platform.disk.full'),
  EBUSY: msg('platform.disk.locked'),
  // What Windows says of a workbook that Excel has open.
  EPERM: msg('platform.disk.locked'),
  EACCES: msg('platform.disk.forbidden'),
  EROFS: msg('platform.disk.forbidden'),
};

/** What the file system objects to, as a refusal that names `file`. Any other error is left as it is. */
export function explainDisk(file: string, error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return error;
  const code = String(error.code);
  return new Refusal(CAUSES[code] ?? msg('platform.disk.failed', { code }), { file });
}

/** Runs `work`, and words what the file system objects to as a refusal that names `file`. */
export async function onDisk<Result>(file: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw explainDisk(file, error);
  }
}

export function checkSize(file: string, bytes: number): void {
  if (bytes > MAX_FILE_MEGABYTES * 2 ** 20)
    throw new Refusal(msg('platform.disk.tooLarge', { limit: MAX_FILE_MEGABYTES }), { file });
}

export function readInputFile(path: string, name: string = basename(path)): Promise<InputFile> {
  return onDisk(name, async () => {
    const stats = await stat(path);
    if (stats.isDirectory()) throw new Refusal(msg('platform.disk.notAFile'), { file: name });
    checkSize(name, stats.size);
    const { buffer, byteOffset, length } = await readFile(path);
    return { name, bytes: new Uint8Array(buffer, byteOffset, length) };
  });
}

const isClutter = (name: string): boolean => /^(\.|~\$|thumbs\.db$|desktop\.ini$|__MACOSX$)/i.test(name);

/** The path itself or, for a folder, the files under it in order of name, without hidden and lock files. */
export function filesUnder(path: string): Promise<string[]> {
  return onDisk(path, async () => {
    if (!(await stat(path)).isDirectory()) return [path];
    const files: string[] = [];
    const folders = [path];
    for (const folder of folders) {
      for (const entry of await readdir(folder, { withFileTypes: true })) {
        if (isClutter(entry.name)) continue;
        const inner = join(folder, entry.name);
        // A link to a file is followed; one to a folder is not, as it could lead in a circle.
        const target = entry.isSymbolicLink() ? await stat(inner).catch(() => entry) : entry;
        if (target.isFile()) files.push(inner);
        else if (entry.isDirectory()) folders.push(inner);
      }
      if (files.length + folders.length > MAX_FOLDER_ENTRIES)
        throw new Refusal(msg('platform.disk.tooMany', { limit: MAX_FOLDER_ENTRIES }), { file: path });
    }
    return files.sort();
  });
}

export async function readFilesUnder(paths: readonly string[]): Promise<InputFile[]> {
  const files: InputFile[] = [];
  for (const path of paths) for (const file of await filesUnder(path)) files.push(await readInputFile(file));
  return files;
}

/** On Windows an antivirus holds a new file for a while. These come to five seconds. */
const PAUSES_MS = [10, 40, 150, 300, 500, 1000, 1000, 2000];

function throwUnlessHeld(error: unknown): void {
  const { code = '' } = error as NodeJS.ErrnoException;
  if (process.platform !== 'win32' || !['EPERM', 'EACCES', 'EBUSY'].includes(code)) throw error;
}

/** A rename that waits for a file that is held. */
export async function move(from: string, to: string): Promise<void> {
  for (const ms of PAUSES_MS) {
    try {
      return await rename(from, to);
    } catch (error) {
      throwUnlessHeld(error);
      await pause(ms);
    }
  }
  await rename(from, to);
}

/** As `move`, where nothing else may run meanwhile. */
export function moveSync(from: string, to: string): void {
  for (const ms of PAUSES_MS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      throwUnlessHeld(error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    }
  }
  renameSync(from, to);
}

/** Makes a rename outlast a power cut. */
export function syncFolder(folder: string): void {
  try {
    const handle = openSync(folder, 'r');
    try {
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
  } catch {
    // Windows and some network drives have no such call.
  }
}

const draftIn = (folder: string): string => join(folder, `.lucerna-${randomUUID()}.part`);

/** What `replaceWhole` leaves behind if the process is killed. */
export const isDraft = (name: string): boolean => /^\.lucerna-[\w-]+\.part/.test(name);

/** Gives `work` a path in `folder` for a file that is gone when it ends, or else at the next `removeDrafts`. */
export async function withDraft<Result>(
  folder: string,
  work: (draft: string) => Promise<Result>,
): Promise<Result> {
  const draft = draftIn(folder);
  try {
    return await work(draft);
  } finally {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}

/** Has `write` fill a file beside `path`, then swaps it in: the target is either as it was, or complete. */
export function replaceWhole(path: string, write: (draft: string) => Promise<unknown>): Promise<void> {
  return onDisk(path, () =>
    withDraft(dirname(path), async (draft) => {
      await writeFile(draft, '', { flag: 'wx' });
      await write(draft);
      const handle = await open(draft, 'r+');
      await handle.sync().finally(() => handle.close());
      await move(draft, path);
      syncFolder(dirname(path));
    }),
  );
}

export function writeWhole(path: string, content: Uint8Array | string): Promise<void> {
  return replaceWhole(path, (draft) => writeFile(draft, content));
}

/** Makes the folder if need be, and throws unless a file can be made in it. */
export function checkWritable(folder: string): void {
  mkdirSync(folder, { recursive: true });
  const probe = draftIn(folder);
  writeFileSync(probe, '');
  rmSync(probe, { force: true });
}

export function canWriteIn(folder: string): boolean {
  try {
    checkWritable(folder);
    return true;
  } catch {
    return false;
  }
}

/** A name that every system accepts and that cannot leave its folder, made from somebody's own words. */
export function safeFileName(name: string): string {
  const extension = /^\.\w{1,10}$/.test(extname(name)) ? extname(name) : '';
  const words = name
    .slice(0, name.length - extension.length)
    .replace(/[\p{C}<>:"/\\|?*\s]+/gu, ' ')
    .replace(/^[. ]+/, '');
  const letters = Array.from(words).slice(0, 120);
  while (Buffer.byteLength(letters.join('')) > 200) letters.pop();
  const stem = letters.join('').replace(/[. ]+$/, '') || 'Lucerna';
  return (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem) ? `_${stem}` : stem) + extension;
}
