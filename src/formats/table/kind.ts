import { openingText } from './text';

/** `zip` takes in xlsx and ods; `ole` is the container of the old xls and doc; `signed` is a binary p7m. */
export type FileKind =
  'empty' | 'zip' | 'gzip' | 'ole' | 'pdf' | 'image' | 'signed' | 'markup' | 'json' | 'text' | 'binary';

/* eslint-disable no-control-regex */
const SIGNATURES: readonly [FileKind, RegExp][] = [
  ['zip', /^PK(\x03\x04|\x05\x06|\x07\x08)/],
  ['gzip', /^\x1f\x8b/],
  ['ole', /^\xd0\xcf\x11\xe0/],
  ['pdf', /^\s*%PDF-/],
  [
    'image',
    /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM.{4}\0{4}|RIFF.{4}WEBP|.{4}ftyp(hei|mif|avif))/s,
  ],
  ['signed', /^\x30[\x80-\x84].{0,4}\x06\x09\x2a\x86\x48/s],
];
const CONTROLS = /[\0-\x08\x0e-\x19\x1c-\x1f]/g;
/* eslint-enable no-control-regex */

/** What a file is, by its first bytes. */
export function kindOf(bytes: Uint8Array): FileKind {
  const start = String.fromCharCode(...bytes.subarray(0, 32));
  const signed = SIGNATURES.find(([, signature]) => signature.test(start));
  if (signed) return signed[0];
  const text = openingText(bytes).trimStart();
  if (text === '') return bytes.length > 4096 ? 'text' : 'empty';
  if ((text.match(CONTROLS)?.length ?? 0) > 1 + text.length / 50) return 'binary';
  if (/^<[?!a-z]/i.test(text)) return 'markup';
  return /^(\{\s*["}]|\[\s*[[{\]])/.test(text) ? 'json' : 'text';
}
