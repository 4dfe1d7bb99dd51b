import { msg } from '@/domain/message';
import type { PriceScale } from '@/domain/quote/option';
import { Refusal } from '@/domain/refusal';
import { daysIn } from '../document/dates';
import { figuresOf, parseNumber } from '../document/figures';
import { unitOf, type Unit } from '../document/units';
import { COMMON, matches } from '../document/vocabulary';
import { facetsIn, mentionsIn, SITE_CODE } from './facets';
import type { Line } from './lines';
import { coveringsIn } from './status';
import { found, named, without, WORDS, type Said } from './words';

const LABELS = [
  'dispatching',
  'capacity',
  'green',
  'ccr',
  'qvd',
  'charge',
  'fee',
  'once',
  'penalty',
  'tolerance',
  'deposit',
  'payment',
  'volume',
  'unpriced',
  'losses',
] as const;
/** `aside` is a figure that is no term: last round's price, or today's index. */
export type Topic = (typeof LABELS)[number] | 'price' | 'aside' | 'unknown';

/** A figure of a line. Its value is the number as it is printed. */
export interface Amount extends Said<number> {
  readonly line: Line;
  /** '' where none is printed beside it, in its run or in its labels. */
  readonly unit: Unit;
  readonly scale?: PriceScale;
  /** What the unit multiplies an amount by, as for a fee by the quarter. */
  readonly times: number;
  readonly topic: Topic;
  /** It is printed with decimals, as a count seldom is. */
  readonly isDecimal: boolean;
  /** Its own words before and after it. */
  readonly lead: string;
  readonly tail: string;
}

const NO_FIGURES = new RegExp(
  [
    SITE_CODE.source,
    '\\S+@\\S+|(?:https?:|www\\.)\\S+',
    '(?:\\+39|\\b(?:tel|cell|mob|fax|phone|p\\.? ?iva|rea)\\b\\D{0,8})[\\d ./-]{6,}',
    '\\b(?:ore|alle|le|h)\\.? ?\\d\\d?(?:[.,:]\\d\\d)?(?![\\d,]| ?€)',
    '[\\d.,]+ ?[gm]j\\b',
    '\\b50 ?[/-] ?50\\b',
    '\\bcap(?:itale|\\.) ?soc\\D{0,16}[\\d.,]+',
    '\\(1 ?\\+ ?[^()]{1,20}\\)',
    `${WORDS.index.source}[a-z ]{0,16}[x×*] ?\\d[.,]\\d+|\\d[.,]\\d+ ?[x×*] ?(?=${WORDS.index.source})`,
    '\\b(?:nel|del|anno|per il|q[1-4]) 20\\d\\d\\b',
  ].join('|'),
);
/** In one sentence. */
const MAX_FIGURES = 60;
const MONEY_UNIT = new RegExp(`${COMMON.currency.source}${COMMON.measures.source}`);
const SEPARATOR = /[,;](?= )|\. | \+ | [-–|] | (?:e|ed|con|oppure|o|mentre|piu|oltre|and|or|plus|with) /;
/** All that may stand between the figures of a run: "131, 128 e 112 €/MWh". */
const LINKS =
  /\b(?:e|ed|o|a|al|in|per|di|la|le|il|i|da|to|and|or|for|at|fascia|ore|pari|è|mesi|months|pod|pdr|rispettivamente)\b|[^a-z]/g;
const REPLACED = new RegExp(`${WORDS.replaced.source}[ :]*(?:${WORDS.index.source} ?\\+ ?)?$`);
const INDEX_VALUE = new RegExp(`${WORDS.indexValue.source}[ (]*$`);

export const isByUnit = ({ unit }: Pick<Amount, 'unit'>): boolean => unit === '€/kWh' || unit === '€/Smc';

export const scaleOf = (written: string): PriceScale | undefined =>
  COMMON.MWh.test(written)
    ? 'MWh'
    : COMMON.cents.test(written)
      ? 'cents'
      : isByUnit({ unit: unitOf(written)[0] })
        ? 'euro'
        : undefined;

