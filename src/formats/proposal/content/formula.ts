import { roundTo, sum } from '@/domain/numbers';
import { NUMBERS, type Arithmetic } from '@/domain/rules/arithmetic';

export type Scalar = number | string | boolean;

/**
 * A formula together with its result, so that the file stores what a spreadsheet would work out.
 * Only functions that Excel 2016, LibreOffice and Numbers share belong here.
 */
export interface Formula<T extends Scalar = number> {
  readonly value: T;
  /** How tightly it binds, which decides its brackets. */
  readonly rank: number;
  /** As written on the given sheet, without the equals sign. */
  text(sheet: string): string;
}

export interface Range<T extends Scalar = number> {
  readonly values: readonly T[];
  text(sheet: string): string;
}

export type Operand = Formula | number;
type Words = Formula<string> | string;
type Any = Formula<Scalar> | Scalar;

const RANK = { comparison: 1, joined: 2, sum: 3, product: 4, atom: 5 };

export function atom<T extends Scalar>(value: T, text: (sheet: string) => string): Formula<T> {
  return { value, rank: RANK.atom, text };
}

function formulaOf<T extends Scalar>(operand: Formula<T> | T): Formula<T> {
  if (typeof operand === 'object') return operand;
  if (typeof operand !== 'string') return atom(operand, () => String(operand).toUpperCase());
  // Excel takes at most 255 characters in one literal.
  const pieces = (operand.match(/.{1,200}/gsu) ?? ['']).map((piece) => `"${piece.replaceAll('"', '""')}"`);
  return { value: operand, rank: pieces.length > 1 ? RANK.joined : RANK.atom, text: () => pieces.join('&') };
}

export function valueOf<T extends Scalar>(operand: Formula<T> | T): T {
  return formulaOf(operand).value;
}

function infix<T extends Scalar>(value: T, sign: string, rank: number, operands: readonly Any[]): Formula<T> {
  const associative = '+*&'.includes(sign);
  const written = (part: Formula<Scalar>, at: number, sheet: string): string =>
    part.rank < rank || (part.rank === rank && at > 0 && !associative)
      ? `(${part.text(sheet)})`
      : part.text(sheet);
  return {
    value,
    rank,
    text: (sheet) => operands.map((part, at) => written(formulaOf(part), at, sheet)).join(sign),
  };
}

function call<T extends Scalar>(
  value: T,
  name: string,
  operands: readonly (Any | Range<Scalar>)[],
): Formula<T> {
  return atom(value, (sheet) => {
    const written = operands.map((part) => (typeof part === 'object' ? part : formulaOf(part)).text(sheet));
    return `${name}(${written.join(',')})`;
  });
}

/** As in a spreadsheet, text in a cell is passed over. */
function numbersIn(operands: readonly (Operand | Range<Scalar>)[]): number[] {
  return operands
    .flatMap((part) => (typeof part === 'object' && 'values' in part ? part.values : valueOf<Scalar>(part)))
    .filter((value) => typeof value === 'number');
}

/** Literal zeros are left out. */
export function add(...operands: readonly Operand[]): Formula {
  const parts = operands.filter((part) => part !== 0);
  if (parts.length < 2) return formulaOf<number>(parts[0] ?? 0);
  return infix(sum(numbersIn(parts)), '+', RANK.sum, parts);
}

export function subtract(a: Operand, b: Operand): Formula {
  if (b === 0) return formulaOf<number>(a);
  return infix(valueOf<number>(a) - valueOf<number>(b), '-', RANK.sum, [a, b]);
}

/** Literal ones are left out. */
export function multiply(...operands: readonly Operand[]): Formula {
  const parts = operands.filter((part) => part !== 1);
  if (parts.length < 2) return formulaOf<number>(parts[0] ?? 1);
  const product = numbersIn(parts).reduce((a, b) => a * b);
  return infix(product, '*', RANK.product, parts);
}

export function divide(a: Operand, b: Operand): Formula {
  if (b === 1) return formulaOf<number>(a);
  return infix(valueOf<number>(a) / valueOf<number>(b), '/', RANK.product, [a, b]);
}

export function total(...parts: readonly (Operand | Range<Scalar>)[]): Formula {
  return parts.length > 0 ? call(sum(numbersIn(parts)), 'SUM', parts) : formulaOf<number>(0);
}

export function least(...parts: readonly Operand[]): Formula {
  const numbers = numbersIn(parts);
  return call(numbers.length > 0 ? Math.min(...numbers) : 0, 'MIN', parts);
}

