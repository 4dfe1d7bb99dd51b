import type { Span } from '@/domain/document';
import type { PriceBand } from '@/domain/calendar/bands';
import type { Market } from '@/domain/market/market';
import type { Discount } from '@/domain/offer/schema';
import { entriesOf } from '@/domain/records';
import { MWH_PER_SMC, type CommodityId } from '@/domain/units';
import { monthsIn } from '../document/dates';
import type { Figure } from '../document/figures';
import { spanIn } from '../document/model';
import { unitOf, type Measured, type Unit } from '../document/units';
import { COMMON, matches } from '../document/vocabulary';
import { bandsOf } from './bands';
import type { TableRow } from './comparability';
import { asComponent, type Component } from './components';
import { endIn, startIn } from './scope';
import { SIDE_REACH, type Line, type Sheet } from './sheet';
import { sideLast, sideNamed, type Side } from './sides';
import { topicOf, type Named } from './topics';
import { WORDS } from '../document/sheet-words';

/** A sum of money or a percentage, with its own words. */
export interface Worded extends Figure {
  readonly sentence: Line;
  /** `kWh` is by the unit, and so by the Smc in gas. */
  readonly per: Discount['per'];
  /** Whose it is, as far as its unit tells; for an `Amount`, the commodity that is being read. */
  readonly commodity?: CommodityId;
  /** Its share of the words since the amount before, and up to the amount after. */
  readonly before: string;
  readonly after: string;
  /** Both, with ¤ in its place. */
  readonly clause: string;
  /** Its row's labels and its column's headings. */
  readonly labels: string;
  /** The sentence's words before its first amount. */
  readonly opening: string;
  /** It has no words of its own. */
  readonly alone: boolean;
  /** The footnote that a mark beside it points to. */
  readonly note: string;
  readonly passage: Span;
}

/** A candidate for a field. A `term` is due; an `example` illustrates; a `summary` adds several terms up. */
export interface Amount extends Worded, Named {
  readonly role: 'term' | 'example' | 'summary';
  readonly bands: readonly PriceBand[];
  readonly fromMonth?: number;
  readonly months?: number;
  /** The regulated sale charge of gas whose name it bears. */
  readonly component?: Component;
}

