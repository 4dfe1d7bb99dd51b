import type { Day } from '../calendar/dates';
import type { Offer } from '../offer/schema';
import { commodityIdOf } from '../units';

/** An offer that came from one of a supplier's earlier lists. */
export interface HeldOffer {
  readonly id: number;
  readonly offer: Offer;
  readonly listedOn: Day;
  readonly closedOn: Day | null;
}

export interface ListMerge {
  /** For each offer of the list, the one that it replaces. */
  readonly earlier: readonly (HeldOffer | undefined)[];
  /** Open offers for the same commodity and use that the list no longer has. */
  readonly gone: readonly HeldOffer[];
  /** The day of the latest list that this one would write over. */
  readonly latestDay: Day | undefined;
}

/** Which of a supplier's offers each one of its new list is. `nameKey` gives what stays of a name from month to month. */
export function mergeList(
  held: readonly HeldOffer[],
  offers: readonly Offer[],
  nameKey: (name: string) => string,
): ListMerge {
  const traits = ({ use, voltage, termMonths, limits, energy }: Offer): unknown => [
    use,
    voltage,
    termMonths,
    limits,
    energy.index,
  ];
  // From the surest sign to the weakest. Many suppliers give an offer a new code every month.
  const signs: ((offer: Offer) => unknown)[] = [
    (offer) => [offer.code, nameKey(offer.name), traits(offer)],
    (offer) => offer.code && [offer.code, offer.use],
    (offer) => [nameKey(offer.name.split(' · ')[0] ?? ''), traits(offer)],
    (offer) => [nameKey(offer.name), offer.use],
  ];
  const pairs = new Map<Offer, HeldOffer>();
  for (const [at, sign] of signs.entries()) {
    const keyOf = (offer: Offer): string =>
      sign(offer) ? JSON.stringify([commodityIdOf(offer), sign(offer)]) : '';
    const taken = new Set(pairs.values());
    const free = Map.groupBy(
      held.filter((one) => !taken.has(one)),
      ({ offer }) => keyOf(offer),
    );
    for (const [key, alike] of Map.groupBy(
      offers.filter((offer) => !pairs.has(offer)),
      keyOf,
    )) {
      const olds = free.get(key) ?? [];
      if (key === '' || (at > 0 && alike.length * olds.length !== 1)) continue;
      for (const [place, offer] of alike.entries()) if (olds[place]) pairs.set(offer, olds[place]);
    }
  }
  const scopeOf = (offer: Offer): string => `${commodityIdOf(offer)} ${offer.use}`;
  const [scopes, replaced] = [new Set(offers.map(scopeOf)), new Set(pairs.values())];
  const isCovered = (offer: Offer): boolean =>
    scopes.has(scopeOf(offer)) || scopes.has(scopeOf({ ...offer, use: undefined }));
  const gone = held.filter((one) => !one.closedOn && !replaced.has(one) && isCovered(one.offer));
  const days = [...replaced, ...gone].map(({ listedOn, closedOn }) => closedOn ?? listedOn);
  return { earlier: offers.map((offer) => pairs.get(offer)), gone, latestDay: days.sort().at(-1) };
}
