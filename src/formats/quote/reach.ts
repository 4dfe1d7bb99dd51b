import { isSame } from '@/domain/paths';
import { cached } from '@/domain/records';
import { facetsIn, type Facets } from './facets';
import type { Price } from './prices';
import type { Statement } from './terms';
import { WORDS } from './words';

/** These differ between a fixed price and a spread, so what is said beside one is not said of the other. */
const OF_THE_PRICE = [
  'losses',
  'fee',
  'charge',
  'dispatching',
  'capacity',
  'green',
  'months',
  'share',
  'penalty',
  'requires',
];
const QUALIFIERS = ['commodity', 'kind', 'months', 'mark', 'pods'] as const;

/** How closely a statement is tied to a price. */
const NEAR = { beside: 7, line: 6, table: 5, named: 4, passage: 3, general: 2, elsewhere: 1, not: 0 };

function qualifiersOf({ name, words, on, amounts }: Statement): Facets {
  const ofLine = facetsIn(
    on.line.text.slice(0, on.line.text.indexOf(':') + 1) || (amounts.length > 0 ? '' : on.line.text),
  );
  const facets = { ...ofLine, ...facetsIn(words) };
  const unit = amounts[0]?.unit;
  if (unit === '€/kWh' && amounts[0]?.scale !== 'MWh') facets.commodity ??= ['electricity'];
  // "Capacity a prezzo fisso" is no word about the fixed option.
  return {
    ...facets,
    ...(name === 'months' && { months: undefined }),
    ...(/capacity|dispatching/.test(name) && unit && !/per|sul|for/.test(words) && { kind: undefined }),
  };
}

/** The prices in a statement's own line, and in its row or column. */
const placed = new WeakMap<Statement, Record<'inLine' | 'tied', Price[]>>();

function nearness(statement: Statement, price: Price, all: readonly Price[], source: string): number {
  const { on, from, name, words } = statement;
  const { line } = price.amount;
  if (price.commodity === 'gas' ? /losses|dispatching|capacity/.test(name) : /ccr|qvd/.test(name))
    return NEAR.not;
  const { inLine, tied } = cached(placed, statement, () => ({
    inLine: all.filter(({ amount }) => amount.line === on.line),
    tied: all.filter(({ amount }) => amount.line.ties.some((tie) => on.line.ties.includes(tie))),
  }));
  const isForAll = WORDS.everyOption.test(inLine.length > 0 ? words || on.line.text : on.line.text);
  if (line === on.line) {
    const beside = inLine.findLast(({ amount }) => amount.from <= from) ?? inLine[0];
    const isOwn = beside?.amount === price.amount;
    return isOwn
      ? NEAR.beside
      : beside?.commodity === price.commodity || !OF_THE_PRICE.includes(name)
        ? NEAR.line
        : NEAR.not;
  }

  if (tied.length > 0)
    return tied.includes(price) && (inLine.length === 0 || name !== 'losses') ? NEAR.table : NEAR.not;

  const qualifiers = inLine.length > 0 ? {} : qualifiersOf(statement);
  const asked = QUALIFIERS.filter((facet) => qualifiers[facet]);
  const fits = (one: Price): boolean =>
    asked.every((facet) =>
      [one[facet]].flat().some((value) => (qualifiers[facet] as unknown[]).includes(value)),
    );
  const isNarrowed = asked.length > 0 && all.some(fits) && !all.every(fits);
  if (isNarrowed && !fits(price)) return NEAR.not;
  if (asked.includes('commodity') && !qualifiers.commodity?.includes(price.commodity)) return NEAR.not;
  const owners = inLine.length > 0 ? inLine : all.filter(({ passage }) => passage === on.passage);
  const isOwner = on.passage === price.passage;
  if (isNarrowed) return isOwner ? NEAR.table : NEAR.named;
  if (isForAll || owners.length === 0)
    return on.passage > 0 &&
      !isForAll &&
      (on.commodity ?? price.commodity) !== price.commodity &&
      OF_THE_PRICE.includes(name)
      ? NEAR.not
      : NEAR.general;

  // What follows the last price is a closing word on them all, and the more surely after a blank line.
  const last = all.at(-1)?.amount.line.end ?? 0;
  const isClosing = inLine.length === 0 && on.line.start >= last;
  const isApart = isClosing && /\n\s*\n/.test(source.slice(last, on.line.start));
  const isInBlocks = new Set(all.map(({ mark, commodity }) => `${mark}${commodity}`)).size > 1;
  if (isApart) return NEAR.general;
  if (isOwner) return NEAR.passage;
  if (!OF_THE_PRICE.includes(name)) return NEAR.elsewhere;
  const [owner] = owners;
  if (owner?.commodity !== price.commodity) return NEAR.not;
  const endsItsPart =
    inLine.length === 0 &&
    !all.some((one) => one.commodity === price.commodity && one.amount.line.start > on.line.start);
  const isShared =
    endsItsPart &&
    (!isInBlocks ||
      !owner.mark ||
      all.some(
        ({ mark, amount }) =>
          mark === owner.mark &&
          /^\S+ ?\S{0,2}[.):-]/.test(amount.line.text) &&
          facetsIn(amount.line.text).mark,
      ));
  return isShared || (name !== 'months' && owners.some(({ kind }) => kind === price.kind))
    ? NEAR.elsewhere
    : NEAR.not;
}

/** For each term, the statements that speak most nearly of these prices. More than one is a disagreement, but for charges. */
export function statementsFor(
  prices: readonly Price[],
  statements: readonly Statement[],
  all: readonly Price[],
  source: string,
): Statement[][] {
  const keyOf = (one: Statement): string => (one.name === 'charge' ? one.value.label : one.name);
  return [...Map.groupBy(statements, keyOf).values()].flatMap((alike) => {
    const near = alike.map((one) => Math.max(...prices.map((price) => nearness(one, price, all, source))));
    const nearest = Math.max(...near);
    const chosen = alike
      .filter((_, at) => near[at] === nearest)
      .filter((one, at, own) => own.findIndex(({ value }) => isSame(value, one.value)) === at);
    // Where the other options each have their own, this one has none.
    return nearest === NEAR.not || (nearest === NEAR.elsewhere && chosen.length > 1) ? [] : [chosen];
  });
}
