import type { BillCheck } from '../advice/bill-check/case';
import type { Difference } from '../advice/bill-check/explain';
import { carriedIn } from '../advice/bill-check/margin';
import { USAGE_BANDS, type Bill } from '../bill/bill';
import { monthOf, monthRange } from '../calendar/dates';
import { distinctMessages, msg, spokenOf, type Message } from '../message';
import { clamp, roundEuro } from '../numbers';
import { orRefusal, Refusal } from '../refusal';
import { amountOf, type AuditedBill, type BriefCheck, type GivenBill, type SiteCase } from './audit';
import { distinctBills, netBills, totalOf, type Netted } from './netting';

type Checked = Omit<AuditedBill, 'role' | 'net' | 'adjusted' | 'correctedBy'>;

/** Beyond this share of a bill, tariffs that are only carried from another month leave it unchecked. */
const MOST_CARRIED = 0.02;
/** What a refund may leave over, from rounding its lines. */
const CRUMBS = 0.1;

function unchecked(given: GivenBill, siteId: number, reason: Message): Checked {
  const { id, file, bill, doubt } = given;
  const nothing = { excess: 0, differences: [], unproved: [] };
  return { id, file, bill, doubt, siteId, verdict: 'unchecked', reason: spokenOf(bill, reason), ...nothing };
}

function briefOf(check: BillCheck): BriefCheck {
  const lines = check.lines.map((line) => ({
    ...line,
    rows: line.rows.map(({ label, quantity, unit, price, amount }) => ({
      label,
      quantity,
      unit,
      price,
      amount,
    })),
  }));
  return { ...check, lines };
}

function tariffsMissing({ lines, expected }: BillCheck): Message | false {
  const carried = lines
    .flatMap(({ rows }) => rows)
    .filter(
      (row) => row.carried && (['network', 'system'].includes(row.heading) || row.term.part === 'index'),
    );
  const labels = distinctMessages(carried.filter((row) => carriedIn([row]) >= 0.5).map(({ label }) => label));
  return carriedIn(carried) > MOST_CARRIED * Math.abs(expected) && msg('audit.reason.tariff', { labels });
}

function withDifferences(checked: Checked, differences: readonly Difference[]): Checked {
  const excess = amountOf(differences);
  const clean = checked.check?.verdict === 'right' ? 'right' : 'partly';
  const verdict = excess > 0 ? 'overcharged' : excess < 0 ? 'undercharged' : clean;
  return { ...checked, differences, excess, verdict };
}

/** A total without its headings may hold other items, so what it is over by is a question. */
function askedOfTotal(given: GivenBill, { differences }: BillCheck, site: SiteCase): readonly Difference[] {
  if (!given.bill.headingsUnread || differences.length > 0) return [];
  const asWhole = orRefusal(
    () => site.check({ ...given, bill: { ...given.bill, headingsUnread: false } }).check,
  );
  if (asWhole instanceof Refusal || asWhole.needsContract) return [];
  return asWhole.differences.map((one) => ({
    ...one,
    message: msg('audit.detail.unitemised', { found: one.message }),
  }));
}

function checkOne(given: GivenBill, site: SiteCase): Checked {
  const found = given.doubt ? new Refusal(given.doubt) : orRefusal(() => site.check(given));
  if (found instanceof Refusal) return unchecked(given, site.id, found.reason);
  const { check, contract } = found;
  const unproved = [...found.unproved, ...askedOfTotal(given, check, site)];
  const missing = tariffsMissing(check);
  if (missing) return unchecked(given, site.id, missing);
  // One bill's history is no witness against another bill.
  const isMetered = monthRange(monthOf(check.from), monthOf(check.to)).every((month) =>
    site.metered.has(month),
  );
  return withDifferences(
    {
      ...unchecked(given, site.id, check.sentence),
      reason: undefined,
      check: briefOf(check),
      contract,
      unproved,
    },
    check.differences.filter((one) => !unproved.includes(one) && (one.code !== 'estimated' || isMetered)),
  );
}

const isOfReading = ({ code }: Difference): boolean => code === 'estimated';

