import type { Rect } from '@/domain/document';
import { sharedWidth } from '../../document/model';
import type { Sentence } from '../../document/sentences';
import { matches } from '../../document/vocabulary';
import { found, type Found } from '../findings';
import { distinct, firstPassing, upTo } from './lists';
import { areLevel, isFigure, isWords, placeIn, type Place, type Token } from './tokens';
import { apartFrom, says, WORDS, type Notion } from './words';

/** How far over or under something its label may stand, as a share of the size of the type. */
const REACH = 11;
/** No label has so many words. */
const PROSE_WORDS = 20;
/** In a text whose cells have lost their places, a value may come this many tokens after its label. */
const LOOSE_REACH = 24;

const wordsIn = (text: string): number => text.match(/\p{L}{2,}/gu)?.length ?? 0;

/** A long sentence, or a line that carries one on. */
export const isProse = ({ text, printed, cell }: Sentence): boolean => {
  // It is asked of every sentence for every label, and most are too short to need counting.
  const words = text.length > 1.5 * PROSE_WORDS ? wordsIn(text) : 0;
  return (
    words > PROSE_WORDS ||
    (words > PROSE_WORDS / 2 &&
      ((/^\p{Ll}/u.test(printed) && !text.startsWith('di cui')) || cell.words.length > 3 * PROSE_WORDS))
  );
};
/** What a bill says of its own supply, and not in a notice or an example. */
export const isStatement = (sentence: Sentence): boolean =>
  !isProse(sentence) && !says(sentence.text, 'example');
const namesSomething = ({ kind, text }: Token): boolean =>
  kind === 'words' && apartFrom(text, 'tableHead', 'filler') !== '';

const placesOf = (pattern: RegExp, sentence: Sentence): Place[] =>
  matches(pattern, sentence.text).map(({ 0: text, index }) => placeIn(sentence, index, index + text.length));

/** What stands by a label. It is loose where nothing but the order of the text ties the two. */
export interface Values {
  readonly label: Place;
  readonly tokens: readonly Token[];
  readonly isLoose: boolean;
}

/** The tokens of a bill, or of one supply's part of it, and what stands around each. */
export class Layout {
  readonly sentences: readonly Sentence[];
  private readonly bySentence: Map<Sentence, Token[]>;
  private readonly leads = new Map<Sentence, string>();
  private readonly order = new Map<Place, number>();
  private readonly pages: Map<number, Token[]>;

  constructor(readonly tokens: readonly Token[]) {
    this.bySentence = Map.groupBy(tokens, ({ sentence }) => sentence);
    this.sentences = [...this.bySentence.keys()];
    tokens.forEach((token, at) => this.order.set(token, at));
    const downwards = tokens.toSorted((a, b) => a.bottom - b.bottom);
    this.pages = Map.groupBy(downwards, ({ page }) => page);
  }

  in(sentence: Sentence): readonly Token[] {
    return this.bySentence.get(sentence) ?? [];
  }

  /** Its place in reading order; for a label, that of its last token. */
  at(place: Place): number {
    const lastToken = (): Place => this.in(place.sentence).findLast(({ from }) => from < place.to) ?? place;
    return this.order.get(place) ?? this.order.get(lastToken()) ?? -1;
  }

  /** In reading order, the nearest first. */
  before(place: Place, count: number): Token[] {
    return this.tokens.slice(Math.max(0, this.at(place) - count), Math.max(0, this.at(place))).reverse();
  }

  after(place: Place, count: number): Token[] {
    return this.tokens.slice(this.at(place) + 1, this.at(place) + 1 + count);
  }

  private around({ cell, top, bottom }: Place, reach: number): Token[] {
    const page = this.pages.get(cell.page) ?? [];
    const firstBelow = (y: number): number => firstPassing(page, (token) => token.bottom >= y);
    const from = firstBelow(top - reach * cell.size);
    return page.slice(from, Math.min(from + 600, firstBelow(bottom + (reach + 2) * cell.size)));
  }