export function average(range: Range): Formula {
  return call(sum(range.values) / range.values.length, 'AVERAGE', [range]);
}

/** The plain mean where there is no weight at all. */
export function weightedAverage(range: Range, weights: Range): Formula {
  const products = sum(range.values.map((value, at) => value * (weights.values[at] ?? 0)));
  const weighted = divide(call(products, 'SUMPRODUCT', [range, weights]), total(weights));
  return when(is(total(weights), '>', 0), weighted, average(range));
}

export function count(...cells: readonly (Formula | Range<Scalar>)[]): Formula {
  return call(numbersIn(cells).length, 'COUNT', cells);
}

export function absolute(operand: Operand): Formula {
  return call(Math.abs(valueOf<number>(operand)), 'ABS', [operand]);
}

export function round(operand: Operand, decimals: number): Formula {
  return call(roundTo(valueOf<number>(operand), decimals), 'ROUND', [operand, decimals]);
}

const COMPARISONS = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '=': (a, b) => a === b,
  '>=': (a, b) => a >= b,
  '>': (a, b) => a > b,
} satisfies Record<string, (a: number, b: number) => boolean>;

export function is(a: Operand, sign: keyof typeof COMPARISONS, b: Operand): Formula<boolean> {
  return infix(COMPARISONS[sign](valueOf<number>(a), valueOf<number>(b)), sign, RANK.comparison, [a, b]);
}

export function all(...conditions: readonly Formula<boolean>[]): Formula<boolean> {
  const holds = conditions.every(({ value }) => value);
  return call(holds, 'AND', conditions);
}

export function isNumber(cell: Formula<Scalar>): Formula<boolean> {
  return call(typeof cell.value === 'number', 'ISNUMBER', [cell]);
}

export function when(condition: Formula<boolean>, then: Words, otherwise: Words): Formula<string>;
/** A word in place of a figure is one that `least` and `count` pass over. */
export function when(condition: Formula<boolean>, then: Operand, otherwise: Operand | string): Formula;
export function when(condition: Formula<boolean>, then: Any, otherwise: Any): Formula<Scalar> {
  return call(valueOf(condition.value ? then : otherwise), 'IF', [condition, then, otherwise]);
}

const settled =
  (
    operator: 'plus' | 'minus' | 'times' | 'over' | 'min' | 'max',
    write: (a: Operand, b: Operand) => Formula,
  ) =>
  (a: Operand, b: Operand): Operand =>
    typeof a === 'number' && typeof b === 'number' ? NUMBERS[operator](a, b) : write(a, b);

/** The engine's rules, printed. What plain numbers settle is left out. */
export const FORMULAS: Arithmetic<Operand> = {
  plus: settled('plus', add),
  minus: settled('minus', subtract),
  times: (a, b) => (a === 0 || b === 0 ? 0 : settled('times', multiply)(a, b)),
  over: settled('over', divide),
  min: settled('min', least),
  max: settled('max', (a, b) => call(Math.max(...numbersIn([a, b])), 'MAX', [a, b])),
  step(value, limit, upTo, above) {
    if (typeof value === 'number' && typeof limit === 'number') return value > limit ? above : upTo;
    return value === upTo && limit === above ? least(value, limit) : when(is(value, '>', limit), above, upTo);
  },
  // Float noise goes first, as in the engine, so that 64.085 rounds up as it does on paper.
  round: (value, decimals) =>
    typeof value === 'number'
      ? roundTo(value, decimals)
      : call(roundTo(value.value, decimals), 'ROUND', [call(0, 'ROUND', [value, decimals + 6]), decimals]),
};

/** `position` counts from 1. */
export function itemOf(range: Range, position: Formula): Formula {
  return call(range.values[position.value - 1] ?? 0, 'INDEX', [range, position]);
}

export function join(...parts: readonly Words[]): Formula<string> {
  const kept = parts.filter((part) => part !== '');
  return infix(kept.map((part) => valueOf<string>(part)).join(''), '&', RANK.joined, kept);
}

/** A number as text. FIXED follows the reader's locale, where TEXT's patterns work in one locale only. */
export function fixed(operand: Formula, decimals: number, locale: string): Formula<string> {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const shown = roundTo(operand.value, decimals).toLocaleString(locale, { ...digits, useGrouping: 'always' });
  return call(shown, 'FIXED', [operand, decimals]);
}

/** A plain value where a formula is expected. */
export function constant(value: number): Formula {
  return formulaOf(value);
}