/** The last unit of money that a text names apart from any figure, as a heading does. */
export const unitNamedIn = (text: string): string | undefined =>
  matches(MONEY_UNIT, text).findLast(
    ({ 0: unit, index }) =>
      unitOf(unit)[0] !== '€' && !/\d ?$/.test(text.slice(0, index).replace(/\bf\d+ ?$/, '')),
  )?.[0];

const withoutFacets = (text: string): string => without(text, Object.values(mentionsIn(text)).flat());
const isWordless = (text: string): boolean =>
  withoutFacets(text).replace(MONEY_UNIT, '').replace(LINKS, '') === '';

/** The line with all that only looks like a figure blanked, and with "131/128/112" and "F1:131" parted. */
function figuresText(text: string): string {
  const { months, mark, band } = mentionsIn(text);
  const others = [
    ...found(NO_FIGURES, text, () => 0),
    ...daysIn(text),
    ...found(WORDS.freeMonths, text, () => 0),
    ...months,
    ...mark,
    ...band,
  ];
  return without(text, others, '~')
    .replace(/(?<=\d)\/(?=\d)|(?<=~)[:=]|(?<=[\d%])-(?=\d)|^-(?= )/g, ' ')
    .replace(/(?<=\/ ?)mw(?!h)\b.?/g, (unit) => 'mwh'.slice(0, unit.length));
}

/** "118.500 €/MWh" has decimals, and "EUR 5,000" has thousands. */
function numberOf(digits: string, unit: Unit): number {
  if (isByUnit({ unit }) && /^\d+\.\d{3}$/.test(digits)) return Number(digits);
  return parseNumber(
    unit === '€' || unit === '€/year' ? digits.replace(/(?<=^[1-9]\d{0,2}),(?=000$|\d00$)/, '') : digits,
  ).value;
}

/** Too large for a spread or an extra, in any unit that it may be in. */
function isWhole({ value, scale, unit }: Pick<Amount, 'value' | 'scale' | 'unit'>): boolean {
  if (unit === '€/Smc') return value >= (scale === 'cents' ? 22 : 0.22);
  return value >= { MWh: 50, cents: 5, euro: 0.05 }[scale ?? 'MWh'];
}

/** "Oggi paga 149" is no offer, but "con il mercato attuale offriamo 128" is, as is "la quotazione odierna". */
function isForReference(lead: string): boolean {
  const last = matches(WORDS.forReference, lead).at(-1);
  if (!last || /(?:prezz|quotazion|offert)\w+ odiern/.test(lead)) return false;
  const rest = lead.slice(last.index + last[0].length);
  return !facetsIn(rest).months && !WORDS.offering.test(rest);
}

type Bare = Omit<Amount, 'topic'>;

