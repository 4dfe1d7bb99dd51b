import type { BillDocument } from '@/domain/bill/bill';
import { msg } from '@/domain/message';
import { inFile, Refusal } from '@/domain/refusal';
import { isPdfOrPicture, readDocument, textDocument, type Document, type OnProgress } from '../document';
import { withoutBlocks } from '../document/model';
import { plainText } from '../document/text-file';
import { fold } from '../document/vocabulary';
import type { InputFile } from '../input-file';
import { kindOf } from '../table/kind';
import { checkLimit } from '../table/limits';
import { isSigned, unsigned } from './electronic/envelope';
import { isInvoiceXml, isSdiMetadata } from './electronic/metadata';
import { readElectronic } from './electronic/read';
import { isRegularTable, kindOfDocument, type DocumentKind } from './printed/kind';
import { layoutOf, readPrinted } from './printed/read';
import { says } from './printed/words';

export { billConsumption } from './consumption';
export { isSdiMetadata, withoutMetadata } from './electronic/metadata';

const REFUSALS = {
  'terms-sheet': 'bills.refusal.termsSheet',
  other: 'bills.refusal.notABill',
} as const;
const LONGEST_TEXT_BILL = 500_000;

/** What a text is as a document. A table of figures is none, whatever its headings say. */
export function textKind({ bytes }: InputFile): DocumentKind {
  if (kindOf(bytes) !== 'text' || bytes.length > LONGEST_TEXT_BILL) return 'other';
  try {
    const text = plainText(bytes);
    const plain = fold(text);
    const isTable = isRegularTable(text) && !says(plain, 'billOnly');
    if (isTable || !says(plain, 'bill', 'sheetTitle')) return 'other';
    return kindOfDocument(layoutOf(textDocument(text)));
  } catch (error) {
    if (error instanceof Refusal) return 'other';
    throw error;
  }
}

export const isInvoice = ({ bytes }: InputFile): boolean => isInvoiceXml(bytes) || isSigned(bytes);

/** Whether a file is for `readBills` rather than for a reader of tables. A PDF or a picture is, until it has been read. */
export const mayBeBill = (file: InputFile): boolean =>
  isPdfOrPicture(file) || isInvoice(file) || textKind(file) !== 'other';

/** For a document that has been laid out already. */
export function readBillText(name: string, document: Document): BillDocument {
  const layout = layoutOf(document);
  const kind = kindOfDocument(layout);
  if (kind !== 'bill') throw new Refusal(msg(REFUSALS[kind]), { file: name });
  const readings = readPrinted(document, layout).map((findings) => findings.reading());
  return { name, document: withoutBlocks(document), readings };
}

/** A bill as text, PDF, scan or photo, or a FatturaPA invoice, signed or not. */
export async function readBills(file: InputFile, onProgress?: OnProgress): Promise<BillDocument> {
  return inFile(file.name, async () => {
    checkLimit('fileBytes', file.bytes.length);
    const inner = { name: file.name, bytes: unsigned(file.bytes) };
    if (isSdiMetadata(inner)) throw new Refusal(msg('bills.refusal.metadata'));
    if (!isInvoiceXml(inner.bytes)) return readBillText(file.name, await readDocument(inner, onProgress));
    return { name: file.name, ...(await readElectronic(inner.bytes, onProgress)) };
  });
}
