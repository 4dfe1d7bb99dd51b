import type { Totals } from '@/domain/pricing/totals';
import { HEADINGS, type Heading } from '@/domain/pricing/term';
import type { Use } from '@/domain/supply';

export interface BillRow {
  readonly field: keyof Totals;
  /** Absent on a sum. */
  readonly heading?: Heading;
  /** The sum that this client goes by. */
  readonly isHeadline: boolean;
}

const FIELDS: Record<Use, readonly (keyof Totals)[]> = {
  domestic: [...HEADINGS, 'total'],
  business: ['sale', 'discounts', 'network', 'system', 'excise', 'exVat', 'vat', 'total'],
};

/** The bill's headings and sums, in the bill's order. */
export function billRows(use: Use): BillRow[] {
  return FIELDS[use].map((field) => ({
    field,
    heading: HEADINGS.find((heading) => heading === field),
    isHeadline: field === (use === 'business' ? 'exVat' : 'total'),
  }));
}
