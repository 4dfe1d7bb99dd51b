import { z } from 'zod';
import { folded, squeezed } from '../search';
import { normaliseVatNumber } from '../identifiers';
import { memoized } from '../records';
import type { Offer } from './schema';

const supplierSchema = z.strictObject({
  name: z.string().trim().min(1).max(200),
  vat: z.string().max(20).optional(),
});
export type Supplier = z.infer<typeof supplierSchema>;
export const suppliersSchema = z.array(supplierSchema).max(100);

type Named = Pick<Offer, 'supplier' | 'supplierVat'>;

/** With all that follows it, as "a socio unico" or "società benefit". */
const LEGAL_FORM =
  /[ ,]+(?:s ?p ?a|s ?r ?l ?s?|s ?n ?c|s ?a ?s|s ?c ?a? ?r ?l|s ?c ?p ?a|soc(?:ieta'?)? ?(?:coop\w*|per azioni|a responsabilita|benefit)|gmbh|ag|ltd)\b.*/;

export const supplierKey = memoized((name: string) =>
  squeezed(folded(name).replaceAll('.', ' ').replace(LEGAL_FORM, '')),
);
const vatOf = memoized(normaliseVatNumber);

/** By the first word alone, as a contract often has the brand and a bill the company. No name may be anybody. */
export function mayBeOneSeller(...names: [string | null | undefined, string | null | undefined]): boolean {
  const [one = '', other = ''] = names.map((name) => supplierKey(name?.split(' ')[0] ?? ''));
  return one.includes(other) || other.includes(one);
}

/** By VAT number where both have one. Otherwise by the name, whatever its case, punctuation and legal form. */
export function isFrom({ supplier = '', supplierVat }: Named, { name, vat }: Supplier): boolean {
  if (vat && supplierVat) return vatOf(vat) === vatOf(supplierVat);
  return supplierKey(name) !== '' && supplierKey(name) === supplierKey(supplier);
}

/** The supplier that a typed name or VAT number stands for. The offers add the other, where they leave no doubt. */
export function supplierNamed(typed: string, offers: readonly Named[]): Supplier {
  const [name, number] = [typed.trim(), normaliseVatNumber(typed)];
  if (/^\d{11}$/.test(number)) {
    const known = offers.find(({ supplier, supplierVat = '' }) => supplier && vatOf(supplierVat) === number);
    return { name: known?.supplier ?? number, vat: number };
  }
  const own = offers.filter((offer) => isFrom(offer, { name }));
  const [vat, other] = new Set(own.flatMap(({ supplierVat }) => (supplierVat ? vatOf(supplierVat) : [])));
  return { name: own[0]?.supplier ?? name, ...(vat && !other && { vat }) };
}
