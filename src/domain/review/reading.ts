import type { Bill, PrintedFigures as BillFigures } from '../bill/bill';
import type { Span } from '../document';
import type { Message } from '../message';
import { isWithin, type OfferDraft } from '../offer/draft';
import type { PrintedFigures as SheetFigures } from '../offer/printed';

/** A bill's fields with their passages, as an offer has them. */
export type BillForm = Bill & Pick<OfferDraft, 'evidence'>;
export type Form = BillForm | OfferDraft;

/** What a learned layout did to a reading. */
export interface Taught {
  /** The fields that it filled. */
  readonly fields: readonly string[];
  /** Every priced term of a sheet came from it, and the sheet prices nothing that it does not know. */
  readonly vouches: boolean;
}

export interface ReadBill {
  readonly kind: 'bill';
  readonly form: BillForm;
  readonly printed: BillFigures;
  /** Its file has the other commodity too, as a reading of its own. */
  readonly isDual?: boolean;
  /** It is a row of a billing spreadsheet, which need not name the holder. */
  readonly isRow?: boolean;
  readonly taught?: Taught;
}

export interface ReadSheet {
  readonly kind: 'sheet';
  readonly form: OfferDraft;
  readonly printed?: SheetFigures;
  readonly taught?: Taught;
}

/** One bill or one terms sheet, as it was read. */
export type Reading = ReadBill | ReadSheet;

/** What the consultant has done to a reading so far. */
export interface Edit<Fields extends Form = Form> {
  form: Fields;
  /** The keys of the questions to which they said that it is right. */
  answered: string[];
  /** A bill makes a new client, though its POD or its holder is on record. */
  asNew?: boolean;
  /** It takes the place of the contract on record, or of the consultant's own offer with its code. */
  replace?: boolean;
  /** A sheet's terms were taken from the catalogue, and so teach nothing about its page. */
  fromCatalogue?: boolean;
}

export interface Question {
  /** It changes with what is asked about, so that an answer never outlives the figure that it was for. */
  readonly key: string;
  readonly text: Message;
  readonly field?: string;
  /** Only filling or mending the field answers it. */
  readonly needed?: boolean;
}

export interface Assessment {
  readonly verified: boolean;
  /** What bears it out. */
  readonly proofs: readonly Message[];
  /** Answered ones too. */
  readonly questions: readonly Question[];
}

export const openQuestions = ({ questions }: Assessment, { answered }: Edit): Question[] =>
  questions.filter(({ key, needed }) => needed || !answered.includes(key));

/** The passages that were read, by field. */
export function passagesOf({ evidence = {} }: Form): (Span & { field: string })[] {
  return Object.entries(evidence).flatMap(([field, { start, end }]) =>
    start === undefined || end === undefined ? [] : { field, start, end },
  );
}

/** A field's own passage, or else that of the nearest group that it lies in. */
export function passageFor(form: Form, path: string): (Span & { field: string }) | undefined {
  return passagesOf(form)
    .filter(({ field }) => isWithin(path, field))
    .sort((a, b) => b.field.length - a.field.length)[0];
}
