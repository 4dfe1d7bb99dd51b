import { dirname, relative, resolve, sep } from 'node:path';
import { BILLED_ITEMS, billSchema, NOTHING_PRINTED, type Bill, type BillReading } from '@/domain/bill/bill';
import { supplyOfBill } from '@/domain/bill/records';
import { monthsOfPeriods, periodsOfBill } from '@/domain/bill/usage';
import type { MonthReading } from '@/domain/consumption/history';
import { bandsOf } from '@/domain/calendar/bands';
import { msg, type Message } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import { describeItem } from '@/domain/offer/describe';
import { Refusal, unlessRefused } from '@/domain/refusal';
import { describeIssue } from '@/domain/schema-issue';
import { GAS_HOME } from '@/domain/supply';
import { wordsOf } from '@/domain/units';
import { BillingSheet } from '@/formats/billing-sheet';
import type { InputFile } from '@/formats/input-file';
import { isInvoice, isSdiMetadata, withoutMetadata } from '@/formats/invoice';
import { readBillsWith } from '@/formats/layouts/read';
import type { Layout } from '@/formats/layouts/schema';
import { kindOf } from '@/formats/table/kind';
import { decodeText } from '@/formats/table/text';
import { unpack, unpackEach } from '@/formats/table/unpack';
import { lookUp } from '@/locales/translate';
import { filesUnder, readInputFile } from '@/system/disk';
import { loadLayouts } from '../layouts';
import { namedFor, namedWithin } from '../named';
import { right, type Output } from '../output';

export interface LoadedBill extends BillReading {
  readonly file: string;
  readonly isTyped?: boolean;
  /** How it was read. */
  readonly notes?: readonly Message[];
}

/** A bill that was typed, or corrected, in the fields that `read-bill --json` prints. */
function typedBill({ name, bytes }: InputFile): LoadedBill {
  let value: unknown;
  try {
    value = JSON.parse(decodeText(bytes));
  } catch {
    throw new Refusal(msg('bills.refusal.json'), { file: name });
  }
  const {
    file: _file,
    months: _months,
    evidence: _evidence,
    doubts: _doubts,
    verified: _verified,
    ...fields
  } = value as Record<string, unknown>;
  const result = billSchema.safeParse(
    { history: [], amounts: {}, ...namedWithin(fields) },
    { reportInput: true },
  );
  if (result.success)
    return {
      file: name,
      bill: result.data,
      evidence: {},
      doubts: [],
      verified: true,
      isTyped: true,
      printed: NOTHING_PRINTED,
    };
  const [issue] = result.error.issues.map(describeIssue);
  throw new Refusal(issue?.fault ?? msg('bills.refusal.json'), {
    file: name,
    ...(issue?.field && { place: msg('offer.field', { field: issue.field }) }),
  });
}

/** A row of a billing spreadsheet that cannot be read comes as its refusal, and costs no other. */
async function* billsOf(file: InputFile, layouts: readonly Layout[]): AsyncGenerator<LoadedBill | Refusal> {
  if (kindOf(file.bytes) === 'json') return yield typedBill(file);
  const sheet = isInvoice(file) ? undefined : await BillingSheet.open(file);
  if (sheet?.isEvident || sheet?.isReadable) {
    for (const row of sheet.rows()) yield 'refusal' in row ? row.refusal : { file: row.name, ...row.reading };
    return;
  }
  const { readings, learned } = await readBillsWith(layouts, file);
  const notes = learned && [msg('layouts.filled', { fields: learned })];
  for (const reading of readings) yield { file: file.name, notes, ...reading };
}

export async function loadBills(paths: readonly string[], layoutsFile?: string): Promise<LoadedBill[]> {
  const layouts = await loadLayouts(layoutsFile);
  const bills: LoadedBill[] = [];
  for (const path of paths)
    for (const file of withoutMetadata(unpack(await readInputFile(path))))
      for await (const bill of billsOf(file, layouts)) {
        if (bill instanceof Refusal) throw bill;
        bills.push(bill);
      }
  return bills;
}

export interface UnreadFile {
  readonly file: string;
  /** The place, where there is one, and the cause. */
  readonly reason: Message;
}

const unread = (file: string, refusal: Refusal): UnreadFile => ({ file, reason: refusal.withoutFile() });

