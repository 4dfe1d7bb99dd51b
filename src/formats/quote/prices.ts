import { isSame } from '@/domain/paths';
import { worthOf, type PriceScale } from '@/domain/quote/option';
import { keysOf } from '@/domain/records';
import type { CommodityId } from '@/domain/units';
import { grouped } from '../document/lines';
import { amountsIn, scaleOf, unitNamedIn, type Amount } from './amounts';
import { facetsIn, mentionsIn, type Facet, type FacetName, type Facets } from './facets';
import type { Line } from './lines';
import { choiceOf, found, WORDS, type Said } from './words';

/** One price, with all that says whose it is. */
export interface Price extends Pick<Facet, 'commodity' | 'kind' | 'band'> {
  readonly amount: Amount;
  /** In €/kWh or €/Smc. */
  readonly value: number;
  readonly scale: PriceScale;
  /** No unit is printed for it anywhere. */
  readonly isUnitOpen: boolean;
  readonly mark?: string;
  months?: number;
  readonly pods?: string[];
  /** It is for this share of the volume alone. */
  readonly share?: number;
  readonly passage: number;
}

/** A line with its figures. `passage` counts the headings and the options up to it, and is 0 before the first. */
export interface ReadLine {
  readonly line: Line;
  readonly amounts: readonly Amount[];
  readonly passage: number;
  readonly commodity?: CommodityId;
}

/** In €/kWh and €/Smc: the least and the most that a supplier asks a business. */
const USUAL = {
  electricity: { fixed: [0.05, 0.6], floating: [0.0005, 0.06] },
  gas: { fixed: [0.18, 1.3], floating: [0.003, 0.3] },
} as const;

export function isUsual(value: number, { commodity, kind }: Pick<Price, 'commodity' | 'kind'>): boolean {
  const [least, most] = USUAL[commodity][kind];
  return (value === 0 && kind === 'floating') || (Math.abs(value) >= least && Math.abs(value) <= most);
}

const LONGEST_HEADING = 90;
const ALTERNATIVE = /;|\b(?:oppure|mentre|in alternativa|alternatively|or)\b/;

/** What the headings so far say, the outermost first. A new value ends what was said under the old one. */
class Scope {
  #held: { name: FacetName; values: unknown[]; isUsed: boolean }[] = [];

