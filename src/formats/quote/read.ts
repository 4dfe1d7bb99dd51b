import type { Day } from '@/domain/calendar/dates';
import { passageOf, type DocumentText } from '@/domain/document';
import { msg } from '@/domain/message';
import { pruned } from '@/domain/offer/draft';
import { finding, ofCommodity, type Finding } from '@/domain/offer/finding';
import { optionName, type QuoteOption } from '@/domain/quote/option';
import { Refusal } from '@/domain/refusal';
import { isDoubt } from '@/domain/review/assess-sheet';
import { fold } from '../document/vocabulary';
import { compose, excerpt, suffixOf } from './compose';
import type { Line } from './lines';
import { optionsOf } from './options';
import { pricesIn } from './prices';
import { statementsFor } from './reach';
import { supplierOf } from './supplier';
import { statementsIn } from './terms';
import type { Letter } from './thread';
import { unreadIn } from './unread';
import { datesIn } from './validity';
import { WORDS } from './words';

export interface Source {
  readonly name: string;
  readonly document: DocumentText;
  readonly lines: readonly Line[];
  readonly headers: Letter['headers'];
  readonly today: Day;
  /** What is to be said of every option. */
  readonly findings?: readonly Finding[];
}

const MAX_LINES = 3000;
const MAX_FINDINGS = 12;
const MAX_CONDITIONS = 100;
/** "Milano, 12/01/2027" or "Data: 12 gennaio 2027" at the head of a letter. */
const DATELINE =
  /(?:^[a-z' ]{2,30},(?: li)?|\b(?:data|date)(?: offerta| di emissione)?:?|\b(?:offerta|quotazione)\b.{0,30} del|^) ?$/;

function dayOf({ headers, lines, today }: Source): Day | undefined {
  const [sent] = datesIn(fold(headers.date?.text ?? ''), today);
  const dated = lines
    .slice(0, 10)
    .flatMap(({ text }) =>
      datesIn(text, today).filter(
        ({ from, to }) => DATELINE.test(text.slice(0, from)) && /\d{4}/.test(text.slice(from, to)),
      ),
    );
  return (sent ?? dated[0])?.value;
}

/** Each option that these lines quote, with its terms, its evidence and its doubts. */
export function optionsIn(source: Source): QuoteOption[] {
  const { name, document, headers, today } = source;
  if (source.lines.length > MAX_LINES) throw new Refusal(msg('sheets.refused.tooMany', { limit: MAX_LINES }));
  const supplier = supplierOf(source.lines, headers);
  // A supplier may have "Gas" or "Verde" in its name.
  const anonymous = (text: string): string =>
    supplier && !supplier.isFromAddress
      ? text.replaceAll(fold(supplier.name).replace(WORDS.legalForm, '').trim(), (own) =>
          '_'.repeat(own.length),
        )
      : text;
  const lines = source.lines.map((line) => ({ ...line, text: anonymous(line.text) }));
  const { prices, read } = pricesIn(lines, anonymous(fold(headers.subject?.text ?? '')));
  const sent = dayOf(source);
  const statements = read.flatMap((on, at) => {
    if (WORDS.disclaimer.test(on.line.text)) return [];
    const heading = read.slice(0, at).findLast(({ line }) => !/^[-•*–]/.test(line.text))?.line.text ?? '';
    return statementsIn(
      on,
      /^[-•*–]/.test(on.line.text) && heading.endsWith(':') ? heading : '',
      sent ?? today,
    );
  });
  const quote = {
    document,
    text: lines.map(({ text }) => text).join('; '),
    statementsFor: (own: typeof prices) => statementsFor(own, statements, prices, document.text),
  };
  const relative = statements.find((one) => !sent && one.name === 'lapse' && one.value.isRelative);
  const shared = [
    ...(source.findings ?? []),
    ...(relative
      ? [
          finding(
            'assumed',
            'note',
            msg('quotes.found.undated', { words: excerpt(relative.on.line), day: today }),
            'signUntil',
          ),
        ]
      : []),
    ...(supplier?.isFromAddress ? [finding('assumed', 'note', msg('quotes.found.sender'), 'supplier')] : []),
  ];

  const lostTerm = finding('missing', 'warning', msg('quotes.found.term'), 'termMonths');
  const taken = new Map<string, ReturnType<typeof optionsOf>[number]>();
  const groups = optionsOf(prices);
  const unread = unreadIn(read, statements, groups, supplier?.start);
  return groups.flatMap((group) => {
    const left = unread.filter(({ only }) => only?.includes(group) ?? true);
    const conditions = [...new Set(left.flatMap(({ condition }) => condition ?? []))].slice(
      0,
      MAX_CONDITIONS,
    );
    const doubts = [...new Map(left.map(({ found }) => [JSON.stringify(found), found])).values()]
      .flatMap((found) => found ?? [])
      .sort((a, b) => Number(isDoubt(b)) - Number(isDoubt(a)))
      .slice(0, MAX_FINDINGS);
    const options = compose(group, quote);
    const [{ draft: first } = { draft: { energy: {} } }] = options;
    // Where its like have terms, a price without one may have lent its own to the next.
    const [{ kind, commodity }] = group.prices;
    const isTermLost = prices.some((one) => one.months && one.kind === kind && one.commodity === commodity);
    const plain = optionName(first);
    const earlier = taken.get(plain);
    const suffix = earlier && suffixOf(group, earlier, first);
    let own = suffix ? `${plain} ${suffix}` : plain;
    for (let count = 2; taken.has(own); count++) own = `${plain} (${count})`;
    taken.set(own, group);
    return options.map(({ draft, ...option }) => {
      const findings = ofCommodity(
        [
          ...(draft.findings ?? []),
          ...(isTermLost && !draft.termMonths ? [lostTerm] : []),
          ...doubts,
          ...shared,
        ],
        draft,
      );
      return pruned({
        ...option,
        draft: {
          name: own,
          supplier: supplier?.name,
          ...draft,
          conditions: conditions.length > 0 ? conditions : undefined,
          source: { kind: 'quote' as const, name: name.slice(-300), date: sent },
          evidence: { ...draft.evidence, ...(supplier && { supplier: passageOf(document, supplier) }) },
          findings,
          unconfirmed: findings.some(isDoubt) || undefined,
        },
      });
    });
  });
}