async function* billsAt(
  path: string,
  name: string,
  layouts: readonly Layout[],
): AsyncGenerator<LoadedBill | UnreadFile> {
  const outer = await unlessRefused(
    () => readInputFile(path, name),
    (refusal) => refusal,
  );
  if (outer instanceof Refusal) return yield unread(name, outer);
  let isEmpty = true;
  for (const leaf of unpackEach(outer)) {
    isEmpty = false;
    if ('refusal' in leaf) yield unread(leaf.name, leaf.refusal);
    else if (!isSdiMetadata(leaf))
      try {
        for await (const bill of billsOf(leaf, layouts))
          yield bill instanceof Refusal ? unread(leaf.name, bill) : bill;
      } catch (error) {
        // Even a fault of a reader's own must cost no other file.
        yield unread(leaf.name, error instanceof Refusal ? error : new Refusal(msg('platform.unexpected')));
      }
  }
  if (isEmpty) yield { file: name, reason: msg('portal.emptyArchive') };
}

/** The bills in files, folders and zips, a file at a time. One that cannot be read stops nothing; a path that is not there does. */
export async function* billsUnder(
  paths: readonly string[],
  options: { readonly layouts?: string },
): AsyncGenerator<LoadedBill | UnreadFile> {
  const layouts = await loadLayouts(options.layouts);
  for (const path of paths)
    for (const file of await filesUnder(path))
      yield* billsAt(file, relative(dirname(resolve(path)), file).replaceAll(sep, '/'), layouts);
}

const monthsOf = (bill: Bill): readonly MonthReading[] =>
  monthsOfPeriods(
    periodsOfBill(bill),
    supplyOfBill(bill) ?? (bill.commodity === 'gas' ? GAS_HOME : undefined),
  );

export function billJson({ file, bill, evidence, verified, doubts }: LoadedBill): object {
  const rounded = (kWh: number | null): number | null => kWh && roundTo(kWh, 3);
  return namedFor(bill, {
    file,
    ...bill,
    months: monthsOf(bill).map((month) => ({
      ...month,
      kWh: rounded(month.kWh),
      F1: rounded(month.F1),
      F2: rounded(month.F2),
      F3: rounded(month.F3),
    })),
    evidence,
    verified,
    doubts: doubts.map(({ field, message }) => ({ field, message })),
  });
}

function fieldRows(bill: Bill, out: Output): string[][] {
  const {
    price = {},
    charges = [],
    discounts = [],
    amounts,
    history: _history,
    corrects: _corrects,
    earlier: _earlier,
    refunds: _refunds,
    commodity: _commodity,
    ...plain
  } = bill;
  const label = (field: string): string =>
    out.t(lookUp(`bills.field.${field}`, field, { kind: bill.priceKind ?? 'fixed' }));
  const shown = (field: string, value: string | number | boolean): string => {
    if (typeof value === 'boolean') return out.t(value ? 'ui.yes' : 'ui.no');
    if (typeof value === 'number')
      return out.number(
        value,
        ['averagePrice', 'C', 'pcs'].includes(field) ? 'price' : field === 'yearlyFee' ? 'euro' : 'quantity',
      );
    if (
      [
        'use',
        'voltage',
        'priceKind',
        'losses',
        'household',
        'recalculated',
        'gasUse',
        'meterClass',
        'excise',
      ].includes(field)
    )
      return out.t(lookUp(`bills.choice.${value}`, value));
    return ['issuedOn', 'from', 'to', 'since', 'until'].includes(field) ? out.date(value, 'day') : value;
  };
  return [
    ...Object.entries(plain).map(([field, value]) => [label(field), shown(field, value)]),
    ...Object.entries(price).map(([band, value]) => [
      label(`price.${band}`),
      `${out.number(value, 'price')} €/${wordsOf(bill).unit}`,
    ]),
    ...charges.map((item) => [item.label, out.t(describeItem(item, bill))]),
    ...discounts.map((item) => [item.label, out.t(describeItem(item, bill))]),
    ...BILLED_ITEMS.filter((item) => item in amounts).map((item) => [
      out.t(`bills.item.${item}`),
      out.number(amounts[item], 'euro'),
    ]),
  ];
}

export function printBill({ file, bill, verified }: LoadedBill, out: Output): void {
  out.about = bill;
  out.line(`${file}: ${out.t(verified ? 'bills.verified' : 'bills.unverified')}`);
  out.table([out.t('bills.cli.field'), out.t('bills.cli.value')], fieldRows(bill, out));
  const [months, bands] = [monthsOf(bill), bandsOf(bill)];
  out.line();
  if (months.length === 0) return;
  out.table(
    [out.t('market.month'), ...[wordsOf(bill).unit, ...bands].map(right)],
    months.map((month) => [
      out.date(month.month, 'month'),
      ...[month.kWh, ...bands.map((band) => month[band])].map((kWh) => out.number(kWh, 'whole')),
    ]),
  );
  out.line();
}
