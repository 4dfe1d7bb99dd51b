import type { Day } from '@/domain/calendar/dates';
import type { SkippedOffer } from '@/domain/catalogue/listing';
import type { DocumentText } from '@/domain/document';
import { msg } from '@/domain/message';
import { describeFinding } from '@/domain/offer/describe';
import { finding, type Finding } from '@/domain/offer/finding';
import type { Offer } from '@/domain/offer/schema';
import { offerFaults, offerSchema } from '@/domain/offer/validate';
import { draftsOf, type QuoteReading } from '@/domain/quote/option';
import { inFile, orRefusal, Refusal } from '@/domain/refusal';
import { isPdf, readDocument, type Document, type OnProgress } from '../document';
import { assemble } from '../document/assemble';
import { plainText } from '../document/text-file';
import type { InputFile } from '../input-file';
import { kindOf } from '../table/kind';
import { isMail, LONGEST_QUOTE, soundsLikeQuote } from './kind';
import { linesIn, mailDocument } from './lines';
import { optionsIn, type Source } from './read';
import { lettersOf } from './thread';

export { isMail };

const MOST_PAGES = 6;
/** The day plays no part in telling a quote from another document. */
const ANY_DAY = '2000-01-01';

interface Attached {
  readonly name: string;
  /** Absent where it is no PDF, or cannot be read. */
  readonly document?: Document;
}

const baseName = (name: string): string => name.split(/[\\/]/).at(-1) ?? name;
const scanned = ({ kind }: Document): Finding[] =>
  kind === 'scan' ? [finding('scan', 'warning', msg('quotes.found.scan'))] : [];

/** The latest message that has prices, with the quotes attached to it. A message that is answered is last round's, and is not read. */
function readThread(
  name: string,
  body: string,
  today: Day,
  attached: readonly Attached[] = [],
): QuoteReading {
  let text = body;
  const pageStarts = [0];
  const priced = attached.flatMap(({ name: file, document: own }) => {
    if (!own || own.text.length > LONGEST_QUOTE) return [];
    const alone = orRefusal(() =>
      optionsIn({ name, document: own, lines: linesIn(own), headers: {}, today }),
    );
    if (alone instanceof Refusal || alone.length === 0) return [];
    text += `\n\n${file}\n\n`;
    const lines = linesIn(own, text.length);
    pageStarts.push(...own.pageStarts.map((start) => text.length + start));
    text += own.text;
    return { file, own, lines };
  });
  const document: DocumentText = { kind: 'text', text, pageStarts };
  const unread = attached
    .filter((one) => !priced.some(({ file }) => file === one.name))
    .map((one) => one.name);
  const findings = [
    ...priced.flatMap(({ own }) => scanned(own)),
    ...(unread.length > 0
      ? [
          finding(
            'attachments',
            'note',
            msg('quotes.found.attachments', { names: unread.join(', ').slice(0, 500) }),
          ),
        ]
      : []),
  ];
  const letters = lettersOf(body);
  for (const [at, { body: own, headers, held }] of letters.entries()) {
    if (held === 'answered') break;
    if (held === 'unknown') findings.push(finding('earlier', 'warning', msg('quotes.found.earlier')));
    const source: Source = { name, document, headers, today, findings, lines: linesIn(mailDocument(own)) };
    // Whoever forwards a quote may well speak of its prices, but it is the supplier's message that counts.
    const next = letters[at + 1];
    const isCover =
      next?.held === 'forwarded' &&
      (priced.length > 0 || optionsIn({ ...source, lines: linesIn(mailDocument(next.body)) }).length > 0);
    const options = isCover
      ? []
      : optionsIn({ ...source, lines: [...source.lines, ...priced.flatMap(({ lines }) => lines)] });
    if (options.length > 0) return { document, options };
  }
  return { document, options: [] };
}

