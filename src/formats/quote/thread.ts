import type { Span } from '@/domain/document';
import { fold } from '../document/vocabulary';

/** One message of a thread. */
export interface Letter {
  /** The whole thread, with all but this message's own words blanked, so that they keep their offsets. */
  readonly body: string;
  readonly headers: Partial<Record<'from' | 'date' | 'subject', Span & { readonly text: string }>>;
  /** How the message above it came to hold it. */
  readonly held?: 'forwarded' | 'answered' | 'unknown';
}

const HEADER =
  /^[*\s]*(?:(da|from|mittente)|(data|date|inviato|sent)|(oggetto|subject)|a|to|cc|ccn|reply-to|rispondi a|importanza|priorita|allegati)\*?:\*?\s/;
const FORWARD = /^[-_\s]*(?:inizio |begin )?(?:messaggio inoltrato|forwarded message)[-_:\s]*$/;
const ORIGINAL = /^[-_\s]*(?:messaggio originale|original message)[-_\s]*$/;
const WROTE = /^(?:il|in data|on) [^]{5,200}(?:ha\sscritto|wrote) ?:\s*$/;
const FORWARD_SUBJECT = /^(?:i|fwd?|inoltro) ?:/i;
const REPLY_SUBJECT = /^(?:r|re|rif) ?:/i;
const QUOTED = /^\s*>[> ]*/;
const MAX_LETTERS = 6;

interface Part {
  readonly lines: { from: number; to: number }[];
  readonly headers: Letter['headers'];
  held?: Letter['held'];
  /** Its own lines are those that begin with ">". */
  isQuoted?: boolean;
}

/** The messages of a mail or a pasted text, the latest first. Lines quoted with ">" belong to none, unless they are forwarded. */
export function lettersOf(text: string): Letter[] {
  let part: Part = { lines: [], headers: {} };
  const parts = [part];
  const begin = (held: Letter['held']): void => {
    if (part.lines.length > 0 || part.headers.subject || parts.length === 1)
      parts.push((part = { lines: [], headers: {} }));
    part.held ??= held;
  };
  const lines = [...text.matchAll(/^.*\S.*$/gm)].map(({ 0: line, index }) => {
    const mark = QUOTED.exec(line)?.[0].length ?? 0;
    return { mark, from: index + mark, to: index + line.length, plain: fold(line.slice(mark)) };
  });
  for (let at = 0; at < lines.length; at++) {
    const { mark = 0, from = 0, to = 0, plain = '' } = lines[at] ?? {};
    if (part.held === 'forwarded') part.isQuoted ??= mark > 0;
    if (mark > 0 && !part.isQuoted && !FORWARD.test(plain)) continue;
    const wrote = [plain, `${plain} ${lines[at + 1]?.plain}`].findIndex((words) => WROTE.test(words));
    const header = HEADER.exec(plain);
    const opensHeaders = header?.[1] && HEADER.test(lines[at + 1]?.plain ?? '');
    if (FORWARD.test(plain)) begin('forwarded');
    else if (ORIGINAL.test(plain)) begin('unknown');
    else if (wrote >= 0) {
      at += wrote;
      // The answer may go on below what it quotes.
      if (!lines[at + 1]?.mark || part.isQuoted) begin('answered');
    } else if (header && (opensHeaders || part.lines.length === 0)) {
      if (opensHeaders && (part.lines.length > 0 || part.headers.from)) begin('unknown');
      const name = header[1] ? 'from' : header[2] ? 'date' : header[3] && 'subject';
      const start = from + header[0].length;
      if (name) part.headers[name] = { text: text.slice(start, to).trim(), start, end: to };
    } else part.lines.push({ from, to });
  }
  const blank = text.replace(/[^\n]/g, ' ');
  return parts.slice(0, MAX_LETTERS).map(({ lines: own, headers, held }, at) => {
    const above = parts[at - 1];
    const subject = above?.headers.subject?.text ?? '';
    const isForward = FORWARD_SUBJECT.test(subject) || above?.lines.length === 0;
    const known = isForward ? 'forwarded' : REPLY_SUBJECT.test(subject) ? 'answered' : held;
    const body = own
      .map(({ from, to }, line) => blank.slice(own[line - 1]?.to ?? 0, from) + text.slice(from, to))
      .join('');
    return { body, headers, held: held === 'unknown' ? known : held };
  });
}
