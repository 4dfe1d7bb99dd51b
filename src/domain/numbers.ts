/** Half away from zero. Float noise just short of a half counts as one, so that 64.085 rounds up as it does on paper. */
export function roundHalfAway(value: number): number {
  const rounded = Math.floor(Math.abs(value) + 0.5000005);
  return value < 0 && rounded > 0 ? -rounded : rounded;
}

export function roundTo(value: number, decimals: number): number {
  const scale = decimals === 2 ? 100 : 10 ** decimals;
  return roundHalfAway(value * scale) / scale;
}

export function toCents(euro: number): number {
  return roundHalfAway(euro * 100);
}

export function roundEuro(euro: number): number {
  return toCents(euro) / 100;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function sumBy<T>(items: readonly T[], valueOf: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += valueOf(item);
  return total;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}
