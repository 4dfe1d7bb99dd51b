import type { Comparison } from '../comparison/compare';
import type { PricedOffer } from '../comparison/ranked';
import { leavingAtStart, type ExitFee } from '../comparison/leaving';
import { monthsRanked, savingOverRanking } from '../comparison/outcome';
import { waitFor } from '../comparison/waiting';
import { msg, type Message } from '../message';
import { roundEuro } from '../numbers';

export interface LeavingCost extends ExitFee {
  /** Over the months that the ranking goes by. */
  readonly saving: number;
  readonly months: number;
  /** The saving less the fee. */
  readonly netSaving: number | null;
  /** The fee less what the offer saves before leaving is free. Null where waiting gains nothing. */
  readonly waitingSaves: number | null;
}

/** The present contract's exit fee, set against what this offer saves. */
export function leavingCost(comparison: Comparison, chosen: PricedOffer): LeavingCost | null {
  const { fee } = leavingAtStart(comparison.input);
  const saving = savingOverRanking(comparison, chosen);
  if (!fee || saving === null) return null;
  const netSaving = fee.amount === null ? null : roundEuro(saving - fee.amount);
  const waitingSaves = waitFor(comparison, chosen)?.amount ?? null;
  return { ...fee, saving, months: monthsRanked(comparison), netSaving, waitingSaves };
}

export function describeWait(
  comparison: Comparison,
  chosen: PricedOffer | null = comparison.best,
): Message[] {
  const wait = chosen && waitFor(comparison, chosen);
  return wait ? [msg('advice.exit.wait', wait)] : [];
}

/** What leaving costs against this offer's saving, and when it is best done. */
export function describeLeaving(
  comparison: Comparison,
  chosen: PricedOffer | null = comparison.best,
): Message[] {
  const [leaving, wait] = [chosen && leavingCost(comparison, chosen), describeWait(comparison, chosen)];
  if (!leaving || leaving.saving <= 0) return wait;
  const { amount, saving, months, netSaving, freeFrom: month } = leaving;
  const outcome = (netSaving ?? 0) > 0 ? 'worthIt' : 'notWorthIt';
  const net = Math.abs(netSaving ?? 0);
  const cost =
    amount === null
      ? msg('advice.exit.unknown', { saving })
      : msg(`advice.exit.${months === 12 ? outcome : 'over'}`, { amount, saving, net, months, outcome });
  return [cost, ...(month && wait.length === 0 ? [msg('advice.exit.freeFrom', { month })] : wait)];
}

/** The best offer costs less, and only the exit fee says to stay. */
export function isHeldByFee({ verdict, current, best }: Comparison): boolean {
  return verdict === 'stay' && (best?.rankedCost ?? 0) < (current?.rankedCost ?? 0);
}

/** Follows a figure that sets prices alone against the present contract. */
export function beforeFee({ switchingCost: fee }: Comparison): Message[] {
  return fee > 0 ? [msg('advice.beforeFee', { fee })] : [];
}
