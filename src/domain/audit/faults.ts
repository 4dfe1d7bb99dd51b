import type { Difference } from '../advice/bill-check/explain';
import { daysIn, liesWithin, type Period } from '../bill/usage';
import { addDays, addMonthsToDay } from '../calendar/dates';
import { msg, type Message } from '../message';
import { roundEuro, sumBy } from '../numbers';
import { supplierKey } from '../offer/suppliers';
import { cached } from '../records';
import { isElectricity, type Supply } from '../supply';
import {
  amountOf,
  type AuditedBill,
  type Cause,
  type FindingItem,
  type FindingKind,
  type SitePlace,
} from './audit';
import { nameOfBill, vatRateOf } from './netting';
import { daysShared, issueDayOf, overlapOf, periodOf } from './periods';

// What a supply point's bills hold against its seller.

/** An item, with what puts it in a finding. */
export interface Found extends FindingItem {
  readonly cause: Cause;
  readonly kind: FindingKind;
  readonly supplier: string;
}

function onBill(
  site: SitePlace,
  audited: AuditedBill,
  what: Pick<Found, 'cause' | 'kind' | 'amount' | 'detail'>,
  name: string = what.cause,
): Found {
  const { id: billId, bill, contract } = audited;
  const supplier = bill.supplier ?? contract?.offer.supplier ?? '';
  return {
    ...what,
    ...periodOf(bill),
    key: `${site.pod || site.id}|${bill.number ?? bill.from ?? ''}|${name}`,
    siteId: site.id,
    billId,
    supplier,
  };
}

const codeOf = ({ code, item }: Difference): Difference['code'] =>
  item === 'excise' || item === 'vat' ? item : code;

/** A fault that the earlier bills under the same contract did not have is a change that the seller made. */
function causeOf(code: Difference['code'], audited: AuditedBill, earlier: readonly AuditedBill[]): Cause {
  if (code !== 'price' && code !== 'discount') return code;
  const wasRight = earlier.some(
    ({ check, contract }) =>
      contract?.offer === audited.contract?.offer &&
      check?.lines.some((line) => line.item.startsWith('sale') && line.status === 'agrees') &&
      !check.differences.some((one) => one.code === code),
  );
  return wasRight ? (code === 'price' ? 'price-moved' : 'discount-stopped') : code;
}

/** Less is a rounding, and goes with the bill's other causes. */
const LEAST_SHARE = 0.1;
const largestIn = (all: readonly Difference[]): number => Math.max(...all.map(({ amount }) => amount));

/** A bill's excess, shared among the differences that are against the client. */
export function differencesIn(site: SitePlace, bills: readonly AuditedBill[]): Found[] {
  return bills.flatMap((audited, at) => {
    const { differences, unproved, excess, verdict, adjusted } = audited;
    const shared = (all: readonly Difference[], total: number, kind: FindingKind): Found[] => {
      const against =
        total > 0 ? all.filter(({ amount }) => amount >= Math.min(LEAST_SHARE, largestIn(all))) : [];
      let [left, weight] = [total, amountOf(against)];
      return [...Map.groupBy(against, codeOf)].flatMap(([code, own]) =>
        own.slice(0, 1).map(({ message: detail }) => {
          const amount = roundEuro((left * amountOf(own)) / weight);
          [left, weight] = [left - amount, weight - amountOf(own)];
          return onBill(
            site,
            audited,
            { cause: causeOf(code, audited, bills.slice(0, at)), kind, amount, detail },
            code,
          );
        }),
      );
    };
    const asked = roundEuro(amountOf(unproved) + Math.min(0, adjusted));
    return [
      ...shared(differences, verdict === 'overcharged' ? excess : 0, 'owed'),
      ...shared(unproved, asked, 'contest'),
    ];
  });
}

export interface Overlap extends Period {
  readonly first: AuditedBill;
  readonly second: AuditedBill;
}

/** The days that two standing bills both charge for, where neither corrects the other. */
export function overlapsIn(bills: readonly AuditedBill[]): Overlap[] {
  const standing = bills
    .filter(({ role, doubt, bill }) => role === 'bill' && !doubt && bill.kWh !== undefined)
    .sort((a, b) => issueDayOf(a.bill).localeCompare(issueDayOf(b.bill)));
  // Of many bills for the same days, only the first is held against the later ones.
  const firsts = new Map<string, AuditedBill>();
  return standing.flatMap((second) => {
    const overlaps = [...firsts.values()].flatMap((first) => {
      const shared = overlapOf(first.bill, second.bill);
      return shared && !first.correctedBy.includes(nameOfBill(second)) ? { ...shared, first, second } : [];
    });
    cached(firsts, `${second.bill.from} ${second.bill.to}`, () => second);
    return overlaps;
  });
}

/** Only the same days, billed by the same seller on the same readings, are surely owed. */
export function doublesIn(site: SitePlace, overlaps: readonly Overlap[]): Found[] {
  return [...Map.groupBy(overlaps, ({ second }) => second)].flatMap(([second, own]) => {
    const period = periodOf(second.bill);
    if (!period || second.net <= 0) return [];
    const days = Math.min(daysIn(period), sumBy(own, daysIn));
    const isCertain = own.some(
      ({ first: { bill }, ...shared }) =>
        liesWithin(period, shared) &&
        bill.from === period.from &&
        bill.kWh === second.bill.kWh &&
        supplierKey(bill.supplier ?? '') === supplierKey(second.bill.supplier ?? ''),
    );
    // Its own excess is claimed under its cause.
    const amount = roundEuro(((second.net - Math.max(0, second.excess)) * days) / daysIn(period));
    const detail = msg('audit.detail.double', { days, others: own.map(({ first }) => nameOfBill(first)) });
    return onBill(site, second, { cause: 'double', kind: isCertain ? 'owed' : 'contest', amount, detail });
  });
}

/** Two years for homes, micro-businesses and professionals, and five for the rest (Law 205/2017, art. 1.4). */
function yearsToLapse(supply: Supply | undefined): 2 | 5 {
  return supply && (supply.largeFirm || (isElectricity(supply) && supply.voltage === 'MV')) ? 5 : 2;
}

export function lapsedIn(site: SitePlace, bills: readonly AuditedBill[]): Found[] {
  const years = yearsToLapse(site.supply);
  return bills.flatMap((audited) => {
    const { bill, doubt, role, net } = audited;
    if (!bill.issuedOn || doubt || bill.creditNote || role === 'cancelled') return [];
    const old = { from: '1900-01-01', to: addDays(addMonthsToDay(bill.issuedOn, -12 * years), -1) };
    const withVat = 1 + vatRateOf(bill);
    const charges = (bill.earlier ?? []).map(({ amount = 0, ...period }) => ({
      ...period,
      amount: amount * withVat,
    }));
    const own = periodOf(bill);
    if (own && !charges.some((charge) => daysShared(charge, own) > 0))
      charges.push({ ...own, amount: role === 'bill' ? net : (bill.amounts.total ?? 0) });
    const amount = roundEuro(
      sumBy(charges, (charge) => (charge.amount * daysShared(charge, old)) / daysIn(charge)),
    );
    const detail: Message = msg('audit.detail.lapsed', { issuedOn: bill.issuedOn, day: old.to, years });
    return amount > 0 ? onBill(site, audited, { cause: 'lapsed', kind: 'contest', amount, detail }) : [];
  });
}
