import { SUM_MARGIN } from '@/domain/bill/bear-out';
import type { Bill, BillDocument, BilledItem } from '@/domain/bill/bill';
import { isAdjustment } from '@/domain/bill/identity';
import type { Period } from '@/domain/bill/usage';
import type { DocumentText, Span } from '@/domain/document';
import { podKey } from '@/domain/identifiers';
import { msg } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import { Refusal } from '@/domain/refusal';
import { COMMODITY_IDS, type CommodityId } from '@/domain/units';
import { textDocument, type OnProgress } from '../../document';
import { namedInvoices, setCorrected } from '../corrections';
import { Findings, found, foundAll, spanOf, type Found } from '../findings';
import { bandSets } from '../printed/band-sets';
import { readContract } from '../printed/contract';
import { readGasSupply } from '../printed/gas-supply';
import { asEnergy } from '../printed/gas-units';
import { Layout } from '../printed/layout';
import { valuesOf } from '../printed/lists';
import { commodityIn } from '../printed/parts';
import { pricedLines } from '../printed/priced';
import { layoutOf } from '../printed/read';
import { statedPeriods } from '../printed/stated';
import { codesIn, distinctPods, inferBusiness, readSupply, type Pod } from '../printed/supply';
import { readUsage } from '../printed/usage';
import { says } from '../printed/words';
import { readYearly } from '../printed/yearly';
import { attachedBill } from './attachment';
import { partLines, type Parted } from './earlier';
import type { InvoiceLine, Lines } from './lines';
import { printInvoice, Printout, type Invoice } from './printout';
import { parseTree } from './tree';
import { readLineUsage } from './usage';

const GOODS = /^(?:pz|pezzi|kg|lt?|litri|conf|cf|ct|mq|mt|ore|h)$/;

/** What is not among the `own` lines is for earlier periods, and stays out of the headings. */
function readLineAmounts(lines: Lines, own: Lines, sign: number, findings: Findings): void {
  const isOwn = new Set(own);
  const itemOf = (line: InvoiceLine): BilledItem => {
    const { role, reversal } = line;
    if (reversal || role === 'remark' || (!isOwn.has(line) && role !== 'tvLicence')) return 'other';
    return role === 'energy' || role === 'losses' ? 'sale' : role;
  };
  const charged = lines.filter(({ amount }) => amount !== 0);
  for (const [item, alike] of Map.groupBy(charged, itemOf))
    findings.setAmount(item, found(sign * sumBy(alike, ({ amount }) => amount), spanOf(alike)));
  const reversal = charged.find((line) => isOwn.has(line) && line.reversal && line.kWh !== undefined);
  findings.setAt('recalculated', 'mixed', reversal);
  findings.setAt(
    'recalculated',
    'apart',
    charged.find((line) => !isOwn.has(line)),
  );
}

/** A note has no headings to add up: its lines and their VAT bear out its total. */
function proveNote({ lines, vat, total }: Invoice, findings: Findings): void {
  const [sum, own] = [sumBy(lines, ({ amount }) => amount) + (vat?.value ?? 0), findings.bill.amounts.total];
  if (total && own !== undefined && Math.abs(Math.abs(sum) - Math.abs(total.value)) < SUM_MARGIN)
    findings.prove('amounts.total', own, msg('bills.proof.vat', { total: own }));
}

/** A credit note's period is that which its lines span, or else the one that it states. */
function readCreditedPeriod(lines: Lines, stated: Found<Period> | undefined, findings: Findings): void {
  const dated = lines.filter(({ period, amount }) => period && amount !== 0);
  const days = dated.flatMap(({ period }) => (period ? [period.from, period.to] : [])).sort();
  const place = dated[0] ? spanOf(dated) : stated;
  findings.setAt('from', days[0] ?? stated?.value.from, place);
  findings.setAt('to', days.at(-1) ?? stated?.value.to, place);
}

