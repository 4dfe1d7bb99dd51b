import type { Comparison } from '../comparison/compare';
import { msg, type Message } from '../message';
import type { Deal } from '../pricing/deal';

/** The offer's own name, or "the present contract", as it reads inside a sentence. */
export function dealName({ current }: Pick<Comparison, 'current'>, deal: Deal): Message | string {
  return deal === current?.deal ? msg('advice.presentContract') : deal.offer.name;
}
