import type { Day } from '../calendar/dates';
import { supplierKey } from '../offer/suppliers';
import type { Switch } from './switch';

export interface BillHeading {
  readonly id: number;
  readonly from: Day;
  readonly supplier: string | null;
  readonly offerCode: string | null;
}

const brandOf = (supplier: string): string => supplierKey(supplier.split(' ')[0] ?? '');

/** Of a supply point's bills, oldest first. The old seller's bill for those days shows that the switch did not happen. */
export function firstBillOf(
  { offer, progress, replacedOn }: Pick<Switch, 'offer' | 'progress' | 'replacedOn'>,
  bills: readonly BillHeading[],
): BillHeading | undefined {
  if (progress.rejection) return undefined;
  const own = brandOf(offer.supplier ?? '');
  return bills.find(({ from, supplier, offerCode }) => {
    if (from < progress.startsOn || (replacedOn && from >= replacedOn)) return false;
    if (offer.code && offerCode) return offer.code === offerCode;
    const billed = brandOf(supplier ?? '');
    return own.includes(billed) || billed.includes(own);
  });
}
