import { monthOfYear, yearOf } from '@/domain/calendar/dates';
import type { Message } from '@/domain/message';
import { orRefusal, Refusal } from '@/domain/refusal';
import { reportHtml } from '@/formats/report/pdf';
import type { AddressedReport } from '@/formats/report/words';
import { reportWorkbook } from '@/formats/report/xlsx';
import type { Language } from '@/locales/catalogue';
import { translator } from '@/locales/translate';
import { readStore } from '../store/read';
import { reporter, type Occasion } from './gather';

interface Order extends Occasion {
  readonly file: string;
  readonly clientIds: readonly number[];
  readonly language: Language;
}

export interface Papers {
  /** Of both files, without the extension. */
  readonly name: string;
  readonly html: string;
  readonly workbook: Uint8Array;
}

function nameOf({ months: [first = '', ...rest], client }: AddressedReport, language: Language): string {
  const period = monthOfYear(first) === 1 ? String(yearOf(first)) : `${first} ${rest.at(-1)}`;
  return translator(language)('report.fileName', { period, client: client?.name ?? '' });
}

/** Each client's papers, or why there are none. It reads the store itself. */
export async function renderReports({
  file,
  clientIds,
  language,
  ...occasion
}: Order): Promise<(Papers | { readonly refused: Message })[]> {
  const reports = readStore(file, (store) => {
    const reportOf = reporter(store, occasion);
    return clientIds.map((id) => orRefusal(() => reportOf(id)));
  });
  const all = [];
  for (const report of reports)
    all.push(
      report instanceof Refusal
        ? { refused: report.describe() }
        : {
            name: nameOf(report, language),
            html: reportHtml(report, language),
            workbook: await reportWorkbook(report, language),
          },
    );
  return all;
}
