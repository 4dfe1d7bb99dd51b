import type { BillCheck, CheckedLine } from '../advice/bill-check/case';
import type { Difference } from '../advice/bill-check/explain';
import type { RecordedCheck } from '../advice/bill-check/on-record';
import type { DifferenceCode } from '../advice/bill-check/suspects';
import type { Bill } from '../bill/bill';
import type { Period } from '../bill/usage';
import type { Month } from '../calendar/dates';
import type { MonthReading } from '../consumption/history';
import type { Message } from '../message';
import { roundEuro, sumBy } from '../numbers';
import type { PresentContract } from '../offer/contract';
import type { Row } from '../pricing/statement';
import type { Supply } from '../supply';
import type { CommodityId } from '../units';

export interface Holder {
  readonly name: string;
  readonly taxCode: string;
  readonly vatNumber: string;
  readonly address: string;
}

export interface SitePlace {
  readonly id: number;
  readonly holder: Holder;
  readonly pod: string;
  readonly label: string;
  readonly address: string;
  readonly commodity: CommodityId;
  /** Absent where nothing says enough of it. */
  readonly supply?: Supply | undefined;
}

export interface GivenBill {
  /** Negative for one that still waits in the queue. */
  readonly id: number;
  readonly file: string;
  readonly bill: Bill;
  /** Why its figures are not borne out. */
  readonly doubt?: Message | undefined;
}

/** A supply point with all that is known of it. */
export interface SiteCase extends SitePlace {
  readonly bills: readonly GivenBill[];
  /** The consumption on record, from any source. */
  readonly months: readonly MonthReading[];
  /** The months that come from the distributor's files, and not from the seller's bills. */
  readonly metered: ReadonlySet<Month>;
  readonly closedMonths?: readonly number[] | undefined;
  /** It may refuse. `supply` stands in for the true one. */
  check(given: GivenBill, supply?: Supply): RecordedCheck;
}

export type Working = Pick<Row, 'label' | 'quantity' | 'unit' | 'price' | 'amount'>;
/** A check without the engine's terms, which thousands of bills cannot afford to keep. */
export interface BriefCheck extends Omit<BillCheck, 'lines'> {
  readonly lines: readonly (Omit<CheckedLine, 'rows'> & { readonly rows: readonly Working[] })[];
}

/** Every amount of an audit is in euro with VAT. */
export interface AuditedBill extends GivenBill {
  readonly siteId: number;
  /** A `correction` is a credit note, or a bill that only recalculates others. */
  readonly role: 'bill' | 'correction' | 'cancelled';
  readonly verdict: BillCheck['verdict'] | 'unchecked';
  /** Why it is not checked. */
  readonly reason?: Message | undefined;
  readonly check?: BriefCheck | undefined;
  readonly contract?: PresentContract | null | undefined;
  /** What it cost in the end: with the corrections of it, and without those that it makes to other bills. */
  readonly net: number;
  /** What later documents added to it or took off, and their numbers. */
  readonly adjusted: number;
  readonly correctedBy: readonly string[];
  /** Its kWh or Smc, where a recalculation has changed them. */
  readonly quantity?: number | undefined;
  /** What is still too much after those, or too little. */
  readonly excess: number;
  /** The differences that stand, before any correction. */
  readonly differences: readonly Difference[];
  /** Those that are a question, and accuse nobody. */
  readonly unproved: readonly Difference[];
}

export const ADVICE_CAUSES = [
  'missing',
  'estimates',
  'reactive-penalty',
  'power-unused',
  'season',
  'idle',
  'undercharged',
] as const;
export type Cause =
  DifferenceCode | 'price-moved' | 'discount-stopped' | 'double' | 'lapsed' | (typeof ADVICE_CAUSES)[number];

/** `owed` is proved. `contest` can be put to the seller, once the client confirms a fact. `advice` is for the client. */
export const FINDING_KINDS = ['owed', 'contest', 'advice'] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

export interface FindingItem extends Partial<Period> {
  /** The same in every audit, so that a claim can name it. */
  readonly key: string;
  readonly siteId: number;
  readonly billId?: number;
  /** Null where there is none to put on it. */
  readonly amount: number | null;
  readonly detail: Message;
}

/** One cause, on all the bills of one seller to one holder. */
export interface Finding {
  readonly key: string;
  readonly cause: Cause;
  readonly kind: FindingKind;
  /** Empty for advice. */
  readonly supplier: string;
  readonly amount: number | null;
  readonly items: readonly FindingItem[];
}

/** The gravest first. */
export const CELL_STATES = [
  'twice',
  'overcharged',
  'doubtful',
  'missing',
  'unchecked',
  'estimated',
  'undercharged',
  'partly',
  'right',
] as const;
export type CellState = (typeof CELL_STATES)[number];

/** A site's month. A bill's figures are shared over its months by days. */
export interface Cell {
  readonly month: Month;
  /** Null: nothing was billed, and nothing is known to be due. */
  readonly state: CellState | null;
  readonly billIds: readonly number[];
  /** The share of the month that bills which are borne out cover. The figures are theirs alone. */
  readonly coverage: number;
  /** In kWh or Smc. Days that are billed twice count once. */
  readonly used: number;
  /** Net of credit notes and recalculations, without the TV licence. */
  readonly billed: number;
  /** Of `billed`. */
  readonly vat: number;
  readonly owed: number;
}

export interface SitePeriod extends Period {
  readonly siteId: number;
}

export interface Audit {
  readonly months: readonly Month[];
  readonly sites: readonly (SitePlace & { readonly cells: readonly Cell[] })[];
  /** By site, and then oldest first. */
  readonly bills: readonly AuditedBill[];
  readonly gaps: readonly SitePeriod[];
  readonly overlaps: readonly SitePeriod[];
  /** By kind, and then the largest first. */
  readonly findings: readonly Finding[];
  /** Over the overcharged bills. */
  readonly excess: number;
  /** That, and what was billed twice. */
  readonly owed: number;
}

export const amountOf = (parts: readonly { readonly amount: number | null }[]): number =>
  roundEuro(sumBy(parts, ({ amount }) => amount ?? 0));