const PERS: Partial<Record<Unit, readonly [Worded['per'], number]>> = {
  '€': ['once', 1],
  '€/kWh': ['kWh', 1],
  '€/Smc': ['kWh', 1],
  '€/year': ['year', 1],
  '€/month': ['month', 1],
  '€/day': ['year', 365],
  '€/invoice': ['invoice', 1],
  '€/kW': ['kW-year', 1],
  '€/kW/year': ['kW-year', 1],
  '€/kW/month': ['kW-year', 12],
  '%': ['percent', 1],
};
/** In euro: a larger sum is a company's capital, or a prize. */
const LARGEST = 20_000;
const PERIOD_WORD = new RegExp(
  `(?:${WORDS.item.source}|${WORDS.discount.source}|canone|fee|rat[ae]|ratei|quote|spesa)(?: [\\w']+){0,2}? (?<!prim[oa] |second[oa] |base )(${COMMON.year.source}|${COMMON.month.source})[^,;]{0,50}$|(?:ogni|ciascun|al|del) (?:singolo )?(${COMMON.kWh.source}|(?<=ogni )mese\\b)[^.;,:]{0,50}$`,
);
const PERIOD_AFTER =
  /^ (?:di|in|per) [a-z ]{0,45}?(?:al|ogni|all') ?(mese|anno)\b|^ (?:di )?[a-z]+ (mensili|annui)\b/;
const UNIT_OF_LIST = new RegExp(`(?<!\\d ?c?)${COMMON.currency.source} ?/ ?(?:[km]wh|${COMMON.Smc.source})`);
const UNIT_UNDER = new RegExp(`^${COMMON.currency.source}${COMMON.measures.source}(?! ?\\d)`);
const CONVERTS = /conver[st]|coefficiente|fattore|pcs|calorifico|psv/;
const NAME_ENDS = new RegExp(`${WORDS.regulated.source} $`);
const PARTING =
  /;|, |\+| (?:ed?|o|piu|poi|mentre|[-–/]) (?!f?\d(?![\d,°])|d\w+ perdite|(?:alle|le|sulle) perdite|invariabil)/g;

/** A bare number is a price where it looks like one, and takes the unit of the list that it is in. */
function measured(figure: Sheet['figures'][number], next: Figure | undefined, sheet: Sheet): Unit | Measured {
  const { unit, step, value, lead, tail, sentence } = figure;
  const following = sheet.text.slice(sentence.offset + sentence.text.length + 1).slice(0, 30);
  // A table that came out one cell a line may have the unit under its number.
  const under = !unit && !lead && !tail && UNIT_UNDER.exec(following)?.[0];
  if (under) return unitOf(under);
  if (unit === '€' && /^ ciascuna/.test(tail) && /bollette|fatture/.test(lead)) return '€/invoice';
  if (unit === '€' || unit === '€/kW') {
    const period = [
      /(?:ogni|ciascuna) (fattura|bolletta)\b/.exec(lead + sentence.intro),
      PERIOD_WORD.exec(lead),
      PERIOD_AFTER.exec(tail),
      PERIOD_WORD.exec(sentence.row || sentence.column || (lead ? '' : sentence.section.slice(0, 30))),
      PERIOD_AFTER.exec(tail ? '' : ` di ${following.slice(0, 12)}`),
    ].find(Boolean);
    const by = !WORDS.whole.test(lead.slice(-30)) && period?.slice(1).find(Boolean);
    return by ? unitOf(`${unit.toLowerCase()}/${by}`) : step < 0.001 && value < 1 ? '€/kWh' : unit;
  }
  if (unit || step >= 1) return unit;
  if (WORDS.conversion.test(sentence.text.slice(figure.from, figure.to)) && CONVERTS.test(sentence.text))
    return unit;
  if (
    next?.sentence === sentence &&
    /^(?: ?\(f\d+\))?(?:,| e| ?[/-])? ?$/.test(tail) &&
    !WORDS.lossFactor.test(String(value))
  )
    return next.unit === '€/kWh' || next.unit === '€/Smc'
      ? [next.unit, unitOf(next.written)[1] * (next.written ? 1 : next.step / step)]
      : unit;
  const named = /\p{L}{3}/u.test(sentence.text)
    ? undefined
    : matches(UNIT_OF_LIST, sheet.leadingTo(sentence, 0, 200)).at(-1)?.[0];
  const isPrice =
    Math.abs(value) < 1 &&
    (step < 0.005 || WORDS.plus.test(lead)) &&
    !/^ ?(?:gj|mj|k[wv])/.test(tail) &&
    !/^ ?[×*x]/.test(tail) &&
    !/(?:[×*x]|(?:fattore|coefficiente)[\w ]{0,25}) ?$/.test(lead);
  return named ? unitOf(named) : isPrice ? '€/kWh' : unit;
}

/** Where the words between two amounts pass from the first to the second. */
function partingIn(gap: string): number {
  const open = gap.replace(/\([^()]*\)/g, (aside) => '_'.repeat(aside.length));
  const cut = open.includes(';') ? open.indexOf(';') : open.search(PARTING);
  if (cut >= 0) return cut;
  if (/\([^)]*$/.test(gap)) return gap.lastIndexOf('(');
  const named = NAME_ENDS.exec(gap);
  if (named && /\p{L}{3}/u.test(gap.slice(0, named.index)) && !WORDS.governed.test(gap.slice(0, named.index)))
    return named.index;
  const trails = /^ ?(?:\(.*\)|(?:in|per|nell\w|al|da\w*|perdite|comprensiv\w|con|di|sul\w*)\b[^(]*)/.exec(
    gap,
  )?.[0];
  return trails && !WORDS.plus.test(gap) && !/(?:di|a|:) $/.test(gap) ? trails.length : 0;
}

function noteOf(after: string, line: Line, { lines }: Sheet): string {
  const mark = /^ ?(\*+|\(\d\))/.exec(after)?.[1];
  return (
    (mark &&
      lines.slice(lines.indexOf(line) + 1).find(({ cell }) => cell.plain.startsWith(mark))?.cell.plain) ??
    ''
  );
}

function wordedIn(sheet: Sheet): Worded[] {
  const money: (Figure & Pick<Worded, 'sentence' | 'per' | 'commodity'>)[] = [];
  let next: Figure | undefined;
  for (const figure of sheet.figures.toReversed()) {
    const found = measured(figure, next, sheet);
    const [unit, scale] = typeof found === 'string' ? [found, 1] : found;
    const [per, times = 1] = PERS[unit] ?? [];
    const { written, lead, sentence } = figure;
    const quoted = figure.unit === '€/kWh' ? written || `${lead} ${sentence.row} ${sentence.column}` : '';
    const isByMwh = COMMON.MWh.test(quoted);
    const toSmc = isByMwh && sheet.commodity === 'gas' ? 1000 * MWH_PER_SMC : 1;
    const commodity = unit === '€/Smc' ? 'gas' : quoted && !isByMwh ? 'electricity' : undefined;
    const scaled = (value: number): number => Number((value * scale * times * toSmc).toPrecision(12));
    next = { ...figure, unit, value: scaled(figure.value), step: scaled(figure.step) };
    const isNumbering =
      !figure.written &&
      figure.from === 0 &&
      /^\d{1,2}\.\d{1,2}(?!\d)/.test(figure.sentence.text) &&
      !figure.sentence.row;
    if (per && !isNumbering && figure.value < LARGEST) money.unshift({ ...next, sentence, per, commodity });
  }
  return [...Map.groupBy(money, ({ sentence }) => sentence)].flatMap(
    ([{ text, cell, from: offset, row, column }, figures]) => {
      // A percentage of losses or of VAT is part of its neighbour's words.
      const parts = figures.filter(
        ({ per, lead, tail }) =>
          per !== 'percent' ||
          (!/(?:perdite|\biva\b|λ)[^;]{0,40}$/.test(lead) && !/^ per le perdite/.test(tail)) ||
          WORDS.discount.test(lead),
      );
      const cuts = parts.map(({ to }, at) => {
        const following = parts[at + 1];
        return following ? to + partingIn(text.slice(to, following.from)) : text.length;
      });
      return parts.map((figure, at) => {
        const [start, end] = [cuts[at - 1] ?? 0, cuts[at] ?? text.length];
        const [before, after] = [text.slice(start, figure.from), text.slice(figure.to, end)];
        const passage = spanIn(
          cell,
          offset + Math.max(start + (start ? 2 : 0), figure.from - 140),
          offset + Math.min(end, figure.to + 80),
        );
        const alone = !/\p{L}{3}/u.test(before + after);
        return {
          ...figure,
          before,
          after,
          clause: `${before}¤${after}`,
          labels: `${row} ${column}`,
          opening: text.slice(0, parts[0]?.from),
          alone,
          note: noteOf(after, figure.sentence, sheet),
          passage,
        };
      });
    },
  );
}

/** Whose an amount is: by its unit, its own words, or the last words to name either commodity. */
function sideOf({ commodity, written, clause, labels, sentence, from, per }: Worded, sheet: Sheet): Side {
  if (commodity) return commodity;
  if (!sheet.isDual && sheet.commodity === 'gas') return 'gas';
  const [pod, pdr] = [/pod/.test(written), /pdr/.test(written) && /\bgas\b/.test(sheet.text)];
  if (pod || pdr) return pod && pdr ? 'both' : pod ? 'electricity' : 'gas';
  if (per === 'kWh' && WORDS.gasIndex.test(clause) && !WORDS.pun.test(sentence.text)) return 'gas';
  if (!sheet.isDual || WORDS.forEach.test(sentence.text)) return 'both';
  const [named, last] = [sideNamed(clause, labels), sideLast(sheet.leadingTo(sentence, from, SIDE_REACH))];
  // No price by the unit is for both.
  return (
    (per === 'kWh' && named === 'both' ? undefined : named) ??
    last ??
    (per === 'kWh' ? 'electricity' : 'both')
  );
}

const GAS_TARIFFS = /^gas\.(?!psv|cmem|psbil|forward|vat)/;

/** Whether it is, to its last digit, one of the regulator's tariffs for homes, for dispatching, or for gas. Round sums are nobody's in particular. */
function isTariff({ value, step, per, commodity }: Worded, market: Market): boolean {
  if (
    commodity !== 'gas' &&
    per === 'kWh' &&
    step < 0.00005 &&
    market.records.some(({ values: { dispatching = NaN, capacity = NaN } }) =>
      [dispatching, capacity, dispatching + capacity].some((one) =>
        [one, one * 1.1].some(
          (rate) => Math.abs(rate - value) <= 0.0000011 && Math.round(value * 1e6) % 100 !== 0,
        ),
      ),
    )
  )
    return true;
  const year = value * (per === 'month' ? 12 : 1);
  const isPrecise =
    per === 'kWh'
      ? step < 0.00005 && Math.round(value * 1e6) % 100 !== 0
      : !Number.isInteger(value * 2) && per !== 'percent';
  const slack = (step / 2) * (per === 'month' ? 12 : 1);
  return (
    isPrecise &&
    market.records.some(({ values }) =>
      entriesOf(values).some(
        ([id, tariff]) =>
          (commodity === 'gas' ? GAS_TARIFFS : /^TD\./).test(id) && Math.abs(tariff - year) <= slack,
      ),
    )
  );
}

function roleOf(
  { sentence, from, to, before, after, clause, labels, alone, per, value }: Worded,
  { topic, name }: Named,
  sheet: Sheet,
): Amount['role'] {
  const upToIt =
    sentence.text.slice(Math.max(0, Math.min(from - before.length, from - 60) - 200), to) + after;
  const around =
    alone || sentence.block.kind === 'table'
      ? `${labels} ${sentence.intro} ${alone ? sentence.section : ''}`
      : '';
  if (WORDS.otherOffer.test(sentence.text.slice(0, from))) return 'example';
  // An amount that nothing names, among estimates or past values, is one more of them.
  const isLost =
    !name &&
    topic !== 'spread' &&
    topic !== 'discount' &&
    per !== 'percent' &&
    [WORDS.share, WORDS.total, WORDS.past].some((notion) =>
      notion.test(sheet.leadingTo(sentence, from, 900)),
    );
  if (isLost && !/\p{L}{4}.*\p{L}{4}.*\p{L}{4}/u.test(before.slice(-40)) && !sentence.row) return 'example';
  if (
    WORDS.example.test(`${upToIt} ${around}`) ||
    WORDS.replaced.test(before) ||
    (WORDS.withVat.test(after) && before.endsWith('('))
  )
    return 'example';
  const headings =
    sentence.block.kind === 'table'
      ? sentence.block.rows[0]?.map(({ plain }) => (plain.length < 250 ? plain : '')).join(' ')
      : '';
  const isAmongShares =
    !/(?:del|al|pari a|il|un|di):? $/.test(before) && WORDS.share.test(sheet.leadingTo(sentence, from, 600));
  if (per === 'percent')
    return isAmongShares ||
      WORDS.share.test(`${WORDS.discount.test(before) ? '' : upToIt} ${clause} ${around} ${headings}`)
      ? 'example'
      : 'term';
  if (
    per === 'kWh' &&
    !(topic === 'bound' && WORDS.limit.test(before)) &&
    (!['spread', 'fee', 'charge', 'regulated'].includes(topic ?? '') ||
      (topic === 'spread' && value > 2 * sheet.trade.lowestPrice))
  ) {
    const isDated =
      monthsIn(`${upToIt} ${labels} ${around}`).length > 0 &&
      !WORDS.fixedPrice.test(upToIt) &&
      topic !== 'discount';
    const isPast =
      WORDS.past.test(`${upToIt} ${around} ${alone && headings ? sentence.block.rows[0]?.[0]?.plain : ''}`) ||
      (topic === 'price' &&
        (WORDS.share.test(`${labels} ${WORDS.ownPrice.test(labels) ? '' : headings}`) ||
          (isAmongShares &&
            !WORDS.ownPrice.test(labels) &&
            /^ \d[\d,]* ?%/.test(sheet.text.slice(sentence.offset + to, sentence.offset + to + 9)))));
    if (isDated || isPast || topic === 'index') return 'example';
  }
  const inForm =
    sentence.text.length < 40 || alone
      ? sheet.leadingTo(sentence, from, 130)
      : sentence.text.slice(0, from).slice(-160);
  const isSummed = topic !== 'discount' && WORDS.summaryForm.test(`${labels} ${inForm}`);
  return isSummed ? 'summary' : 'term';
}

/** Every amount of the sheet's commodity, with what it is, whether it is due, and when. */
export function amountsOf(sheet: Sheet, table: readonly TableRow[], term: number, market: Market): Amount[] {
  const all = wordedIn(sheet);
  const { commodity } = sheet;
  const amounts: Amount[] = [];
  for (const anyone of all.filter((amount) => [commodity, 'both'].includes(sideOf(amount, sheet)))) {
    const one = { ...anyone, commodity };
    const last = amounts.at(-1)?.sentence === one.sentence ? amounts.at(-1) : undefined;
    const worded: Named = table.some(({ sum }) => sum.start === one.start)
      ? { topic: 'total' }
      : topicOf(one, last, sheet);
    const component = commodity === 'gas' ? asComponent(one, worded, () => isTariff(one, market)) : undefined;
    const named: Named =
      component ??
      (['price', 'part', 'item'].includes(worded.topic ?? 'item') && isTariff(one, market)
        ? { topic: 'regulated' }
        : worded);
    const { row, column, section, intro, block, previous } = one.sentence;
    // A title that is only a span of months, and has run into its paragraph.
    const span = WORDS.spanTitle.test(previous?.text ?? '') ? [previous?.text ?? ''] : [];
    const headings =
      block.kind === 'table' || one.alone ? [row, column, section, intro] : [row, intro, ...span];
    const own = [
      one.clause,
      ...(last ? [] : headings),
      ...(WORDS.fee.test(one.before) ? [] : [one.opening]),
      ...headings,
    ];
    const fromMonth = own.map((text) => startIn(text, last?.months ?? term)).find(Boolean);
    const months = own
      .slice(0, fromMonth ? 1 : undefined)
      .map(endIn)
      .find(Boolean);
    // A run of bare values is all of one kind.
    const isInRun = one.alone && last?.role === 'term' && last.per === one.per && last.topic === named.topic;
    const role = isInRun && one.per === 'kWh' ? 'term' : roleOf(one, named, sheet);
    // The dash of a list is no minus.
    const isListed =
      one.from === 0 && one.sentence.text.startsWith('- ') && ['fee', 'price'].includes(named.topic ?? '');
    amounts.push({
      ...one,
      value: isListed ? Math.abs(one.value) : one.value,
      ...named,
      role,
      bands:
        commodity !== 'gas' && (one.per === 'kWh' || one.per === 'percent')
          ? bandsOf(anyone, all, sheet)
          : [],
      fromMonth,
      months: months && months >= (fromMonth ?? 1) ? months : undefined,
    });
  }
  // What is called a price, but is far too low for one, is what the index is raised by.
  const isSpread = (one: Amount): boolean =>
    one.topic === 'price' &&
    one.role !== 'example' &&
    !amounts.some(
      ({ topic, value, sentence }) =>
        topic === 'price' &&
        value >= sheet.trade.lowestPrice &&
        sentence.block === one.sentence.block &&
        sentence.column === one.sentence.column,
    );
  // So is a nameless charge that stands again in the formula, where nothing else is called the spread.
  const spreads = amounts.filter(({ topic }) => topic === 'spread');
  const isInFormula = ({ topic, per, value, sentence }: Amount): boolean =>
    WORDS.index.test(`${sentence.intro} ${sentence.text}`) &&
    (topic === 'part' || topic === 'item') &&
    per === 'kWh' &&
    spreads.length > 0 &&
    spreads.every((one) => !one.name && one.value === value);
  const isSpreadAgain = ({ topic, value }: Amount): boolean =>
    topic === 'price' && spreads.some((one) => one.value === value && one.name === '' && one.role === 'term');
  return sheet.trade.index.test(sheet.text)
    ? amounts.map((one) =>
        isSpread(one) || isSpreadAgain(one) || isInFormula(one) ? { ...one, topic: 'spread', name: '' } : one,
      )
    : amounts;
}
