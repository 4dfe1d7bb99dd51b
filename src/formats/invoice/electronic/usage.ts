import { sameKwh, USAGE_BANDS } from '@/domain/bill/bill';
import { daysIn, disjointPeriods, hasLosses, liesWithin, type Period } from '@/domain/bill/usage';
import type { PriceBand } from '@/domain/calendar/bands';
import { msg } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import { found, foundAll, kwhProof, spanOf, type Findings } from '../findings';
import { bandsOf } from '../printed/band-sets';
import { distinct, groupsOf, kwhOf, ranked, valuesOf } from '../printed/lists';
import { added, rowsOfTallies, tallyOfLines, type Tally } from '../printed/tallies';
import { says } from '../printed/words';
import type { InvoiceLine, Lines, Role } from './lines';

/** Those billed on metered kWh, the most telling first. Dispatching bears losses, and excise may spare some kWh. */
const METERED: readonly Role[] = ['energy', 'network', 'networkAndSystem', 'system'];
const LONGEST_LINE_DAYS = 2000;

/** The same kWh recur on every charge, so one charge alone is counted: its brackets add up, its repeats do not. */
function tallyOf(lines: Lines, period: Period | undefined): Tally {
  const hasThreeNames = lines.some(({ hours }) => hours.startsWith('intermedi'));
  const bandOf = ({ hours, band }: InvoiceLine): PriceBand => {
    if (!hasThreeNames || !hours) return band;
    return hours.startsWith('intermedi') ? 'F2' : /^(punta|picco|peak|piene)$/.test(hours) ? 'F1' : 'F3';
  };
  const once = groupsOf(lines, bandOf).flatMap((all) => {
    const own = all.filter(({ component }) => component === all[0]?.component);
    return distinct(
      own,
      ({ kWh, words, hours, vatPercent }) =>
        `${kWh} ${hours} ${vatPercent} ${says(words, 'bracket') && words}`,
    );
  });
  const quantities = once.map((line) => ({ ...line, value: line.kWh ?? 0, band: bandOf(line) }));
  return tallyOfLines(quantities, period);
}

/** A charge for the whole period may stand beside those for its months. */
function totalOf(months: readonly Tally[]): number {
  const dated = disjointPeriods(valuesOf(rowsOfTallies(months)));
  return roundTo(kwhOf([...dated, ...months.filter(({ period }) => !period)]), 2);
}

function scaled(tally: Tally, factor: number): Tally {
  const bands = tally.bands && bandsOf(Object.values(tally.bands).map((kWh) => kWh * factor));
  return { ...tally, kWh: roundTo(tally.kWh * factor, 3), bands };
}

/** The kWh of each period, from the energy lines where another charge bears them out. */
function monthsOf(lines: Lines, stated: Period | undefined, findings?: Findings): Tally[] {
  const linesFor = (role: Role): InvoiceLine[] => lines.filter((line) => line.role === role);
  const monthsFor = (role: Role): Tally[] =>
    groupsOf(linesFor(role), ({ period = stated }) => JSON.stringify(period)).map((own) =>
      tallyOf(own, own[0]?.period ?? stated),
    );
  const [leading = [], second] = METERED.map(monthsFor).filter((months) => months[0]);
  // Excise is never due on more than was drawn, so a larger figure there shows that some kWh were missed.
  const taxed = monthsFor('excise');
  const check = second ?? (leading[0] && totalOf(taxed) > totalOf(leading) ? taxed : leading);
  const [energy, network] = [totalOf(leading), totalOf(check)];
  if (sameKwh(energy, network)) return leading;
  // Energy sold in shares, such as half at a fixed price, is on lines that add up to what another charge bears.
  if (sameKwh(network, kwhOf(linesFor('energy')))) return check;
  if (findings?.commodity === 'gas') {
    // A bracket that costs nothing may have no line, so any charge on the same Smc will do.
    const others = [...METERED, 'excise' as const].map(monthsFor).filter((months) => months[0]);
    if (others.slice(1).some((months) => sameKwh(energy, totalOf(months)))) return leading;
  } else if (hasLosses(energy, network)) return leading.map((month) => scaled(month, network / energy));
  findings?.doubt('kWh', msg('bills.doubt.linesDisagree', { energy, network }));
  return leading;
}

