import { msg, type Message } from '../message';
import type { Bracket, EnergyPrice } from '../offer/schema';
import { bounded, portionOf, shareIn, tariff, type Portion } from '../pricing/figures';
import { min, minus, over, plus, SHARE, step, times, type Figure, type Rule } from '../rules/rule';
import { recordOf } from '../records';
import { BANDS, BANDS_WITHIN, PRICE_BANDS, type Band, type PriceBand } from '../calendar/bands';

const WITH_LOSSES = plus(1, tariff('losses'));

export const YEARLY_KWH: Figure = {
  name: 'kWh_year',
  label: msg('pricing.figure.yearly'),
  unit: 'kWh',
  is: 'yearly',
};
const POWER: Figure = {
  name: 'Power_kW',
  label: msg('pricing.figure.power'),
  unit: 'kW',
  is: 'rate',
  key: 'kW',
};

export function powerMonths(upTo?: number): Figure {
  return {
    name: upTo === undefined ? 'kW_months' : `kW_months_to_${upTo}`,
    label: msg('pricing.figure.powerMonths', { upTo: upTo ?? 0 }),
    unit: 'kW-month',
    is: times(upTo === undefined ? POWER : min(POWER, upTo), SHARE),
    key: POWER.key,
  };
}

export const HOURS = ['peak', 'offPeak'] as const;
type Hours = (typeof HOURS)[number];

/** Which of a month's kWh are billed. */
export interface Kwh {
  readonly band: PriceBand;
  /** `less`: ÷ (1 + losses), to take the losses out of a price that includes them. */
  readonly losses?: 'with' | 'less' | undefined;
  readonly bracket?: Bracket | undefined;
  readonly portion?: Portion | undefined;
  /** Only with the band F0. */
  readonly hours?: Hours | undefined;
}

const KWH_OF = new WeakMap<Figure, Kwh>();

/** Which kWh a figure counts, if it counts kWh. */
export const kWhOf = (figure: Figure): Kwh | undefined => KWH_OF.get(figure);

function kwhFigure(
  kWh: Kwh,
  is: Figure['is'],
  spans: readonly { name: string; words: Message }[] = [],
): Figure {
  const { band, losses, hours } = kWh;
  const remark = losses && msg(`pricing.figure.${losses}Losses`);
  const name = [
    'kWh',
    hours ?? (band === 'F0' ? 'total' : band),
    losses && (losses === 'with' ? 'losses' : 'less_losses'),
    ...spans.map((span) => span.name),
  ];
  const parts = [
    msg('pricing.figure.kWh', { band }),
    hours && msg(`pricing.figure.${hours}`),
    remark,
    ...spans.map(({ words }) => words),
  ].filter((part) => part !== undefined);
  const key = is === 'used' ? band : undefined;
  const figure: Figure = {
    name: name.filter(Boolean).join('_'),
    label: msg('offer.item.list', { parts }),
    unit: 'kWh',
    is,
    key,
    remark,
  };
  KWH_OF.set(figure, kWh);
  return figure;
}

const METERED = recordOf(BANDS, (band) => kwhFigure({ band }, 'used'));

function byLosses(kWh: Kwh, plain: Figure): Record<'plain' | 'with' | 'less', Figure> {
  return {
    plain,
    with: kwhFigure({ ...kWh, losses: 'with' }, times(plain, WITH_LOSSES)),
    less: kwhFigure({ ...kWh, losses: 'less' }, over(plain, WITH_LOSSES)),
  };
}

const BY_BAND = recordOf(PRICE_BANDS, (band) => {
  const parts = BANDS_WITHIN[band].map((part) => METERED[part]);
  const sum = parts.reduce<Rule>((a, b) => (a ? plus(a, b) : b), 0);
  return byLosses({ band }, parts.length === 1 && parts[0] ? parts[0] : kwhFigure({ band }, sum));
});

export const ALL_KWH = BY_BAND.F0.plain;

/** Peak hours hold all of F1, and a share of the others: the hour from 19:00, and holidays on a weekday. */
const atPeak = (band: Band): Rule =>
  times(METERED[band], {
    name: `Peak_share_${band}`,
    label: msg('pricing.figure.peakShare', { band }),
    unit: 'ratio',
    is: 'rate',
    key: `peakShare.${band}`,
  });
const PEAK = kwhFigure({ band: 'F0', hours: 'peak' }, plus(plus(METERED.F1, atPeak('F2')), atPeak('F3')));
const BY_HOURS = recordOf(HOURS, (hours) => {
  const kWh = { band: 'F0', hours } as const;
  return byLosses(kWh, hours === 'peak' ? PEAK : kwhFigure(kWh, minus(ALL_KWH, PEAK)));
});

/** A bracket or a portion takes the same share of each band. */
export function kWhIn(kWh: Kwh): Figure {
  const { band, hours, bracket, portion, losses = 'plain' } = kWh;
  const whole = (hours ? BY_HOURS[hours] : BY_BAND[band])[losses];
  if (!bracket && !portion) return whole;
  const spans = [
    ...(bracket ? [shareIn(bracket, ALL_KWH, YEARLY_KWH)] : []),
    ...(portion ? [portionOf(portion, YEARLY_KWH)] : []),
  ];
  return kwhFigure(
    kWh,
    spans.reduce<Rule>((rule, { share }) => times(rule, share), whole),
    spans,
  );
}

const PUN = recordOf(PRICE_BANDS, (band): Figure => {
  return {
    name: `Index_${band}`,
    label: msg('pricing.line.pun', { band }),
    unit: 'perKwh',
    is: 'index',
    key: `pun.${band}`,
  };
});

const SHAPE: Figure = {
  name: 'Hourly_shape',
  label: msg('pricing.figure.shape'),
  unit: 'factor',
  is: 'shape',
  key: 'shape',
};

/** By band in a month whose curve or hourly prices are missing. */
const HOURLY = recordOf(PRICE_BANDS, (band): Figure => ({
  ...PUN[band],
  name: `Index_${band}_hourly`,
  label: msg('offer.item.list', { parts: [PUN[band].label, msg('pricing.figure.hourly')] }),
  is: step(SHAPE, 0, PUN[band], times(PUN.F0, SHAPE)),
}));

/** Until it is published, a month's PE is on record as 0, and is taken as the PUN with losses. */
const PE = recordOf(PRICE_BANDS, (asked): Figure => {
  const band = asked === 'F0' || asked === 'F1' ? asked : 'F23';
  const own = { unit: 'perKwh', key: `pe.${band}` } as const;
  const published: Figure = {
    ...own,
    name: `Rate_PE_${band}`,
    label: msg('pricing.figure.published', { band }),
    is: 'rate',
  };
  const is = step(published, 0, times(PUN[band], WITH_LOSSES), published);
  return { ...own, name: `Price_PE_${band}`, label: msg('pricing.line.pe', { band }), is };
});

/** The index as an offer takes it: by band or by the hour, within its floor and its cap. */
export function indexFor(
  energy: Pick<EnergyPrice, 'index' | 'indexCap' | 'indexFloor'>,
  band: PriceBand,
  byTheHour: boolean,
): Figure {
  return bounded((energy.index === 'PE' ? PE : byTheHour ? HOURLY : PUN)[band], energy, 'kWh');
}
