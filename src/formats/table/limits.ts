import { msg } from '@/domain/message';
import { Refusal } from '@/domain/refusal';

const MB = 1024 * 1024;

/** Ten years of quarter-hours in the wordiest distributor's layout are 20 MB, 351,000 rows and 4.6 million cells. */
export const LIMITS = {
  fileBytes: 64 * MB,
  /** The old xls is read whole into memory. */
  xlsBytes: 12 * MB,
  unpackedBytes: 160 * MB,
  /** Archives within archives. */
  nesting: 3,
  entries: 5_000,
  rows: 450_000,
  /** Rows that each cover a day or more. */
  periods: 100_000,
  columns: 100_000,
  cells: 6_000_000,
  /** An xlsx lists each different text once, and all are held while it is read. */
  texts: 1_000_000,
  /** Excel's own limit. */
  cellLength: 32_767,
  xmlDepth: 64,
  /** Of one invoice or offer, which is held whole. */
  xmlElements: 300_000,
  xmlAttributes: 1_000,
  /** Of readings for one supply point: forty years. */
  days: 15_000,
  supplyPoints: 1_000,
} as const;

export type Limit = keyof typeof LIMITS;

export function pastLimit(limit: Limit, most: number = LIMITS[limit]): Refusal {
  const max = limit.endsWith('Bytes') ? Math.round(most / MB) : most;
  return new Refusal(msg(`table.limit.${limit}`, { max }));
}

export function checkLimit(limit: Limit, value: number, most: number = LIMITS[limit]): void {
  if (value > most) throw pastLimit(limit, most);
}
