import { z } from 'zod';
import type { Message } from '../message';
import type { Bill } from './bill';

/** The amounts that make up a row's total. */
export const HEADING_ROLES = [
  'sale',
  'discounts',
  'network',
  'system',
  'networkAndSystem',
  'reactive',
  'excise',
  'regional',
  'vat',
  'exciseAndVat',
  'socialBonus',
  'recalculations',
  'other',
] as const;

/** What a column of a supplier's billing spreadsheet may hold. `unknown` is one that nobody has named yet. */
export const SHEET_ROLES = [
  ...(['unknown', 'ignored', 'pod', 'number', 'issuedOn', 'type', 'corrects', 'supplier'] as const),
  ...(['holder', 'vatNumber', 'taxCode', 'address', 'use', 'kW', 'availableKw', 'billedKw'] as const),
  ...([
    'from',
    'to',
    'period',
    'year',
    'kWh',
    'F1',
    'F2',
    'F3',
    'F23',
    'estimated',
    'peakKw',
    'pcs',
  ] as const),
  ...HEADING_ROLES,
  ...(['taxable', 'vatPercent', 'total', 'tvLicence', 'due'] as const),
];
export type SheetRole = (typeof SHEET_ROLES)[number];

/** What the consultant has said of a spreadsheet. Columns go by their `key`. */
export const sheetMappingSchema = z.strictObject({
  roles: z.record(z.string().max(500), z.enum(SHEET_ROLES)),
});
export type SheetMapping = z.infer<typeof sheetMappingSchema>;

/** The cause with which a spreadsheet waits in the queue for its columns to be confirmed. */
export const SHEET_WAITS = 'intake.sheet.waits';

export interface SheetColumn {
  readonly key: string;
  readonly heading: string;
  readonly samples: readonly string[];
  readonly role: SheetRole;
}

export interface SheetPreview {
  readonly columns: readonly SheetColumn[];
  /** Why no row can be read as the columns now are. */
  readonly lacks: Message | null;
  /** `unsplit` bills have a total, and no headings that make it. */
  readonly counts: Readonly<Record<'bills' | 'doubted' | 'refused' | 'unsplit', number>>;
  /** The first few of each. */
  readonly bills: readonly Bill[];
  readonly faults: readonly Message[];
}
