import { loadSellerNames, loadSnapshotOffers } from '@/bundled/snapshot';
import { withBundles } from '@/domain/catalogue/bundles';
import { withSellerName, type SkippedOffer } from '@/domain/catalogue/listing';
import type { PriceList } from '@/domain/catalogue/price-list';
import { msg, type Message } from '@/domain/message';
import type { Offer } from '@/domain/offer/schema';
import type { InputFile } from '../input-file';
import type { Layout } from '../layouts/schema';
import type { PortalOptions } from '../portale-offerte';
import { readOfferSources, type OfferSource } from './sources';

export interface OffersReading {
  readonly offers: Offer[];
  readonly skipped: SkippedOffer[];
  readonly warnings: Message[];
}

interface OffersOptions extends PortalOptions {
  /** The PODs of the tender that replies should answer. */
  readonly lot?: readonly string[] | undefined;
  readonly layouts?: readonly Layout[];
  /** Reads a price list, for a caller that has answers to its questions. */
  readonly readList?: (file: InputFile) => Promise<PriceList>;
}

async function contentsOf(
  source: OfferSource,
  { market, layouts, readList, today, lot }: OffersOptions,
  listed: readonly Offer[],
): Promise<Partial<OffersReading>> {
  switch (source.kind) {
    case 'portal': {
      const { offers, skipped } = withBundles(source.listing, () => listed);
      return { offers: [...offers], skipped: [...skipped] };
    }
    case 'offers':
      return { offers: [...source.offers] };
    case 'market-data':
      return { warnings: [msg('portal.marketData', { file: source.file.name })] };
    case 'reply':
      return { offers: await (await import('../tender/reply')).readReply(source.file, today, lot) };
    case 'list': {
      const list = await (readList ?? (await import('../price-list')).readPriceList)(source.file);
      const located = (cause: Message): Message => msg('common.located', { at: list.name, cause });
      const isOpen = list.questions.some(({ topic, isOpen }) => topic === 'losses' && isOpen);
      return {
        offers: list.offers.map(({ offer }) => offer),
        skipped: list.skipped.map((one) => ({ ...one, reason: located(one.reason) })),
        warnings: [
          ...list.warnings.map(located),
          ...(isOpen ? [msg('priceList.warning.losses', { file: list.name })] : []),
        ],
      };
    }
    case 'sheet': {
      const { holdsQuote, quoteOffers, readQuote } = await import('../quote');
      if (await holdsQuote(source.file))
        return quoteOffers(await readQuote(source.file, today), source.file.name);
      const { readSheet, sheetOffer } = await import('../cte');
      const catalogue = (code: string): Offer | undefined => listed.findLast((offer) => offer.code === code);
      const drafts = await readSheet(source.file, market, undefined, catalogue, layouts);
      const read = drafts.map((draft) => sheetOffer(draft, source.file));
      return {
        offers: read.flatMap((one) => ('offer' in one ? one.offer : [])),
        skipped: read.flatMap((one) => ('skipped' in one ? one.skipped : [])),
      };
    }
  }
}

/** Offer files, price lists, terms sheets and the Portale Offerte's files, each plain or packed. Sellers named in one are named in all. */
export async function readOffers(
  files: readonly InputFile[],
  options: OffersOptions,
): Promise<OffersReading> {
  const sources: OfferSource[] = [];
  for (const file of files) sources.push(...(await readOfferSources(file, options)));
  const portal = sources.filter((source) => source.kind === 'portal');
  const names = Object.fromEntries(
    [await loadSellerNames(), ...portal.map(({ sellers }) => sellers)].flatMap(Object.entries<string>),
  );
  // A sheet is set against the portal's offer of its code, and a dual record names two: in these files, or else in the snapshot.
  const listed =
    sources.some(({ kind }) => kind === 'sheet') || portal.some(({ listing }) => listing.feed === 'dual')
      ? [...(await loadSnapshotOffers()), ...portal.flatMap(({ listing }) => listing.offers)]
      : [];
  const parts: Partial<OffersReading>[] = [];
  for (const source of sources) parts.push(await contentsOf(source, options, listed));
  return {
    offers: parts.flatMap(({ offers = [] }) => offers).map((offer) => withSellerName(offer, names)),
    skipped: parts.flatMap(({ skipped = [] }) => skipped),
    warnings: parts.flatMap(({ warnings = [] }) => warnings),
  };
}
