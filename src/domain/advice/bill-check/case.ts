import type { Bill, BilledItem } from '../../bill/bill';
import type { Period } from '../../bill/usage';
import type { MonthReading } from '../../consumption/history';
import type { Message } from '../../message';
import type { PresentContract } from '../../offer/contract';
import type { Row } from '../../pricing/statement';
import type { Preferences, Supply } from '../../supply';
import type { OfCommodity } from '../../units';
import type { Difference } from './explain';
import type { Promised, SavingCheck } from './saving';

export interface BillCase {
  readonly bill: Bill;
  /** As it truly is, which the bill may have wrong. */
  readonly supply: Supply;
  readonly preferences: Preferences;
  /** Null: only the regulated part is checked. */
  readonly contract: PresentContract | null;
  /** Nobody has seen the contract but as the bill prints it. A bill may agree with that and still overcharge. */
  readonly termsUnconfirmed?: boolean;
  /** The consumption on record. */
  readonly months?: readonly MonthReading[];
  readonly yearlyKwh?: number | undefined;
  /** What the client had before a switch. */
  readonly previous?: PresentContract | undefined;
  readonly promised?: Promised | undefined;
}

export interface CheckedLine {
  /** `total` stands for the headings that the bill does not give apart. */
  readonly item: BilledItem;
  readonly billed: number;
  readonly expected: number;
  /** `taken`: there is nothing sure to check it against, so it counts as billed. */
  readonly status: 'agrees' | 'differs' | 'taken';
  /** It holds the seller’s price, which was set only against terms that a bill prints. */
  readonly termsUnconfirmed?: true;
  readonly margin: number;
  readonly rows: readonly Row[];
  readonly workings: readonly Message[];
}

export interface BillCheck extends Period, OfCommodity {
  readonly kWh: number;
  /** `partly`: nothing differs, but some of the bill could not be checked, or only roughly. */
  readonly verdict: 'right' | 'partly' | 'overcharged' | 'undercharged';
  /** No signed contract is on record to set the seller’s price against. */
  readonly needsContract: boolean;
  readonly sentence: Message;
  readonly lines: readonly CheckedLine[];
  /** Without the TV licence. */
  readonly billed: number | null;
  readonly expected: number;
  readonly vatPercent: number;
  /** What the differences add up to. */
  readonly excess: number;
  readonly differences: readonly Difference[];
  readonly notes: readonly Message[];
  readonly saving: SavingCheck | null;
}
