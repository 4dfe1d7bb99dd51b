import { roundTo, sumBy } from '../numbers';
import type { Offer } from '../offer/schema';
import { PreparedOffer } from '../pricing/plan';

export interface Quoted {
  readonly yearly: number;
  readonly offers: readonly PreparedOffer[];
}

const depositOf = ({ deposit }: Offer): number | undefined => deposit?.amount;
const volumeOf = ({ tolerance, pods }: Offer): number | undefined =>
  pods?.length === 1 ? undefined : tolerance?.volume;

/** A bid's deposit and agreed volume are for all its sites together, so each site takes its share by consumption. */
export function sharedOut(sites: readonly Quoted[]): PreparedOffer[][] {
  const all = sites.flatMap(({ yearly, offers }) => offers.map(({ offer }) => ({ yearly, offer })));
  const sharer = (amountOf: typeof depositOf): ((offer: Offer, yearly: number) => number | undefined) => {
    const alike = Map.groupBy(all, ({ offer }) => amountOf(offer));
    const wholes = new Map([...alike].map(([amount, own]) => [amount, sumBy(own, ({ yearly }) => yearly)]));
    return (offer, yearly) => {
      const amount = amountOf(offer);
      const whole = wholes.get(amount);
      return amount && whole && whole !== yearly ? roundTo((amount * yearly) / whole, 2) : undefined;
    };
  };
  const [depositAt, volumeAt] = [sharer(depositOf), sharer(volumeOf)];
  return sites.map(({ yearly, offers }) =>
    offers.map((prepared) => {
      const { id, offer } = prepared;
      const { deposit, tolerance } = offer;
      const [amount, volume] = [depositAt(offer, yearly), volumeAt(offer, yearly)];
      if (amount === undefined && volume === undefined) return prepared;
      return new PreparedOffer(id, {
        ...offer,
        ...(amount !== undefined && { deposit: { ...deposit, amount } }),
        ...(tolerance &&
          volume !== undefined && { tolerance: { ...tolerance, volume: volume || undefined } }),
      });
    }),
  );
}
