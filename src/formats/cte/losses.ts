import { parseNumber } from '../document/figures';
import type { Amount } from './amounts';
import type { Line, Sheet } from './sheet';
import { WORDS } from '../document/sheet-words';

export type Losses = 'added' | 'included';

/** A statement of how the losses count. */
export interface Said extends Pick<Line, 'start' | 'end' | 'text'> {
  readonly losses: Losses;
}

/** The factors of low voltage, today and before 2023. */
const FACTORS = [1.1, 1.102, 1.104];

const { indexTerm, lossFactor, times, index } = WORDS;
const [INDEX, FACTOR, TIMES] = [indexTerm.source, `(?:${lossFactor.source})`, times.source];
const SUM = `[(\\[] ?(?:[\\d,.]+${TIMES})?${INDEX}(?:${TIMES}[\\d,.]+)? ?[+-][^()=]{1,40}[)\\]]`;
const FORMULAS: readonly (readonly [Losses, RegExp])[] = [
  ['added', new RegExp(`${SUM}(?:(?:${TIMES})? ?${FACTOR}| ?\\+ ?perdite)|${FACTOR}(?:${TIMES})? ?${SUM}`)],
  [
    'included',
    new RegExp(`${INDEX}(?:${TIMES})? ?${FACTOR}\\)? ?[+-]|${FACTOR}(?:${TIMES})? ?${INDEX}\\)? ?[+-]`),
  ],
];
const COEFFICIENT = new RegExp(
  `(?<![\\d,.])([01][.,]\\d{1,3})${TIMES}${INDEX}|${INDEX}${TIMES}([01][.,]\\d{1,3})(?!\\d)`,
);
/** "(1 + λ) + PUN" can only mean a product. */
export const FAULTY_FORMULA = new RegExp(`\\( ?1 ?\\+ ?λ ?\\) ?\\+ ?${INDEX}`);
/** Losses that are said of the index, which always bears them. */
const OF_INDEX = new RegExp(
  `(?:${index.source}|dell'indice(?=, maggiorat))(?:(?!spread|[α+¤]| e (?:di|da) un)[^;]){0,320}?(?:maggiorat|comprensiv|aumentat|incrementat|al lordo|al netto)\\w* d\\w+ perdite(?: di rete)?`,
);

export function lossesIn(text: string): Losses | undefined {
  if (WORDS.netEnergy.test(text)) return 'included';
  if (WORDS.grossEnergy.test(text)) return 'added';
  const [added, included] = [WORDS.lossesAdded.exec(text), WORDS.lossesIncluded.exec(text)];
  // Of two that reach the same word, the nearer speaks of it; a denial holds the words that it denies.
  const sameEnd = added && included && added.index + added[0].length === included.index + included[0].length;
  if (sameEnd) return added[0].startsWith('non') || added.index > included.index ? 'added' : 'included';
  return added && (!included || added.index <= included.index) ? 'added' : included ? 'included' : undefined;
}

/** What an amount's own words and labels say. */
export function ownLosses({ clause, sentence, topic, to, note }: Amount): Losses | undefined {
  const ofItself = (text: string): string => (topic === 'spread' ? text.replace(OF_INDEX, '') : text);
  const [before = '', after = ''] = ofItself(clause).split('¤');
  const next = /^, (?:perdite|comprensiv|al netto|al lordo)[^,;]*/.exec(sentence.text.slice(to))?.[0] ?? '';
  const beside = sentence.block.rows
    .find((row) => row.includes(sentence.cell))
    ?.filter(
      ({ left, plain }) => left > sentence.cell.left && !/\d,\d/.test(plain) && plain.includes('perdite'),
    );
  return [
    after,
    next,
    before.slice(-160),
    sentence.column,
    ofItself(sentence.row),
    note,
    beside?.[0]?.plain ?? '',
  ]
    .map(lossesIn)
    .find(Boolean);
}

