import type { ListBand, ListRole } from '@/domain/catalogue/price-list';
import { isSame } from '@/domain/paths';
import { factsIn, LOSSES, stanceIn, stated, type Facts } from './facts';
import { isPrice, type Field } from './fields';
import { figureIn, isEmpty } from './figures';
import type { Spot } from './grid';
import type { Entry, Table } from './tables';
import { bandNamed } from './words';

/** A cell under its heading. */
export interface Item {
  readonly field: Field;
  readonly spot: Spot;
  readonly band?: ListBand | undefined;
  /** The cells of units in its line, the nearest first. */
  readonly units: readonly string[];
}

/** The cells that make one offer. */
export interface Draft {
  readonly items: readonly Item[];
  readonly sections: readonly Spot[];
  /** What the headings of its prices say. */
  readonly facts: Facts;
  /** The heading that sets it apart from the others of its line. */
  readonly variant?: string;
}

export const itemsOf = ({ items }: Pick<Draft, 'items'>, ...roles: ListRole[]): Item[] =>
  items.filter(({ field }) => roles.includes(field.role));

const spotAt = ({ line }: Entry, { at }: Field): Spot | undefined => (typeof at === 'number' ? line[at] : at);

/** A CSV leaves empty what its spreadsheet had merged: a name over several rows, and what only the first of them has. */
function filledDown({ entries, sheet }: Table, fields: readonly Field[]): Entry[] {
  const name = fields.find(({ role }) => role === 'name');
  if (!name) return entries;
  const unnamed = entries.filter((entry) => !spotAt(entry, name));
  const isLeading = ({ role, at }: Field): boolean => role === 'kind' && at < name.at && !sheet.merges;
  const shared = fields.filter(
    (field) =>
      !isPrice(field) && !field.role.startsWith('class') && unnamed.every((entry) => !spotAt(entry, field)),
  );
  const filled: Entry[] = [];
  for (const entry of entries) {
    const [line, above] = [[...entry.line], filled.at(-1)];
    if (above && above.sections[0] === entry.sections[0])
      for (const { at } of [
        ...fields.filter(isLeading),
        ...(spotAt(entry, name)
          ? []
          : [...shared, ...fields.filter(({ role }) => ['kind', 'term', 'start'].includes(role))]),
      ])
        if (typeof at === 'number') line[at] ??= above.line[at];
    filled.push({ ...entry, line });
  }
  return filled;
}

function itemsIn(entry: Entry, fields: readonly Field[]): Item[] {
  const cells = fields.flatMap((field) => {
    const spot = spotAt(entry, field);
    return spot && (!isEmpty(spot.value) || (field.role === 'losses' && spot.text === 'no'))
      ? { field, spot }
      : [];
  });
  const band = bandNamed(cells.find(({ field }) => field.role === 'band')?.spot.text ?? '');
  const units = cells.filter(({ field }) => field.role === 'unit');
  return cells.map(({ field, spot }) => ({
    field,
    spot,
    band: field.band ?? band,
    units: [...units.filter((unit) => unit.field.at > field.at), ...units].map((unit) => unit.spot.text),
  }));
}

const DESCRIBING: readonly ListRole[] = [
  'name',
  'kind',
  'class',
  'classFrom',
  'classTo',
  'power',
  'term',
  'start',
];

/** Lines that each give one band of the same offer are one draft. */
function joinBands(drafts: readonly Draft[]): Draft[] {
  const joined: Draft[] = [];
  for (const draft of drafts) {
    const [last, [band]] = [joined.at(-1), itemsOf(draft, 'band')];
    const has = ({ field, spot }: Item): boolean | undefined =>
      last?.items.some((item) => item.field === field && item.spot.text === spot.text);
    if (
      last &&
      band &&
      !has(band) &&
      last.sections[0] === draft.sections[0] &&
      itemsOf(draft, ...DESCRIBING).every(has)
    )
      joined[joined.length - 1] = {
        ...last,
        items: [...last.items, ...draft.items.filter((item) => isPrice(item.field) || !has(item))],
      };
    else joined.push(draft);
  }
  return joined;
}

const DIMENSIONS = ['commodity', 'use', 'residence', 'voltage', 'term', 'start', 'volume', 'power'] as const;
const groupOf = ({ texts }: Field): string => (texts.length > 1 ? (texts.at(-1) ?? '') : '');

/** A line holds several offers where its prices stand under classes, terms, or both "fixed" and "spread". */
function variantsOf(draft: Draft, fields: readonly Field[]): Draft[] {
  const columns = fields.filter(isPrice);
  const dimensions = DIMENSIONS.filter((name) => columns.some(({ facts }) => facts[name] !== undefined));
  const factsOf = ({ facts }: Field): Facts =>
    stated(Object.fromEntries(dimensions.map((name) => [name, facts[name]])));
  const slots = columns.map((field) =>
    JSON.stringify([
      factsOf(field),
      field.role,
      field.band,
      field.facts.pricing,
      stanceIn(field.texts.join(' '), LOSSES),
    ]),
  );
  const isByGroup = new Set(slots).size < slots.length;
  const prices = itemsOf(draft, 'price', 'spread');
  const isTyped = itemsOf(draft, 'kind').some(({ spot }) => factsIn(spot.text).pricing);
  const isFixed = ({ field, spot }: Item): boolean =>
    !isTyped && field.role === 'price' && field.facts.pricing === 'fixed' && !figureIn(spot.value)?.index;
  const groups = [
    ...Map.groupBy(prices, (item) =>
      JSON.stringify([factsOf(item.field), isByGroup && groupOf(item.field), isFixed(item)]),
    ).values(),
  ];
  // A zero under "fixed" or "spread" beside the other's figure only fills the cell.
  const real = groups.filter((own) => own.some(({ spot }) => /[1-9a-z]/.test(spot.text)));
  if (groups.length === 0) return [draft];
  return (real.length > 0 ? real : groups).map((own, _, all) => {
    const [{ field: first }] = own as [Item];
    const fits = ({ field }: Item): boolean =>
      dimensions.every(
        (name) =>
          [field.facts[name], first.facts[name]].includes(undefined) ||
          (field.role === 'discount' && name === 'term') ||
          // A fee with classes of its own is a step.
          (name === 'volume' &&
            field.role === 'fee' &&
            !columns.some(({ facts }) => isSame(facts.volume, field.facts.volume))) ||
          isSame(field.facts[name], first.facts[name]),
      ) &&
      (!isByGroup ||
        groupOf(field) === groupOf(first) ||
        !columns.some((other) => groupOf(other) === groupOf(field) && groupOf(field)));
    const parts = first.heading.split(' · ');
    const telling = parts.filter((part) =>
      all.some(([other]) => !other?.field.heading.split(' · ').includes(part)),
    );
    return {
      ...draft,
      items: draft.items.filter((item) => (isPrice(item.field) ? own.includes(item) : fits(item))),
      facts: factsOf(first),
      variant: (telling.length > 1 ? telling.filter((part) => !/^F\d+$/i.test(part)) : telling).join(' '),
    };
  });
}

export function draftsOf(table: Table, fields: readonly Field[]): Draft[] {
  const lines = filledDown(table, fields).map((entry) => ({
    items: itemsIn(entry, fields),
    sections: entry.sections,
    facts: {},
  }));
  return joinBands(lines).flatMap((draft) => variantsOf(draft, fields));
}
