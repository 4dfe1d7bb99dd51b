import type { Merge, Sheet } from './sheet';

/** A long curve may dress every cell, and nothing reads its looks. */
const MOST = 50_000;

export const cellKey = (row: number, column: number): string => `${row}:${column}`;

/** Gathers what a spreadsheet shows beside its values, a sheet at a time. */
export class LooksCollector {
  private merges: Merge[] = [];
  private priceUnits = new Map<string, string>();

  merge(merge: Merge): void {
    if (this.merges.length < MOST) this.merges.push(merge);
  }

  priceUnit(row: number, column: number, unit: string | undefined): void {
    if (unit && this.priceUnits.size < MOST) this.priceUnits.set(cellKey(row, column), unit);
  }

  /** What was gathered since the last call. */
  take(): Pick<Sheet, 'merges' | 'priceUnits'> {
    const { merges, priceUnits } = this;
    [this.merges, this.priceUnits] = [[], new Map<string, string>()];
    return { ...(merges.length > 0 && { merges }), ...(priceUnits.size > 0 && { priceUnits }) };
  }
}