/** What a sentence with no figure of its own says of a charge that it names. */
export function lossesByName({ before, labels }: Amount, { lines }: Sheet): Losses | undefined {
  const names =
    `${labels} ${before.slice(-80)}`.match(
      /sbilanciament|profil|modulazion|approvvigionament|variabil[ei]\b|garanzi/g,
    ) ?? [];
  const about = lines.filter(
    ({ text }) =>
      !/\d,\d{3}/.test(text) &&
      !WORDS.regulated.test(text) &&
      names.some((name) => text.split('perdite')[0]?.includes(name)),
  );
  return about.map(({ text }) => lossesIn(text)).find(Boolean);
}

/** Whether one amount is the other with losses. */
export function isGrossOf(gross: Amount, net: Amount): boolean {
  return (
    net.commodity !== 'gas' &&
    net.value > 0 &&
    gross.value > net.value &&
    FACTORS.some(
      (factor) =>
        Math.abs(net.value * factor - gross.value) <= Math.min(gross.step / 2 + net.step, gross.value / 60),
    )
  );
}

/** What the price's formulas say of the losses on the spread. */
export function lossesByFormula(lines: readonly Line[]): Said[] {
  return lines.flatMap((line) => {
    const losses = FORMULAS.find(([, formula]) => formula.test(line.text))?.[0];
    return losses ? [{ ...line, losses }] : [];
  });
}

/** A factor on the index other than the losses': "0,95 × PUN". */
export function coefficientIn(lines: readonly Line[], { commodity }: Sheet): number | undefined {
  const written = lines.map(({ text }) => COEFFICIENT.exec(text)?.slice(1).find(Boolean)).find(Boolean);
  return written && (commodity === 'gas' || !lossFactor.test(written))
    ? parseNumber(written).value
    : undefined;
}

/** What the sheet says of its price in general, leaving out what it says of regulated charges, of the past and of discounts. */
export function lossesOfPrices(sheet: Sheet, amounts: readonly Amount[], indexed: boolean): Said[] {
  return sheet.lines.flatMap((line) => {
    if (!/perdite|disper[sd]/.test(line.labelled)) return [];
    const text = (indexed ? line.labelled.replace(OF_INDEX, '') : line.labelled).replace(
      /\([^()]*\bpun\)/,
      '',
    );
    const upToThem = text.split(/perdite|disper[sd]/)[0] ?? '';
    const namesPrice = [WORDS.price, WORDS.spread, WORDS.allPrices].some((notion) => notion.test(upToThem));
    const isOfSpread =
      line.goesOn && amounts.findLast((one) => one.sentence === line.previous)?.topic === 'spread';
    const subject =
      namesPrice || isOfSpread ? (upToThem.split(WORDS.covers)[0] ?? '') : (text.split(WORDS.price)[0] ?? '');
    const isOfOthers =
      [WORDS.regulated, WORDS.discount, WORDS.charge].some((notion) => notion.test(subject)) &&
      !/\bprezzo p\b|\bp_?vol\b/.test(subject);
    const own = amounts.filter((one) => one.sentence === line && one.per === 'kWh');
    const isOfPrice = own.length === 0 || own.some(({ topic }) => topic === 'price' || topic === 'spread');
    const illustrates =
      WORDS.past.test(text) ||
      amounts.some(
        (one) =>
          one.sentence === line && one.role === 'example' && one.per === 'kWh' && one.topic !== 'price',
      );
    const losses = isOfPrice && !isOfOthers && !illustrates && lossesIn(text);
    return losses ? [{ ...line, losses }] : [];
  });
}

/** "Il PUN, maggiorato delle perdite, più uno spread": the losses stop at the index. */
export function lossesOnIndexAlone(lines: readonly Line[]): Said | undefined {
  const line = lines.find(({ text }) =>
    /maggiorat|comprensiv|aumentat|incrementat|lordo/.test(OF_INDEX.exec(text)?.[0] ?? ''),
  );
  return line && { ...line, losses: 'included' };
}
