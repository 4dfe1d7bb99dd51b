import { regions } from '@resources/gas/regions.json';
import { completeLocation } from '../places';
import { msg } from '../message';
import { Refusal } from '../refusal';
import type { ClimateZone, GasSupply } from '../supply';
import { REGIONAL_VARIANTS, type GasArea } from './gas-series';

interface Region {
  readonly area: GasArea;
  readonly south: 'yes' | 'no' | 'part';
  readonly zone: ClimateZone;
}
const REGIONS = regions as Readonly<Partial<Record<string, Region>>>;

// The Mezzogiorno's border crosses Lazio, Marche and Toscana. These are ISTAT's codes.
/** Latina and Frosinone, and the towns of Rieti and Cittaducale. */
const IN_THE_SOUTH = ['059', '060', '057059', '057016'];
/** Ascoli Piceno, Livorno, Grosseto, Rieti, Roma and Fermo. */
const CROSSED = ['044', '049', '053', '057', '058', '109'];
const ROME = '058091';

/** What a gas supply point's town settles. */
export interface GasPlace {
  readonly region: string;
  readonly area: GasArea;
  readonly zone: ClimateZone;
  readonly isSouth: boolean;
  /** The town may be in the Mezzogiorno, and is taken not to be. */
  readonly isSouthOpen: boolean;
  /** Whose regional surcharge domestic use pays. */
  readonly surcharge: string;
}

export function gasPlaceOf({ location = {}, climateZone, mezzogiorno }: GasSupply): GasPlace {
  const { region = '', province = '', municipality = '' } = completeLocation(location) ?? {};
  const known = REGIONS[region];
  if (!known) throw new Refusal(msg('pricing.noRegion'));
  const isListed = IN_THE_SOUTH.includes(province) || IN_THE_SOUTH.includes(municipality);
  const isSouth = known.south === 'part' ? (mezzogiorno ?? isListed) : known.south === 'yes';
  const isCrossed =
    known.south === 'part' && (!province || CROSSED.includes(province)) && municipality !== ROME;
  // Few towns have the colder zones' lower surcharge, so the capital's zone does not give it.
  const variant = [climateZone && region + climateZone, isSouth && `${region}S`].find(
    (one) => one && REGIONAL_VARIANTS.includes(one),
  );
  return {
    region,
    area: known.area,
    zone: climateZone ?? known.zone,
    isSouth,
    isSouthOpen: isCrossed && !isListed && mezzogiorno === undefined,
    surcharge: variant || region,
  };
}
