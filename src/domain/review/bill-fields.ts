import { BILLED_ITEMS, HOUSEHOLDS, PRICE_KINDS, type Bill } from '../bill/bill';
import type { PriceBand } from '../calendar/bands';
import { GAS_INDEXES, METER_CLASSES } from '../market/gas-series';
import type { KeyUnder } from '../message';
import { MAX_KWH_PRICE } from '../offer/schema';
import { valueAt, withValue } from '../paths';
import { EXCISE_USES, GAS_USES, USES } from '../supply';
import { commodityIdOf, type CommodityId, type OfCommodity } from '../units';

export type Group = 'holder' | 'supply' | 'consumption' | 'contract' | 'amounts' | 'extras';

export interface FieldSpec {
  /** A field of the bill, or a path such as `price.F1`. */
  readonly path: string;
  readonly group: Group;
  readonly kind: 'text' | 'day' | 'number' | 'choice';
  readonly unit?: string;
  readonly min?: number;
  readonly max?: number;
  readonly decimals?: number;
  readonly choices?: readonly (KeyUnder<'bills.choice'> | boolean)[];
  /** It takes two columns. */
  readonly wide?: boolean;
  /** The commodity that alone has it. */
  readonly only?: CommodityId;
  /** It is shown only where this holds, or it has a value. */
  readonly when?: (bill: Bill) => boolean;
}

type Rest = Omit<FieldSpec, 'path' | 'group'>;

const KWH: Rest = { kind: 'number', unit: 'kWh', min: 0, max: 2e8, decimals: 2 };
const KW: Rest = { kind: 'number', unit: 'kW', min: 0.1, max: 100_000 };
const KVARH: Rest = { ...KWH, unit: 'kvarh', when: ({ use }) => use !== 'domestic' };
const EURO: Rest = { kind: 'number', unit: '€', min: -1e7, max: 1e7, decimals: 2 };
const PRICE: Rest = { kind: 'number', unit: '€/kWh', min: -MAX_KWH_PRICE, max: MAX_KWH_PRICE };
const TEXT: Rest = { kind: 'text' };
const DAY: Rest = { kind: 'day' };
const YES_NO: Rest = { kind: 'choice', choices: [true, false] };

const gas = (rest: Rest): Rest => ({ ...rest, only: 'gas' });
const CUBIC_METRES: Rest = gas({ ...KWH, unit: 'mc' });
/** The paths that a gas bill lacks. */
const ELECTRIC =
  /^(resident|voltage|publicLighting|\w*(kW|Kw)|(price\.)?F[123]+|losses|byBand|(amounts\.)?reactive\w*|amounts\.tvLicence|household)$/;

const isFree = ({ priceKind }: Bill): boolean => priceKind !== 'protected' && priceKind !== 'gradual';
const isPriced = (bill: Bill): boolean => isFree(bill) && bill.priceKind !== 'average';
/** A band's price, which is not asked for beside that of a band which overlaps it. */
const priceUnless = (...others: PriceBand[]): Rest => ({
  ...PRICE,
  when: (bill) => isPriced(bill) && others.every((band) => bill.price?.[band] === undefined),
});

