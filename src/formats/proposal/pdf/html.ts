import { escapeMarkup, printable } from '../../printable';

/** Markup that this code wrote. Any other text that reaches a page is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | null | undefined | readonly Content[];

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (typeof content === 'string') return escapeMarkup(content);
  if (typeof content === 'number') return String(Math.round(content * 100) / 100);
  return content ? content.map(markupOf).join('') : '';
}

/** Not named `html`, so that the formatter leaves the spaces in its templates alone. */
export function markup(parts: TemplateStringsArray, ...contents: readonly Content[]): Html {
  return new Html(parts.map((part, at) => part + markupOf(contents[at])).join(''));
}

/** A CSS string in which no character can end the string or the style sheet. */
export function cssString(text: string): string {
  const escaped = printable(text).replace(
    /[^a-z0-9]/giu,
    (sign) => `\\${sign.codePointAt(0)?.toString(16)} `,
  );
  return `"${escaped}"`;
}
