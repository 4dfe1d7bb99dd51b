import { kWhIn, powerMonths } from './electricity/figures';
import { smcIn } from './gas/figures';
import { MONTHS, ONCE } from './pricing/figures';
import type { TermRules } from './pricing/offer-terms';

/** What the amount of a charge or a discount multiplies in a month, by its `per`. */
export const CHARGE_QUANTITIES: TermRules['charged'] = {
  year: () => MONTHS,
  quarter: () => MONTHS,
  month: () => MONTHS,
  invoice: () => MONTHS,
  once: () => ONCE,
  kWh: ({ band = 'F0', losses, bracket }) => kWhIn({ band, losses: losses === 'added' ? 'with' : undefined, bracket }),
  Smc: ({ bracket }) => smcIn({ bracket }),
  'kW-year': ({ upToKw }) => powerMonths(upToKw),
};
