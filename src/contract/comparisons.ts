import { z } from 'zod';
import type { Day } from '@/domain/calendar/dates';
import { MAX_SHOWN_OFFERS } from '@/domain/comparison/compare';
import { assumptionsSchema, comparisonInputSchema, type ComparisonInput } from '@/domain/comparison/input';
import type { Outcome } from '@/domain/comparison/outcome';
import type { MarketRecord } from '@/domain/market/series';
import type { Offer } from '@/domain/offer/schema';
import { call, rowId } from './call';
import type { Undo } from './clients';

const pinnedIds = z.array(z.string().max(40)).max(MAX_SHOWN_OFFERS);

/** How the consultant left a comparison. With no `on` it is signed today; with no `pinned`, the cheapest are. */
export const setupSchema = assumptionsSchema.partial({ on: true }).extend({ pinned: pinnedIds.optional() });
export type Setup = z.infer<typeof setupSchema>;

export const DEFAULT_SETUP: Setup = { basis: 'forward' };

export interface SavedSummary {
  readonly id: number;
  readonly clientId: number;
  readonly supplyPointId: number;
  readonly name: string;
  readonly savedOn: Day;
  readonly outcome: Outcome;
}

/** All that a comparison was worked from, copied so that no later change reaches it. */
export interface Frozen {
  readonly input: ComparisonInput;
  readonly pinned: readonly string[];
  readonly offers: readonly {
    readonly id: string;
    readonly offer: Offer;
    readonly isQuote?: boolean | undefined;
  }[];
  readonly market: readonly MarketRecord[];
}

export type SavedComparison = SavedSummary & Frozen;

const ofSupply = z.strictObject({ supplyPointId: rowId });
const byId = z.strictObject({ id: rowId });

export const comparisonCalls = {
  'comparisons.setup': call({ supplyPointId: 'supply_points' }, ofSupply).returns<Setup>(),
  'comparisons.remember': call(
    { supplyPointId: 'supply_points' },
    ofSupply.extend({ setup: setupSchema }),
  ).returns(),
  'comparisons.save': call(
    { supplyPointId: 'supply_points' },
    ofSupply.extend({
      name: z.string().trim().min(1).max(200),
      input: comparisonInputSchema,
      pinned: pinnedIds,
    }),
  ).returns<SavedSummary>(),
  /** Newest first. */
  'comparisons.list': call({ clientId: 'clients' }, z.strictObject({ clientId: rowId })).returns<
    SavedSummary[]
  >(),
  'comparisons.get': call({ id: 'comparisons' }, byId).returns<SavedComparison>(),
  'comparisons.delete': call({ id: 'comparisons' }, byId).returns<Undo>(),
};
