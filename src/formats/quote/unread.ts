import { msg } from '@/domain/message';
import { finding, type Finding } from '@/domain/offer/finding';
import { periodsIn } from '../document/dates';
import { isByUnit, type Amount } from './amounts';
import { excerpt } from './compose';
import type { Grouped } from './options';
import type { ReadLine } from './prices';
import { type Statement } from './terms';
import { named, without, WORDS } from './words';

/** A sentence that says more than was read from it. */
export interface Unread {
  /** The sentence, to be kept with the offer. */
  readonly condition?: string;
  readonly found?: Finding;
  /** Absent: it speaks of every option. */
  readonly only?: readonly Grouped[];
}

/** The standard losses at low and medium voltage, in per cent. */
const LOSSES = [10, 10.2, 3.8];
const LONGEST_CONDITION = 4000;

/** The words that each term accounts for, once it is read. */
const SPENT: Partial<Record<Statement['name'], (keyof typeof WORDS)[]>> = {
  share: ['anyVolume', 'tolerance', 'penalty', 'oneSided'],
  penalty: ['penalty', 'tolerance', 'surcharge'],
  deposit: ['deposit'],
  requires: ['debitOnly'],
  paymentDays: ['debit'],
};

function restOf(text: string, own: readonly Statement[]): string {
  let rest = without(
    text,
    named(
      own.flatMap(({ name }) => SPENT[name] ?? []),
      text,
    ),
  );
  for (const one of own) {
    if (one.name === 'fee' && one.value.fromMonth) rest = rest.replace(WORDS.freeMonths, '');
    if ((one.name === 'fee' && one.value.amount === 0) || (one.name === 'green' && one.value.green))
      rest = rest.replace(WORDS.free, '');
  }
  return rest;
}

const isMoney = ({ topic, unit, isDecimal }: Amount): boolean =>
  unit.startsWith('€') || (unit === '' && isDecimal && topic !== 'volume' && topic !== 'losses');

/**
 * Whatever has a figure or a word of the trade is kept unless it was read, and is a doubt where it may change
 * the price or who may sign. `signedAt` is where the supplier's name stands.
 */
export function unreadIn(
  read: readonly ReadLine[],
  statements: readonly Statement[],
  options: readonly Grouped[],
  signedAt = -1,
): Unread[] {
  const used = new Set(statements.flatMap(({ amounts }) => amounts));
  const stated = Map.groupBy(statements, ({ on }) => on.line);
  const pricedIn = Map.groupBy(
    options.flatMap((option) =>
      [...option.prices, ...option.tranches].map(({ amount }) => ({ option, amount })),
    ),
    ({ amount }) => amount.line,
  );
  const shares = options.flatMap(({ tranches }) => tranches.map(({ share = 0 }) => share * 100));
  const whole = options.filter(({ tranches }) => tranches.length === 0);
  let place: 'head' | 'body' | 'signature' = 'head';

  return read.flatMap(({ line, amounts }): Unread[] => {
    const own = stated.get(line) ?? [];
    const owners = pricedIn.get(line)?.map(({ option }) => option);
    const isSigned = WORDS.closing.test(line.text) || (line.start <= signedAt && signedAt < line.end);
    if (owners || own.length > 0 || WORDS.postscript.test(line.text)) place = 'body';
    // "Prezzi salvo approvazione, cordiali saluti" is still the body.
    const isBody = place !== 'signature';
    if (isSigned && place === 'body') place = 'signature';

    const words = excerpt(line);
    // Conditions are shown to the client, and the consultant's pay is not.
    const condition = WORDS.commission.test(line.text)
      ? undefined
      : line.printed.replace(/^[-•*–] +/, '').slice(0, LONGEST_CONDITION);
    const left = amounts.filter((one) => !used.has(one) && one.topic !== 'price' && one.topic !== 'aside');
    // "Quota fissa 12" is money too, though it does not say by what.
    const isBareTerm = ({ topic, unit }: Amount): boolean =>
      !unit && /fee|charge|once/.test(topic) && own.every(({ name }) => name !== topic);
    if (left.some((one) => isMoney(one) || (isBody && isBareTerm(one))))
      return [{ condition, found: finding('leftover', 'warning', msg('quotes.found.leftover', { words })) }];
    if (WORDS.disclaimer.test(line.text)) return [];

    const rest = restOf(line.text, own);
    const isOfPart = WORDS.partOfVolume.test(rest);
    const isWholePart = ({ option, amount }: { option: Grouped; amount: Amount }): boolean => {
      const since = amounts.findLast(({ topic, to }) => topic === 'price' && to <= amount.from)?.to;
      const near = line.text.slice(since, amount.to + amount.tail.length);
      return whole.includes(option) && WORDS.partOfVolume.test(near);
    };
    const isSplit =
      isOfPart &&
      (owners ?? options).some((one) => !whole.includes(one)) &&
      !pricedIn.get(line)?.some(isWholePart);
    // The other part's price may stand in another sentence, so no option is safe.
    if (isOfPart && !isSplit && isBody)
      return [{ condition, found: finding('part', 'warning', msg('quotes.found.part', { words })) }];

    const figures = left.filter(({ unit, topic, value, lead }) =>
      unit === '%'
        ? !/losses|green/.test(topic) &&
          !(WORDS.losses.test(line.text) && LOSSES.includes(value)) &&
          value !== 100 &&
          !/\biva\b/.test(lead) &&
          !(shares.length > 0 && (isSplit || owners || WORDS.remainder.test(rest)))
        : unit
          ? own.every(({ name }) => name !== 'lapse')
          : place === 'body' && own.every(({ name }) => name !== 'lapse') && topic !== 'losses',
    );
    const isAside = amounts.some((amount) => amount.topic === 'aside' && isByUnit(amount));
    const isWeighty =
      WORDS.weighty.test(rest) ||
      WORDS.debitOnly.test(rest) ||
      (!owners &&
        own.length === 0 &&
        !isAside &&
        !rest.endsWith(':') &&
        WORDS.ofThePrice.test(rest) &&
        WORDS.proviso.test(rest)) ||
      figures.some(
        ({ unit, topic }) =>
          unit === '%' &&
          !/tolerance|penalty|deposit|payment/.test(topic) &&
          !WORDS.tolerance.test(line.text),
      );
    const isKept =
      isWeighty ||
      WORDS.noteworthy.test(isSplit && owners ? without(rest, named(['partOfVolume'], rest)) : rest) ||
      (isBody && (figures.length > 0 || (!isSplit && periodsIn(rest).length > 0)));
    const only = WORDS.everyOption.test(line.text) || line.ties.length > 0 ? undefined : owners;
    return [
      ...(isKept ? [{ condition, only }] : []),
      ...(isWeighty && isBody
        ? [{ only, found: finding('unpriced', 'warning', msg('quotes.found.unpriced', { words })) }]
        : []),
      ...(isAside ? [{ found: finding('aside', 'note', msg('quotes.found.aside', { words })) }] : []),
    ];
  });
}
