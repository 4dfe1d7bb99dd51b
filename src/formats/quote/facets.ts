import { addDays, monthOf, monthsBetween } from '@/domain/calendar/dates';
import type { PriceBand } from '@/domain/calendar/bands';
import { normaliseCode } from '@/domain/identifiers';
import { keysOf } from '@/domain/records';
import type { CommodityId } from '@/domain/units';
import { periodsIn } from '../document/dates';
import { grouped } from '../document/lines';
import { choiceOf, found, named, without, WORDS, type Said } from './words';

/** What tells one price of a quote from another. */
export interface Facet {
  commodity: CommodityId;
  /** The supplier's own number or letter for an option. */
  mark: string;
  kind: 'fixed' | 'floating';
  months: number;
  pods: string;
  band: PriceBand | 'peak' | 'offPeak';
}
export type FacetName = keyof Facet;
/** "12 e 24 mesi" is one mention of two values. */
export type Mentions = { [Name in FacetName]: Said<Facet[Name][]>[] };
export type Facets = { [Name in FacetName]?: Facet[Name][] };

export const SITE_CODE = /\bit ?\d{3} ?e ?\d{7}[\da-z]{1,2}\b|(?<![\d+])\d{14}(?!\d)/;
const MONTHS =
  /(?<![\d,./])((?:\d\d ?(?:[/,-]|e|o|or|and)(?: a)? ?)*\d\d?)[ -]?(?:mesi|months?|m)(?![a-z\d])|(?:durata|mesi|months)(?: \(?(?:in )?(?:mesi|months)\)?)?: (12|18|24|36|48)$/;
const YEARS =
  /\b(annuale|(?:1|un|one)[ -](?:anno|year))|\b(biennale|biennio|(?:2|due|two)[ -](?:anni|years?))|\b(triennale|triennio|(?:3|tre|three)[ -](?:anni|years?))/;
const CALENDAR = /\bcal[- ]?(?:20)?(\d\d)(?: ?[-/+] ?(?:cal[- ]?)?(?:20)?(\d\d)(?![\d,.]))?/;
const BANDS =
  /\bf ?2 ?[-+/e]? ?f?3(?<!f2[/-]f3(?<=f1.f2.f3))\b(?<!f1,? f2 (?:e )?f3)|\bf[123]\b|\bfascia [123]\b/;
const LEAST_MONTHS = 6;

function monthsIn(line: string): Said<number[]>[] {
  const text = without(
    line,
    found(WORDS.freeMonths, line, () => 0),
  );
  const counted = [
    ...found(MONTHS, text, (match) => (match[1] ?? match[2] ?? '').match(/\d+/g)?.map(Number) ?? []),
    ...found(YEARS, text, (match) => [12 * (choiceOf(match) + 1)]),
  ];
  const dated = [
    ...periodsIn(text).map(({ value, ...at }) => ({
      ...at,
      value: [monthsBetween(monthOf(value.from), monthOf(addDays(value.to, 1)))],
    })),
    ...found(CALENDAR, text, ([, first, last = first]) => [12 * (Number(last) - Number(first) + 1)]),
  ];
  return (counted.length > 0 ? counted : dated)
    .filter(
      ({ value, from }) =>
        value.every((months) => months >= LEAST_MONTHS && months <= 120) &&
        !WORDS.notTheTerm.test(
          text.slice(Math.max(0, from - 32), from).replace(/^.*(?:[,;)]|durata|\d)/, ''),
        ),
    )
    .sort((a, b) => a.from - b.from);
}

/** Mentions with nothing but a comma or an "and" between them are one. */
function listed<Value>(text: string, all: readonly Said<Value>[]): Said<Value[]>[] {
  return grouped(all, (_, one, last) =>
    /^(?:[ ,/&=-]|\b(?:e|ed|and|pod|pdr|il)\b)*$/.test(text.slice(last.to, one.from)),
  ).map((run) => ({
    value: [...new Set(run.map(({ value }) => value))],
    from: run[0]?.from ?? 0,
    to: run.at(-1)?.to ?? 0,
  }));
}

function bandsIn(text: string): Said<Facet['band']>[] {
  return [
    ...named(['single', 'offPeak', 'peak'], text).map((one) => ({
      ...one,
      value: one.value === 'single' ? ('F0' as const) : one.value,
    })),
    ...found(BANDS, text, ([band]) => `F${band.replace(/\D/g, '')}` as PriceBand),
  ].sort((a, b) => a.from - b.from);
}

export function mentionsIn(text: string): Mentions {
  const codes = found(SITE_CODE, text, ([code]) => normaliseCode(code));
  const one = <Value>(said: Said<Value>): Said<Value[]> => ({ ...said, value: [said.value] });
  return {
    commodity: [
      ...named(['gas', 'power'], text).map((said) => ({ ...said, value: said.value === 'gas' })),
      ...codes.map((said) => ({ ...said, value: !said.value.startsWith('IT') })),
    ]
      .sort((a, b) => a.from - b.from)
      .map((said) => ({ ...said, value: [said.value ? 'gas' : 'electricity'] })),
    mark: found(WORDS.mark, text, ([mark]) => [mark.replace(/[.)]$/, '').slice(-1).toUpperCase()]),
    kind: named(['fixed', 'floating'], text).map(one),
    months: monthsIn(text),
    pods: listed(text, codes),
    band: listed(text, bandsIn(text)),
  };
}

/** Every value that a text gives each facet, in the order in which they are first named. */
export function facetsIn(text: string): Facets {
  const mentions = mentionsIn(text);
  return Object.fromEntries(
    keysOf(mentions)
      .filter((name) => mentions[name].length > 0)
      .sort((a, b) => (mentions[a][0]?.from ?? 0) - (mentions[b][0]?.from ?? 0))
      .map((name) => {
        const values = [...new Set<unknown>(mentions[name].flatMap(({ value }): unknown[] => value))];
        return [name, values];
      }),
  );
}
