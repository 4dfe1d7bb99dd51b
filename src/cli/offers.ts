import { marketWith } from '@/bundled/market';
import type { SkippedOffer } from '@/domain/catalogue/listing';
import type { PriceList } from '@/domain/catalogue/price-list';
import { msg, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { InputFile } from '@/formats/input-file';
import { readOffers, type OffersReading } from '@/formats/offers';
import { keyOf } from '@/formats/price-list/words';
import { readFilesUnder } from '@/system/disk';
import { today } from '@/system/today';
import { loadLayouts } from './layouts';
import { listAnswersOf, refuseOpenQuestions, type ListOptions } from './list-options';

/** Everything in these files and folders. */
export async function loadOffers(
  paths: readonly string[],
  options: ListOptions & { layouts?: string; lot?: readonly string[] } = {},
): Promise<OffersReading> {
  const files = await readFilesUnder(paths);
  const unmatched = new Set(Object.keys(options.listColumn ?? {}));
  const readList = async (file: InputFile): Promise<PriceList> => {
    const { readPriceList } = await import('@/formats/price-list');
    const { columns = {}, ...answers } = listAnswersOf(options);
    const byKey = Object.entries(columns).map(([heading, choice]) => [keyOf(heading), choice] as const);
    const list = await readPriceList(file, { ...answers, columns: Object.fromEntries(byKey) });
    for (const heading of unmatched)
      if (list.columns.some(({ key }) => key === keyOf(heading))) unmatched.delete(heading);
    refuseOpenQuestions(list);
    return list;
  };
  const layouts = await loadLayouts(options.layouts);
  const reading = await readOffers(files, {
    market: marketWith(),
    today: today(),
    layouts,
    readList,
    lot: options.lot,
  });
  const [heading] = unmatched;
  if (heading !== undefined) throw new Refusal(msg('priceList.refusal.noColumn', { heading }));
  return reading;
}

export function skippedWarnings(skipped: readonly SkippedOffer[]): Message[] {
  return [...Map.groupBy(skipped, ({ reason }) => JSON.stringify(reason)).values()].flatMap((alike) =>
    alike
      .slice(0, 1)
      .map(({ name, code, reason }) =>
        alike.length === 1
          ? msg('portal.skippedOne', { name: name || code, reason })
          : msg('portal.skippedCount', { count: alike.length, reason }),
      ),
  );
}
