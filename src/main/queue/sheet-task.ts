import type { Bill } from '@/domain/bill/bill';
import { messagesOf } from '@/domain/bill/bear-out';
import type { SheetMapping, SheetPreview } from '@/domain/bill/sheet';
import { normaliseCode } from '@/domain/identifiers';
import { msg, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { BillingSheet } from '@/formats/billing-sheet';
import type { InputFile } from '@/formats/input-file';
import { readSheets } from '@/formats/table/read-sheets';
import type { Arrival } from './intake';

interface SheetInput {
  readonly file: InputFile;
  /** What the consultant has just said. */
  readonly mapping?: SheetMapping;
  readonly remembered: Readonly<Record<string, SheetMapping>>;
}

const SHOWN = 5;

async function opened({
  file,
  mapping,
  remembered,
}: SheetInput): Promise<[BillingSheet, SheetMapping | undefined]> {
  const sheet = await BillingSheet.open(file);
  if (!sheet) throw new Refusal(msg('table.notATable'), { file: file.name });
  const known = remembered[sheet.signature];
  return [sheet, mapping ? { roles: { ...known?.roles, ...mapping.roles } } : known];
}

export async function previewSheet(input: SheetInput): Promise<SheetPreview> {
  const [sheet, mapping = { roles: {} }] = await opened(input);
  const lacks = sheet.lacks(mapping);
  const counts = { bills: 0, doubted: 0, refused: 0, unsplit: 0 };
  const [bills, faults]: [Bill[], Message[]] = [[], []];
  for (const row of lacks ? [] : sheet.rows(mapping)) {
    if ('refusal' in row) {
      counts.refused++;
      faults.push(row.refusal.describe());
      continue;
    }
    const { bill, doubts } = row.reading;
    counts.bills++;
    counts.doubted += Number(doubts.length > 0);
    counts.unsplit += Number(bill.headingsUnread === true);
    if (bills.length < SHOWN) bills.push(bill);
    faults.push(
      ...messagesOf(doubts.slice(0, 1)).map((cause) => msg('common.located', { at: row.name, cause })),
    );
  }
  return { columns: sheet.columns(mapping), lacks, counts, bills, faults: faults.slice(0, SHOWN) };
}

/** Whether any cell holds one of these PODs or PDRs. */
export async function sheetNames({
  file,
  pods,
}: {
  file: InputFile;
  pods: readonly string[];
}): Promise<boolean> {
  // Without a POD's check character; and a spreadsheet drops a PDR's leading zeros.
  const codes = pods.map((pod) => normaliseCode(pod).slice(0, 14));
  const names = (text: string): boolean =>
    codes.some((code) => text.includes(code) || text.padStart(14, '0') === code);
  return (await readSheets(file)).some(({ rows }) =>
    rows.some(({ cells }) => cells.some((cell) => names(normaliseCode(String(cell))))),
  );
}

/** Each row as a file of its own, so that a bill's original holds nobody else's. Null until the columns are confirmed. */
export async function splitSheet(
  input: SheetInput,
): Promise<{ signature: string; mapping: SheetMapping; rows: Arrival[] } | null> {
  const [sheet, mapping] = await opened(input);
  if (!mapping) return null;
  const lacks = sheet.lacks(mapping);
  if (lacks && !input.mapping) return null;
  if (lacks) throw new Refusal(lacks, { file: input.file.name });
  const rows = Array.from(sheet.rows(mapping), ({ name, ...row }): Arrival => {
    if ('refusal' in row)
      return { name, bytes: new Uint8Array(), outcome: { refusal: row.refusal.withoutFile() } };
    const { document, reading } = row;
    const form = { ...reading.bill, evidence: reading.evidence };
    const readings = [{ kind: 'bill' as const, form, printed: reading.printed, isRow: true }];
    return { name, bytes: new TextEncoder().encode(document.text), outcome: { document, readings } };
  });
  return { signature: sheet.signature, mapping, rows };
}
