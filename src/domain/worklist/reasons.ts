import { standingOf, type KeptClaim } from '../audit/claim';
import { addDays, addMonthsToDay, daysBetween, monthOf, type Day } from '../calendar/dates';
import type { SupplyPoint } from '../clients/client';
import { filingDayFor, lastFilingDayBy } from '../comparison/start';
import { msg, type Message } from '../message';
import type { Offer } from '../offer/schema';
import { titleOf } from '../offer/names';
import { isElectricity } from '../supply';
import { describeRejection, stageOf, type Switch } from '../switch/switch';
import type { Deadline } from './deadlines';
import type { Saving } from './savings';

export const REASON_KINDS = [
  'contract',
  'switch',
  'claim',
  'quote',
  'proposal',
  'discount',
  'saving',
] as const;
export type ReasonKind = (typeof REASON_KINDS)[number];

/** Why a client is to be called. */
export interface Reason {
  readonly kind: ReasonKind;
  /** The same from day to day, and another only when something has happened. */
  readonly key: string;
  /** Null for what concerns the client as a whole. */
  readonly supplyPointId: number | null;
  readonly site: Message | null;
  readonly what: Message;
  readonly notes: readonly Message[];
  /** The last day on which to act. It may have passed. */
  readonly day: Day | null;
  /** In euro: a year's saving, or a sum claimed. Null where none is known. */
  readonly stake: number | null;
}
export type Cause = Omit<Reason, 'supplyPointId' | 'site'>;

/** How long a step may wait, and how early a short-lived date is listed. */
export const WEEK = 7;
/** A rejection is listed for so long. */
const REJECTION_DAYS = 90;
/** Euro a year. Less is not worth a call. */
const LEAST_SAVING = 20;

/** A contract goes by its notice. With none, or one that does not bind, it goes by the day on which a switch must be filed. */
export function deadlineCause(
  deadline: Deadline,
  { supply }: SupplyPoint,
  name: Message,
  saving: Saving | undefined,
  today: Day,
): Cause {
  const { kind, key, day, what, untilDay, noticeDay } = deadline;
  const stake = saving && saving.net > 0 ? saving.net : null;
  if (!untilDay) {
    const said = msg(kind === 'discount' ? 'worklist.reason.discount' : 'worklist.reason.proposal', {
      what,
      day,
    });
    return { kind, key, day, stake, what: said, notes: [] };
  }
  const isBound = isElectricity(supply) && supply.voltage === 'MV';
  const byNotice = noticeDay !== undefined && (isBound || noticeDay >= today);
  const last = byNotice ? noticeDay : lastFilingDayBy(untilDay);
  const state = untilDay < today ? 'ended' : last < today ? 'missed' : byNotice ? 'notice' : 'filing';
  return {
    kind,
    key: `${key}-${monthOf(untilDay)}`,
    day: last,
    stake,
    what: msg(`worklist.reason.${state}`, { name, day: last, untilDay }),
    notes: isBound && !noticeDay ? [msg('worklist.reason.askNotice')] : [],
  };
}

/** `contractId`: a saving on the next contract is another. */
export function savingCause({ offer, net, caveats }: Saving, contractId: number, vat: string): Cause[] {
  if (net < LEAST_SAVING) return [];
  const what = msg('worklist.reason.saving', {
    saving: net,
    period: msg('worklist.aYear', { vat }),
    offer: titleOf(offer),
  });
  return [{ kind: 'saving', key: `saving-${contractId}`, what, notes: caveats, day: null, stake: net }];
}

/** What a switch waits for, once it has waited too long, and its last day. */
function stallOf(one: Switch, today: Day): [what: Message, day: Day] | false {
  const { signedOn, startsOn, rejection } = one.progress;
  const [stage, offer] = [stageOf(one), titleOf(one.offer)];
  if (rejection)
    return (
      daysBetween(rejection.on, today) <= REJECTION_DAYS && [
        msg('worklist.reason.rejected', { offer, cause: describeRejection(rejection) }),
        rejection.on,
      ]
    );
  if (stage === 'checked' || (one.inherited && stage !== 'signed' && stage !== 'sent')) return false;
  if (stage === 'sent')
    return today > startsOn && [msg('worklist.reason.unconfirmed', { offer, day: startsOn }), startsOn];
  if (stage === 'active') {
    const due = addMonthsToDay(startsOn, one.billingMonths + 1);
    return today > due && [msg('worklist.reason.unbilled', { offer, day: startsOn }), due];
  }
  const [since, day] = [signedOn ?? one.acceptedOn, filingDayFor(monthOf(startsOn))];
  const isLate = daysBetween(since, today) >= WEEK || daysBetween(today, day) <= WEEK;
  return (
    isLate && [
      msg(signedOn ? 'worklist.reason.unsent' : 'worklist.reason.unsigned', { offer, since, day }),
      day,
    ]
  );
}

/** Of a supply point's latest switch. */
export function switchCause(one: Switch | undefined, today: Day): Cause[] {
  if (!one || (one.replacedOn && (one.progress.rejection || one.replacedOn <= today))) return [];
  const stall = stallOf(one, today);
  if (!stall) return [];
  const [what, day] = stall;
  const stage = stageOf(one);
  // Once it is supplied, its saving is no longer at risk.
  const stake = stage !== 'active' && (one.promisedSaving ?? 0) > 0 ? one.promisedSaving : null;
  return [{ kind: 'switch', key: `switch-${one.id}-${stage}`, what, notes: [], day, stake }];
}

export function claimCause(claim: KeptClaim, today: Day): Cause[] {
  const { state, outstanding, due } = standingOf(claim, today);
  if (state !== 'written' && state !== 'unanswered' && state !== 'unpaid') return [];
  const day = due?.[state === 'unpaid' ? 'correction' : 'answer'] ?? addDays(claim.madeOn, WEEK);
  if (today < day) return [];
  const values = { supplier: claim.supplier, amount: outstanding, day: due ? day : claim.madeOn };
  return [
    {
      kind: 'claim',
      key: `claim-${claim.id}-${state}`,
      what: msg(`worklist.reason.claim.${state}`, values),
      notes:
        due && state === 'unanswered' ? [msg('worklist.reason.conciliation', { day: due.conciliation })] : [],
      day,
      stake: outstanding,
    },
  ];
}

/** One for all that a supplier has quoted until the same hour, as a bid holds an offer for each site. */
export function quoteCauses(quotes: readonly Offer[], today: Day): Cause[] {
  const causes = quotes.flatMap(({ name, supplier, signUntil: day, signUntilTime: time = '' }): Cause[] => {
    if (!day || day < today || daysBetween(today, day) > WEEK) return [];
    const from = supplier || name;
    const what = msg(time ? 'worklist.reason.quoteAt' : 'worklist.reason.quote', { from, day, time });
    return [{ kind: 'quote', key: `quote-${day}-${time}-${from}`, what, notes: [], day, stake: null }];
  });
  return [...new Map(causes.map((cause) => [cause.key, cause])).values()];
}
