import type { Bill } from '../../bill/bill';
import { daysIn, disjointPeriods, monthsOfPeriods, splitByMonth, type Period } from '../../bill/usage';
import { addDays, daysInMonth, monthOf, yearOf } from '../../calendar/dates';
import { dayWeightOf } from '../../consumption/metering';
import { REFERENCE_PCS } from '../../gas/figures';
import { gasPlaceOf } from '../../market/gas-place';
import { BRACKETS, METER_CLASSES } from '../../market/gas-series';
import type { Market } from '../../market/market';
import type { KeyUnder } from '../../message';
import { sumBy } from '../../numbers';
import { makeTerm } from '../../pricing/term';
import { isElectricity, type GasSupply, type Supply } from '../../supply';
import type { BillCase } from './case';
import type { BillInputs } from './expected';

/** Something that the amounts depend on and the bill does not say, with the other ways that it may be. */
export interface Unknown {
  readonly name: KeyUnder<'bills.unknown'>;
  readonly ways: readonly BillInputs[];
}

/** A town's calorific value is within a few per cent of the reference, and mostly above it. */
const PCS_RANGE = [0.0375, 0.0405];
/** Sellers take different means of the PSV, and some quote it at a calorific value 1.1% lower. */
const INDEX_ERROR = 0.025;

/** A bill's own calorific value is the one that it was worked with. */
export function billedSupply(bill: Bill, supply: Supply): Supply {
  return isElectricity(supply) ? supply : { ...supply, pcs: bill.pcs ?? supply.pcs ?? REFERENCE_PCS };
}

/** As the bill says; or else by its history, the months on record, and the profile for the rest. */
export function smcBeforeOf({ bill, supply, months = [], yearlyKwh }: BillCase): number {
  const { smcBefore, from = '', to = '', kWh = 0, history } = bill;
  if (smcBefore !== undefined || isElectricity(supply)) return smcBefore ?? 0;
  const earlier = { from: `${yearOf(from)}-01-01`, to: addDays(from, -1) };
  if (earlier.to < earlier.from) return 0;
  const dayWeight = dayWeightOf(supply);
  const weightOf = (period: Period): number =>
    sumBy(splitByMonth(period), (part) => daysIn(part) * dayWeight(part.from));
  // A summer's bill says little of the winter, so it counts for at least its days.
  const billedShare = Math.max(weightOf({ from, to }), daysIn({ from, to }) / 365 / 4);
  const yearly = yearlyKwh ?? bill.yearlyKwh ?? kWh / billedShare;
  const inTable = monthsOfPeriods(disjointPeriods(history), supply);
  return sumBy(splitByMonth(earlier), (part) => {
    const month = monthOf(part.from);
    const read = [...inTable, ...months].find((one) => one.month === month && !one.coverage);
    return read ? (read.kWh * daysIn(part)) / daysInMonth(month) : yearly * weightOf(part);
  });
}

export function gasUnknowns({ bill, contract }: BillCase, inputs: BillInputs, market: Market): Unknown[] {
  const { supply, uses, plan, added } = inputs;
  if (isElectricity(supply)) return [];
  const unknown = (name: Unknown['name'], isOpen: unknown, ways: Partial<BillInputs>[]): Unknown[] =>
    isOpen ? [{ name, ways: ways.map((way) => ({ ...inputs, ...way })) }] : [];
  const supplied = (...ways: Partial<GasSupply>[]): Partial<BillInputs>[] =>
    ways.map((way) => ({ supply: { ...supply, ...way } }));
  const isOtherUse = supply.use === 'business';
  const insurance = market.nearest('gas.insurance', uses[0]?.month ?? '').value;
  const indexed = (factor: number): Partial<BillInputs> => ({
    plan: {
      ...plan,
      terms: plan.terms.map((term) =>
        term.part === 'index' ? makeTerm({ ...term, price: term.price * factor }) : term,
      ),
    },
  });
  const { offer, renewal } = contract ?? {};
  return [
    // Whether the count starts again with a new seller is not settled, so even a full history does not give it.
    ...unknown(
      'before',
      bill.smcBefore === undefined && !bill.from?.endsWith('-01-01'),
      BRACKETS.ug2.slice(0, -1).map((before) => ({ before })),
    ),
    ...unknown('pcs', bill.pcs === undefined, supplied(...PCS_RANGE.map((pcs) => ({ pcs })))),
    ...unknown(
      'index',
      [offer, renewal].some((one) => one?.energy.index && one.energy.index !== 'CMEM'),
      [indexed(1 + INDEX_ERROR)],
    ),
    ...unknown('insurance', true, [
      { added: { ...added, network: insurance }, addedAtReduced: { network: 0 } },
    ]),
    ...unknown('rates', added.sale, [{ addedAtReduced: { sale: 0 } }, { addedAtReduced: { discounts: 0 } }]),
    ...unknown('rates', added.socialBonus ?? added.other, [
      { addedAtReduced: { socialBonus: 1 } },
      { addedAtReduced: { other: 1 } },
    ]),
    ...unknown(
      'meter',
      isOtherUse && !bill.meterClass,
      supplied(...METER_CLASSES.map((meterClass) => ({ meterClass }))),
    ),
    ...unknown(
      'excise',
      isOtherUse && !supply.condominium && !supply.excise,
      supplied({ excise: 'non-domestic' }),
    ),
    ...unknown(
      'vat',
      isOtherUse && supply.vatPercent === undefined,
      supplied({ vatPercent: 10 }, { vatPercent: 22 }),
    ),
    ...unknown('town', gasPlaceOf(supply).isSouthOpen, supplied({ mezzogiorno: true })),
    ...unknown('town', !supply.climateZone, supplied({ climateZone: 'E' }, { climateZone: 'F' })),
  ];
}
