import type { PriceBand } from '../calendar/bands';
import type { PassThrough } from '../market/series';
import { DEFAULT_PASS_THROUGH, SCHEME_BANDS, type Charge, type Discount, type Offer } from '../offer/schema';

export const BILL_BANDS = ['mono', 'F1-F23', 'F1-F2-F3'] as const;
export const FEE_PERIODS = ['month', 'year'] as const;
export const DISCOUNT_PERIODS = ['month', 'year', 'once'] as const;

/** The few figures of a present contract that a bill gives. */
export interface BillTerms {
  supplier: string;
  name: string;
  indexed: boolean;
  bands: (typeof BILL_BANDS)[number];
  /** €/kWh: the fixed price or the spread. */
  prices: Partial<Record<PriceBand, number>>;
  losses: 'added' | 'included';
  fee?: number;
  feePer: (typeof FEE_PERIODS)[number];
  /** €/kWh that the seller adds, such as imbalance. */
  otherPerKwh?: number;
  discount?: number;
  discountPer: (typeof DISCOUNT_PERIODS)[number];
  discountMonths?: number;
  exitFee?: number;
  /** Dispatching and capacity are billed beside the price. */
  dispatching: boolean;
  dispBT: boolean;
}

export function blankTerms(): BillTerms {
  return {
    supplier: '',
    name: '',
    indexed: false,
    bands: 'mono',
    prices: {},
    losses: 'included',
    feePer: 'month',
    discountPer: 'month',
    dispatching: true,
    dispBT: false,
  };
}

/** A missing price gives an offer that the schema refuses, never a price of zero. */
export function offerOfTerms(terms: BillTerms, fallbackName: string): Offer {
  const { bands, prices, fee, otherPerKwh, discount, discountPer, discountMonths, exitFee } = terms;
  const byBand = Object.fromEntries(SCHEME_BANDS[bands].map((band) => [band, prices[band] ?? NaN]));
  const charges: Charge[] = [
    ...(fee ? [{ amount: fee, per: terms.feePer }] : []),
    ...(otherPerKwh ? [{ amount: otherPerKwh, per: 'kWh' as const }] : []),
  ];
  const months = discountPer === 'once' ? undefined : discountMonths;
  const discounts: Discount[] = discount
    ? [{ amount: discount, per: discountPer, ...(months && { months }) }]
    : [];
  const passThrough: PassThrough[] = [
    ...(terms.dispatching ? DEFAULT_PASS_THROUGH : []),
    ...(terms.dispBT ? ['dispBT' as const] : []),
  ];
  return {
    name: terms.name.trim() || fallbackName,
    ...(terms.supplier.trim() && { supplier: terms.supplier.trim() }),
    energy: {
      ...(terms.indexed && { index: 'PUN' }),
      bands,
      price: byBand.F0 ?? byBand,
      losses: terms.losses,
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

/** The fields that give back this very offer, or null where it has more to it than they hold. */
export function termsOfOffer(offer: Offer): BillTerms | null {
  const { energy, charges = [], discounts = [], passThrough = DEFAULT_PASS_THROUGH, exitFee } = offer;
  const bands = BILL_BANDS.find((scheme) => scheme === (energy.bands ?? 'mono'));
  const fee = charges.find(({ per }) => per !== 'kWh');
  const other = charges.find(({ per }) => per === 'kWh');
  const [discount] = discounts;
  const feePer = FEE_PERIODS.find((per) => per === (fee?.per ?? 'month'));
  const discountPer = DISCOUNT_PERIODS.find((per) => per === (discount?.per ?? 'month'));
  const dispatching = passThrough.includes('dispatching');
  const dispBT = passThrough.includes('dispBT');
  const fits =
    hasOnly(offer, [
      'name',
      'supplier',
      'energy',
      'charges',
      'discounts',
      'passThrough',
      'exitFee',
      'source',
      'use',
      'evidence',
    ]) &&
    hasOnly(energy, ['index', 'bands', 'price', 'losses']) &&
    energy.index !== 'PE' &&
    (typeof energy.price === 'number' || hasOnly(energy.price, SCHEME_BANDS[bands ?? 'mono'])) &&
    charges.every(
      (charge) => (charge === fee || charge === other) && hasOnly(charge, ['amount', 'per', 'label']),
    ) &&
    discounts.every(
      (item) =>
        item === discount &&
        hasOnly(item, ['amount', 'per', 'label', ...(item.per === 'once' ? [] : ['months'])]),
    ) &&
    passThrough.includes('capacity') === dispatching &&
    passThrough.length === (dispatching ? 2 : 0) + (dispBT ? 1 : 0) &&
    (!exitFee || (exitFee.amount !== undefined && hasOnly(exitFee, ['amount'])));
  if (!fits || !bands || !feePer || !discountPer) return null;
  const { price } = energy;
  return {
    supplier: offer.supplier ?? '',
    name: offer.name,
    indexed: energy.index === 'PUN',
    bands,
    prices:
      typeof price === 'number'
        ? Object.fromEntries(SCHEME_BANDS[bands].map((band) => [band, price]))
        : { ...price },
    losses: energy.losses ?? 'included',
    fee: fee?.amount,
    feePer,
    otherPerKwh: other?.amount,
    discount: discount?.amount,
    discountPer,
    discountMonths: discount?.months,
    exitFee: exitFee?.amount,
    dispatching,
    dispBT,
  };
}
