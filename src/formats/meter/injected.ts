import type { Answers } from '@/domain/consumption/answers';
import type { Readings } from '@/domain/consumption/readings';
import { msg } from '@/domain/message';
import { orRefusal, Refusal } from '@/domain/refusal';
import { namesInjected } from './labels';
import { NotConsumption, Notes, type Found } from './notes';
import { readTable } from './read-table';
import { cellAt, type Column, type Table } from './table';
import { VALUE_ROLES } from './vocabulary';

// What was fed into the grid is read as what was drawn is, from the same table turned round.

const holdsAny = ({ periods, curve }: Readings): boolean =>
  periods.some(({ kWh }) => kWh > 0) || curve.some(({ kWh }) => kWh.some(Boolean));

function byColumns(table: Table, { answers }: Notes): Table | undefined {
  const isFed = ({ asInjected, title }: Column): boolean =>
    !!asInjected && title.toLowerCase() !== answers.series?.toLowerCase();
  // Most exports have the column, and most supplies leave it empty or at zero.
  const isUsed = (column: Column): boolean =>
    table.sections.some(({ rows }) => rows.some((row) => /[1-9]/.test(String(cellAt(row, column)))));
  if (!table.columns.some((column) => isFed(column) && isUsed(column))) return undefined;
  const drawnUnit = table.columns.find(({ role }) => role !== 'peak' && VALUE_ROLES.has(role))?.unit;
  return {
    ...table,
    slots: undefined,
    columns: table.columns.map((column): Column => {
      if (isFed(column))
        return {
          ...column,
          ...column.asInjected,
          unit: column.asInjected?.unit ?? drawnUnit,
          holds: undefined,
        };
      return VALUE_ROLES.has(column.role) ? { ...column, role: 'ignore' } : column;
    }),
    sections: table.sections.map(({ heading, rows }) => ({
      heading: { ...heading, holds: heading.holds === 'injected' ? undefined : heading.holds },
      rows,
    })),
  };
}

function byHeadings(table: Table): Table | undefined {
  const sections = table.sections
    .filter(({ heading }) => heading.isFedIn)
    .map(({ heading, rows }) => ({ heading: { ...heading, holds: undefined }, rows }));
  return sections.length > 0 ? { ...table, sections } : undefined;
}

function turnedRound(table: Table, notes: Notes): Table | undefined {
  if (table.slots && notes.taken.direction === 'injected') return table;
  return (
    byColumns(table, notes) ??
    byHeadings(table) ??
    (namesInjected(table) ? { ...table, readsInjected: true } : undefined)
  );
}

/** What the drawn energy has settled holds for the injected too, but for what its own titles say. */
function answersFor(table: Table, { answers, taken }: Notes): Answers {
  const { unit, values, ...settled } = taken;
  const hasRegisters = table.columns.some((column) => column.cumulative || column.asInjected?.cumulative);
  return {
    ...answers,
    ...settled,
    ...(!hasRegisters && values && { values }),
    series: undefined,
    direction: 'drawn',
  };
}

/** Beside energy that was drawn, injected energy that cannot be read costs only a warning. */
export function readInjected(
  table: Table,
  notes: Notes,
  wants: (pod: string | undefined) => boolean,
  isAlone: boolean,
): Found[] {
  const turned = notes.commodity === 'gas' ? undefined : turnedRound(table, notes);
  if (!turned) return [];
  const own = new Notes(answersFor(table, notes));
  const columns = turned.columns.filter(({ holds }) => holds !== 'reactive');
  const found = orRefusal(() => readTable({ ...turned, columns }, own, wants));
  if (found instanceof NotConsumption) return [];
  if (found instanceof Refusal) {
    if (isAlone) throw found;
    notes.warn(msg('injected.unread', { cause: found.describe() }));
    return [];
  }
  const isNew = ({ key }: { key: string }): boolean => !notes.warnings.some((known) => known.key === key);
  for (const cause of own.warnings.filter(isNew)) notes.warn(msg('injected.doubt', { cause }));
  // The menu for `values` would call these kWh consumption.
  const { direction, values, ...taken } = own.taken;
  if (isAlone) Object.assign(notes.taken, taken, values === 'cumulative' && { values });
  return found.flatMap(({ pod, ...injected }) => {
    const nothing = { pod, periods: [], curve: [] };
    if (!wants(pod)) return nothing;
    return holdsAny(injected) ? { ...nothing, injected } : [];
  });
}
