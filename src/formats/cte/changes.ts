import { msg } from '@/domain/message';
import type { OfferDraft } from '@/domain/offer/draft';
import type { Cell } from '../document/model';
import type { Amount } from './amounts';
import type { Reading } from './notes';
import { endIn, startIn } from './scope';
import type { Line } from './sheet';
import { WORDS } from '../document/sheet-words';

type Timed = { readonly fromMonth?: number; readonly months?: number };

const OF_ENERGY = [WORDS.price, WORDS.spread];
const OF_FEES = [WORDS.fee, WORDS.part, WORDS.charge];
/** What changes by these is not the seller's price, or not this client's. */
const ELSEWHERE = [WORDS.aside, WORDS.exit, WORDS.past, WORDS.example, WORDS.total, WORDS.otherOffer];

/** The months of supply in which some items begin, or are first gone. */
const turnsOf = (items: readonly Timed[] = []): number[] =>
  items.flatMap(({ fromMonth = 1, months }) => [fromMonth, ...(months ? [months + 1] : [])]);

function affirms(verb: RegExp, words: string): boolean {
  return verb.test(words) && !WORDS.denied.test(words.slice(0, words.search(verb)));
}

/** "Sale a 20 €" gives the new value. "Sale di 2 €" is priced only as a charge or a discount of its own. */
const isLaterValue = ({ fromMonth, before, topic }: Amount): boolean =>
  fromMonth !== undefined && !(WORDS.raisedBy.test(before) && (topic === 'price' || topic === 'spread'));

/** Whether a sentence changes a price, a fee or a discount over time in a way that the draft does not. */
function isUnpriced(
  line: Line,
  { notes, term }: Reading,
  { energy, charges, discounts }: OfferDraft,
): boolean {
  const words = `${line.row} ${line.text}`;
  const about = line.goesOn ? `${line.previous?.labelled} ${words}` : words;
  const names = (notions: readonly RegExp[], text = about): boolean => notions.some((one) => one.test(text));
  const isRegulated = WORDS.regulated.test(about) && !names([WORDS.fee, WORDS.spread, WORDS.ownPrice]);
  if (!names([...OF_ENERGY, ...OF_FEES, WORDS.payable, WORDS.discount]) || isRegulated) return false;
  if (names(ELSEWHERE, words) || notes.unpriced.some(({ sentence }) => sentence === line)) return false;

  const own = [...notes.used].filter(({ sentence }) => sentence === line);
  if (affirms(WORDS.multiplied, words))
    return !own.some((one) => isLaterValue(one) && / a $/.test(one.before));

  const start = startIn(words, term);
  const isTimed = start
    ? start <= term
    : names([WORDS.inTime, ...(term > 12 ? [WORDS.everyYear] : [])], words);
  const isChanged = affirms(WORDS.moved, words)
    ? !own.some(isLaterValue)
    : !own[0] && affirms(WORDS.revised, words);
  if (isTimed && isChanged && !WORDS.index.test(about) && !/perdite/.test(words)) return true;

  const turn = start ?? (endIn(words) ?? term) + 1;
  const priced = [
    ...(names(OF_ENERGY) || !names(OF_FEES) ? turnsOf(energy.periods) : []),
    ...(names([WORDS.discount, WORDS.free, WORDS.reducedTo]) ? turnsOf(discounts) : []),
    ...turnsOf(charges?.filter(({ per }) => per === 'kWh' || names(OF_FEES) || !names(OF_ENERGY))),
  ];
  // A discount's own months are its reader's to question.
  const isDiscounts = discounts?.[0] && own.some(({ topic }) => topic === 'discount');
  return turn <= term && !priced.includes(turn) && !isDiscounts && !WORDS.notAChange.test(words);
}

/** Asks about each sentence that changes what the client pays over time, where the terms that were read do not. */
export function queryChanges(reading: Reading, draft: OfferDraft): void {
  const { sheet, notes } = reading;
  const rowOf = ({ block, cell }: Line): readonly Cell[] | undefined =>
    block.kind === 'table' ? block.rows.find((row) => row.includes(cell)) : undefined;
  const changes = sheet.ownLines.filter((line) => isUnpriced(line, reading, draft));
  // A label and its figure are asked about once.
  for (const [first, ...rest] of Map.groupBy(changes, (line) => rowOf(line) ?? line).values()) {
    const passage = first && { start: first.start, end: (rest.at(-1) ?? first).end };
    if (passage)
      notes.doubt('unsupported', msg('sheets.unsupported.change', { quote: sheet.quote(passage) }), passage);
  }
}