/** What some lines bill, leaving out what they reverse. Undefined where they bill no metered kWh. */
export function kwhOfLines(lines: Lines, period: Period): number | undefined {
  const months = monthsOf(
    lines.filter(({ kWh, reversal }) => kWh !== undefined && !reversal),
    period,
  );
  return months[0] && totalOf(months);
}

const FIXED_UNIT = /^(?:mes[ei]|mm|gg?|giorn[oi]|ann[oi]|pod|pdr|kw)(?:mese|giorno|anno)?$/;

/** An idle supply's invoice has the seller's and the network's fixed charges, and no line that could hide a kWh. */
function readIdle(lines: Lines, stated: Period | undefined, findings: Findings): void {
  const charged = lines.filter(({ amount, role }) => amount !== 0 && role !== 'tvLicence');
  const network = charged.filter(({ role }) => role === 'network' || role === 'networkAndSystem');
  const isFixed = ({ unit, role, reversal }: InvoiceLine): boolean =>
    FIXED_UNIT.test(unit) &&
    !reversal &&
    ['sale', 'discounts', 'network', 'system', 'networkAndSystem'].includes(role);
  const days = network.flatMap(({ period = stated }) => (period ? [period.from, period.to] : [])).sort();
  const [from, to] = [days[0], days.at(-1)];
  // A heading's sum may be given as one month of it: a line must say that it is the fixed part.
  if (
    !from ||
    !to ||
    !charged.every(isFixed) ||
    !network.every(({ words }) => /fiss|potenza|gara|vir-rab/.test(words))
  )
    return;
  for (const [field, value] of Object.entries({ from, to, kWh: 0 })) {
    findings.setAt(field as 'from' | 'to' | 'kWh', value, spanOf(network));
    findings.prove(field, value, msg('bills.proof.idle', { from, to }));
  }
}

/** The period and the kWh of one supply point’s lines. */
export function readLineUsage(lines: Lines, stated: Period | undefined, findings: Findings): void {
  const drawn = lines.filter(({ kWh, reversal }) => kWh !== undefined && !reversal);
  const counted = drawn.filter(({ period }) => !period || daysIn(period) < LONGEST_LINE_DAYS);
  const all = monthsOf(counted, stated, findings);
  const holds = (outer: Tally, inner: Tally): boolean =>
    outer !== inner && !!outer.period && !!inner.period && liesWithin(inner.period, outer.period);
  const months = ranked(all, ({ period }) => (period ? Date.parse(period.to) : 0));
  const outer = months.filter((month) => month.period && !months.some((other) => holds(other, month)));
  // A recalculation of months long past leaves a gap: it goes to the history, and the bill is for its last period.
  const billed = (outer[1] && added(outer)) ?? outer[0] ?? months[0];
  if (!billed) return readIdle(lines, stated, findings);
  const values = { ...billed.period, kWh: billed.kWh };
  for (const field of ['from', 'to', 'kWh'] as const) findings.set(field, found(values[field], billed));
  for (const band of USAGE_BANDS) findings.set(band, found(billed.bands?.[band], billed));
  const estimate = counted.find(({ role, words }) => METERED.includes(role) && says(words, 'lineEstimate'));
  findings.setAt('estimated', true, estimate);
  const rows = rowsOfTallies(months.toReversed());
  if (rows.length > 1) findings.set('history', foundAll(rows));
  // A slip in a figure would keep a quantity from making its amount.
  if (counted.some(({ role, addsUp }) => METERED.includes(role) && !addsUp))
    findings.doubt('kWh', msg('bills.doubt.lineAmounts'));
  for (const [field, value] of Object.entries(values)) findings.prove(field, value, kwhProof(billed));
}
