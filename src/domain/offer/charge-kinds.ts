import type { KeyUnder } from '../message';
import type { CommodityId } from '../units';

export interface ChargeKind {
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
  year: { divisor: () => 12, inAYear: 12 },
  quarter: { divisor: () => 3, inAYear: 12 },
  month: { inAYear: 12 },
  invoice: { divisor: (billingMonths) => billingMonths, inAYear: 12 },
  once: {},
  kWh: { commodity: 'electricity', byUnit: true },
  Smc: { commodity: 'gas', byUnit: true },
  'kW-year': { commodity: 'electricity', divisor: () => 12 },
} satisfies Partial<Record<KeyUnder<'pricing.per'>, ChargeKind>>;

/** What a charge or a discount may be quoted by: its `per`. The offer file, the editor, the engine and the workbook all go by this. */
export const CHARGE_KINDS: Readonly<Record<ChargeUnit, ChargeKind>> = KINDS;
export type ChargeUnit = keyof typeof KINDS;
