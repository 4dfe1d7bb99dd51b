import { daysBetween, lastDayOf, type Day } from '../calendar/dates';
import { latestContractOf, type ContractRecord, type SupplyPoint } from '../clients/client';
import { briefOf } from '../clients/describe';
import { msg, verbatim, type Message } from '../message';
import {
  endInForce,
  endOfMonths,
  isGradualService,
  lastDayForNotice,
  type PresentContract,
} from '../offer/contract';
import { describeItem } from '../offer/describe';
import { meets } from '../offer/eligibility';
import type { Discount, Offer } from '../offer/schema';
import { titleOf } from '../offer/names';

/** Contracts and discounts are listed this far ahead, and contracts this long after their end. */
const HORIZON_DAYS = 90;
/** Every client of tutele graduali must be called for the same day, so they are listed sooner, and stay. */
const GRADUAL_HORIZON_DAYS = 180;
/** Offers are open for weeks, so a proposal is listed later than a contract. */
const PROPOSAL_HORIZON_DAYS = 30;

export const DEADLINE_KINDS = ['contract', 'discount', 'proposal'] as const;

export interface Deadline {
  readonly kind: (typeof DEADLINE_KINDS)[number];
  /** The same when its day is corrected, so that a calendar updates an event and does not double it. */
  readonly key: string;
  /** The last day to give notice or of the prices, of the discount, or on which the offer can be signed. */
  readonly day: Day;
  /** Negative once it has passed. */
  readonly daysLeft: number;
  readonly what: Message;
  /** Of a contract: the last day of its prices, and that to give notice. */
  readonly untilDay?: Day;
  readonly noticeDay?: Day;
}

function lastDayOfDiscount({ months, until, per }: Discount, contract: PresentContract): Day | undefined {
  // A single payment is not missed from the next bill.
  if (per === 'once') return undefined;
  return [until && lastDayOf(until), endOfMonths(contract, months)].sort()[0];
}

function contractDeadline(point: SupplyPoint, record: ContractRecord | undefined, today: Day): Deadline[] {
  const contract = record?.contract;
  const brief = briefOf(point, contract);
  const untilDay = contract ? endInForce(contract, today) : brief?.endsOn;
  if (!brief || !untilDay) return [];
  const noticeDay = lastDayForNotice(contract ?? point.unpricedContract ?? {}, untilDay);
  // A missed notice stays on the list until the end comes into view.
  const day =
    noticeDay && (noticeDay >= today || daysBetween(today, untilDay) > HORIZON_DAYS) ? noticeDay : untilDay;
  const daysLeft = daysBetween(today, day);
  const isGradual = isGradualService(contract?.offer) && !contract?.renewal;
  if (isGradual ? daysLeft > GRADUAL_HORIZON_DAYS : Math.abs(daysLeft) > HORIZON_DAYS) return [];
  const name = verbatim(titleOf(brief));
  const what = noticeDay
    ? msg('worklist.notice', { name, noticeDay, untilDay })
    : isGradual
      ? msg('worklist.gradual')
      : name;
  const key = `contract-${point.id}-${record?.id ?? 0}`;
  return [{ kind: 'contract', key, day, daysLeft, what, untilDay, noticeDay }];
}

/** By the latest contract: a client whose next one has gone to its supplier needs no call about the last. */
export function supplyDeadlines(
  point: SupplyPoint,
  history: readonly ContractRecord[],
  today: Day,
): Deadline[] {
  const latest = latestContractOf(history);
  const contract = latest?.contract;
  const discounts = contract?.offer.discounts?.flatMap((discount, at): Deadline[] => {
    const earned = (discount.requires ?? []).every((condition) =>
      meets(point.preferences, condition, contract.offer),
    );
    const day = lastDayOfDiscount(discount, contract);
    if (!earned || !day || day < today || daysBetween(today, day) > HORIZON_DAYS) return [];
    const key = `discount-${point.id}-${latest?.id}-${at}`;
    return [
      {
        kind: 'discount',
        key,
        day,
        daysLeft: daysBetween(today, day),
        what: describeItem(discount, point.supply),
      },
    ];
  });
  return [...contractDeadline(point, latest, today), ...(discounts ?? [])];
}

/** The offer of a proposal that awaits its answer, at one supply point. */
export function proposalDeadline(key: string, offer: Offer, today: Day): Deadline[] {
  if (!offer.signUntil) return [];
  const daysLeft = daysBetween(today, offer.signUntil);
  if (daysLeft < 0 || daysLeft > PROPOSAL_HORIZON_DAYS) return [];
  return [
    {
      kind: 'proposal',
      key: `proposal-${key}`,
      day: offer.signUntil,
      daysLeft,
      what: verbatim(titleOf(offer)),
    },
  ];
}

export const URGENCIES = ['ended', 'within30', 'within60', 'within90', 'later'] as const;
export type Urgency = (typeof URGENCIES)[number];

export function urgencyOf({ daysLeft }: Pick<Deadline, 'daysLeft'>): Urgency {
  if (daysLeft < 0) return 'ended';
  if (daysLeft > HORIZON_DAYS) return 'later';
  return daysLeft <= 30 ? 'within30' : daysLeft <= 60 ? 'within60' : 'within90';
}
