import type { ListPreview } from '@/contract/price-lists';
import type { ListAnswers, ListMemory, PriceList } from '@/domain/catalogue/price-list';
import { isSame } from '@/domain/paths';
import type { InputFile } from '@/formats/input-file';
import { readPriceList } from '@/formats/price-list';
import { keyOf, supplierKeyOf } from '@/formats/price-list/words';

interface ReadInput {
  readonly file: InputFile;
  readonly answers: ListAnswers;
  readonly memories: ReadonlyMap<string, ListMemory>;
}

export const layoutOf = ({ columns }: PriceList): string[] => columns.map(({ key }) => key).sort();

/** The supplier that the consultant, the list or its file names, or else the only one whose lists have these headings. */
function recall(
  list: PriceList,
  { answers, memories }: ReadInput,
): [ListMemory | undefined, ListPreview['knownBy']] {
  const known = [...memories];
  const only = (fits: (key: string, memory: ListMemory) => boolean): ListMemory | undefined => {
    const [first, second] = known.filter(([key, memory]) => fits(key, memory));
    return second ? undefined : first?.[1];
  };
  if (answers.supplier !== undefined) return [memories.get(supplierKeyOf(answers.supplier)), 'name'];
  if (list.supplier) {
    const stated = supplierKeyOf(list.supplier);
    return [
      memories.get(stated) ?? only((_, memory) => supplierKeyOf(memory.stated ?? '') === stated),
      'name',
    ];
  }
  const named = only((key) => ` ${keyOf(`${list.name} ${list.title}`)} `.includes(` ${key} `));
  return named
    ? [named, 'name']
    : [only((_, { layouts }) => layouts.some((layout) => isSame(layout, layoutOf(list)))), 'headings'];
}

export async function readListTask(
  input: ReadInput,
): Promise<Pick<ListPreview, 'list' | 'answers' | 'knownBy'>> {
  const bare = await readPriceList(input.file);
  const [memory, knownBy] = recall(bare, input);
  // The next list that names no commodity may as well be of the other.
  const { commodity: _commodity, ...kept } = memory?.answers ?? {};
  const answers = {
    ...kept,
    ...input.answers,
    supplier: kept.supplier ?? input.answers.supplier?.trim() ?? bare.supplier,
    columns: { ...kept.columns, ...input.answers.columns },
  };
  return { list: await readPriceList(input.file, answers), answers, knownBy: memory ? knownBy : null };
}
