import { z } from 'zod';
import { daySchema, monthSchema } from '../calendar/dates';
import { PRICE_BANDS } from '../calendar/bands';
import { GAS_SERIES } from './gas-series';
import { TARIFF_CLASSES } from '../supply';

/** A class's tariff: €/year, €/kW/year and €/kWh for each of the two headings. */
export const TARIFF_PARTS = [
  'networkFixed',
  'networkPower',
  'networkEnergy',
  'systemFixed',
  'systemPower',
  'systemEnergy',
] as const;

/** The regulated sale charges that an offer may pass on. */
export const PASS_THROUGHS = [
  'dispatching',
  'capacity',
  'dispBT',
  'rst',
  'pd',
  'ppe',
  'pcv',
  'gamma',
  'csed',
  'cpstgd',
] as const;
export type PassThrough = (typeof PASS_THROUGHS)[number];

export const EXCISE_SERIES = [
  'excise.domestic',
  'excise.allowance',
  'excise.clawbackSmall',
  'excise.clawback',
  'excise.business',
  'excise.businessLimit',
  'excise.businessUpper',
  'excise.businessUpperLimit',
  'excise.businessFlat',
] as const;

export const PUN_SERIES = PRICE_BANDS.map((band) => `pun.${band}` as const);
export const PE_SERIES = ['pe.F0', 'pe.F1', 'pe.F23'] as const;

/** Every dated value that Lucerna knows of. */
export const SERIES = [
  ...PUN_SERIES,
  ...PRICE_BANDS.map((band) => `forward.${band}` as const),
  ...PE_SERIES,
  ...PASS_THROUGHS,
  ...TARIFF_CLASSES.flatMap((tariffClass) => TARIFF_PARTS.map((part) => `${tariffClass}.${part}` as const)),
  ...EXCISE_SERIES,
  'vat.domestic',
  'vat.business',
  'losses.LV',
  'losses.MV',
  'tvLicence',
  'socialBonus.small',
  'socialBonus.medium',
  'socialBonus.large',
  'reactive.drawnLV',
  'reactive.injectedLV',
  'reactive.drawnMV',
  'reactive.injectedMV',
  'reactive.freeShare',
  ...GAS_SERIES,
] as const;
export type SeriesId = (typeof SERIES)[number];

/** Some values that hold from one month to another, both included, and where they come from. */
export const marketRecordSchema = z.strictObject({
  from: monthSchema,
  to: monthSchema,
  values: z.partialRecord(z.enum(SERIES), z.number()),
  /** Bands that a correction takes off the record, so that the all-hours value serves for them. */
  cleared: z.array(z.enum(SERIES)).optional(),
  /** Set on a forward curve, whose months are those of delivery: the day on which the market was read. */
  readOn: daySchema.optional(),
  /** Who publishes them. This is what a client reads. */
  source: z.string().min(1).max(300),
  confidence: z.enum(['official', 'two-sources', 'one-source', 'derived', 'disputed', 'entered']),
  /** No source gives these months: the values are this month's, and are marked so. */
  carriedFrom: monthSchema.optional(),
  /** The file or the copy in which they were read. */
  readIn: z.string().max(1000).optional(),
});
export type MarketRecord = z.infer<typeof marketRecordSchema>;
