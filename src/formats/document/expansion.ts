import { createInflate, inflateSync } from 'node:zlib';
import { Refusal } from '@/domain/refusal';
import { msg } from '@/domain/message';
import { MAX_MEGAPIXELS } from './picture';

const MB = 2 ** 20;
/** Text, drawings and fonts, in all. A bill has one or two. */
const MAX_CONTENT_MB = 64;
/** The largest picture that is read, at four bytes a pixel. */
const MAX_PICTURE_MB = 4 * MAX_MEGAPIXELS;
/** Twenty A4 pages in colour at 600 dpi. */
const MAX_PICTURES_MB = 2000;
const LONGEST_DICTIONARY = 4096;
/** So many bytes unpack to a megabyte at most. */
const SMALL_STREAM = 1000;

function fromAscii85(text: string): Buffer {
  const digits = text.replace(/~[^]*|\s/g, '').replaceAll('z', '!!!!!');
  const bytes = Buffer.alloc(Math.ceil(digits.length / 5) * 4);
  for (let group = 0; group * 5 < digits.length; group++) {
    let value = 0;
    for (let at = group * 5; at < group * 5 + 5; at++)
      value = value * 85 + (digits.charCodeAt(at) || 117) - 33;
    bytes.writeUInt32BE(value >>> 0, group * 4);
  }
  return bytes;
}

/** Counts without keeping, and stops once past `most`. A damaged stream counts as far as it goes. */
async function inflatedSize(packed: Buffer, layers: number, most: number): Promise<number> {
  try {
    // A page may be drawn with thousands of tiny pictures, and an inflater for each takes seconds.
    if (layers === 1 && packed.length <= SMALL_STREAM) return inflateSync(packed, { chunkSize: 2048 }).length;
  } catch {
    // Damaged, and so counted below.
  }
  let size = 0;
  const inflaters = Array.from({ length: layers }, () => createInflate({ chunkSize: MB / 4 }));
  const count = async (unpacked: AsyncIterable<Buffer>): Promise<void> => {
    for await (const { length } of unpacked) if ((size += length) > most) return;
  };
  await new Promise<void>((resolve) => {
    const done = (): void => resolve();
    for (const inflater of inflaters) inflater.on('error', done);
    inflaters[0]?.end(packed);
    count(inflaters.reduce((from, to) => from.pipe(to))).then(done, done);
  });
  for (const inflater of inflaters) inflater.destroy();
  return size;
}

/** The PDF library unpacks a stream whole, however large, so each is measured before it sees the file. */
export async function refuseExpanding(bytes: Uint8Array): Promise<void> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const used = { content: 0, pictures: 0 };
  for (let at = file.indexOf('stream'), after = 0; at >= 0; at = file.indexOf('stream', after)) {
    const dictionary = file
      .toString('latin1', Math.max(after, at - LONGEST_DICTIONARY), at)
      .replace(/^[^]*endobj/, '');
    const lineEnd = /^[ \t]*(\r\n|\n|\r)/.exec(
      file.toString('latin1', (after = at + 'stream'.length), at + 16),
    );
    if (!lineEnd || dictionary.endsWith('end')) continue;
    const start = after + lineEnd[0].length;
    const end = file.indexOf('endstream', start);
    after = end < 0 ? file.length : end;
    if (!dictionary.includes('/Filter')) continue;

    const data = file.subarray(start, after);
    const packed = /\/A(SCII)?85/.test(dictionary) ? fromAscii85(data.toString('latin1')) : data;
    const layers = Math.min(8, dictionary.match(/\/Fl(ateDecode)?\b/g)?.length ?? 1);
    const kind = /\/Subtype\s*\/Image\b/.test(dictionary) ? 'pictures' : 'content';
    const inAll = kind === 'pictures' ? MAX_PICTURES_MB : MAX_CONTENT_MB;
    const alone = Math.min(inAll, MAX_PICTURE_MB);
    const size = await inflatedSize(packed, layers, alone * MB);
    used[kind] += size;
    if (size > alone * MB || used[kind] > inAll * MB)
      throw new Refusal(msg('table.limit.unpackedBytes', { max: size > alone * MB ? alone : inAll }));
  }
}
