import type { Day } from '@/domain/calendar/dates';
import { roundTo } from '@/domain/numbers';
import type { Charge, Condition, Offer } from '@/domain/offer/schema';
import { worthOf, type PriceScale } from '@/domain/quote/option';
import { isByUnit, type Amount } from './amounts';
import { facetsIn } from './facets';
import type { ReadLine } from './prices';
import { coveringsIn, type Covering } from './status';
import { lapseIn, type Lapse } from './validity';
import { found, named, WORDS } from './words';

/** An amount by the unit, which is worth something only once its commodity is known. */
export interface Rate {
  readonly value: number;
  readonly scale: PriceScale;
}
export const rateIn = ({ value, scale }: Rate, isGas: boolean): number =>
  roundTo(value * worthOf(scale, isGas), 8);

export interface Terms {
  losses: 'added' | 'included';
  /** True where the price covers it. */
  dispatching: boolean | Rate;
  capacity: boolean | Rate;
  ccr: boolean | Rate;
  qvd: boolean | Rate;
  green: { green?: boolean; rate?: Rate };
  fee: Pick<Charge, 'amount' | 'per' | 'fromMonth'>;
  requires: Condition[];
  once: number;
  charge: Rate & { label: string };
  share: number;
  penalty: Rate;
  paymentDays: number;
  deposit: NonNullable<Offer['deposit']>;
  lapse: Lapse;
  months: number;
}

/** One term, as one line states it. */
export type Statement = {
  [Name in keyof Terms]: {
    readonly name: Name;
    readonly value: Terms[Name];
    readonly on: ReadLine;
    readonly from: number;
    /** The words nearest to it, which may say which options it is for. */
    readonly words: string;
    /** The figures that it accounts for. */
    readonly amounts: readonly Amount[];
  };
}[keyof Terms];
type Stated = { [Name in keyof Terms]: [name: Name, value: Terms[Name]] }[keyof Terms];

