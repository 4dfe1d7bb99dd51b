import { romeTime } from '@/domain/calendar/rome-time';

/** The ISO day in Italy, whatever the machine's zone. LUCERNA_TODAY pins it. */
export function today(): string {
  const pinned = process.env.LUCERNA_TODAY;
  if (pinned && /^\d{4}-\d{2}-\d{2}$/.test(pinned)) return pinned;
  return new Date().toLocaleDateString('sv-SE', { timeZone: 'Europe/Rome' });
}

/** The time in Italy, if this day is today. */
export function timeOn(day: string): string | undefined {
  return day === today() ? romeTime(Date.now()) : undefined;
}
