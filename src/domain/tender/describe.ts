import { singleGap } from '../comparison/lot';
import { distinctMessages, msg, type Message } from '../message';
import { describeBands, describeBusinessTerms, describeQuotedPrice, yearlyFee } from '../offer/describe';
import { passedOn, type Offer } from '../offer/schema';
import { describeUnsaid, unsaidBy } from '../offer/unsaid';
import { portfolioWarnings } from '../proposal/portfolio';
import { supplierBeside, titleOf } from '../offer/names';
import { nameWithCommodity } from '../clients/describe';
import { roundTo } from '../numbers';
import { commodityIdOf } from '../units';
import type { WeighedBid, WeighedTender } from './weigh';

/** A warning about more sites than these counts them. */
const MOST_NAMED = 6;

export const perMwh = (amount: number, { mwh }: Pick<WeighedBid, 'mwh'>): number | null =>
  mwh > 0 ? roundTo(amount / mwh, 2) : null;

export function describeBidPrice({ offer, cells }: WeighedBid): Message {
  const prices = new Set(cells.flatMap((ranked) => (ranked ? JSON.stringify(ranked.offer.energy) : [])));
  const price = describeQuotedPrice(offer);
  return prices.size > 1 ? msg('tender.bySite', { price }) : price;
}

/** What the bid says beside its price. */
export function describeBidTerms(offer: Offer): Message[] {
  const [unsaid, passed, fee] = [unsaidBy(offer), passedOn(offer), yearlyFee(offer)];
  const regulated = (
    offer.commodity === 'gas' ? (['ccr'] as const) : (['dispatching', 'capacity'] as const)
  ).filter((id) => !unsaid.includes(id) && (id !== 'capacity' || offer.capacityPrice === undefined));
  return [
    ...(offer.termMonths ? [msg('offer.term.months', { months: offer.termMonths })] : []),
    ...(offer.energy.index && offer.energy.bands ? describeBands(offer) : []),
    ...regulated.map((id) => msg(`tender.${id}`, { passed: String(passed.includes(id)) })),
    ...(fee ? [msg('tender.fee', { fee })] : []),
    ...(offer.green && offer.greenPrice === undefined ? [msg('offer.term.green')] : []),
    ...describeBusinessTerms(offer),
  ];
}

export function describeOtherTerm(
  { sites: [site] }: WeighedTender,
  { offer: { termMonths: term } }: WeighedBid,
): Message[] {
  const months = site?.input.assumptions.rankOver ?? 12;
  return term && term !== months
    ? [msg(term < months ? 'tender.shortTerm' : 'tender.longTerm', { term, months })]
    : [];
}

/** What makes a bid less than like for like: the sites that it lacks, a term other than the one asked, and its silences. */
export function describeCaveats(tender: WeighedTender, weighed: WeighedBid): Message[] {
  const { bid, offer, cells, fitting } = weighed;
  const all = tender.sites.filter(({ input }) => commodityIdOf(input.supply) === bid.commodity).length;
  const unsaid = unsaidBy(offer);
  return [
    ...(fitting < all || all === 0 ? [msg('tender.someSites', { count: fitting, all })] : []),
    ...distinctMessages(cells.flatMap((ranked) => ranked?.reasons ?? [])),
    ...(cells.some((ranked) => ranked?.stale) ? [msg('pricing.stale')] : []),
    ...(!offer.energy.index && (weighed.margin ?? 0) < 0 ? [msg('tender.belowForward')] : []),
    ...describeOtherTerm(tender, weighed),
    ...(unsaid.length > 0 ? [describeUnsaid(unsaid)] : []),
  ];
}

/** One winner against the best split. */
export function describeTender(tender: WeighedTender): Message {
  const { best, single, isPreferred } = tender;
  if (!best.offers.some(Boolean)) return msg('tender.verdict.none');
  const count = new Set(best.offers.flatMap((ranked) => (ranked ? titleOf(ranked.offer) : []))).size;
  if (!single) return msg('tender.verdict.noSingle', { count });
  const names = [...new Set(tender.winners.map(({ offer }) => offer.name))];
  const values = {
    // A bid is often named after its supplier.
    names: tender.winners.some(({ offer }) => supplierBeside(offer))
      ? msg('tender.named', { supplier: single.supplier ?? '', names })
      : names.join(' + '),
    gap: singleGap(tender),
    count,
  };
  if (values.gap <= 0) return msg('tender.verdict.single', values);
  return msg(isPreferred ? 'tender.verdict.preferred' : 'tender.verdict.split', values);
}

export const describeMove = (move: number): Message =>
  msg('tender.move', { share: Math.abs(move), way: move > 0 ? 'up' : move < 0 ? 'down' : 'none' });

export const describeGain = (gained: number): Message =>
  msg('tender.gained', { amount: Math.abs(gained), way: gained > 0 ? 'less' : gained < 0 ? 'more' : 'same' });

export function tenderWarnings(tender: WeighedTender): Message[] {
  const { sites, places, best, bids } = tender;
  const unserved = places.flatMap((place, at) =>
    best.offers[at] ? [] : nameWithCommodity(place, sites[at]?.input.supply),
  );
  return [
    ...(bids.length > 0 && unserved.length > 0 ? [msg('tender.unserved', { names: unserved })] : []),
    ...(sites[0]?.ranking[0]?.secondYear ? [msg('tender.laterYears')] : []),
    ...portfolioWarnings(tender, MOST_NAMED),
  ];
}
