import type { PriceBand } from '@/domain/calendar/bands';
import { matches } from '../document/vocabulary';
import type { Worded } from './amounts';
import type { Sheet } from './sheet';
import { WORDS } from '../document/sheet-words';

const BAND = WORDS.band.source;
const LIST = new RegExp(`(?:[αω]_?)?${BAND}(?:(?:\\W{1,4}| ed? |\\W{0,3}fascia )+${BAND})*`);

/** The bands that a text names, in order. */
export function bandsIn(text: string): PriceBand[] {
  const isList = /f1\W{1,3}f2/.test(text);
  const bands = matches(WORDS.band, text).flatMap(([written]): PriceBand[] => {
    const digits = written.replace(/\D/g, '');
    if (digits === '23')
      return isList && written !== 'f23' && !written.includes('+') ? ['F2', 'F3'] : ['F23'];
    if (digits) return [`F${digits[0]}` as PriceBand];
    return [WORDS.mono.test(written) ? 'F0' : /fuori|vuote/.test(written) ? 'F23' : 'F1'];
  });
  return [...new Set(bands)];
}

const listsIn = (text: string): PriceBand[][] => matches(LIST, text).map(([list]) => bandsIn(list));

/** Amounts with no words between them, such as "0,15 / 0,14 / 0,12" or one to a line. */
function runAround(amount: Worded, all: readonly Worded[], sheet: Sheet): Worded[] {
  const follows = (one: Worded | undefined, last: Worded | undefined): boolean =>
    one?.per === amount.per &&
    last?.per === amount.per &&
    one.start - last.end < 14 &&
    !/f\d|\p{L}{3}/iu.test(sheet.quote({ start: last.end, end: one.start }));
  let [first, last] = [all.indexOf(amount), all.indexOf(amount)];
  while (follows(all[first], all[first - 1])) first--;
  while (follows(all[last + 1], all[last])) last++;
  return all.slice(first, last + 1);
}

/** An amount's bands: beside it, on the side that its sentence puts them; in its headings; or listed in order before its run. */
export function bandsOf(amount: Worded, all: readonly Worded[], sheet: Sheet): PriceBand[] {
  const { sentence, alone } = amount;
  const [inColumn, inRow] = [bandsIn(sentence.column), bandsIn(sentence.row)];
  const run = runAround(amount, all, sheet);
  const [head = amount] = run;
  const titles =
    sentence.block.kind === 'table' && (inColumn.length === 1 || inRow.length === 1)
      ? []
      : listsIn(sheet.leadingTo(head.sentence, head.from, 120)).at(-1);
  if (run.length > 1 && titles?.length === run.length) return titles.slice(run.indexOf(amount)).slice(0, 1);

  const own = all.filter((one) => one.sentence === sentence && one.per === amount.per);
  const gaps = [0, ...own.map(({ to }) => to)].map((from, at) => sentence.text.slice(from, own[at]?.from));
  const after = (gap = ''): PriceBand[] | undefined =>
    listsIn(/^.{0,45}/.exec(gap)?.[0].split(/[;:]|, /)[0] ?? '')[0];
  const before = (gap = ''): PriceBand[] | undefined => {
    const words = gap.replace(/\([^()]{12,}\)/g, '');
    return listsIn(words).length === 1 ? listsIn(words)[0] : listsIn(words.slice(-30)).at(-1);
  };
  const at = own.indexOf(amount);
  const leads =
    listsIn(gaps[0]?.slice(-28) ?? '').at(-1)?.length === 1 && !/^ ?(?:\(|in |per |nell)/.test(gaps[1] ?? '');
  const trails = !leads && after(gaps.at(-1)) !== undefined;
  const above =
    alone && sentence.block.kind === 'prose' ? before(sentence.previous?.text.slice(-30)) : undefined;
  const beside = trails ? after(gaps[at + 1]) : (before(gaps[at]) ?? after(gaps[at + 1]));
  return (
    [beside, inColumn.length === 1 ? inColumn : undefined, inRow, inColumn, above].find(
      (bands) => bands?.length,
    ) ?? []
  );
}
