import type { BillingPeriod } from '@/domain/pricing/billing-period';
import { HEADINGS, type Heading } from '@/domain/pricing/term';
import { costBasisOf, totalFieldsOf, type TotalField } from '@/domain/pricing/totals';

export interface BillRow {
  readonly field: TotalField;
  /** Absent on a sum. */
  readonly heading?: Heading;
  /** The sum that this client goes by. */
  readonly isHeadline: boolean;
}

/** The bill's headings, its total, any financing and the sum that the client goes by, in the bill's order. */
export function billRows(billing: BillingPeriod): BillRow[] {
  const vat = costBasisOf(billing);
  return totalFieldsOf(billing)
    .map((field) => ({
      field,
      heading: HEADINGS.find((heading) => heading === field),
      isHeadline: field === vat,
    }))
    .filter(
      ({ field, heading, isHeadline }) => heading || isHeadline || field === 'total' || field === 'financing',
    );
}
