import { recordOf } from '@/domain/records';
import { PARTS, splitOf, STAGES, type Split } from '@/domain/report/saving';
import { FORMULAS, round, total } from '../../proposal/content/formula';
import { BODY, SUBTOTAL } from '../../proposal/xlsx/looks';
import { rangeOf, type Cell } from '../../proposal/xlsx/parts/sheet';
import type { ReportBook } from './book';

const SIDES = ['before', 'after'] as const;
/** The supply point, the month, whether a bill bears it out, and the two uses. */
const LEADING = 5;

/** A row for each supply point and month. Null where there is none. */
export function writeSaving(book: ReportBook): Split<Cell> | null {
  const { looks, words } = book;
  const { t, report, saved } = words;
  const firstPart = LEADING + 2 * STAGES.length + 2;
  const sheet = book.open('saving', t('report.saving'), [
    34,
    8,
    10,
    ...Array<number>(firstPart + PARTS.length - 4).fill(11),
  ]);
  if (saved.length === 0) {
    book.notes(sheet, [words.savingVerdict()]);
    return null;
  }
  book.notes(sheet, [t('report.xlsx.saving'), ...words.savingNotes()]);
  sheet.repeatedRows = { first: sheet.row, last: sheet.row };
  sheet.worksheet.views = [{ state: 'frozen', xSplit: 2, ySplit: sheet.row, showGridLines: false }];
  const titles = [
    ...[
      t('report.site'),
      t('market.month'),
      t('report.xlsx.checked'),
      t('report.xlsx.proposedUse'),
      t('report.xlsx.use'),
    ],
    ...STAGES.flatMap((stage) => SIDES.map((side) => t('report.xlsx.cost', { stage, side }))),
    t('report.xlsx.excess'),
    ...PARTS.map((part) => t(`report.part.${part}`)),
  ];
  book.head(sheet, titles, 3);
  const amount = looks.of(BODY, { format: 'amount' });
  const rows = report.sites.flatMap((site) =>
    site.saved.map((month) => {
      const texts = [
        words.siteName(site),
        words.shortMonth(month.month),
        t(month.checked ? 'report.yes' : 'report.no'),
      ];
      let column = 1;
      for (const text of texts) sheet.put(column++, text, looks.of(BODY));
      for (const use of [month.proposedUse, month.use])
        sheet.put(column++, use, looks.of(BODY, { format: 'whole' }));
      const costs = recordOf(STAGES, (stage) =>
        recordOf(SIDES, (side) => sheet.put(column++, month.costs[stage][side], amount)),
      );
      const split = splitOf(FORMULAS, { costs, excess: sheet.put(column++, month.excess, amount) });
      const cells = recordOf(PARTS, (part) =>
        sheet.put(column++, split[part], looks.of(BODY, looks.highlight, { format: 'amount' })),
      );
      sheet.next();
      return cells;
    }),
  );
  sheet.put(1, t('compare.workings.total'), looks.of(SUBTOTAL));
  const totals = recordOf(PARTS, (part) =>
    sheet.put(
      firstPart + PARTS.indexOf(part),
      round(total(rangeOf(rows.map((row) => row[part]))), 2),
      looks.of(SUBTOTAL, { format: 'amount' }),
    ),
  );
  sheet.fill(looks.of(SUBTOTAL));
  sheet.next();
  book.section(sheet, t('report.kind.contract'));
  const changes = report.sites.flatMap((site) =>
    site.saved.map(({ names }) => t('report.xlsx.change', { site: words.siteName(site), ...names })),
  );
  book.notes(sheet, [...new Set(changes)]);
  return totals;
}
