import { sumBy } from '../numbers';
import type { Overlap } from './overlap';
import { coverOf, type CurveDay, type Readings } from './readings';

export interface SourcedDay extends CurveDay {
  readonly source: number;
}

/** A meter counts in watt-hours. */
const SAME_KWH = 0.0011;

/** Compares two versions of a day by the hour, so that an hourly export agrees with its own quarter-hours. */
function disagreement(kept: SourcedDay, dropped: SourcedDay): Overlap | undefined {
  let [keptKwh, droppedKwh, differs] = [0, 0, false];
  for (let hour = 0; hour < kept.kWh.length; hour += 4) {
    let difference = 0;
    for (let at = hour; at < hour + 4; at++) {
      if (coverOf(kept, at) < 1 || coverOf(dropped, at) < 1) continue;
      const [a, b] = [kept.kWh[at] ?? 0, dropped.kWh[at] ?? 0];
      keptKwh += a;
      droppedKwh += b;
      difference += a - b;
    }
    differs ||= Math.abs(difference) > SAME_KWH;
  }
  if (!differs) return undefined;
  return {
    from: kept.day,
    to: kept.day,
    kept: { source: kept.source, kWh: keptKwh },
    dropped: { source: dropped.source, kWh: droppedKwh },
    reason: dropped.estimated && !kept.estimated ? 'real' : 'order',
  };
}

/** `kept`, with its holes filled from `other`. */
function filled(kept: SourcedDay, other: SourcedDay): SourcedDay {
  const better = kept.kWh.map((_, at) => (coverOf(other, at) > coverOf(kept, at) ? other : kept));
  if (!better.includes(other)) return kept;
  return {
    ...kept,
    kWh: better.map((day, at) => day.kWh[at] ?? null),
    cover: (kept.cover ?? other.cover) && better.map((day, at) => coverOf(day, at)),
    coarse: kept.coarse || other.coarse,
    estimated: kept.estimated || other.estimated,
  };
}

function bestOf(versions: readonly SourcedDay[], overlaps: Overlap[]): SourcedDay {
  return versions
    .toSorted((a, b) => Number(a.estimated ?? false) - Number(b.estimated ?? false) || b.source - a.source)
    .reduce((kept, other) => {
      const overlap = disagreement(kept, other);
      if (overlap) overlaps.push(overlap);
      const isFiner = !overlap && kept.coarse && !other.coarse && !other.estimated;
      return isFiner ? filled(other, kept) : filled(kept, other);
    });
}

/** Where a phase is missing, its share of the quarter-hour is a gap. */
function sumOfPhases(phases: readonly SourcedDay[], phaseCount: number): SourcedDay {
  const last = phases.reduce((a, b) => (a.source > b.source ? a : b));
  const cover = last.kWh.map((_, at) => sumBy(phases, (day) => coverOf(day, at)) / phaseCount);
  return {
    ...last,
    kWh: cover.map((share, at) => (share > 0 ? sumBy(phases, (day) => day.kWh[at] ?? 0) : null)),
    cover: cover.some((share) => share > 0 && share < 1) ? cover : undefined,
    coarse: phases.some((day) => day.coarse),
    estimated: phases.some((day) => day.estimated),
  };
}

/** One curve, in order of time: real readings before estimates, then later sources before earlier. */
export function mergeCurves(sources: readonly Readings[], overlaps: Overlap[]): SourcedDay[] {
  const phaseCount = new Set(sources.flatMap(({ phase }) => phase ?? [])).size;
  const days = sources.flatMap(({ curve }, source) => curve.map((day): SourcedDay => ({ ...day, source })));
  const merged = [...Map.groupBy(days, ({ day }) => day).values()].map((versions) => {
    const byPhase = Map.groupBy(versions, ({ source }) => sources[source]?.phase);
    const whole = byPhase.get(undefined) ?? [];
    byPhase.delete(undefined);
    const phases = [...byPhase.values()].map((ofPhase) => bestOf(ofPhase, overlaps));
    return bestOf(phases.length > 0 ? [...whole, sumOfPhases(phases, phaseCount)] : whole, overlaps);
  });
  return merged.sort((a, b) => (a.day < b.day ? -1 : 1));
}
