import Workbook from 'exceljs/lib/doc/workbook.js';
import { sum } from '@/domain/numbers';
import type { Proposal, Section } from '@/domain/proposal/proposal';
import type { Language } from '@/locales/catalogue';
import { widthsOf, type Block } from '../content/blocks';
import { comparisonOf, everyTermOf } from '../content/comparison';
import { Costs } from '../content/costs';
import { monthsOf } from '../content/months';
import { adviceOf, notesOf } from '../content/notes';
import { senderOf } from '../content/parties';
import { rankingOf } from '../content/ranking';
import { riskOf } from '../content/risk';
import { summaryOf } from '../content/summary';
import { TenderPages } from '../content/tender';
import { printable } from '../../printable';
import { BlockWriter } from './blocks';
import { Book, type SheetId } from './book';
import { writeInputs } from './inputs';
import { writeLetterhead } from './letterhead';
import { QUIET } from './looks';
import { withDrawings } from './parts/drawings';
import { writeWorkings } from './workings';

/** In digits: what fills a portrait page. */
const PAGE_WIDTH = 96;
/** The most supply points whose summary and comparison are each squeezed on to one page. */
const ONE_PAGE_POINTS = 8;

/** The columns of a sheet's widest table, stretched to the page. */
function widthsFor(blocks: readonly Block[]): number[] {
  const tables = blocks.filter((block) => block.is === 'table').map(widthsOf);
  const [widest = [24, 36, 36]] = tables.sort((a, b) => b.length - a.length);
  return widest.map((width) => width * Math.max(1, PAGE_WIDTH / sum(widest)));
}

function writeSummary(book: Book, costs: Costs): void {
  const onePage = book.proposal.points.length <= ONE_PAGE_POINTS;
  const sheet = book.open('summary', { widths: Array<number>(6).fill(PAGE_WIDTH / 6), onePage });
  const writer = new BlockWriter(book, sheet);
  writeLetterhead(book, sheet);
  for (const block of summaryOf(costs)) writer.write(block);
  sheet.line(book.words.t('workbook.summary.live'), book.looks.of(QUIET, { italic: true }), 32);
}

/** `parts` come from a section, or are always there. Those that are held but were not chosen go last, unprinted. */
function writeSheet(
  book: Book,
  id: SheetId,
  parts: Partial<Record<Section | 'always', () => Block[]>>,
): void {
  const { sections, points } = book.proposal;
  const partsFor = (names: readonly (Section | 'always')[]): Block[][] =>
    names.map((name) => parts[name]?.() ?? []).filter((blocks) => blocks.length > 0);
  const printed = partsFor(['always', ...book.held.filter((section) => sections.includes(section))]);
  const rest = partsFor(book.held.filter((section) => !sections.includes(section)));
  const onePage = id === 'comparison' && printed.length === 1 && points.length <= ONE_PAGE_POINTS;
  const sheet = book.open(id, {
    widths: widthsFor([...printed, ...rest].flat()),
    onePage,
    landscape: id === 'sites',
  });
  const writer = new BlockWriter(book, sheet);
  printed.forEach((blocks, at) => {
    if (at > 0 && parts.always) sheet.breakPage();
    for (const block of blocks) writer.write(block);
  });
  if (id === 'ranking' || id === 'notes') rest.push([{ is: 'passage', title: '', lines: [], settled: true }]);
  sheet.lastPrintedRow = sheet.row - 1;
  for (const block of rest.flat()) writer.write(block);
}

/**
 * The proposal as a live model. With `everySheet` it also holds, unprinted, the sections that were not chosen.
 * Import this module dynamically: ExcelJS is slow to load.
 */
export async function writeWorkbook(
  proposal: Proposal,
  language: Language,
  { everySheet = false } = {},
): Promise<Uint8Array> {
  const workbook = new Workbook();
  const book = new Book(workbook, proposal, language, everySheet);
  const { words, sheets } = book;

  // A formula carries its result, so Inputs and Workings, which the others refer to, are written first.
  const costs = new Costs(words, writeWorkings(book, writeInputs(book)));
  writeSummary(book, costs);
  writeSheet(book, 'comparison', { always: () => comparisonOf(costs), terms: () => everyTermOf(costs) });
  if (proposal.tender && sheets.has('bids')) {
    const pages = new TenderPages(costs, proposal.tender);
    writeSheet(book, 'bids', { always: () => pages.overview() });
    writeSheet(book, 'sites', { always: () => pages.bySite() });
  }
  if (sheets.has('months')) writeSheet(book, 'months', { months: () => monthsOf(costs) });
  if (sheets.has('risk')) writeSheet(book, 'risk', { risk: () => riskOf(costs) });
  if (sheets.has('ranking')) writeSheet(book, 'ranking', { ranking: () => rankingOf(words) });
  if (sheets.has('notes'))
    writeSheet(book, 'notes', { advice: () => adviceOf(words), notes: () => notesOf(words) });
  if (!proposal.sections.includes('workings'))
    book.sheet('inputs').lastPrintedRow = book.sheet('workings').lastPrintedRow = 0;
  for (const sheet of sheets.values()) sheet.finish();

  workbook.views = [
    { x: 0, y: 0, width: 24_000, height: 14_000, firstSheet: 0, activeTab: 0, visibility: 'visible' },
  ];
  workbook.title = printable(words.reference);
  workbook.creator = workbook.lastModifiedBy = printable(senderOf(proposal.consultant).name) || 'Lucerna';
  workbook.created = workbook.modified = new Date(proposal.date);
  workbook.calcProperties.fullCalcOnLoad = true;
  const plain = await workbook.xlsx.writeBuffer({ zip: { compression: 'STORE' } });
  return withDrawings(new Uint8Array(plain), [...sheets.values()]);
}
