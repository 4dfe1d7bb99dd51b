import { z } from 'zod';
import { daysBetween, type Day } from '../calendar/dates';
import type { Client } from '../clients/client';
import { roundEuro, sumBy } from '../numbers';
import { WEEK, type Reason } from './reasons';

/** The reasons that a row showed when it was set aside, by their keys, each with its stake. */
export const seenSchema = z.record(z.string().max(400), z.number().nullable());
export type Seen = z.infer<typeof seenSchema>;

export interface Mark {
  readonly markedOn: Day;
  /** Null: it is done, and not snoozed. */
  readonly until: Day | null;
  readonly seen: Seen;
}

export const MAX_CALL_LENGTH = 300;

export interface LoggedCall {
  readonly id: number;
  readonly madeOn: Day;
  readonly text: string;
}

export const ROW_STATES = ['open', 'snoozed', 'done'] as const;
export type RowState = (typeof ROW_STATES)[number];

export interface WorkRow extends Pick<Client, 'contact' | 'phone' | 'email' | 'example'> {
  readonly clientId: number;
  readonly client: string;
  /** The most pressing first. `isNew`: it has brought the row back. */
  readonly reasons: readonly (Reason & { readonly isNew: boolean })[];
  /** Each supply point counts once, by its largest. */
  readonly stake: number | null;
  /** The next last day or, where all have passed, the latest. */
  readonly day: Day | null;
  readonly state: RowState;
  readonly markedOn: Day | null;
  /** The day on which a snooze ends, or has ended with its call still owed. */
  readonly until: Day | null;
  readonly lastCall: LoggedCall | null;
}

/** What is reckoned for a reason with no day, or no amount. */
export const RANKING = { soonest: WEEK, undated: 90, unknownStake: 100 } as const;
/** A saving is news again when it has grown by this share, and by so many euro. */
const GROWTH = { share: 0.5, euro: 100 };

function isNews({ kind, key, stake }: Reason, seen: Seen): boolean {
  if (kind !== 'saving') return !Object.hasOwn(seen, key);
  const before = seen[key] ?? 0;
  return (stake ?? 0) - before >= Math.max(GROWTH.euro, GROWTH.share * before);
}

/** A call that was put off is owed for so many days. */
const CALL_BACK_DAYS = 30;

/** Its switch or its claim has moved on, or none of its reasons is left. */
function isOvertaken({ seen }: Mark, reasons: readonly Reason[]): boolean {
  const keys = Object.keys(seen);
  const gone = keys.filter((key) => !reasons.some((reason) => reason.key === key));
  return gone.length === keys.length || gone.some((key) => /^(switch|claim)-/.test(key));
}

/** Euro for each day that is left. */
function weightOf({ stake, day }: Reason, today: Day): number {
  const days = day ? daysBetween(today, day) : RANKING.undated;
  return (stake ?? RANKING.unknownStake) / Math.max(days, RANKING.soonest);
}

const isImminent = (day: Day | null, today: Day): boolean =>
  day !== null && day >= today && daysBetween(today, day) <= WEEK;

/** A contract's end, a proposal and a saving at one supply point are about the same money. */
function onceEach(reasons: readonly Reason[], valueOf: (reason: Reason) => number): number {
  const groups = Map.groupBy(reasons, ({ supplyPointId, key }) => supplyPointId ?? key);
  return sumBy([...groups.values()], (alike) => Math.max(...alike.map(valueOf)));
}

export function rowOf(
  { id, name, contact, phone, email, example }: Client,
  all: readonly Reason[],
  { mark, lastCall = null }: { mark?: Mark | undefined; lastCall?: LoggedCall | null | undefined },
  today: Day,
): WorkRow {
  const reasons = all
    .map((reason) => ({ ...reason, isNew: mark !== undefined && isNews(reason, mark.seen) }))
    .sort(
      (a, b) =>
        Number(isImminent(b.day, today)) - Number(isImminent(a.day, today)) ||
        weightOf(b, today) - weightOf(a, today),
    );
  const days = all.flatMap(({ day }) => day ?? []).sort();
  const isAside = mark && !reasons.some(({ isNew }) => isNew) && (mark.until === null || mark.until > today);
  const until = mark?.until ?? null;
  const isOwed =
    mark &&
    until !== null &&
    until <= today &&
    daysBetween(until, today) <= CALL_BACK_DAYS &&
    (lastCall?.madeOn ?? '') < until &&
    !isOvertaken(mark, all);
  return {
    clientId: id,
    client: name,
    contact,
    phone,
    email,
    example,
    reasons,
    stake: all.some(({ stake }) => stake !== null)
      ? roundEuro(onceEach(all, ({ stake }) => stake ?? 0))
      : null,
    day: days.find((day) => day >= today) ?? days.at(-1) ?? null,
    state: isAside ? (until ? 'snoozed' : 'done') : 'open',
    markedOn: mark?.markedOn ?? null,
    until: isAside || isOwed ? until : null,
    lastCall,
  };
}

/** First those with a last day within the week, or a snooze that has ended; then by euro for each day left. */
export function ranked(rows: readonly WorkRow[], today: Day): WorkRow[] {
  return rows
    .map((row) => ({
      row,
      isFirst: isImminent(row.day, today) || (row.state === 'open' && row.until !== null),
      weight: onceEach(row.reasons, (reason) => weightOf(reason, today)),
    }))
    .sort((a, b) => Number(b.isFirst) - Number(a.isFirst) || b.weight - a.weight)
    .map(({ row }) => row);
}
