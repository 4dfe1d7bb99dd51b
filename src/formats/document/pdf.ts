import { extractImages, getDocumentProxy, registerImageDecoders } from 'unpdf';
import { z } from 'zod';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { refuseExpanding } from './expansion';
import type { Glyphs, OnProgress, SourcePage } from './model';
import { withRecogniser } from './ocr';
import { greyOf, MAX_MEGAPIXELS, stacked, toPgm } from './picture';

type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;

const MAX_PAGES = 100;
const MAX_SCANNED_PAGES = 20;
/** A page with fewer letters than this has at most a scanner's stamp for text. */
const FEW_LETTERS = 120;
/** Smaller pictures are logos and ornaments. */
const SCAN_PIXELS = 150_000;

async function pdfStep<Result>(step: Promise<Result>): Promise<Result> {
  try {
    return await step;
  } catch (error) {
    const locked = error instanceof Error && error.name === 'PasswordException';
    throw new Refusal(locked ? msg('documents.password') : msg('documents.damagedPdf'));
  }
}

/** A letter's width beside the others', near enough to share a line's width among its words. */
const widthOf = (letter: string): number =>
  /[\s.,:;'’!|()/ijlftrI-]/.test(letter)
    ? 0.55
    : /[mwMW%]/.test(letter)
      ? 1.55
      : /\p{Lu}/u.test(letter)
        ? 1.25
        : 1;

function wordsOf({ text, left, right, y, size }: Glyphs): Glyphs[] {
  const edges = [0];
  for (const letter of text.split('')) edges.push((edges.at(-1) ?? 0) + widthOf(letter));
  const edge = (at: number): number => left + ((right - left) * (edges[at] ?? 0)) / (edges.at(-1) ?? 1);
  return [...text.matchAll(/\S+/g)].map(({ 0: word, index }) => {
    const end = index + word.length;
    // However tight the type, a space parts two words.
    const right = end < text.length ? Math.min(edge(end), edge(end + 1) - size / 5) : edge(end);
    return { text: word, left: edge(index), right, y, size };
  });
}

const fieldSchema = z.object({
  fieldType: z.literal('Tx'),
  fieldValue: z.string(),
  rect: z.array(z.number()),
});

async function pageOf(pdf: Pdf, number: number): Promise<SourcePage> {
  const page = await pdf.getPage(number);
  const viewport = page.getViewport({ scale: 1 });
  const point = (x = 0, y = 0): [number, number] => viewport.convertToViewportPoint(x, y) as [number, number];
  const lines: Glyphs[] = [];
  const turned: NonNullable<SourcePage['turned']>[number][] = [];
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item) || !item.str.trim()) continue;
    const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = item.transform as number[];
    const [left, top] = point(x, y);
    const reach = item.width / (Math.hypot(a, b) || 1);
    const [right, end] = point(x + a * reach, y + b * reach);
    const [text, size] = [item.str.normalize('NFC'), Math.hypot(c, d) || 1];
    if (Math.abs(end - top) <= Math.abs(right - left) / 5)
      lines.push({ text, left, right: left + item.width, y: top, size });
    else
      turned.push({
        text: text.trim(),
        left: Math.min(left, right) - size / 2,
        right: Math.max(left, right),
        top: Math.min(top, end),
        bottom: Math.max(top, end),
      });
  }
  // Figures that were typed into a form's fields are not in the page's own text.
  for (const annotation of await page.getAnnotations()) {
    const { fieldValue: text, rect } = fieldSchema.safeParse(annotation).data ?? {};
    if (!text || !rect) continue;
    const [[left, bottom], [right, top]] = [point(rect[0], rect[1]), point(rect[2], rect[3])];
    const size = Math.min(9, Math.abs(bottom - top)) || 1;
    lines.push({
      text,
      left,
      right: Math.min(right, left + (text.length * size) / 2),
      y: (top + bottom) / 2 + size / 3,
      size,
    });
  }
  return { width: viewport.width, height: viewport.height, glyphs: lines.flatMap(wordsOf), turned };
}

const lettersIn = ({ glyphs }: SourcePage): number =>
  glyphs.reduce((count, { text }) => count + (text.match(/\p{L}/gu)?.length ?? 0), 0);

/** A page's large pictures as one. Some scanners cut a page into strips. */
async function scanOf(pdf: Pdf, number: number): Promise<Uint8Array | undefined> {
  const parts = (await extractImages(pdf, number))
    .filter(({ width, height }) => width * height >= SCAN_PIXELS)
    .map(({ data, width, height }) => greyOf(data, width, height));
  return parts.length ? toPgm(stacked(parts)) : undefined;
}

async function pagesOf(pdf: Pdf, onProgress: OnProgress, glance?: number): Promise<SourcePage[]> {
  const total = pdf.numPages;
  if (glance && total > glance) return [];
  if (total > MAX_PAGES) throw new Refusal(msg('documents.tooManyPages', { pages: total, limit: MAX_PAGES }));
  const pages: SourcePage[] = [];
  for (let number = 1; number <= total; number++) pages.push(await pdfStep(pageOf(pdf, number)));
  if (glance) return pages;

  const bare = [...pages.entries()].filter(([, page]) => lettersIn(page) < FEW_LETTERS);
  if (bare.length > MAX_SCANNED_PAGES)
    throw new Refusal(msg('documents.tooManyPages', { pages: total, limit: MAX_SCANNED_PAGES }));
  await withRecogniser(onProgress, async (recognise) => {
    for (const [at, page] of bare) {
      const scan = await pdfStep(scanOf(pdf, at + 1));
      const recognised = scan && (await recognise(scan, at + 1, total));
      // A cover's photograph is no scan of a page.
      if (recognised && lettersIn(recognised) > 2 * lettersIn(page)) pages[at] = recognised;
    }
  });
  return pages;
}

/** Each page's words. A page that is only a picture is recognised, but not at a `glance`, which takes a PDF of up to so many pages. */
export async function pdfPages(
  bytes: Uint8Array,
  onProgress: OnProgress,
  glance?: number,
): Promise<SourcePage[]> {
  await refuseExpanding(bytes);
  registerImageDecoders();
  const pdf = await pdfStep(
    // The library takes over the bytes that it is given, so it gets a copy.
    getDocumentProxy(new Uint8Array(bytes), {
      verbosity: 0,
      maxImageSize: MAX_MEGAPIXELS * 1e6,
      isOffscreenCanvasSupported: false,
      isImageDecoderSupported: false,
    }),
  );
  try {
    return await pagesOf(pdf, onProgress, glance);
  } finally {
    await pdf.loadingTask.destroy();
  }
}
