import { Refusal } from '@/domain/refusal';
import { BillingSheet } from './billing-sheet';
import { isClientList } from './client-list/read';
import { isPdfOrPicture } from './document';
import type { InputFile } from './input-file';
import { isInvoice, isSdiMetadata, mayBeBill } from './invoice';
import { isLayoutFile } from './layouts/file';
import { isRegularTable } from './invoice/printed/kind';
import { isMarketData } from './market-data';
import { isGmeXml } from './market-data/gme-xml';
import { isPriceList } from './price-list/recognise';
import { holdsQuote } from './quote';
import { soundsLikeQuote } from './quote/kind';
import { kindOf } from './table/kind';
import { decodeText, openingText } from './table/text';
import { unpackEach } from './table/unpack';
import { isReply } from './tender/reply';

export type FileContent =
  'consumption' | 'documents' | 'layouts' | 'offers' | 'market' | 'clients' | 'quotes';

const PORTAL_FILE = /ListaOfferte|IdentificativiOfferta|cod.?offerta[^\n]*p.?fix/i;
/** A sheet without the usual title still quotes a price, which no table of kWh does beside such words. */
const PRICE =
  /(?:€|euro?|centesimi) ?(?:\/|al?|per(?: ogni)?) ?(?:[km]wh|chilowattora|smc|mese|anno)|chilowattora.{0,30}\d euro|\bpun\b.{0,80}\d/i;
const OFFER_WORDS = /offert[ae]|spread|corrispettiv|perdite|commercializz|quota fissa/i;
const A_YEAR_OF_FIGURES = /^(?:\D*\d+(?!\d)){12}/;
const OPENING_BYTES = 100_000;
const SENTENCE = /(?:^|\s)(?:\p{L}{1,20},? ){7}/u;

async function contentOf(file: InputFile): Promise<FileContent> {
  const kind = kindOf(file.bytes);
  const opening = openingText(file.bytes);
  if (isLayoutFile(file)) return 'layouts';
  if (kind === 'json' || PORTAL_FILE.test(opening)) return 'offers';
  if (isInvoice(file)) return 'documents';
  if (isGmeXml(file)) return 'market';
  if (await isReply(file)) return 'offers';
  if ((await BillingSheet.open(file))?.isEvident) return 'documents';
  if (await holdsQuote(file)) return 'quotes';
  if (await isPriceList(file)) return 'offers';
  // The queue tells a bill from a terms sheet, so that neither is laid out twice.
  if (mayBeBill(file) || isSdiMetadata(file)) return 'documents';
  const text = kind === 'text' ? decodeText(file.bytes.subarray(0, OPENING_BYTES)) : opening;
  const isPriced = PRICE.test(text) && OFFER_WORDS.test(text);
  // A sheet's table of tariffs or of past index values must not make it market data.
  if (isPriced && kind === 'text' && SENTENCE.test(text) && !isRegularTable(text)) return 'documents';
  if (await isClientList(file)) return 'clients';
  if (await isMarketData(file)) return 'market';
  if (isPriced) return 'documents';
  // A letter in which no price was found is still no table of kWh: its price can be typed beside it.
  return kind === 'text' && !A_YEAR_OF_FIGURES.test(text) && soundsLikeQuote(text) ? 'quotes' : 'consumption';
}

/** Which reader a file is for, by its content. One that cannot be read goes to a reader that will say why. */
export async function identify(file: InputFile): Promise<FileContent> {
  try {
    let first = file;
    for (const leaf of unpackEach(file)) {
      if ('refusal' in leaf) continue;
      first = leaf;
      if (!isSdiMetadata(leaf)) break;
    }
    return await contentOf(first);
  } catch (error) {
    if (error instanceof Refusal) return isPdfOrPicture(file) ? 'documents' : 'consumption';
    throw error;
  }
}
