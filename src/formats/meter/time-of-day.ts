import { isBlank } from '../table/numbers';
import type { Cell } from '../table/sheet';
import { readClock, type Column } from './table';

/** How a column gives the time of day. */
export interface TimeOfDay {
  /** Minutes on the clock; or, where `numbered`, minutes since midnight, which differ on two days a year. */
  read(cell: Cell): number | undefined;
  /** The length in minutes of the intervals that the column numbers from 1. */
  readonly numbered?: number;
}

const within = (minute: number): number | undefined => (minute >= 0 && minute <= 1500 ? minute : undefined);

/** No time has three decimals, but hhmmss may have been given a thousands mark. */
function numberOf(cell: Cell): number {
  return cell === ''
    ? NaN
    : Number(
        String(cell)
          .replace(/^([1-9]\d{0,2})[., ](\d00)$/, '$1$2')
          .replace(',', '.'),
      );
}

function digitsReader(hasSeconds: boolean): TimeOfDay['read'] {
  return (cell) => {
    const digits = String(numberOf(cell)).padStart(hasSeconds ? 6 : 4, '0');
    return /^\d{4,6}$/.test(digits) ? readClock(digits.replace(/(\d\d)(?=\d)/g, '$1:')) : undefined;
  };
}

/** `07:15`, Unareti's `071500` (which Excel cuts to `71500`), an hour, a numbered interval, or Excel's fraction. */
export function timeOfDayIn(column: Column, distinct: ReadonlySet<Cell>, isUnaretiLike: boolean): TimeOfDay {
  const cells = [...distinct].filter((cell) => !isBlank(cell) && /^\d/.test(String(cell)));
  const numbers = cells.map(numberOf);
  if (numbers.length === 0 || numbers.some(Number.isNaN)) return { read: readClock };

  const [least, most] = [numbers.reduce((a, b) => Math.min(a, b)), numbers.reduce((a, b) => Math.max(a, b))];

  if (!numbers.every(Number.isInteger)) {
    const isFraction = most <= 1 && cells.some((cell) => /[.,]\d{3}/.test(String(cell)));
    if (isFraction) return { read: (cell) => within(Math.round(numberOf(cell) * 1440)) };
    const isDecimalHours = numbers.every((hours) => Number.isInteger(hours * 4));
    return {
      read: (cell) => (isDecimalHours ? within(numberOf(cell) * 60) : readClock(numberOf(cell).toFixed(2))),
    };
  }
  const digits = Math.max(
    ...new Set(cells.map((cell) => (/^\d+$/.test(String(cell)) ? String(cell).length : 0))),
  );
  if (most > 100 || digits > 3) {
    const isQuarters = numbers.every((number) => number % 500 === 0);
    return { read: digitsReader(digits > 4 || most > 2400 || (isUnaretiLike && isQuarters)) };
  }
  const minutes = most > 50 || /quart|qh/.test(column.words) ? 15 : most > 25 ? 30 : 60;
  if (least === 0) return { read: (cell) => within(numberOf(cell) * minutes) };
  // Hours from 7 to 19 are the clock's; hours from 1, or up to 24, are the market's.
  if (minutes === 60 && least > 1 && most < 24) return { read: (cell) => within(numberOf(cell) * 60) };
  return { read: (cell) => within((numberOf(cell) - 1) * minutes), numbered: minutes };
}
