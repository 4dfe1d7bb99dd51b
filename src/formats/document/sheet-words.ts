import wordings from '@resources/vocabulary/sheets.json';
import { vocabulary } from './vocabulary';

export const WORDS = vocabulary(wordings);

/** The groups of a match that took part in it. */
export const groupsOf = (match: RegExpExecArray | null | undefined): string[] =>
  match?.slice(1).filter(Boolean) ?? [];
