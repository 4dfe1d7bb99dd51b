import { roundEuro, roundHalfAway, toCents } from '../numbers';
import { recordOf } from '../records';
import type { Use } from '../supply';
import { HEADINGS, type TaxedHeading } from './term';

const TOTAL_FIELDS = [...HEADINGS, 'beforeTax', 'exVat', 'total'] as const;

/** Euro, each a whole number of cents. `beforeTax` leaves out excise and VAT; `exVat` only VAT. */
export type Totals = Readonly<Record<(typeof TOTAL_FIELDS)[number], number>>;

/** Exact sums. `outsideVat` is the part of the others that bears no VAT. */
export type ExactSums = Record<TaxedHeading | 'outsideVat', number>;

export function noSums(): ExactSums {
  return { sale: 0, discounts: 0, network: 0, system: 0, excise: 0, outsideVat: 0 };
}

/** Each heading is rounded once, and VAT is taken on the rounded headings, in whole cents. */
export function roundTotals(exact: ExactSums, vatPercent: number): Totals {
  const sale = toCents(exact.sale);
  const discounts = toCents(exact.discounts);
  const network = toCents(exact.network);
  const system = toCents(exact.system);
  const excise = toCents(exact.excise);
  const beforeTax = sale + discounts + network + system;
  const exVat = beforeTax + excise;
  const vat = roundHalfAway(((exVat - toCents(exact.outsideVat)) * vatPercent) / 100);
  return {
    sale: sale / 100,
    discounts: discounts / 100,
    network: network / 100,
    system: system / 100,
    beforeTax: beforeTax / 100,
    excise: excise / 100,
    exVat: exVat / 100,
    vat: vat / 100,
    total: (exVat + vat) / 100,
  };
}

export function subtractTotals(a: Totals, b: Totals): Totals {
  return recordOf(TOTAL_FIELDS, (field) => roundEuro(a[field] - b[field]));
}

/** The figure that this client cares about: a business gets its VAT back. */
export function headline(totals: Totals, use: Use): number {
  return use === 'business' ? totals.exVat : totals.total;
}
