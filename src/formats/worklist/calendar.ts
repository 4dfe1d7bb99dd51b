import { createHash } from 'node:crypto';
import { addDays, daysBetween, type Day } from '@/domain/calendar/dates';
import type { WorkRow } from '@/domain/worklist/rows';
import type { WorkList } from '@/domain/worklist/worklist';
import type { Translator } from '@/locales/translate';
import { reasonLines } from './row-words';

const LINE_OCTETS = 75;
/** A switch takes a month or two to come into force; a signature takes days. The first that is still to come is set. */
const ALARM_DAYS = { contract: [45], notice: [45, 7, 1], discount: [45], proposal: [3], call: [7, 1] };

const dateOf = (day: Day): string => day.replaceAll('-', '');

function escaped(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n|[\r\n]/g, '\\n')
    .replace(/[\p{Cc}\u2028\u2029]/gu, ' ');
}

/** Lines are measured in octets, and are never broken within a character. */
function folded(line: string): string {
  const encoder = new TextEncoder();
  let [result, used] = ['', 0];
  for (const character of line) {
    const octets = encoder.encode(character).length;
    if (used + octets > LINE_OCTETS) [result, used] = [`${result}\r\n `, 1];
    [result, used] = [result + character, used + octets];
  }
  return result;
}

type Item = WorkList['deadlines'][number];

interface CalendarEvent {
  /** It is made of row numbers, which every practice has, so the POD or the client is added to it. */
  readonly key: string;
  readonly day: Day;
  readonly title: string;
  readonly details: readonly string[];
  readonly alarms: readonly number[];
}

function deadlineEvent(item: Item, t: Translator): CalendarEvent {
  const kind = item.day === item.noticeDay ? 'notice' : item.kind;
  return {
    key: `${item.key} ${item.pod || item.client}`,
    day: item.day,
    title: t(`worklist.event.${kind}`, { client: item.client }),
    details: [t(item.what), item.label, item.pod, item.contact, item.phone, item.email],
    alarms: ALARM_DAYS[kind],
  };
}

/** A call at the end of its snooze, on its next last day, or today where that has passed; and one on each other last day to come. */
function rowEvents(row: WorkRow, today: Day, t: Translator): CalendarEvent[] {
  const next = row.until ?? row.day;
  if (!next || row.state === 'done') return [];
  const call = (key: string, day: Day, reasons: WorkRow['reasons']): CalendarEvent => ({
    key: `${key} ${row.client}`,
    day,
    title: t('worklist.event.call', { client: row.client }),
    details: [...reasonLines({ ...row, reasons }, t), row.contact, row.phone, row.email],
    alarms: day === row.until ? [] : ALARM_DAYS.call,
  });
  const first = call(`row-${row.clientId}`, next < today ? today : next, row.reasons);
  const others = [...Map.groupBy(row.reasons, ({ day }) => day)].flatMap(([day, reasons]) => {
    const [key] = reasons.map((reason) => reason.key).sort();
    return day && day >= today && day !== first.day ? call(`row-${row.clientId}-${key}`, day, reasons) : [];
  });
  return [first, ...others];
}

function linesOf({ key, day, title, details, alarms }: CalendarEvent, today: Day): string[] {
  const summary = escaped(title);
  const ahead = alarms.find((days) => days < daysBetween(today, day));
  const alarm = [
    'BEGIN:VALARM',
    'ACTION:DISPLAY',
    `DESCRIPTION:${summary}`,
    `TRIGGER:-P${ahead}D`,
    'END:VALARM',
  ];
  return [
    'BEGIN:VEVENT',
    `UID:${createHash('sha256').update(key).digest('hex').slice(0, 32)}@lucerna`,
    `DTSTAMP:${dateOf(today)}T000000Z`,
    `DTSTART;VALUE=DATE:${dateOf(day)}`,
    `DTEND;VALUE=DATE:${dateOf(addDays(day, 1))}`,
    `SUMMARY:${summary}`,
    `DESCRIPTION:${escaped(details.filter(Boolean).join('\n'))}`,
    'TRANSP:TRANSPARENT',
    ...(ahead ? alarm : []),
    'END:VEVENT',
  ];
}

/** The dates that are still to come, as all-day events of an iCalendar file (RFC 5545). */
export function writeWorkListCalendar({ rows, deadlines, today }: WorkList, t: Translator): string {
  const coming = deadlines.filter(({ daysLeft }) => daysLeft >= 0);
  const taken = new Set(coming.map(({ clientId, day }) => `${clientId} ${day}`));
  const calls = rows.flatMap((row) =>
    rowEvents(row, today, t).filter(({ day }) => !taken.has(`${row.clientId} ${day}`)),
  );
  const events = [...coming.map((item) => deadlineEvent(item, t)), ...calls].flatMap((event) =>
    linesOf(event, today),
  );
  const lines = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Lucerna//Work list//EN',
    ...events,
    'END:VCALENDAR',
  ];
  return lines.map((line) => `${folded(line)}\r\n`).join('');
}
