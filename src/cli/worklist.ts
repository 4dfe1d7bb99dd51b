import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { msg, type PlainKey } from '@/domain/message';
import { titleOf } from '@/domain/offer/names';
import { Refusal } from '@/domain/refusal';
import { DEADLINE_KINDS, urgencyOf } from '@/domain/worklist/deadlines';
import { describeBasis, ORDER_RULE, type WorkList } from '@/domain/worklist/worklist';
import { writeWorkListCalendar } from '@/formats/worklist/calendar';
import { reasonLines } from '@/formats/worklist/row-words';
import { writeWorkListWorkbook } from '@/formats/worklist/workbook';
import { copyStore } from '@/main/store/copy';
import { inspect } from '@/main/store/inspect';
import { readStore } from '@/main/store/read';
import { workListOf } from '@/main/worklist/assemble';
import { workOutSavings } from '@/main/worklist/savings-task';
import { writeWhole } from '@/system/disk';
import { storeFile } from '@/system/home';
import { timeOn, today } from '@/system/today';
import type { WorkListOptions } from './commands/worklist';
import { Output, right } from './output';

/** It only reads, so it is safe beside the open app. Updating or mending the store is left to the app: an older one is read through a copy. */
async function readWorkList(options: WorkListOptions, file = storeFile()): Promise<WorkList> {
  const condition = inspect(file);
  if (condition === 'older') {
    const folder = await mkdtemp(join(tmpdir(), 'lucerna-'));
    const copy = join(folder, 'copy.db');
    return copyStore({ from: file, to: copy, upgrade: true })
      .then(() => readWorkList(options, copy))
      .finally(() => rm(folder, { recursive: true, force: true }));
  }
  if (condition !== 'current') throw new Refusal(msg('worklist.store', { condition }), { file });
  const day = options.on ?? today();
  const represented = options.represented
    ? readStore(file, (store) => store.settings.get().represented)
    : undefined;
  if (represented?.length === 0) throw new Refusal(msg('coverage.noneMarked'));
  const savings = workOutSavings({ file, today: day, time: timeOn(day), represented }, () => undefined);
  return readStore(file, (store) => workListOf(store, day, savings));
}

function documentOf(list: WorkList): object {
  const deadlines = DEADLINE_KINDS.map((kind) => [
    `${kind}s`,
    list.deadlines
      .filter((item) => item.kind === kind)
      .map(({ kind: _kind, key: _key, ...item }) => ({ ...item, urgency: urgencyOf(item) })),
  ]);
  return {
    on: list.today,
    rows: list.rows,
    ...Object.fromEntries(deadlines),
    savings: list.savings,
    notes: describeBasis(list),
  };
}

function print(list: WorkList, output: Output): void {
  const { t } = output;
  const titles = (...keys: PlainKey[]): string[] => keys.map((key) => t(key));
  const who = titles('clients.tab.client', 'clients.field.phone', 'clients.field.pointCode');
  output.line(t('worklist.asOf', { day: list.today }));
  const open = list.rows.filter(({ state }) => state === 'open');
  output.line(`\n${t('worklist.title')}`);
  if (open.length === 0) output.line(t('worklist.empty.open'));
  else {
    output.table(
      [
        ...who.slice(0, 2),
        right(t('worklist.column.stake')),
        ...titles('worklist.column.day', 'worklist.column.reasons'),
      ],
      open.flatMap((row) => {
        const lead = [
          row.client,
          row.phone,
          output.number(row.stake, 'euro'),
          row.day ? output.date(row.day, 'day') : '',
        ];
        return reasonLines(row, t).map((line, at) => [...lead.map((cell) => (at === 0 ? cell : '')), line]);
      }),
    );
    output.line(t(ORDER_RULE));
  }
  for (const kind of DEADLINE_KINDS) {
    const items = list.deadlines.filter((item) => item.kind === kind);
    output.line(`\n${t(`worklist.tab.${kind}`)}`);
    if (items.length === 0) output.line(t(`worklist.empty.${kind}`));
    else
      output.table(
        [...who, ...titles('worklist.column.day', 'worklist.column.urgency', `worklist.column.${kind}`)],
        items.map((item) => [
          item.client,
          item.phone,
          item.pod,
          output.date(item.day, 'day'),
          t(`worklist.urgency.${urgencyOf(item)}`),
          t(item.what),
        ]),
      );
  }
  output.line(`\n${t('worklist.tab.savings')}`);
  if (list.savings.length === 0) output.line(t('worklist.empty.savings'));
  else
    output.table(
      [...who, right(t('worklist.column.saving')), ...titles('worklist.column.best', 'clients.field.notes')],
      list.savings.map((item) => [
        item.client,
        item.phone,
        item.pod,
        output.number(item.net, 'euro'),
        titleOf(item.offer),
        item.caveats.map((caveat) => t(caveat)).join('; '),
      ]),
    );
  for (const note of describeBasis(list)) output.line(note);
}

export async function runWorkList(options: WorkListOptions): Promise<void> {
  const output = new Output(options);
  const list = await readWorkList(options);
  if (options.xlsx)
    await writeWhole(options.xlsx, await writeWorkListWorkbook({ list, language: output.language }));
  if (options.ics) await writeWhole(options.ics, writeWorkListCalendar(list, output.t));
  if (output.wantsJson) output.json(documentOf(list));
  else print(list, output);
}
