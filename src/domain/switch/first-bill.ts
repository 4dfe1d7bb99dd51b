import type { Day } from '../calendar/dates';
import { mayBeOneSeller } from '../offer/suppliers';
import type { Switch } from './switch';

export interface BillHeading {
  readonly id: number;
  readonly from: Day;
  readonly supplier: string | null;
  readonly offerCode: string | null;
}

/** Of a supply point's bills, oldest first. The old seller's bill for those days shows that the switch did not happen. */
export function firstBillOf(
  { offer, progress, replacedOn }: Pick<Switch, 'offer' | 'progress' | 'replacedOn'>,
  bills: readonly BillHeading[],
): BillHeading | undefined {
  if (progress.rejection) return undefined;
  return bills.find(({ from, supplier, offerCode }) => {
    if (from < progress.startsOn || (replacedOn && from >= replacedOn)) return false;
    return offer.code && offerCode ? offer.code === offerCode : mayBeOneSeller(offer.supplier, supplier);
  });
}
