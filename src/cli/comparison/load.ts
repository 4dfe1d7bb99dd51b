import { MAGGIOR_TUTELA, REFERENCE_OFFERS, TUTELA_VULNERABILITA, TUTELE_GRADUALI } from '@/bundled/offers';
import { loadSnapshotOffers } from '@/bundled/snapshot';
import { closeSuperseded } from '@/domain/catalogue/listing';
import { compare, type Comparison } from '@/domain/comparison/compare';
import type { CurveDay } from '@/domain/consumption/readings';
import type { Market } from '@/domain/market/market';
import { msg, type Message } from '@/domain/message';
import { contractDates, isBackwards, pricesEndIn, type PresentContract } from '@/domain/offer/contract';
import type { Offer } from '@/domain/offer/schema';
import { supplierNamed } from '@/domain/offer/suppliers';
import { prepareOffers, type PreparedOffer } from '@/domain/pricing/plan';
import { Refusal } from '@/domain/refusal';
import type { GasSupply } from '@/domain/supply';
import { commodityIdOf, type CommodityId } from '@/domain/units';
import { loadMarketData } from '../market-data';
import { loadOffers, skippedWarnings } from '../offers';
import { withTariff } from '../tariff';
import { refuseForeignOptions } from './gas-options';
import { assumptionsOf, preferencesOf, supplyOf, type ComparisonOptions } from './options';

export interface LoadedComparison {
  readonly comparison: Comparison;
  readonly offers: readonly PreparedOffer[];
  readonly market: Market;
  readonly curve: readonly CurveDay[];
  /** What was assumed in reading the consumption. */
  readonly readingNotes: readonly Message[];
  /** The readers' and the comparison's. */
  readonly warnings: readonly Message[];
}

export const unverifiedWarnings = (offers: readonly (Offer | undefined)[]): Message[] =>
  offers.flatMap((offer) => (offer?.verified === false ? msg('offer.unverified', { name: offer.name }) : []));

const SERVICES = new Map([
  ['maggior-tutela', MAGGIOR_TUTELA],
  ['tutele-graduali', TUTELE_GRADUALI],
  ['tutela-vulnerabilita', TUTELA_VULNERABILITA],
]);

export async function loadOneOffer(path: string, layouts?: string): Promise<Offer> {
  const service = SERVICES.get(path);
  if (service) return service;
  const { offers, skipped } = await loadOffers([path], { layouts });
  const [offer] = offers;
  if (offer && offers.length === 1) return offer;
  throw new Refusal((!offer && skipped[0]?.reason) || msg('cli.notOneOffer', { count: offers.length }), {
    file: path,
  });
}

async function loadContract({
  current,
  currentSince,
  currentUntil,
  currentNotice,
  renewal,
  layouts,
}: ComparisonOptions): Promise<PresentContract | null> {
  if (current === undefined) return null;
  const dates = contractDates(currentSince, currentUntil, currentNotice);
  if (isBackwards(dates)) throw new Refusal(msg('clients.contract.backwards'), { file: current });
  const contract = { offer: await loadOneOffer(current, layouts), ...dates };
  if (renewal === undefined) return contract;
  if (!pricesEndIn(contract)) throw new Refusal(msg('cli.renewalUndated'), { file: current });
  return { ...contract, renewal: await loadOneOffer(renewal, layouts) };
}

/** The offers to rank, with only the latest version of a portal offer open. */
async function loadCatalogue(
  { offers, market, vulnerable, ...options }: ComparisonOptions,
  commodity: CommodityId,
): Promise<{ offers: Offer[]; warnings: Message[] }> {
  const isOwn = (offer: Offer): boolean => commodityIdOf(offer) === commodity;
  const bundled = [
    ...(offers ? [] : REFERENCE_OFFERS),
    ...(vulnerable ? [MAGGIOR_TUTELA, TUTELA_VULNERABILITA] : []),
    ...(market ? await loadSnapshotOffers() : []),
  ].filter(isOwn);
  if (!offers) return { offers: bundled, warnings: [] };
  const read = await loadOffers(offers, options);
  const own = read.offers.filter(isOwn);
  const count = read.offers.length - own.length;
  return {
    offers: closeSuperseded([...own, ...bundled]),
    warnings: [
      ...read.warnings,
      ...skippedWarnings(read.skipped),
      ...(count > 0 ? [msg('pricing.leftOut', { count, commodity })] : []),
    ],
  };
}

/** Reads every file that the options name, and runs the comparison. */
export async function loadComparison(options: ComparisonOptions): Promise<LoadedComparison> {
  const marketFiles = [...(options.marketData ?? []), ...(options.hourlyPrices ?? [])];
  const { market, hourly, warnings: marketNotes } = await loadMarketData(marketFiles, options.on);
  const sought = { ...options, commodity: options.smc === undefined ? options.commodity : 'gas' } as const;
  const gasSupply = supplyOf(options, 'gas') as GasSupply;
  const read =
    options.consumption &&
    (await (await import('../consumption')).loadConsumption(options.consumption, sought, gasSupply, hourly));
  const commodity = commodityIdOf(read ?? sought);
  refuseForeignOptions(options, commodity);
  const catalogue = await loadCatalogue(options, commodity);
  const current = await loadContract(options);
  const offers = prepareOffers(catalogue.offers);
  const input = {
    supply: await withTariff(supplyOf(options, commodity), options),
    pod: options.pod ?? read?.pod ?? undefined,
    represented: options.represented?.map((typed) => supplierNamed(typed, catalogue.offers)),
    consumption: {
      months: read?.months ?? [],
      yearlyKwh: options.kwh ?? options.smc ?? read?.yearlyKwh,
      bandShares: options.bandShares,
      closedMonths: options.closedMonths,
    },
    preferences: preferencesOf(options),
    current,
    assumptions: assumptionsOf(options),
    ranksUnverified: true,
  };
  const comparison = compare(input, offers, market);
  const readingNotes = read?.assumptions ?? [];
  return {
    readingNotes,
    comparison,
    offers,
    market,
    curve: read?.history.curve ?? [],
    warnings: [
      ...(read?.warnings ?? []),
      ...readingNotes,
      ...marketNotes,
      ...catalogue.warnings,
      ...unverifiedWarnings([current?.offer, current?.renewal, ...catalogue.offers]),
      ...comparison.warnings,
    ],
  };
}
