import type { CommodityId } from '@/domain/units';
import { WORDS } from '../document/sheet-words';

/** What the reader knows of each commodity's sheets. Sums are in euro by the kWh or the Smc. */
export const TRADES = {
  electricity: {
    index: WORDS.powerPrice,
    withOther: WORDS.withGas,
    otherCondition: WORDS.gasCondition,
    otherName: WORDS.gasName,
    /** Below this, a figure is no whole price. */
    lowestPrice: 0.045,
    /** No price is this high: the unit is wrong. */
    absurdPrice: 2,
  },
  gas: {
    index: WORDS.gasPrice,
    withOther: WORDS.withPower,
    otherCondition: WORDS.powerCondition,
    otherName: WORDS.powerName,
    lowestPrice: 0.2,
    absurdPrice: 4,
  },
} as const satisfies Record<CommodityId, unknown>;
export type Trade = (typeof TRADES)[CommodityId];
