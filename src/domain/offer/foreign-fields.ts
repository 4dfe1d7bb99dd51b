import { GAS_INDEXES, GAS_PASS_THROUGHS } from '../market/gas-series';
import { commodityIdOf } from '../units';
import { CHARGE_KINDS } from './charge-kinds';
import type { Charge, Discount, EnergyPrice, Offer } from './schema';

type Path = (string | number)[];
/** The fields of some part of an offer, and for each whether it holds what only one commodity has. */
type Marks = Readonly<Record<string, unknown>>;

const isOfGas = (name: string | undefined): boolean =>
  [...GAS_INDEXES, ...GAS_PASS_THROUGHS].some((one) => one === name);

function ofPrice(price: EnergyPrice, isGas: boolean): Marks {
  const index = price.index && isOfGas(price.index) !== isGas;
  if (!isGas) return { index };
  return {
    index,
    bands: (price.bands ?? 'mono') !== 'mono',
    losses: price.losses === 'added',
    peakPrice: price.peakPrice !== undefined,
    f2Weight: price.f2Weight !== undefined,
  };
}

function ofItem(item: Charge | Discount, isGas: boolean): Marks {
  const own = item.per === 'percent' ? undefined : CHARGE_KINDS[item.per].commodity;
  const per = own && (own === 'gas') !== isGas;
  if (!isGas) return { per, yearlySmc: item.yearlySmc };
  const { yearlyKwh, upToKw, band = 'F0', losses } = item;
  const netOfLosses = 'netOfLosses' in item && item.netOfLosses;
  return { per, yearlyKwh, upToKw, band: band !== 'F0', losses: losses === 'added', netOfLosses };
}

/** The fields of an offer that belong to the other commodity, and would be priced as nothing. */
export function foreignFields(offer: Offer): Path[] {
  const isGas = commodityIdOf(offer) === 'gas';
  const { energy, limits, voltage, fixedPcs, use } = offer;
  const marked = (path: Path, marks: Marks): Path[] =>
    Object.keys(marks).flatMap((field) => (marks[field] ? [[...path, field]] : []));
  const passThrough = offer.passThrough?.some((name) => isOfGas(name) !== isGas);
  return [
    ...marked(
      [],
      isGas
        ? { passThrough, voltage, capacityPrice: offer.capacityPrice !== undefined }
        : { passThrough, fixedPcs, use: use === 'condominium' },
    ),
    ...marked(['limits'], isGas ? { kWh: limits?.kWh, kW: limits?.kW } : { Smc: limits?.Smc }),
    ...marked(['energy'], ofPrice(energy, isGas)),
    ...(energy.periods ?? []).flatMap((period, at) =>
      marked(['energy', 'periods', at], ofPrice(period, isGas)),
    ),
    ...(['charges', 'discounts'] as const).flatMap((list) =>
      (offer[list] ?? []).flatMap((item, at) => marked([list, at], ofItem(item, isGas))),
    ),
  ];
}
