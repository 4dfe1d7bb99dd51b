import { daySchema, type Day } from '@/domain/calendar/dates';
import type { Language } from '@/locales/catalogue';

export interface NumberLimits {
  readonly min?: number;
  readonly max?: number;
  /** The most decimals that the value may have. */
  readonly decimals?: number;
}

export interface TypedNumber {
  readonly value: number;
  /** It could be read two ways, and the language decided. */
  readonly ambiguous: boolean;
}

const WITH_DECIMAL = {
  ',': /^[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?$/,
  '.': /^[+-]?(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?$/,
};

function readWith(text: string, decimal: ',' | '.'): number | undefined {
  if (!/\d/.test(text) || !WITH_DECIMAL[decimal].test(text)) return undefined;
  const value = Number(text.replaceAll(decimal === ',' ? '.' : ',', '').replace(',', '.'));
  return Number.isFinite(value) ? value : undefined;
}

/** Reads 1.234,5 and 1,234.5 alike. "2.700" is settled by the field's limits, or failing that by the language. */
export function parseTypedNumber(
  typed: string,
  language: Language,
  { min = -Infinity, max = Infinity, decimals = Infinity }: NumberLimits = {},
): TypedNumber | undefined {
  const text = typed
    .trim()
    .replace('−', '-')
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '');
  const own = readWith(text, language === 'it' ? ',' : '.');
  const other = readWith(text, language === 'it' ? '.' : ',');
  if (own === undefined || other === undefined || own === other) {
    const value = own ?? other;
    return value === undefined ? undefined : { value, ambiguous: false };
  }
  const thousands = Math.abs(own) > Math.abs(other) ? own : other;
  if (decimals < 3) return { value: thousands, ambiguous: false };
  const [first = own, second] = [own, other].filter((value) => value >= min && value <= max);
  return { value: first, ambiguous: second !== undefined && first !== thousands };
}

/** Reads a day written day first, as both languages do, or as ISO. */
export function parseTypedDay(typed: string): Day | undefined {
  const text = typed.trim();
  const [, day, month, year] =
    /^(\d{1,2})[/.\- ](\d{1,2})[/.\- ](\d{4}|\d{2})$/.exec(text) ?? /^(\d\d)(\d\d)(\d{4})$/.exec(text) ?? [];
  const iso =
    day && month && year
      ? `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
      : text;
  return /^(19|20|21)/.test(iso) ? daySchema.safeParse(iso).data : undefined;
}
