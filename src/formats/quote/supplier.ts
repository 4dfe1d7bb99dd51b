import type { Span } from '@/domain/document';
import { fold } from '../document/vocabulary';
import type { Line } from './lines';
import type { Letter } from './thread';
import { WORDS } from './words';

export interface Supplier extends Span {
  readonly name: string;
  /** Nothing names it but the sender's address. */
  readonly isFromAddress?: boolean;
}

const NAME =
  /^[\p{Lu}\d][\p{L}\d&'’.+-]*(?: (?:[\p{Lu}\d&][\p{L}\d&'’.+-]*|e|di|del|and|s\.?[pr]\.?[al]\.?))*$/u;
const LETTERHEAD = 3;
const SIGNATURE = 6;

/** The parts of a line that could be a company's name: "Anna Rossi | Esempio Energia S.p.A. - Via…". */
function namesIn({ text, start, end }: Span & { text: string }): Supplier[] {
  return text.split(/ [-–—|·•] |[,|<>()"]|: /).flatMap((part) => {
    const legal = WORDS.legalForm.exec(fold(part));
    const whole = (legal ? part.slice(0, legal.index + legal[0].length) : part).trim();
    const role = whole.split(' ').findLastIndex((word) => WORDS.role.test(fold(word)));
    const name = whole
      .split(' ')
      .slice(role + 1)
      .join(' ');
    const isGeneric = /^(?:(?:energia|elettrica|gas|naturale|luce|power|energy|e|&) ?)+$/.test(fold(name));
    return NAME.test(name) && name.length <= 80 && !isGeneric && !WORDS.addressee.test(fold(name))
      ? { name, start, end }
      : [];
  });
}

/** From a label, the signature, the sender or the letterhead, and never from the words that name the client. */
export function supplierOf(lines: readonly Line[], { from }: Letter['headers']): Supplier | undefined {
  const printed = (some: readonly Line[]): Supplier[] =>
    some
      .filter(
        (line) =>
          !/^(?:spett|cliente|ragione|oggetto|customer|client)|\/ ?(?:[km]wh|smc)|\d mesi|:$/.test(
            line.text,
          ) && !/^spett\S*$/.test(lines[lines.indexOf(line) - 1]?.text ?? ''),
      )
      .flatMap((line) => namesIn({ ...line, text: line.printed }));
  const labelled = printed(
    lines
      .filter(({ text }) => /^(?:fornitore|supplier|venditore|offerente)\b/.test(text))
      .map((line) => ({ ...line, printed: line.printed.replace(/^\S+ /, '') })),
  );
  const closing = lines.findLastIndex(({ text }) => WORDS.closing.test(text));
  const signed = printed(closing < 0 ? lines.slice(-SIGNATURE) : lines.slice(closing));
  const sender = from ? namesIn(from) : [];
  const head = printed(lines.slice(0, LETTERHEAD));
  const isTrade = ({ name }: Supplier): boolean => WORDS.tradeName.test(fold(name));
  const isCompany = ({ name }: Supplier): boolean => WORDS.legalForm.test(fold(name));
  const domain = /@(?:[\w-]+\.)*?([\w-]+)\.\w+(?![\w.-])/.exec(from?.text ?? '')?.[1];
  const bare = (name: string): string => fold(name).replace(/\W/g, '');
  const isSenders = ({ name }: Supplier): boolean => Boolean(domain && bare(name).startsWith(bare(domain)));
  const all = [...signed, ...sender, ...head];
  const stated =
    labelled[0] ??
    all.find(isSenders) ??
    all.find((one) => isTrade(one) && isCompany(one)) ??
    (closing < 0 ? [] : signed).find(isCompany) ??
    all.find(isTrade) ??
    [...sender, ...head].find(isCompany);
  if (stated || !from || !domain || WORDS.freeMail.test(domain)) return stated;
  const name = domain.replaceAll('-', ' ').replace(/\b\w/g, (letter) => letter.toUpperCase());
  return { name, start: from.start, end: from.end, isFromAddress: true };
}
