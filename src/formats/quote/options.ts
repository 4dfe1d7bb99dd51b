import { addMonths, makeMonth } from '@/domain/calendar/dates';
import type { Tranche } from '@/domain/offer/schema';
import { isSame } from '@/domain/paths';
import { monthsIn, periodsIn } from '../document/dates';
import type { Price } from './prices';
import { choiceOf, found, WORDS } from './words';

/** The prices of one option. */
export interface Grouped {
  readonly prices: [Price, ...Price[]];
  readonly tranches: Price[];
  /** Nothing that was understood tells it from another. */
  isTwin?: boolean;
}

export const familyOf = ({ band }: Price): 'single' | 'peak' | 'bands' =>
  band === 'F0' ? 'single' : /peak/i.test(band) ? 'peak' : 'bands';

/** The spread that a tranche goes with: in its own line, or else the nearest, and rather one that is for "the rest". */
function spreadOf(tranche: Price, spreads: readonly Price[]): Price | undefined {
  const { line } = tranche.amount;
  const distance = ({ amount, mark }: Price): number =>
    Math.abs(amount.line.start - line.start) +
    (mark === tranche.mark ? 0 : 1e6) +
    (amount.line === line || WORDS.remainder.test(amount.line.text) || amount.line.text.includes('%')
      ? 0
      : 1e4);
  return spreads
    .filter(({ commodity }) => commodity === tranche.commodity)
    .toSorted((a, b) => distance(a) - distance(b))[0];
}

/** Prices of the same kind and term are one option, until a band or a site is priced a second time. */
export function optionsOf(prices: readonly Price[]): Grouped[] {
  const spreads = prices.filter(({ kind }) => kind === 'floating');
  const tranches = Map.groupBy(
    prices.filter(({ share }) => share),
    (one) => spreadOf(one, spreads),
  );
  const options: Grouped[] = [];
  for (const price of prices) {
    if (price.share && spreads.some((spread) => tranches.get(spread)?.includes(price))) continue;
    const own = tranches.get(price) ?? [];
    price.months ??= own[0]?.months;
    const alike = options.filter(
      ({ prices: [first], tranches: fixed }) =>
        (['commodity', 'kind', 'months'] as const).every((facet) => first[facet] === price[facet]) &&
        (fixed.length > 0 === own.length > 0 || first.amount.line === price.amount.line),
    );
    const atSite = ({ prices: others }: Grouped): Price[] =>
      others.filter(({ pods }) => isSame(pods, price.pods));
    const isRepeat = alike.some(
      (one) =>
        (!price.mark || one.prices[0].mark === price.mark) &&
        atSite(one).some(({ band, value }) => band === price.band && value === price.value),
    );
    const marked = alike.filter(
      ({ prices: [first] }) => first.mark === price.mark || (price.pods && !isSame(first.pods, price.pods)),
    );
    const home = marked.find((one) =>
      atSite(one).every((other) => other.band !== price.band && familyOf(other) === familyOf(price)),
    );
    if (home) home.prices.push(price);
    else if (!isRepeat) {
      const twins = marked.filter((one) => atSite(one).some(({ band }) => band === price.band));
      for (const twin of twins) twin.isTwin = true;
      options.push({ prices: [price], tranches: own, isTwin: twins.length > 0 });
    }
  }
  return options;
}

/** The months that a tranche is for: "Q1 2027", "gennaio-giugno 2027" or two days. */
export function windowOf(
  { amount: { line, lead, tail } }: Price,
  isAlone: boolean,
): Pick<Tranche, 'since' | 'until'> {
  const text = isAlone ? [line.text, ...line.around].join(' ') : `${lead} ${tail}`;
  const [period] = periodsIn(text);
  if (period) return { since: period.value.from.slice(0, 7), until: period.value.to.slice(0, 7) };
  const [, kind = '', nth, year] = /\b([qh])([1-4])[ /-]?(?:20)?(\d\d)\b/.exec(text) ?? [];
  if (year) {
    const length = kind === 'q' ? 3 : 6;
    const since = makeMonth(2000 + Number(year), (Number(nth) - 1) * length + 1);
    return { since, until: addMonths(since, length - 1) };
  }
  const dated = monthsIn(text);
  const until = dated.at(-1)?.value;
  const [first, second] = found(WORDS.anyMonth, text, choiceOf);
  if (!until || !first || !second) return {};
  const since =
    dated.length > 1 ? (dated[0]?.value ?? until) : makeMonth(Number(until.slice(0, 4)), first.value + 1);
  return { since: since > until ? addMonths(since, -12) : since, until };
}
