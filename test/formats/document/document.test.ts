import { readdirSync, readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { marketWith } from '@/bundled/market';
import { fromPageBreaks, passageOf, withPageBreaks } from '@/domain/document';
import { readDocument } from '@/formats/document';
import { fromGreyPng } from '@/formats/document/retouch';
import { fuzz } from '../../support/fuzz';
import { pdfOf } from '../../support/pdf';
import { readSheetOffer } from '../cte/read';

const read = (bytes, onProgress?) => readDocument({ name: 'document', bytes }, onProgress);
const column = (x, lines) => lines.map((text, at) => [x, 100 + at * 12, text]);
const prose = (side) => [1, 2, 3, 4].map((line) => `testo della colonna ${side} alla riga numero ${line}`);
/** A sheet of four lines with a ruled table, a little askew. */
const scan = readFileSync(new URL('scan.png', import.meta.url));

test('a PDF that unpacks to more than 64 MB is refused, in one stream, in many or packed twice', async () => {
  const spaces = (megabytes) => deflateSync(Buffer.alloc(megabytes * 2 ** 20, ' '));
  const withStreams = (filter, ...streams) =>
    Buffer.concat([
      pdfOf(column(50, prose('sinistra'))),
      ...streams.flatMap((data) => [
        Buffer.from(`\n90 0 obj << /Filter ${filter} /Length ${data.length} >> stream\r\n`),
        data,
        Buffer.from('\nendstream endobj'),
      ]),
    ]);
  const [large, third] = [spaces(65), spaces(22)];
  for (const bytes of [
    withStreams('/FlateDecode', large),
    withStreams('/FlateDecode', third, third, third),
    withStreams('[/FlateDecode /Fl]', deflateSync(large)),
  ])
    await expect(read(bytes)).rejects.toMatchObject({
      reason: { key: 'table.limit.unpackedBytes', values: { max: 64 } },
      where: { file: 'document' },
    });
  const cutShort = withStreams('/FlateDecode', third.subarray(0, 100), Buffer.alloc(0), Buffer.from('junk'));
  expect((await read(cutShort)).text).toContain('sinistra');
  // A scan is larger than that.
  expect((await read(withStreams('/FlateDecode /Subtype /Image', large))).text).toContain('sinistra');
});

test('two columns are read one after the other', async () => {
  const { text } = await read(pdfOf([...column(310, prose('destra')), ...column(50, prose('sinistra'))]));
  expect(text.trim().split(/\n+/)).toEqual([...prose('sinistra'), ...prose('destra')]);
});

test('a table’s row stays on one line, with a cell that wraps and without a footnote’s mark in its figure', async () => {
  const { text } = await read(
    pdfOf([
      [50, 100, 'Corrispettivo di'],
      [50, 111, 'commercializzazione'],
      [300, 100, '120,00'],
      [330.7, 96, '1', 6],
      [50, 130, 'Prezzo'],
      [300, 130, '0,15 €/kWh'],
    ]),
  );
  expect(text.trim()).toBe('Corrispettivo di commercializzazione\t120,00 1\nPrezzo\t0,15 €/kWh');
});

test('a passage knows its page, also once the text has been stored', async () => {
  const document = await read(pdfOf([[50, 50, 'prima pagina']], [[50, 50, 'seconda pagina']]));
  const start = document.text.indexOf('seconda');
  expect(passageOf(document, { start, end: start + 7 })).toMatchObject({ text: 'seconda', page: 2 });
  expect(fromPageBreaks(withPageBreaks(document))).toEqual({
    kind: 'text',
    text: document.text,
    pageStarts: document.pageStarts,
  });
});

test.each([
  ['a picture', () => scan],
  ['a PDF that holds only a picture', () => pdfOf(fromGreyPng(scan))],
])(
  '%s is recognised, with progress, leaving no file behind',
  { timeout: 180_000, tags: 'slow' },
  async (_, bytes) => {
    const before = readdirSync('.');
    const steps = [];
    const { offer } = await readSheetOffer({ name: 'scan', bytes: bytes() }, marketWith(), ({ done }) =>
      steps.push(done),
    );
    expect(offer).toMatchObject({
      name: 'Luce Nitida',
      energy: { price: 0.1485 },
      charges: [{ amount: 126 }],
      unconfirmed: true,
    });
    expect(Math.max(...steps)).toBeGreaterThan(0);
    expect(readdirSync('.')).toEqual(before);
  },
);

test.each([
  ['empty', Buffer.alloc(0)],
  ['unknownKind', Buffer.from([0x50, 0x4b, 3, 4, 1, 2, 3, 4, 5, 6, 7])],
  ['heic', Buffer.from('\0\0\0\x18ftypheic\0\0\0\0')],
  ['damagedPdf', Buffer.from('%PDF-1.4 and nothing more')],
  ['damagedPicture', scan.subarray(0, 60)],
  ['tooManyPixels', Buffer.concat([scan.subarray(0, 16), Buffer.from([0, 1, 0, 0, 0, 1, 0, 0])])],
  ['tooManyPages', pdfOf(...Array.from({ length: 101 }, () => []))],
  ['noText', pdfOf([])],
])('refuses with %s, naming the file', { timeout: 120_000 }, async (key, bytes) => {
  await expect(read(bytes)).rejects.toMatchObject({
    reason: { key: `documents.${key}` },
    where: { file: 'document' },
  });
});

test('a damaged PDF gives its text or is refused', { timeout: 180_000 }, async () => {
  await fuzz([pdfOf([...column(50, prose('sinistra')), ...column(310, prose('destra'))])], readDocument);
});
