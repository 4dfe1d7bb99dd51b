import { kWhIn, powerMonths, type Kwh } from '../electricity/figures';
import { smcIn } from '../gas/figures';
import type { KeyUnder } from '../message';
import { MONTHS, ONCE } from '../pricing/figures';
import type { Figure } from '../pricing/rule';
import type { CommodityId } from '../units';

interface Item extends Partial<Pick<Kwh, 'band' | 'bracket'>> {
  readonly losses?: 'added' | 'included' | undefined;
  readonly upToKw?: number | undefined;
}

export interface ChargeKind {
  /** What its amount multiplies in a month. */
  readonly quantity: (item: Item) => Figure;
  /** How many of those its amount is for, given the months between invoices. Absent: one. */
  readonly divisor?: (billingMonths: number) => number;
  /** Set on a standing fee: its quantity over a year. */
  readonly inAYear?: number;
  /** It is a price for each kWh or Smc. */
  readonly byUnit?: true;
  /** Absent: either. */
  readonly commodity?: CommodityId;
}

const KINDS = {
  year: { quantity: () => MONTHS, divisor: () => 12, inAYear: 12 },
  quarter: { quantity: () => MONTHS, divisor: () => 3, inAYear: 12 },
  month: { quantity: () => MONTHS, inAYear: 12 },
  invoice: { quantity: () => MONTHS, divisor: (billingMonths) => billingMonths, inAYear: 12 },
  once: { quantity: () => ONCE },
  kWh: {
    commodity: 'electricity',
    byUnit: true,
    quantity: ({ band = 'F0', losses, bracket }) =>
      kWhIn({ band, losses: losses === 'added' ? 'with' : undefined, bracket }),
  },
  Smc: { commodity: 'gas', byUnit: true, quantity: ({ bracket }) => smcIn({ bracket }) },
  'kW-year': { commodity: 'electricity', quantity: ({ upToKw }) => powerMonths(upToKw), divisor: () => 12 },
} satisfies Partial<Record<KeyUnder<'pricing.per'>, ChargeKind>>;

/** What a charge or a discount may be quoted by: its `per`. The offer file, the editor, the engine and the workbook all go by this. */
export const CHARGE_KINDS: Readonly<Record<ChargeUnit, ChargeKind>> = KINDS;
export type ChargeUnit = keyof typeof KINDS;
