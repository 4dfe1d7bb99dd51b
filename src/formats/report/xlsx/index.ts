import Workbook from 'exceljs/lib/doc/workbook.js';
import { dotted } from '@/domain/message';
import { PARTS } from '@/domain/report/saving';
import type { Language } from '@/locales/catalogue';
import { found } from '../../proposal/content/found';
import { MUTED } from '../../proposal/content/palette';
import { clientDetailsOf, senderOf } from '../../proposal/content/parties';
import { printable } from '../../printable';
import { setUp } from '../../proposal/xlsx/book';
import { writeSender } from '../../proposal/xlsx/letterhead';
import { BODY, QUIET, type FormatName } from '../../proposal/xlsx/looks';
import { withDrawings } from '../../proposal/xlsx/parts/drawings';
import { rangeOf, type Cell } from '../../proposal/xlsx/parts/sheet';
import { ReportWords, spanOf, type AddressedReport } from '../words';
import { ReportBook } from './book';
import { writeClaims } from './claims';
import { writeBudget, writeSpend, writeUse } from './months';
import { writeSaving } from './saving';

function writeOpening({ looks, words, sheets: { summary: sheet } }: ReportBook): void {
  const { t, report } = words;
  setUp(sheet, { widths: Array<number>(6).fill(16) }, words);
  writeSender(sheet, looks, report.consultant);
  sheet.line(words.title, looks.of({ size: 20, bold: true, vertical: 'bottom' }), 40);
  sheet.line(
    dotted(words.period, t('report.writtenOn', { date: report.date })),
    looks.of({ colour: MUTED, vertical: 'top' }),
    22,
  );
  sheet.line(report.client?.name ?? '', looks.of({ size: 12, bold: true }));
  sheet.line(clientDetailsOf(report.client, t), looks.of({ colour: MUTED }));
}

function writeSteps(book: ReportBook): void {
  const {
    looks,
    words,
    sheets: { summary: sheet },
  } = book;
  const { t, report } = words;
  book.section(sheet, t('report.steps'));
  if (report.steps.length === 0) book.notes(sheet, [t('report.steps.none')]);
  for (const step of report.steps) {
    sheet.put(
      1,
      t(`report.kind.${step.kind}`),
      looks.of(BODY, { bold: true, vertical: 'top', colour: words.palette.accent }),
    );
    sheet.put(2, [t(step.text), words.sitesOf(step)].join('\n').trim(), looks.of(BODY, { vertical: 'top' }), {
      span: 5,
    });
    sheet.next();
  }
}

/** Its figures are the other sheets' totals, so those are written first. */
function writeSheets(book: ReportBook): void {
  const {
    looks,
    words,
    sheets: { summary: sheet },
  } = book;
  const { t, report, palette } = words;
  const [uses, spend, split, claims, budget] = [
    writeUse(book),
    writeSpend(book),
    writeSaving(book),
    writeClaims(book),
    writeBudget(book),
  ];
  const figure = (
    label: string,
    cell: Cell,
    { bold = false, note = '', format = 'euro' as FormatName } = {},
  ): void => {
    sheet.put(1, label, looks.of(BODY, { bold }), { span: 2 });
    sheet.put(3, cell, looks.of(BODY, { bold, format }));
    sheet.put(4, note, looks.of(BODY, QUIET, { indent: 1 }), { span: 3 });
    sheet.next();
  };
  writeOpening(book);

  book.section(sheet, t('report.spend'));
  for (const { label, cell } of uses) figure(label, cell, { format: 'whole' });
  for (const part of ['billed', 'priced'] as const) figure(t(`report.${part}`), spend[part].total);
  figure(t('report.spent'), spend.spent.total, { bold: true, note: t(words.vat) });
  book.notes(sheet, words.spendNotes().slice(1));
  const series = [spend.billed, spend.priced].map(({ title, sums }, at) => ({
    name: rangeOf([title]),
    values: rangeOf(sums),
    colour: found(palette.shades[2 * at]),
  }));
  const categories = rangeOf(spend.spent.heads);
  sheet.chart(
    { kind: 'columns', title: t('report.spent'), categories, series, format: looks.formats.wholeEuro },
    180,
  );

  book.section(sheet, t('report.saving'));
  book.notes(sheet, [words.savingVerdict()]);
  if (split)
    for (const part of PARTS)
      figure(t(`report.part.${part}`), split[part], {
        bold: part === 'achieved',
        note: words.reasonFor(part),
      });

  book.section(sheet, t('report.audit'));
  if (claims)
    for (const name of ['refunded', 'open'] as const) figure(t(`report.claim.${name}`), claims[name]);
  book.notes(sheet, [words.auditVerdict()]);

  book.section(sheet, t('report.budget', { span: spanOf(report.budgetMonths) }));
  for (const level of ['cost', 'low', 'high'] as const)
    figure(t(`report.level.${level}`), budget[level], { bold: level === 'cost' });
  book.notes(sheet, words.headlineNotes());
  writeSteps(book);
}

/** The report's detail, with its sums and splits as formulas. Import this module dynamically: ExcelJS is slow to load. */
export async function reportWorkbook(report: AddressedReport, language: Language): Promise<Uint8Array> {
  const workbook = new Workbook();
  const book = new ReportBook(workbook, new ReportWords(report, language));
  writeSheets(book);
  const sheets = Object.values(book.sheets);
  for (const sheet of sheets) sheet.finish();
  workbook.title = printable(book.words.reference);
  workbook.creator = workbook.lastModifiedBy = printable(senderOf(report.consultant).name) || 'Lucerna';
  workbook.created = workbook.modified = new Date(report.date);
  workbook.calcProperties.fullCalcOnLoad = true;
  const plain = await workbook.xlsx.writeBuffer({ zip: { compression: 'STORE' } });
  return withDrawings(new Uint8Array(plain), sheets);
}
