import type { InputFile } from '../../input-file';
import { openingText } from '../../table/text';

export const isInvoiceXml = (bytes: Uint8Array): boolean =>
  /^\s*(?=<)[^]*?(?:<|DOCTYPE )(?:\w+:)?FatturaElettronica/.test(openingText(bytes));

/** The exchange system's file about an invoice, and its receipts and notices. */
const ROOTS =
  /^\s*(?:<[?!][^>]*>\s*)*<(?:\w+:)?(?:FileMetadati|Metadati\w*|Ricevuta(?:Consegna|Scarto|ImpossibilitaRecapito)|Notifica(?:Esito\w*|Scarto|MancataConsegna|DecorrenzaTermini)|AttestazioneTrasmissioneFattura)[\s>]/i;

/** Whether this is one of the files that the SdI puts beside an invoice. It is told by its content. */
export const isSdiMetadata = ({ bytes }: InputFile): boolean => ROOTS.test(openingText(bytes));

/** The files of a zip or a folder that are to be read. Metadata alone is kept, so that its refusal says what it is. */
export function withoutMetadata<File extends InputFile>(files: readonly File[]): readonly File[] {
  const others = files.filter((file) => !isSdiMetadata(file));
  return others.length > 0 ? others : files;
}
