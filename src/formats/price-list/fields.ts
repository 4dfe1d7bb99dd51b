import type { ListAnswers, ListColumn, ListRole, ListUnit } from '@/domain/catalogue/price-list';
import { msg, type Message } from '@/domain/message';
import { isSame } from '@/domain/paths';
import { shortened } from '@/domain/text';
import { isAmbiguousNumber, markProvedBy, readNumber } from '../table/numbers';
import { columnLetter, placeIn, quoted, type Cell } from '../table/sheet';
import { factsIn, hasFacts, nearest, stated, type Facts } from './facts';
import { AMOUNTS, boundsIn, figureIn, isEmpty, unitsIn, unitsSpelt } from './figures';
import { spotOf, widthOf, type Spot } from './grid';
import type { Table } from './tables';
import { bandNamed, keyOf, RESTRICTING, roleNamed } from './words';

/** A column as it is understood. */
export interface Field extends ListColumn {
  /** Its place in a line, or the amount of a note, which holds for every line. */
  readonly at: number | Spot;
  /** Its headings' plain words, the nearest first. */
  readonly texts: readonly string[];
  readonly facts: Facts;
  /** Its role comes from its place alone. */
  readonly isUnnamed?: boolean;
  readonly hasFigures: boolean;
  /** Its lines do not all have the same. */
  readonly differs?: boolean;
  /** Some cell names an index. */
  readonly hasFormulas?: boolean;
}

export const isPrice = ({ role }: Pick<Field, 'role'>): boolean => role === 'price' || role === 'spread';
const isByVolume = (unit: ListUnit): boolean => unit.includes('€');
const holdsFigure = ({ isFigure, text }: Spot): boolean =>
  isFigure || text.search(AMOUNTS) >= 0 || /\d ?%/.test(text);

function sampleOf(value: Cell): ListColumn['samples'][number] {
  if (typeof value === 'number' && !Number.isInteger(value)) return { number: value, text: '' };
  const [, digits = '', text = ''] = /^(-?\d+[.,]\d+)( \D*)?$/.exec(String(value)) ?? [];
  const mark = isAmbiguousNumber(digits) ? undefined : markProvedBy(digits);
  return mark ? { number: readNumber(digits, mark), text } : { text: quoted(value) };
}

/** "Inizio fornitura" may stand over a row of months. */
const startOf = (texts: readonly string[]): Facts['start'] =>
  [...texts, texts.toReversed().join(' '), texts.slice(0, 2).toReversed().join(' ')]
    .map((text) => factsIn(text).start)
    .find(Boolean);

/** Some names say too little alone: the unit tells a fee from a charge on the energy. */
function byUnit(role: ListRole, text: string, units: readonly ListUnit[]): ListRole {
  if (units.length === 0) return role;
  // "Fee €/MWh" is as often the agent's as the supplier's.
  if (role === 'fee' && units.every((unit) => isByVolume(unit) || unit.startsWith('kW')))
    return /^fees?\b/.test(text) ? 'unknown' : 'charge';
  return role === 'price' && !units.some(isByVolume) && unitsSpelt(text).length > 0 ? 'fee' : role;
}

function roleByHeading(texts: readonly string[], cells: readonly Spot[]): ListRole | undefined {
  const roles = texts.flatMap((text) => roleNamed(text) ?? []);
  const all = texts.join(' ');
  const isNumeric = cells.some(({ isFigure }) => isFigure);
  // What a group of columns is called overrules "F1" or "Prezzo" beneath it.
  const [role] = [...roles.filter((one) => ['commission', 'discount', 'ignore'].includes(one)), ...roles];
  const { volume, term, pricing, use, voltage, commodity } = factsIn(all);
  const units = [...unitsSpelt(all), ...cells.flatMap(({ text }) => unitsSpelt(text))];
  const isVariant =
    Boolean(volume ?? term ?? startOf(texts)) ||
    texts.some((text) => bandNamed(text) ?? /^(12|24|36|48)$/.exec(text));
  const isOfOffers =
    role === undefined ||
    (role === 'start' && Boolean(startOf(texts))) ||
    ['name', 'class', 'term', 'band', 'kind', 'losses'].includes(role);
  if (isOfOffers && isNumeric) {
    const priced = roles.find((one) => ['price', 'spread', 'fee'].includes(one));
    if (priced && (isVariant || units.length > 0)) return priced;
    // Energy by band, with no word of money, is consumption.
    if (!volume && units.length === 0 && /\b([km]wh|smc)\b/.test(all) && role === undefined) return 'unknown';
    // An index's own value beside the spread is no price.
    if (/^(pun|psv)\b/.test(texts[0] ?? '') && cells.every(({ text }) => !/pun|psv/.test(text)) && !isVariant)
      return 'unknown';
    const isBare = /^(energia|energy|valore|importo|quota|tariffa|corrispettivo|costo)?$/.test(
      keyOf(all.replace(/\(.*\)|\S*[€/]\S*/g, '')),
    );
    if (isVariant || cells.some(({ text }) => /^(pun|psv).*\d/.test(text))) return 'price';
    if (units.length > 0 && units.every((unit) => !isByVolume(unit)) && (isBare || pricing === 'fixed'))
      return 'fee';
    if ((pricing ?? use ?? voltage ?? commodity) || (isBare && units.length > 0))
      return role === 'class' ? role : 'price';
  }
  if (role === 'price' && roles.includes('spread')) return 'spread';
  return role && byUnit(role, all, units);
}

