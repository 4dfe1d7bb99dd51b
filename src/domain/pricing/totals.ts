import { roundEuro } from '../numbers';
import { mapValues } from '../records';
import type { Arithmetic } from '../rules/arithmetic';
import type { TaxedHeading, Term } from './term';

export const TOTAL_FIELDS = [
  'sale',
  'discounts',
  'network',
  'system',
  'beforeTax',
  'excise',
  'regional',
  'exVat',
  'vat',
  'total',
  'financing',
  'cost',
] as const;
export type TotalField = (typeof TOTAL_FIELDS)[number];

/**
 * Euro, each a whole number of cents. `beforeTax` leaves out all taxes; `exVat` only VAT.
 * `financing` is on no bill: it is what a deposit costs, less what later payment earns.
 * `cost` is what the client bears: everything ranks and speaks by it.
 */
export type Totals<N = number> = Readonly<Record<TotalField, N>>;

/** Exact sums. `outsideVat` is the part of the others that bears no VAT, and `reducedVat` the part at the lower rate. */
export type Sums<N = number> = Record<TaxedHeading | 'outsideVat' | 'reducedVat', N>;

/** All are shares of 1. */
export interface Vat<N = number> {
  readonly rate: N;
  readonly reducedRate?: N | undefined;
  readonly recovered: N;
}

export interface Financing<N = number> {
  /** The client's cost of money: a share of 1, a year. */
  readonly rate: N;
  /** A deposit's amount × the years for which it is held. */
  readonly depositYears: number;
  /** A deposit of so many months of bills. */
  readonly depositMonths: number;
  /** Of credit, beyond the usual. */
  readonly extraDays: number;
}

function financed<N>(
  { plus, minus, times, over }: Arithmetic<N>,
  total: N,
  { rate, depositYears, depositMonths, extraDays }: Financing<N | number>,
): N {
  const held = plus(depositYears, over(times(total, depositMonths), 12));
  return times(minus(held, over(times(total, extraDays), 365)), rate);
}

export function noSums(): Sums {
  return {
    sale: 0,
    discounts: 0,
    network: 0,
    system: 0,
    excise: 0,
    regional: 0,
    outsideVat: 0,
    reducedVat: 0,
  };
}

type Keep<N> = (value: N, field: TotalField) => N;

const kept = <N>(keep: Keep<N> | undefined, value: N, field: TotalField): N =>
  keep ? keep(value, field) : value;

/** Each heading is rounded once, and VAT is taken on whole cents for each rate. `keep` is given each total on the way. */
export function costOf<N>(
  arithmetic: Arithmetic<N>,
  sums: Sums<N | number>,
  { rate, reducedRate, recovered }: Vat<N | number>,
  money?: Financing<N | number>,
  keep?: Keep<N>,
): N {
  const { plus, minus, times, round } = arithmetic;
  const sale = kept(keep, round(sums.sale, 2), 'sale');
  const discounts = kept(keep, round(sums.discounts, 2), 'discounts');
  const network = kept(keep, round(sums.network, 2), 'network');
  const system = kept(keep, round(sums.system, 2), 'system');
  const beforeTax = kept(keep, round(plus(plus(plus(sale, discounts), network), system), 2), 'beforeTax');
  const excise = kept(keep, round(sums.excise, 2), 'excise');
  const regional = kept(keep, round(sums.regional, 2), 'regional');
  const exVat = kept(keep, round(plus(plus(beforeTax, excise), regional), 2), 'exVat');
  const base = minus(exVat, round(sums.outsideVat, 2));
  const reduced = reducedRate === undefined ? 0 : round(sums.reducedVat, 2);
  const due =
    reducedRate === undefined
      ? times(base, rate)
      : plus(round(times(reduced, reducedRate), 2), round(times(minus(base, reduced), rate), 2));
  const vat = kept(keep, round(due, 2), 'vat');
  const total = kept(keep, round(plus(exVat, vat), 2), 'total');
  const financing = kept(keep, round(money ? financed(arithmetic, total, money) : 0, 2), 'financing');
  return kept(keep, round(plus(minus(total, times(vat, recovered)), financing), 2), 'cost');
}

/** `keep` may put each figure in a cell. */
export function totalsOf<N>(
  arithmetic: Arithmetic<N>,
  sums: Sums<N | number>,
  vat: Vat<N | number>,
  money?: Financing<N | number>,
  keep?: Keep<N>,
): Totals<N> {
  const totals = {} as Record<TotalField, N>;
  costOf(arithmetic, sums, vat, money, (value, field) => (totals[field] = kept(keep, value, field)));
  return totals;
}

export function subtractTotals(a: Totals, b: Totals): Totals {
  return mapValues(a, (value, field) => roundEuro(value - b[field]));
}

interface Financed {
  readonly costOfMoney?: number | undefined;
}

/** The totals that these periods have: the regional surcharge only where one is paid, and financing where it is priced. */
export function totalFieldsOf(
  ...periods: readonly ({ readonly regulated: readonly Term[] } & Financed)[]
): TotalField[] {
  const has: Partial<Record<TotalField, boolean>> = {
    regional: periods.some(({ regulated }) => regulated.some(({ heading }) => heading === 'regional')),
    financing: periods.some(({ costOfMoney }) => costOfMoney),
  };
  return TOTAL_FIELDS.filter((field) => has[field] ?? true);
}

/** The total that `cost` is for these clients, by which it is named. */
export type CostBasis = 'total' | 'exVat' | 'cost';

export function costBasisOf(
  ...periods: readonly ({ readonly vat: Pick<Vat, 'recovered'> } & Financed)[]
): CostBasis {
  if (periods.some(({ costOfMoney }) => costOfMoney)) return 'cost';
  if (periods.every(({ vat }) => vat.recovered === 0)) return 'total';
  return periods.every(({ vat }) => vat.recovered === 1) ? 'exVat' : 'cost';
}
