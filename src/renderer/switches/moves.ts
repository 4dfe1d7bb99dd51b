import type { FollowedSwitch } from '@/contract/switches';
import { STEPS, type Stage, type Step } from '@/domain/switch/switch';

export type Move = Exclude<Stage, 'accepted'>;

const rankOf = (stage: Stage): number => STEPS.indexOf(stage as Step);

/** Those that have this step, or a rejection, still before them. */
export function awaiting(switches: readonly FollowedSwitch[], move: Move): FollowedSwitch[] {
  const rank = rankOf(move === 'rejected' ? 'checked' : move);
  return switches.filter(({ stage }) => stage !== 'rejected' && rankOf(stage) < rank);
}

/** The next step first. */
export const movesOf = (switches: readonly FollowedSwitch[]): Move[] =>
  ([...STEPS, 'rejected'] as const).filter((move) => awaiting(switches, move).length > 0);
