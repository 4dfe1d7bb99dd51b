import type { Unit } from '@/domain/consumption/answers';
import type { Readings } from '@/domain/consumption/readings';
import { BANDS } from '@/domain/calendar/bands';
import { readDayRows } from './day-rows';
import type { Entry } from './entries';
import type { Notes } from './notes';
import type { ReactiveSeries } from './reactive';
import type { Column, Table } from './table';
import { REGISTER_WORD, wordsOf } from './vocabulary';

/** What is charged, a ratio or a peak is not the energy that was metered. */
const NOT_METERED =
  /%|apparent|\b(cos\w*|max|massim[ao]|picco|peak|oltre|fatturat[ae]|billed)\b|ecced|excess|penal|addebit|fattore|factor|\b(33|50|75)\b/;
const INJECTED = /immess|immission|inject|export|capacitiv|\blead\b|\ber[ci]\b/;

function unitOf(words: string): Unit | undefined {
  const [, prefix, hours] = /\b([km]?)var ?(h?)\b/.exec(words) ?? [];
  if (prefix === undefined) return undefined;
  return `${prefix === 'm' ? 'M' : prefix}W${hours}` as Unit;
}

/** The columns of a table that hold kvarh. `read` reads one as if it were the consumption. */
export function reactiveColumns(
  { columns }: Table,
  read: (column: Column, notes: Notes) => Readings,
): ReactiveSeries[] {
  return columns
    .filter(({ holds, words }) => holds === 'reactive' && !NOT_METERED.test(words))
    .map((column) => {
      const { words, title } = column;
      const named = [...words.matchAll(/(?:\b|\d)(?:f|fascia) ?(\d+)(?: ?f(\d))?/g)].flatMap(
        ([, a, b = '']) => [...`${a}${b}`],
      );
      const cumulative = REGISTER_WORD.test(words);
      return {
        name: title,
        field: INJECTED.test(words) ? 'reactiveInjected' : 'reactiveDrawn',
        bands: BANDS.filter((band) => named.includes(band.slice(1))),
        read(notes) {
          const unit = unitOf(words) ?? notes.answers.unit;
          notes.answers = { ...notes.answers, unit, ...(cumulative && { values: 'cumulative' }) };
          return read({ ...column, role: 'total', holds: undefined, certainty: 4, unit, cumulative }, notes);
        },
      };
    });
}

/** The Portale Consumi has er1 to er96 beside ea1 to ea96. */
export function reactiveSlots(table: Table, entries: readonly Entry[]): ReactiveSeries[] {
  const { slots, sheet, headerRow } = table;
  const titles = sheet.rows.find(({ number }) => number === headerRow)?.cells.map(wordsOf) ?? [];
  const columns = slots?.columns.map((slot, step) => ({
    ...slot,
    at: titles.findIndex((title) => title.replace(' ', '') === `er${step + 1}`),
  }));
  if (!slots || !columns || slots.words !== 'ea' || columns.some(({ at }) => at < 0)) return [];
  const read = (notes: Notes): Readings => ({
    periods: [],
    curve: readDayRows(table, { ...slots, columns }, entries, notes),
  });
  return [{ name: 'er', field: 'reactiveDrawn', bands: [], read }];
}
