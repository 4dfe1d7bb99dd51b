import type { Day } from '@/domain/calendar/dates';
import type { QuoteReading } from '@/domain/quote/option';
import { readDocument, type OnProgress } from '../document';
import type { InputFile } from '../input-file';

export async function readQuote(
  file: InputFile,
  _today: Day,
  onProgress?: OnProgress,
): Promise<QuoteReading> {
  const { text, pageStarts } = await readDocument(file, onProgress);
  return { document: { kind: 'text', text, pageStarts }, options: [] };
}
