import { marketWith } from '@/bundled/market';
import { SHEET_WAITS } from '@/domain/bill/sheet';
import { msg } from '@/domain/message';
import type { OfferDraft, SheetDraft } from '@/domain/offer/draft';
import { finding } from '@/domain/offer/finding';
import { orRefusal, Refusal, unlessRefused } from '@/domain/refusal';
import type { Reading } from '@/domain/review/reading';
import { BillingSheet } from '@/formats/billing-sheet';
import { readSheetText } from '@/formats/cte';
import { readDocument, textDocument, type Document, type OnProgress } from '@/formats/document';
import { withoutBlocks } from '@/formats/document/model';
import type { InputFile } from '@/formats/input-file';
import { isInvoice, readBills, readBillText } from '@/formats/invoice';
import { billsIn } from '@/formats/layouts/read';
import { surveyOf, type Survey } from '@/formats/layouts/survey';
import { isMail, isQuote } from '@/formats/quote';
import type { Report } from '../jobs/jobs';
import type { FileOutcome } from '../store/queue';
import { readStore } from '../store/read';

type SheetReader = (document: Document, name: string) => SheetDraft[];

/** With no shape it can be picked from, but neither teaches a layout nor takes one. */
const shapeless = (survey: Survey): Survey => ({ ...survey, shape: [], lines: [], priced: [] });

export const surveyText = (text: string): Survey => shapeless(surveyOf(textDocument(text)));

const asPrivate = (draft: OfferDraft): OfferDraft => ({
  ...draft,
  unconfirmed: true,
  findings: [finding('private', 'warning', msg('quotes.found.private')), ...(draft.findings ?? [])],
});

/** Each reader refuses what is the other's. */
function readingsOf(name: string, document: Document, readSheet: SheetReader): Reading[] {
  const bills = orRefusal(() => readBillText(name, document));
  if (!(bills instanceof Refusal)) return billsIn(bills);
  if (!/termsSheet|notABill/.test(bills.reason.key)) throw bills;
  const sheet = orRefusal(() => readSheet(document, name.split('/').at(-1) ?? name));
  // One client's price must not become everybody's unasked.
  const isPrivate = isQuote(document);
  if (!(sheet instanceof Refusal))
    return sheet.map(({ draft, printed }) => ({
      kind: 'sheet',
      form: isPrivate ? asPrivate(draft) : draft,
      printed,
    }));
  if (isPrivate) throw new Refusal(msg('quotes.refused.queued'));
  throw /refused\.(other|bill)/.test(sheet.reason.key) ? new Refusal(msg('review.neither')) : sheet;
}

async function readFile(
  file: InputFile,
  readSheet: SheetReader,
  onProgress: OnProgress,
): Promise<FileOutcome> {
  if (isMail(file)) throw new Refusal(msg('quotes.refused.queued'));
  if (isInvoice(file)) {
    const read = await readBills(file, onProgress);
    return { document: read.document, readings: billsIn(read) };
  }
  const table = await BillingSheet.open(file);
  const waits = { refusal: msg(SHEET_WAITS) };
  if (table?.isEvident) return waits;
  // Any other table of supply points may be one too, under headings that only the consultant can name.
  return unlessRefused(
    () => readPages(file, readSheet, onProgress),
    (refusal) => {
      if (!table || refusal.reason.key === 'quotes.refused.queued') throw refusal;
      return table.isOfReadings ? { refusal: msg('intake.sheet.readings') } : waits;
    },
  );
}

async function readPages(
  file: InputFile,
  readSheet: SheetReader,
  onProgress: OnProgress,
): Promise<FileOutcome> {
  const document = await readDocument(file, onProgress);
  const readings = readingsOf(file.name, document, readSheet);
  const survey = surveyOf(document);
  // With several supply points or offers on it, a place does not say whose figure it is.
  return {
    document: withoutBlocks(document),
    survey: readings.length > 1 ? shapeless(survey) : survey,
    readings,
  };
}

/** A batch stands for `size` of the `total` files, after the `done` before it. */
export interface Share {
  readonly done: number;
  readonly size: number;
  readonly total: number;
}

/** One outcome a file, which is laid out once, whatever it turns out to be. */
export async function readQueued(
  { files, share, storeFile }: { files: readonly InputFile[]; share: Share | null; storeFile: string },
  report: Report,
): Promise<FileOutcome[]> {
  const market = marketWith(readStore(storeFile, (store) => store.market.records()));
  const readSheet: SheetReader = (document, name) =>
    readSheetText(document, name, market, (code) =>
      readStore(storeFile, (store) => store.offers.withCode(code, 'portal')?.offer),
    );
  const outcomes: FileOutcome[] = [];
  for (const [at, file] of files.entries()) {
    const onProgress: OnProgress = ({ done, total, step }) =>
      void (
        share &&
        report({
          done: share.done + (share.size * (at + done / total)) / files.length,
          total: share.total,
          step: step
            ? msg('common.located', { at: file.name, cause: step })
            : msg('review.reading', { file: file.name }),
        })
      );
    onProgress({ done: 0, total: 1 });
    try {
      outcomes.push(await readFile(file, readSheet, onProgress));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      outcomes.push({ refusal: error.withoutFile() });
    }
  }
  return outcomes;
}
