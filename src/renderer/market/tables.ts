import { REGIONS } from '@/domain/places';
import { PRICE_BANDS } from '@/domain/calendar/bands';
import { GAS_AREAS, GAS_INDEX_SERIES, REGIONAL_VARIANTS } from '@/domain/market/gas-series';
import {
  EXCISE_SERIES,
  PE_SERIES,
  PUN_SERIES,
  SERIES,
  TARIFF_PARTS,
  type SeriesId,
} from '@/domain/market/series';
import { msg, type KeyUnder, type Message } from '@/domain/message';
import { TARIFF_CLASSES } from '@/domain/supply';
import type { CommodityId } from '@/domain/units';
import { areaName, surchargePlace } from './series';

export type Topic = KeyUnder<'market.topic'>;

export interface SeriesGroup {
  /** Absent where its topic has no other. */
  readonly name?: Message;
  readonly ids: readonly SeriesId[];
}

const startingWith = (...prefixes: string[]): SeriesId[] =>
  prefixes.flatMap((prefix) => SERIES.filter((id) => id.startsWith(prefix)));

const part = (name: KeyUnder<'market.part'>, ids: readonly SeriesId[]): SeriesGroup => ({
  name: msg(`market.part.${name}`),
  ids,
});

const FORWARD = [{ ids: PRICE_BANDS.map((band) => `forward.${band}` as const) }];
const GAS_FORWARD = [{ ids: ['gas.forward'] }] as const;

const SURCHARGE_PLACES = REGIONS.flatMap(({ code }) => [
  code,
  ...REGIONAL_VARIANTS.filter((variant) => variant.startsWith(code)),
]);

/** The screen's tabs, and the tables of each. */
export const TABLES: Record<CommodityId, Partial<Record<Topic, readonly SeriesGroup[]>>> = {
  electricity: {
    index: [{ ids: PUN_SERIES }],
    curve: FORWARD,
    forward: FORWARD,
    tariffs: TARIFF_CLASSES.map((name) => ({
      name: msg(`market.class.${name}`),
      ids: TARIFF_PARTS.map((one) => `${name}.${one}` as const).filter((id) => id !== 'TD.systemPower'),
    })),
    dispatching: [{ ids: ['dispatching', 'capacity', 'dispBT', 'rst'] }],
    services: [
      part('protected', [...PE_SERIES, 'pd', 'ppe', 'pcv']),
      part('gradual', ['gamma', 'csed', 'cpstgd']),
    ],
    taxes: [
      part(
        'exciseHomes',
        EXCISE_SERIES.filter((id) => !id.includes('business')),
      ),
      part(
        'exciseBusiness',
        EXCISE_SERIES.filter((id) => id.includes('business')),
      ),
      part('vat', startingWith('vat.', 'losses.')),
      part('households', ['tvLicence', ...startingWith('socialBonus.')]),
      part('reactive', startingWith('reactive.')),
    ],
  },
  gas: {
    index: [{ ids: GAS_INDEX_SERIES }],
    curve: GAS_FORWARD,
    forward: GAS_FORWARD,
    tariffs: [
      part('transport', startingWith('gas.qt', 'gas.rs.', 'gas.ug1.')),
      part('system', startingWith('gas.re.', 'gas.ug3', 'gas.gs.')),
      part('ug2', startingWith('gas.ug2')),
    ],
    distribution: GAS_AREAS.flatMap((area) =>
      (['fixed', 'variable'] as const).map((kind) => ({
        name: msg('market.distribution', { area: areaName(area), kind }),
        ids: startingWith(`gas.${area}.`).filter((id) => id.includes('tau3') === (kind === 'variable')),
      })),
    ),
    services: [{ ids: startingWith('gas.ccr', 'gas.qvd') }],
    taxes: [
      part('exciseDomestic', startingWith('gas.excise.domestic')),
      part('exciseSouth', startingWith('gas.excise.south')),
      part('exciseNonDomestic', startingWith('gas.excise.nonDomestic')),
      part('gasVat', startingWith('gas.vat', 'gas.insurance')),
      ...SURCHARGE_PLACES.map((place) => ({
        name: msg('common.located', { at: msg('pricing.rate.gas.regional'), cause: surchargePlace(place) }),
        ids: startingWith(`gas.regional.${place}.`),
      })),
    ],
  },
};
