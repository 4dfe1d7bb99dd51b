import { roundTo } from '@/domain/numbers';
import type { Bracket } from '@/domain/offer/schema';
import type { Figure } from '../text/figures';
import { NUMBER, parseNumber } from '../text/numbers';
import { pattern } from '../text/sheet';

/** What each kWh beyond a threshold costs more than the kWh before it. */
export interface Step {
  readonly figure: Figure;
  readonly amount: number;
  readonly bracket: Bracket;
}

const UPPER_LIMIT = pattern('\\b(?:primi|fino a|entro i|a) (', NUMBER, ') ?kwh([^.;,]{0,20})');
/** Without such words, "fino a 5.000 kWh" may as well be a class of clients with one price for all their kWh. */
const MARGINAL = /\bprimi [\d.]+ ?kwh|eccede|scaglion|soglia/;

/** The steps of a price by brackets of consumption, whose first figure is the price itself. Otherwise none. */
export function stepsOf(prices: readonly Figure[]): Step[] {
  const words = prices.map(({ sentence: { text, line } }) => `${text} ${line.intro} ${line.header[0]?.text}`);
  if (!MARGINAL.test(words.join(' ')) || prices.some(({ bands }) => bands.some((band) => band !== 'F0')))
    return [];
  const steps: Step[] = [];
  for (const [at, figure] of prices.entries()) {
    const below = prices[at - 1];
    if (!below) continue;
    const [, limit = '0', period = ''] = UPPER_LIMIT.exec(below.clause) ?? [];
    const from = parseNumber(limit);
    if (from <= (steps.at(-1)?.bracket.from ?? 0) || figure.value > 2) return [];
    const per = /mens|\bmese\b/.test(period) ? 'month' : 'year';
    steps.push({ figure, amount: roundTo(figure.value - below.value, 8), bracket: { from, per } });
  }
  return steps;
}
