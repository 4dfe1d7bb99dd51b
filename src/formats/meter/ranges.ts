import { monthNamed, readDate, type DayOrder, type WrittenDate } from '../table/dates';
import { plainWords } from '../table/text';

const JOINT = / ?(?:[-–—→/]|\b(?:al|a|to|e)\b) ?/gi;
const PART_OF_YEAR =
  /^(?:(\d{4}) )?(?:([qt]) ?([1-4])|([1-6]|[iv]{1,3}|[a-z]{5,7}) ?[o°]? (bim|trim)\w*)(?: (\d{4}))?$/;

const ORDINALS = ['i primo', 'ii secondo', 'iii terzo', 'iv quarto', 'v quinto', 'vi sesto'].map((names) =>
  names.split(' '),
);

function partOfYear(text: string): [WrittenDate, WrittenDate] | undefined {
  const [, before, , quarter, ordinal, kind, after] = PART_OF_YEAR.exec(plainWords(text)) ?? [];
  const months = kind === 'bim' ? 2 : 3;
  const last =
    (Number(quarter ?? ordinal) || ORDINALS.findIndex((names) => names.includes(ordinal ?? '')) + 1) * months;
  const year = (before ?? after) ? Number(before ?? after) : undefined;
  return last > 0 && last <= 12
    ? [
        { year, month: last - months + 1 },
        { year, month: last },
      ]
    : undefined;
}

/** Both ends of `dal 15/01/2025 al 14/02/2025`, `gen-feb 2025` or `Q1 2025`. */
export function readRange(cell: string, order?: DayOrder): [WrittenDate, WrittenDate] | undefined {
  if (cell.length > 64 || cell.length < 2) return undefined;
  const text = cell.replace(/^(dal?|from) /i, '');
  const ranges = [...text.matchAll(JOINT)].flatMap(({ index, 0: joint }): [WrittenDate, WrittenDate][] => {
    const left = text.slice(0, index);
    const [from, to] = [readDate(left, order), readDate(text.slice(index + joint.length), order)];
    if (!from || !to || (from.day === undefined) !== (to.day === undefined)) return [];
    if (from.year !== undefined) return to.year === undefined ? [] : [[from, to]];
    if (to.year === undefined && !monthNamed(plainWords(left))) return [];
    return [[{ ...from, year: to.year && to.year - (from.month > to.month ? 1 : 0) }, to]];
  });
  return ranges[0] ?? partOfYear(text);
}
