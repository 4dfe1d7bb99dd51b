import { extractImages, getDocumentProxy, registerImageDecoders } from 'unpdf';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { layOut } from './layout';
import type { Box } from './lines';
import { withRecogniser } from './ocr';
import type { OnProgress, Page } from './pages';
import { greyOf, MAX_MEGAPIXELS, toPgm } from './picture';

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

async function textOf(pdf: Pdf, number: number): Promise<string> {
  const page = await pdf.getPage(number);
  const viewport = page.getViewport({ scale: 1 });
  const level: Box[] = [];
  const slanted: string[] = [];
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item) || !item.str.trim()) continue;
    const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = item.transform as number[];
    const [left = 0, top = 0] = viewport.convertToViewportPoint(x, y) as number[];
    const [ahead = 0, drift = 0] = viewport.convertToViewportPoint(x + a, y + b) as number[];
    const text = item.str.normalize('NFC');
    if (Math.abs(drift - top) > Math.abs(ahead - left) / 5) slanted.push(text);
    else level.push({ text, left, right: left + item.width, y: top, size: Math.hypot(c, d) || 1 });
  }
  // Text up the margin is often the only place that names the company.
  return [layOut(level), slanted.join(' ')].filter(Boolean).join('\n\n');
}

async function scansOf(pdf: Pdf, number: number): Promise<Uint8Array[]> {
  return (await extractImages(pdf, number))
    .filter(({ width, height }) => width * height >= SCAN_PIXELS)
    .map(({ data, width, height }) => toPgm(greyOf(data, width, height)));
}

async function pagesOf(pdf: Pdf, onProgress: OnProgress): Promise<Page[]> {
  const total = pdf.numPages;
  if (total > MAX_PAGES) throw new Refusal(msg('documents.tooManyPages', { pages: total, limit: MAX_PAGES }));
  const pages: Page[] = [];
  for (let number = 1; number <= total; number++) pages.push({ text: await pdfStep(textOf(pdf, number)) });

  const bare = pages.flatMap(({ text }, at) =>
    (text.match(/\p{L}/gu)?.length ?? 0) < FEW_LETTERS ? [at] : [],
  );
  if (bare.length > MAX_SCANNED_PAGES)
    throw new Refusal(msg('documents.tooManyPages', { pages: total, limit: MAX_SCANNED_PAGES }));
  await withRecogniser(onProgress, async (recognise) => {
    for (const at of bare) {
      const parts: Page[] = [];
      for (const scan of await pdfStep(scansOf(pdf, at + 1)))
        parts.push(await recognise(scan, at + 1, total));
      const text = parts.map((part) => part.text).join('\n\n');
      if (text.length > (pages[at]?.text.length ?? 0))
        pages[at] = { text, unsure: parts.flatMap((part) => part.unsure ?? []) };
    }
  });
  return pages;
}

/** Each page's text. A page that is only a picture is recognised. */
export async function pdfPages(bytes: Uint8Array, onProgress: OnProgress): Promise<Page[]> {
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
    return await pagesOf(pdf, onProgress);
  } finally {
    await pdf.loadingTask.destroy();
  }
}