function topicOf(amount: Bare, before: Amount | undefined, between: string, awaitsSpread: boolean): Topic {
  const { line, unit, lead, tail, from, to, value } = amount;
  const mayBePrice = isByUnit(amount) || unit === '' || unit === '€';
  const isSpread = /\+ ?$/.test(line.text.slice(0, from)) && WORDS.index.test(between);
  const coverings = coveringsIn(line.text);
  const isSettled = (said: Said<unknown>): boolean =>
    coverings.some(
      (part) =>
        part.from === said.from &&
        part.isIncluded !== undefined &&
        (part.until <= from
          ? isWhole(amount) || WORDS.floating.test(line.text.slice(part.to, from))
          : part.from >= to &&
            (part.until > part.to || !/^ ?(?:di|per|of|for) $/.test(line.text.slice(to, part.from)))),
    );
  const labels = named(LABELS, line.text).filter(
    (said) =>
      !isSettled(said) &&
      (said.value !== 'losses' || unit === '%' || (unit === '' && !isWhole(amount) && value < 1.2)),
  );
  const own = labels.findLast((said) => said.from >= from - lead.length && said.to <= from);
  const after = labels.find((said) => said.from >= to && said.to <= to + tail.length);

  if (
    (REPLACED.test(between) && (before !== undefined || /\d ?(?:€|c€|eur)/.test(line.text.slice(to)))) ||
    (/\b(?:da|dai|from) (?:\w+ ?\+ ?)?$/.test(between) &&
      /^ (?:\S+ ){0,2}(?:a|to) (?:\w+ ?\+ ?)?\d/.test(line.text.slice(to)) &&
      unit !== '%')
  )
    return 'aside';
  if (isForReference(lead) || (INDEX_VALUE.test(lead) && isWhole(amount))) return 'aside';
  if (mayBePrice && (isSpread || /spread\W*$/.test(lead))) return 'price';
  const isCued = WORDS.price.test(lead) || Object.keys(facetsIn(lead)).length > 0;
  const label =
    own ?? (isCued && mayBePrice && (WORDS.floating.test(lead) || isWhole(amount)) ? undefined : after);
  const isOfPrice =
    label &&
    mayBePrice &&
    isByUnit(amount) &&
    isWhole(amount) &&
    !/penalty|tolerance|unpriced/.test(label.value);
  if (label && !isOfPrice && !(label.value === 'volume' && isByUnit(amount))) return label.value;
  if (
    before &&
    before.topic !== 'aside' &&
    (before.topic !== 'price' || !/\+|piu|plus/.test(between)) &&
    isWordless(between) &&
    !WORDS.fixed.test(between) &&
    (before.unit === unit || (before.topic !== 'price' && unit !== '' && !isByUnit(amount)))
  )
    return before.topic;
  // A term's figure may come after a comma: "Garanzie d'origine, su richiesta, 1,2 €/MWh".
  const earlier = labels.findLast((said) => said.to <= from);
  if (
    earlier &&
    !(mayBePrice && (isWhole(amount) || WORDS.floating.test(lead))) &&
    !/volume|losses/.test(earlier.value) &&
    (!before || earlier.from > before.to || earlier.value === 'tolerance' || earlier.value === 'penalty')
  )
    return earlier.value;
  if (!mayBePrice) return unit === '€/month' || unit === '€/year' || unit === '€/day' ? 'fee' : 'unknown';
  if (WORDS.margin.test(`${lead} ${tail}`) && !lead.includes('spread'))
    return awaitsSpread || (WORDS.index.test(between) && before?.topic !== 'price') ? 'price' : 'charge';
  const { commodity: _commodity, ...ofLine } = facetsIn(line.text);
  // A few words may be a site's name, but a sentence must say that its figure is a price.
  const isOffered =
    WORDS.price.test(line.text) || Object.keys(ofLine).length > 0 || lead.split(' ').length < 7;
  if (isByUnit(amount) && isWhole(amount) && isOffered) return 'price';
  const isPriced = isCued || Object.keys(facetsIn(tail)).length > 0 || (!before && isWordless(between));
  // A bare whole number is a price only where nothing else could stand.
  const isPlaced =
    unit !== '' ||
    amount.isDecimal ||
    (/(?:[:+=~]|\b(?:a|at|fisso|spread)) *$/.test(figuresText(line.text).slice(0, from)) &&
      isWordless(tail) &&
      !/^ ?[^\0-\x7f€–—]/.test(tail) &&
      value < 1000);
  return isPriced && isPlaced ? 'price' : 'unknown';
}

