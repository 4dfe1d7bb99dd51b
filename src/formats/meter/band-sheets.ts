import { BANDS } from '@/domain/calendar/bands';
import type { Period } from '@/domain/consumption/readings';
import { sumBy } from '@/domain/numbers';
import type { Found } from './notes';
import type { Table } from './table';
import { meaningOf } from './vocabulary';

export type FoundIn = Found & { readonly table: Table };

const daysOf = ({ from, to }: Period): string => from + to;

/** Three sheets named F1, F2 and F3 that list the same periods are one table. Any others stay as they are. */
export function joinBandSheets(found: readonly FoundIn[]): readonly FoundIn[] {
  const sheets = BANDS.flatMap((band) => {
    const named = found.filter(({ table }) => meaningOf(table.sheet.name).role === band);
    return named.length === 1 ? named : [];
  });
  const [first] = sheets;
  if (!first || sheets.length < BANDS.length) return found;
  const listed = first.periods.map(daysOf).join();
  const isPart = ({ pod, periods, curve }: Found): boolean =>
    pod === first.pod &&
    curve.length === 0 &&
    periods.every(({ F1 }) => F1 === null) &&
    periods.map(daysOf).join() === listed;
  if (!sheets.every(isPart)) return found;
  const periods = first.periods.map(({ from, to }, at): Period => {
    const parts = sheets.flatMap((sheet) => sheet.periods[at] ?? []);
    const [F1 = null, F2 = null, F3 = null] = parts.map(({ kWh }) => kWh);
    const peaks = parts.flatMap(({ peakKw }) => peakKw ?? []);
    return {
      from,
      to,
      kWh: sumBy(parts, ({ kWh }) => kWh),
      F1,
      F2,
      F3,
      peakKw: peaks.length > 0 ? Math.max(...peaks) : null,
      ...(parts.some(({ estimated }) => estimated) && { estimated: true }),
    };
  });
  return [{ ...first, periods }, ...found.filter((one) => !sheets.includes(one))];
}
