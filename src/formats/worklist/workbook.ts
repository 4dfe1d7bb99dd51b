import { titleOf } from '@/domain/offer/names';
import { shortened } from '@/domain/text';
import { DEADLINE_KINDS, urgencyOf, type Deadline } from '@/domain/worklist/deadlines';
import { describeBasis, ORDER_RULE, type Callee, type WorkList } from '@/domain/worklist/worklist';
import type { Language } from '@/locales/catalogue';
import { translator, type Translator } from '@/locales/translate';
import { writeLists, type List, type ListColumn } from '../table/write-lists';
import { reasonLines } from './row-words';

/** Just under what a cell holds. */
const CELL_LENGTH = 32_000;

function calleeColumns(t: Translator): ListColumn[] {
  return [
    { title: t('clients.tab.client'), width: 32 },
    { title: t('clients.field.contact'), width: 20 },
    { title: t('clients.field.phone'), width: 17 },
    { title: t('clients.field.email'), width: 26 },
    { title: t('clients.supply.unnamed'), width: 18 },
    { title: t('clients.field.pointCode'), width: 18 },
  ];
}

const calleeCells = ({ client, contact, phone, email, label, pod }: Callee): string[] => [
  client,
  contact,
  phone,
  email,
  label,
  pod,
];

function rowList({ rows }: WorkList, t: Translator): List {
  return {
    name: t('worklist.byClient'),
    columns: [
      ...calleeColumns(t).slice(0, 4),
      { title: t('proposals.state'), width: 12 },
      { title: t('worklist.column.until'), width: 14, format: 'day' },
      { title: t('worklist.column.stake'), width: 14, format: 'euro' },
      { title: t('worklist.column.day'), width: 14, format: 'day' },
      { title: t('calls.last'), width: 14, format: 'day' },
      { title: t('clients.field.notes'), width: 36 },
      { title: t('worklist.column.reasons'), width: 120 },
    ],
    rows: rows.map((row) => [
      row.client,
      row.contact,
      row.phone,
      row.email,
      t('worklist.state', { state: row.state }),
      row.until ?? undefined,
      row.stake ?? undefined,
      row.day ?? undefined,
      row.lastCall?.madeOn,
      row.lastCall?.text,
      shortened(reasonLines(row, t).join(' | '), CELL_LENGTH),
    ]),
  };
}

function deadlineList({ deadlines }: WorkList, kind: Deadline['kind'], t: Translator): List {
  return {
    name: t(`worklist.tab.${kind}`),
    columns: [
      ...calleeColumns(t),
      { title: t('worklist.column.day'), width: 14, format: 'day' },
      { title: t('worklist.column.daysLeft'), width: 11, format: 'whole' },
      { title: t('worklist.column.urgency'), width: 18 },
      { title: t(`worklist.column.${kind}`), width: 60 },
    ],
    rows: deadlines
      .filter((item) => item.kind === kind)
      .map((item) => [
        ...calleeCells(item),
        item.day,
        item.daysLeft,
        t(`worklist.urgency.${urgencyOf(item)}`),
        t(item.what),
      ]),
  };
}

function savingList({ savings }: WorkList, t: Translator): List {
  return {
    name: t('worklist.tab.savings'),
    columns: [
      ...calleeColumns(t),
      { title: t('worklist.column.saving'), width: 16, format: 'euro' },
      { title: t('pricing.heading.vat'), width: 11 },
      { title: t('worklist.column.yearlyKwh'), width: 12, format: 'whole' },
      { title: t('clients.contract.title'), width: 36 },
      { title: t('worklist.column.best'), width: 44 },
      { title: t('clients.field.notes'), width: 60 },
    ],
    rows: savings.map((item) => [
      ...calleeCells(item),
      item.net,
      t('worklist.vat', { vat: item.costBasis }),
      Math.round(item.yearlyKwh),
      t(item.present),
      titleOf(item.offer),
      item.caveats.map((caveat) => t(caveat)).join('; '),
    ]),
  };
}

export function writeWorkListWorkbook({
  list,
  language,
}: {
  list: WorkList;
  language: Language;
}): Promise<Uint8Array> {
  const t = translator(language);
  const notes = [...describeBasis(list), ORDER_RULE].map((note) => [t(note)]);
  return writeLists([
    ...DEADLINE_KINDS.map((kind) => deadlineList(list, kind, t)),
    savingList(list, t),
    rowList(list, t),
    {
      name: t('clients.field.notes'),
      columns: [{ title: t('worklist.asOf', { day: list.today }), width: 200 }],
      rows: notes,
    },
  ]);
}
