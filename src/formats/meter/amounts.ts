import { BANDS } from '@/domain/calendar/bands';
import { describeDays } from '@/domain/consumption/gaps';
import { MAX_MONTHLY_KWH } from '@/domain/consumption/history';
import { dayOfNumber, type Period } from '@/domain/consumption/readings';
import { LONGEST_PERIOD_DAYS } from '@/domain/consumption/source-schema';
import { msg, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import type { Notes } from './notes';

export const ENERGY_ROLES = ['total', 'F1', 'F2', 'F3', 'F23'] as const;
export type EnergyRole = (typeof ENERGY_ROLES)[number];

/** The kWh, or the counts, that a row gives. */
export type Amounts = Partial<Record<EnergyRole | 'peak', number>>;

/** Days are counted from 1970, and both are included. */
export interface Span {
  readonly day: number;
  readonly lastDay: number;
  readonly amounts: Amounts;
  readonly estimated: boolean;
  readonly place: () => Message;
}

/** Each of three bands may have been rounded to a whole kWh. */
const ROUNDING_KWH = 2;

export const hasEnergy = (amounts: Amounts): boolean =>
  ENERGY_ROLES.some((role) => amounts[role] !== undefined);

function bandsOf(span: Span, notes: Notes): Pick<Period, 'kWh' | 'F1' | 'F2' | 'F3'> {
  const { total, F1, F2, F3, F23 } = span.amounts;
  const upper = F2 !== undefined && F3 !== undefined ? F2 + F3 : F23;
  const sum = F1 !== undefined && upper !== undefined ? F1 + upper : undefined;
  const known = (F1 ?? 0) + (upper ?? (F2 ?? 0) + (F3 ?? 0));
  // A meter without bands leaves its band registers at zero.
  if (total !== undefined && known === 0 && total > 0) return { kWh: total, F1: null, F2: null, F3: null };
  const missing = BANDS.filter((band) => span.amounts[band] === undefined);
  const kWh = sum ?? total;
  if (kWh === undefined)
    throw new Refusal(msg('meter.missingBand', { bands: missing }), { place: span.place() });
  if (total !== undefined && (sum === undefined ? known - total : Math.abs(sum - total)) > ROUNDING_KWH) {
    const mismatch = msg('meter.bandsAgainstTotal', { sum: known, total });
    if (sum === undefined) throw new Refusal(mismatch, { place: span.place() });
    notes.warn(msg('meter.bandsKept', { at: span.place(), mismatch }));
  }
  const rest = missing.length === 1 ? Math.max(0, kWh - (F1 ?? 0) - (F2 ?? 0) - (F3 ?? 0)) : null;
  return { kWh, F1: F1 ?? rest, F2: F2 ?? rest, F3: F3 ?? rest };
}

export function periodFrom(span: Span, notes: Notes): Period {
  const [from, to] = [dayOfNumber(span.day), dayOfNumber(span.lastDay)];
  const bands = bandsOf(span, notes);
  const days = span.lastDay - span.day + 1;
  if (days < 1 || days > LONGEST_PERIOD_DAYS)
    throw new Refusal(msg('meter.badPeriod', { period: describeDays(from, to) }), { place: span.place() });
  if (bands.kWh > (MAX_MONTHLY_KWH * days) / 31)
    throw new Refusal(msg('meter.absurd', { kWh: bands.kWh }), { place: span.place() });
  const peakKw = span.amounts.peak === undefined ? null : Math.max(0, span.amounts.peak);
  return { from, to, ...bands, peakKw, ...(span.estimated && { estimated: true }) };
}
