import { bandsTotal, USAGE_BANDS, type BandUsage, type Usage } from '@/domain/bill/bill';
import { periodBetween, type Period } from '@/domain/bill/usage';
import { addDays, type Day } from '@/domain/calendar/dates';
import type { Span } from '@/domain/document';
import type { PriceBand } from '@/domain/calendar/bands';
import { roundTo, sum, sumBy } from '@/domain/numbers';
import { spanOf, type Found } from '../findings';
import { bandsOf, BY_MONTH, type BandSet } from './band-sets';
import type { Layout } from './layout';
import { distinct, groupsOf, kwhOf, sumOf, valuesOf } from './lists';
import { isMetered, type PricedLine } from './priced';
import { isEnergy, type Token } from './tokens';
import { apartFrom } from './words';

/** Some kWh that the bill's own arithmetic gives. */
export interface Tally extends Span {
  readonly source: 'bands' | 'readings' | 'lines' | 'history';
  readonly kWh: number;
  readonly bands?: BandUsage | undefined;
  readonly period?: Period | undefined;
  /** It can be believed on its own, and not only because it agrees with something else. */
  readonly isFirm: boolean;
  /** The months, or tables, that it adds up. */
  readonly parts?: readonly Tally[];
}

type Quantity = Found<number> & Pick<PricedLine, 'band'>;

const MOST_PARTS = 12;
const LONGEST_FAMILY = 60;

/** Their sum, where they are for days that follow one another, or a few with nothing to tell their days apart. */
export function added(parts: readonly Tally[]): Tally | undefined {
  const periods = parts.flatMap(({ period }) => period ?? []).sort((a, b) => a.from.localeCompare(b.from));
  const [lead, first, last] = [parts[0], periods[0], periods.at(-1)];
  const runsOn = periods
    .slice(1)
    .every(({ from }, at) => [from, addDays(from, -1)].includes(periods[at]?.to ?? ''));
  const isDated = first && last && runsOn && periods.length === parts.length;
  const period = isDated ? { from: first.from, to: last.to } : undefined;
  const areAlike = parts.length <= 4 && distinct(periods, ({ from, to }) => from + to).length <= 1;
  if (!lead || !(period || areAlike)) return undefined;
  const names = USAGE_BANDS.filter((band) => parts.every(({ bands }) => bands?.[band] !== undefined));
  const sums = names.map((band) => sumBy(parts, ({ bands }) => bands?.[band] ?? 0));
  const [kWh, bands] = [roundTo(kwhOf(parts), 3), sums.length > 1 ? bandsOf(sums) : undefined];
  const isFirm = !!period && parts.every((part) => part.isFirm);
  return { ...lead, ...spanOf(parts), kWh, bands, period, parts, isFirm };
}

/** Each of a family, and the sum of every stretch of them. */
export function withSums(family: readonly Tally[]): Tally[] {
  return family.slice(0, LONGEST_FAMILY).flatMap((tally, from) => {
    const stretch = family.slice(from, from + MOST_PARTS);
    return [tally, ...stretch.slice(1).flatMap((_, more) => added(stretch.slice(0, more + 2)) ?? [])];
  });
}

/** A reading closes its day, unless it opens a month. */
export const between = (from: Day, to: Day): Period =>
  from.endsWith('-01') ? periodBetween(from, to) : { from: addDays(from, 1), to };

function difference(a: readonly Token[], b: readonly Token[], isFirm: boolean, period?: Period): Tally[] {
  const gaps = a.map(({ value }, at) => (b[at]?.value ?? NaN) - value);
  // The newer reading may come first.
  const values = gaps.every((gap) => gap <= 0) && !isFirm ? gaps.map((gap) => -gap) : gaps;
  if (a.length !== b.length || !a[0] || !values.every((gap) => gap >= 0)) return [];
  const bands = values.length > 1 ? bandsOf(values) : undefined;
  const kWh = roundTo(sum(values), 3);
  return [{ ...spanOf([...a, ...b]), source: 'readings', kWh, bands, period, isFirm }];
}

function readingsOnDays(family: readonly BandSet[]): Tally[] {
  const dated = family.flatMap(({ day, tokens }) => (day ? { day, tokens } : []));
  const readings = distinct(dated, ({ day }) => day).sort((a, b) => a.day.localeCompare(b.day));
  return readings.flatMap(({ day, tokens }, at) => {
    const before = readings[at - 1];
    return before ? difference(before.tokens, tokens, true, between(before.day, day)) : [];
  });
}

