import type { Day } from '../calendar/dates';

export const DOCUMENT_KINDS = ['mandate', 'contract', 'identity', 'other'] as const;
export type DocumentKind = (typeof DOCUMENT_KINDS)[number];

/** Each is copied into every backup. */
export const MAX_DOCUMENT_MB = 25;

export interface ClientDocument {
  readonly id: number;
  readonly kind: DocumentKind;
  readonly name: string;
  readonly addedOn: Day;
  readonly size: number;
}
