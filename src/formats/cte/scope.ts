import type { Bracket } from '@/domain/offer/schema';
import { parseNumber } from '../document/figures';
import { SPELT } from '../document/spelt';
import { groupsOf, WORDS } from '../document/sheet-words';

// To which months and kWh some words apply.

const ORDINALS = ['prim', 'second', 'terz', 'quart', 'quint', 'sest', 'settim', 'ottav', 'non', 'decim'];
const AFTER_UNIT = new RegExp(`\\d ?${WORDS.units.source}(.{0,40})`);
const MONTHS_IN: Record<string, number> = { ann: 12, sem: 6, tri: 3, bim: 2 };

/** "12", "dodici" and "dodicesimo". */
export function countOf(written = ''): number {
  const stem = written.replace(/esim[oa]$/, '');
  const spelt = ['', 'i', 'e', 'o', 'a'].map((ending) => SPELT.get(stem + ending)).find(Boolean);
  return Number(written) || ORDINALS.indexOf(written.slice(0, -1)) + 1 || (spelt ?? 0);
}

export const monthsOf = ([count, unit = '']: readonly string[]): number =>
  countOf(count) * (MONTHS_IN[unit.slice(0, 3)] ?? 1);

/** The month of supply from which a text applies, where that is not the first. `term` is for "alla scadenza". */
export function startIn(text: string, term: number): number | undefined {
  const [count, unit] = groupsOf(WORDS.window.exec(text) ?? WORDS.startsAt.exec(text));
  const after = groupsOf(WORDS.startsAfter.exec(text));
  const month = count
    ? (countOf(count) - 1) * (MONTHS_IN[unit?.slice(0, 3) ?? ''] ?? 1) + 1
    : after.length
      ? (after[0] === 'anno' ? 12 : monthsOf(after)) + 1
      : WORDS.afterTerm.test(text) && term + 1;
  return month && month > 1 ? month : undefined;
}

/** The last month of supply in which a text applies. */
export function endIn(text: string): number | undefined {
  const last = groupsOf(WORDS.window.exec(text)).at(-1);
  return (
    (last ? countOf(last) : monthsOf(groupsOf(WORDS.lasts.exec(text.replace(WORDS.startsAfter, ''))))) ||
    undefined
  );
}

/** The kWh that a text speaks of: "fino a 1.500 kWh", "da 1.801 a 2.640 kWh". `from` is itself outside. */
export function bracketIn(text: string): Bracket | undefined {
  const numbersBy = (notion: RegExp): number[] =>
    groupsOf(notion.exec(text)).map((one) => parseNumber(one).value);
  const [low, high] = numbersBy(WORDS.bracketRange);
  const from = low === undefined ? numbersBy(WORDS.bracketFrom)[0] : low - (low % 10 === 1 ? 1 : 0);
  const to = high ?? numbersBy(WORDS.bracketTo)[0];
  if (!from && !to) return undefined;
  const isMonthly =
    WORDS.monthly.test(AFTER_UNIT.exec(text)?.[1]?.split(/€|ann|¤/)[0] ?? '') ||
    /consum\w+ mensil/.test(text);
  return { from: from || undefined, to, per: isMonthly ? 'month' : 'year' };
}
