import { periodBetween } from '@/domain/bill/usage';
import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { CommodityId } from '@/domain/units';
import { cellsOf, type Document } from '../../document/model';
import { sentencesOf } from '../../document/sentences';
import { Findings } from '../findings';
import { readAmounts } from './amounts';
import { readContract } from './contract';
import { readEarlier } from './earlier';
import { readGasSupply } from './gas-supply';
import { asEnergy } from './gas-units';
import { Layout } from './layout';
import { valuesOf } from './lists';
import { readParties } from './parties';
import { commoditiesIn, partFor, sitesOf } from './parts';
import { pricedLines } from './priced';
import { readAddress, readSupply, readUse } from './supply';
import { isMoney, tokensOf, type Token } from './tokens';
import { readUsage } from './usage';

/** Several times those of the longest bill for one supply. Beyond them the search for sums would take minutes. */
const [MOST_TOKENS, LONGEST_SENTENCE, MOST_WORDS_IN_CELL] = [20_000, 30_000, 10_000];
/** Too many even for a bill with dozens of supplies. */
const MOST_CELLS = 60_000;
const tooLong = (): Refusal => new Refusal(msg('bills.refusal.tooLong'));

/** The same tokens, with "dal …" and an "al …" under it as one period. */
function withDatesPaired(layout: Layout): Token[] {
  const follows = (word: RegExp, token: Token): boolean =>
    token.kind === 'day' && word.test(layout.before(token, 1)[0]?.text ?? '');
  const ends = new Set<Token>();
  const paired = layout.tokens.map((token): Token => {
    if (!follows(/\bdal:?$/, token)) return token;
    const end = layout.below(token, 2).find((one) => follows(/^al:?$/, one));
    if (!token.day || !end?.day || end.day < token.day) return token;
    ends.add(end);
    return { ...token, kind: 'period', period: periodBetween(token.day, end.day) };
  });
  return paired.filter((token) => !ends.has(token));
}

export function layoutOf(document: Document): Layout {
  const cells = cellsOf(document.blocks);
  if (cells.length > MOST_CELLS || cells.some(({ words }) => words.length > MOST_WORDS_IN_CELL))
    throw tooLong();
  const level = sentencesOf(document).filter(({ block }) => block.kind !== 'turned');
  if (level.some(({ text }) => text.length > LONGEST_SENTENCE)) throw tooLong();
  return new Layout(withDatesPaired(new Layout(tokensOf(level))));
}

function readPart(document: Document, whole: Layout, commodity: CommodityId, isDual: boolean): Findings[] {
  const own = isDual ? partFor(commodity, whole) : whole;
  const ofOther = isDual
    ? valuesOf(whole.tokens.filter((one) => isMoney(one) && own.at(one) < 0))
    : undefined;
  const part = commodity === 'gas' ? asEnergy(own) : own;
  const { sites, shared, isMisread } = sitesOf(part, document.kind === 'scan', commodity);
  return sites.map((site) => {
    if (site.tokens.length > MOST_TOKENS) throw tooLong();
    const findings = new Findings(document, commodity);
    const lines = pricedLines(site);
    const pages = new Set(site.sentences.map(({ cell }) => cell.page));
    const charts = document.blocks.filter(({ kind, page }) => kind === 'chart' && pages.has(page));
    readParties(whole, findings);
    readSupply(site, lines, findings);
    if (!findings.bill.use) readUse(whole, findings);
    if (isDual && sites.length === 1) readAddress(whole, findings);
    if (commodity === 'gas') readGasSupply(site, lines, findings);
    readAmounts(site, ofOther, findings);
    readUsage(site, charts, shared ?? (isDual ? whole : site), findings);
    readEarlier(site, lines, findings);
    readContract(shared ? new Layout([...shared.tokens, ...site.tokens]) : site, lines, findings);
    if (isMisread) findings.doubt('pod', msg('bills.doubt.scanned'));
    return findings;
  });
}

/** A reading for each supply point of a printed bill, electricity first. */
export function readPrinted(document: Document, whole: Layout): Findings[] {
  const commodities = commoditiesIn(whole);
  const all = commodities.flatMap((one) => readPart(document, whole, one, commodities.length > 1));
  // An electricity bill may speak of gas at some length, and bill none.
  return all.filter(({ bill }, at) => at === 0 || bill.pod || bill.kWh !== undefined);
}
