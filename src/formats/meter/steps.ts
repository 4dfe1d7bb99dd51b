import { HOUR_MS, MINUTE_MS } from '@/domain/calendar/rome-time';
import type { Interval, Sample } from './samples';

/** So many equal steps in a row are the logger's pace, and not gaps that happen to be alike. */
const LEAST_RUN = 8;
const PACES = new Set([1, 2, 5, 10, 15, 20, 30, 60].map((minutes) => minutes * MINUTE_MS));

/** To the minute, as loggers drift by seconds. */
const rounded = (ms: number): number => (ms < 45_000 ? ms : Math.round(ms / MINUTE_MS) * MINUTE_MS);

/** The commonest step between sorted moments, and of two as common the shorter. */
export function usualStep(moments: ArrayLike<number>): number | undefined {
  const counts = new Map<number, number>();
  for (let at = 1; at < moments.length; at++) {
    const step = rounded((moments[at] ?? 0) - (moments[at - 1] ?? 0));
    if (step > 0) counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  return [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || a - b)[0]?.[0];
}

/** For each step, the pace that the logger was keeping. */
function pacesOf(steps: Float64Array, usual: number): Float64Array {
  const paces = new Float64Array(steps.length);
  let pace = usual;
  for (let start = 0, end = 0; start < steps.length; start = end) {
    const step = steps[start] ?? 0;
    while (steps[end] === step) end++;
    // A logger thins out its older rows, so a file may open at a slower pace than it goes on.
    const opensSlowly = start === 0 && step <= 10 * MINUTE_MS;
    if (step === usual || (PACES.has(step) && (end - start >= LEAST_RUN || opensSlowly))) pace = step;
    paces.fill(pace, start, end);
  }
  return paces;
}

/** Each row lasts to its neighbour, unless that is further off than the pace: then the rest is a gap. */
export function* intervalsOf(
  samples: readonly Sample[],
  usual: number,
  stampsEnd: boolean,
): Generator<Interval> {
  const steps = new Float64Array(Math.max(0, samples.length - 1)).map(
    (_, index) => (samples[index + 1]?.at ?? 0) - (samples[index]?.at ?? 0),
  );
  const paces = pacesOf(steps.map(rounded), usual);
  for (const [index, { at, value, estimated, row }] of samples.entries()) {
    const side = stampsEnd ? index - 1 : index;
    const pace = paces[side] ?? paces[stampsEnd ? 0 : side - 1] ?? usual;
    const step = steps[side] ?? pace;
    const length = step < pace * 1.5 ? step : pace;
    const start = stampsEnd ? at - length : at;
    yield { at: start, end: start + length, value, estimated, row };
  }
}

/** A sensor logs only its changes, so each power holds until the next: for some hours at most. */
export function heldIntervals(samples: readonly Sample[], usual: number): Interval[] {
  return samples.map((sample, index) => {
    const next = samples[index + 1]?.at ?? sample.at + usual;
    return { ...sample, end: next - sample.at > 6 * HOUR_MS ? sample.at + usual : next };
  });
}
