import { z } from 'zod';
import {
  addDays,
  addMonthsToDay,
  daysBetween,
  daySchema,
  daysInMonth,
  lastDayOf,
  monthOf,
  monthOfYear,
  monthRange,
  monthSchema,
  type Day,
  type Month,
} from '../calendar/dates';
import { latestYear } from '../commodity';
import type { MonthReading } from '../consumption/history';
import { coverageOf, usableReadings } from '../consumption/year';
import { msg } from '../message';
import { roundEuro, roundTo, sum, sumBy } from '../numbers';
import { supplierKey } from '../offer/suppliers';
import { Refusal, unlessRefused } from '../refusal';
import type { Supply } from '../supply';
import { isSupplied, type Switch } from '../switch/switch';
import { mwhIn, wordsOf } from '../units';
import { USUAL_COMMISSION_MONTHS, type CommissionTerms } from '../offer/commission';

export const PAYMENT_KINDS = ['payment', 'clawback', 'writeOff'] as const;

export const paymentSchema = z
  .strictObject({
    kind: z.enum(PAYMENT_KINDS).default('payment'),
    supplier: z.string().trim().max(200),
    /** The month of supply that it pays for. */
    month: monthSchema,
    paidOn: daySchema,
    /** Only a payment may be negative: money that went back, and leaves what is due as it was. */
    amount: z.number().min(-1e8).max(1e8),
    note: z.string().trim().max(200),
  })
  .refine(({ kind, amount }) => kind === 'payment' || amount > 0, { path: ['amount'] });
export type Payment = z.infer<typeof paymentSchema>;
export type KeptPayment = Payment & { readonly id: number };

/** What it adds to what is due, and to what is paid. */
export function effectOf({ kind, amount }: Payment): { due: number; paid: number } {
  if (kind === 'payment') return { due: 0, paid: amount };
  return { due: -amount, paid: kind === 'clawback' ? -amount : 0 };
}

/** What one switch earned in one month. */
export interface Accrual {
  readonly switchId: number;
  readonly supplier: string;
  readonly month: Month;
  /** Those of the month for which the recurring parts are due. */
  readonly days: number;
  /** Null where nothing is paid by it. */
  readonly quantity: number | null;
  readonly unit: string;
  readonly estimated: boolean;
  readonly once: number;
  readonly monthly: number;
  readonly byVolume: number;
  readonly due: number;
}

export interface Metered {
  readonly supply: Supply | undefined;
  readonly readings: readonly MonthReading[];
}

/** A whole month's use: as read, or else its part of the proposal's year by the standard profile. */
function useIn(
  { yearly, progress }: Switch,
  { supply, readings }: Metered,
): (month: Month) => { whole: number; isRead: boolean } {
  const read = usableReadings(readings);
  const year =
    supply &&
    unlessRefused(
      () => latestYear({ months: [], yearlyKwh: yearly }, supply, monthOf(progress.startsOn)),
      () => undefined,
    );
  return (month) => {
    const reading = read.get(month);
    if (reading)
      return {
        whole: reading.kWh / coverageOf(reading),
        isRead: coverageOf(reading) === 1 && !reading.estimated,
      };
    const typical = year?.months.find((one) => monthOfYear(one.month) === monthOfYear(month));
    return { whole: typical ? sum(Object.values(typical.used)) : yearly / 12, isRead: false };
  };
}

