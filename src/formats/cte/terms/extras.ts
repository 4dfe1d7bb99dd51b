import { msg } from '@/domain/message';
import type { OfferDraft } from '@/domain/offer/draft';
import type { Reading } from '../notes';
import type { Figure } from '../text/figures';
import { endIn } from '../text/timing';

const LONGEST_CONDITION = 420;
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

export function readExtras(
  reading: Reading,
  unpriced: readonly Figure[],
): Pick<OfferDraft, 'green' | 'exitFee' | 'conditions'> {
  const { sheet, notes } = reading;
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
