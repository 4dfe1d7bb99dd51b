import type { DocumentText } from '../document';
import type { Charge, Discount, Energy, EnergyPrice, Offer } from './schema';

type Unfilled<Whole, Key extends keyof Whole> = Omit<Whole, Key> & Partial<Pick<Whole, Key>>;

export type PriceDraft = Unfilled<EnergyPrice, 'price'>;
export type PeriodDraft = Unfilled<NonNullable<Energy['periods']>[number], 'price'>;
export type ChargeDraft = Unfilled<Charge, 'amount'>;
export type DiscountDraft = Unfilled<Discount, 'amount'>;

/** An offer that may still have blanks: as read from a sheet, or half typed. */
export type OfferDraft = Omit<Unfilled<Offer, 'name'>, 'energy' | 'charges' | 'discounts'> & {
  energy: PriceDraft & { periods?: PeriodDraft[] };
  charges?: ChargeDraft[];
  discounts?: DiscountDraft[];
};

/** A terms sheet as it was read. */
export interface SheetDraft {
  readonly draft: OfferDraft;
  readonly document: DocumentText;
}

/** The same without undefined values, empty lists and empty groups, which an offer file leaves out. */
export function pruned<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(pruned) as Value;
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value)
    .map(([key, field]): [string, unknown] => [key, key === 'findings' ? field : pruned(field)])
    // An empty `passThrough` means none, where an absent one means the default; an empty `exitFee` is one of unknown amount.
    .filter(
      ([key, field]) =>
        field !== undefined && (['passThrough', 'exitFee', 'energy'].includes(key) || !isEmpty(field)),
    );
  return Object.fromEntries(entries) as Value;
}

function isEmpty(value: unknown): boolean {
  return value === '' || (typeof value === 'object' && Object.keys(value ?? {}).length === 0);
}