/** The months that are billed again join the history, where they take the place of their estimates. */
function readEarlier({ own, earlier }: Parted, lines: Lines, findings: Findings): void {
  if (earlier.length === 0 && own.length > 0) return;
  const place = spanOf(earlier[0] ? earlier : lines);
  findings.setAt('earlier', valuesOf(earlier), place);
  const rows = valuesOf(earlier).flatMap(({ from, to, kWh }) => (kWh === undefined ? [] : { from, to, kWh }));
  if (rows.length === 0) return;
  const { history } = findings.bill;
  findings.drop('history');
  findings.bill.history = history;
  findings.setAt('history', [...rows, ...history], place);
}

/** What an ordinary invoice gives back of earlier ones. */
function readRefunds(lines: Lines, layoutOfLine: (line: InvoiceLine) => Layout, findings: Findings): void {
  const refunds = lines
    .filter(({ role, amount, kWh, words }) => role === 'other' && amount < 0 && !kWh && says(words, 'refund'))
    .flatMap((line) => {
      const numbers = valuesOf(namedInvoices(layoutOfLine(line), 'refund'));
      return numbers[0] || says(line.words, 'mistake') ? found({ numbers, amount: line.amount }, line) : [];
    });
  findings.set('refunds', foundAll(refunds));
}

function readTotal({ total, vat, isCredit, isSplitPayment }: Invoice, findings: Findings): void {
  const set = (item: BilledItem, amount: Found<number> | undefined, less = 0): void => {
    const value = (amount?.value ?? 0) - less;
    findings.setAmount(item, amount && found(isCredit ? -Math.abs(value) : value, amount));
  };
  set('vat', vat);
  set('due', total, isSplitPayment ? vat?.value : 0);
  set('total', total, findings.bill.amounts.tvLicence);
}

/** A site of several has no total of its own: it is its lines and their VAT, where all the lines make the invoice's. */
function readSiteTotal(lines: Lines, invoice: Invoice, sign: number, findings: Findings): void {
  const usualRate = invoice.heading.vatPercent?.value ?? 0;
  const vatOf = (own: Lines): number =>
    sumBy(own, ({ amount, vatPercent = usualRate }) => (amount * vatPercent) / 100);
  const withVat = (own: Lines): number => sumBy(own, ({ amount }) => amount) + vatOf(own);
  if (lines.length === 0) return;
  const ofSupply = lines.filter(({ role }) => role !== 'tvLicence');
  findings.setAmount('vat', found(sign * vatOf(lines), spanOf(lines)));
  findings.setAmount('total', found(sign * withVat(ofSupply), spanOf(lines)));
  const [parts, total] = [withVat(invoice.lines), invoice.total?.value];
  if (total === undefined) findings.doubt('amounts.total', msg('bills.doubt.unproved', { field: 'total' }));
  else if (Math.abs(Math.abs(parts) - Math.abs(total)) >= SUM_MARGIN)
    findings.doubt('amounts.total', msg('bills.doubt.amounts', { parts, total }));
}

/** A line belongs to the POD that it names, or else to the last one named before it. */
function linesByPod(invoice: Invoice, mentions: readonly Pod[]): [Pod | undefined, Lines][] {
  const pods = distinctPods(mentions);
  if (pods.length <= 1) return [[pods[0], invoice.lines]];
  if (!mentions.some(({ start }) => start > invoice.linesFrom))
    throw new Refusal(msg('bills.refusal.podsMixed', { pods: pods.slice(0, 10).map(({ value }) => value) }));
  const groups = Map.groupBy(invoice.lines, (line) =>
    podKey(mentions.findLast(({ start }) => start < line.end)?.value ?? ''),
  );
  return pods.map((pod) => [pod, groups.get(podKey(pod.value)) ?? []]);
}

