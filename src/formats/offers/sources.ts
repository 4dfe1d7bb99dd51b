import { msg } from '@/domain/message';
import type { Offer } from '@/domain/offer/schema';
import { inFile, Refusal } from '@/domain/refusal';
import type { InputFile } from '../input-file';
import { looksLikeOfferFile, parseOfferFile } from '../offer-file/read';
import { readPortalFile, type PortalOptions, type PortalReading } from '../portale-offerte';
import { kindOf } from '../table/kind';
import { decodeText, openingText } from '../table/text';
import { unpack } from '../table/unpack';

/** What one file turned out to be. Market data, replies to a tender, price lists and terms sheets are left for their own readers. */
export type OfferSource =
  | ({ readonly kind: 'portal' } & PortalReading)
  | { readonly kind: 'offers'; readonly name: string; readonly offers: readonly Offer[] }
  | { readonly kind: 'market-data'; readonly file: InputFile }
  | { readonly kind: 'reply'; readonly file: InputFile }
  | { readonly kind: 'list'; readonly file: InputFile }
  | { readonly kind: 'sheet'; readonly file: InputFile };

function isOfferFile({ name, bytes }: InputFile): boolean {
  return looksLikeOfferFile(openingText(bytes)) || kindOf(bytes) === 'json' || /\.json$/i.test(name);
}

async function sourceOf(file: InputFile): Promise<OfferSource> {
  if (isOfferFile(file))
    return { kind: 'offers', name: file.name, offers: parseOfferFile(decodeText(file.bytes)) };
  if (await (await import('../tender/reply')).isReply(file)) return { kind: 'reply', file };
  // A mail may hold a table of prices, and is no price list for that.
  if (await (await import('../quote')).holdsQuote(file, false)) return { kind: 'sheet', file };
  if (await (await import('../price-list/recognise')).isPriceList(file)) return { kind: 'list', file };
  const { isMarketData } = await import('../market-data');
  // A terms sheet may print a table of the index or of tariffs.
  const isData =
    (await isMarketData(file)) && (await (await import('../identify')).identify(file)) === 'market';
  return { kind: isData ? 'market-data' : 'sheet', file };
}

/** Unpacks a file, and reads each one inside by its content. */
export async function readOfferSources(file: InputFile, options: PortalOptions): Promise<OfferSource[]> {
  const leaves = unpack(file);
  if (leaves.length === 0) throw new Refusal(msg('portal.emptyArchive'), { file: file.name });
  const sources: OfferSource[] = [];
  for (const [at, leaf] of leaves.entries()) {
    const onProgress = (share: number): void => options.onProgress?.((at + share) / leaves.length);
    const portal = await readPortalFile(leaf, { ...options, onProgress });
    if (portal) sources.push(...portal.map((reading) => ({ kind: 'portal' as const, ...reading })));
    else sources.push(await inFile(leaf.name, () => sourceOf(leaf)));
  }
  return sources;
}
