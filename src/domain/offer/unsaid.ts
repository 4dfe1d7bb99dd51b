import { msg, type Message } from '../message';
import { finding, type Finding } from './finding';
import type { Offer } from './schema';

/** What a business quote should state. */
export const TOPICS = [
  'losses',
  'bands',
  'dispatching',
  'capacity',
  'ccr',
  'fee',
  'term',
  'validity',
  'payment',
  'deposit',
  'green',
  'tolerance',
] as const;
export type Topic = (typeof TOPICS)[number];

/** A field that is absent was not stated. One that is stated as nothing is written: `charges: []`, `deposit: { amount: 0 }`. */
function absences(offer: Offer): Record<Topic, boolean> {
  const { energy, passThrough, allInclusive, capacityPrice } = offer;
  const isElectric = offer.commodity !== 'gas';
  const isOpen = isElectric && !allInclusive;
  return {
    losses: isOpen && !energy.losses && energy.price !== 0,
    bands: energy.index === 'PUN' && !energy.bands,
    dispatching: isOpen && !passThrough,
    capacity: isOpen && !passThrough && capacityPrice === undefined,
    ccr: !isElectric && !allInclusive && !passThrough,
    fee: !offer.charges,
    term: !offer.termMonths,
    validity: !offer.signUntil,
    payment: offer.paymentDays === undefined,
    deposit: !offer.deposit,
    green: isElectric && offer.green === undefined && offer.greenPrice === undefined,
    tolerance: !offer.tolerance && !energy.index,
  };
}

/** For a topic that shares its field with another which was stated, as capacity does with dispatching. */
export const unsaidFinding = (topic: Topic): Finding =>
  finding(`unsaid-${topic}`, 'note', describeUnsaid([topic]));

export function unsaidBy(offer: Offer): Topic[] {
  const absent = absences(offer);
  return TOPICS.filter(
    (topic) => absent[topic] || offer.findings?.some(({ code }) => code === `unsaid-${topic}`),
  );
}

export function describeUnsaid(topics: readonly Topic[]): Message {
  return msg('offer.unsaid', { topics: topics.map((topic) => msg(`offer.topic.${topic}`)) });
}