/** The attached bill fills the fields that the XML leaves out, with their doubts and proofs. */
function fillFrom(attached: Findings, offset: number, findings: Findings): void {
  const { bill, evidence, doubts, printed } = attached.reading();
  const isNote = isAdjustment(findings.bill);
  const hasOwnKwh = findings.bill.kWh !== undefined && findings.bill.kWh !== bill.kWh;
  for (const [field, { start, end }] of Object.entries(evidence)) {
    const isOthers = isNote
      ? /^(?:kWh|F\d+|from|to|history)$/.test(field)
      : hasOwnKwh && /^(?:F\d+|from|to)$/.test(field);
    if (field.startsWith('amounts') || field in findings.evidence || isOthers) continue;
    const place = { start: start + offset, end: end + offset };
    findings.setAt(field as keyof Bill, bill[field as keyof Bill], place);
    for (const doubt of doubts) if (doubt.field === field) findings.doubt(field, doubt.message);
  }
  for (const { field, value, proof } of printed.workings) findings.prove(field, value, proof);
}

/** An invoice for both: a line that has no unit to tell it by is of the commodity that it names, or of the line before. */
function linesByCommodity(invoice: Invoice, layout: Layout): [CommodityId, Lines][] {
  const [first, second] = COMMODITY_IDS.filter((id) =>
    invoice.lines.some(({ commodity }) => commodity === id),
  );
  if (!second) {
    const saysGas =
      codesIn(layout, 'gas')[0] ?? invoice.lines.some(({ words, kWh }) => kWh && says(words, 'gasLine'));
    return [
      [first ?? (saysGas && !codesIn(layout, 'electricity')[0] ? 'gas' : 'electricity'), invoice.lines],
    ];
  }
  const ownOf = ({ commodity, words }: InvoiceLine): CommodityId | undefined =>
    commodity ?? commodityIn(words);
  let last = invoice.lines.map(ownOf).find(Boolean);
  const groups = Map.groupBy(invoice.lines, (line) => (last = ownOf(line) ?? last));
  return COMMODITY_IDS.map((id) => [id, groups.get(id) ?? []]);
}

