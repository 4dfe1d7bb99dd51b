import { isHeldByFee } from '../advice/exit-fee';
import { nameWithCommodity } from '../clients/describe';
import { describeCoverage } from '../comparison/coverage';
import { MAX_SHOWN_OFFERS } from '../comparison/compare';
import type { RankedOffer } from '../comparison/ranked';
import { bundleSaving, singleGap, type Award, type Lot } from '../comparison/lot';
import { waitFor } from '../comparison/waiting';
import type { Market } from '../market/market';
import { msg, type Message } from '../message';
import { sumBy } from '../numbers';
import { Refusal } from '../refusal';
import { freezePoint } from './freeze';
import type { BidKind, Frozen, Place } from './proposal';

/** A client's supply points as a lot. `places` go with its `sites`. */
export interface PortfolioComparison extends Lot {
  readonly places: readonly Place[];
  readonly offerCount: number;
}

/** Of the supply points that would switch but for a better start. The year's totals leave their later switch out. */
function describeWaits(sites: Lot['sites']): Message | undefined {
  const waits = sites.flatMap(
    (site) => (site.verdict === 'switch' && site.best && waitFor(site, site.best)) || [],
  );
  const [[month], amount] = [waits.map((wait) => wait.month).sort(), sumBy(waits, (wait) => wait.amount)];
  return month ? msg('portfolio.verdict.wait', { count: waits.length, month, amount }) : undefined;
}

/** "saves 120 €", with the exit fees that it is after. Nothing where no present contract is known. */
export function describeSaving(award: Pick<Award, 'saving' | 'switchingCost'> | null): Message | undefined {
  if (!award || award.saving === null) return undefined;
  const words = msg(award.saving < 0 ? 'portfolio.extra' : 'portfolio.saves', {
    amount: Math.abs(award.saving),
  });
  return award.switchingCost > 0 ? msg('advice.exit.after', { words, fee: award.switchingCost }) : words;
}

/** Which way wins, and by how much. */
export function describePortfolio(lot: Lot): Message {
  const { sites, best, single } = lot;
  if (!single && sites.every((site) => !site.best)) return msg('portfolio.verdict.none');
  const waits = describeWaits(sites);
  if (waits) return waits;
  const gap = singleGap(lot);
  if (bundleSaving(lot) > 0)
    return msg('portfolio.verdict.bundle', { supplier: single?.supplier ?? '', gap: -gap });
  if (best.offers.every((offer) => !offer))
    return msg(sites.some(isHeldByFee) ? 'advice.exit.allHeld' : 'portfolio.verdict.stay');
  if (!single?.supplier) return msg('proposal.verdict.noSingle');
  const { supplier } = single;
  if (gap > 0 && single.switchingCost !== best.switchingCost)
    return msg('advice.exit.gap', { supplier, gap });
  return gap > 0
    ? msg('portfolio.verdict.each', { supplier, gap })
    : msg('portfolio.verdict.single', { supplier });
}

/** What holds for every supply point is said once. The rest names those that it holds for or, beyond `mostNamed`, counts them. */
export function saidOnce(
  names: readonly (Message | string)[],
  byPoint: readonly (readonly Message[])[],
  mostNamed = Infinity,
): Message[] {
  const said = byPoint.flatMap((messages, point) => messages.map((cause) => ({ point, cause })));
  return [...Map.groupBy(said, ({ cause }) => JSON.stringify(cause)).values()].flatMap((where) => {
    const named = names.filter((_, at) => where.some(({ point }) => point === at));
    const at = named.length > mostNamed ? msg('proposal.points', { count: named.length }) : named;
    return where
      .slice(0, 1)
      .map(({ cause }) => (named.length === names.length ? cause : msg('common.located', { at, cause })));
  });
}

export function portfolioWarnings({ sites, places }: PortfolioComparison, mostNamed?: number): Message[] {
  const unknown = msg('proposal.notes.noPresent');
  const byPoint = sites.map(({ warnings, current }) => (current ? warnings : [...warnings, unknown]));
  return saidOnce(
    places.map((place, at) => nameWithCommodity(place, sites[at]?.input.supply)),
    byPoint,
    mostNamed,
  );
}

/** `offersAt` gives a supply point's offers to keep beside the two that the bids take there. */
export function freezePortfolio(
  lot: PortfolioComparison,
  market: Market,
  kind: BidKind,
  offersAt?: (at: number) => readonly RankedOffer[],
): Frozen {
  const { sites, places, offerCount, single } = lot;
  const recommended = single ? kind : 'best';
  const shown = sites.map(({ best }, at) =>
    [...new Set([...(offersAt?.(at) ?? []), best, single?.offers[at] ?? null])].filter(
      (ranked) => ranked !== null,
    ),
  );
  const picks = (of: BidKind): (number | null)[] =>
    shown.map((offers, at) => {
      const ranked = lot[of]?.offers[at];
      return ranked ? offers.indexOf(ranked) : null;
    });
  const coverage = describeCoverage(sites);
  const [first, ...rest] = sites.flatMap((site, at) => {
    const [place, offers] = [places[at], shown[at]];
    if (!place || !offers) return [];
    const selection = { place, offers, recommended: lot[recommended]?.offers[at] ?? null };
    const point = freezePoint(site, market, selection);
    return { ...point, ranking: point.ranking.slice(0, MAX_SHOWN_OFFERS), offerCount, coverage };
  });
  if (!first) throw new Refusal(msg('pricing.noConsumption'));
  const bySingle = single?.supplier ? { supplier: single.supplier, picks: picks('single') } : null;
  return {
    points: [first, ...rest],
    portfolio: {
      best: picks('best'),
      single: bySingle,
      recommended,
      waits: recommended === 'best' ? describeWaits(sites) : undefined,
    },
  };
}
