import bandShares from '@resources/profiles/band-shares.json';
import households from '@resources/profiles/households-by-month.json';
import { daysInMonth, monthOfYear, type Month } from '../calendar/dates';
import type { Consumption, MonthReading } from '../consumption/history';
import { completeYear, coverageOf, usableReadings, type Year, type YearMonth } from '../consumption/year';
import { msg } from '../message';
import { sumBy } from '../numbers';
import { mapValues, recordOf } from '../records';
import type { ElectricitySupply } from '../supply';
import { BANDS, inBand, type ByBand } from '../calendar/bands';

function seasonalWeight(month: Month, supply: ElectricitySupply): number {
  if (supply.use === 'business') return daysInMonth(month);
  const profile = households.classes.find(({ upToKw }) => upToKw === null || supply.kW <= upToKw);
  return profile?.shares[monthOfYear(month) - 1] ?? 0;
}

function hasAllBands(reading: MonthReading): boolean {
  return BANDS.every((band) => reading[band] !== null);
}

function sharesFor(
  consumption: Consumption,
  readings: readonly MonthReading[],
  supply: ElectricitySupply,
): { shares: ByBand; whose: string } {
  const banded = readings.filter(hasAllBands);
  const own = recordOf(BANDS, (band) => sumBy(banded, (reading) => reading[band] ?? 0));
  if (consumption.bandShares && inBand(consumption.bandShares, 'F0') > 0)
    return { shares: consumption.bandShares, whose: 'typed' };
  return inBand(own, 'F0') > 0
    ? { shares: own, whose: 'own' }
    : { shares: bandShares[supply.use], whose: 'standard' };
}

/** Keeps the bands that were read, and shares the rest of the kWh among the others. */
function splitByBand(kWh: number, shares: ByBand, reading?: MonthReading): ByBand {
  const scale = reading ? 1 / coverageOf(reading) : 1;
  const unknown = BANDS.filter((band) => (reading?.[band] ?? null) === null);
  const rest = Math.max(0, kWh - sumBy(BANDS, (band) => (reading?.[band] ?? 0) * scale));
  const unknownShare = sumBy(unknown, (band) => shares[band]);
  return recordOf(BANDS, (band) => {
    if (!unknown.includes(band)) return (reading?.[band] ?? 0) * scale;
    return rest * (unknownShare > 0 ? shares[band] / unknownShare : 1 / unknown.length);
  });
}

export function bandedYear(consumption: Consumption, supply: ElectricitySupply, fallbackEnd: Month): Year {
  const year = completeYear(consumption, supply, (month) => seasonalWeight(month, supply), fallbackEnd);
  const { shares, whose } = sharesFor(consumption, [...usableReadings(consumption.months).values()], supply);
  const months = year.months.map(({ quantity, ...month }): YearMonth & { used: ByBand } => ({
    ...month,
    used: splitByBand(quantity, shares, month.reading),
    bandsEstimated: quantity > 0 && !(month.reading && hasAllBands(month.reading)),
  }));
  const split = msg('pricing.warning.bands', {
    whose,
    ...mapValues(shares, (share) => share / inBand(shares, 'F0')),
  });
  return {
    months,
    total: sumBy(months, ({ used }) => inBand(used, 'F0')),
    warnings: [...year.warnings, ...(months.some(({ bandsEstimated }) => bandsEstimated) ? [split] : [])],
  };
}
