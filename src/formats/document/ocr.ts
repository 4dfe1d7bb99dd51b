import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Line, Page as Recognised, Worker } from 'tesseract.js';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { layOut } from './layout';
import type { Box } from './lines';
import type { OnProgress, Page } from './pages';
import { declaredPixels, MAX_MEGAPIXELS, toPgm } from './picture';
import { fromGreyPng, retouched } from './retouch';

export type Recognise = (picture: Uint8Array, page: number, pages: number) => Promise<Page>;

/** Confidences run from 0 to 100. */
const SURE_WORD = 60;
const UPRIGHT_PAGE = 55;
/** Sends the recogniser's chatter to the null device of its own, virtual, file system. */
const QUIET = 'debug_file /dev/null';
/** A page with fewer is blank but for specks, whichever way up it is. */
const FEW_WORDS = 12;
const TURNS = [Math.PI / 2, -Math.PI / 2, Math.PI];

function boxesOf({ words, baseline, bbox, rowAttributes }: Line): Box[] {
  const size = rowAttributes.rowHeight || bbox.y1 - bbox.y0;
  const y = (baseline.y0 + baseline.y1) / 2;
  const standsAlone = (at: number): boolean =>
    [at, at + 1].every(
      (next) => (words[next]?.bbox.x0 ?? Infinity) - (words[next - 1]?.bbox.x1 ?? -Infinity) > size,
    );
  return words.flatMap(({ text: seen, bbox: { x0, x1 } }, at) => {
    // What is left of a table's rules is seen as bars, brackets and thin letters.
    const text =
      seen === '|' && /^\p{Ll}{3}/u.test(words[at + 1]?.text ?? '')
        ? 'I'
        : seen.replace(/^[|_[\]]+|[|_\]]+$|^[lI!](?=0,\d{3})/g, '');
    const isSpeck = /^[^\d€%]?$/.test(text) && (!text || standsAlone(at));
    return isSpeck ? [] : [{ text: `${text} `, left: x0, right: x1, y, size }];
  });
}

const linesIn = ({ blocks }: Recognised): Line[] =>
  (blocks ?? []).flatMap((block) => block.paragraphs).flatMap((paragraph) => paragraph.lines);
const boxesIn = (page: Recognised): Box[] => linesIn(page).flatMap(boxesOf);

function pageOf(page: Recognised): Page {
  const lines = linesIn(page);
  const unsure = lines
    .flatMap((line) => line.words)
    .filter((word) => word.confidence < SURE_WORD && /\d/.test(word.text));
  return { text: layOut(boxesIn(page)), unsure: unsure.map((word) => word.text) };
}

async function startWorker(onShare: (share: number) => void): Promise<Worker> {
  const { createWorker, OEM, PSM } = (await import('tesseract.js')).default;
  const data = createRequire(import.meta.url).resolve('@tesseract.js-data/ita');
  const worker = await createWorker(
    'ita',
    OEM.LSTM_ONLY,
    {
      langPath: join(dirname(data), '4.0.0_best_int'),
      cacheMethod: 'none',
      logger: ({ status, progress }) => status === 'recognizing text' && onShare(progress),
      // The call's own promise is rejected too; without a handler the library also throws where nobody can catch.
      errorHandler: () => undefined,
    },
    QUIET,
  );
  await worker.setParameters({ tessedit_pageseg_mode: PSM.AUTO });
  return worker;
}

/** The picture turned by this much, or else straightened, and retouched. */
async function prepared(worker: Worker, picture: Uint8Array, rotateRadians?: number): Promise<Uint8Array> {
  const turn = rotateRadians ? { rotateRadians } : { rotateAuto: true };
  const { data } = await worker.recognize(Buffer.from(picture), turn, { text: false, imageGrey: true });
  const png = Buffer.from(data.imageGrey?.split(',')[1] ?? '', 'base64');
  const pixels = fromGreyPng(png);
  return pixels ? toPgm(retouched(pixels)) : png;
}

async function recogniseUpright(worker: Worker, picture: Uint8Array): Promise<Recognised> {
  const run = async (turn?: number): Promise<Recognised> =>
    (
      await worker.recognize(
        Buffer.from(await prepared(worker, picture, turn)),
        { rotateAuto: Boolean(turn) },
        { text: false, blocks: true },
      )
    ).data;
  let best = await run();
  for (const turn of TURNS) {
    if (best.confidence >= UPRIGHT_PAGE || boxesIn(best).length < FEW_WORDS) break;
    const turned = await run(turn);
    if (turned.confidence > best.confidence) best = turned;
  }
  return best;
}

/** Lends an Italian recogniser, which reads its data from the app's own files and writes nothing. */
export async function withRecogniser<Result>(
  onProgress: OnProgress,
  use: (recognise: Recognise) => Promise<Result>,
): Promise<Result> {
  let onShare: (share: number) => void = () => undefined;
  let worker: Worker | undefined;
  try {
    return await use(async (picture, page, pages) => {
      if (declaredPixels(picture) > MAX_MEGAPIXELS * 1e6)
        throw new Refusal(msg('documents.tooManyPixels', { limit: MAX_MEGAPIXELS }));
      const step = msg('documents.recognising', { page, pages });
      onShare = (share) => onProgress({ done: page - 1 + share, total: pages, step });
      onShare(0);
      worker ??= await startWorker((share) => onShare(share));
      return pageOf(
        await recogniseUpright(worker, picture).catch(() => {
          throw new Refusal(msg('documents.damagedPicture'));
        }),
      );
    });
  } finally {
    await worker?.terminate();
  }
}