/** The single amount falls due on the first day of supply, and the rest as each month ends. */
export function accrualsOf(one: Switch, terms: CommissionTerms, metered: Metered, today: Day): Accrual[] {
  if (!isSupplied(one, today)) return [];
  const { perContract, perMonth = 0, perMwh, months = USUAL_COMMISSION_MONTHS } = terms;
  const first = one.progress.startsOn;
  const ends = [addMonthsToDay(addDays(first, -1), months), one.replacedOn && addDays(one.replacedOn, -1)];
  const last = ends.filter((day) => day !== null).sort()[0] ?? first;
  const used = perMwh > 0 ? useIn(one, metered) : undefined;

  return monthRange(monthOf(first), monthOf(last < today ? last : today)).flatMap((month) => {
    const from = month === monthOf(first) ? first : `${month}-01`;
    const to = month === monthOf(last) ? last : lastDayOf(month);
    const days = month < monthOf(today) ? daysBetween(from, to) + 1 : 0;
    const share = days / daysInMonth(month);
    const use = days > 0 ? used?.(month) : undefined;
    const quantity = use ? roundTo(use.whole * share, 3) : null;
    const amounts = {
      once: from === first ? roundEuro(perContract) : 0,
      monthly: roundEuro(perMonth * share),
      byVolume: roundEuro((quantity ?? 0) * mwhIn(one.offer) * perMwh),
    };
    const due = roundEuro(sum(Object.values(amounts)));
    if (due === 0) return [];
    const estimated = use !== undefined && (!use.isRead || share < 1);
    const { supplier = '' } = one.offer;
    return {
      switchId: one.id,
      supplier,
      month,
      days,
      quantity,
      unit: wordsOf(one.offer).unit,
      estimated,
      ...amounts,
      due,
    };
  });
}

/** One supplier's month. */
export interface StatementRow {
  readonly supplier: string;
  readonly month: Month;
  /** Net of clawbacks and write-offs. */
  readonly due: number;
  /** The part of `due` that rests on an estimate of the consumption. */
  readonly estimated: number;
  readonly paid: number;
  readonly balance: number;
  readonly accruals: readonly Accrual[];
  readonly payments: readonly KeptPayment[];
}

/** The latest month first. A supplier is one, however its name is spelt. */
export function statementOf(accruals: readonly Accrual[], payments: readonly KeptPayment[]): StatementRow[] {
  const entries = [...payments, ...accruals];
  const names = new Map(entries.map(({ supplier }) => [supplierKey(supplier), supplier]));
  const groups = Map.groupBy(entries, ({ supplier, month }) => `${month}${supplierKey(supplier)}`);
  return [...groups]
    .map(([key, own]): StatementRow => {
      const [earned, received] = [own.filter((one) => 'due' in one), own.filter((one) => 'paidOn' in one)];
      const effects = received.map(effectOf);
      const due = roundEuro(sumBy([...earned, ...effects], (one) => one.due));
      const paid = roundEuro(sumBy(effects, (one) => one.paid));
      const guessed = roundEuro(sumBy(earned, ({ estimated, byVolume }) => (estimated ? byVolume : 0)));
      return {
        supplier: names.get(key.slice(7)) ?? '',
        month: key.slice(0, 7),
        due,
        estimated: Math.min(guessed, Math.max(due, 0)),
        paid,
        balance: roundEuro(due - paid),
        accruals: earned,
        payments: received,
      };
    })
    .sort((a, b) => b.month.localeCompare(a.month) || a.supplier.localeCompare(b.supplier));
}

/** No more can be taken back than was paid for a month, nor given up than is outstanding. */
export function refuseExcess({ kind, supplier, month, amount }: Payment, { rows }: Statement): void {
  const row = rows.find((one) => one.month === month && supplierKey(one.supplier) === supplierKey(supplier));
  const most = Math.max(0, (kind === 'clawback' ? row?.paid : row?.balance) ?? 0);
  if (amount > most) throw new Refusal(msg('commission.tooMuch', { kind, month, most }));
}

/** A switch with the commission that was fixed for it. */
export interface Sale {
  readonly switch: Switch;
  readonly client: string;
  readonly terms: CommissionTerms;
  /** Over all its months, at the proposal's consumption. Nothing once it is rejected. */
  readonly expected: number;
}

export interface Statement {
  readonly today: Day;
  readonly rows: readonly StatementRow[];
  /** The latest first. */
  readonly sales: readonly Sale[];
}
