import { BANDS, type Band, type ByBand } from '@/domain/calendar/bands';
import { msg } from '@/domain/message';
import { CHARGE_KINDS } from '@/domain/offer/charge-kinds';
import type { Bracket, Charge } from '@/domain/offer/schema';
import { shortened } from '@/domain/text';
import { commodityIdOf, type OfCommodity } from '@/domain/units';
import { bandsOf, byBand } from './bands';
import { skip, unreadable, type Remarks } from './draft';
import { bracketOf, inSuccession, periodOf, type Period } from './spans';
import type { Element } from './xml-records';

export const AREA = { fixedFee: '01', kwhFee: '02', energy: '04', oneOff: '05', green: '06' } as const;

/** The prices of a component in one period and one bracket. */
export interface Tier {
  readonly prices: ByBand;
  readonly period: Period | undefined;
  readonly bracket: Bracket | undefined;
  /** Only a mixed offer says. */
  readonly indexed: boolean | undefined;
}

/** What one ComponenteImpresa bills in one unit. */
export interface Component {
  readonly label: string;
  readonly area: string;
  readonly optional: boolean;
  readonly per: Charge['per'];
  /** It holds wherever no other tier does, and is never added to one. */
  readonly base: Tier;
  readonly tiers: readonly Tier[];
}

const UNITS = new Map<string, Charge['per']>([
  ['01', 'year'],
  ['02', 'kW-year'],
  ['03', 'kWh'],
  ['04', 'Smc'],
  ['05', 'once'],
]);

export function unitOf(price: Element): Charge['per'] | undefined {
  return UNITS.get(price.code('UNITA_MISURA'));
}

/** It is a price for each kWh or Smc. */
export const isByUnit = (per: Charge['per'] | undefined): boolean => Boolean(per && CHARGE_KINDS[per].byUnit);

export const isForeign = (per: Charge['per'], of: OfCommodity): boolean =>
  (CHARGE_KINDS[per].commodity ?? commodityIdOf(of)) !== commodityIdOf(of);

/** TIPOLOGIA_FASCE. Gas has no bands, whatever its record says. */
export const layoutOf = (record: Element, { isGas }: Remarks): string =>
  (!isGas && record.child('TIPOPREZZO').code('TIPOLOGIA_FASCE')) || '01';

function perOf(interval: Element, area: string, of: OfCommodity): Charge['per'] {
  const per = unitOf(interval);
  if (!per || isForeign(per, of)) throw unreadable('UNITA_MISURA', interval.text('UNITA_MISURA'));
  // The two agree on the first year, and only the macro-area tells whether the amount comes again.
  if (per === 'once' && area === AREA.fixedFee) return 'year';
  return per === 'year' && area === AREA.oneOff ? 'once' : per;
}

interface Reading {
  readonly label: string;
  readonly remarks: Remarks;
  readonly isMixed: boolean;
  readonly isBanded: boolean;
  bandsOf(interval: Element): readonly Band[];
}

function kindOf(intervals: readonly Element[], { isMixed, label, remarks }: Reading): boolean | undefined {
  const kinds = new Set(isMixed ? intervals.flatMap((interval) => interval.codes('TIPO_PREZZO')) : []);
  if (kinds.size > 1) {
    const pricesAs = (kind: string): string =>
      intervals
        .filter((interval) => interval.code('TIPO_PREZZO') === kind)
        .map((interval) => `${interval.code('FASCIA_COMPONENTE')} ${interval.number('PREZZO')}`)
        .sort()
        .join();
    if (pricesAs('01') !== pricesAs('02')) throw skip(msg('portal.skip.mixed'));
    remarks.warn('contradiction', msg('portal.finding.filedTwice', { label }), 'energy.price');
  }
  return kinds.size > 0 ? kinds.has('02') : undefined;
}

function pricesOf(intervals: readonly Element[], reading: Reading, otherwise?: ByBand): ByBand {
  return byBand((band) => {
    const prices = intervals
      .filter((interval) => reading.bandsOf(interval).includes(band))
      .map((interval) => interval.number('PREZZO'));
    if (new Set(prices).size > 1)
      reading.remarks.flag(
        'contradiction',
        msg('portal.finding.twoPrices', { label: reading.label }),
        'energy.price',
      );
    return prices.length > 0 ? Math.max(...prices) : (otherwise?.[band] ?? 0);
  });
}

const spanOf = (interval: Element): Pick<Tier, 'period' | 'bracket'> => ({
  period: periodOf(interval),
  bracket: bracketOf(interval, 'CONSUMO_DA', 'CONSUMO_A'),
});

/** With no plain interval, the last price goes on, unless a charge was only for a part of the year. */
function standInBase(tiers: readonly Tier[], area: string, { label, remarks }: Reading): Tier {
  const lasting = tiers.every(({ period }) => !period || (period.months ?? 0) >= 12);
  const last = tiers
    .toSorted(
      (a, b) =>
        (a.period?.months ?? 0) - (b.period?.months ?? 0) || (a.bracket?.from ?? 0) - (b.bracket?.from ?? 0),
    )
    .at(-1);
  remarks.assume(msg('portal.assumed.noDefault', { label }), 'charges');
  const prices =
    last && (lasting || area === AREA.energy || area === AREA.green) ? last.prices : { F1: 0, F2: 0, F3: 0 };
  return { prices, indexed: last?.indexed, period: undefined, bracket: undefined };
}

