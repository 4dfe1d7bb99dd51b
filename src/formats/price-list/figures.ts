import type { ListUnit } from '@/domain/catalogue/price-list';
import type { Range } from '@/domain/offer/schema';
import { isBlank, markProvedBy, readNumber } from '../table/numbers';
import type { Cell } from '../table/sheet';
import { plain } from './words';

const CENTS =
  "(?:€|euro?) ?c(?:ent\\w*|ts?)?\\b\\.?|c(?:ent\\w*|ts?)?\\.? ?(?:di |d')?(?:€|euro?)|cent(?:esimi|s)?\\b\\.?|ct?(?= ?/)";
const MONEY = `(?:(?<![a-z])(${CENTS})|€|(?<![a-z])euro?(?![a-z]))`;
const PER = " ?(?:/|all'|al |per |a |ogni )? ?";
const POINT =
  '(?:pod|pdr|pdp|punto(?: di (?:prelievo|fornitura|riconsegna))?|cliente|utenza|contratto|contract|site|meter)';
const VOLUME = '(?:[km]wh|s?mc|s?m3|scm|stdm3)';
const BASE = `(${VOLUME}(?: ?(?:[-/|]|o|or) ?${VOLUME})?|(?:kw${PER})?(?:mese|mensil[ei]|month|mo|anno|annu[oia]|year|yr|giorno|day|bimestre|trimestre|quarter))`;
const A_UNIT = `${MONEY}(?:${PER}${POINT}(?:[/-]${POINT})?)?${PER}${BASE}(?![a-z])(?:${PER}${POINT})?`;
const UNIT = new RegExp(A_UNIT, 'g');
const NUMBER = "\\d(?:[\\d.,']|\\s(?=\\d{3}\\b))*(?<![.,'])";
/** A sum of money within a sentence: "10 €/mese", "€ 120 all'anno". */
export const AMOUNTS = new RegExp(
  `(?<![a-z\\d/.,])(?!20\\d\\d |f\\d)${NUMBER} ?(?:${A_UNIT}|${MONEY})|€ ?${NUMBER}(?:${PER}${BASE}(?![a-z]))?`,
  'g',
);

const PERIODS: readonly (readonly [ListUnit, RegExp])[] = [
  ['kWMonth', /kw(?!h).*(mes|mens|mo)/],
  ['kWYear', /kw(?!h).*(ann|year|yr)/],
  ['twoMonths', /bimestr/],
  ['quarter', /trimestr|quarter/],
  ['month', /\b(mese|mensil[ei]|month(ly)?|mo)\b/],
  ['year', /(?<!primo |first )\b(anno|annu[oiae]|annual[ei]?|year(ly)?|yr)\b/],
  ['day', /\b(giorno|giornalier[ao]|day|daily)\b/],
];
const ONCE = new RegExp(
  `una tantum|one.off|\\bonce\\b|getton|upfront|attivazione|benvenuto|welcome|bonus|(?:/|per |a )${POINT}`,
);

function unitsOfBase(base: string, isCents: boolean): ListUnit[] {
  const units: ListUnit[] = [];
  if (base.includes('mwh') && !isCents) units.push('€/MWh');
  if (base.includes('kwh')) units.push(isCents ? 'c€/kWh' : '€/kWh');
  if (/mc|m3|scm/.test(base)) units.push(isCents ? 'c€/Smc' : '€/Smc');
  return units.length > 0 || isCents
    ? units
    : PERIODS.filter(([, words]) => words.test(base))
        .slice(0, 1)
        .map(([unit]) => unit);
}

/** The units that are spelt out, as "c€/kWh" and "euro al mese" are. */
export const unitsSpelt = (text: string): ListUnit[] =>
  [...text.matchAll(UNIT)].flatMap(([, cents, base = '']) => unitsOfBase(base, Boolean(cents)));

