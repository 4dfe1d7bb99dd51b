import type { Bill } from '../../bill/bill';
import { addMonths, monthOf, type Day } from '../../calendar/dates';
import type { Market } from '../../market/market';
import { dotted, msg, type Message } from '../../message';
import { firstDayOf, pricesEndOn, type PresentContract } from '../../offer/contract';
import { mayBeOneSeller } from '../../offer/suppliers';
import type { BillCase, BillCheck } from './case';
import { checkBill } from './check';
import { isSellers, type Difference } from './explain';

export interface RecordedCheck {
  readonly check: BillCheck;
  /** What the bill was set against. */
  readonly contract: PresentContract | null;
  /** How the seller's part differs from terms that nobody has confirmed, or that may not be this bill's. */
  readonly unproved: readonly Difference[];
}

/** The last of a history, oldest first, to have begun by this day. */
export const contractOn = (history: readonly PresentContract[], day: Day = ''): PresentContract | undefined =>
  history.findLast((contract) => (firstDayOf(contract) ?? day) <= day);

/** Where a new contract starts within the period, it is priced as the renewal of the one before. */
function joined(first: PresentContract | undefined, last: PresentContract): PresentContract {
  return first && first !== last && last.since
    ? { ...first, until: addMonths(last.since, -1), renewal: last.offer }
    : last;
}

/** The bill is for a time outside the contract's prices, or is another seller's or another offer's. */
function signOfChange(contract: PresentContract, follows: boolean, bill: Bill): Message | false {
  const { name, supplier, code, renewal } = contract.offer;
  const [start = '', end] = [firstDayOf(contract), pricesEndOn(contract)];
  const goesOn = contract.renewal ?? (renewal && renewal.kind !== 'changes');
  if (end && !goesOn && end < (bill.to ?? ''))
    return msg('bills.changed.ended', { name, month: monthOf(end) });
  // Prices go by whole months, so a change within one cannot be priced to the cent.
  if (start > (bill.from ?? '') && !(follows && start.endsWith('-01')))
    return msg('audit.changedWithin', { name, day: start });
  const isOther = code && bill.offerCode ? code !== bill.offerCode : !mayBeOneSeller(supplier, bill.supplier);
  return isOther && msg('bills.changed.other', { name, billed: dotted(bill.offerName, bill.supplier) });
}

/** Checks a bill against this contract, whatever the bill says of its own. */
export function checkAgainst(input: BillCase, market: Market): RecordedCheck {
  const check = checkBill(input, market);
  const unproved = input.termsUnconfirmed ? check.differences.filter(isSellers) : [];
  return { check, contract: input.contract, unproved };
}

/** Checks a bill against the contract that held on its dates. `history` is oldest first. */
export function checkOnRecord(
  base: Omit<BillCase, 'contract' | 'termsUnconfirmed'>,
  history: readonly PresentContract[],
  market: Market,
): RecordedCheck {
  const { bill } = base;
  const [first, last] = [contractOn(history, bill.from), contractOn(history, bill.to)];
  const alone = { ...base, contract: null, previous: undefined, promised: undefined };
  if (!last) return checkAgainst(alone, market);
  const termsUnconfirmed = last.offer.source?.kind === 'bill';
  const checked = checkAgainst({ ...base, contract: joined(first, last), termsUnconfirmed }, market);
  // Nobody is accused on the word of a contract that may not be this bill's.
  const change = checked.check.differences.length > 0 && signOfChange(last, first !== undefined, bill);
  if (!change) return checked;
  const regulated = checkBill(alone, market);
  const isRenewed =
    change.key === 'bills.changed.ended' && mayBeOneSeller(last.offer.supplier, bill.supplier);
  return {
    check: { ...regulated, notes: [change, ...regulated.notes] },
    contract: checked.contract,
    unproved: isRenewed ? checked.check.differences.filter(isSellers) : [],
  };
}
