import { daysIn, splitByMonth, wholeMonths, type Period } from '../bill/usage';
import { daysInMonth, monthOf, type Month } from '../calendar/dates';
import { roundEuro, roundTo, sumBy } from '../numbers';
import { CELL_STATES, type AuditedBill, type Cell, type CellState } from './audit';
import type { Found } from './faults';
import { vatRateOf } from './netting';
import { gapsBetween, joinedPeriods, periodOf } from './periods';

/** A document with no period of its own stands on the day of its issue. */
export function daysOfBill({ bill }: AuditedBill): Period | undefined {
  return periodOf(bill) ?? periodOf({ from: bill.issuedOn, to: bill.issuedOn });
}

function statesOf(audited: AuditedBill, found: readonly Found[]): CellState[] {
  if (audited.role !== 'bill') return [];
  const isDoubted = found.some(({ kind, cause }) => kind === 'contest' && cause !== 'double');
  return [
    audited.verdict,
    ...(audited.bill.estimated ? (['estimated'] as const) : []),
    ...(isDoubted ? (['doubtful'] as const) : []),
  ];
}

const monthsOf = (periods: readonly Period[]): Set<Month> =>
  new Set(periods.flatMap(splitByMonth).map(({ from }) => monthOf(from)));

/** The grid goes back no further than this, whatever a misread date says. */
const MOST_MONTHS = 120;

/** From the first bill to the last, but for a year or more with none: one back-billed month would add years of blanks. */
export function gridMonths(billed: readonly Period[]): Month[] {
  const brief = gapsBetween(billed).filter((gap) => daysIn(gap) < 365);
  return [...monthsOf(joinedPeriods([...billed, ...brief]))].slice(-MOST_MONTHS);
}

interface SiteStory {
  readonly bills: readonly AuditedBill[];
  readonly found: readonly Found[];
  readonly gaps: readonly Period[];
  readonly overlaps: readonly Period[];
}

/** A site's months. Those after its last bill are missing too, as far as the other sites' bills go. */
export function cellsOf({ bills, found, gaps, overlaps }: SiteStory, months: readonly Month[]): Cell[] {
  const onBills = Map.groupBy(found, ({ billId }) => billId);
  const parts = Map.groupBy(
    bills.flatMap((audited) => {
      const period = daysOfBill(audited);
      return period
        ? splitByMonth(period).map((part) => ({ ...part, audited, share: daysIn(part) / daysIn(period) }))
        : [];
    }),
    ({ from }) => monthOf(from),
  );
  const [missing, twice] = [monthsOf(gaps), monthsOf(overlaps)];
  const first = bills.find(({ role, bill }) => role !== 'correction' && periodOf(bill))?.bill.from;
  return months.map((month) => {
    const own = parts.get(month) ?? [];
    const states = own.flatMap(({ audited }) => statesOf(audited, onBills.get(audited.id) ?? []));
    if (twice.has(month)) states.push('twice');
    if (missing.has(month) || (states.length === 0 && first && wholeMonths(month).to >= first))
      states.push('missing');
    const counted = own.filter(({ audited }) => !audited.doubt);
    const drawn = counted.filter(({ audited }) => audited.role === 'bill' && periodOf(audited.bill));
    const days = sumBy(joinedPeriods(drawn), daysIn);
    const total = (amountOf: (audited: AuditedBill) => number): number =>
      roundEuro(sumBy(counted, ({ audited, share }) => amountOf(audited) * share));
    const used = sumBy(drawn, ({ audited, share }) => (audited.quantity ?? audited.bill.kWh ?? 0) * share);
    return {
      month,
      state: CELL_STATES.find((state) => states.includes(state)) ?? null,
      billIds: own.map(({ audited }) => audited.id),
      coverage: days / daysInMonth(month),
      used: roundTo(twice.has(month) ? (used * days) / sumBy(drawn, daysIn) : used, 3),
      billed: total(({ net }) => net),
      vat: total(
        ({ net, bill, check }) => net * (1 - 1 / (1 + vatRateOf(bill, (check?.vatPercent ?? 0) / 100))),
      ),
      owed: total(({ id }) =>
        sumBy(onBills.get(id) ?? [], ({ kind, amount }) => (kind === 'owed' ? (amount ?? 0) : 0)),
      ),
    };
  });
}
