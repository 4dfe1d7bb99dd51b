import type { Cell } from './sheet';

/** kWh is left out: it is what a bare number is taken for. */
const UNIT = /(?<![a-z])(MWh|Wh|[kM]?W|Smc|mc|kvarh)$/i;
const A_PRICE = /[€/]|eur/i;

/** The unit with which a number format such as `0.0 "MWh"`, or the text that it shows, ends. */
export function unitShownBy(format: string): string | undefined {
  const [positive = ''] = format.slice(0, 255).split(';');
  if (A_PRICE.test(positive)) return undefined;
  return UNIT.exec(positive.replace(/_.|["\\]/g, '').trim())?.[1];
}

/** The user sees the unit as part of the cell. With so many decimals, the point cannot be taken for thousands. */
export function withUnit(value: number, unit: string | undefined): Cell {
  return unit ? `${value.toFixed(9).replace(/0{1,5}$/, '')} ${unit}` : value;
}

/** The `%` or the `€/MWh` that a number format, or the text that it shows, puts beside a figure. */
export function priceUnitShownBy(format: string): string | undefined {
  const [positive = ''] = format.slice(0, 255).split(';');
  // A quoted sign is only a word: a bare one shows the value a hundred times over.
  if (/%/.test(positive.replace(/"[^"]*"|\\./g, ''))) return '%';
  const words = positive
    .replace(/\[\$([^\]-]*)[^\]]*\]/g, '$1')
    .replace(/_.|\[.*?\]|general|["\\#?*\d.,-]/gi, '');
  return /(€|eur|cent).*\/ ?[a-z]/i.test(words) ? words.trim() : undefined;
}
