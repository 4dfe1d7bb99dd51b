import { gunzipSync } from 'node:zlib';
import { sumBy } from '@/domain/numbers';
import { orRefusal, Refusal } from '@/domain/refusal';
import type { InputFile } from '../input-file';
import { kindOf } from './kind';
import { checkLimit, LIMITS, pastLimit } from './limits';
import { orDamaged, zipEntries, type ZipEntry } from './zip';

const SYSTEM_LITTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$|~\$)|\/$/i;

/** An xlsx, an ods or a docx is a zip too, but one file to its user. */
function isDocument(entries: readonly ZipEntry[]): boolean {
  return entries.some(({ name }) => name === '[Content_Types].xml' || name === 'META-INF/manifest.xml');
}

function gunzip(bytes: Uint8Array, room: number): Uint8Array {
  return orDamaged(() => {
    try {
      return gunzipSync(bytes, { maxOutputLength: room + 1 });
    } catch (error) {
      throw error instanceof RangeError ? pastLimit('unpackedBytes') : error;
    }
  });
}

/** A file that cannot be taken out of its archive, or an archive that cannot be opened. */
export interface Unopened {
  readonly name: string;
  readonly refusal: Refusal;
}

interface Room {
  readonly entries: number;
  readonly bytes: number;
}

function leavesWithin(file: InputFile, room: Room): Generator<InputFile | Unopened> {
  let unpacked = 0;
  let count = 0;

  function contentsOf({ name, bytes }: InputFile, depth: number): Omit<ZipEntry, 'size'>[] | undefined {
    const kind = kindOf(bytes);
    if (kind !== 'zip' && kind !== 'gzip') return undefined;
    const entries = kind === 'zip' ? zipEntries(bytes, room.entries) : [];
    checkLimit('unpackedBytes', (unpacked += sumBy(entries, ({ size }) => size)), room.bytes);
    if (isDocument(entries)) return undefined;
    checkLimit('nesting', depth + 1);
    if (kind === 'gzip') {
      const inner = gunzip(bytes, Math.min(LIMITS.unpackedBytes, room.bytes - unpacked));
      checkLimit('unpackedBytes', (unpacked += inner.length), room.bytes);
      return [{ name, read: () => inner }];
    }
    checkLimit('entries', (count += entries.length), room.entries);
    return entries
      .filter((entry) => !SYSTEM_LITTER.test(entry.name))
      .map((entry) => ({ ...entry, name: `${name}/${entry.name}` }));
  }

  function* leavesOf(outer: InputFile, depth: number): Generator<InputFile | Unopened> {
    const contents = orRefusal(() => contentsOf(outer, depth));
    if (contents instanceof Refusal) return yield { name: outer.name, refusal: contents };
    if (!contents) return yield outer;
    for (const entry of contents) {
      const bytes = orRefusal(() => entry.read());
      if (bytes instanceof Refusal) yield { name: entry.name, refusal: bytes };
      else yield* leavesOf({ name: entry.name, bytes }, depth + 1);
    }
  }

  return leavesOf(file, 0);
}

/**
 * The files inside a zip or a gzip, at any allowed depth, named `outer.zip/inner.csv`.
 * Any other file, spreadsheets included, comes back alone and as it is.
 */
export function unpack(file: InputFile): InputFile[] {
  return Array.from(leavesWithin(file, { entries: LIMITS.entries, bytes: LIMITS.unpackedBytes }), (leaf) => {
    if ('refusal' in leaf) throw leaf.refusal.inFile(leaf.name);
    return leaf;
  });
}

/** Invoices shrink to a tenth or so, and a zip bomb to a thousandth. */
const MOST_SHRUNK = 40;

/** As `unpack`, one file at a time, so that an archive may hold many more, and a damaged one costs no other. */
export const unpackEach = (file: InputFile): Generator<InputFile | Unopened> =>
  leavesWithin(file, {
    entries: 10 * LIMITS.entries,
    bytes: Math.max(LIMITS.unpackedBytes, MOST_SHRUNK * file.bytes.length),
  });
