import type { Day } from '@/domain/calendar/dates';
import type { QuoteReading } from '@/domain/quote/option';
import type { InputFile } from '@/formats/input-file';
import { readQuote } from '@/formats/quote';
import type { Report } from '../jobs/jobs';

export const readQuoteTask = (
  { file, today }: { file: InputFile; today: Day },
  report: Report,
): Promise<QuoteReading> => readQuote(file, today, report);
