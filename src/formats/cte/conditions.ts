import { msg } from '@/domain/message';
import { CONDITIONS, type Condition } from '@/domain/offer/schema';
import { COMMON } from '../document/vocabulary';
import type { Amount } from './amounts';
import { rowOf } from './charges';
import type { Reading } from './notes';
import { WORDS } from '../document/sheet-words';

export const conditionsIn = (text: string): Condition[] =>
  CONDITIONS.filter((condition) => WORDS[condition].test(text));

function askedFor(source: Amount, own: string, isListed: boolean): Condition[] {
  const { text, previous, section } = source.sentence;
  const title = text.length < 90 && previous?.text === section ? section : '';
  const shared = isListed ? (source.opening.split(/[;:]/)[0] ?? '') : title;
  if (conditionsIn(own).length > 0) return conditionsIn(own);
  return /entramb[ie]/.test(source.after) &&
    !COMMON[source.commodity === 'gas' ? 'electricity' : 'gas'].test(text)
    ? ['directDebit', 'eBill']
    : conditionsIn(shared);
}

/**
 * What a client must accept to get a discount. Undefined where it hangs on anything else, such as the other commodity or a friend:
 * it is then shown and not priced. `own` are its words; `isListed`, where its sentence gives several their own conditions.
 */
export function conditionsOf(
  source: Amount,
  own: string,
  isListed: boolean,
  { sheet, amounts, notes }: Reading,
  bundleOnly = false,
): Condition[] | undefined {
  const { text, previous } = source.sentence;
  const requires = askedFor(source, own, isListed);
  const item = `${rowOf(source)} ${isListed ? text.slice(text.lastIndexOf(';', source.from) + 1).split(';')[0] : text}`;
  const isOther = (words: string): boolean => {
    const rest = words
      .replace(bundleOnly ? /gas|luce|elettrica|entrambe|contestual/g : /$^/, '')
      .replace(requires.includes('directDebit') ? /carta di credito/g : /$^/, '');
    return WORDS.otherCondition.test(rest) || sheet.trade.otherCondition.test(rest);
  };
  // A headline may leave out the condition that a clause spells out.
  const elsewhere =
    requires.length > 0
      ? []
      : amounts.filter(
          (one) =>
            one.sentence !== source.sentence &&
            one.topic === 'discount' &&
            one.value === source.value &&
            one.per === source.per,
        );
  if (
    [
      `${own} ${item}`,
      source.sentence.goesOn ? (previous?.text ?? '') : '',
      ...elsewhere.map(({ sentence }) => sentence.text),
    ].some(isOther)
  )
    return notes.leave('sheets.unsupported.discount', source);
  if (requires.length > 0 || bundleOnly) return requires;
  // A verb alone does not make a discount: it may be an advertisement's saving, or a refund.
  if (source.name === undefined) notes.query('sheets.unsupported.credit', source);
  if (!WORDS.conditional.test(item) || WORDS.anyClient.test(`${own} ${item}`)) return requires;
  const question = msg('sheets.unsupported.condition', { quote: sheet.quote(source.sentence) });
  return notes.choose(
    `given ${source.value}`,
    [undefined, requires],
    'unsupported',
    question,
    source.passage,
  );
}
