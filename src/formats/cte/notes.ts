import { overlaps, passageOf, type DocumentText, type Span } from '@/domain/document';
import { msg, type Message } from '@/domain/message';
import { finding, type Finding } from '@/domain/offer/finding';
import type { Offer } from '@/domain/offer/schema';
import type { Figure } from './text/figures';
import type { Sheet } from './text/sheet';

const SEVERITIES: readonly Finding['severity'][] = ['error', 'warning', 'note'];
const MOST_FINDINGS = 60;

/** What a reading gathers beside the offer: where each field came from, and what is wrong or open. */
export class Notes {
  readonly evidence: NonNullable<Offer['evidence']> = {};
  /** Something casts doubt on the price, so a person must look before the offer is recommended. */
  doubtful = false;
  private readonly found: Finding[] = [];

  constructor(
    private readonly sheet: Sheet,
    private readonly document: DocumentText,
  ) {}

  get findings(): Finding[] {
    const rank = ({ severity }: Finding): number => SEVERITIES.indexOf(severity);
    return this.found.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_FINDINGS);
  }

  get scanned(): boolean {
    return this.document.kind === 'scan';
  }

  cite(field: string, span: Span | undefined): void {
    if (span) this.evidence[field] = passageOf(this.document, this.sheet.inDocument(span));
  }

  /** Cites a figure that the price depends on, and doubts it where the recogniser did. */
  citeFigure(field: string, figure: Figure): void {
    this.cite(field, figure.passage);
    const place = this.sheet.inDocument(figure);
    if (this.document.unsure?.some((word) => overlaps(word, place)))
      this.doubt('illegible', msg('sheets.illegible', { quote: this.sheet.quote(figure) }), field);
  }

  /** `about` is a field, or a passage that belongs to none. */
  add(code: string, severity: Finding['severity'], text: Message, about?: string | Span): void {
    const same = JSON.stringify(text);
    if (this.found.some((other) => JSON.stringify(other.text) === same)) return;
    const field = typeof about === 'object' ? `passages.${this.found.length}` : about;
    if (typeof about === 'object' && field) this.cite(field, about);
    this.found.push(finding(code, severity, text, field));
  }

  assume(text: Message, field: string): void {
    this.add('assumed', 'note', text, field);
  }

  doubt(code: string, text: Message, about?: string | Span): void {
    this.doubtful = true;
    this.add(code, code === 'missing' ? 'error' : 'warning', text, about);
  }
}

/** What each part of the reader works from. */
export interface Reading {
  readonly sheet: Sheet;
  readonly figures: readonly Figure[];
  readonly notes: Notes;
  /** How many months the prices hold, or twelve where the sheet does not say. */
  readonly term: number;
}
