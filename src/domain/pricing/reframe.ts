import { BANDS } from '../calendar/bands';
import type { IndexRates } from '../market/rate';
import { typedRates } from '../market/scenario';
import { recordOf } from '../records';
import { followingPe, punRates, type Frame, type FrameMonth } from './frame';

/** The same consumption and tariffs under another index. */
export function frameWithIndex(frame: Frame, indexFor: (month: FrameMonth) => IndexRates): Frame {
  const months = frame.months.map((month): FrameMonth => {
    const index = indexFor(month);
    const pe = month.peFollowsIndex ? followingPe(index, month.rates.losses.value) : {};
    return { ...month, rates: { ...month.rates, ...punRates(index), ...pe } };
  });
  return { ...frame, months };
}

/** One index value for every hour of every month. */
export function frameAtIndex(frame: Frame, pun: number): Frame {
  const rates = typedRates(pun);
  const months = frame.months.map(({ hourlyShape, ...month }) => month);
  return frameWithIndex({ ...frame, months }, () => rates);
}

/** The same shape of consumption, more or less of it. */
export function frameScaled(frame: Frame, factor: number): Frame {
  const months = frame.months.map((month) => ({
    ...month,
    kWh: recordOf(BANDS, (band) => month.kWh[band] * factor),
  }));
  return { ...frame, yearlyKwh: frame.yearlyKwh * factor, months };
}
