import type { Comparison } from '../comparison/compare';
import { dotted, msg, type Message } from '../message';
import type { Offer } from '../offer/schema';
import type { PricePlan } from '../pricing/plan';
import { markAmong, titleOf } from '../offer/names';

/** What tells an offer from the ranking's others of the same name and supplier. */
export function markIn({ ranking }: Pick<Comparison, 'ranking'>, offer: Offer): string {
  return markAmong(
    offer,
    ranking.map((ranked) => ranked.offer),
  );
}

/** With its supplier, where another seller's offer has the same name, and with a mark where its own seller's has. */
export function distinctName({ ranking }: Pick<Comparison, 'ranking'>, offer: Offer): string {
  const isShared = ranking.some(
    (other) => other.offer.name === offer.name && other.offer.supplier !== offer.supplier,
  );
  return dotted(isShared ? titleOf(offer) : offer.name, markIn({ ranking }, offer));
}

/** The offer's name, or "the present contract", as it reads inside a sentence. */
export function planName(comparison: Comparison, plan: PricePlan): Message | string {
  return plan === comparison.current?.plan
    ? msg('advice.presentContract')
    : distinctName(comparison, plan.offer);
}