/** `awaitsSpread` says that the line before named an index and no figure. */
export function amountsIn(line: Line, awaitsSpread: boolean): Amount[] {
  const { text } = line;
  const masked = figuresText(text);
  const figures = figuresOf([{ ...line.sentence, text: masked, row: '', column: '' }]);
  if (figures.length > MAX_FIGURES) throw new Refusal(msg('sheets.refused.tooMany', { limit: MAX_FIGURES }));
  const gaps = [...figures, undefined].map((figure, at) =>
    text.slice(figures[at - 1]?.to ?? 0, figure?.from),
  );
  const unitAt = (at: number): string => {
    const { written = '', from = 0 } = figures[at] ?? {};
    if (written && (unitOf(written)[0] !== '€' || COMMON.cents.test(written))) return written;
    const isRun =
      !written && at + 1 < figures.length && isWordless((gaps[at + 1] ?? '').replace(/\([^()]*\)/g, ''));
    // In "0,129 fisso + 12 euro al mese" the fee lends the price no unit.
    const mayLend = (unit: string | undefined, gap = ''): unit is string =>
      unit !== undefined &&
      (!/^€\/(?:month|year|day)$/.test(unitOf(unit)[0]) ||
        (!/\+|\. /.test(gap) && named(['fee', 'charge'], text.slice(0, from)).length > 0));
    const ahead = isRun ? unitAt(at + 1) : undefined;
    const ofRun = mayLend(ahead, gaps[at + 1]) ? ahead : '';
    const back = figures.slice(0, at).findLast((figure) => figure.written)?.written;
    const ofBack =
      mayLend(back, gaps[at]) && isWordless(gaps[at] ?? '') && unitOf(back)[0].startsWith('€/')
        ? back
        : undefined;
    const ofLabel =
      unitNamedIn(text.slice(0, from)) ?? (line.ties.length > 0 && /\(%\)|%:/.test(text) ? '%' : undefined);
    const ofTail = /^\W*$/.test((gaps[at + 1] ?? '').split(MONEY_UNIT)[0] ?? '')
      ? unitNamedIn(gaps[at + 1] ?? '')
      : undefined;
    return (
      (ofRun !== '%' || !isByUnit({ unit: unitOf(ofLabel ?? '')[0] }) ? ofRun : '') ||
      (ofTail ??
        ofBack ??
        ofLabel ??
        line.around.find((words) => isWordless(words) && unitNamedIn(words)) ??
        written)
    );
  };
  const amounts: Amount[] = [];
  for (const [at, { from, to, value: signed }] of figures.entries()) {
    const [between = '', next = ''] = [gaps[at], gaps[at + 1]];
    const written = unitAt(at);
    const scale = scaleOf(written);
    const [measured, times] = unitOf(written);
    const unit = measured === '€' && scale ? '' : measured;
    const digits = /\d[\d., ]*\d|\d/.exec(masked.slice(from, to).replace(/m3/, ''))?.[0];
    const isBelow =
      signed < 0 || (new RegExp(`${WORDS.index.source} ?[-−] ?$`).test(between) && !/: *$/.test(between));
    const cut = at > 0 || named(LABELS, between).length > 0 ? matches(SEPARATOR, between).at(-1) : undefined;
    const lead =
      cut && !(cut[0] === ' + ' && WORDS.index.test(between))
        ? between.slice(cut.index + cut[0].length)
        : between;
    const tail = at + 1 < figures.length && !SEPARATOR.test(next) ? '' : (next.split(SEPARATOR)[0] ?? '');
    const value = (digits ? numberOf(digits, unit) : Math.abs(signed)) * (isBelow ? -1 : 1);
    const bare = {
      line,
      from,
      to,
      value,
      unit,
      scale: unit.startsWith('€') || unit === '' ? scale : undefined,
      times,
      isDecimal: parseNumber(digits ?? '').decimals > 0,
      lead,
      tail,
    };
    amounts.push({ ...bare, topic: topicOf(bare, amounts.at(-1), between, awaitsSpread) });
  }
  const free = found(WORDS.noSpread, text, () => 0).slice(
    0,
    amounts.some(({ topic }) => topic === 'price') ? 0 : 1,
  );
  return [
    ...amounts,
    ...free.map((said): Amount => ({
      ...said,
      from: said.to,
      line,
      unit: '',
      scale: 'MWh',
      times: 1,
      isDecimal: false,
      topic: 'price',
      lead: text,
      tail: '',
    })),
  ];
}
