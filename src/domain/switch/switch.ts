import { z } from 'zod';
import { daySchema, type Day } from '../calendar/dates';
import { startAfter } from '../comparison/start';
import { msg, type Message } from '../message';
import type { Notice } from '../offer/contract';
import type { OfferIdentity } from '../offer/commission';

export const STEPS = ['signed', 'sent', 'active', 'checked'] as const;
export type Step = (typeof STEPS)[number];
export type Stage = 'accepted' | Step | 'rejected';

export const REJECTION_CAUSES = ['data', 'arrears', 'credit', 'withdrawn', 'rival', 'other'] as const;
export const MAX_CAUSE_LENGTH = 300;

/** What the consultant records of a switch. A step may be passed over: its day is then not known. */
export const progressSchema = z.strictObject({
  signedOn: daySchema.nullable(),
  sentOn: daySchema.nullable(),
  /** The first day of supply: expected, until the supplier has confirmed it. */
  startsOn: daySchema,
  confirmed: z.boolean(),
  /** The first bill was ticked by hand. */
  checkedOn: daySchema.nullable(),
  rejection: z
    .strictObject({
      on: daySchema,
      cause: z.enum(REJECTION_CAUSES),
      note: z.string().trim().max(MAX_CAUSE_LENGTH),
    })
    .nullable(),
});
export type Progress = z.infer<typeof progressSchema>;

/** One supply point's way from an accepted proposal to its first bill. */
export interface Switch {
  readonly id: number;
  readonly proposalId: number;
  readonly number: string;
  /** Both null for a quick quote's. */
  readonly clientId: number | null;
  readonly supplyPointId: number | null;
  readonly pod: string;
  readonly label: string;
  readonly address: string;
  /** Null while it is rejected, or where the contract has been deleted. */
  readonly contractId: number | null;
  readonly offer: OfferIdentity;
  readonly billingMonths: number;
  /** kWh or Smc, as the proposal priced them. */
  readonly yearly: number;
  readonly promisedSaving: number | null;
  readonly acceptedOn: Day;
  /** Accepted before switches were followed, so nothing is known of its steps. */
  readonly inherited: boolean;
  readonly progress: Progress;
  /** The first day of the contract that came after it. */
  readonly replacedOn: Day | null;
  /** The earliest kept bill under the new contract. */
  readonly firstBillId: number | null;
}

/** `isChecked`: the first bill has a verdict. */
export function stageOf(
  { progress, firstBillId }: Pick<Switch, 'progress' | 'firstBillId'>,
  isChecked = firstBillId !== null,
): Stage {
  if (progress.rejection) return 'rejected';
  if (progress.checkedOn || isChecked) return 'checked';
  if (progress.confirmed || firstBillId !== null) return 'active';
  return progress.sentOn ? 'sent' : progress.signedOn ? 'signed' : 'accepted';
}

export const isConfirmed = (one: Switch): boolean => ['active', 'checked'].includes(stageOf(one));

export const isSupplied = (one: Switch, today: Day): boolean =>
  isConfirmed(one) && one.progress.startsOn <= today;

/** The start of a switch that is filed on this day: one that can no longer be met gives way to the first that can. */
export function startIfFiled({ startsOn, confirmed }: Progress, day: Day, notice?: Notice): Day {
  const first = `${startAfter(day, [notice]).month}-01`;
  return confirmed || startsOn >= first ? startsOn : first;
}

/** `notice`: the old contract's, where it binds. */
export function afterStep(progress: Progress, step: Step, day: Day, notice?: Notice): Progress {
  const startsOn = startIfFiled(progress, day, notice);
  const changes: Record<Step, Partial<Progress>> = {
    signed: { signedOn: day, startsOn },
    sent: { sentOn: day, startsOn },
    active: { startsOn: day, confirmed: true },
    checked: { checkedOn: day, confirmed: true },
  };
  return { ...progress, ...changes[step] };
}

/** A rejected switch, taken up again. */
export function resumed(progress: Progress, today: Day, notice?: Notice): Progress {
  const startsOn = startIfFiled({ ...progress, confirmed: false }, today, notice);
  const anew = startsOn !== progress.startsOn && {
    startsOn,
    sentOn: null,
    confirmed: false,
    checkedOn: null,
  };
  return { ...progress, ...anew, rejection: null };
}

export function startFaultOf({ signedOn, sentOn, startsOn }: Progress): Message | undefined {
  const day = sentOn ?? signedOn;
  if (!day || day <= startsOn) return undefined;
  return msg(sentOn ? 'switch.fault.startBeforeSent' : 'switch.fault.startBeforeSigned', { day });
}

/** Why these days cannot be right. */
export function faultOf(progress: Progress, today: Day): Message | undefined {
  const { signedOn, sentOn, startsOn, checkedOn, rejection } = progress;
  const day = [signedOn, sentOn, checkedOn, rejection?.on].find((one) => one && one > today);
  if (day) return msg('switch.fault.future', { day });
  if (signedOn && sentOn && sentOn < signedOn) return msg('switch.fault.sentFirst', { day: signedOn });
  if (checkedOn && checkedOn < startsOn) return msg('switch.fault.checkedFirst', { day: startsOn });
  return rejection ? undefined : startFaultOf(progress);
}

export function describeRejection({ cause, note }: NonNullable<Progress['rejection']>): Message {
  const named = msg(`switch.cause.${cause}`);
  return note ? msg('switch.causeAndNote', { cause: named, note }) : named;
}