  /** On its line or in its table's row, the nearest first. */
  private onSide(place: Place, side: -1 | 1): Token[] {
    const { block, cell, start, from, left } = place;
    const row = block.rows.length < 400 ? block.rows.find((cells) => cells.includes(cell)) : undefined;
    const isInRow = (other: Token): boolean => other.cell !== cell && !!row?.includes(other.cell);
    const offset = (other: Token): number =>
      other.cell === cell ? other.start - start || other.from - from : other.left - left;
    return this.around(place, 2)
      .filter((other) => (areLevel(place, other) || isInRow(other)) && side * offset(other) > 0)
      .sort((a, b) => side * (a.cell.left - b.cell.left || this.at(a) - this.at(b)));
  }

  beside(place: Place): Token[] {
    return [...this.left(place), ...this.right(place)];
  }

  left(place: Place): Token[] {
    return this.onSide(place, -1);
  }

  /** To its left in its own table or paragraph. */
  inRow(place: Place): Token[] {
    return this.left(place).filter(({ block }) => block === place.block);
  }

  right(place: Place): Token[] {
    return this.onSide(place, 1).filter(({ sentence, to }) => sentence !== place.sentence || to > place.to);
  }

  private inColumn(place: Place, reach: number): Token[] {
    return this.around(place, reach).filter(
      (one) => !areLevel(place, one) && sharedWidth(one.cell, place) > 0,
    );
  }

  /** The tokens of the cells over it, the nearest first. */
  above(place: Place, reach = REACH): Token[] {
    const over = this.inColumn(place, reach).filter(({ bottom }) => bottom < place.bottom);
    return over.reverse();
  }

  below(place: Place, reach = REACH): Token[] {
    return this.inColumn(place, reach).filter(({ top }) => top > place.top);
  }

  /** The words right over a sentence, of which it may be the second line. */
  private firstLine(sentence: Sentence): string {
    const [own] = this.in(sentence);
    const [over] = own && sentence.from === 0 ? this.above(own, 1) : [];
    return over?.kind === 'words' && over.text.length < 50 ? `${over.text} ` : '';
  }

  names(...notions: Notion[]): boolean {
    return this.sentences.some(({ text }) => says(text, ...notions));
  }

  find(pattern: RegExp): Place[] {
    return this.sentences.flatMap((sentence) => placesOf(pattern, sentence));
  }

  /** Where a notion is named, on one line or over two. Prose is passed over unless it is asked for. */
  labels(notion: Notion, inProse = false): Place[] {
    return this.sentences.flatMap((sentence) => {
      if (!inProse && isProse(sentence)) return [];
      const own = placesOf(WORDS[notion], sentence);
      if (own.length > 0) return own;
      const lead = this.leads.get(sentence) ?? this.firstLine(sentence);
      this.leads.set(sentence, lead);
      const { 0: words = '', index = 0 } = (lead && WORDS[notion].exec(lead + sentence.text)) || {};
      const to = index + words.length - lead.length;
      return to > 0 && index < lead.length ? [placeIn(sentence, 0, to)] : [];
    });
  }

