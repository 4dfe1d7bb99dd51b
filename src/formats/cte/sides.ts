import type { CommodityId } from '@/domain/units';
import { COMMON, matches } from '../document/vocabulary';
import { WORDS } from '../document/sheet-words';

// On a sheet for both commodities, whose each sentence and amount is.

export type Side = CommodityId | 'both';

/** The commodity that the first of these texts to name any names. */
export function sideNamed(...texts: string[]): Side | undefined {
  const named = texts.find((text) => COMMON.gas.test(text) || COMMON.electricity.test(text));
  if (named === undefined) return undefined;
  // Both are traded by the MWh.
  const isPower = COMMON.electricity.test(named.replaceAll('mwh', ''));
  return COMMON.gas.test(named) ? (isPower ? 'both' : 'gas') : isPower ? 'electricity' : undefined;
}

/** The commodity that was named last. "Anche il gas" is said by the electricity, and the other way round. */
export function sideLast(leading: string): CommodityId | undefined {
  const last = (notion: RegExp, aside: RegExp): number =>
    matches(
      notion,
      matches(aside, leading).reduce(
        (text, [words]) => text.replace(words, ' '.repeat(words.length)),
        leading,
      ),
    ).findLast(([word]) => word !== 'mwh')?.index ?? -1;
  const [gas, power] = [last(COMMON.gas, WORDS.withGas), last(COMMON.electricity, WORDS.withPower)];
  return gas === power ? undefined : gas > power ? 'gas' : 'electricity';
}
