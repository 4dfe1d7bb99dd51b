import { rateAt, type IndexFamily, type Rate } from '../market/rate';
import { msg } from '../message';
import { recordOf } from '../records';
import { GAS_INDEX_SERIES } from '../market/gas-series';

/** The three are means of the same market, so one forward curve serves them all, and the PSV stands in for a missing one. */
export const PSV: IndexFamily = {
  name: 'PSV',
  step: 0.1,
  keys: GAS_INDEX_SERIES,
  forward: 'gas.forward',
  at: (market, kind, month) =>
    recordOf(GAS_INDEX_SERIES, (key): Rate => {
      if (kind === 'forward') return rateAt(market, 'gas.forward', month);
      const psv = market.onRecord('gas.psv', month);
      if (!psv || market.onRecord(key, month)) return rateAt(market, key, month);
      const source = msg('pricing.source.psvStandsIn', { source: psv.record.source, month });
      return { value: psv.value, source, carried: true };
    }),
};