const SIDE = /\b(da|from|min\w*|oltre|a|to|max\w*|massim[oa]|fino|limite)\b/;

function refined(role: ListRole | undefined, text: string, cells: readonly Spot[]): ListRole {
  const all = (fits: (text: string) => unknown): boolean =>
    cells.length > 0 && cells.every((cell) => fits(cell.text));
  const isWordy = !cells.some(({ isFigure }) => isFigure);
  if (role === 'class' && !isWordy) {
    if (/\b(da|from|min\w*|oltre)\b/.test(text)) return 'classFrom';
    if (SIDE.test(text)) return 'classTo';
  }
  if (role === 'signUntil' && all((cell) => /^\d\d?( mesi| months)?$/.test(cell))) return 'term';
  if (role === 'kind' && !isWordy) return 'unknown';
  const isLoose = role === undefined || role === 'band' || role === 'kind';
  if (isLoose && isWordy) {
    if (
      all((cell) => cell.length < 16 && bandNamed(cell)) &&
      cells.some((cell) => /\d|peak|picco/.test(cell.text))
    )
      return 'band';
    if (all((cell) => boundsIn(cell))) return 'class';
    if (
      all(
        (cell) =>
          cell.length < 16 &&
          unitsIn(cell).length > 0 &&
          /€|eur|^(al )?(mes|mens|ann|month|year)[a-z]*$/.test(cell),
      )
    )
      return 'unit';
    if (role === 'band') return cells.some((cell) => /^f\d/.test(cell.text)) ? role : 'kind';
  }
  if (role === 'price' && isWordy && all((cell) => /^(fiss|fix|indic|index|variab)\w*$/.test(cell)))
    return 'kind';
  return role ?? (cells.some(holdsFigure) ? 'unknown' : all(hasFacts) ? 'kind' : 'ignore');
}

function placeOf({ sheet, isAcross }: Table, { row, column }: Spot): Message {
  if (isAcross) return placeIn(sheet, row);
  const place = msg('priceList.column', { column: columnLetter(column) });
  return sheet.name ? msg('table.inSheet', { sheet: sheet.name, place }) : place;
}

function fieldAt(table: Table, at: number): Field | [] {
  const spots = table.headings[at] ?? [];
  const cells = table.entries.flatMap(({ line }) => line[at] ?? []).filter(({ value }) => !isEmpty(value));
  const [first] = cells;
  if (!first) return [];
  const texts = spots.map(({ text }) => text).toReversed();
  const heading = shortened(spots.map(({ value }) => value).join(' · '), 200);
  // Where the offers run across, their names stand beside the corner's words, such as "Voce" or "U.M.".
  const isCorner =
    table.isAcross &&
    at <= 1 &&
    !cells.some(holdsFigure) &&
    !['name', 'kind', 'code', 'class'].includes(roleByHeading(texts, cells) ?? 'name');
  const named = isCorner ? undefined : roleByHeading(texts, cells);
  const term = Number(texts.find((text) => /^\d\d$/.test(text))) || undefined;
  // A bare "0-50" is a class only under a heading that gives its unit.
  const volume =
    texts
      .map(
        (text) =>
          (factsIn(text).volume ?? /^[^a-z]*\d[^a-z]*$/.exec(text)) && boundsIn(text, texts.join(' ')),
      )
      .find((bounds) => bounds && bounds.unit !== 'kW') ?? undefined;
  const values = [...new Set(cells.map(({ value }) => value))];
  return {
    at,
    key: keyOf(heading) || `#${at + 1}`,
    heading,
    texts,
    place: placeOf(table, spots.at(-1) ?? first),
    samples: values.slice(0, 3).map(sampleOf),
    differs: values.length > 1 || cells.length < table.entries.length,
    role: refined(named, texts.find((text) => SIDE.test(text)) ?? '', cells),
    band: texts.map(bandNamed).find(Boolean),
    facts: nearest({ term, volume, start: startOf(texts) }, ...texts.map(factsIn)),
    isUnnamed: !named,
    hasFigures: cells.some(holdsFigure),
    hasFormulas: cells.some(({ value }) => figureIn(value)?.index),
  };
}

