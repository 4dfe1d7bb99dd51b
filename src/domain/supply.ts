import { z } from 'zod';
import { monthSchema } from './calendar/dates';
import { METER_CLASSES } from './market/gas-series';
import { roundTo } from './numbers';

export const USES = ['domestic', 'business'] as const;
export type Use = (typeof USES)[number];

/** A condominium's common parts pay the tariffs of a business, and recover no VAT. */
export const USE_CHOICES = [...USES, 'condominium'] as const;
export type UseChoice = (typeof USE_CHOICES)[number];

export function chosenUse(use: UseChoice): Pick<Supply, 'use' | 'condominium'> {
  return use === 'condominium' ? { use: 'business', condominium: true } : { use, condominium: undefined };
}

export const useChoiceOf = ({ use, condominium }: Pick<Supply, 'use' | 'condominium'>): UseChoice =>
  condominium ? 'condominium' : use;

const anySupplySchema = z.strictObject({
  use: z.enum(USES),
  condominium: z.boolean().optional(),
  /** Absent: the rate for its use. */
  vatPercent: z.number().min(0).max(100).optional(),
  /** How much of its VAT a business gets back. Absent: all of it. A home gets none. */
  vatRecoveredPercent: z.number().min(0).max(100).optional(),
  /** With 50 staff or more, or over 10 M€ a year, a firm has no protection from exit fees. */
  largeFirm: z.boolean().optional(),
  vulnerable: z.boolean().optional(),
  /** ISTAT codes, for offers that are sold in some areas only. Gas needs the region at least. */
  location: z
    .strictObject({
      region: z
        .string()
        .regex(/^\d{2}$/)
        .optional(),
      province: z
        .string()
        .regex(/^\d{3}$/)
        .optional(),
      municipality: z
        .string()
        .regex(/^\d{6}$/)
        .optional(),
    })
    .optional(),
});

const perKwh = z.number().min(0).max(0.5);
const perKwYear = z.number().min(0).max(1000);
const perYear = z.number().min(0).max(100_000);

/** Network and system charges that are not on record, as the consultant read them on a bill. */
export const ownTariffSchema = z.strictObject({
  name: z.string().trim().min(1).max(100),
  source: z.string().trim().min(1).max(200),
  /** A month that the source bills. Tariffs change by the quarter. */
  month: monthSchema,
  values: z.strictObject({
    networkFixed: perYear,
    networkPower: perKwYear,
    networkEnergy: perKwh,
    systemFixed: perYear,
    systemPower: perKwYear,
    systemEnergy: perKwh,
  }),
});
export type OwnTariff = z.infer<typeof ownTariffSchema>;

export const electricitySupplySchema = anySupplySchema.extend({
  commodity: z.literal('electricity').optional(),
  kW: z.number().positive().max(100_000),
  /** Absent: the contracted power and 10%. */
  availableKw: z.number().positive().max(110_000).optional(),
  resident: z.boolean(),
  meter: z.enum(['bands', 'mono']),
  voltage: z.enum(['LV', 'MV']),
  /** €/kWh before losses, from a bill. Large supplies pay capacity by the hour, at rates that are not on record. */
  capacityPrice: z.number().min(0).max(1).optional(),
  /** No tariff is on record for it, and a business's would misprice it. */
  publicLighting: z.boolean().optional(),
  /** It takes the place of the class's. Each supply point has a copy, so that it prices alone. */
  ownTariff: ownTariffSchema.optional(),
});
export type ElectricitySupply = z.infer<typeof electricitySupplySchema>;
export type Meter = ElectricitySupply['meter'];

export const GAS_USES = ['heating', 'cooking', 'process'] as const;
export const CLIMATE_ZONES = ['B', 'C', 'D', 'E', 'F'] as const;
export type ClimateZone = (typeof CLIMATE_ZONES)[number];
export const EXCISE_USES = ['domestic', 'non-domestic'] as const;
export const MAX_DWELLINGS = 2000;

