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
  /** Offers that have closed, and of which the list has a later version. */
  readonly spent: readonly HeldOffer[];
  /** For each offer of the list, the day on which a list that is yet to open takes over. */
  readonly closesOn: readonly (Day | null)[];
  /** The day of the latest list that this one would write over. */
  readonly latestDay: Day | undefined;
}

type Sign = (offer: Offer) => string;

/** From the surest sign to the weakest. Many suppliers give an offer a new code every month. */
function signsOf(nameKey: (name: string) => string): Sign[] {
  const traits = ({ use, voltage, termMonths, startMonths, limits, energy }: Offer): unknown => [
    use,
    voltage,
    termMonths,
    startMonths,
    limits,
    energy.index,
  ];
  const signs: ((offer: Offer) => unknown)[] = [
    (offer) => [offer.code, nameKey(offer.name), traits(offer)],
    (offer) => offer.code && [offer.code, offer.use],
    (offer) => [nameKey(offer.name.split(' · ')[0] ?? ''), traits(offer)],
    (offer) => [nameKey(offer.name), offer.use],
  ];
  return signs.map(
    (sign) => (offer) => (sign(offer) ? JSON.stringify([commodityIdOf(offer), sign(offer)]) : ''),
  );
}

function paired(
  held: readonly HeldOffer[],
  offers: readonly Offer[],
  signs: readonly Sign[],
): Map<Offer, HeldOffer> {
  const pairs = new Map<Offer, HeldOffer>();
  for (const [at, sign] of signs.entries()) {
    const taken = new Set(pairs.values());
    const free = Map.groupBy(
      held.filter((one) => !taken.has(one)),
      ({ offer }) => sign(offer),
    );
    for (const [key, alike] of Map.groupBy(
      offers.filter((offer) => !pairs.has(offer)),
      sign,
    )) {
      const olds = free.get(key) ?? [];
      if (key === '' || (at > 0 && alike.length * olds.length !== 1)) continue;
      for (const [place, offer] of alike.entries()) if (olds[place]) pairs.set(offer, olds[place]);
    }
  }
  return pairs;
}

const scopeOf = (offer: Offer): string => `${commodityIdOf(offer)} ${offer.use}`;
/** A list that names no use stands for every use. */
const scopesOver = (offer: Offer): string[] => [scopeOf(offer), scopeOf({ ...offer, use: undefined })];

/** Which of a supplier's offers each one of its list of `day` is. `nameKey` gives what stays of a name from month to month. */
export function mergeList(
  held: readonly HeldOffer[],
  offers: readonly Offer[],
  { day, today }: { day: Day; today: Day },
  nameKey: (name: string) => string,
): ListMerge {
  // A list that is yet to open is not touched by a correction of the present one.
  const isComing = ({ listedOn }: HeldOffer): boolean => listedOn > today && listedOn > day;
  const coming = held.filter(isComing);
  const handovers = new Set(coming.map(({ listedOn }) => listedOn));
  const { open = [], closed = [] } = Object.groupBy(
    held.filter((one) => !isComing(one)),
    ({ closedOn }) => (!closedOn || handovers.has(closedOn) ? 'open' : 'closed'),
  );
  const signs = signsOf(nameKey);
  const kept = paired(open, offers, signs);
  const back = paired(
    closed.toReversed(),
    offers.filter((offer) => !kept.has(offer)),
    signs,
  );
  const earlier = offers.map((offer) => kept.get(offer) ?? back.get(offer));
  const [scopes, replaced] = [new Set(offers.map(scopeOf)), new Set(earlier)];
  const gone = open.filter(
    (one) => !replaced.has(one) && scopesOver(one.offer).some((scope) => scopes.has(scope)),
  );
  const listed = new Set(offers.flatMap((offer) => signs.map((sign) => sign(offer))).filter(Boolean));
  const next = Map.groupBy(coming, ({ offer }) => scopeOf(offer));
  const isPast = ({ closedOn }: HeldOffer): boolean => closedOn !== null && closedOn <= today;
  return {
    earlier,
    gone,
    spent: closed.filter(
      (one) => isPast(one) && !replaced.has(one) && signs.some((sign) => listed.has(sign(one.offer))),
    ),
    closesOn: offers.map((offer) => {
      const same = kept.get(offer);
      if (same) return same.closedOn;
      return (
        scopesOver(offer)
          .flatMap((scope) => next.get(scope) ?? [])
          .map(({ listedOn }) => listedOn)
          .sort()[0] ?? null
      );
    }),
    latestDay: [...kept.values(), ...back.values(), ...gone]
      .map((one) => (isPast(one) ? one.closedOn : null) ?? one.listedOn)
      .sort()
      .at(-1),
  };
}

/** Whether it can still be signed on some day before its successor opens. */
export function servesUntil({ offer, listedOn, closedOn }: HeldOffer, opensOn: Day, today: Day): boolean {
  return (
    opensOn > today &&
    (offer.signFrom ?? listedOn) < opensOn &&
    (offer.signUntil ?? today) >= today &&
    (closedOn ?? opensOn) > today
  );
}
