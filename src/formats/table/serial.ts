import { DAY_MS } from '@/domain/calendar/dates';
import type { Cell } from './sheet';

/** Excel's number for 1 January 1970. */
export const UNIX_EPOCH_SERIAL = 25_569;
const DAYS_FROM_1900_TO_1904 = 1_462;
const LAST_SERIAL = 2_958_465;

/** What a number format shows of a date. */
export type DateFormat = 'month' | 'date' | 'dateTime' | 'time';

export function dateFormatOf(code: string): DateFormat | undefined {
  const letters = code.slice(0, 255).replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, '');
  if (/[hs]/i.test(letters)) return /[dy]/i.test(letters) ? 'dateTime' : 'time';
  if (/d/i.test(letters)) return 'date';
  return /y|mmm/i.test(letters) ? 'month' : undefined;
}

/** A spreadsheet's date as ISO text, on no clock but its own. */
export function serialToCell(serial: number, format: DateFormat, from1904: boolean): Cell {
  if (!(serial >= 0 && serial < LAST_SERIAL)) return serial;
  const days = serial + (from1904 ? DAYS_FROM_1900_TO_1904 : 0) - UNIX_EPOCH_SERIAL;
  const iso = new Date(Math.round((days * DAY_MS) / 1000) * 1000).toISOString();
  const time = iso.slice(11, 19);
  if (serial <= 1 && format !== 'month') return serial > 0.99999 ? '24:00:00' : time;
  if (format === 'month') return iso.slice(0, 7);
  return format === 'date' && time === '00:00:00' ? iso.slice(0, 10) : `${iso.slice(0, 10)} ${time}`;
}