const FIELDS_BY_GROUP: Record<Group, Record<string, Rest>> = {
  holder: { holder: { ...TEXT, wide: true }, number: TEXT, taxCode: TEXT, vatNumber: TEXT, issuedOn: DAY },
  supply: {
    pod: TEXT,
    address: { ...TEXT, wide: true },
    use: { kind: 'choice', choices: USES },
    resident: { ...YES_NO, when: ({ use }) => use !== 'business' },
    voltage: { kind: 'choice', choices: ['LV', 'MV'], when: ({ use }) => use === 'business' },
    kW: KW,
    availableKw: KW,
    publicLighting: { ...YES_NO, when: ({ use }) => use === 'business' },
    condominium: gas({ ...YES_NO, when: ({ use }) => use === 'business' }),
    gasUse: gas({ kind: 'choice', choices: GAS_USES }),
    meterClass: gas({ kind: 'choice', choices: METER_CLASSES }),
    C: gas({ kind: 'number', min: 0.5, max: 30 }),
    pcs: gas({ kind: 'number', unit: 'GJ/Smc', min: 0.03, max: 0.05 }),
    excise: gas({ kind: 'choice', choices: EXCISE_USES, when: ({ use }) => use === 'business' }),
    vatPercent: { kind: 'number', unit: '%', min: 0, max: 100 },
  },
  consumption: {
    from: DAY,
    to: DAY,
    kWh: KWH,
    F1: KWH,
    F2: KWH,
    F3: KWH,
    F23: { ...KWH, when: ({ F2 }) => F2 === undefined },
    estimated: YES_NO,
    yearlyKwh: KWH,
    readingBefore: CUBIC_METRES,
    readingAfter: CUBIC_METRES,
    smcBefore: gas(KWH),
  },
  contract: {
    supplier: { ...TEXT, wide: true },
    since: DAY,
    offerName: { ...TEXT, wide: true },
    until: DAY,
    offerCode: { ...TEXT, wide: true },
    priceKind: { kind: 'choice', choices: PRICE_KINDS },
    'price.F0': priceUnless('F1'),
    'price.F1': priceUnless('F0'),
    'price.F2': priceUnless('F0', 'F23'),
    'price.F3': priceUnless('F0', 'F23'),
    'price.F23': priceUnless('F0', 'F2'),
    losses: { kind: 'choice', choices: ['included', 'added'], when: isPriced },
    byBand: { ...YES_NO, when: ({ priceKind }) => priceKind === 'indexed' },
    index: gas({ kind: 'choice', choices: GAS_INDEXES, when: ({ priceKind }) => priceKind === 'indexed' }),
    fixedPcs: gas({ ...YES_NO, when: isPriced }),
    passesOnCcr: gas({ ...YES_NO, when: isPriced }),
    yearlyFee: { ...EURO, min: 0, max: 1e6, when: isFree },
    averagePrice: { ...PRICE, min: 0, when: ({ priceKind }) => priceKind === 'average' },
  },
  amounts: Object.fromEntries(
    BILLED_ITEMS.map((item): [string, Rest] => [
      `amounts.${item}`,
      {
        ...EURO,
        ...(item === 'regional' && { only: 'gas' }),
        ...((item === 'discounts' || item === 'socialBonus') && { max: 0 }),
        when: ({ amounts, use }) =>
          ({
            network: amounts.networkAndSystem === undefined && amounts.saleAndNetwork === undefined,
            system: amounts.networkAndSystem === undefined && amounts.saleAndNetwork === undefined,
            networkAndSystem: amounts.network === undefined && amounts.saleAndNetwork === undefined,
            saleAndNetwork: false,
            excise: amounts.exciseAndVat === undefined,
            regional: amounts.exciseAndVat === undefined,
            vat: amounts.exciseAndVat === undefined,
            exciseAndVat: amounts.vat === undefined,
            reactive: use !== 'domestic',
            due: false,
          })[item as string] ?? true,
      },
    ]),
  ),
  extras: {
    billedKw: KW,
    reactiveDrawn: KVARH,
    reactiveInjected: KVARH,
    recalculated: { kind: 'choice', choices: ['apart', 'mixed'], wide: true },
    household: { kind: 'choice', choices: HOUSEHOLDS, when: ({ use }) => use !== 'business' },
  },
};

const FIELDS: readonly FieldSpec[] = Object.entries(FIELDS_BY_GROUP).flatMap(([group, fields]) =>
  Object.entries(fields).map(([path, rest]) => ({
    path,
    group: group as Group,
    ...(ELECTRIC.test(path) && { only: 'electricity' as const }),
    ...rest,
  })),
);

const GAS_FIELDS = FIELDS.map((field): FieldSpec => ({
  ...field,
  unit: field.unit?.replace('kWh', 'Smc'),
  choices: field.choices?.filter((choice) => choice !== 'gradual'),
}));

/** In its commodity's units. */
export const fieldsFor = ({ commodity }: OfCommodity): readonly FieldSpec[] =>
  commodity === 'gas' ? GAS_FIELDS : FIELDS;

export const isShown = ({ path, when, only }: FieldSpec, bill: Bill): boolean =>
  valueAt(bill, path) !== undefined || ((!only || only === commodityIdOf(bill)) && (when?.(bill) ?? true));

export const labelKeyOf = (path: string): string =>
  path.startsWith('amounts.') ? `bills.item.${path.slice(8)}` : `bills.field.${path}`;

/** Without the blanks that typing may leave. */
export function tidied<Form extends Bill>(bill: Form): Form {
  return FIELDS.reduce(
    (tidy, { path, kind }) =>
      kind === 'text' ? withValue(tidy, path, String(valueAt(tidy, path) ?? '').trim()) : tidy,
    bill,
  );
}
