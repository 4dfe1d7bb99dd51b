import type { PaperSize, Workbook } from 'exceljs';
import type { Proposal, Section } from '@/domain/proposal/proposal';
import { shortened } from '@/domain/text';
import type { Language } from '@/locales/catalogue';
import { headerText } from '../../table/cell-text';
import { found } from '../content/found';
import { Words } from '../content/words';
import { FONT, Looks, QUIET } from './looks';
import { Sheet } from './parts/sheet';

const SHEETS = [
  'summary',
  'comparison',
  'bids',
  'sites',
  'months',
  'risk',
  'inputs',
  'workings',
  'ranking',
  'notes',
] as const;
export type SheetId = (typeof SHEETS)[number];

/** The sheets that are there only for the sake of some sections. */
const OPTIONAL: Partial<Record<SheetId, readonly Section[]>> = {
  months: ['months'],
  risk: ['risk'],
  ranking: ['ranking'],
  notes: ['advice', 'notes'],
};

const A4 = 9 as PaperSize;
const MARGINS = { left: 0.5, right: 0.5, top: 0.6, bottom: 0.75, header: 0.3, footer: 0.35 };

interface Layout {
  readonly widths: readonly number[];
  readonly landscape?: boolean;
  readonly onePage?: boolean;
}

/** Sets a sheet up for the screen and for A4. */
export function setUp(
  sheet: Sheet,
  { widths, landscape, onePage }: Layout,
  { t, reference }: Pick<Words, 't' | 'reference'>,
): Sheet {
  const { worksheet } = sheet;
  sheet.setWidths(widths);
  worksheet.views = [{ showGridLines: false }];
  worksheet.pageSetup = {
    paperSize: A4,
    orientation: landscape ? 'landscape' : 'portrait',
    fitToPage: true,
    fitToWidth: 1,
    fitToHeight: onePage ? 1 : 0,
    horizontalCentered: true,
    margins: MARGINS,
  };
  const font = `&7&"${FONT},Regular"`;
  const pages = t('proposal.page', { page: '&P', pages: '&N' });
  worksheet.headerFooter.oddFooter = `&L${font}${headerText(shortened(reference, 75))}&R${font}&A · ${pages}`;
  return sheet;
}

/** What every sheet's writer works with. */
export class Book {
  readonly words: Words;
  readonly looks: Looks;
  /** The sections that the file holds. */
  readonly held: readonly Section[];
  readonly sheets = new Map<SheetId, Sheet>();

  constructor(
    workbook: Workbook,
    readonly proposal: Proposal,
    language: Language,
    everySheet: boolean,
  ) {
    this.words = new Words(proposal, language);
    this.held = this.words.sections.filter((section) => everySheet || proposal.sections.includes(section));
    this.looks = new Looks(this.words.palette, language);
    const sheets = SHEETS.filter((id) => proposal.tender?.bids.length || (id !== 'bids' && id !== 'sites'));
    for (const id of sheets)
      if (OPTIONAL[id]?.some((section) => this.held.includes(section)) ?? true)
        this.sheets.set(id, new Sheet(workbook.addWorksheet(this.words.t(`workbook.sheet.${id}`))));
  }

  sheet(id: SheetId): Sheet {
    return found(this.sheets.get(id));
  }

  open(id: SheetId, layout: Layout): Sheet {
    return setUp(this.sheet(id), layout, this.words);
  }

  heading(sheet: Sheet, title: string, lead: string): void {
    sheet.startBlock();
    sheet.line(title, this.looks.of(this.looks.title), 30);
    sheet.line(lead, this.looks.of(QUIET, { size: 9, vertical: 'top' }), lead ? 14 : 1);
    sheet.next(6);
  }

  leadOf(id: 'inputs' | 'workings'): string {
    const { t } = this.words;
    const lead = t(`workbook.${id}.lead`);
    return this.proposal.sections.includes('workings') ? lead : `${lead} ${t('workbook.unprinted')}`;
  }

  section(sheet: Sheet, title: string): void {
    sheet.startBlock();
    sheet.line(title, this.looks.of(this.looks.section), 25);
    sheet.next(3);
  }

  /** Keeps these rows in view on the screen, and repeats them on each printed page. */
  freeze(sheet: Sheet, first: number, last: number): void {
    sheet.worksheet.views = [{ state: 'frozen', xSplit: 1, ySplit: last, showGridLines: false }];
    sheet.repeatedRows = { first, last };
  }
}
