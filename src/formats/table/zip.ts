import { crc32, inflateRawSync } from 'node:zlib';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { checkLimit } from './limits';
import { decodeText } from './text';

export interface ZipEntry {
  readonly name: string;
  /** Unpacked. `read` never gives more. */
  readonly size: number;
  read(): Uint8Array;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_DIRECTORY_64 = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64 = 0xffffffff;

/** Runs `work` on an archive's bytes: whatever goes wrong there is the archive's fault. */
export function orDamaged<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(msg('table.damagedArchive'));
  }
}

/** The unpacked size, the packed size and the offset, each from the Zip64 field where the entry defers to it. */
function widen(narrow: number[], extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    let next = at - 4;
    return narrow.map((value) => (value === IN_ZIP64 ? Number(extra.readBigUInt64LE((next += 8))) : value));
  }
  return narrow;
}

function entryAt(zip: Buffer, at: number): ZipEntry {
  const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
  const [size = 0, packedSize = 0, offset = 0] = widen(
    [24, 20, 42].map((field) => zip.readUInt32LE(at + field)),
    zip.subarray(nameEnd, nameEnd + zip.readUInt16LE(at + 30)),
  );
  const read = (): Uint8Array => {
    if (zip.readUInt16LE(at + 8) & 1) throw new Refusal(msg('table.password'));
    checkLimit('unpackedBytes', size);
    const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
    const packed = zip.subarray(start, start + packedSize);
    const stored = zip.readUInt16LE(at + 10) === 0;
    // One chunk of the declared size: no copy is made, and an entry that lies about its size stops there.
    const bytes = stored
      ? packed
      : inflateRawSync(packed, { maxOutputLength: size + 1, chunkSize: size + 64 });
    if (bytes.length !== size || crc32(bytes) !== zip.readUInt32LE(at + 16)) throw new Error('Bad checksum');
    return bytes;
  };
  return { name: decodeText(zip.subarray(at + 46, nameEnd)), size, read: () => orDamaged(read) };
}

/** Lists a zip from its directory. Nothing is inflated until it is asked for. */
export function zipEntries(bytes: Uint8Array, most?: number): ZipEntry[] {
  return orDamaged(() => {
    const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const end = zip.lastIndexOf(END_OF_DIRECTORY);
    if (end < 0) throw new Error('No directory');
    let at = zip.readUInt32LE(end + 16);
    if (at === IN_ZIP64) at = Number(zip.readBigUInt64LE(zip.lastIndexOf(END_OF_DIRECTORY_64) + 48));
    const entries: ZipEntry[] = [];
    while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
      checkLimit('entries', entries.push(entryAt(zip, at)), most);
      at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
    }
    if (entries.length < zip.readUInt16LE(end + 10) % 0xffff) throw new Error('Short directory');
    return entries;
  });
}
