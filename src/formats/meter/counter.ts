import { DAY_MS } from '@/domain/calendar/dates';
import { describeMoment } from '@/domain/consumption/gaps';
import { msg } from '@/domain/message';
import type { Notes } from './notes';
import type { Interval, Sample } from './samples';

/** Further apart than this, two counts say nothing of the hours between them. */
const LONGEST_STEP_MS = 3 * DAY_MS;

/** How a run of values behaves: `level` is the first, in mean rises. */
export function trendOf(values: readonly number[]): { rises: number; falls: number; level: number } {
  let [rises, falls, risen] = [0, 0, 0];
  values.forEach((value, at) => {
    const step = value - (values[at - 1] ?? value);
    if (step < 0) falls++;
    if (step > 0) [rises, risen] = [rises + 1, risen + step];
  });
  return { rises, falls, level: rises > 0 ? ((values[0] ?? 0) * rises) / risen : 0 };
}

/** Only a meter's count climbs like this, and from so high. */
export function climbsLikeACounter(values: readonly number[]): boolean {
  const { rises, falls, level } = trendOf(values);
  return rises >= 8 && falls <= rises / 50 && (level > 50 || (rises > 200 && falls <= 2));
}

/** What was drawn between each count and the next. A count that falls has restarted, or is a new meter's. */
export function differencesOf(samples: readonly Sample[], notes: Notes): Interval[] {
  const counts = samples.filter(({ value }) => value !== null);
  const valueAt = (index: number): number => counts[index]?.value ?? NaN;
  const intervals: Interval[] = [];
  const restarts: Sample[] = [];
  let [from] = counts;
  let fastest = 0;
  counts.forEach((to, index) => {
    if (!from || to === from) return;
    const [before, now, length] = [from.value ?? 0, valueAt(index), to.at - from.at];
    let drawn: number | null = now - before;
    if (drawn < 0) {
      // A dip that mends at once is a sensor's glitch.
      const mends = [1, 2, 3].some(
        (ahead) => valueAt(index + ahead) >= before && valueAt(index + ahead) - before < before - now,
      );
      if (mends || before - now < Math.min(before * 0.001, fastest * length)) return;
      restarts.push(to);
      drawn = now <= 3 * fastest * length ? now : null;
    } else fastest = Math.max(fastest, drawn / length);
    if (length <= LONGEST_STEP_MS || drawn)
      intervals.push({
        at: from.at,
        end: to.at,
        value: drawn,
        estimated: from.estimated || to.estimated,
        row: to.row,
      });
    from = to;
  });
  if (restarts[0])
    notes.warn(msg('meter.restarts', { count: restarts.length, at: describeMoment(restarts[0].at) }));
  return intervals;
}
