import type { PriceBand } from '@/domain/calendar/bands';
import { indexFor, kWhIn, powerMonths } from '@/domain/electricity/figures';
import { UNPUBLISHED_PE } from '@/domain/electricity/months';
import { regulatedTerms } from '@/domain/electricity/regulated-terms';
import type { Rate } from '@/domain/market/rate';
import type { PassThrough } from '@/domain/market/series';
import { msg } from '@/domain/message';
import type { Bracket } from '@/domain/offer/schema';
import { MONTHS, ONCE, tariff } from '@/domain/pricing/figures';
import type { Figure } from '@/domain/rules/rule';
import { SECTIONS } from '@/domain/proposal/proposal';
import { mapValues } from '@/domain/records';
import type { ElectricitySupply } from '@/domain/supply';

// Version 1, as far as it differs.
interface Term {
  part: string;
  divisor: number;
  yearlyKwh?: object;
  quantity: {
    kind: string;
    band: PriceBand;
    withLosses: boolean;
    lessLosses?: boolean;
    bracket?: Bracket;
    upTo?: number;
  };
  rate?: { id: string; cap?: number; floor?: number; hourly?: boolean };
}
type Totals = Record<'exVat' | 'total', number>;
interface Offer {
  deal: { terms: Term[] };
  totals: Totals;
  secondYear: Totals;
}
interface Month {
  kWh: object;
  kW: number;
  hourlyShape?: number;
  peFollowsIndex: boolean;
  rates: Record<string, Rate>;
}
interface Point {
  assumptions: { rankOver?: number };
  warnings: object[];
  frame: { supply: ElectricitySupply; vatPercent: number; yearlyKwh: number; months: Month[] };
  current: Offer | null;
  offers: Offer[];
  ranking: { totals: Totals }[];
  history: object | null;
}

function quantityOf({ kind, band, withLosses, lessLosses, bracket, upTo }: Term['quantity']): Figure {
  if (kind === 'kWh')
    return kWhIn({ band, bracket, losses: withLosses ? 'with' : lessLosses ? 'less' : undefined });
  return kind === 'kW' ? powerMonths(upTo) : kind === 'once' ? ONCE : MONTHS;
}

function rateOf({ id, cap, floor, hourly = false }: NonNullable<Term['rate']>): Figure {
  const [index = '', band] = id.toUpperCase().split('.');
  if (index !== 'PUN' && index !== 'PE') return tariff(id as PassThrough);
  return indexFor({ index, indexCap: cap, indexFloor: floor }, band as PriceBand, hourly);
}

function termOf({ quantity, rate, part, yearlyKwh, ...term }: Term, at: number): object {
  const span = term.divisor === 12 ? 'year' : term.divisor === 1 ? 'month' : 'invoice';
  return {
    ...term,
    id: String(at),
    part: part === 'kwhCharge' ? 'unitCharge' : part,
    quantity: quantityOf(quantity),
    rate: rate && rateOf(rate),
    per: rate ? undefined : ({ month: span, kW: 'kW-year' }[quantity.kind] ?? quantity.kind),
    step: yearlyKwh,
  };
}

function monthOf({ kWh, kW, hourlyShape, peFollowsIndex, ...month }: Month): object {
  const known = (value: number): Rate => ({ value, source: msg('pricing.source.typed'), carried: false });
  const rates = mapValues(month.rates, (rate, key) => {
    if (key.startsWith('pun.')) return { ...rate, role: 'index' };
    return peFollowsIndex && key.startsWith('pe.') ? UNPUBLISHED_PE : rate;
  });
  const shape = hourlyShape !== undefined && { shape: { ...known(hourlyShape), role: 'shape' } };
  return { ...month, used: kWh, rates: { ...rates, ...shape, kW: known(kW) } };
}

/** Terms gain their rules, and totals their `cost`: without VAT only where every supply was a business's, as it was shown. */
export function toProposal2(proposal: { points: Point[] }): object {
  const recovered = Number(proposal.points.every(({ frame }) => frame.supply.use === 'business'));
  const costed = (totals: Totals): Totals & { cost: number } => ({
    ...totals,
    cost: recovered ? totals.exVat : totals.total,
  });
  const offerOf = ({ deal, totals, secondYear, ...offer }: Offer): object => ({
    ...offer,
    plan: { ...deal, terms: deal.terms.map(termOf) },
    totals: costed(totals),
    secondYear: costed(secondYear),
    stale: false,
  });
  const points = proposal.points.map(
    ({ frame: { supply, vatPercent, yearlyKwh, months }, current, ...point }) => ({
      ...point,
      billing: {
        supply,
        vat: { rate: vatPercent / 100, recovered },
        yearly: yearlyKwh,
        regulated: regulatedTerms(supply),
        index: 'pun.F0',
        months: months.map(monthOf),
      },
      // Its savings were promised without any exit fee, which its advice gives apart.
      switchingCost: 0,
      history: point.history && { ...point.history, method: 'levels' },
      // They were the first year's too, whatever the ranking went by.
      assumptions: { ...point.assumptions, rankOver: undefined },
      warnings: [
        ...(point.assumptions.rankOver === 24 ? [msg('proposal.rankedOver24')] : []),
        ...point.warnings,
      ],
      current: current && offerOf(current),
      offers: point.offers.map(offerOf),
      ranking: point.ranking.map((row) => ({ ...row, rankedCost: costed(row.totals).cost, stale: false })),
    }),
  );
  return { ...proposal, points, sections: SECTIONS };
}
