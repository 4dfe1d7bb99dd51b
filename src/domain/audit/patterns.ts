import { stepFor } from '../advice/power';
import {
  daysIn,
  disjointPeriods,
  monthsOfPeriods,
  periodsOfBill,
  wholeMonths,
  type Period,
} from '../bill/usage';
import { addMonths, monthOfYear, monthRange, monthOf } from '../calendar/dates';
import type { MonthReading } from '../consumption/history';
import { msg, spokenOf, type Message } from '../message';
import { roundEuro, sumBy } from '../numbers';
import { orRefusal, Refusal } from '../refusal';
import { isBilledOnPeak, isElectricity } from '../supply';
import type { ADVICE_CAUSES, AuditedBill, SiteCase } from './audit';
import type { Found } from './faults';
import { vatRateOf } from './netting';
import { periodOf } from './periods';

// What no single bill shows, and no seller owes: it is for the client to act on.

const QUARTER_DAYS = 89;
/** A boiler rests all summer, so it takes longer to tell that gas is not used. */
const IDLE_GAS_DAYS = 270;
const FEWEST_PEAKS = 6;
/** A month is odd at this many times its like in another year, or its higher neighbour where there is no other year. */
const ODD = { toOtherYear: 1.5, toNeighbours: 2 };

type Dated = AuditedBill & Period;

function advice(
  site: SiteCase,
  cause: (typeof ADVICE_CAUSES)[number],
  { from, to }: Period,
  amount: number | null,
  detail: Message,
): Found {
  const key = `${site.pod || site.id}|${from}|${cause}`;
  return {
    key,
    cause,
    kind: 'advice',
    supplier: '',
    siteId: site.id,
    from,
    to,
    amount,
    detail: spokenOf(site, detail),
  };
}

const spanOf = (run: readonly Period[]): Period => ({ from: run[0]?.from ?? '', to: run.at(-1)?.to ?? '' });

function runsOf(bills: readonly Dated[], holds: (bill: Dated) => boolean): Dated[][] {
  const runs: Dated[][] = [[]];
  for (const bill of bills)
    if (holds(bill)) runs.at(-1)?.push(bill);
    else runs.push([]);
  return runs.filter((run) => run.length > 0);
}

function estimates(site: SiteCase, bills: readonly Dated[]): Found[] {
  return runsOf(bills, ({ bill }) => bill.estimated === true)
    .filter((run) => run.length > 1 && sumBy(run, daysIn) >= QUARTER_DAYS)
    .map((run) =>
      advice(site, 'estimates', spanOf(run), null, msg('audit.detail.estimates', { count: run.length })),
    );
}

function idle(site: SiteCase, bills: readonly Dated[]): Found[] {
  const run = runsOf(bills, ({ bill }) => bill.kWh === 0).find((one) => one.at(-1) === bills.at(-1)) ?? [];
  const isShut = ({ from, to }: Period): boolean =>
    monthRange(monthOf(from), monthOf(to)).every((month) => site.closedMonths?.includes(monthOfYear(month)));
  const days = sumBy(run, (bill) => (isShut(bill) ? 0 : daysIn(bill)));
  const paid = roundEuro(sumBy(run, ({ net }) => net));
  if (paid <= 0 || days < (site.commodity === 'gas' ? IDLE_GAS_DAYS : QUARTER_DAYS)) return [];
  const yearly = (paid * 365) / sumBy(run, daysIn);
  return [advice(site, 'idle', spanOf(run), paid, msg('audit.detail.idle', { count: run.length, yearly }))];
}

function reactive(site: SiteCase, bills: readonly Dated[]): Found[] {
  // A penalty that is not due is a fault of the seller's, and is claimed.
  const dueOn = ({ bill, check }: Dated): number =>
    Math.min(
      bill.amounts.reactive ?? 0,
      check?.lines.find(({ item }) => item === 'reactive')?.expected ?? Infinity,
    );
  const paying = bills.filter((one) => dueOn(one) > 0);
  const amount = roundEuro(sumBy(paying, (one) => dueOn(one) * (1 + vatRateOf(one.bill))));
  return paying.length > 0
    ? [
        advice(
          site,
          'reactive-penalty',
          spanOf(paying),
          amount,
          msg('audit.detail.reactive', { count: paying.length }),
        ),
      ]
    : [];
}