/** The opening and the closing reading in two columns of one table. They are sure where their differences are printed too. */
function readingsInPairs(layout: Layout, sets: readonly BandSet[]): Tally[][] {
  const printed = new Set(sets.map(({ bands }) => JSON.stringify(bands)));
  const pairs = sets.flatMap((set, at) => {
    const next = sets[at + 1];
    if (!next || set.total || next.total || set.family.startsWith(BY_MONTH) || next.start - set.start > 600)
      return [];
    if (set.day && next.day && set.day !== next.day) return [];
    const [to, from] = layout
      .before(set.tokens[0] as Token, 12)
      .flatMap(({ kind, day }) => (kind === 'day' && day) || []);
    const period = set.period ?? (from && to && from < to ? between(from, to) : undefined);
    const areNamed =
      set.subject === 'reading' && next.subject === 'reading' && Math.abs(Math.log2(set.kWh / next.kWh)) < 1;
    const isPrinted = ({ kWh, bands }: Tally): boolean => kWh > 0 && printed.has(JSON.stringify(bands));
    const [tally] = difference(set.tokens, next.tokens, false, period);
    return tally ? { ...tally, family: set.family, isFirm: areNamed || isPrinted(tally) } : [];
  });
  return groupsOf(pairs, ({ family }) => family);
}

/** A meter without bands. */
function plainReadings(layout: Layout): Tally[] {
  const [before = [], after = []] = (['readingBefore', 'readingAfter'] as const).map((label) =>
    layout.values(label, isEnergy).flatMap(({ tokens }) => tokens.slice(0, 1)),
  );
  return before.length === 1 ? difference(before, after, true) : [];
}

/** The kWh of one charge in one period. A band with no kWh often has no line; a lone one may be a single rate called F1. */
export function tallyOfLines(lines: readonly Quantity[], period?: Period): Tally {
  const inBand = (name: PriceBand): number => sumOf(lines.filter(({ band }) => band === name));
  const names = distinct(lines, ({ band }) => band).flatMap(({ band = 'F0' }) => (band === 'F0' ? [] : band));
  const order = names.includes('F23') ? (['F1', 'F23'] as const) : (['F1', 'F2', 'F3'] as const);
  const bands = names.length > 1 ? bandsOf(order.map(inBand)) : undefined;
  const kWh = roundTo(bands ? bandsTotal(bands) : inBand('F0') || sum(valuesOf(lines)), 3);
  return { ...spanOf(lines), source: 'lines', kWh, bands, period, isFirm: true };
}

/** The same kWh recur on every charge, so each charge is a family of its own. */
function billed(charge: readonly PricedLine[]): Tally[] {
  return groupsOf(charge, ({ period }) => JSON.stringify(period)).map((own) => {
    const once = distinct(own, ({ band, quantity }) => `${band} ${quantity.value}`);
    const quantities = once.map(({ quantity, band }) => ({ ...quantity, band }));
    // The receipt's line has no dates of its own.
    return tallyOfLines(quantities, own[0]?.heading && own[0].period);
  });
}

export function tallyOfRow({ value, start, end }: Found<Usage>): Tally {
  const { from, to, kWh } = value;
  const bands =
    value.F1 === undefined ? undefined : bandsOf(USAGE_BANDS.flatMap((band) => value[band] ?? []));
  return { start, end, source: 'history', kWh, bands, period: { from, to }, isFirm: true };
}

export const rowsOfTallies = (tallies: readonly Tally[]): Found<Usage>[] =>
  tallies.flatMap(({ period, kWh, bands, start, end }) =>
    period ? { value: { ...period, kWh, ...bands }, start, end } : [],
  );

/** Every way in which bands, readings and lines add up to some kWh. Most are for other months, or chance. */
export function talliesOf(
  layout: Layout,
  all: readonly BandSet[],
  lines: readonly PricedLine[],
  metered?: Tally[],
): Tally[] {
  const sets = all.filter(({ subject }) => subject !== 'reactive');
  const families = groupsOf(sets, ({ family }) => family);
  const read = [...families.map(readingsOnDays), ...readingsInPairs(layout, sets)];
  const edges = new Set(read.flat().flatMap(({ start, end, isFirm }) => (isFirm ? [start, end] : [])));
  const ofSet = ({ start, end, kWh, bands, period, day, subject, isFirm, tokens }: BandSet): Tally => {
    const isUsage = subject === 'billedKwh' || subject === 'anyKwh' || (isFirm && !!tokens[0]?.hasUnit);
    const isOther =
      day ?? (edges.has(start) || edges.has(end) || subject === 'aYear' || subject === 'sinceStart');
    return { start, end, source: 'bands', kWh, bands, period, isFirm: isUsage && !isOther };
  };
  const chargeOf = ({ heading, label }: PricedLine): string => `${heading} ${apartFrom(label, 'filler')}`;
  const charges = groupsOf(lines.filter(isMetered), chargeOf).map(billed);
  const plain = sets.length > 0 || metered ? [] : plainReadings(layout);
  return [...families.map((family) => family.map(ofSet)), ...read, plain, ...charges]
    .flatMap(withSums)
    .concat(metered ?? []);
}
