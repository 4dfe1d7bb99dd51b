import { msg } from '@/domain/message';
import type { CodeMeaning } from '@/domain/offer/code';
import type { BandScheme } from '@/domain/offer/schema';
import { bandsIn } from './bands';
import type { Reading } from './notes';
import type { Line } from './sheet';
import { WORDS } from '../document/sheet-words';

function schemeIn(text: string): BandScheme | undefined {
  if (
    WORDS.hourly.test(text) &&
    WORDS.index.test(text) &&
    !WORDS.monthlyMean.test(text) &&
    !/ciascuna ora, sul/.test(text)
  )
    return 'hourly';
  if (WORDS.twoBands.test(text) && !WORDS.threeBands.test(text)) return 'F1-F23';
  const bands = bandsIn(text);
  if (bands.includes('F0') && /stess[oa] prezzo|uguale|senza distinzione|monorari\w \(/.test(text))
    return 'mono';
  if (WORDS.threeBands.test(text) || bands.includes('F3')) return 'F1-F2-F3';
  return bands.includes('F23')
    ? 'F1-F23'
    : bands.includes('F0') && !WORDS.byBand.test(text)
      ? 'mono'
      : undefined;
}

/** The bands by which the index is billed, where the spread does not tell. `lines` are those about that price. */
export function indexScheme(
  { sheet, amounts, notes }: Reading,
  lines: readonly Line[],
  code: CodeMeaning | undefined,
  field: string,
): BandScheme {
  if (sheet.commodity === 'gas') return 'mono';
  const stated = lines.flatMap((line) => {
    const isAboutPrice = [WORDS.indexName, WORDS.price, /corrispettiv|offerta|struttura|profilo|^fasce/].some(
      (notion) => notion.test(line.labelled),
    );
    const illustrates =
      WORDS.past.test(line.text) ||
      WORDS.typical.test(line.text) ||
      amounts.some((one) => one.sentence === line && one.role === 'example' && one.per === 'kWh');
    if (!isAboutPrice || illustrates || WORDS.regulated.test(line.labelled)) return [];
    // What holds for a meter that cannot tell the bands apart is not the offer's rule.
    const [rule = '', rest] = line.labelled.split(WORDS.noBandMeter);
    const text =
      rest && /\be d\w+ .*per fasce/.test(rest)
        ? rest.replace(WORDS.mono, '')
        : rule.replace(/non trattat\w+ monorari\w?|(?:pun|indice)[^,]{0,20}monorario in caso di $/, '');
    return [{ line, scheme: schemeIn(text), byBand: WORDS.byBand.test(text) }];
  });
  const said = (...schemes: BandScheme[]): (typeof stated)[number] | undefined =>
    stated.find(({ scheme }) => scheme && schemes.includes(scheme));
  const [mono, byBand] = [said('mono'), stated.find((one) => one.byBand)];
  const banded = said('hourly') ?? said('F1-F23', 'F1-F2-F3');
  const printed = amounts
    .filter(({ role, per }) => role === 'example' && per === 'kWh')
    .flatMap(({ bands }) => bands);
  const implied = printed.includes('F23') && !printed.includes('F3') ? 'F1-F23' : 'F1-F2-F3';
  const isMono =
    mono && !byBand && (!banded || code?.bands === 'mono' || !WORDS.indexName.test(banded.line.labelled));
  const scheme = isMono
    ? 'mono'
    : (banded?.scheme ??
      (byBand || (printed.includes('F1') && code?.bands !== 'mono') ? implied : undefined));
  notes.cite(`${field}.bands`, (isMono ? mono : (banded ?? byBand))?.line);
  if (scheme && mono && !isMono) notes.assume(msg('sheets.assumed.bands'), `${field}.bands`);
  if (scheme) return scheme;
  const coded = code?.bands === 'bands' ? 'F1-F2-F3' : (code?.bands ?? 'mono');
  if (field === 'energy')
    notes.assume(
      msg('sheets.assumed.scheme', { bands: msg('offer.bands', { bands: coded }) }),
      'energy.bands',
    );
  return coded;
}