function readInvoice(invoice: Invoice, whole: Layout, document: DocumentText): Findings[] {
  const within = (spans: readonly Span[]): Layout => {
    const { start: first, end: last } = spanOf(spans);
    const holds = (at: number): boolean =>
      at >= first && at < last && spans.some(({ start, end }) => at >= start && at < end);
    return new Layout(whole.tokens.filter(({ start }) => holds(start)));
  };
  const heading = { start: invoice.start, end: invoice.linesFrom };
  const all = within([invoice]);
  const parts = linesByCommodity(invoice, all).flatMap(([commodity, own]) =>
    linesByPod({ ...invoice, lines: own }, codesIn(all, commodity)).map(([pod, lines]) => ({
      commodity,
      pod,
      lines,
    })),
  );
  const sign = invoice.isCredit && sumBy(invoice.lines, ({ amount }) => amount) > 0 ? -1 : 1;
  const named = namedInvoices(all);
  // A note may say nothing of the supply but the invoice that it corrects.
  const isNote = (invoice.isCredit || invoice.isDebit) && invoice.linked.length + named.length > 0;
  return parts.flatMap(({ commodity, pod, lines }) => {
    const isEnergy = lines.some(({ kWh, words }) => kWh !== undefined || /energia elettrica/.test(words));
    if (!pod && !isEnergy && !(isNote && lines.every(({ unit }) => !GOODS.test(unit)))) return [];
    const findings = new Findings(document, commodity);
    const isGas = commodity === 'gas';
    // Water is sold by the cubic metre too.
    if (isGas && !pod && !lines.some(({ words, unit }) => says(`${words} ${unit}`, 'gasPart'))) return [];
    const layoutFor = (some: Lines): Layout =>
      isGas ? asEnergy(within([heading, ...some])) : within([heading, ...some]);
    const layout = layoutFor(lines);
    const priced = pricedLines(layout);
    for (const [field, value] of Object.entries(invoice.heading)) findings.set(field as keyof Bill, value);
    if (isGas || parts.some((other) => other.commodity !== commodity)) {
      const [rate, another] = new Set(
        lines.flatMap(({ vatPercent, amount }) => (amount && vatPercent) || []),
      );
      findings.drop('vatPercent');
      if (!another) findings.setAt('vatPercent', rate, lines[0]);
    }
    findings.set('pod', pod);
    readSupply(layout, priced, findings);
    inferBusiness(findings);
    if (isGas) readGasSupply(layout, priced, findings);
    const [stated] = statedPeriods(within([heading]));
    const parted = invoice.isCredit ? { own: lines, earlier: [] } : partLines(lines, invoice.isDebit);
    const billsPeriod = !invoice.isCredit && (parted.own.length > 0 || lines.length === 0);
    if (invoice.isCredit) readCreditedPeriod(lines, stated, findings);
    if (billsPeriod) readLineUsage(parted.own, stated?.value, findings);
    if (billsPeriod && findings.bill.kWh === undefined) readUsage(layout, [], layout, findings);
    else readYearly(layout, bandSets(layout), findings);
    if (lines.length > 0) readEarlier(parted, lines, findings);
    readLineAmounts(lines, parted.own, sign, findings);
    if (billsPeriod) readRefunds(parted.own, (line) => within([line]), findings);
    // An ordinary invoice may be linked to the one before it, and correct nothing.
    if (!billsPeriod || findings.bill.recalculated) setCorrected([...invoice.linked, ...named], findings);
    else setCorrected(namedInvoices(within([heading]), 'replaces'), findings);
    if (parts.length === 1) readTotal(invoice, findings);
    else readSiteTotal(lines, invoice, sign, findings);
    // The prices of earlier periods are not the contract's.
    const own = parted.own.length === lines.length ? layout : layoutFor(parted.own);
    if (billsPeriod) readContract(own, own === layout ? priced : pricedLines(own), findings);
    else proveNote(invoice, findings);
    return [findings];
  });
}

/** Reads a FatturaPA. A PDF bill inside it fills what the XML leaves out. */
export async function readElectronic(
  bytes: Uint8Array,
  onProgress?: OnProgress,
): Promise<Omit<BillDocument, 'name'>> {
  const [root] = parseTree(bytes).children;
  const out = new Printout();
  const bodies = root?.all('FatturaElettronicaBody') ?? [];
  const invoices = bodies.map((body) => printInvoice(root?.all('FatturaElettronicaHeader')[0], body, out));
  const { bill, attached = [], isUnread } = await attachedBill(bodies, onProgress);
  const pageStarts = bill ? [0, out.text.length] : [0];
  const document: DocumentText = { kind: 'text', text: out.text + (bill?.text ?? ''), pageStarts };
  const whole = layoutOf(textDocument(out.text));
  const findings = invoices.flatMap((invoice) => readInvoice(invoice, whole, document));
  if (findings.length === 0) throw new Refusal(msg('bills.refusal.otherInvoice'));
  for (const own of findings) {
    const { pod, kWh } = own.bill;
    const isAlike = ({ commodity }: Findings): boolean => commodity === own.commodity;
    const alike = attached.filter(isAlike);
    const isAlone =
      findings.filter(isAlike).length === 1 && alike.length === 1 && !(pod && alike[0]?.bill.pod);
    const same = alike.find(({ bill }) => isAlone || (bill.pod && podKey(bill.pod) === podKey(pod ?? '')));
    if (same) fillFrom(same, out.text.length, own);
    const lacks = kWh === undefined ? 'kWh' : own.commodity === 'electricity' && !own.bill.kW && 'kW';
    if (isUnread && lacks && !own.bill.creditNote && !isAdjustment(own.bill))
      own.doubt(lacks, msg('bills.doubt.attachment'));
  }
  return { document, readings: findings.map((one) => one.reading()) };
}