/** An estimate that was too high is made good by the next reading, so only the balance over all the bills stands. */
function withReadingsNetted(bills: readonly Checked[], site: SiteCase): Checked[] {
  const all = bills.flatMap(({ differences }) => differences.filter(isOfReading));
  const balance = amountOf(all);
  const share = balance / (amountOf(all.filter(({ amount }) => amount * balance > 0)) || 1);
  const unmetered = bills.filter(({ bill }) => bill.to && !site.metered.has(monthOf(bill.to)));
  return bills.map((checked) => {
    const { bill, differences, unproved } = checked;
    if (!differences.some(isOfReading)) return checked;
    const left = differences
      .filter((one) => isOfReading(one) && one.amount * balance > 0)
      .map((one) => ({ ...one, amount: roundEuro(one.amount * share) }));
    const mayBeMadeGood =
      bill.estimated && unmetered.some((later) => (later.bill.to ?? '') > (bill.to ?? ''));
    const others = differences.filter((one) => !isOfReading(one));
    return mayBeMadeGood
      ? withDifferences({ ...checked, unproved: [...unproved, ...left] }, others)
      : withDifferences(checked, [...others, ...left]);
  });
}

/** What is rightly due for the kWh that a recalculation adds or takes off. */
function worthOfRequantifying({ entry, quantity }: Netted<Checked>, site: SiteCase): number {
  const { bill, check, differences } = entry;
  if (quantity === undefined || !check || !bill.kWh) return 0;
  const factor = quantity / bill.kWh;
  const bands = USAGE_BANDS.flatMap((band) =>
    bill[band] === undefined ? [] : [[band, bill[band] * factor]],
  );
  const changed: Bill = { ...bill, ...(Object.fromEntries(bands) as object), kWh: quantity, history: [] };
  const again = orRefusal(() => site.check({ ...entry, bill: changed }).check.expected);
  // A difference from the meter is in the excess already.
  return again instanceof Refusal ? 0 : again - check.expected + amountOf(differences.filter(isOfReading));
}

function settled(netted: Netted<Checked>, site: SiteCase): AuditedBill {
  const { entry, role, adjusted, passedOn, correctedBy, quantity, isOpen } = netted;
  const net = roundEuro(totalOf(entry.bill) + adjusted - passedOn);
  const common = { role, net, adjusted, correctedBy, quantity };
  const without = (reason: Message): AuditedBill => ({ ...unchecked(entry, site.id, reason), ...common });
  if (role === 'cancelled') return without(msg('audit.reason.cancelled', { by: correctedBy }));
  if (role === 'correction' && (entry.bill.creditNote || !entry.doubt))
    return without(
      msg('audit.reason.correction', {
        netted: Math.abs(passedOn),
        rest: Math.abs(net) > CRUMBS ? 'yes' : 'no',
      }),
    );
  if (isOpen && entry.differences.length > 0)
    return without(msg('audit.reason.recalculated', { by: correctedBy }));
  if (correctedBy.length === 0 || entry.excess === 0) return { ...entry, ...common };
  // A correction can settle a fault, but what it leaves is never held to be more than the bill showed.
  const bounds = [Math.min(0, entry.excess), Math.max(0, entry.excess)] as const;
  const left = roundEuro(clamp(entry.excess + adjusted - worthOfRequantifying(netted, site), ...bounds));
  return Math.abs(left) > CRUMBS
    ? { ...entry, ...common, excess: left }
    : { ...entry, ...common, excess: 0, verdict: entry.check?.needsContract ? 'partly' : 'right' };
}

/** A supply point's bills, each once, checked and then netted. Oldest first. */
export function auditBills(site: SiteCase, onBill: () => void): AuditedBill[] {
  const checked = distinctBills(site.bills).map((given) => {
    onBill();
    return checkOne(given, site);
  });
  const dayOf = ({ bill }: AuditedBill): string => bill.from ?? bill.issuedOn ?? '9999';
  return netBills(withReadingsNetted(checked, site))
    .map((netted) => settled(netted, site))
    .sort((a, b) => dayOf(a).localeCompare(dayOf(b)));
}
