import { BANDS } from '@/domain/calendar/bands';
import { monthOf, type Month } from '@/domain/calendar/dates';
import { REACTIVE_FIELDS, reactiveOf, type MonthReading } from '@/domain/consumption/history';
import type { PastedCells } from '@/domain/consumption/import';
import { periodOf, type Period } from '@/domain/consumption/readings';
import { msg, type Message } from '@/domain/message';
import { roundTo, sumBy } from '@/domain/numbers';
import { Refusal } from '@/domain/refusal';

export const GRID_COLUMNS = [...BANDS, 'kWh', 'peakKw', ...REACTIVE_FIELDS] as const;
export type GridColumn = (typeof GRID_COLUMNS)[number];
export type GridRow = Partial<Record<GridColumn, number | null>>;

/** A month that was read in part is not offered for editing: what is typed is for all of it. */
export function rowOf(reading: MonthReading | undefined): GridRow {
  if (!reading || reading.coverage !== undefined) return {};
  const shown = (value: number | null): number | undefined =>
    value === null ? undefined : roundTo(value, 3);
  const [F1, F2, F3] = BANDS.map((band) => shown(reading[band]));
  return {
    F1,
    F2,
    F3,
    kWh: bandSum({ F1, F2, F3 }) === undefined ? shown(reading.kWh) : undefined,
    peakKw: shown(reading.peakKw),
    ...reactiveOf(reading),
  };
}

/** Undefined until all three bands are there. */
export function bandSum(row: GridRow): number | undefined {
  return BANDS.every((band) => typeof row[band] === 'number')
    ? roundTo(
        sumBy(BANDS, (band) => row[band] ?? 0),
        6,
      )
    : undefined;
}

/** What a paste changes in each month. A single column goes where its title says, or else under the cursor. */
export function pastedRows({ periods, only }: PastedCells, cursor: GridColumn): [Month, GridRow][] {
  const titled = only === 'peak' ? 'peakKw' : BANDS.find((band) => band === only);
  const column = only === 'untitled' ? cursor : (titled ?? 'kWh');
  return periods.map(({ from, kWh, F1, F2, F3, peakKw, ...rest }) => [
    monthOf(from),
    column === 'kWh'
      ? {
          F1,
          F2,
          F3,
          kWh: F1 === null || F2 === null ? kWh : null,
          ...(peakKw !== null && { peakKw }),
          ...reactiveOf(rest),
        }
      : { [column]: kWh },
  ]);
}

function periodOfRow(month: Month, row: GridRow): Period {
  const refusal = (reason: Message): Refusal =>
    new Refusal(reason, { place: msg('common.month', { month }) });
  const { F1 = null, F2 = null, F3 = null, peakKw = null } = row;
  const missing = BANDS.filter((band) => typeof row[band] !== 'number');
  const [kWh, known] = [bandSum(row) ?? row.kWh, sumBy(BANDS, (band) => row[band] ?? 0)];
  if (typeof kWh !== 'number')
    throw refusal(
      missing.length === 3 ? msg('consumption.type.cleared') : msg('meter.missingBand', { bands: missing }),
    );
  if (known > kWh + 1e-6) throw refusal(msg('meter.bandsAgainstTotal', { sum: known, total: kWh }));
  const rest = missing.length === 1 ? Math.max(0, kWh - known) : null;
  return periodOf({ month, kWh, F1: F1 ?? rest, F2: F2 ?? rest, F3: F3 ?? rest, peakKw, ...reactiveOf(row) });
}

/** The rows that the user has changed. */
export function typedPeriods(
  rows: Readonly<Record<Month, GridRow>>,
  stored: ReadonlyMap<Month, MonthReading>,
): Period[] {
  return Object.entries(rows).flatMap(([month, row]) => {
    const before = rowOf(stored.get(month));
    return GRID_COLUMNS.every((column) => (row[column] ?? null) === (before[column] ?? null))
      ? []
      : [periodOfRow(month, row)];
  });
}
