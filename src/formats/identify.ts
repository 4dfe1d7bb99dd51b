import { Refusal } from '@/domain/refusal';
import { isClientList } from './client-list/read';
import { isPdfOrPicture, readDocument } from './document';
import type { InputFile } from './input-file';
import { documentKind, mayBeBill } from './invoice';
import { isMarketData } from './market-data';
import { kindOf } from './table/kind';
import { decodeText, openingText } from './table/text';
import { unpack } from './table/unpack';

export type FileContent = 'consumption' | 'bills' | 'offers' | 'market' | 'clients';

const PORTAL_FILE = /ListaOfferte|IdentificativiOfferta|cod.?offerta[^\n]*p.?fix/i;
/** A sheet without the usual title still quotes a price, which no table of kWh does beside such words. */
const PRICED_PROSE = /(?:€|euro?) ?\/ ?[km]wh/i;
const OFFER_WORDS = /offert[ae]|spread|corrispettiv/i;

async function contentOf(file: InputFile): Promise<FileContent> {
  const kind = kindOf(file.bytes);
  const opening = openingText(file.bytes);
  if (kind === 'json' || PORTAL_FILE.test(opening)) return 'offers';
  if (mayBeBill(file)) {
    if (kind !== 'text' && !isPdfOrPicture(file)) return 'bills';
    const text = kind === 'text' ? decodeText(file.bytes) : (await readDocument(file)).text;
    // A signed invoice in base64 is text too, with no blank in it.
    return documentKind(text).endsWith('bill') || !/ \p{L}+ /u.test(text) ? 'bills' : 'offers';
  }
  if (await isClientList(file)) return 'clients';
  if (await isMarketData(file)) return 'market';
  return PRICED_PROSE.test(opening) && OFFER_WORDS.test(opening) ? 'offers' : 'consumption';
}

/** Which reader a file is for, by its content. One that cannot be read goes to a reader that will say why. */
export async function identify(file: InputFile): Promise<FileContent> {
  try {
    const [first = file] = unpack(file);
    return await contentOf(first);
  } catch (error) {
    if (error instanceof Refusal) return isPdfOrPicture(file) ? 'bills' : 'consumption';
    throw error;
  }
}
