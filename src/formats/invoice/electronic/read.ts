import type { BilledItem } from '@/domain/bill/bill';
import type { DocumentText, Span } from '@/domain/document';
import { podKey } from '@/domain/identifiers';
import { msg } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import { Refusal } from '@/domain/refusal';
import { openingText } from '../../table/text';
import { Findings, found, type Found } from '../findings';
import { readConsumption } from '../printed/consumption';
import { billingPeriod, readYearly } from '../printed/stated';
import { readContract } from '../printed/contract';
import type { Page } from '../printed/page';
import { readParties } from '../printed/parties';
import { keeping, pageOf } from '../printed/read';
import { distinctPods, podsIn, readSupply } from '../printed/supply';
import type { InvoiceLine } from './lines';
import { printInvoice, Printout, type Invoice } from './printout';
import { parseTree } from './tree';
import { readUsage } from './usage';

export const isInvoiceXml = (bytes: Uint8Array): boolean =>
  /^\s*(?=<)[^]*?(?:<|DOCTYPE )(?:\w+:)?FatturaElettronica/.test(openingText(bytes));

function readLineAmounts(lines: readonly InvoiceLine[], isCredit: boolean, findings: Findings): void {
  const sign = isCredit && sumBy(lines, ({ amount }) => amount) > 0 ? -1 : 1;
  const itemOf = ({ role, reversal }: InvoiceLine): BilledItem =>
    reversal || role === 'remark' ? 'other' : role === 'energy' || role === 'losses' ? 'sale' : role;
  for (const [item, own] of Map.groupBy(
    lines.filter(({ amount }) => amount !== 0),
    itemOf,
  ))
    findings.setAmount(item, own[0] && found(sign * sumBy(own, ({ amount }) => amount), own[0], own.at(-1)));
  const losses = lines.find(({ role }) => role === 'losses');
  if (findings.bill.priceKind !== 'indexed') findings.set('losses', losses && found('added', losses));
}

/** A line belongs to the POD that it names, or else to the last one named before it. */
function linesByPod(
  invoice: Invoice,
  mentions: readonly Found<string>[],
): [Found<string> | undefined, InvoiceLine[]][] {
  const pods = distinctPods(mentions);
  if (pods.length <= 1) return [[pods[0], [...invoice.lines]]];
  if (!mentions.some(({ start }) => start > invoice.linesFrom))
    throw new Refusal(msg('bills.refusal.podsMixed', { pods: pods.slice(0, 10).map(({ value }) => value) }));
  const groups = Map.groupBy(invoice.lines, (line) =>
    podKey(mentions.findLast(({ start }) => start < line.end)?.value ?? ''),
  );
  return pods.map((pod) => [pod, groups.get(podKey(pod.value)) ?? []]);
}

function readInvoice(invoice: Invoice, whole: Page, document: DocumentText): Findings[] {
  const within = (spans: readonly Span[]): Page =>
    keeping(
      whole,
      whole.lines.filter((line) => spans.some(({ start, end }) => line.start >= start && line.start < end)),
    );
  const heading = { start: invoice.start, end: invoice.linesFrom };
  const parts = linesByPod(invoice, podsIn(within([invoice])));
  return parts.flatMap(([pod, lines]) => {
    if (!pod && !lines.some(({ kWh, words }) => kWh !== undefined || /energia elettrica/.test(words)))
      return [];
    const findings = new Findings(document);
    const page = within([heading, ...lines]);
    invoice.setHeading(findings);
    findings.set('pod', pod);
    readSupply(page, findings);
    if (!invoice.isCredit) readUsage(lines, billingPeriod(page), findings);
    if (!invoice.isCredit && findings.bill.kWh === undefined) readConsumption(page, findings);
    readYearly(page, [], findings);
    readContract(page, findings);
    readLineAmounts(lines, invoice.isCredit, findings);
    if (parts.length === 1) invoice.setTotals(findings);
    return [findings];
  });
}

/** Reads a FatturaPA. `readAttached` gives the text of a PDF bill inside it, which fills what the XML leaves out. */
export async function readElectronic(
  bytes: Uint8Array,
  readAttached: (pdf: Uint8Array) => Promise<string | undefined>,
): Promise<{ document: DocumentText; findings: Findings[] }> {
  const [root] = parseTree(bytes).children;
  const out = new Printout();
  const invoices = (root?.all('FatturaElettronicaBody') ?? []).map((body) =>
    printInvoice(root?.all('FatturaElettronicaHeader')[0], body, out),
  );
  const [only, another] = invoices;
  const attachedText = only?.attachment && !another ? await readAttached(only.attachment) : undefined;
  const attachedFrom = out.text.length;
  const document: DocumentText = {
    kind: 'text',
    text: out.text + (attachedText ?? ''),
    pageStarts: attachedText ? [0, attachedFrom] : [0],
  };
  const whole = pageOf(document);
  const findings = invoices.flatMap((invoice) => readInvoice(invoice, whole, document));
  const [first, second] = findings;
  if (!first) {
    const isGas = invoices.some(({ lines }) =>
      lines.some(({ words, unit }) => /\b(?:s?mc|pdr|gas)\b/.test(`${words} ${unit}`)),
    );
    throw new Refusal(msg(isGas ? 'bills.refusal.gas' : 'bills.refusal.otherInvoice'));
  }
  if (attachedText && !second) {
    const attached = keeping(
      whole,
      whole.lines.filter(({ start }) => start >= attachedFrom),
    );
    for (const read of [readParties, readSupply, readConsumption, readContract]) read(attached, first);
  }
  return { document, findings };
}
