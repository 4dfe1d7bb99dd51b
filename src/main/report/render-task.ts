import type { Message } from '@/domain/message';
import { orRefusal, Refusal } from '@/domain/refusal';
import { reportHtml } from '@/formats/report/pdf';
import { reportWorkbook } from '@/formats/report/xlsx';
import type { Language } from '@/locales/catalogue';
import { readStore } from '../store/read';
import { reporter, type Occasion } from './gather';

interface Order extends Occasion {
  readonly file: string;
  readonly clientIds: readonly number[];
  readonly language: Language;
}

export interface Papers {
  readonly html: string;
  readonly workbook: Uint8Array;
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
        : { html: reportHtml(report, language), workbook: await reportWorkbook(report, language) },
    );
  return all;
}
