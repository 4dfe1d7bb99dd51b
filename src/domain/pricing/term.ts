import { msg, type KeyUnder, type Message } from '../message';
import { describeStep } from '../offer/range';
import type { Range, TermCondition } from '../offer/schema';
import type { Arithmetic } from '../rules/arithmetic';
import type { Figure } from '../rules/rule';
import type { Window } from '../calendar/window';

export const TAXED_HEADINGS = ['sale', 'discounts', 'network', 'system', 'excise', 'regional'] as const;
export const HEADINGS = [...TAXED_HEADINGS, 'vat'] as const;
export type TaxedHeading = (typeof TAXED_HEADINGS)[number];
export const isTax = (heading: Heading): boolean => heading === 'excise' || heading === 'regional';
export type Heading = (typeof HEADINGS)[number];

/** What a term is for, finer than its heading. */
export const PARTS = ['index', 'price', 'unitCharge', 'fee', 'passThrough', 'discount', 'regulated'] as const;
export type Part = (typeof PARTS)[number];

/** One row of a bill. The ranking, the workings on screen and the workbook's formulas all read these. */
export interface Term {
  /** Its own within a plan: the path of the offer's field that made it, or the key of a tariff. */
  readonly id: string;
  readonly heading: TaxedHeading;
  readonly part: Part;
  readonly label: Message;
  readonly quantity: Figure;
  readonly rate: Figure | undefined;
  /** The offer's own figure, negative for a discount; or, beside a rate, the factor on it. */
  readonly price: number;
  /** What the price is quoted by. Absent beside a rate. */
  readonly per: KeyUnder<'pricing.per'> | undefined;
  /** 12 for a yearly amount, the months between invoices for one per invoice, otherwise 1. */
  readonly divisor: number;
  /** Its price is this share of another term's. */
  readonly shareOf: { readonly id: string; readonly share: number } | undefined;
  readonly window: Window | undefined;
  readonly requires: readonly TermCondition[] | undefined;
  /** It is billed only to a supply whose yearly consumption is in this range. */
  readonly step: Range | undefined;
  /** Each month, only the best `option` of a `group` is given. An option may have several terms. */
  readonly choice: { readonly group: string; readonly option: number } | undefined;
  readonly outsideVat: boolean;
  /** It bears the lower of a supply's two rates. */
  readonly reducedVat: boolean;
}

type Essentials = Pick<Term, 'id' | 'heading' | 'part' | 'label' | 'quantity'>;

/** Every term has the same fields in the same order, which keeps the ranking loop monomorphic. */
export function makeTerm(fields: Essentials & Partial<Term>): Term {
  return {
    id: fields.id,
    heading: fields.heading,
    part: fields.part,
    label: fields.label,
    quantity: fields.quantity,
    rate: fields.rate,
    price: fields.price ?? 1,
    per: fields.per,
    divisor: fields.divisor ?? 1,
    shareOf: fields.shareOf,
    window: fields.window,
    requires: fields.requires,
    step: fields.step,
    choice: fields.choice,
    outsideVat: fields.outsideVat ?? false,
    reducedVat: fields.reducedVat ?? false,
  };
}

export const vatClassOf = ({ outsideVat, reducedVat }: Term): 'outsideVat' | 'reducedVat' | undefined =>
  outsideVat ? 'outsideVat' : reducedVat ? 'reducedVat' : undefined;

/** What a term comes to. `measure` is its quantity × its rate, in a month or summed over several. */
export function amountOf<N>(
  { times, over }: Arithmetic<N>,
  term: Term,
  measure: N | number,
  price: N | number,
): N {
  return over(times(measure, price), term.divisor);
}

/** The groups of alternatives among some terms, each as its options, each as its terms. */
export function alternativesIn<T extends { readonly term: Term }>(items: readonly T[]): T[][][] {
  const groups = Map.groupBy(
    items.filter(({ term }) => term.choice),
    ({ term }) => term.choice?.group,
  );
  return [...groups.values()].map((group) => [
    ...Map.groupBy(group, ({ term }) => term.choice?.option).values(),
  ]);
}

/** The `value` of the option that costs least. Of equal options, the first wins. */
export function ofBest<N>(
  arithmetic: Arithmetic<N>,
  options: readonly { readonly amount: N | number; readonly value: N | number }[],
): N | number {
  const [first, ...rest] = options;
  if (!first || rest.length === 0) return first?.value ?? 0;
  const bestOfRest = rest.map(({ amount }) => amount).reduce((a, b) => arithmetic.min(a, b));
  return arithmetic.step(first.amount, bestOfRest, first.value, ofBest(arithmetic, rest));
}

/** A term's label, with what it does about the losses and the step that it belongs to. */
export function lineLabel({ label, quantity: { remark }, step }: Term, unit: string): Message {
  const parts = [label, remark, step && describeStep(step, unit)].filter((part) => part !== undefined);
  return parts.length > 1 ? msg('offer.item.list', { parts }) : label;
}