/** Those, or else what the words imply: "quota mensile", "prezzo al kWh (€)", "una tantum". */
export function unitsIn(text: string): ListUnit[] {
  const spelt = unitsSpelt(text);
  if (spelt.length > 0) return spelt;
  const [money, base] = [
    new RegExp(MONEY).exec(text),
    new RegExp(`(?:/|al |per )(${VOLUME})`).exec(text)?.[1],
  ];
  if (base) return money ? unitsOfBase(base, Boolean(money[1])) : [];
  if (text.includes('%')) return ['percent'];
  // The year of "10.000 kWh/anno" is no fee's.
  const periods = unitsOfBase(text.replace(new RegExp(`(${VOLUME}|consum\\w+)${PER}\\w+`, 'g'), ''), false);
  return periods
    .filter((unit) => !unit.includes('€'))
    .concat(periods.length === 0 && ONCE.test(text) ? 'once' : []);
}

export const withoutUnits = (text: string): string => text.replace(UNIT, ' ');

/** A cell that holds one sum, or a formula on an index. Its number stays as written until its decimal mark is known. */
export interface Figure {
  readonly number: Cell;
  readonly units: readonly ListUnit[];
  readonly index?: string;
  readonly coefficient?: string;
}

const INDEX =
  '(pun|psv|ttf|psbil|cmem|pe|indice|index)(?:[ -]?(?:index|gme|da|day.ahead|m|mensile|medio|orario|hourly|mono\\w*|f\\d+|(?:per |a )?fasc[ei]a?|heren)\\b)*';
const FORMULA = new RegExp(
  `^(?:(${NUMBER}) ?[x*×] ?)?${INDEX}(?: ?[x*×] ?(${NUMBER}))?(?: ?([-+]) ?(?:spread )?(${NUMBER}))?$`,
);
const SUM = new RegExp(`^([-+]?) ?(${NUMBER}(?:e[-+]?\\d+)?|[.,]\\d+)$`);
const BESIDE = new RegExp(
  `${A_UNIT}|${MONEY}|%|(?:/ ?|all'|al |per |a )(?:${BASE}|${POINT})(?![a-z])|una tantum|(?:\\+ ?|al (?:netto|lordo) delle |oltre )?(?:perdite|losses)(?: (?:in|es|ex)clu\\w+)?|[()]|^'`,
  'g',
);

export function figureIn(cell: Cell): Figure | undefined {
  if (typeof cell === 'number') return { number: cell, units: [] };
  if (cell.length > 80) return undefined;
  // "Fisso 0,139" is a price, and "Fisso 12" an offer's name.
  const text = plain(cell).replace(/\b(prezzo|fiss[oa]|fixed)\b/g, (word) =>
    /\d[.,]\d|€/.test(cell) ? '' : word,
  );
  const [bare, units] = [text.replace(BESIDE, ' ').replace(/ +/g, ' ').trim(), unitsIn(text)];
  const [, sign, digits] = SUM.exec(bare) ?? [];
  if (digits !== undefined) {
    const number = `${sign}${digits}`;
    return (readNumber(number, ',') ?? readNumber(number, '.')) === undefined ? undefined : { number, units };
  }
  const [, before, index, after, plus = '', spread = '0'] = FORMULA.exec(bare) ?? [];
  return index ? { number: `${plus}${spread}`, units, index, coefficient: before ?? after } : undefined;
}

/** A figure with digits in it: "PUN" alone may as well be a heading. */
export const isFigure = (cell: Cell): boolean => /\d/.test(String(cell)) && figureIn(cell) !== undefined;

export const isEmpty = (cell: Cell): boolean =>
  isBlank(cell) || /^(no|nessun[oa]?|non previst[oa]|€? ?- ?€?)$/i.test(String(cell));

export interface Bounds {
  readonly range: Range;
  /** Absent where the text names none. */
  readonly unit?: 'kWh' | 'Smc' | 'kW';
}

