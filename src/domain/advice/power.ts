import type { Month } from '../calendar/dates';
import type { Comparison } from '../comparison/compare';
import { clawbackSeriesOf } from '../electricity/excise';
import { billingPeriod, kWhByBand } from '../electricity/months';
import type { Market } from '../market/market';
import { msg, type Message } from '../message';
import { roundTo } from '../numbers';
import { Pricer } from '../pricing/pricer';
import {
  availableKwOf,
  isBilledOnPeak,
  isElectricity,
  tariffClassOf,
  type ElectricitySupply,
  type TariffClass,
} from '../supply';
import { describeSaving, planInQuestion, reprice, wholeYear, type Repricing } from './repricing';

export interface Peak {
  readonly month: Month;
  readonly kW: number;
  /** A mean over an hour, which understates it. */
  readonly hourly: boolean;
}

export interface PowerStep extends Repricing {
  readonly kW: number;
  readonly availableKw: number;
  readonly tariffClass: TariffClass;
  /** The months whose peak this step could not have supplied. */
  readonly monthsOver: number;
  /** What else it changes: the excise allowance, the tariff class. */
  readonly effects: readonly Message[];
}

export interface PowerCheck {
  readonly verdict: 'tooHigh' | 'tooLow' | 'right' | 'unknown';
  readonly sentence: Message;
  readonly kW: number;
  readonly availableKw: number;
  readonly peaks: readonly Peak[];
  readonly highest: Peak | null;
  /** The steps around the present one, by rising power. */
  readonly steps: readonly PowerStep[];
  readonly suggested: PowerStep | null;
  readonly notes: readonly Message[];
}

/** Power is sold by half a kW up to 6, by 1 up to 10 and by 5 up to 30. Above, we keep to round figures. */
function strideAbove(kW: number): number {
  if (kW < 6) return 0.5;
  if (kW < 10) return 1;
  return kW < 100 ? 5 : 25;
}

function stepAbove(kW: number): number {
  const stride = strideAbove(kW);
  return (Math.floor(kW / stride) + 1) * stride;
}

function stepBelow(kW: number): number {
  const stride = strideAbove(kW - 1e-9);
  return (Math.ceil(kW / stride) - 1) * stride;
}

/** The tolerance above the contracted power is left as a margin, since a peak is a mean over a quarter of an hour. */
export function stepFor(peakKw: number): number {
  return stepAbove(Math.max(0, stepBelow(peakKw)));
}

function effectsOf(supply: ElectricitySupply, changed: ElectricitySupply): Message[] {
  const effects: Message[] = [];
  const [had, has] = [clawbackSeriesOf(supply), clawbackSeriesOf(changed)];
  if (had !== has)
    effects.push(msg('whatIf.power.allowance', { change: !had ? 'gained' : has ? 'changed' : 'lost' }));
  const [from, to] = [tariffClassOf(supply), tariffClassOf(changed)];
  if (from !== to) effects.push(msg('whatIf.power.class', { from, to }));
  return effects;
}

function verdictOf(
  supply: ElectricitySupply,
  peaks: readonly Peak[],
  highest: Peak | null,
): PowerCheck['verdict'] {
  // A supply that drew nothing says nothing of what it needs.
  if (!highest || highest.kW === 0) return 'unknown';
  if (highest.kW > availableKwOf(supply)) return 'tooLow';
  if (isBilledOnPeak(supply) || stepFor(highest.kW) >= supply.kW) return 'right';
  return peaks.some((peak) => peak.hourly) ? 'unknown' : 'tooHigh';
}

/** Whether the contracted power suits the latest year's peaks, and what each step would save. Null for gas, or with nothing to price. */
export function checkPower(comparison: Comparison, market: Market): PowerCheck | null {
  const plan = planInQuestion(comparison);
  const { supply, preferences } = comparison.input;
  if (!plan || !isElectricity(supply)) return null;
  const { year, index } = comparison.period;
  const peaks = year.months.flatMap(({ month, reading }) =>
    typeof reading?.peakKw === 'number'
      ? [{ month, kW: reading.peakKw, hourly: reading.peakIsHourly === true }]
      : [],
  );
  const highest = peaks.reduce<Peak | null>((top, peak) => (top && top.kW >= peak.kW ? top : peak), null);
  const verdict = verdictOf(supply, peaks, highest);
  // Billed on its peaks, a supply has cause to change its power only when it has too little.
  const isMoot = isBilledOnPeak(supply) && verdict !== 'tooLow';
  const suggestedKw =
    highest && (verdict === 'tooHigh' || verdict === 'tooLow') ? stepFor(highest.kW) : undefined;

  const { months, yearly } = wholeYear(comparison, market);
  // A peak that is not known does not move with the contracted power.
  const standIn = isBilledOnPeak(supply) ? supply.kW : undefined;
  const uses = months.map((month) => ({
    ...month,
    kWh: kWhByBand(month),
    hourlyShape: month.rates.shape?.value,
    peakKw: peaks.find((peak) => peak.month === month.takenFrom)?.kW ?? standIn,
  }));
  const pricerFor = (variant: ElectricitySupply): Pricer =>
    new Pricer(billingPeriod(variant, uses, market, { index, yearly }), preferences);
  const asIs = pricerFor(supply);
  const near = [supply.kW, suggestedKw ?? supply.kW].flatMap((kW) => [stepBelow(kW), kW, stepAbove(kW)]);
  const steps = [...new Set(near)]
    .filter((kW) => !isMoot && kW > (standIn ?? 0) && kW !== supply.kW)
    .sort((a, b) => a - b)
    .map((kW): PowerStep => {
      const changed = { ...supply, kW, availableKw: undefined };
      const availableKw = availableKwOf(changed);
      return {
        ...reprice(plan, asIs, pricerFor(changed)),
        kW,
        availableKw,
        tariffClass: tariffClassOf(changed),
        monthsOver: peaks.filter((peak) => peak.kW > availableKw).length,
        effects: effectsOf(supply, changed),
      };
    });

  const suggested = steps.find(({ kW }) => kW === suggestedKw) ?? null;
  const availableKw = availableKwOf(supply);
  const power = { kW: supply.kW, availableKw };
  const found = highest && { ...power, peak: roundTo(highest.kW, 2), month: highest.month };
  const sentence =
    found && suggested
      ? msg(`whatIf.power.${verdict}`, {
          ...found,
          step: suggested.kW,
          effect: describeSaving(suggested.saving, comparison),
        })
      : found && highest.kW > 0
        ? msg(`whatIf.power.${verdict === 'right' ? verdict : 'hourly'}`, found)
        : msg('whatIf.power.unknown', power);
  const onPeak = msg('whatIf.power.onPeak', power);
  const notes = [
    verdict !== 'unknown' && peaks.length < 12 && msg('whatIf.power.fewMonths', { months: peaks.length }),
    verdict !== 'unknown' && msg('whatIf.power.means'),
    isBilledOnPeak(supply) && onPeak,
    msg('whatIf.power.oneOff', { offer: plan.offer.name }),
  ].filter((note) => note !== false);
  const words = isMoot ? { sentence: onPeak, notes: [] } : { sentence, notes };
  return { verdict, ...words, ...power, peaks, highest, steps, suggested };
}
