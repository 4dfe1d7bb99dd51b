import type { DocumentText } from '@/domain/document';
import { podKey } from '@/domain/identifiers';
import { msg } from '@/domain/message';
import { Findings, type Found } from '../findings';
import { readAmounts } from './amounts';
import { readConsumption } from './consumption';
import { readContract } from './contract';
import { fold, Page, type Line } from './page';
import { readParties } from './parties';
import { distinctPods, podsIn, readSupply } from './supply';

const MOST_SUPPLY_POINTS = 100;

/** The same page with only these lines left to read. */
export function keeping(page: Page, lines: readonly Line[]): Page {
  const parts = lines.map(
    (line, at) =>
      `${' '.repeat(Math.max(0, line.start - (lines[at - 1]?.end ?? 0) - 1))}${line.start > (lines[at - 1]?.end ?? 0) ? '\n' : ''}${line.text}`,
  );
  return new Page(page.original, parts.join(''));
}

/** On a bill for both, a line that speaks of gas alone begins its part, and one of electricity ends it. */
function withoutGas(page: Page): Page {
  if (!/\bpdr\b/.test(page.folded) || !/\bsmc\b/.test(page.folded)) return page;
  let inGas = false;
  return keeping(
    page,
    page.lines.filter(({ text }) => {
      if (/kwh?\b|\bpod\b|elettric|\bluce\b/.test(text)) inGas = false;
      else if (/\bgas\b|\bpdr\b|\bsmc\b/.test(text)) inGas = true;
      return !inGas;
    }),
  );
}

/** The lines from each mention of a POD to the next POD’s, and the heading that comes before them all. */
function partOf(page: Page, pods: readonly Found<string>[], own: Found<string>): Page {
  const ownerOf = (line: Line): Found<string> | undefined => pods.findLast((pod) => pod.start < line.end);
  return keeping(
    page,
    page.lines.filter(
      (line) =>
        podKey(ownerOf(line)?.value ?? own.value) === podKey(own.value) &&
        (ownerOf(line) || !/kwh|€/.test(line.text)),
    ),
  );
}

/** A scanner’s slips in the few words that a table cannot do without. */
const mendScan = (folded: string): string =>
  folded.replace(/\bf[il]\b(?=[^]{0,80}\bf2\b)/g, 'f1').replace(/\bkw[nb]\b/g, 'kwh');

/** A bill that never writes F1 may name its bands in words. Each name keeps its length, for the passages. */
function withBandsNumbered(folded: string): string {
  if (/\bf[123]\b/.test(folded) || !/(?:ore|fascia) di punta/.test(folded)) return folded;
  const last = /(?:ore|fascia) intermedi/.test(folded) ? 'f3' : 'f23';
  return folded.replace(
    /(?:(?:ore|fascia) )?fuori punta|(?:ore|fascia) (?:di punta|intermedi[ae])/g,
    (name) => (name.includes('fuori') ? last : name.includes('punta') ? 'f1' : 'f2').padEnd(name.length),
  );
}

export function pageOf(document: DocumentText): Page {
  const folded = withBandsNumbered(fold(document.text));
  return new Page(document.text, document.kind === 'scan' ? mendScan(folded) : folded);
}

const differBy = (a: string, b: string): number =>
  [...podKey(a)].filter((character, at) => character !== b[at]).length;

/** A reading for each supply point on a printed bill. */
export function readPrinted(document: DocumentText): Findings[] {
  const whole = pageOf(document);
  const electricity = withoutGas(whole);
  const mentions = podsIn(electricity).slice(0, 20 * MOST_SUPPLY_POINTS);
  const pods = distinctPods(mentions).slice(0, MOST_SUPPLY_POINTS);
  const misread =
    document.kind === 'scan' &&
    pods.length > 1 &&
    pods.every((pod) => differBy(pod.value, pods[0]?.value ?? '') <= 1);
  const parts =
    pods.length > 1 && !misread ? pods.map((pod) => partOf(electricity, mentions, pod)) : [electricity];
  return parts.map((part) => {
    const findings = new Findings(document);
    readParties(whole, findings);
    for (const read of [readSupply, readConsumption, readAmounts, readContract]) read(part, findings);
    if (misread) findings.doubt('pod', msg('bills.doubt.scanned'));
    if (parts.length > 1) findings.doubt('kWh', msg('bills.doubt.severalPods', { count: parts.length }));
    if (electricity !== whole) findings.doubt('amounts.total', msg('bills.doubt.withGas'));
    return findings;
  });
}
