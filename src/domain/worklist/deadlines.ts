import { addMonths, daysBetween, lastDayOf, monthOf, type Day, type Month } from '../calendar/dates';
import type { ContractRecord, SupplyPoint } from '../clients/client';
import { briefOf } from '../clients/describe';
import { verbatim, type Message } from '../message';
import { pricesEndIn, type PresentContract } from '../offer/contract';
import { describeItem } from '../offer/describe';
import { meets } from '../offer/eligibility';
import type { Discount, Offer } from '../offer/schema';

/** Contracts and discounts are listed this far ahead, and contracts this long after their end. */
const HORIZON_DAYS = 90;
/** Offers are open for weeks, so a proposal is listed later than a contract. */
const PROPOSAL_HORIZON_DAYS = 30;

export const DEADLINE_KINDS = ['contract', 'discount', 'proposal'] as const;

export interface Deadline {
  readonly kind: (typeof DEADLINE_KINDS)[number];
  /** The same from one day to the next, so that a calendar updates an event and does not double it. */
  readonly key: string;
  /** The last day of the prices, of the discount, or on which the offer can be signed. */
  readonly day: Day;
  /** Negative once it has passed. */
  readonly daysLeft: number;
  readonly what: Message;
}

export function nameOffer(offer: Pick<Offer, 'name' | 'supplier'>): Message {
  return verbatim([offer.name, offer.supplier].filter(Boolean).join(' · '));
}

/** The end of the prices now in force: renewals for a stated term move it on. */
function nextEnd(contract: PresentContract, month: Month): Month | undefined {
  let end = pricesEndIn(contract);
  if (end && end < month && contract.renewal) {
    const { termMonths } = contract.renewal;
    end = termMonths ? addMonths(end, termMonths) : undefined;
  }
  const { renewal, termMonths } = contract.renewal ?? contract.offer;
  while (end && end < month && termMonths && renewal?.kind === 'renews') end = addMonths(end, termMonths);
  return end;
}

function lastMonthOf({ months, until, per }: Discount, since: Month | undefined): Month | undefined {
  // A single payment is not missed from the next bill.
  if (per === 'once') return undefined;
  return [until, since && months ? addMonths(since, months - 1) : undefined].sort()[0];
}

/** By the latest contract: a client who has already signed the next one needs no call about the last. */
export function supplyDeadlines(
  point: SupplyPoint,
  history: readonly ContractRecord[],
  today: Day,
): Deadline[] {
  const contract = history.at(-1)?.contract;
  const brief = briefOf(point, contract);
  if (!brief) return [];
  const due = (
    kind: Deadline['kind'],
    key: string,
    month: Month | null | undefined,
    what: Message,
  ): Deadline[] => {
    if (!month) return [];
    const day = lastDayOf(month);
    const daysLeft = daysBetween(today, day);
    const earliest = kind === 'contract' ? -HORIZON_DAYS : 0;
    return daysLeft >= earliest && daysLeft <= HORIZON_DAYS
      ? [{ kind, key: `${kind}-${key}-${month}`, day, daysLeft, what }]
      : [];
  };
  const discounts = contract?.offer.discounts?.flatMap((discount, at) => {
    const earned = (discount.requires ?? []).every((condition) =>
      meets(point.preferences, condition, contract.offer),
    );
    return earned
      ? due('discount', `${point.id}-${at}`, lastMonthOf(discount, contract.since), describeItem(discount))
      : [];
  });
  const end = contract ? nextEnd(contract, monthOf(today)) : brief.endsIn;
  return [...due('contract', String(point.id), end, nameOffer(brief)), ...(discounts ?? [])];
}

/** The offer of a proposal that awaits its answer, at one supply point. */
export function proposalDeadline(key: string, offer: Offer, today: Day): Deadline[] {
  if (!offer.signUntil) return [];
  const daysLeft = daysBetween(today, offer.signUntil);
  if (daysLeft < 0 || daysLeft > PROPOSAL_HORIZON_DAYS) return [];
  return [
    { kind: 'proposal', key: `proposal-${key}`, day: offer.signUntil, daysLeft, what: nameOffer(offer) },
  ];
}

export const URGENCIES = ['ended', 'within30', 'within60', 'within90'] as const;
export type Urgency = (typeof URGENCIES)[number];

export function urgencyOf({ daysLeft }: Pick<Deadline, 'daysLeft'>): Urgency {
  if (daysLeft < 0) return 'ended';
  return daysLeft <= 30 ? 'within30' : daysLeft <= 60 ? 'within60' : 'within90';
}
