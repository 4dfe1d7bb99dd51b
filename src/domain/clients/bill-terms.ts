import type { PriceBand } from '../calendar/bands';
import { GAS_INDEXES, type GasIndex } from '../market/gas-series';
import { msg } from '../message';
import {
  DEFAULT_PASS_THROUGH,
  passedOn,
  SCHEME_BANDS,
  type Charge,
  type Discount,
  type Offer,
  type PassedOn,
} from '../offer/schema';
import { Refusal } from '../refusal';
import { wordsOf, type OfCommodity } from '../units';

export const BILL_BANDS = ['mono', 'F1-F23', 'F1-F2-F3'] as const;
export const FEE_PERIODS = ['month', 'year'] as const;
export const DISCOUNT_PERIODS = ['month', 'year', 'once'] as const;

/** The few figures of a present contract that a bill gives. */
export interface BillTerms {
  supplier: string;
  name: string;
  indexed: boolean;
  gasIndex?: GasIndex;
  bands: (typeof BILL_BANDS)[number];
  /** €/kWh or €/Smc: the fixed price or the spread. */
  prices: Partial<Record<PriceBand, number>>;
  losses: 'added' | 'included';
  fee?: number;
  /** Neither period has a default: a guess would be out twelvefold. */
  feePer?: (typeof FEE_PERIODS)[number];
  /** €/kWh or €/Smc that the seller adds, such as imbalance. */
  otherPerKwh?: number;
  discount?: number;
  discountPer?: (typeof DISCOUNT_PERIODS)[number];
  discountMonths?: number;
  exitFee?: number;
  /** Dispatching and capacity are billed beside the price. */
  dispatching: boolean;
  dispBT: boolean;
  /** Gas's regulated sale charges, billed beside the price. */
  ccr?: boolean;
  qvd?: boolean;
}

export function blankTerms(): BillTerms {
  return {
    supplier: '',
    name: '',
    indexed: false,
    bands: 'mono',
    prices: {},
    losses: 'included',
    dispatching: true,
    dispBT: false,
  };
}

function stated<Per>(per: Per | undefined, what: 'fee' | 'discount'): Per {
  if (!per) throw new Refusal(msg('clients.terms.perNeeded', { what }));
  return per;
}

/** A missing price gives an offer that the schema refuses, never a price of zero. */
export function offerOfTerms(terms: BillTerms, fallbackName: string, of: OfCommodity = {}): Offer {
  const isGas = of.commodity === 'gas';
  const bands = isGas ? 'mono' : terms.bands;
  const { prices, fee, otherPerKwh, discount, discountPer, discountMonths, exitFee } = terms;
  const byBand = Object.fromEntries(SCHEME_BANDS[bands].map((band) => [band, prices[band] ?? NaN]));
  const charges: Charge[] = [
    ...(fee ? [{ amount: fee, per: stated(terms.feePer, 'fee') }] : []),
    ...(otherPerKwh ? [{ amount: otherPerKwh, per: wordsOf(of).unit }] : []),
  ];
  const months = discountPer === 'once' ? undefined : discountMonths;
  const discounts: Discount[] = discount
    ? [{ amount: discount, per: stated(discountPer, 'discount'), ...(months && { months }) }]
    : [];
  const passThrough: PassedOn[] = isGas
    ? (['ccr', 'qvd'] as const).filter((name) => terms[name])
    : [...(terms.dispatching ? DEFAULT_PASS_THROUGH : []), ...(terms.dispBT ? ['dispBT' as const] : [])];
  return {
    name: terms.name.trim() || fallbackName,
    ...(terms.supplier.trim() && { supplier: terms.supplier.trim() }),
    ...(isGas && { commodity: 'gas' }),
    energy: {
      ...(terms.indexed && { index: isGas ? (terms.gasIndex ?? 'PSV') : 'PUN' }),
      price: byBand.F0 ?? byBand,
      ...(!isGas && { bands, losses: terms.losses }),
    },
    charges,
    passThrough,
    discounts,
    ...(exitFee && { exitFee: { amount: exitFee } }),
    source: { kind: 'typed' },
  };
}

const hasOnly = (item: object, keys: readonly string[]): boolean =>
  Object.entries(item).every(([key, value]) => value === undefined || keys.includes(key));

/** As much of an offer as the fields hold. */
export function nearestTerms(offer: Offer): BillTerms {
  const { energy, charges = [], discounts = [] } = offer;
  const passThrough = passedOn(offer);
  const bands = BILL_BANDS.find((scheme) => scheme === (energy.bands ?? 'mono')) ?? 'F1-F2-F3';
  const fee = charges.find(({ per }) => per === 'month' || per === 'year');
  const discount = discounts.find(({ per }) => DISCOUNT_PERIODS.some((period) => period === per));
  const { price } = energy;
  return {
    supplier: offer.supplier ?? '',
    name: offer.name,
    indexed: energy.index !== undefined,
    ...(offer.commodity === 'gas' && {
      gasIndex: GAS_INDEXES.find((name) => name === energy.index),
      ccr: passThrough.includes('ccr'),
      qvd: passThrough.includes('qvd'),
    }),
    bands,
    prices: Object.fromEntries(
      SCHEME_BANDS[bands].map((band) => [band, typeof price === 'number' ? price : price[band]]),
    ),
    losses: energy.losses ?? 'included',
    fee: fee?.amount,
    feePer: FEE_PERIODS.find((per) => per === fee?.per),
    otherPerKwh: charges.find(({ per }) => per === wordsOf(offer).unit)?.amount,
    discount: discount?.amount,
    discountPer: DISCOUNT_PERIODS.find((per) => per === discount?.per),
    discountMonths: discount?.months,
    exitFee: offer.exitFee?.amount,
    dispatching: passThrough.includes('dispatching'),
    dispBT: passThrough.includes('dispBT'),
  };
}

const HELD_FIELDS = [
  'name',
  'commodity',
  'supplier',
  'energy',
  'charges',
  'discounts',
  'passThrough',
  'exitFee',
  'source',
  'use',
  'evidence',
];

/** Whether the fields give back an offer that costs the same, and lasts as long. */
export function fitsBillTerms(offer: Offer): boolean {
  const { energy, charges = [], discounts = [], exitFee } = offer;
  const held = offerOfTerms(nearestTerms(offer), offer.name, offer);
  return (
    hasOnly(offer, HELD_FIELDS) &&
    hasOnly(energy, ['index', 'bands', 'price', 'losses']) &&
    energy.index === held.energy.index &&
    energy.bands !== 'hourly' &&
    (typeof energy.price === 'number' || hasOnly(energy.price, SCHEME_BANDS[energy.bands ?? 'mono'])) &&
    charges.length === held.charges?.length &&
    charges.every((charge) => charge.amount > 0 && hasOnly(charge, ['amount', 'per', 'label'])) &&
    discounts.length === held.discounts?.length &&
    discounts.every((item) =>
      hasOnly(item, ['amount', 'per', 'label', ...(item.per === 'once' ? [] : ['months'])]),
    ) &&
    passedOn(offer).toSorted().join() === held.passThrough?.toSorted().join() &&
    (!exitFee || (exitFee.amount !== undefined && hasOnly(exitFee, ['amount'])))
  );
}

/** A whole price given as a spread, or the other way round, is the commonest slip. */
export function isUsualPrice(price: number, indexed: boolean, of: OfCommodity = {}): boolean {
  const [spread, low, high] = of.commodity === 'gas' ? [0.35, 0.25, 2] : [0.08, 0.05, 0.6];
  return indexed ? price < spread : price > low && price < high;
}