const CLAUSE_END = /[,;](?= )| (?:e|ed|mentre|and|while) /;
const INDEX_ALONE = new RegExp(
  `${WORDS.index.source}[a-z ]{0,20}(?:[x×*] ?\\(?1 ?(?:\\+[^()]{1,20}\\)|[.,](?:10?|038)(?!\\d))|(?:\\+|maggiorato \\w+) ?\\(?${WORDS.losses.source}\\)?) ?\\+ ?(?:spread|\\d)`,
);
const ALL_TIMES =
  /\) ?[x×*] ?\(?1 ?(?:\+|[.,](?:10?|038)(?!\d))|\(1 ?\+[^()]{1,20}\) ?[x×*] ?\(|wh ?[x×*] ?\(1 ?\+/;

const FREE_AFTER = new RegExp(
  `^[ ,(]*(?:(?:ma|con|but|with) )?${WORDS.freeMonths.source}(?=[ )]*(?:[.,;]|$))`,
);
const COUNTS = [/\b(?:due|two)\b/, /\b(?:tre|three)\b/, /quattro|four/, /cinque|five/, /\b(?:sei|six)\b/];

/** By the words straight after a fee that waive its first months. */
function firstMonthOf({ line, to }: Amount): Pick<Charge, 'fromMonth'> {
  const words = FREE_AFTER.exec(line.text.slice(to))?.[0];
  if (!words || /primi mesi|first months/.test(words)) return {};
  return {
    fromMonth: 1 + Number(/\d+/.exec(words)?.[0] ?? COUNTS.findIndex((count) => count.test(words)) + 2),
  };
}

/** A floor such as "take or pay 80%" is no band around the volume, unless its ceiling is there too. */
function isOneSided({ value, from, line: { text } }: Amount): boolean {
  const size = Math.abs(value);
  if (/(?:±|\+ ?\/? ?-) ?\d?$/.test(text.slice(0, from + 1))) return false;
  return size > 50 && size !== 100
    ? !new RegExp(`\\b${200 - size}\\b`).test(text)
    : WORDS.oneSided.test(text);
}

function ofAmount(amount: Amount, covering: Covering | undefined): Stated | undefined {
  const { topic, unit, value, scale, times, line, lead, tail } = amount;
  const rate = isByUnit(amount) && scale ? { value, scale } : undefined;
  if (unit === '€/month' || unit === '€/year' || unit === '€/day') {
    if (!/fee|charge|qvd/.test(topic)) return undefined;
    return [
      'fee',
      {
        amount: roundTo(value * times * (unit === '€/day' ? 365 : 1), 6),
        per: unit === '€/month' ? 'month' : 'year',
        ...firstMonthOf(amount),
      },
    ];
  }
  if ((topic === 'fee' || topic === 'charge') && (unit === '€' || unit === '')) {
    const per = /mensil|monthly|mese/.test(lead + tail)
      ? 'month'
      : /annu|anno|year/.test(lead + tail)
        ? 'year'
        : undefined;
    return per || (value === 0 && topic === 'fee')
      ? ['fee', { amount: value, per: per ?? 'month' }]
      : undefined;
  }
  if (topic === 'once' && unit === '€') return ['once', value];
  if (topic === 'deposit' && (unit === '€' || unit === 'months'))
    return ['deposit', unit === '€' ? { amount: value } : { months: value }];
  if (
    topic === 'payment' &&
    (unit === 'days' || unit === '') &&
    Number.isInteger(value) &&
    value >= 0 &&
    value <= 180
  )
    return ['paymentDays', value];
  if (
    /tolerance|penalty|volume/.test(topic) &&
    unit === '%' &&
    (WORDS.tolerance.test(line.text) || /±|\+\/?-/.test(lead))
  ) {
    if (isOneSided(amount)) return undefined;
    // "Fra l'80% e il 120%" says the same as "±20%".
    return [
      'share',
      roundTo(Math.abs(Math.abs(value) > 50 && Math.abs(value) !== 100 ? value - 100 : value) / 100, 6),
    ];
  }
  if (!rate) return undefined;
  if (topic === 'penalty' || topic === 'tolerance') return ['penalty', rate];
  if (topic === 'green')
    return [
      'green',
      covering?.isIncluded
        ? { green: true }
        : { rate, green: (WORDS.compulsory.test(line.text) && !WORDS.optional.test(line.text)) || undefined },
    ];
  if (topic === 'dispatching' || topic === 'capacity' || topic === 'ccr' || topic === 'qvd')
    return [topic, covering?.isIncluded ? true : /passant|pass.?through/.test(lead + tail) ? false : rate];
  if (topic !== 'charge' && topic !== 'fee') return undefined;
  const [label = 'fee'] =
    WORDS.charge.exec(lead) ??
    WORDS.charge.exec(tail) ??
    WORDS.charge.exec(line.text) ??
    WORDS.margin.exec(line.text) ??
    [];
  const isWithin = covering?.isIncluded ?? WORDS.included.test(tail);
  return [
    'charge',
    { ...rate, value: isWithin ? 0 : value, label: label.replace(/^./, (first) => first.toUpperCase()) },
  ];
}

/** Whether a line says that there is no such thing: "nessuna quota fissa", "deposito: non richiesto". */
function isDenied(text: string, from: number, to: number): boolean {
  const before =
    text
      .slice(0, from)
      .split(/[,;:.(] ?/)
      .at(-1) ?? '';
  const [after = ''] = text.slice(to).split(CLAUSE_END);
  return (
    WORDS.negation.test(
      before
        .split(' ')
        .slice(-7)
        .join(' ')
        .replace(/.* e (?=\w)/, ''),
    ) ||
    (WORDS.negation.test(after.split(' ').slice(0, 5).join(' ')) && !WORDS.included.test(after))
  );
}

function ofCovering({ value: part, isIncluded, from, to }: Covering, text: string): Stated | undefined {
  if (part === 'fee')
    return isDenied(text, from, to) || isIncluded ? ['fee', { amount: 0, per: 'month' }] : undefined;
  if (part === 'green') {
    const isOffered = WORDS.optional.test(text) && !isIncluded;
    // A slogan in a signature is no term.
    const isTerm = isIncluded !== undefined || /\d|:|certific/.test(text) || isDenied(text, from, to);
    return isOffered || !isTerm ? undefined : ['green', { green: isIncluded ?? !isDenied(text, from, to) }];
  }
  if (isIncluded === undefined || part === 'charge') return undefined;
  return part === 'losses' ? ['losses', isIncluded ? 'included' : 'added'] : [part, isIncluded];
}

/** Every term that a line states. `heading` is the line that opens its list. */
export function statementsIn(on: ReadLine, heading: string, sent: Day): Statement[] {
  const { text } = on.line;
  const statements: Statement[] = [];
  const state = (stated: Stated | undefined, from: number, words = '', amounts: Amount[] = []): void => {
    if (stated) statements.push({ name: stated[0], value: stated[1], on, from, words, amounts } as Statement);
  };
  const has = (name: string): boolean => statements.some((one) => one.name === name);
  const coverings = coveringsIn(text, heading);
  for (const amount of on.amounts) {
    const covering = coverings.findLast(
      ({ value, from }) => value === amount.topic && from < amount.to + amount.tail.length,
    );
    state(
      ofAmount(amount, covering),
      amount.from,
      `${amount.lead} ${text.slice(amount.from, amount.to)} ${amount.tail}`,
      [amount],
    );
  }
  // A formula says more exactly than any word whether the spread bears the losses.
  const formula = INDEX_ALONE.exec(text) ?? ALL_TIMES.exec(text);
  if (formula)
    state(
      ['losses', INDEX_ALONE.test(text) ? 'included' : 'added'],
      formula.index + formula[0].length,
      'spread',
    );
  const priced = new Set(statements.map(({ name }) => name as string));
  for (const covering of coverings.filter(({ value }) => !priced.has(value))) {
    const [after = ''] = text.slice(covering.until).split(CLAUSE_END);
    const before = text.slice(0, covering.from).split(/[,;] /).at(-1) ?? '';
    state(
      ofCovering(covering, text),
      covering.from,
      before + text.slice(covering.from, covering.until) + after,
    );
  }
  if (!has('deposit'))
    for (const { from, to } of found(WORDS.deposit, text, () => 0).slice(0, 1)) {
      const months = /\b(?:(un[ao]?|one)|(due|two)|(tre|three)) (?:mes[ei]|mensilita|months?)/.exec(
        text.slice(to),
      );
      state(
        months
          ? ['deposit', { months: months.slice(1).findIndex(Boolean) + 1 }]
          : isDenied(text, from, to)
            ? ['deposit', { amount: 0 }]
            : undefined,
        from,
      );
    }
  if (!has('share') && WORDS.anyVolume.test(text)) state(['share', 1], 0);
  // Beside a discount or a deposit it may be their condition, and not the offer's.
  const debit = WORDS.debitOnly.exec(text);
  if (debit && named(['unpriced', 'free', 'deposit', 'negation', 'fee'], text).length === 0)
    state(['requires', ['directDebit']], debit.index);
  const lapse = lapseIn(text, sent);
  state(lapse && ['lapse', lapse], 0);
  const [months, other] = facetsIn(text).months ?? [];
  const isGeneral =
    WORDS.duration.test(text) &&
    (WORDS.everyOption.test(text) || !on.amounts.some(({ topic }) => topic === 'price'));
  if (months && !other && isGeneral) state(['months', months], 0);
  return statements;
}
