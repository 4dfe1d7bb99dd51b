import { addDays, type Day } from '@/domain/calendar/dates';
import { HOUR_MS, romeClock, romeDayStart, type Instant } from '@/domain/calendar/rome-time';
import { QUARTER_MS, type CurveDay } from '@/domain/consumption/readings';
import { checkLimit } from '../table/limits';

interface OpenDay {
  readonly day: Day;
  readonly start: Instant;
  readonly end: Instant;
  readonly kWh: Float64Array;
  readonly readMs: Float64Array;
  coarseMs: number;
  guessedMs: number;
  estimated: boolean;
}

/** Energy that is spread over longer than this could have fallen in any band. */
const LONGEST_TRUSTED_MS = 3 * HOUR_MS;

/** Spreads intervals of any length evenly over the quarter-hours of local days. */
export class CurveBuilder {
  private readonly days = new Map<Day, OpenDay>();
  private open: OpenDay | undefined;

  add(start: Instant, end: Instant, kWh: number, estimated = false): void {
    const length = end - start;
    for (let from = start; from < end;) {
      const day = this.dayAt(from);
      const quarter = Math.floor((from - day.start) / QUARTER_MS);
      const part = Math.min(end, day.start + (quarter + 1) * QUARTER_MS) - from;
      day.kWh[quarter] = (day.kWh[quarter] ?? 0) + (kWh * part) / length;
      day.readMs[quarter] = (day.readMs[quarter] ?? 0) + part;
      if (length > 1.5 * QUARTER_MS) day.coarseMs += part;
      if (length > LONGEST_TRUSTED_MS && kWh > 0) day.guessedMs += part;
      day.estimated ||= estimated;
      from += part;
    }
  }

  /** Adds energy whose time of day is not known to the quarter-hours of its day that were read. */
  spread(instant: Instant, kWh: number): void {
    const day = this.dayAt(instant);
    const readMs = day.readMs.reduce((all, part) => all + part, 0);
    if (readMs === 0) return this.add(instant, instant + HOUR_MS, kWh);
    day.readMs.forEach((part, at) => (day.kWh[at] = (day.kWh[at] ?? 0) + (kWh * part) / readMs));
  }

  build(): CurveDay[] {
    return [...this.days.values()]
      .sort((a, b) => a.start - b.start)
      .map(({ day, kWh, readMs, coarseMs, guessedMs, estimated }) => {
        const cover = Array.from(readMs, (part) => Math.min(1, Math.round((part / QUARTER_MS) * 1e6) / 1e6));
        const allMs = readMs.reduce((all, part) => all + part, 0);
        return {
          day,
          kWh: Array.from(kWh, (value, at) => (cover[at] ? Math.round(value * 1e10) / 1e10 : null)),
          ...(cover.some((share) => share > 0 && share < 1) && { cover }),
          ...(coarseMs > allMs / 2 && { coarse: true }),
          ...((estimated || guessedMs > allMs / 2) && { estimated: true }),
        };
      });
  }

  private dayAt(instant: Instant): OpenDay {
    if (this.open && instant >= this.open.start && instant < this.open.end) return this.open;
    const { day } = romeClock(instant);
    let open = this.days.get(day);
    if (!open) {
      checkLimit('days', this.days.size + 1);
      const [start, end] = [romeDayStart(day), romeDayStart(addDays(day, 1))];
      const quarters = (): Float64Array => new Float64Array((end - start) / QUARTER_MS);
      open = {
        day,
        start,
        end,
        kWh: quarters(),
        readMs: quarters(),
        coarseMs: 0,
        guessedMs: 0,
        estimated: false,
      };
      this.days.set(day, open);
    }
    return (this.open = open);
  }
}
