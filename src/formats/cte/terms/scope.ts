import type { Charge, Condition } from '@/domain/offer/schema';
import type { Figure } from '../text/figures';
import { COUNT, countOf, NUMBER, parseNumber } from '../text/numbers';
import { pattern } from '../text/sheet';
import { DIRECT_DEBIT, E_BILL, MEMBER } from '../text/vocabulary';

const CONDITION_WORDS: readonly (readonly [Condition, RegExp])[] = [
  ['directDebit', DIRECT_DEBIT],
  ['eBill', E_BILL],
  ['member', MEMBER],
];

export function conditionsIn(text: string): Condition[] {
  return CONDITION_WORDS.filter(([, words]) => words.test(text)).map(([condition]) => condition);
}

const FIRST_KWH = pattern('(?:primi|fino a(?: un massimo di)?|entro i) (', NUMBER, ') ?kwh([^.;]{0,50})');
const BEYOND_KWH = pattern(
  '(?:oltre(?: i)?|eccedent[ei](?: i)?|superior[ei] a|sopra i) (?:primi )?(',
  NUMBER,
  ') ?kwh([^.;]{0,50})',
);
const FIRST_KW = pattern('(?:primi|fino a) ', COUNT, ' ?kw\\b');

/** The part of the kWh or of the power that an item is confined to. */
export function scopeOf({ per, clause, bands }: Figure): Pick<Charge, 'bracket' | 'upToKw' | 'band'> {
  if (per === 'kW-year') return { upToKw: countOf(FIRST_KW.exec(clause)?.[1] ?? '0') || undefined };
  if (per !== 'kWh' && per !== 'percent') return {};
  const beyond = BEYOND_KWH.exec(clause);
  const [, limit = '0', rest = ''] = beyond ?? FIRST_KWH.exec(clause) ?? [];
  const period = /^[^,]*?(?:mens|\bmese\b)/.test(rest) ? 'month' : 'year';
  const kWh = parseNumber(limit);
  const [band, other] = bands;
  return {
    bracket: kWh > 0 ? { [beyond ? 'from' : 'to']: kWh, per: period } : undefined,
    band: other || band === 'F0' ? undefined : band,
  };
}

/** What an amount comes to in a year, so that "12 €/mese" and "144 €/anno" are seen to be one. */
export function yearly({ value, per }: Pick<Figure, 'value' | 'per'>): number {
  return per === 'month' ? value * 12 : value;
}

export function isSameAmount(a: Figure, b: Figure): boolean {
  const kind = ({ per }: Figure): string => (per === 'month' || per === 'none' ? 'year' : per);
  const slack = a.per === b.per ? 1e-9 : 0.065;
  return kind(a) === kind(b) && Math.abs(Math.abs(yearly(a)) - Math.abs(yearly(b))) <= slack;
}
