import type { Month } from '../calendar/dates';
import type { MonthReading } from '../consumption/history';
import { usableReadings } from '../consumption/year';
import type { Message } from '../message';
import { roundEuro, roundTo } from '../numbers';
import type { Pricer } from '../pricing/pricer';
import { wholeIfNearly } from './period';
import { carriedUnder, costsUnder, plansOver, type SiteCase } from './site';

/** One supply point in one month. What is not known is null, never zero. */
export interface SpentMonth {
  readonly month: Month;
  readonly used: number | null;
  /** The use is an estimate, a share of a longer period, or of a part of the month. */
  readonly isUseRough: boolean;
  readonly injected: number | null;
  readonly isInjectedRough: boolean;
  readonly billed: number | null;
  /** What was used and is on no kept bill, under the contract on record. */
  readonly priced: number | null;
  /** `part`: some days have neither a bill nor a price. */
  readonly state: 'billed' | 'priced' | 'part' | 'missing';
}

export const spentIn = ({ billed, priced }: SpentMonth): number | null =>
  billed === null && priced === null ? null : roundEuro((billed ?? 0) + (priced ?? 0));

const isRough = (read?: Pick<MonthReading, 'coverage' | 'estimated'>): boolean =>
  !!read && (!!read.estimated || wholeIfNearly(read.coverage ?? 1) < 1);

/** The part of each month whose use the engine takes from a reading. */
export function readShares({ consumption }: SiteCase, months: readonly Month[]): number[] {
  const readings = usableReadings(consumption.months);
  return months.map((month) => (readings.has(month) ? wholeIfNearly(readings.get(month)?.coverage ?? 1) : 0));
}

/** `pricer` is over the same months, as they really were. */
export function spendOf(
  site: SiteCase,
  months: readonly Month[],
  pricer: Pricer | undefined,
): { months: SpentMonth[]; carried: Message[] } {
  const read = readShares(site, months);
  const billedShares = months.map((month) => wholeIfNearly(site.billed.get(month)?.share ?? 0));
  const unbilled = read.map((share, at) => Math.max(0, roundTo(share - (billedShares[at] ?? 0), 6)));
  const plans = plansOver(site, months).map((plan, at) => (unbilled[at] ? plan : undefined));
  const costs = pricer ? costsUnder(pricer, plans) : [];
  const spent = months.map((month, at): SpentMonth => {
    const reading = site.consumption.months.find((one) => one.month === month);
    const injected = site.injected.find((one) => one.month === month);
    const [billed = null, cost = null] = [site.billed.get(month)?.cost, costs[at]];
    const covered = (cost === null ? billedShares[at] : read[at]) ?? 0;
    const onBills = billedShares[at] ? site.billed.get(month)?.used : undefined;
    const whole = cost === null ? 'billed' : 'priced';
    return {
      month,
      used: reading?.kWh ?? onBills ?? null,
      isUseRough: reading ? isRough(reading) : onBills !== undefined,
      injected: injected?.kWh ?? null,
      isInjectedRough: isRough(injected),
      billed,
      priced: cost === null ? null : roundEuro(cost * (unbilled[at] ?? 0)),
      state: covered === 1 ? whole : billed === null && cost === null ? 'missing' : 'part',
    };
  });
  return { months: spent, carried: pricer ? carriedUnder(pricer.billing, plans) : [] };
}
