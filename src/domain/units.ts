export const COMMODITY_IDS = ['electricity', 'gas'] as const;
export type CommodityId = (typeof COMMODITY_IDS)[number];

/** A supply, an offer or a bill. Release 0.1.0 knew only electricity, so that is never written. */
export interface OfCommodity {
  readonly commodity?: CommodityId | undefined;
}

export const commodityIdOf = ({ commodity = 'electricity' }: OfCommodity): CommodityId => commodity;

/** At the reference calorific value: 0.03852 GJ / 3.6. */
export const MWH_PER_SMC = 0.0107;

/** The MWh in one of a commodity's own units. */
export const mwhIn = ({ commodity }: OfCommodity): number => (commodity === 'gas' ? MWH_PER_SMC : 0.001);

const WORDS = {
  electricity: { commodity: 'electricity', unit: 'kWh', indexName: 'PUN', pointCode: 'POD' },
  gas: { commodity: 'gas', unit: 'Smc', indexName: 'PSV', pointCode: 'PDR' },
} as const;
export type CommodityWords = (typeof WORDS)[CommodityId];

/** What a commodity's unit, index and supply points are called in any language: to spread into a message's values. */
export const wordsOf = (of: OfCommodity): CommodityWords => WORDS[commodityIdOf(of)];

/** One of each commodity that these have, electricity first. */
export function onePerCommodity<T>(items: readonly T[], of: (item: T) => OfCommodity): T[] {
  return COMMODITY_IDS.flatMap((id) => items.find((item) => commodityIdOf(of(item)) === id) ?? []);
}