/** A volume has no three decimals, so "10.000" and "10,000" are both ten thousand. */
function volumeOf(written: string): number {
  if (/^[1-9]\d{0,2}([.,' ]\d{3})+$/.test(written)) return Number(written.replace(/\D/g, ''));
  return readNumber(written, markProvedBy(written) ?? '.') ?? NaN;
}

const MEASURE = /(?<![a-z])(gwh|mwh|kwh|kw|s?mc|s?m3)(?![a-z])/;
const BOUND = `(${NUMBER}) ?(k(?![a-z])|mila)? ?(gwh|mwh|kwh|kw|s?mc|s?m3)?(?:${PER}(?:anno|annui|year|a|y)\\b(?! ?\\d))?`;
const BETWEEN = new RegExp(
  `(?<![a-z\\d])${BOUND} ?(?:-|÷|(?:e )?fino a|a|to|e|and|(?:e )?(?:<=?|≤))(?: ?(?:<=?|≤))? ?${BOUND}`,
);
const ONE_SIDE = new RegExp(
  `(?:(fino a|sino a|entro|up to|max\\w*\\.?|massimo|<=|≤)|(<|sotto(?: i)?|meno di|inferior[ei] a|under|below|less than)|(?:oltre(?: i)?|sopra(?: i)?|piu di|superior[ei] a|over|above|more than|\\bda|from|min\\w*\\.?|>=?|≥)) ?${BOUND}|(?<![a-z\\d])${BOUND} ?(?:\\+|e oltre|in su|and (?:over|above))`,
);
/** Both ends first, or "da 10 a 50 MWh" would be taken for a minimum. */
export const BOUNDS = [BETWEEN, ONE_SIDE].map((one) => new RegExp(one, 'g'));
const SCALES: Readonly<Record<string, number>> = { gwh: 1e6, mwh: 1e3, k: 1e3, mila: 1e3 };

/** The many ways to word a bound, as the patterns above know them. */
export const bounded = (text: string): string =>
  text
    .replace(/\b(almeno|at least|a partire da|non (inferior[ei] ai?|meno di))(?= \d)/g, 'min')
    .replace(/\bnon (superior[ei] ai?|oltre( i)?|piu di)(?= \d)/g, 'max')
    .replace(/\b(superior[ei]|inferior[ei]|fino) ai\b/g, '$1 a')
    .replace(
      /\b(min|max|massim)\w*\.?(?: (?:annu\w+|di|richiest[oa]|impegnata|consumo|potenza|consumption))*:? (?=\d)/g,
      (_, side) => (side === 'min' ? 'min ' : 'max '),
    );

/** "0 - 10.000 kWh", "fino a 50 MWh", "> 5.000". `around` may give the unit, as a heading does. */
export function boundsIn(written: string, around = ''): Bounds | undefined {
  const text = bounded(withoutUnits(written));
  const [between, side] = [BETWEEN.exec(text), ONE_SIDE.exec(text)];
  const measure = between?.[6] ?? between?.[3] ?? MEASURE.exec(`${text} ${withoutUnits(around)}`)?.[1];
  const size = ([digits = '', times = '', own = measure ?? '']: (string | undefined)[]): number =>
    Math.round(volumeOf(digits) * (SCALES[times] ?? 1) * (SCALES[own] ?? 1) * 1000) / 1000;
  let range: Range;
  if (between) {
    const [min, max] = [size(between.slice(1, 4)), size(between.slice(4, 7))];
    if (!(min < max)) return undefined;
    range = min > 0 ? { min, max } : { max };
  } else if (side) {
    const bound = size(side[3] ? side.slice(3, 6) : side.slice(6, 9));
    if (Number.isNaN(bound)) return undefined;
    range = side[1] ? { max: bound } : side[2] ? { below: bound } : { min: bound };
  } else return undefined;
  return {
    range,
    unit:
      measure === undefined ? undefined : measure === 'kw' ? 'kW' : measure.endsWith('wh') ? 'kWh' : 'Smc',
  };
}
