import { z } from 'zod';
import { daySchema } from '../calendar/dates';
import { normaliseCode } from '../identifiers';
import { msg, type Message } from '../message';
import { PAYMENT_METHODS } from '../offer/schema';

const line = z.string().trim().max(200);
const code = z.string().max(40).overwrite(normaliseCode);

/** What a supplier's form asks of a client, and no comparison needs. */
export const signingSchema = z.strictObject({
  /** The legal representative. A person signs for themselves. */
  signer: line,
  signerTaxCode: code,
  birthPlace: line,
  bornOn: daySchema.nullable(),
  identityDocument: line,
  billingAddress: line,
  pec: line,
  sdiCode: code,
  ateco: line,
  payment: z.enum(PAYMENT_METHODS).nullable(),
  iban: code,
  accountHolder: line,
  /** The land registry's references, by supply point. */
  cadastral: z.record(z.string().regex(/^\d{1,12}$/), line),
});
export type Signing = z.infer<typeof signingSchema>;

export const BLANK_SIGNING: Signing = {
  signer: '',
  signerTaxCode: '',
  birthPlace: '',
  bornOn: null,
  identityDocument: '',
  billingAddress: '',
  pec: '',
  sdiCode: '',
  ateco: '',
  payment: null,
  iban: '',
  accountHolder: '',
  cadastral: {},
};

/** By its form and its check digits (ISO 13616). */
export function ibanDoubt(typed: string): Message | null {
  const iban = normaliseCode(typed);
  if (iban === '') return null;
  if (!/^[A-Z]{2}\d\d[A-Z\d]{11,30}$/.test(iban) || (iban.startsWith('IT') && iban.length !== 27))
    return msg('dataSheet.doubt.ibanForm');
  const digits = [...iban.slice(4), ...iban.slice(0, 4)].map((sign) => parseInt(sign, 36)).join('');
  return BigInt(digits) % 97n === 1n ? null : msg('dataSheet.doubt.ibanCheck');
}

export function sdiDoubt(typed: string): Message | null {
  return /^([A-Z\d]{6,7})?$/.test(normaliseCode(typed)) ? null : msg('dataSheet.doubt.sdi');
}
