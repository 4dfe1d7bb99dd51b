import { monthOfYear, type Month } from './dates';

/** The months in which a term applies. Months of supply count from 1. */
export interface Window {
  readonly fromMonth?: number | undefined;
  readonly months?: number | undefined;
  readonly calendarMonths?: readonly number[] | undefined;
  readonly since?: Month | undefined;
  readonly until?: Month | undefined;
  /** Months that another energy price has taken. */
  readonly except?: readonly Window[] | undefined;
}

export function isWithin(window: Window | undefined, month: Month, supplyMonth: number): boolean {
  if (!window) return true;
  return (
    supplyMonth >= (window.fromMonth ?? 1) &&
    supplyMonth <= (window.months ?? Infinity) &&
    month >= (window.since ?? month) &&
    month <= (window.until ?? month) &&
    (window.calendarMonths?.includes(monthOfYear(month)) ?? true) &&
    !window.except?.some((other) => isWithin(other, month, supplyMonth))
  );
}

/** Whether months of supply alone bound it. */
export function isPlainSpan(window: Window): boolean {
  return !window.calendarMonths && !window.since && !window.until && !window.except;
}

/** The window of a charge, a discount or a period, or nothing where it always applies. */
export function windowOf({ fromMonth, months, calendarMonths, since, until }: Window): Window | undefined {
  return (fromMonth ?? months ?? calendarMonths ?? since ?? until) === undefined
    ? undefined
    : { fromMonth, months, calendarMonths, since, until };
}

function tighter<T extends number | string>(
  a: T | undefined,
  b: T | undefined,
  keep: 'later' | 'earlier',
): T | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  return a > b === (keep === 'later') ? a : b;
}

export function overlap(a: Window | undefined, b: Window | undefined): Window | undefined {
  if (!a || !b) return a ?? b;
  return {
    fromMonth: tighter(a.fromMonth, b.fromMonth, 'later'),
    months: tighter(a.months, b.months, 'earlier'),
    calendarMonths:
      a.calendarMonths?.filter((month) => b.calendarMonths?.includes(month) ?? true) ?? b.calendarMonths,
    since: tighter(a.since, b.since, 'later'),
    until: tighter(a.until, b.until, 'earlier'),
    except: a.except || b.except ? [...(a.except ?? []), ...(b.except ?? [])] : undefined,
  };
}

/** The same window for terms that begin after so many months of supply. */
export function delayed(window: Window | undefined, months: number): Window {
  return {
    ...window,
    fromMonth: (window?.fromMonth ?? 1) + months,
    months: window?.months === undefined ? undefined : window.months + months,
    except: window?.except?.map((other) => delayed(other, months)),
  };
}
