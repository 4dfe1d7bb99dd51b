import { dayOfNumber } from '@/domain/consumption/readings';
import { msg } from '@/domain/message';
import { ENERGY_ROLES } from './amounts';
import type { Notes } from './notes';
import type { Count } from './registers';

const FEWEST_DIGITS = 4;

/**
 * A register that passes 99999 starts again from zero. Its counts are carried on where the step across
 * is like the register's other steps; any other fall is left to be a new meter.
 */
export function withoutRollovers(all: readonly Count[], notes: Notes): Count[] {
  const counts = all.toSorted((a, b) => a.day - b.day);
  const carried = counts.map((count) => ({ ...count, amounts: { ...count.amounts } }));
  for (const role of ENERGY_ROLES) {
    const steps = carried.map((to, at) => {
      const from = carried[at - 1] ?? to;
      const [before = NaN, now = NaN] = [from.amounts[role], to.amounts[role]];
      return { to, before, now, days: from.meter === to.meter ? to.day - from.day : 0 };
    });
    const fastest = steps.reduce(
      (most, { before, now, days }) =>
        days > 0 && now > before ? Math.max(most, (now - before) / days) : most,
      0,
    );
    let carry = 0;
    for (const { to, before, now, days } of steps) {
      const full = 10 ** Math.max(FEWEST_DIGITS, Math.ceil(Math.log10(before + 1e-6)));
      const across = full - before + now;
      if (now < before && across < full / 5 && across <= 1.5 * fastest * days) {
        carry += full;
        notes.warn(msg('meter.rollover', { at: to.place(), day: dayOfNumber(to.day) }));
      }
      if (!Number.isNaN(now)) to.amounts[role] = now + carry;
    }
  }
  return carried;
}
