import { z } from 'zod';
import { monthSchema } from '@/domain/calendar/dates';
import type { Message } from '@/domain/message';
import { LANGUAGES } from '@/locales/catalogue';
import { call, rowId } from './call';
import type { SavedFile } from './files';

/** A report covers the twelve months that end with `last`. Null: with the client's last month on record. */
const choices = z.strictObject({ last: monthSchema.nullable(), language: z.enum(LANGUAGES) });
export type ReportChoices = z.infer<typeof choices>;

export interface ReportFiles {
  readonly pdf: SavedFile;
  readonly workbook: SavedFile;
}

export interface ReportBatch {
  readonly folder: string;
  readonly written: number;
  /** For showing the folder. */
  readonly first: SavedFile | null;
  readonly skipped: readonly { readonly clientId: number; readonly name: string; readonly reason: Message }[];
}

export const reportCalls = {
  /** Asks where the PDF goes, and puts the workbook beside it. Null when the user cancels. */
  'report.write': call(
    { clientId: 'clients' },
    choices.extend({ clientId: rowId }),
  ).returns<ReportFiles | null>(),
  /** Asks for a folder. Null when the user cancels that. */
  'report.writeAll': call('closed', choices).returns<ReportBatch | null>(),
};
