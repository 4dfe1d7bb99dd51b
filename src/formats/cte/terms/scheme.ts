import type { PriceBand } from '@/domain/calendar/bands';
import { msg } from '@/domain/message';
import type { CodeMeaning } from '@/domain/offer/code';
import type { BandScheme } from '@/domain/offer/schema';
import type { Reading } from '../notes';
import { bandGroups } from '../text/bands';
import { anyOf, type Sentence } from '../text/sheet';
import { INDEX, LOOKING_BACK, NO_BAND_METER } from '../text/vocabulary';

export function schemeOf(bands: readonly PriceBand[]): BandScheme | undefined {
  if (bands.includes('F2') || bands.includes('F3')) return 'F1-F2-F3';
  return bands.includes('F23') ? 'F1-F23' : undefined;
}

const HOURLY =
  /ora per ora|(?:consum[oi]|preliev[oi]|curva) (?:\w+ )?orari[oa]?\b|(?:di|in|per) (?:ciascuna|ogni) ora\b|quart.orari/;
const ABOUT_PRICE = anyOf(INDEX, /prezz|corrispettiv|indic|offerta|tariff|struttura|^fasce/);

function schemeIn({ text }: Sentence): BandScheme | undefined {
  if (HOURLY.test(text) && INDEX.test(text) && !/media (?:aritmetica|mensile|dei)/.test(text))
    return 'hourly';
  const groups = bandGroups(text);
  const bands = groups.flat();
  if (
    /\bbiorari|due fasce/.test(text) ||
    (bands.includes('F23') && !groups.some((group) => group.includes('F1') && group.includes('F3'))) ||
    /f2 ?\+ ?f3/.test(text)
  )
    return 'F1-F23';
  if (/\b(?:tri|multi)orari|tre fasce/.test(text)) return 'F1-F2-F3';
  return (
    schemeOf(bands) ??
    (bands.includes('F0') || /senza distinzione di fasc|indifferenziat/.test(text) ? 'mono' : undefined)
  );
}

/** The bands by which an indexed price is billed, where its spread does not tell. */
export function readIndexScheme(
  { sheet, figures, notes }: Reading,
  code: CodeMeaning | undefined,
): BandScheme {
  const fallback = sheet
    .findAll(NO_BAND_METER)
    .filter(({ sentence }) => !/non trattat\w+ monorari/.test(sentence.text));
  const sentences = sheet.sentences.filter(
    (sentence) =>
      ABOUT_PRICE.test(sentence.text) &&
      !LOOKING_BACK.test(sentence.text) &&
      !figures.some((figure) => figure.sentence === sentence && figure.illustrates),
  );
  const stated = sentences.flatMap((sentence) => {
    const cut = fallback.find((found) => found.sentence === sentence);
    const scheme = schemeIn(
      cut
        ? { ...sentence, text: sheet.text.slice(sentence.start, cut.start) }
        : { ...sentence, text: sentence.text.replace(/non trattat\w+ monorari/, '') },
    );
    return scheme ? [{ scheme, sentence }] : [];
  });
  const byBand = sentences.find(
    ({ text }) => /(?:per|ogni|ciascuna|a|di) fasci?[ae]\b/.test(text) && !NO_BAND_METER.test(text),
  );
  const mono = stated.find(({ scheme }) => scheme === 'mono');
  const banded =
    stated.find(({ scheme }) => scheme === 'hourly') ?? stated.find(({ scheme }) => scheme !== 'mono');
  const printed = schemeOf(
    figures.filter(({ subject }) => subject === 'index' || subject === 'price').flatMap(({ bands }) => bands),
  );

  // "Lo stesso prezzo in F1, F2 e F3" names the bands only to say that they do not count.
  const monoOutright =
    mono &&
    (!byBand || byBand === mono.sentence) &&
    (!banded || /stess[oa] prezzo|prezzo unico (?!naz)|uguale|monorari/.test(banded.sentence.text));
  const scheme = monoOutright
    ? 'mono'
    : (banded?.scheme ??
      (byBand || (printed && code?.bands !== 'mono') ? (printed ?? 'F1-F2-F3') : undefined));
  notes.cite('energy.bands', scheme === 'mono' ? mono?.sentence : (banded?.sentence ?? byBand));
  if (scheme && scheme !== 'mono' && (mono || sheet.find(/^\W*monoraria\b/)))
    notes.assume(msg('sheets.assumed.bands'), 'energy.bands');
  if (scheme) return scheme;
  const coded = code?.bands === 'bands' ? 'F1-F2-F3' : code?.bands === 'hourly' ? 'hourly' : 'mono';
  notes.assume(msg('sheets.assumed.scheme', { bands: msg('offer.bands', { bands: coded }) }), 'energy.bands');
  return coded;
}
