import { recordOf } from '@/domain/records';
import { FORMULAS, total } from '../../proposal/content/formula';
import { BODY, SUBTOTAL } from '../../proposal/xlsx/looks';
import { rangeOf, type Cell } from '../../proposal/xlsx/parts/sheet';
import type { ReportBook } from './book';

const AMOUNTS = ['amount', 'refunded', 'open'] as const;

/** Null where there is none. */
export function writeClaims(book: ReportBook): Record<(typeof AMOUNTS)[number], Cell> | null {
  const { looks, words } = book;
  const { t, report } = words;
  const sheet = book.open('claims', t('report.audit'), [28, 11, 44, 22, 14, 14, 14]);
  book.notes(sheet, [words.auditVerdict()]);
  if (report.claims.length === 0) return null;
  const texts = (['supplier', 'day', 'causes', 'standing'] as const).map((name) => t(`report.claim.${name}`));
  book.head(sheet, [...texts, ...AMOUNTS.map((name) => t(`report.claim.${name}`))], texts.length);
  const euro = looks.of(BODY, { format: 'euro' });
  const rows = report.claims.map((claim) => {
    const causes = claim.causes.map((cause) => t(cause)).join('; ');
    [claim.supplier, t('meter.day', { day: claim.madeOn }), causes, t('report.claim.state', claim)].forEach(
      (text, at) => sheet.put(1 + at, text, looks.of(BODY, { indent: Math.min(at, 1) })),
    );
    const [amount, refunded] = [sheet.put(5, claim.amount, euro), sheet.put(6, claim.refunded, euro)];
    const open = sheet.put(
      7,
      claim.state === 'closed' ? 0 : FORMULAS.max(FORMULAS.minus(amount, refunded), 0),
      euro,
    );
    sheet.next();
    return { amount, refunded, open };
  });
  sheet.put(1, t('compare.workings.total'), looks.of(SUBTOTAL));
  const totals = recordOf(AMOUNTS, (name) =>
    sheet.put(
      5 + AMOUNTS.indexOf(name),
      total(rangeOf(rows.map((row) => row[name]))),
      looks.of(SUBTOTAL, { format: 'euro' }),
    ),
  );
  sheet.fill(looks.of(SUBTOTAL));
  sheet.next();
  return totals;
}