  /** The tokens that a label stands for: after it, or else under it. */
  valuesAt(label: Place, accepts: (token: Token) => boolean): Values | undefined {
    const isOwn = (token: Token): boolean => token.sentence === label.sentence;
    // "3 kW di potenza impegnata".
    const ahead = this.in(label.sentence).find(
      (token) =>
        token.hasUnit &&
        accepts(token) &&
        /^\S+ ?\w+ di $/.test(label.sentence.text.slice(token.from, label.from)),
    );
    if (ahead) return { label, tokens: [ahead], isLoose: false };
    const right = this.right(label).filter((token) => !isOwn(token));
    const line = [...this.in(label.sentence).filter(({ from }) => from >= label.to), ...right];
    const isNextLabel = (token: Token, at: number): boolean =>
      isOwn(token)
        ? says(token.text, 'yearly', 'billedKwh', 'available', 'committed')
        : namesSomething(token) || (!!token.period && line.slice(0, at).some(accepts));
    const along = upTo(line, isNextLabel).filter(accepts);
    if (along.length > 0) return { label, tokens: along, isLoose: false };
    // A box's title is narrower than the box, which ends where the next title begins.
    const next = right.find(isWords);
    const wide = { ...label, right: next ? next.cell.left - label.cell.size : Infinity };
    // A label may run on for a line.
    const runsOn = ({ sentence, top, text }: Token): boolean =>
      /^\p{Ll}/u.test(sentence.printed) &&
      top - label.bottom < label.cell.size &&
      !says(text, 'anyKwh', 'available');
    const within = ({ left, right }: Rect): Token[] => {
      const column = this.below({ ...label, left, right }).filter((token) => !isOwn(token));
      return upTo(column, (token) => namesSomething(token) && !runsOn(token)).filter(accepts);
    };
    const [narrow, under] = [within(label.cell), within(wide)];
    const isTable = this.below(wide, 4).filter(({ band }) => band).length > 1;
    const tokens = narrow.length > 0 && !(isTable && under.length > narrow.length) ? narrow : under;
    if (tokens.length > 0) return { label, tokens, isLoose: false };
    const loose = this.after(label, LOOSE_REACH).filter((token) => accepts(token) && token.hasUnit !== false);
    return loose.length > 0 ? { label, tokens: loose, isLoose: true } : undefined;
  }

  /** The firm ones first. */
  values(notion: Notion, accepts: (token: Token) => boolean, inProse = false): Values[] {
    return this.labels(notion, inProse)
      .flatMap((label) => this.valuesAt(label, accepts) ?? [])
      .sort((a, b) => Number(a.isLoose) - Number(b.isLoose));
  }

  first(notion: Notion, accepts: (token: Token) => boolean, inProse = false): Token | undefined {
    return this.values(notion, accepts, inProse).find(({ isLoose }) => !isLoose)?.tokens[0];
  }

  /** The words that a label stands for, as printed: the rest of its sentence, the next cell or the one under it. */
  words(notion: Notion, accepts: (plain: string) => boolean): Found<string> | undefined {
    for (const label of this.labels(notion)) {
      const { sentence, to } = label;
      const from = to + (/^[\s:.-]*/.exec(sentence.text.slice(to))?.[0].length ?? 0);
      const isOthers = (token: Token): boolean => token.cell !== sentence.cell;
      const cells = [this.right(label).find(isOthers), this.below(label, 3).find(isOthers)];
      const others = cells.flatMap((token) => (token ? placeIn(token.sentence) : []));
      const places = from < sentence.text.length ? [placeIn(sentence, from)] : others;
      const place = places.find(({ text }) => accepts(text));
      if (place) return printedAt(place);
    }
    return undefined;
  }

  /** The sentences that may say what something is: its own, its row's, and those over it, the nearest first. */
  titles(place: Place, count = 2): Sentence[] {
    // What stands over another table's figures is that table's title.
    const isOthers = (one: Token): boolean =>
      isFigure(one) && one.block !== place.block && one.block.kind === 'table';
    const over = upTo(this.above(place, 3 * REACH), isOthers).filter(
      (token) => namesSomething(token) && (token.block === place.block || !isProse(token.sentence)),
    );
    const titles = [
      ...this.inRow(place).filter(isWords).slice(0, 1),
      ...distinct(over, ({ sentence }) => sentence).slice(0, count),
    ];
    return titles.map(({ sentence }) => sentence);
  }

  /** The period in its row, or else the nearest in the titles over it. */
  periodOf(place: Place): Token | undefined {
    const own = this.in(place.sentence).findLast(({ period, from }) => period && from < place.from);
    const inRow = own ?? this.inRow(place).find(({ period }) => period);
    const over = this.above(place);
    const title = over.find(namesSomething);
    return inRow ?? over.find((token) => token.period && (!title || token.bottom > title.top));
  }
}

export const printedAt = (place: Place): Found<string> =>
  found(place.sentence.printed.slice(place.from, place.to).replace(/[\s,;]+$/, ''), place);
