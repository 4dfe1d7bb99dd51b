import type { RankedOffer } from '../comparison/ranked';
import type { Market } from '../market/market';
import { msg } from '../message';
import { sumBy } from '../numbers';
import { sellerOf } from '../offer/eligibility';
import { titleOf } from '../offer/names';
import { freezePortfolio } from '../proposal/portfolio';
import type { BidKind, Frozen, ProposalPoint } from '../proposal/proposal';
import { bidKeyOf, sellersOf } from './bids';
import { describeBidPrice, describeBidTerms, describeCaveats, describeOtherTerm } from './describe';
import { INDEX_MOVES } from './site';
import type { WeighedTender } from './weigh';

/** Each bid at each site is a whole bill of formulas. Past so many, only the present contracts and the two awards are. */
const MOST_LIVE_BILLS = 300;

/** The award as a proposal. It names no bid that can no longer be signed. */
export function freezeTender(tender: WeighedTender, market: Market, kind: BidKind): Frozen {
  const bids = tender.bids.filter(({ served }) => served > 0);
  const isLive = sumBy(bids, ({ served }) => served) <= MOST_LIVE_BILLS;
  const openAt = (at: number): RankedOffer[] =>
    bids.flatMap(({ cells }) => (cells[at]?.eligible ? cells[at] : []));
  const frozen = freezePortfolio(tender, market, kind, isLive ? openAt : undefined);
  const suppliers = sellersOf(bids);
  const coverage = [msg('tender.paper.coverage', { suppliers })];
  const warnings = tender.sites[0]?.ranking[0]?.secondYear ? [msg('tender.laterYears')] : [];
  const noted = (point: ProposalPoint): ProposalPoint => {
    const awarded = bids.filter(({ bid }) =>
      point.offers.some(({ plan }, at) => at === point.recommended && bidKeyOf(plan.offer) === bid.key),
    );
    const terms = awarded.flatMap((weighed) =>
      describeOtherTerm(tender, weighed).map((cause) =>
        msg('common.located', { at: titleOf(weighed.offer), cause }),
      ),
    );
    return { ...point, coverage, warnings: [...terms, ...warnings, ...point.warnings] };
  };
  const [first, ...rest] = frozen.points;
  return {
    points: [noted(first), ...rest.map(noted)],
    portfolio: frozen.portfolio && { ...frozen.portfolio, waits: undefined },
    tender: {
      isPreferred: tender.isPreferred,
      gained: tender.gained,
      moves: INDEX_MOVES,
      bids: bids.map((weighed) => {
        const { bid, offer, cells, mwh, footing, margin, moved, rounds } = weighed;
        return {
          name: offer.name,
          supplier: sellerOf(offer),
          commodity: bid.commodity,
          isWinner: tender.winners.includes(weighed),
          price: describeBidPrice(weighed),
          terms: describeBidTerms(offer),
          caveats: describeCaveats(tender, weighed),
          signUntil: offer.signUntil,
          signUntilTime: offer.signUntilTime,
          costs: cells.map((ranked) => (ranked?.eligible ? ranked.rankedCost : null)),
          picks: isLive
            ? cells.map((ranked, at) => (ranked?.eligible ? openAt(at).indexOf(ranked) : null))
            : undefined,
          mwh,
          footing,
          margin,
          moved,
          rounds,
        };
      }),
    },
  };
}
