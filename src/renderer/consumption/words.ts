import type { MonthView } from '@/domain/consumption/overview';
import { msg, type Message } from '@/domain/message';

export function describeState({ state, reading }: MonthView): Message {
  // A month that lacks an hour must not round up to the whole.
  return msg(`consumption.state.${state}`, { share: Math.min(reading?.coverage ?? 1, 0.999) });
}
