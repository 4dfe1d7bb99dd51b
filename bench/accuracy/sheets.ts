import { STANDARD_CUSTOMERS, standardKindOf, type StandardKind } from '@/domain/offer/standard-customer';
import { changedFields } from '@/domain/catalogue/correction';
import { addMonths, monthOf } from '@/domain/calendar/dates';
import { compare } from '@/domain/comparison/compare';
import type { Market } from '@/domain/market/market';
import { msg, type Message } from '@/domain/message';
import { roundEuro } from '@/domain/numbers';
import { passedOn, type Offer } from '@/domain/offer/schema';
import { prepareOffers } from '@/domain/pricing/plan';
import { commodityIdOf, type CommodityId } from '@/domain/units';
import { readOffers } from '@/formats/offers';
import { today } from '@/system/today';
import { attempt, type Attempt } from './attempt';

/** In euro a year, with VAT. */
export const TOLERANCE = 2;

interface Probe {
  readonly index: Record<CommodityId, number>;
  readonly customers: Record<StandardKind, { readonly kW?: number; readonly yearlyKwh?: number }>;
}

const STANDARD: Probe = {
  index: { electricity: 0.12, gas: 0.4 },
  customers: { domestic: {}, business: {}, 'gas domestic': {}, 'gas business': {} },
};

/** Two errors that cancel out for the standard customer do not cancel here. */
const OTHER: Probe = {
  index: { electricity: 0.2, gas: 0.8 },
  customers: {
    domestic: { kW: 4.5, yearlyKwh: 6500 },
    business: { kW: 15, yearlyKwh: 40_000 },
    'gas domestic': { yearlyKwh: 600 },
    'gas business': { yearlyKwh: 20_000 },
  },
};

/** An offer's cost in its first and second year, for the customer and the signing day of the true offer. */
function costsOf(offer: Offer, truth: Offer, { index, customers }: Probe, market: Market): [number, number] {
  const standard = STANDARD_CUSTOMERS[standardKindOf(truth)];
  const { yearlyKwh = standard.yearlyKwh, ...power } = customers[standardKindOf(truth)];
  const on = truth.signFrom ?? truth.signUntil ?? today();
  const [priced] = compare(
    {
      supply: { ...standard.supply, ...power },
      consumption: { months: [], yearlyKwh },
      preferences: { directDebit: true, eBill: true, memberOf: [] },
      current: null,
      assumptions: {
        on,
        start: addMonths(monthOf(on), 1),
        basis: 'forward',
        scenario: { kind: 'typed', value: index[commodityIdOf(truth)] },
        rankOver: 24,
      },
    },
    prepareOffers([offer]),
    market,
  ).ranking;
  return [priced?.totals.total ?? NaN, priced?.secondYear?.total ?? NaN];
}

export interface SheetScore {
  /** What was read less the truth, in euro. */
  readonly gap: number;
  readonly otherGap: number;
  readonly secondYearGap: number;
  readonly right: boolean;
  readonly verified: boolean;
  readonly unconfirmed: boolean;
  readonly warnings: number;
  /** The label's fields that were read otherwise. A price may be written in several ways, so these only point the way. */
  readonly fields: readonly string[];
}

/** With the defaults written out and the labels of its items left off, so that only the terms differ. */
function comparable(offer: Offer): Offer {
  const items = <Item extends NonNullable<Offer['discounts']>[number]>(list: readonly Item[] = []): Item[] =>
    list
      .map((item) => ({ ...item, label: undefined, losses: item.losses ?? 'included' }))
      .sort((a, b) => a.amount - b.amount);
  return {
    ...offer,
    name: offer.name.toLowerCase(),
    supplier: offer.supplier?.toLowerCase(),
    energy: {
      ...offer.energy,
      bands: offer.energy.bands ?? 'mono',
      losses: offer.energy.losses ?? 'included',
    },
    charges: items(offer.charges),
    discounts: items(offer.discounts),
    passThrough: passedOn(offer).toSorted(),
    requires: offer.requires?.toSorted(),
  };
}

export function scoreSheet(read: Offer, truth: Offer, market: Market): SheetScore {
  const gapsAt = (probe: Probe): [number, number] => {
    const [own, due] = [costsOf(read, truth, probe, market), costsOf(truth, truth, probe, market)];
    return [roundEuro(own[0] - due[0]), roundEuro(own[1] - due[1])];
  };
  const [gap, secondYearGap] = gapsAt(STANDARD);
  const expected = comparable(truth);
  return {
    gap,
    otherGap: gapsAt(OTHER)[0],
    secondYearGap,
    right: Math.abs(gap) <= TOLERANCE,
    verified: read.verified === true,
    unconfirmed: read.unconfirmed === true,
    warnings: read.findings?.filter(({ severity }) => severity !== 'note').length ?? 0,
    fields: changedFields(comparable(read), expected).filter(
      (field) => expected[field] !== undefined || field === 'allInclusive',
    ),
  };
}

/** The offer of this commodity that `read-offer` gives for a sheet. A sheet that it skips counts as refused. */
export async function readSheetAt(
  path: string,
  commodity: CommodityId,
  market: Market,
): Promise<Attempt<Offer>> {
  const { value, refusal, seconds } = await attempt(path, (file) =>
    readOffers([file], { market, today: today() }),
  );
  const offer = value?.offers.find((one) => commodityIdOf(one) === commodity);
  if (offer) return { value: offer, seconds };
  const reason: Message | undefined = refusal ?? value?.skipped[0]?.reason ?? value?.warnings[0];
  return { refusal: reason ?? msg('offer.file.empty'), seconds };
}