async function readMail(
  { name, bytes }: InputFile,
  today: Day,
  onProgress?: OnProgress,
): Promise<QuoteReading> {
  const mail = await (await import('./mail')).openMail(bytes);
  const attached: Attached[] = [];
  for (const file of mail.attachments) {
    const document = isPdf(file.bytes)
      ? await readDocument(file, onProgress).catch((error: unknown) => {
          if (!(error instanceof Refusal)) throw error;
          return undefined;
        })
      : undefined;
    attached.push({ name: file.name, document });
  }
  return readThread(baseName(name), mail.text, today, attached);
}

function readLaidOut(name: string, own: Document, today: Day): QuoteReading {
  const { text, pageStarts } = own;
  if (own.kind === 'text') return readThread(name, text, today);
  const document: DocumentText = { kind: 'text', text, pageStarts };
  // A mail that was printed has its thread too, whose cells are parted by tabs as a table's are.
  const flat = text.replace(/(?<=^[\p{L}-]+:)\t/gmu, ' ');
  const letters = lettersOf(flat);
  for (const { body, headers, held } of letters) {
    if (held === 'answered') break;
    const lines = linesIn(own).filter(({ start }) => /\S/.test(body[start] ?? ''));
    const earlier = held === 'unknown' ? [finding('earlier', 'warning', msg('quotes.found.earlier'))] : [];
    const options = optionsIn({
      name,
      document,
      lines,
      headers,
      today,
      findings: [...scanned(own), ...earlier],
    });
    if (options.length > 0) return { document, options };
  }
  return { document, options: [] };
}

/** The options of a supplier's e-mail, its text or its PDF. There are none where no price is found. */
export async function readQuote(file: InputFile, today: Day, onProgress?: OnProgress): Promise<QuoteReading> {
  if (isMail(file)) return inFile(file.name, () => readMail(file, today, onProgress));
  const document = await readDocument(file, onProgress);
  return inFile(file.name, () => readLaidOut(baseName(file.name), document, today));
}

/** Whether a document is a quote for one client, and no terms sheet or bill. */
export const isQuote = (document: Document): boolean =>
  soundsLikeQuote(document.text) && readLaidOut('', document, ANY_DAY).options.length > 0;

/** The same of a file, at a glance: a scan is not recognised for it, and a PDF is opened only if `opensPdf`. */
export async function holdsQuote(file: InputFile, opensPdf = true): Promise<boolean> {
  if (isMail(file)) return true;
  try {
    if (isPdf(file.bytes)) {
      const pages = opensPdf
        ? await (await import('../document/pdf')).pdfPages(file.bytes, () => undefined, MOST_PAGES)
        : [];
      return pages.length > 0 && isQuote(assemble('pdf', pages));
    }
    if (
      file.bytes.length > 4 * LONGEST_QUOTE ||
      kindOf(file.bytes) !== 'text' ||
      /\.[ct]sv$/i.test(file.name)
    )
      return false;
    const text = plainText(file.bytes);
    return soundsLikeQuote(text) && readThread('', text, ANY_DAY).options.length > 0;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** For use with nobody to ask: an option with a blank in its price is skipped, and one in doubt is `unconfirmed`. */
export function quoteOffers(
  { options }: QuoteReading,
  file: string,
): { offers: Offer[]; skipped: SkippedOffer[] } {
  if (options.length === 0) throw new Refusal(msg('quotes.refused.noPrice'), { file });
  const drafts = options
    .flatMap(draftsOf)
    .map((draft) => ({ draft, offer: offerSchema.safeParse(draft).data }));
  return {
    offers: drafts.flatMap(({ offer }) => offer ?? []),
    skipped: drafts.flatMap(({ draft, offer }) => {
      const blank = draft.findings?.find(({ code, field }) => code === 'missing' && field === 'energy.price');
      const cause = blank
        ? describeFinding(blank)
        : (offerFaults(draft)[0]?.fault ?? msg('offer.fault.invalid'));
      return offer
        ? []
        : {
            code: draft.name ?? '',
            name: draft.name ?? '',
            reason: msg('common.located', { at: file, cause }),
          };
    }),
  };
}