/** Brackets of one period that overlap are cut apart, and each piece takes the highest of its prices. */
function apart(tiers: readonly Tier[], { label, remarks }: Reading): Tier[] {
  const limits = [
    ...new Set(tiers.flatMap(({ bracket }) => [bracket?.from ?? 0, bracket?.to ?? Infinity])),
  ].sort((a, b) => a - b);
  const pieces = limits.slice(1).map((to, at) => {
    const from = limits[at] ?? 0;
    const over = tiers.filter(
      ({ bracket }) => (bracket?.from ?? 0) <= from && to <= (bracket?.to ?? Infinity),
    );
    const bracket = { from: from || undefined, to: to === Infinity ? undefined : to };
    return { bracket, over: over.sort((a, b) => b.prices.F1 - a.prices.F1) };
  });
  if (pieces.every(({ over }) => over.length < 2)) return [...tiers];
  if (pieces.some(({ over }) => over[0]?.prices.F1 !== over.at(-1)?.prices.F1))
    remarks.flag('contradiction', msg('portal.finding.overlap', { label }), 'energy.price');
  return pieces.flatMap(({ bracket, over: [highest] }) => (highest ? { ...highest, bracket } : []));
}

function tiersOf(
  intervals: readonly Element[],
  area: string,
  reading: Reading,
): Pick<Component, 'base' | 'tiers'> {
  const groups = Map.groupBy(intervals, (interval) => JSON.stringify(spanOf(interval)));
  const tierOf = (group: Element[], otherwise?: ByBand): Tier[] =>
    group.slice(0, 1).map((first) => ({
      ...spanOf(first),
      prices: pricesOf(group, reading, otherwise),
      indexed: kindOf(group, reading),
    }));
  const [base] = tierOf(groups.get('{}') ?? []);
  groups.delete('{}');
  const all = [...groups.values()].flatMap((group) => tierOf(group, base?.prices));
  // Each band may have brackets of its own.
  const filed = reading.isBanded
    ? all
    : [...Map.groupBy(all, ({ period, bracket }) => JSON.stringify([period, !bracket])).values()].flatMap(
        (alike) => apart(alike, reading),
      );

  // Tiers of one period share one object, by which they are matched later.
  const periods = new Map(
    filed.flatMap(({ period }) => (period ? [[JSON.stringify(period), period] as const] : [])),
  );
  const successive = inSuccession([...periods.values()]);
  const tiers = filed.map((tier) => {
    const period = periods.get(JSON.stringify(tier.period));
    return { ...tier, period: period && successive.get(period) };
  });
  return { base: base ?? standInBase(tiers, area, reading), tiers };
}

const isPerKwh = (interval: Element): boolean => unitOf(interval) === 'kWh';
const bandCodesOf = (component: Element): string[] =>
  component
    .all('INTERVALLOPREZZI')
    .filter(isPerKwh)
    .map((interval) => interval.code('FASCIA_COMPONENTE'));

/** Every ComponenteImpresa, by unit: neither its name nor its macro-area says reliably what it is. */
export function componentsOf(record: Element, filedLayout: string, remarks: Remarks): Component[] {
  const elements = record.all('COMPONENTEIMPRESA');
  const isMixed = record.child('DETTAGLIOOFFERTA').code('TIPO_OFFERTA') === '04';
  const codes = elements.map(bandCodesOf);
  const onePerBand = codes.some((own) => own.length > 0 && !own.includes('01') && !own.includes(''));
  const isBanded = codes.flat().some((code) => code !== '01' && code !== '');
  const layout = filedLayout === '01' && isBanded ? '03' : filedLayout;

  const covered = new Set<Band>();
  const components = elements.flatMap((element, at) => {
    const label = shortened(element.text('NOME'), 120);
    const area = element.code('MACROAREA');
    const onlyF1 =
      layout !== '01' && !onePerBand && codes[at]?.length && codes[at].every((code) => code === '01');
    if (onlyF1) remarks.assume(msg('portal.assumed.allHours', { label }), 'energy.price');
    const reading: Reading = {
      label,
      remarks,
      isMixed,
      isBanded,
      bandsOf(interval) {
        if (!isPerKwh(interval)) return BANDS;
        const bands = onlyF1 ? BANDS : bandsOf(interval.code('FASCIA_COMPONENTE'), layout);
        for (const band of bands) covered.add(band);
        return bands;
      },
    };
    return [
      ...Map.groupBy(element.all('INTERVALLOPREZZI'), (interval) => perOf(interval, area, remarks.about)),
    ].map(([per, intervals]): Component => ({
      label,
      area,
      optional: area === AREA.green && element.code('TIPOLOGIA') === '02',
      per,
      ...tiersOf(intervals, area, reading),
    }));
  });
  const bare = BANDS.filter((band) => covered.size > 0 && !covered.has(band));
  if (bare.length > 0)
    remarks.flag('missing', msg('portal.finding.bandMissing', { bands: bare }), 'energy.price');
  return components;
}
