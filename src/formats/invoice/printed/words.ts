import wordings from '@resources/vocabulary/bills.json';
import { globalOf, vocabulary } from '../../document/vocabulary';

export type Notion = keyof typeof wordings;

/** A text copied out of a PDF may have lost its ligatures: "bollea", "offea". */
const withLigaturesOptional = (wording: string): string =>
  wording.replace(/\{\w+\}|\[[^\]]*\]|(?<=[a-z])(?:tt|rt)(?=[a-z[])/g, (part) =>
    part.length === 2 ? `(?:${part})?` : part,
  );

/** What bills call things. */
export const WORDS = vocabulary(
  Object.fromEntries(
    Object.entries(wordings).map(([notion, all]) => [notion, all.map(withLigaturesOptional)]),
  ) as Record<Notion, string[]>,
);

/** The first of these notions that a plain text names. */
export const notionIn = <Name extends Notion>(text: string, notions: readonly Name[]): Name | undefined =>
  notions.find((notion) => WORDS[notion].test(text));

export const says = (text: string, ...notions: Notion[]): boolean => notionIn(text, notions) !== undefined;

/** What is left of a text without some notions, in words of letters only. */
export const apartFrom = (text: string, ...notions: Notion[]): string =>
  notions
    .reduce((rest, notion) => rest.replace(globalOf(WORDS[notion]), ' '), text)
    .replace(/\P{L}+/gu, ' ')
    .trim();
