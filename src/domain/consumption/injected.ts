import { yearOf, type Month } from '../calendar/dates';
import type { MonthReading } from './history';

/** What was fed into the grid in one month. It is never priced as consumption. */
export type InjectedMonth = Pick<MonthReading, 'month' | 'kWh' | 'coverage' | 'estimated'>;

/** The least that ritiro dedicato pays for solar energy, in €/MWh by year (ARERA). A year that is not here has no value. */
const FLOOR_PRICES: Readonly<Record<number, number>> = { 2026: 47.5 };

export const floorPriceIn = (month: Month): number | undefined => FLOOR_PRICES[yearOf(month)];
