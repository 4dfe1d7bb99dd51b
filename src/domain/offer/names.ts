import { dotted } from '../message';
import type { Offer } from './schema';

export type Named = Pick<Offer, 'name' | 'supplier' | 'code'>;

const LEGAL_FORM = /\b(s\.? ?p\.? ?a|s\.? ?r\.? ?l|s\.?a\.?s|s\.?n\.?c)\b.*/;

const wordsOf = (text: string): string => ` ${text.match(/[\p{L}\p{N}]+/gu)?.join(' ') ?? ''} `;

/** The supplier, unless the offer's name says it already. */
export function supplierBeside({ name, supplier = '' }: Named): string {
  const brand = wordsOf(supplier.toLowerCase().replace(LEGAL_FORM, ''));
  return wordsOf(name.toLowerCase()).includes(brand) ? '' : supplier;
}

export function titleOf(offer: Named): string {
  return dotted(offer.name, supplierBeside(offer));
}

/** Some sellers file an offer under the regulator's code for it, or under their own system's key. */
export function hasCodeForName({ name, code }: Named): boolean {
  return (
    /^(\d{6}[A-Z]\S{8,}|\S+_\S+|(?=.*\d)[A-Z\d.-]{12,}|[A-Z]{18,})$/.test(name) ||
    (name === code && /^(?=.*\d)\S{6,}$/.test(name))
  );
}

type Marked = Named & Pick<Offer, 'source'>;

/** What tells an offer from others of its name and supplier: its code, a date, or else its place among them. */
export function markAmong(offer: Marked, all: readonly Marked[]): string {
  const alike = all.filter(({ name, supplier }) => name === offer.name && supplier === offer.supplier);
  if (alike.length < 2 || !alike.includes(offer)) return '';
  const marks = [(one: Marked) => one.code, (one: Marked) => one.source?.date];
  const markOf = marks.find((mark) => new Set(alike.map(mark)).size === alike.length);
  return markOf?.(offer) ?? `#${alike.indexOf(offer) + 1}`;
}

export function titleAmong(offer: Marked, all: readonly Marked[]): string {
  return dotted(titleOf(offer), markAmong(offer, all));
}
