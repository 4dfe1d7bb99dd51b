import { BILLED_ITEMS, type Bill } from '@/domain/bill/bill';
import { overlaps, type DocumentText } from '@/domain/document';
import { podDoubt, taxCodeDoubt, vatNumberDoubt } from '@/domain/identifiers';
import { msg } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import type { Findings } from './findings';

/** A spread is a few cents, and a whole price ten or more. */
const USUAL_PRICES = { indexed: [-0.02, 0.08], fixed: [0.05, 0.6] } as const;

function amountsGap({ amounts }: Bill): { parts: number; total: number } | undefined {
  const total =
    amounts.total ?? (amounts.due === undefined ? undefined : amounts.due - (amounts.tvLicence ?? 0));
  if (total === undefined || (amounts.sale ?? amounts.saleAndNetwork) === undefined) return undefined;
  const parts = sumBy(BILLED_ITEMS.slice(0, BILLED_ITEMS.indexOf('total')), (item) => amounts[item] ?? 0);
  const gaps = [parts - total, parts + (amounts.tvLicence ?? 0) - total];
  return gaps.some((gap) => Math.abs(gap) < 0.035) ? undefined : { parts, total };
}

/** What does not hold together in a reading, whichever reader made it. */
export function addDoubts(findings: Findings, document: DocumentText): void {
  const { bill, evidence } = findings.reading();
  const codes = {
    pod: podDoubt(bill.pod ?? ''),
    taxCode: taxCodeDoubt(bill.taxCode ?? ''),
    vatNumber: vatNumberDoubt(bill.vatNumber ?? ''),
  };
  for (const [field, doubt] of Object.entries(codes)) if (doubt) findings.doubt(field, doubt);
  for (const [field, passage] of Object.entries(evidence))
    if (document.unsure?.some((word) => overlaps(word, passage)))
      findings.doubt(field, msg('bills.doubt.scanned'));

  if (bill.creditNote) findings.doubt('kWh', msg('bills.doubt.creditNote'));
  else if (bill.estimated) findings.doubt('kWh', msg('bills.doubt.estimated'));
  if (bill.kW && bill.availableKw && bill.availableKw < bill.kW)
    findings.doubt('kW', msg('bills.doubt.power'));
  if (bill.yearlyKwh !== undefined && bill.yearlyKwh < (bill.kWh ?? 0))
    findings.doubt('yearlyKwh', msg('bills.doubt.yearlyTooLow'));
  const prices = Object.values(bill.price ?? {});
  if (prices.length > 0 && !bill.priceKind) findings.doubt('priceKind', msg('bills.doubt.priceKind'));
  if (bill.priceKind === 'indexed' || bill.priceKind === 'fixed') {
    const [low, high] = USUAL_PRICES[bill.priceKind];
    if (prices.some((price) => price < low || price > high))
      findings.doubt('price', msg('bills.doubt.unusualPrice', { kind: bill.priceKind }));
  }
  const gap = amountsGap(bill);
  if (gap) findings.doubt('amounts.total', msg('bills.doubt.amounts', gap));
}
