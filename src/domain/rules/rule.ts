import { msg, type KeyUnder, type Message, type MessageValue } from '../message';
import type { Arithmetic } from './arithmetic';

export const OPERATORS = ['plus', 'minus', 'times', 'over', 'min', 'max', 'step'] as const;

/**
 * What a figure is read from, where no rule gives it: one of the month's `used` or `rates`, the part of the
 * month that is billed, the yearly consumption, or that of the calendar year `before` the month.
 * An `index` is a rate that a scenario moves; a `shape` is
 * one that is 0 when the index is the same in every hour.
 */
export const INPUTS = ['used', 'rate', 'index', 'shape', 'share', 'yearly', 'before'] as const;
export type Input = (typeof INPUTS)[number];

export type Unit = KeyUnder<'pricing.unit'>;

/** A quantity or a rate with a name: a row of the workbook, and a sentence of the workings. Plain data. */
export interface Figure {
  /** Two figures of the same name are the same. The workbook's formulas call it by this. */
  readonly name: string;
  readonly label: Message;
  readonly unit: Unit;
  readonly is: Input | Rule;
  /** Which of the month's `used` or `rates` it is or, for a rule, takes its source from. */
  readonly key?: string | undefined;
  /** What a line that bills it adds to its label: "with losses". */
  readonly remark?: Message | undefined;
  /** The act that lays the rule down. */
  readonly law?: string | undefined;
}

export interface Operation {
  readonly op: (typeof OPERATORS)[number];
  readonly of: readonly Rule[];
}

export type Rule = number | Figure | Operation;

const operation =
  (op: Operation['op']) =>
  (a: Rule, b: Rule): Operation => ({ op, of: [a, b] });

export const plus = operation('plus');
export const minus = operation('minus');
export const times = operation('times');
export const over = operation('over');
export const min = operation('min');
export const max = operation('max');
export const step = (value: Rule, limit: Rule, upTo: Rule, above: Rule): Operation => ({
  op: 'step',
  of: [value, limit, upTo, above],
});

export const SHARE: Figure = {
  name: 'Share',
  label: msg('pricing.figure.share'),
  unit: 'month',
  is: 'share',
};

/** `read` gives each figure that the rule names. */
export function evaluate<N>(
  rule: Rule,
  arithmetic: Arithmetic<N>,
  read: (figure: Figure) => N | number,
): N | number {
  if (typeof rule === 'number') return rule;
  if ('name' in rule) return read(rule);
  const { op, of } = rule;
  const a = evaluate(of[0] ?? 0, arithmetic, read);
  const b = evaluate(of[1] ?? 0, arithmetic, read);
  if (op !== 'step') return arithmetic[op](a, b);
  return arithmetic.step(
    a,
    b,
    evaluate(of[2] ?? 0, arithmetic, read),
    evaluate(of[3] ?? 0, arithmetic, read),
  );
}

/** The figures that these rules rest on, each once and after those that it needs. */
export function figuresIn(rules: readonly (Rule | undefined)[]): Figure[] {
  const figures = new Map<string, Figure>();
  const visit = (rule: Rule | Input | undefined): void => {
    if (typeof rule !== 'object') return;
    if (!('name' in rule)) return rule.of.forEach(visit);
    if (figures.has(rule.name)) return;
    visit(rule.is);
    figures.set(rule.name, rule);
  };
  rules.forEach(visit);
  return [...figures.values()];
}

export function followsIndex(rule: Rule | undefined): boolean {
  return figuresIn([rule]).some(({ is }) => is === 'index');
}

/** The caps and floors within a rule, at which it bends. */
export function boundsIn(rule: Rule | Input | undefined): number[] {
  if (typeof rule !== 'object') return [];
  if ('name' in rule) return boundsIn(rule.is);
  const own =
    rule.op === 'min' || rule.op === 'max' ? rule.of.filter((part) => typeof part === 'number') : [];
  return [...own, ...rule.of.flatMap(boundsIn)];
}

const isSum = (part: Message | number): boolean =>
  typeof part === 'object' && (part.key === 'pricing.rule.plus' || part.key === 'pricing.rule.minus');
const worded = (part: Message | number, bracketed = false): MessageValue =>
  typeof part === 'number'
    ? msg('pricing.rule.number', { value: part })
    : bracketed && part.key.startsWith('pricing.rule.')
      ? msg('pricing.rule.brackets', { part })
      : part;

const WORDS: Arithmetic<Message> = {
  plus: (a, b) => msg('pricing.rule.plus', { a: worded(a, !isSum(a)), b: worded(b, true) }),
  minus: (a, b) => msg('pricing.rule.minus', { a: worded(a, !isSum(a)), b: worded(b, true) }),
  times: (a, b) =>
    b === 1 && typeof a === 'object'
      ? a
      : msg('pricing.rule.times', { a: worded(a, true), b: worded(b, true) }),
  over: (a, b) =>
    b === 1 && typeof a === 'object'
      ? a
      : msg('pricing.rule.over', { a: worded(a, true), b: worded(b, true) }),
  min: (a, b) => msg('pricing.rule.min', { a: worded(a, true), b: worded(b, true) }),
  max: (a, b) => msg('pricing.rule.max', { a: worded(a, true), b: worded(b, true) }),
  step: (value, limit, upTo, above) =>
    msg('pricing.rule.step', {
      value: worded(value, true),
      limit: worded(limit, true),
      upTo: worded(upTo, true),
      above: worded(above, true),
    }),
  round: (value) => msg('pricing.rule.brackets', { part: worded(value) }),
};

/** A sentence for each rule behind these figures, in a whole month. */
export function explain(figures: readonly (Figure | undefined)[]): Message[] {
  return figuresIn(figures).flatMap(({ label, is, law }) => {
    if (typeof is === 'string') return [];
    const rule = evaluate(is, WORDS, (figure) => (figure.is === 'share' ? 1 : figure.label));
    return typeof rule === 'object' && rule.key.startsWith('pricing.rule.')
      ? msg('pricing.rule.is', { label, rule, law: law ? ` (${law})` : '' })
      : [];
  });
}
