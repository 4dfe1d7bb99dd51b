import { msg } from '@/domain/message';
import type { OfferDraft } from '@/domain/offer/draft';
import type { Reading } from '../notes';
import type { Figure } from '../text/figures';
import { LEAST_PRICE } from '../text/subjects';
import { endIn } from '../text/timing';
import { PRICE_SIZED } from './charges';
import type { EnergyReading } from './energy';
import { isRestated } from './price-table';

const LONGEST_CONDITION = 420;
/** A yearly sum this large, with no words of its own, is a row of the table of estimates. */
const YEARLY_TOTAL_SIZED = 350;
const MOST_CONDITIONS = 12;

function readExitFee({ sheet, figures, notes }: Reading): OfferDraft['exitFee'] {
  const figure = figures.find(
    ({ subject, value, per }) => subject === 'exit' && value > 0 && value < 1e6 && per !== 'kWh',
  );
  const named = sheet.find(
    /(?:oner[ei]|penal[ei]|corrispettivo) (?:di|per) recesso/,
    /\b(?:nessun|senza|non (?:sono|è|prevede|si))/,
  );
  notes.cite('exitFee', figure?.sentence ?? named?.sentence);
  if (!figure) return named && !figures.some(({ subject }) => subject === 'exit') ? {} : undefined;
  const byMonth = /mes[ei] (?:\w+ )?(?:residu|mancant|rimanent|restant)/.test(figure.sentence.text);
  return { amount: figure.value, per: byMonth ? 'month-left' : 'once', months: endIn(figure.sentence.text) };
}

/** An amount that falls due every month or on every kWh, and that nothing accounts for, may be part of the price. */
function doubtUnread({ sheet, figures, notes }: Reading, { used, energy }: EnergyReading): void {
  const indexed = Boolean(energy.index);
  for (const figure of figures) {
    const isPrice = figure.per === 'kWh' && figure.value >= PRICE_SIZED;
    // Beside an index such a figure is one of its past values; beside a fixed price, it may be that price with the losses.
    if (figure.per === 'year' && figure.value > YEARLY_TOTAL_SIZED) continue;
    if (
      isPrice &&
      ((indexed && (figure.bands.length > 0 || !figure.subject || !/[a-z]{4}/.test(figure.before))) ||
        [...used].some((price) => isRestated(price, figure)))
    )
      continue;
    const recurs =
      (!figure.subject ||
        (indexed && figure.subject === 'price' && figure.value < LEAST_PRICE) ||
        (isPrice && ['charge', 'fee', 'green', 'imbalance'].includes(figure.subject))) &&
      ['kWh', 'month', 'year', 'invoice', 'kW-year'].includes(figure.per);
    const lacksPeriod = figure.subject === 'fee' && figure.per === 'none';
    const repeats = figures.some(
      (other) => other !== figure && other.subject && other.per !== 'none' && other.value === figure.value,
    );
    if ((recurs || lacksPeriod) && figure.value !== 0 && !figure.illustrates && !used.has(figure) && !repeats)
      notes.doubt(
        'unsupported',
        msg('sheets.unsupported.amount', { quote: sheet.quote(figure.passage) }),
        figure.passage,
      );
  }
}

export function readExtras(
  reading: Reading,
  unpriced: readonly Figure[],
  energy: EnergyReading,
): Pick<OfferDraft, 'green' | 'exitFee' | 'conditions'> {
  const { sheet, notes } = reading;
  doubtUnread(reading, energy);
  const free = sheet.find(/(?:kwh|energia|consumi)\b[^.;€]{0,30} (?:è|sono) (?:gratis|gratuit|in omaggio)/);
  if (free)
    notes.add(
      'unsupported',
      'warning',
      msg('sheets.unsupported.discount', { quote: sheet.quote(free.sentence) }),
      free.sentence,
    );
  const green = sheet.find(
    /100 ?% (?:\w+ ){0,3}(?:verde|green|rinnovabil)|(?:verde|green|rinnovabile) (?:al )?100 ?%|(?:esclusivamente|interamente|solo|certificata) (?:\w+ ){0,2}da font[ei] rinnovabil|garanzi[ae] d(?:i |')origine/,
    /asos|mix|facoltativ|opzional|su richiesta|\bpuo\b/,
  );
  const isOption = unpriced.some(({ subject }) => subject === 'green');
  if (!isOption) notes.cite('green', green?.sentence);
  const sentences = [...new Set(unpriced.map(({ sentence }) => sentence))].slice(0, MOST_CONDITIONS);
  const conditions = sentences.map((sentence, at) => {
    notes.cite(`conditions.${at}`, sentence);
    const words = sheet.quote(sentence);
    return words.length > LONGEST_CONDITION ? `${words.slice(0, LONGEST_CONDITION)}…` : words;
  });
  return { green: green && !isOption ? true : undefined, exitFee: readExitFee(reading), conditions };
}
