import { HORIZONS } from '@/domain/comparison/input';
import { earliestStart } from '@/domain/comparison/start';
import type { Market } from '@/domain/market/market';
import { msg, type Message } from '@/domain/message';
import { prepareOffers } from '@/domain/pricing/plan';
import { titleOf } from '@/domain/offer/names';
import { MAX_POINTS } from '@/domain/proposal/proposal';
import { Refusal } from '@/domain/refusal';
import { describeCaveats, tenderWarnings } from '@/domain/tender/describe';
import { freezeTender } from '@/domain/tender/freeze';
import { weighTender, type WeighedTender } from '@/domain/tender/weigh';
import { commodityIdOf, onePerCommodity } from '@/domain/units';
import { writeWhole } from '@/system/disk';
import type { TenderOptions } from './options';
import { unverifiedWarnings } from '../comparison/load';
import { assumptionsOf } from '../comparison/options';
import { addressed, writeDocuments } from '../comparison/proposal';
import { loadMarketData } from '../market-data';
import { loadOffers, skippedWarnings } from '../offers';
import { Output } from '../output';
import { printTender, tenderJson } from './report';
import { loadSites, type ListedSite } from './sites';

function writeAward(
  tender: WeighedTender,
  market: Market,
  options: TenderOptions,
  client: string,
  out: Output,
): Promise<string[]> {
  if (options.xlsx === undefined && options.pdf === undefined) return Promise.resolve([]);
  const file = options.sites;
  if (tender.sites.length > MAX_POINTS)
    throw new Refusal(msg('tender.cli.tooMany', { max: MAX_POINTS }), { file });
  if (new Set(tender.sites.map(({ period }) => period.from + period.to)).size > 1)
    throw new Refusal(msg('tender.cli.unevenReplay'), { file });
  const frozen = freezeTender(tender, market, options.split ? 'best' : 'single');
  return writeDocuments(addressed(frozen, { client, ...options }), options, out.language, false);
}

export async function runTender(options: TenderOptions): Promise<void> {
  const out = new Output(options);
  const {
    market,
    hourly,
    warnings: marketNotes,
  } = await loadMarketData([...(options.marketData ?? []), ...(options.hourlyPrices ?? [])], options.on);
  const { sites, warnings: siteNotes } = await loadSites(options, hourly, out);
  const [{ client, supply }] = sites as [ListedSite];
  if (onePerCommodity(sites, (site) => site.supply).length === 1) out.about = supply;

  const { on } = assumptionsOf(options);
  const months = HORIZONS.find((count) => String(count) === (options.months ?? options.rankOver)) ?? 12;
  const cases = sites.map((site) => ({ ...site, current: site.contract }));
  const start = options.start ?? earliestStart(on, cases).month;
  const read = await loadOffers(options.offers ?? [], { ...options, lot: sites.map(({ pod }) => pod) });
  const inputs = cases.map(({ pod, supply: own, preferences, consumption, current }) => {
    const other =
      commodityIdOf(own) === 'gas'
        ? { pun: undefined, punCurve: undefined }
        : { psv: undefined, psvCurve: undefined };
    const assumptions = { ...assumptionsOf({ ...options, ...other }), start, rankOver: months };
    return { pod, supply: own, preferences, consumption, current, assumptions, ranksUnverified: true };
  });
  const places = sites.map(({ pod, label, address }) => ({ id: null, pod, label, address }));
  const tender = weighTender({ inputs, places, offers: prepareOffers(read.offers), market });

  const caveats = tender.bids.flatMap((weighed) =>
    describeCaveats(tender, weighed)
      .filter(({ key }) => key !== 'offer.unsaid')
      .map((cause): Message => msg('common.located', { at: titleOf(weighed.offer), cause })),
  );
  const warnings = out.warn([
    ...siteNotes,
    ...marketNotes,
    ...read.warnings,
    ...skippedWarnings(read.skipped),
    ...unverifiedWarnings(read.offers),
    ...caveats,
    ...(options.offers ? tenderWarnings(tender) : []),
  ]);
  const written = await writeAward(tender, market, options, client.name, out);
  if (options.request) {
    const { writeRequest } = await import('@/formats/tender/request');
    const { replyBy, green, anonymous, consultant = '' } = options;
    const named = { name: options.client ?? client.name, vatNumber: client.vatNumber };
    const request = { start, months, replyBy, green, anonymous, consultant, sites, client: named };
    await writeWhole(options.request, await writeRequest({ ...request, today: on, language: out.language }));
  }
  if (out.wantsJson) return out.json({ ...tenderJson(tender), warnings });
  if (options.offers) printTender(tender, out);
  for (const path of written) out.line(out.t('proposals.cli.written', { path }));
  if (options.request) out.line(out.t('tender.cli.requested', { path: options.request }));
}
