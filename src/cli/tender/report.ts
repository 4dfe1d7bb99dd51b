import type { Award } from '@/domain/comparison/lot';
import { dotted } from '@/domain/message';
import { roundEuro, roundTo, sumBy } from '@/domain/numbers';
import { unsaidBy } from '@/domain/offer/unsaid';
import type { PricedOffer } from '@/domain/comparison/ranked';
import { titleOf } from '@/domain/offer/names';
import {
  describeBidPrice,
  describeCaveats,
  describeGain,
  describeTender,
  perMwh,
} from '@/domain/tender/describe';
import { INDEX_MOVES, totalOver } from '@/domain/tender/site';
import type { WeighedBid, WeighedTender } from '@/domain/tender/weigh';
import { wordsOf } from '@/domain/units';
import { offerNameJson } from '../comparison/json';
import { right, type Output } from '../output';

function bidJson(weighed: WeighedBid): object {
  const { bid, offer, served, total, cost, saving, footing, margin, moved, rounds } = weighed;
  return {
    ...offerNameJson(weighed),
    commodity: bid.commodity,
    sites: served,
    total: served > 0 ? total : 0,
    cost: served > 0 ? cost : 0,
    costSaving: saving,
    costPerMwh: perMwh(cost, weighed),
    footing,
    margin,
    asIndexMoves: INDEX_MOVES.map((move, at) => ({ move, cost: moved[at] })),
    rounds,
    unsaid: unsaidBy(offer),
    signUntil: offer.signUntil ?? null,
    signUntilTime: offer.signUntilTime ?? null,
  };
}

/** The result of `tender --json`, but for its warnings. Every amount is for the whole period. */
export function tenderJson(tender: WeighedTender): object {
  const { sites, places, bids, best, single, winners, gained } = tender;
  const amountsAt = (at: number, priced: PricedOffer): { total: number; cost: number } => ({
    total: sites[at] ? totalOver(sites[at], priced.plan, 'total') : 0,
    cost: priced.rankedCost,
  });
  const awardJson = ({ offers }: Award): object => {
    const amounts = offers.flatMap((ranked, at) => (ranked ? amountsAt(at, ranked) : []));
    return {
      total: roundEuro(sumBy(amounts, ({ total }) => total)),
      cost: roundEuro(sumBy(amounts, ({ cost }) => cost)),
    };
  };
  return {
    from: sites[0]?.period.from,
    months: sites[0]?.input.assumptions.rankOver,
    sites: sites.map(({ input, period, current, best: own, switchingCost }, at) => ({
      pod: places[at]?.pod,
      commodity: wordsOf(input.supply).commodity,
      [wordsOf(input.supply).unit]: roundTo(period.year.total, 3),
      current: current && { ...offerNameJson(current), ...amountsAt(at, current) },
      switchingCost,
      best: own && offerNameJson(own),
      offers: bids
        .flatMap(({ cells }) => cells[at] ?? [])
        .sort((a, b) => Number(b.eligible) - Number(a.eligible) || a.rankedCost - b.rankedCost)
        .map((ranked) => ({
          ...offerNameJson(ranked),
          eligible: ranked.eligible,
          reasons: ranked.reasons,
          ...amountsAt(at, ranked),
        })),
    })),
    offers: bids.map(bidJson),
    winner: single && { offers: winners.map(offerNameJson), ...awardJson(single) },
    split: awardJson(best),
    gained,
  };
}

export function printTender(tender: WeighedTender, out: Output): void {
  const { t } = out;
  const euro = (amount: number | null | undefined): string => out.number(amount, 'euro');
  out.line(describeTender(tender));
  if (tender.bids.some(({ bid }) => bid.rounds > 1)) out.line(describeGain(tender.gained));
  out.line();
  const figures = [
    'tender.column.sites',
    'compare.column.cost',
    'tender.column.allIn',
    'tender.margin',
  ] as const;
  out.table(
    [t('tender.bid'), ...figures.map((key) => right(t(key))), t('tender.terms')],
    tender.bids.map((weighed) => [
      titleOf(weighed.offer),
      String(weighed.served),
      euro(weighed.fitting > 0 ? weighed.cost : null),
      euro(perMwh(weighed.cost, weighed)),
      euro(weighed.margin && perMwh(weighed.margin, weighed)),
      dotted(...[describeBidPrice(weighed), ...describeCaveats(tender, weighed)].map((words) => t(words))),
    ]),
  );
  out.line();
  out.table(
    [
      t('proposal.supplyPoint'),
      right(t('shell.today')),
      right(t('tender.winner')),
      right(t('tender.split')),
      t('tender.bid'),
    ],
    [
      ...tender.sites.map(({ best }, at) => [
        dotted(tender.places[at]?.pod, tender.places[at]?.label),
        ...[tender.present, tender.single, tender.best].map((award) => euro(award?.costs[at])),
        best ? titleOf(best.offer) : '',
      ]),
      [
        t('proposal.total'),
        ...[tender.present, tender.single, tender.best].map((award) => euro(award?.cost)),
      ],
    ],
  );
}
