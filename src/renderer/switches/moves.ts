import type { FollowedSwitch } from '@/contract/switches';
import type { Day } from '@/domain/calendar/dates';
import { STEPS, type Stage, type Step } from '@/domain/switch/switch';

export type Move = Exclude<Stage, 'accepted'>;

const rankOf = (stage: Stage): number => STEPS.indexOf(stage as Step);

/** Those that have this step, or a rejection, still before them. No bill comes before the supply. */
export function awaiting(switches: readonly FollowedSwitch[], move: Move, today: Day): FollowedSwitch[] {
  const rank = rankOf(move === 'rejected' ? 'checked' : move);
  return switches.filter(
    ({ stage, progress }) =>
      stage !== 'rejected' && rankOf(stage) < rank && (move !== 'checked' || progress.startsOn <= today),
  );
}

/** The next step first. */
export const movesOf = (switches: readonly FollowedSwitch[], today: Day): Move[] =>
  ([...STEPS, 'rejected'] as const).filter((move) => awaiting(switches, move, today).length > 0);
