import { describeCommission } from '@/domain/offer/commission';
import { effectOf, type Statement } from '@/domain/worklist/statement';
import type { Language } from '@/locales/catalogue';
import { translator } from '@/locales/translate';
import type { PlainKey } from '@/domain/message';
import { writeLists, type ListColumn } from '../table/write-lists';

/** The months, the lines that make them up, and the payments. */
export function writeStatementWorkbook({
  statement: { rows, sales, today },
  language,
}: {
  statement: Statement;
  language: Language;
}): Promise<Uint8Array> {
  const t = translator(language);
  const column = (key: PlainKey, width: number, format?: ListColumn['format']): ListColumn => ({
    title: t(key),
    width,
    format,
  });
  const euros = (...keys: PlainKey[]): ListColumn[] => keys.map((key) => column(key, 14, 'euro'));
  const head = [column('commission.supplier', 28), column('commission.month', 10)];
  const byId = new Map(sales.map((sale) => [sale.switch.id, sale]));
  const named = rows.map((row) => ({
    ...row,
    lead: [row.supplier || t('commission.noSupplier'), row.month],
  }));
  return writeLists([
    {
      name: t('commission.tab.statement'),
      columns: [
        ...head,
        ...euros('commission.due', 'commission.ofWhichEstimated', 'commission.paid', 'commission.balance'),
      ],
      rows: named.map(({ lead, due, estimated, paid, balance }) => [...lead, due, estimated, paid, balance]),
    },
    {
      name: t('commission.lines'),
      columns: [
        ...head,
        column('clients.tab.client', 28),
        column('clients.field.pointCode', 18),
        column('worklist.commission.offer', 28),
        column('worklist.commission.one', 52),
        column('commission.days', 8, 'whole'),
        column('commission.quantity', 12, 'number'),
        column('commission.unit', 7),
        column('commission.source', 10),
        ...euros(
          'commission.field.once',
          'commission.field.monthly',
          'commission.byVolume',
          'commission.due',
        ),
      ],
      rows: named.flatMap(({ lead, accruals }) =>
        accruals.map(({ switchId, days, quantity, unit, estimated, once, monthly, byVolume, due }) => {
          const sale = byId.get(switchId);
          const source = t(estimated ? 'commission.estimated' : 'commission.metered');
          return [
            ...lead,
            sale?.client,
            sale?.switch.pod,
            sale?.switch.offer.name,
            sale && t(describeCommission(sale.terms, sale.switch.offer)),
            days,
            ...(quantity === null ? ['', '', ''] : [quantity, unit, source]),
            once,
            monthly,
            byVolume,
            due,
          ];
        }),
      ),
    },
    {
      name: t('commission.payments'),
      columns: [
        ...head,
        column('commission.day', 14, 'day'),
        column('commission.kind', 20),
        ...euros('commission.due', 'commission.paid'),
        column('clients.field.notes', 50),
      ],
      rows: named.flatMap(({ lead, payments }) =>
        payments.map((one) => {
          const { due, paid } = effectOf(one);
          return [...lead, one.paidOn, t(`commission.kind.${one.kind}`), due, paid, one.note];
        }),
      ),
    },
    {
      name: t('clients.field.notes'),
      columns: [{ title: t('commission.asOf', { day: today }), width: 200 }],
      rows: [[t('commission.rule')], [t('commission.estimateRule')], [t('commission.netRule')]],
    },
  ]);
}
