import { BLANK_SUPPLY_POINT, type SupplyPointFields } from '@/domain/clients/client';
import { completeLocation, type Location } from '@/domain/places';
import { TARIFF_PARTS } from '@/domain/market/series';
import { msg } from '@/domain/message';
import { recordOf } from '@/domain/records';
import { Refusal } from '@/domain/refusal';
import {
  GAS_HOME,
  isElectricity,
  ownTariffSchema,
  paysHourlyCapacity,
  STANDARD_HOME,
  type ElectricitySupply,
  type GasSupply,
  type OwnTariff,
  type Supply,
} from '@/domain/supply';
import { commodityIdOf, type CommodityId } from '@/domain/units';

export interface TariffForm extends Partial<Omit<OwnTariff, 'values'>> {
  values: Partial<OwnTariff['values']>;
}

/** It holds both commodities' fields, so that a look at the other loses nothing. */
export interface SupplyForm extends Omit<
  ElectricitySupply & Omit<GasSupply, 'commodity'>,
  'commodity' | 'kW' | 'location' | 'ownTariff'
> {
  ownTariff?: TariffForm | undefined;
  commodity: CommodityId;
  pod: string;
  label: string;
  address: string;
  kW?: number;
  location: Location;
  yearlyKwh?: number;
  directDebit: boolean;
  eBill: boolean;
}

export const NEW_SUPPLY_POINT: SupplyPointFields = { ...BLANK_SUPPLY_POINT, supply: STANDARD_HOME };

export function supplyForm(point: SupplyPointFields): SupplyForm {
  const { pod, label, address, supply, preferences, hints } = point;
  const { directDebit, eBill } = preferences;
  const { location = {} } = supply;
  return {
    ...GAS_HOME,
    ...STANDARD_HOME,
    ...supply,
    commodity: commodityIdOf(supply),
    pod,
    label,
    address,
    location,
    yearlyKwh: hints.yearlyKwh,
    directDebit,
    eBill,
  };
}

/** Undefined until it is whole. Public lighting pays by the kWh alone, so its other parts may be left blank. */
function tariffOf({ ownTariff, publicLighting }: SupplyForm): OwnTariff | undefined {
  const byKwhAlone = (part: string): number | undefined =>
    publicLighting && !part.endsWith('Energy') ? 0 : undefined;
  const values = recordOf(TARIFF_PARTS, (part) => ownTariff?.values[part] ?? byKwhAlone(part));
  return ownTariffSchema.safeParse({ ...ownTariff, values }).data;
}

/** What the form hides for this use is left out, so that it cannot change a price unseen. */
export function supplyOf(form: SupplyForm): Supply {
  const { use, condominium, vatPercent, kW = 0, availableKw, meter } = form;
  const isHome = use === 'domestic';
  const vulnerable = (isHome && form.vulnerable) || undefined;
  const shared = { use, condominium, vatPercent, vulnerable, location: completeLocation(form.location) };
  if (form.commodity === 'gas') {
    const { commodity, gasUse, meterClass, climateZone, C, pcs, excise, mezzogiorno } = form;
    return {
      ...shared,
      commodity,
      gasUse,
      meterClass,
      climateZone,
      C,
      pcs,
      excise: isHome ? undefined : excise,
      mezzogiorno,
      dwellings: condominium ? form.dwellings : undefined,
    };
  }
  const supply: ElectricitySupply = {
    ...shared,
    kW,
    availableKw,
    meter,
    resident: isHome && form.resident,
    voltage: isHome ? 'LV' : form.voltage,
    publicLighting: (!isHome && !condominium && form.publicLighting) || undefined,
    ownTariff: isHome ? undefined : tariffOf(form),
  };
  return paysHourlyCapacity(supply) ? { ...supply, capacityPrice: form.capacityPrice } : supply;
}

/** `base` gives what other screens edit: memberships, band shares, months of closure. */
export function supplyPointOf(form: SupplyForm, base: SupplyPointFields): SupplyPointFields {
  const { pod, label, address, directDebit, eBill, yearlyKwh } = form;
  const supply = supplyOf(form);
  if (isElectricity(supply) && supply.use === 'business' && form.ownTariff && !supply.ownTariff)
    throw new Refusal(msg('tariff.incomplete'));
  if (!isElectricity(supply) && !supply.location) throw new Refusal(msg('pricing.noRegion'));
  if (isElectricity(supply) && (supply.availableKw ?? Infinity) < supply.kW)
    throw new Refusal(msg('bills.doubt.power'));
  return {
    unpricedContract: base.unpricedContract,
    pod,
    label,
    address,
    supply,
    preferences: { ...base.preferences, directDebit, eBill },
    hints: { ...base.hints, yearlyKwh },
  };
}