  set(facets: Facets): void {
    const names: FacetName[] = keysOf(facets).filter((name) => name !== 'band');
    // One site of a list keeps what was said of the list.
    const changed = this.#held.findIndex(
      ({ name, values, isUsed }) => isUsed && facets[name]?.some((value) => !values.includes(value)),
    );
    const isNewPart =
      facets.commodity &&
      this.#held.some(({ name, values }) => name === 'commodity' && !isSame(values, facets.commodity));
    const from = isNewPart ? 0 : changed;
    this.#held = this.#held.filter(
      ({ name, isUsed }, at) => from < 0 || (at <= from && !isNewPart) || !isUsed || name === 'commodity',
    );
    for (const name of names) {
      const own = { name, values: facets[name] ?? [], isUsed: false };
      const at = this.#held.findIndex((one) => one.name === name);
      if (at >= 0 && (this.#held[at]?.isUsed || name !== 'pods')) this.#held[at] = own;
      else this.#held = [...this.#held.filter((one) => one.name !== name), own];
    }
  }

  /** Sites listed line after line are one list. */
  get freshPods(): string[] {
    return (this.#held.find(({ name, isUsed }) => name === 'pods' && !isUsed)?.values ?? []) as string[];
  }

  get facets(): Facets {
    return Object.fromEntries(this.#held.map(({ name, values }) => [name, values]));
  }

  use(): void {
    for (const one of this.#held) one.isUsed = true;
  }
}

/** Of each price of a line, the facets that the line gives it, in the order in which they are named. */
function ownFacets({ text }: Line, prices: readonly Amount[]): Facets[] {
  const mentions = mentionsIn(text);
  const own = prices.map((): Said<[FacetName, unknown[]]>[] => []);
  const clauses = grouped(prices, (_, price, last) => !ALTERNATIVE.test(text.slice(last.to, price.from)));
  const startOf = (clause: Amount[] | undefined): number => {
    const before = clause?.[0] && prices[prices.indexOf(clause[0]) - 1];
    return clause ? (before ? before.to + text.slice(before.to).search(ALTERNATIVE) : 0) : text.length;
  };
  for (const [index, clause] of clauses.entries())
    for (const name of keysOf(mentions)) {
      const all: Said<unknown[]>[] = mentions[name].filter(
        ({ from }) => from >= startOf(clause) && from < startOf(clauses[index + 1]),
      );
      // A facet is named before each price, or after each: "F1 131, F2 128" or "131 in F1, 128 in F2".
      const leads = (all[0]?.from ?? 0) <= (clause[0]?.from ?? 0);
      const chosen = clause.map((price, at) => {
        const before = all.findLast(({ from }) => from < price.from && from >= (clause[at - 1]?.to ?? 0));
        const after = all.find(({ from }) => from >= price.to && from < (clause[at + 1]?.from ?? Infinity));
        if (name === 'kind' && /\+ ?$/.test(price.lead) && before)
          return all.findLast(({ from, value }) => from < price.from && value[0] === 'floating') ?? before;
        if (!leads)
          return (
            after ??
            (name === 'band' || clause.length > all.length
              ? all.find(({ from }) => from >= price.to)
              : undefined) ??
            before
          );
        const isTrailed = after && after.to <= price.to + price.tail.length && (name !== 'kind' || !before);
        return before ?? (isTrailed ? after : all.findLast(({ from }) => from < price.from));
      });
      clause.forEach((price, at) => {
        const said = chosen[at];
        if (!said) return;
        // "F1/F2/F3: 131/128/112" gives each its own.
        const sharers = clause.filter((_, other) => chosen[other] === said);
        const values =
          sharers.length > 1 && sharers.length === said.value.length
            ? [said.value[sharers.indexOf(price)]]
            : said.value;
        own[prices.indexOf(price)]?.push({ ...said, value: [name, values] });
      });
    }
  return own.map((all) => Object.fromEntries(all.sort((a, b) => a.from - b.from).map(({ value }) => value)));
}

/** A heading that names both kinds, or several terms, says nothing of the prices under it. */
const certain = (facets: Facets): Facets =>
  Object.fromEntries(
    Object.entries(facets).filter(([name, values]) => name === 'pods' || values.length === 1),
  );

/** In the order of the vocabulary's `fraction`. */
const FRACTIONS = [0.5, 0.3333, 0.6667, 0.25, 0.75];

/** "Metà a 112 €/MWh", or "112 €/MWh su un terzo dei volumi". A fraction that an index follows is the index's. */
function fractionOf({ line: { text }, from, to, tail }: Amount, since: number): number | undefined {
  const all = found(WORDS.fraction, text, (match) => FRACTIONS[choiceOf(match)]);
  return (
    all.findLast(
      (one) =>
        one.from >= since &&
        one.to <= from &&
        (one.value === 0.5 || !WORDS.floating.test(text.slice(one.to, from))),
    ) ??
    all.find(
      (one) =>
        one.from >= to &&
        one.to <= to + tail.length &&
        /\b(?:per|su|sulla|on|for) (?:la )?$/.test(text.slice(to, one.from)),
    )
  )?.value;
}

function shareOf(price: Amount, amounts: readonly Amount[]): number | undefined {
  const at = amounts.indexOf(price);
  const share = [amounts[at - 1], amounts[at + 1]].find(
    (one, side) =>
      one?.unit === '%' &&
      one.value < 100 &&
      /unknown|volume|price/.test(one.topic) &&
      (side === 0 || /^\W*(?:per|su|sul|on|for)\b/.test(price.line.text.slice(price.to, one.from))),
  );
  const inCell = price.line.around.map((words) => /^(\d\d?) ?%$/.exec(words)?.[1]).find(Boolean);
  const since = amounts.slice(0, at).findLast(({ unit }) => unit.startsWith('€'))?.to ?? 0;
  return share ? share.value / 100 : inCell ? Number(inCell) / 100 : fractionOf(price, since);
}

/** Reads down the lines, and gives each price what its line, its table and the headings over it say. */
export function pricesIn(lines: readonly Line[], subject: string): { prices: Price[]; read: ReadLine[] } {
  const whole = `${subject} ${lines.map(({ text }) => text).join(' ')}`;
  const isElectric =
    /\b(?:pun|pod|f1|kwh)\b/.test(whole) || WORDS.losses.test(whole) || WORDS.power.test(whole);
  const scope = new Scope();
  scope.set({ commodity: [WORDS.gas.test(whole) && !isElectric ? 'gas' : 'electricity'] });
  const { commodity: _, pods: _pods, ...ofSubject } = certain(facetsIn(subject));
  scope.set(ofSubject);
  const prices: Price[] = [];
  const read: ReadLine[] = [];
  const all = lines.map((line, at) => {
    const before = lines[at - 1]?.text ?? '';
    return amountsIn(line, WORDS.index.test(before) && !/\d[.,]\d|\+ ?\d|\d ?€/.test(before));
  });
  const declared = lines.map(({ text, around }) =>
    scaleOf([text, ...around].map(unitNamedIn).find(Boolean) ?? ''),
  );
  const lastPriced = all.findLastIndex((amounts) => amounts.some(({ topic }) => topic === 'price'));
  let passage = 0;
  /** The passage under a heading such as "Condizioni comuni". */
  let shared = -1;

  for (const [at, line] of lines.entries()) {
    const amounts = all[at] ?? [];
    const own = amounts.filter(({ topic }) => topic === 'price');
    const isTerm = amounts.some(({ topic, unit }) => topic !== 'volume' && unit.startsWith('€'));
    if (own.length === 0 && line.ties.length === 0 && !isTerm) {
      const { band: _band, ...facets } = certain(facetsIn(line.text));
      const opens = /:$/.test(line.text);
      const lacking = prices.filter(({ months, mark }) => !months && mark === scope.facets.mark?.[0]);
      const isHeading =
        opens ||
        facets.mark ||
        prices.length === 0 ||
        (line.text.length < LONGEST_HEADING && !/[.;]$/.test(line.text));
      // "Durata: 12 mesi" under a price is that price's.
      if (
        facets.months &&
        !facets.kind &&
        !facets.mark &&
        !facets.commodity &&
        !opens &&
        lacking.at(-1)?.passage === passage
      )
        for (const price of lacking) price.months = facets.months[0];
      else if (isHeading || facets.pods || all[at + 1]?.some(({ topic }) => topic === 'price')) {
        scope.set({
          ...facets,
          ...(facets.pods && { pods: [...new Set([...scope.freshPods, ...facets.pods])] }),
        });
        const isTitle = (line.text.length < LONGEST_HEADING && !WORDS.losses.test(line.text)) || opens;
        if (isTitle && (facets.mark || facets.kind || (prices.length > 0 && Object.keys(facets).length > 0)))
          passage++;
      }
    }
    if (prices.length > 0 && at > lastPriced && WORDS.sharedTerms.test(line.text)) shared = ++passage;
    const around = line.around
      .map((words) => certain(facetsIn(words)))
      .reduceRight((rest, one) => ({ ...rest, ...one }), {});
    for (const [index, said] of ownFacets(line, own).entries()) {
      const amount = own[index] as Amount;
      const facets: Facets = { ...around, ...said };
      if (amount.unit === '€/Smc') facets.commodity = ['gas'];
      else if (
        (facets.band && facets.band[0] !== 'F0') ||
        (amount.unit === '€/kWh' && amount.scale !== 'MWh')
      )
        facets.commodity ??= ['electricity'];
      const before = scope.facets;
      scope.set(facets);
      const {
        commodity: [commodity = 'electricity'] = [],
        kind: held,
        mark,
        months = [undefined],
        pods,
      } = scope.facets;
      if (
        index === 0 &&
        (passage === 0 ||
          (prices.at(-1)?.passage === passage && !isSame({ ...before, pods }, { ...scope.facets, pods })))
      )
        passage++;
      scope.use();
      const stated = amount.scale ?? declared.slice(0, at + 1).findLast(Boolean) ?? declared.find(Boolean);
      const worth = (scale: PriceScale): number =>
        Number((amount.value * worthOf(scale, commodity === 'gas')).toPrecision(10));
      const scales = stated
        ? [stated]
        : ([
            prices.findLast((one) => one.commodity === commodity)?.scale ?? [],
            commodity === 'gas' ? 'cents' : 'MWh',
            'euro',
            'cents',
          ].flat() as PriceScale[]);
      // A heading such as "prezzo o spread" leaves the kind to the cell's row.
      const kinds = facets.kind?.concat(around.kind ?? []) ?? [
        ...(held ?? []),
        'fixed',
        ...(prices.at(-1)?.kind === 'floating' ? ['floating' as const] : []),
      ];
      const readings = kinds.flatMap((kind) => scales.map((scale) => ({ kind, scale })));
      const { kind = 'fixed', scale = 'MWh' } =
        readings.find((one) => isUsual(worth(one.scale), { commodity, ...one })) ?? readings[0] ?? {};
      const isUnitOpen =
        !stated &&
        amount.value !== 0 &&
        !all.flat().some((one) => one.topic === 'price' && one.scale === scale && commodity !== 'gas');
      const sites = pods?.filter((code) => code.startsWith('IT') === (commodity !== 'gas'));
      const share = kind === 'fixed' ? shareOf(amount, amounts) : undefined;
      const bands =
        facets.band?.includes('F1') && facets.band.length > 2
          ? ['F0' as const]
          : (facets.band ?? ['F0' as const]);
      for (const term of months)
        for (const band of bands)
          prices.push({
            amount,
            commodity,
            kind,
            band,
            scale,
            isUnitOpen,
            share,
            passage,
            value: worth(scale),
            mark: mark?.[0],
            months: term,
            pods: sites?.length ? sites : undefined,
          });
    }
    read.push({
      line,
      amounts,
      passage,
      commodity: passage === shared ? undefined : scope.facets.commodity?.[0],
    });
  }
  return { prices, read };
}