export const gasSupplySchema = anySupplySchema.extend({
  commodity: z.literal('gas'),
  gasUse: z.enum(GAS_USES),
  meterClass: z.enum(METER_CLASSES),
  /** Absent: that of the region's capital. */
  climateZone: z.enum(CLIMATE_ZONES).optional(),
  /** Smc to the meter's cubic metre. Absent: 1. */
  C: z.number().min(0.5).max(30).optional(),
  /** The local calorific value, in GJ/Smc. Absent: the one that prices refer to. */
  pcs: z.number().min(0.03).max(0.05).optional(),
  /** Absent: domestic, which offices, schools and banks pay too. */
  excise: z.enum(EXCISE_USES).optional(),
  /** Those that a condominium has declared to its seller: each has its own Smc at the reduced VAT. Absent: one. */
  dwellings: z.int().min(1).max(MAX_DWELLINGS).optional(),
  /** Where the border of the lower excise crosses the region. Absent: by the town, as far as that is known. */
  mezzogiorno: z.boolean().optional(),
});
export type GasSupply = z.infer<typeof gasSupplySchema>;

/** What a supply point is, as far as its bill depends on it. */
export const supplySchema = z.discriminatedUnion('commodity', [electricitySupplySchema, gasSupplySchema]);
export type Supply = ElectricitySupply | GasSupply;

export const isElectricity = (supply: Supply): supply is ElectricitySupply => supply.commodity !== 'gas';

/** Null for gas. */
export const contractedKwOf = (supply: Supply): number | null => (isElectricity(supply) ? supply.kW : null);

export const GAS_HOME: GasSupply = { commodity: 'gas', use: 'domestic', gasUse: 'heating', meterClass: 'G6' };

export const STANDARD_HOME: ElectricitySupply = {
  use: 'domestic',
  kW: 3,
  resident: true,
  meter: 'bands',
  voltage: 'LV',
};

/** What the client accepts, which opens some offers and earns some discounts. */
export const preferencesSchema = z.strictObject({
  directDebit: z.boolean(),
  eBill: z.boolean(),
  /** Membership is of one seller, by the offer's `supplier`. */
  memberOf: z.union([z.literal('all'), z.array(z.string().max(200))]),
  /** The client would take the other commodity from the same seller. */
  withGas: z.boolean().optional(),
  /** The client wants guarantees of origin, where they are an option. */
  green: z.boolean().optional(),
});
export type Preferences = z.infer<typeof preferencesSchema>;

export const NO_PREFERENCES: Preferences = { directDebit: false, eBill: false, memberOf: [] };

export const TARIFF_CLASSES = [
  'TD',
  'BTA1',
  'BTA2',
  'BTA3',
  'BTA4',
  'BTA5',
  'BTA6',
  'MTA1',
  'MTA2',
  'MTA3',
] as const;
export type TariffClass = (typeof TARIFF_CLASSES)[number];

export function availableKwOf(supply: ElectricitySupply): number {
  return supply.availableKw ?? roundTo(supply.kW * 1.1, 3);
}

export function tariffClassOf(supply: ElectricitySupply): TariffClass {
  if (supply.use === 'domestic') return 'TD';
  const available = availableKwOf(supply);
  if (supply.voltage === 'MV') return available <= 100 ? 'MTA1' : available <= 500 ? 'MTA2' : 'MTA3';
  if (available > 16.5) return 'BTA6';
  if (supply.kW <= 1.5) return 'BTA1';
  if (supply.kW <= 3) return 'BTA2';
  if (supply.kW <= 6) return 'BTA3';
  return supply.kW <= 10 ? 'BTA4' : 'BTA5';
}

export function paysHourlyCapacity(supply: ElectricitySupply): boolean {
  return supply.use === 'business' && (supply.voltage === 'MV' || availableKwOf(supply) > 55);
}

export function paysReactive(supply: Supply): boolean {
  return (
    isElectricity(supply) &&
    supply.use === 'business' &&
    (supply.voltage === 'MV' || availableKwOf(supply) > 16.5)
  );
}

export function lacksTariff(supply: Supply): boolean {
  return isElectricity(supply) && supply.publicLighting === true && !supply.ownTariff;
}

/** Above 30 kW there is no limiter, and the distributor bills each month's peak (TIT). */
export function isBilledOnPeak(supply: ElectricitySupply): boolean {
  return supply.voltage === 'MV' || availableKwOf(supply) > 30;
}

export function vatRecoveredBy({ use, condominium, vatRecoveredPercent = 100 }: Supply): number {
  return use === 'business' && !condominium ? vatRecoveredPercent / 100 : 0;
}

export function assumesVatRecovery(supply: Supply): boolean {
  return supply.vatRecoveredPercent === undefined && vatRecoveredBy(supply) > 0;
}
