import { BANDS, type Band, type ByBand } from '@/domain/calendar/bands';
import { msg } from '@/domain/message';
import { roundTo, sum, sumBy } from '@/domain/numbers';
import type { Charge, Energy, EnergyPrice } from '@/domain/offer/schema';
import { commodityIdOf, wordsOf, type CommodityId } from '@/domain/units';
import { bandsOf, byBand, byFewestBands, energyPriceOf, schemeOf } from './bands';
import { AREA, componentsOf, isByUnit, layoutOf, type Component, type Tier } from './components';
import { orNone, skip, unreadable, type Remarks } from './draft';
import type { Element } from './xml-records';

type Index = Pick<EnergyPrice, 'index' | 'coefficient'>;

const FIXED = '01';
/** The regulated fixed fees: PCV and QVD. */
const REGULATED_FEES = ['01', '09'];
const LOSSES = 1.1;

type IndexName = NonNullable<Index['index']>;

/** IDX_PREZZO_ENERGIA. An index's first code is its own; the others are its means of two or three months. */
const INDEXES: Record<CommodityId, readonly (readonly [IndexName, ...string[]])[]> = {
  electricity: [
    ['PUN', '12', '08', '01'],
    ['PE', '05'],
  ],
  gas: [
    ['PSV', '14', '10', '03'],
    ['PSBIL', '15', '11', '04'],
    ['CMEM', '06'],
  ],
};

/** It is the price of a regulated service, to which a seller may add nothing. */
export const isRegulated = ({ index }: Index): boolean => index === 'PE' || index === 'CMEM';

function indexNamed(reference: Element, remarks: Remarks): IndexName {
  const code = reference.code('IDX_PREZZO_ENERGIA');
  const [name, own] = INDEXES[commodityIdOf(remarks.about)].find((codes) => codes.includes(code)) ?? [];
  if (name) {
    if (code !== own) remarks.assume(msg('portal.assumed.averaged'), 'energy.index');
    return name;
  }
  const { indexName } = wordsOf(remarks.about);
  if (code !== '99' || !new RegExp(String.raw`\b${indexName}\b`, 'i').test(reference.text('ALTRO')))
    throw skip(msg('portal.skip.index', { code }));
  remarks.flag('formula', msg('portal.finding.otherIndex'), 'energy.index');
  remarks.quote(reference.text('ALTRO'));
  return indexName;
}

function indexOf(references: readonly Element[], layout: string, remarks: Remarks): Index {
  const [index, other] = new Set(references.map((reference) => indexNamed(reference, remarks)));
  if (!index) throw unreadable('IDX_PREZZO_ENERGIA', '');
  const bandsCovered = (reference: Element): readonly Band[] => {
    const code = reference.code('FASCIA_PREZZO');
    return remarks.isGas || (references.length === 1 && (!code || layout === '01'))
      ? BANDS
      : bandsOf(code, layout);
  };
  const weights = BANDS.map((band) =>
    references
      .filter((reference) => bandsCovered(reference).includes(band))
      .map((reference) => reference.optionalNumber('COEFFICIENTE') ?? 1),
  );
  if (weights.some((shares) => shares.length === 0)) throw skip(msg('portal.skip.mixed'));
  // Several indexes are shares of one whole, so the same one filed twice is not paid twice.
  const [coefficient = 1, differing] = new Set(
    weights.map((shares) => roundTo(shares.length > 1 ? Math.min(sum(shares), 1) : sum(shares), 6)),
  );
  if (other || differing !== undefined) throw skip(msg('portal.skip.indexes'));
  if (coefficient === LOSSES && !remarks.isGas)
    remarks.warn('formula', msg('portal.finding.lossesTwice'), 'energy.coefficient');
  else if (coefficient !== 1)
    remarks.assume(msg('portal.assumed.coefficient', { coefficient }), 'energy.coefficient');
  return { index, coefficient: coefficient === 1 ? undefined : coefficient };
}

const added = (all: readonly ByBand[]): ByBand =>
  byBand((band) =>
    roundTo(
      sumBy(all, (prices) => prices[band]),
      9,
    ),
  );

/** The components that are the price of energy itself. Sellers file it under any of three macro-areas. */
function mainComponents(components: readonly Component[], isFixed: boolean): Component[] {
  const perKwh = components.filter((component) => isByUnit(component.per));
  const areas = [AREA.energy, AREA.green, AREA.kwhFee].map((area) =>
    perKwh.filter((part) => part.area === area),
  );
  const size = (parts: Component[]): number => sumBy(parts, ({ base }) => sum(Object.values(base.prices)));
  const main =
    (isFixed ? areas.toSorted((a, b) => size(b) - size(a)) : areas).find((parts) => parts.length > 0) ??
    perKwh;
  const hasPeriods = ({ tiers }: Component): boolean => tiers.some(({ period }) => period);
  const withPeriods = main.find(hasPeriods);
  return main.filter((part) => part === withPeriods || !hasPeriods(part));
}

/** A tier as the difference from the price that it replaces, which the offer already bills. */
function differences(component: Component, tier: Tier): Charge[] {
  const { label, per, base, tiers } = component;
  const replaced =
    (tier.bracket && tiers.find((other) => !other.bracket && other.period === tier.period)) || base;
  if (tier.bracket && tier.indexed !== replaced.indexed) throw skip(msg('portal.skip.mixed'));
  const change = byBand((band) => roundTo(tier.prices[band] - replaced.prices[band], 9));
  return byFewestBands(change).map((amount) => ({
    label,
    ...amount,
    per,
    bracket: tier.bracket,
    ...tier.period,
  }));
}

