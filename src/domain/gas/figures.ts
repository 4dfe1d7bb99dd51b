import { msg, type Message } from '../message';
import type { Bracket } from '../offer/schema';
import { portionOf, shareIn, type Portion } from '../pricing/figures';
import { describeBracket } from '../offer/range';
import { max, min, minus, over, plus, times, type Figure, type Rule } from '../rules/rule';
import { cached, recordOf } from '../records';
import { GAS_INDEXES } from '../market/gas-series';

/** GJ/Smc: the calorific value that published prices refer to. */
export const REFERENCE_PCS = 0.03852;
/** Civil use bears the reduced VAT on so many Smc of each calendar year, for each dwelling. */
export const REDUCED_VAT_SMC = 480;
const VAT_LAW = 'D.P.R. 633/1972';

export const SMC: Figure = {
  name: 'Smc_total',
  label: msg('pricing.figure.kWh', { band: 'F0' }),
  unit: 'Smc',
  is: 'used',
  key: 'Smc',
};

export const YEARLY_SMC: Figure = {
  name: 'Smc_year',
  label: msg('pricing.figure.yearly'),
  unit: 'Smc',
  is: 'yearly',
};

const BEFORE: Figure = { name: 'Smc_before', label: msg('pricing.figure.before'), unit: 'Smc', is: 'before' };

const PCS: Figure = { name: 'PCS', label: msg('pricing.figure.pcs'), unit: 'GJ', is: 'rate', key: 'pcs' };

export const GAS_INDEX_FIGURES = recordOf(GAS_INDEXES, (index): Figure => ({
  name: `Index_${index}`,
  label: msg('pricing.line.gasIndex', { index }),
  unit: 'perSmc',
  is: 'index',
  key: `gas.${index.toLowerCase()}`,
}));

/** Which of a month's Smc are billed. */
export interface Smc {
  /** A tariff's bracket, which fills from 1 January: a month that crosses a limit is split at it. */
  readonly above?: number | undefined;
  readonly upTo?: number | undefined;
  /** Those within the year's first `limit`, or those beyond. */
  readonly vat?: { readonly rate: 'reduced' | 'ordinary'; readonly limit: number } | undefined;
  /** Scaled by the local calorific value. */
  readonly pcs?: boolean | undefined;
  /** An offer's own. */
  readonly bracket?: Bracket | undefined;
  readonly portion?: Portion | undefined;
}

const SMC_OF = new WeakMap<Figure, Smc>([[SMC, {}]]);
const figures = new Map<string, Figure>();

/** Which Smc a figure counts, if it counts Smc. */
export const smcOf = (figure: Figure): Smc | undefined => SMC_OF.get(figure);

/** The Smc of the calendar year that these lie between. */
export function spanOf({ above = 0, upTo = Infinity, vat }: Smc): [from: number, to: number] {
  if (vat?.rate === 'reduced') return [above, Math.min(upTo, vat.limit)];
  return [Math.max(above, vat?.limit ?? 0), upTo];
}

function within([from, to]: [number, number]): Figure {
  if (from === 0 && to === Infinity) return SMC;
  const name = `Smc_${from}_to_${to === Infinity ? 'any' : to}`;
  return cached(figures, name, () => {
    const after = plus(BEFORE, SMC);
    const bracket = describeBracket({ from, to: to === Infinity ? undefined : to }, 'Smc');
    return {
      name,
      label: msg('offer.item.list', { parts: [SMC.label, bracket] }),
      unit: 'Smc',
      is: max(0, minus(to === Infinity ? after : min(after, to), from ? max(BEFORE, from) : BEFORE)),
      law: (from || to) === REDUCED_VAT_SMC && (!from || to === Infinity) ? VAT_LAW : undefined,
    };
  });
}

function smcFigure(smc: Smc): Figure {
  const { above = 0, upTo, vat, pcs, bracket, portion } = smc;
  const counted = within(spanOf(smc));
  const own = [
    ...(bracket ? [shareIn(bracket, SMC, YEARLY_SMC)] : []),
    ...(portion ? [portionOf(portion, YEARLY_SMC)] : []),
  ];
  const scaled: Rule = pcs ? over(times(counted, PCS), REFERENCE_PCS) : counted;
  const factors = [pcs && msg('pricing.figure.atPcs'), ...own.map(({ words }) => words)];
  const said = (parts: (Message | false | undefined)[]): Message[] => parts.filter((part) => !!part);
  const remarks = said([
    (above > 0 || upTo !== undefined) && describeBracket({ from: above, to: upTo }, 'Smc'),
    factors[0],
    vat && msg(`pricing.figure.${vat.rate}Vat`),
  ]);
  const remark = remarks.length > 0 ? msg('offer.item.list', { parts: remarks }) : undefined;
  const figure: Figure =
    pcs || own.length > 0
      ? {
          name: [counted.name, pcs && 'pcs', ...own.map(({ name }) => name)].filter(Boolean).join('_'),
          label: msg('offer.item.list', { parts: said([counted.label, ...factors]) }),
          unit: 'Smc',
          is: own.reduce<Rule>((rule, { share }) => times(rule, share), scaled),
          remark,
        }
      : { ...counted, remark };
  SMC_OF.set(figure, smc);
  return figure;
}

const [ALL, ALL_AT_PCS] = [smcFigure({}), smcFigure({ pcs: true })];

export function smcIn(smc: Smc): Figure {
  if (smc.bracket || smc.portion) return smcFigure(smc);
  // Thousands of offers share these.
  const { above, upTo, vat, pcs } = smc;
  if ((above ?? upTo ?? vat) === undefined) return pcs ? ALL_AT_PCS : ALL;
  return cached(figures, `${above} ${upTo} ${vat?.rate} ${vat?.limit} ${Boolean(pcs)}`, () => smcFigure(smc));
}
