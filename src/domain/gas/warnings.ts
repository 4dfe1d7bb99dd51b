import { monthOfYear, yearOf } from '../calendar/dates';
import type { ComparisonInput } from '../comparison/input';
import { msg, type Message } from '../message';
import type { BillingPeriod } from '../pricing/billing-period';
import type { GasSupply } from '../supply';
import { REFERENCE_PCS } from './figures';
import { gasPlaceOf } from '../market/gas-place';
import { BRACKETS, REGIONAL_VARIANTS } from '../market/gas-series';

const CALABRIA = '18';
/** The smallest class is the default. Beyond the largest home of a comparability table, it is worth a look. */
const MOST_SMC_ON_G6 = 5000;

export function gasWarnings(
  { supply, assumptions }: ComparisonInput<GasSupply>,
  { months, before = 0, yearly, vat }: BillingPeriod,
): Message[] {
  const { zone, region, isSouthOpen } = gasPlaceOf(supply);
  const first = months[0]?.month ?? '';
  const isDomestic = supply.excise !== 'non-domestic';
  const followsZone = supply.gasUse === 'heating' && months.some(({ origin }) => origin === 'estimated');
  const zoneCounts = isDomestic && REGIONAL_VARIANTS.includes(`${region}E`);
  return [
    !supply.climateZone && followsZone && msg('pricing.warning.gasZone', { zone }),
    !supply.climateZone && zoneCounts && msg('pricing.warning.gasSurcharge'),
    assumptions.usedBefore === undefined &&
      monthOfYear(first) > 1 &&
      msg('pricing.warning.gasBefore', { Smc: before, month: first, year: String(yearOf(first)) }),
    supply.pcs === undefined && msg('pricing.warning.gasPcs', { pcs: REFERENCE_PCS }),
    supply.meterClass === 'G6' && yearly > MOST_SMC_ON_G6 && msg('pricing.warning.gasMeter', { Smc: yearly }),
    isDomestic && isSouthOpen && msg('pricing.warning.gasSouth'),
    !supply.excise && supply.use === 'business' && !supply.condominium && msg('pricing.warning.gasExcise'),
    supply.condominium &&
      !supply.dwellings &&
      vat.reducedRate !== undefined &&
      msg('pricing.warning.gasCondominium'),
    region === CALABRIA && msg('pricing.warning.gasCalabria'),
    !isDomestic && yearly > BRACKETS.nonDomestic[1] && msg('pricing.warning.gasLarge'),
  ].filter((warning) => !!warning);
}