export const chosen = (field: Field, { columns = {} }: ListAnswers): Field =>
  Object.hasOwn(columns, field.key) ? { ...field, ...stated(columns[field.key] ?? {}) } : field;

function amongOthers(field: Field, _: number, fields: readonly Field[]): Field {
  // Beside a spread, the index's last value and the sum of the two are only illustrations.
  const isShown =
    /^(pun|psv)( € \w+)?$|^prezzo (finito|finale|totale)/.test(field.key) &&
    (field.role === 'unknown' || field.role === 'price');
  if (isShown && fields.some(({ role }) => role === 'spread')) return { ...field, role: 'ignore' };
  // The client pays the final price, which has the agent's share on top of the base.
  if (
    /^prezzo base/.test(field.key) &&
    fields.some(({ key }) => /^prezzo (finito|finale)/.test(key)) &&
    !fields.some(({ role }) => role === 'spread')
  )
    return { ...field, role: 'ignore' };
  // The same class over prices and over fees may have its unit only once.
  const twin = fields.find(({ texts, facts }) => facts.volume?.unit && texts[0] === field.texts[0]);
  return twin && field.facts.volume && !field.facts.volume.unit
    ? { ...field, facts: { ...field.facts, volume: twin.facts.volume } }
    : field;
}

/** An offer has one of each, so a second such column would go unread. */
const SINGLE: readonly ListRole[] = ['term', 'start', 'dispatching', 'capacity'];

/** The columns that hold anything. Where none is headed as the offers' names, the first of words is. */
export function fieldsOf(table: Table): Field[] {
  const width = widthOf(table.entries.map(({ line }) => line));
  const fields = Array.from({ length: width }, (_, at) => fieldAt(table, at))
    .flat()
    .map(amongOthers);
  const names = fields.filter(({ role }) => role === 'name');
  const name =
    names.find(({ key }) => !/descrizione|listino|opzione/.test(key)) ??
    names[0] ??
    fields
      .slice(0, 3)
      .find(
        ({ isUnnamed, role, samples }) =>
          isUnnamed && ['kind', 'ignore'].includes(role) && samples.some(({ text }) => /\p{L}/u.test(text)),
      );
  return fields.map((field) => {
    if (field === name) return { ...field, role: 'name' };
    const { role, isUnnamed, differs, samples, key, facts } = field;
    const matters =
      Boolean(differs) ||
      RESTRICTING.test(key) ||
      samples.some(({ text }) => /\d/.test(text) || RESTRICTING.test(text.toLowerCase()));
    const isSecond =
      SINGLE.includes(role) &&
      fields.find((other) => other.role === role && isSame(other.facts, facts)) !== field;
    if ((role === 'ignore' && isUnnamed && matters) || isSecond) return { ...field, role: 'unknown' };
    return field.role === 'name' ? { ...field, role: field.hasFigures ? 'unknown' : 'kind' } : field;
  });
}

/** A note's amount that is plainly for every offer is read as a column. Any other is one that is not understood. */
export function noteFields(table: Table, clause: Spot, fields: readonly Field[]): Field[] {
  const [amount, another] = clause.text.match(AMOUNTS) ?? [];
  if (!amount) return [];
  const words = clause.text.replace(AMOUNTS, ' ').trim();
  const named = roleNamed(words) ?? (/^(pun|psv)\b[^+]*$/.test(words) ? 'ignore' : 'unknown');
  const role = byUnit(named, words, unitsSpelt(amount));
  const { commodity, ...limited } = factsIn(words);
  const isForAll =
    !another &&
    Object.keys(limited).length === 0 &&
    !/\b(solo|only|se|if|tranne|eccetto|except|senza|caso|per (l'|la |il |chi)|inclus\w+|compres\w+)/.test(
      words,
    ) &&
    (role === 'charge' || !fields.some((field) => field.role === role));
  const isPriced =
    ['fee', 'charge', 'capacity', 'dispatching', 'green', 'commission'].includes(role) && isForAll;
  return [
    {
      at: spotOf(amount, clause.row, clause.column),
      key: keyOf(words),
      heading: shortened(String(clause.value), 200),
      texts: [words],
      place: placeIn(table.sheet, clause.row),
      samples: [sampleOf(amount)],
      role: isPriced ? role : ['ignore', 'commission'].includes(role) ? 'ignore' : 'unknown',
      facts: stated({ commodity }),
      hasFigures: true,
    },
  ];
}
