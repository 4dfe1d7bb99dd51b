import type { PriceBand } from '@/domain/calendar/bands';
import { roundTo } from '@/domain/numbers';
import { SCHEME_BANDS } from '@/domain/offer/schema';
import type { Prices } from '@/domain/quote/option';
import { entriesOf, recordOf } from '@/domain/records';

export const SHAPES = ['single', 'F1-F2-F3', 'F1-F23', 'peak'] as const;
export type Shape = (typeof SHAPES)[number];

/** A peak price that is still blank is a key without a value. */
export function shapeOf(prices: Prices): Shape {
  if (typeof prices.price === 'object') return prices.bands === 'F1-F23' ? 'F1-F23' : 'F1-F2-F3';
  return 'peakPrice' in prices ? 'peak' : 'single';
}

/** Leaves the prices blank: none that was typed for one shape is right for another. */
export function reshape(prices: Prices, shape: Shape): void {
  const isBanded = shape === 'F1-F23' || shape === 'F1-F2-F3';
  delete prices.peakPrice;
  Object.assign(
    prices,
    {
      bands: isBanded ? shape : undefined,
      price: isBanded ? recordOf(SCHEME_BANDS[shape], () => undefined) : undefined,
    },
    shape === 'peak' && { peakPrice: undefined },
  );
}

export function rescale(prices: Prices, by: number): void {
  const scaled = (price: number): number => roundTo(price * by, 8);
  const { price, peakPrice } = prices;
  if (peakPrice !== undefined) prices.peakPrice = scaled(peakPrice);
  if (typeof price === 'number') prices.price = scaled(price);
  else if (price) for (const [band, one] of entriesOf<PriceBand, number>(price)) price[band] = scaled(one);
}
