import type { Discount, Offer } from '../offer/schema';
import { isSame } from '../paths';
import { keysOf } from '../records';

export type Field = keyof Offer;

/** The fields that the consultant changed in somebody else's offer. Null stands for one taken out. */
export type Correction = { readonly [Name in Field]?: Offer[Name] | null };

/** A source may move an amount from one of these to another, so a change in any casts doubt on a correction of any. */
export const PRICE_FIELDS: readonly Field[] = [
  'energy',
  'charges',
  'passThrough',
  'allInclusive',
  'fixedPcs',
  'capacityPrice',
  'greenPrice',
  'discounts',
];

const UNTRACKED: readonly Field[] = ['$schema', 'source', 'unconfirmed', 'verified', 'findings', 'evidence'];

/** The terms in which two versions of an offer differ. */
export function changedFields(before: Offer, after: Offer): Field[] {
  const fields = keysOf({ ...before, ...after });
  return fields.filter((field) => !UNTRACKED.includes(field) && !isSame(before[field], after[field]));
}

export function correctionOf(changed: readonly Field[], edited: Offer): Correction {
  return Object.fromEntries(changed.map((field) => [field, edited[field] ?? null]));
}

type Items = readonly Discount[];

/** Item by item, while the lists still line up: one that the consultant left alone follows the source. */
function mergedItems<List extends Items>(
  before: List | undefined,
  mine: List,
  after: List | undefined,
): List {
  const namesOf = (items: Items = []): unknown => items.map(({ label, per }) => [label, per]);
  if (!before || !after || !isSame(namesOf(before), namesOf(after))) return mine;
  return mine.map((item) => after[before.findIndex((old) => isSame(old, item))] ?? item) as Items as List;
}

/** A correction of `before`, made over to the source's next version. It keeps only what the consultant changed. */
export function carriedOver(correction: Correction, before: Offer, after: Offer): Correction | null {
  const mine = applyCorrection(before, correction);
  const merged = {
    ...mine,
    charges: mine.charges && mergedItems(before.charges, mine.charges, after.charges),
    discounts: mine.discounts && mergedItems(before.discounts, mine.discounts, after.discounts),
  };
  const changed = changedFields(before, mine);
  return changed.length > 0 ? correctionOf(changed, merged) : null;
}

/** Whether the source's change to these fields bears on what was corrected. */
export function outdates(fields: readonly Field[], correction: Correction | null): boolean {
  const touched = fields.some((field) => PRICE_FIELDS.includes(field))
    ? [...fields, ...PRICE_FIELDS]
    : fields;
  return touched.some((field) => field in (correction ?? {}));
}

export function applyCorrection(published: Offer, correction: Correction): Offer {
  const fields = Object.entries({ ...published, ...correction }).filter(([, value]) => value !== null);
  return Object.fromEntries(fields) as Offer;
}