function chargesOf(component: Component, remarks: Remarks): Charge[] {
  const { label, per, base, tiers } = component;
  if (!isByUnit(per) && tiers.some((tier) => tier.bracket)) {
    const amounts = [base, ...tiers].map(({ prices }) => prices.F1);
    if (new Set(amounts).size > 1)
      remarks.warn('assumed', msg('portal.assumed.dearestFee', { label }), 'charges');
    return [{ label, amount: Math.max(...amounts), per }];
  }
  return [
    ...byFewestBands(base.prices).map((amount) => ({ label, ...amount, per })),
    ...tiers.flatMap((tier) => differences(component, tier)),
  ];
}

/** Green energy marked optional is left out, unless it holds the only price that the offer has. */
function compulsory(components: readonly Component[], remarks: Remarks): Component[] {
  const hasPrice = components.some(({ per, optional }) => isByUnit(per) && !optional);
  return components.filter(({ optional, per, label }) => {
    const kept = !optional || (isByUnit(per) && !hasPrice);
    if (optional)
      remarks.assume(
        msg(kept ? 'portal.assumed.optionalKept' : 'portal.assumed.optionalLeft', { label }),
        'charges',
      );
    return kept;
  });
}

/** Nearly every offer has a fixed fee, and one whose fee was left out by mistake comes first. */
function checkFee(record: Element, components: readonly Component[], remarks: Remarks): void {
  if (
    record
      .child('COMPONENTIREGOLATE')
      .codes('CODICE')
      .some((code) => REGULATED_FEES.includes(code))
  )
    return;
  const fees = components.filter(({ per }) => per === 'year' || per === 'kW-year');
  if (fees.length === 0) remarks.flag('missing', msg('portal.finding.feeAbsent'), 'charges');
  else if (fees.every(({ base }) => base.prices.F1 === 0))
    remarks.flag('missing', msg('portal.finding.noFee'), 'charges');
}

export interface SellerPrices {
  readonly energy: Energy;
  readonly charges: Charge[];
  readonly isGreen: boolean;
  /** The portal takes a percentage off macro-area 04 alone. */
  readonly isInEnergyArea: boolean;
}

/** The price or spread, and every other charge of the seller's own. All are filed with losses included. */
export function sellerPrices(record: Element, remarks: Remarks): SellerPrices {
  const kind = record.child('DETTAGLIOOFFERTA').code('TIPO_OFFERTA');
  const layout = layoutOf(record, remarks);
  const scheme = schemeOf(layout, remarks);
  const references = record
    .all('RIFERIMENTIPREZZOENERGIA')
    .filter((element) => element.text('IDX_PREZZO_ENERGIA'));
  if (kind === FIXED && references.length > 0)
    remarks.assume(msg('portal.assumed.strayIndex'), 'energy.index');
  const index = kind === FIXED ? {} : indexOf(references, layout, remarks);

  const components = compulsory(componentsOf(record, layout, remarks), remarks);
  const main = mainComponents(components, kind === FIXED);
  if (main.length === 0) {
    if (kind === FIXED || (components.length === 0 && !isRegulated(index)))
      throw skip(msg('portal.skip.noPrice'));
    remarks.warn('missing', msg('portal.finding.noSpread'), 'energy.price');
  }
  checkFee(record, components, remarks);
  const others = components.filter((component) => !main.includes(component));
  if (
    others.some(
      ({ per, base, tiers }) => isByUnit(per) && tiers.some((tier) => tier.indexed !== base.indexed),
    )
  )
    throw skip(msg('portal.skip.mixed'));

  const priceOf = (tiers: readonly Tier[]): EnergyPrice => {
    const kinds = [...tiers, ...others.filter(({ per }) => isByUnit(per)).map(({ base }) => base)].map(
      (tier) => tier.indexed,
    );
    const isFixed = kinds.includes(false) && !kinds.includes(true);
    const prices = added(tiers.map((tier) => tier.prices));
    return {
      ...(isFixed ? {} : index),
      ...(remarks.isGas ? { price: prices.F1 } : { ...energyPriceOf(prices, scheme), losses: 'included' }),
    };
  };
  const base = priceOf(main.map((part) => part.base));
  const periods = main
    .flatMap((part) =>
      part.tiers
        .filter((tier) => !tier.bracket)
        .map((tier) => ({ tier, price: priceOf(main.map((other) => (other === part ? tier : other.base))) })),
    )
    .filter(({ price }) => JSON.stringify(price) !== JSON.stringify(base))
    .map(({ tier, price }) => ({ ...price, ...tier.period }));
  const brackets = main.flatMap((part) =>
    part.tiers.flatMap((tier) => (tier.bracket ? differences(part, tier) : [])),
  );

  return {
    energy: { ...base, periods: orNone(periods) },
    charges: [...others.flatMap((component) => chargesOf(component, remarks)), ...brackets],
    isGreen: components.some(({ area }) => area === AREA.green),
    isInEnergyArea: components.every(
      (part) => !isByUnit(part.per) || main.includes(part) === (part.area === AREA.energy),
    ),
  };
}