function unusedPower(site: SiteCase, bills: readonly Dated[], months: readonly MonthReading[]): Found[] {
  const { supply } = site;
  if (!supply || !isElectricity(supply) || isBilledOnPeak(supply)) return [];
  const known = months.filter(({ peakKw, peakIsHourly }) => peakKw !== null && !peakIsHourly).slice(-12);
  const peak = Math.max(0, ...known.map(({ peakKw }) => peakKw ?? 0));
  const step = stepFor(peak);
  const isOnPeak = bills.some(({ bill }) => (bill.billedKw ?? Infinity) < supply.kW);
  if (known.length < FEWEST_PEAKS || peak === 0 || step >= supply.kW || isOnPeak) return [];
  const priced = bills.filter(({ check }) => check);
  const savedOn = (one: Dated): number => {
    // With the seller's part alone given, nothing that was billed for the network can be taken as due.
    const { sale = 0, discounts } = one.bill.amounts;
    const given = { ...one, bill: { ...one.bill, billedKw: undefined, amounts: { sale, discounts } } };
    const [now, then] = [supply, { ...supply, kW: step, availableKw: undefined }].map((way) =>
      orRefusal(() => site.check(given, way).check.expected),
    );
    return now instanceof Refusal || then instanceof Refusal ? 0 : (now ?? 0) - (then ?? 0);
  };
  const amount = roundEuro(sumBy(priced, savedOn));
  const detail = msg('audit.detail.power', { kW: supply.kW, peak, months: known.length, step });
  return amount > 0 ? [advice(site, 'power-unused', spanOf(priced), amount, detail)] : [];
}

function oddMonths(site: SiteCase, billed: Period, months: readonly MonthReading[]): Found[] {
  const read = new Map(
    months.filter((one) => !one.estimated && !one.coverage).map((one) => [one.month, one.kWh]),
  );
  const mean = sumBy([...read.values()], (kWh) => kWh) / read.size;
  return monthRange(monthOf(billed.from), monthOf(billed.to)).flatMap((month) => {
    const [used, lastYear, before, after] = [0, -12, -1, 1].map((step) => read.get(addMonths(month, step)));
    const usual =
      lastYear ?? (before === undefined || after === undefined ? undefined : Math.max(before, after));
    if (used === undefined || usual === undefined || used === 0 || Math.abs(used - usual) < mean / 2)
      return [];
    const isOdd =
      lastYear === undefined
        ? used >= ODD.toNeighbours * usual
        : Math.max(used / usual, usual / used) >= ODD.toOtherYear;
    const against = lastYear === undefined ? 'neighbours' : 'lastYear';
    return isOdd
      ? advice(
          site,
          'season',
          wholeMonths(month),
          null,
          msg('audit.detail.season', { month, used, usual, against }),
        )
      : [];
  });
}

/** Those on record, and the bills' own for the rest. */
function monthsKnown(site: SiteCase, bills: readonly Dated[]): MonthReading[] {
  const usages = bills
    .flatMap(({ bill }) => periodsOfBill(bill))
    .map(({ from, to, kWh, peakKw, estimated }) => ({
      from,
      to,
      kWh,
      estimated,
      peakKw: peakKw ?? undefined,
    }));
  const months = new Map(
    monthsOfPeriods(disjointPeriods(usages), site.supply).map((one) => [one.month, one]),
  );
  for (const one of site.months)
    months.set(one.month, { ...one, peakKw: one.peakKw ?? months.get(one.month)?.peakKw ?? null });
  return [...months.values()].sort((a, b) => a.month.localeCompare(b.month));
}

export function patternsIn(site: SiteCase, all: readonly AuditedBill[], gaps: readonly Period[]): Found[] {
  const bills = all.flatMap((one): Dated | [] => {
    const period = periodOf(one.bill);
    return period && one.role === 'bill' && !one.doubt ? { ...one, ...period } : [];
  });
  const missing = gaps.map((gap) =>
    advice(site, 'missing', gap, null, msg('audit.detail.missing', { days: daysIn(gap) })),
  );
  if (bills.length === 0) return missing;
  const months = monthsKnown(site, bills);
  const under = bills
    .filter(({ verdict }) => verdict === 'undercharged')
    .map((one) => ({
      ...advice(
        site,
        'undercharged',
        one,
        -one.excess,
        one.differences.find(({ amount }) => amount < 0)?.message ?? msg('audit.cause.undercharged'),
      ),
      billId: one.id,
    }));
  return [
    ...missing,
    ...estimates(site, bills),
    ...idle(site, bills),
    ...reactive(site, bills),
    ...unusedPower(site, bills, months),
    ...oddMonths(site, spanOf(bills), months),
    ...under,
  ];
}
