import { msg } from '@/domain/message';
import type { CodeMeaning } from '@/domain/offer/code';
import type { Reading } from '../notes';
import type { Figure } from '../text/figures';
import { anyOf, type Found } from '../text/sheet';
import { endIn, startIn } from '../text/timing';
import { INDEX, LOOKING_BACK } from '../text/vocabulary';

const NOT_FOLLOWED =
  /indipendent|non (?:[\wè]+ ){0,2}(?:legat|dipend|segue|soggett|indicizz|varia|risent)|al riparo|prescind|qualunque|protegg|senza indicizz/;

export function followsIndex({ sheet, term }: Reading): Found[] {
  return sheet.findAll(INDEX, anyOf(LOOKING_BACK, NOT_FOLLOWED)).filter(({ sentence, start }) => {
    const lead = `${sentence.line.intro.split('. ').at(-1)} ${sheet.text.slice(sentence.line.start, start)}`;
    const isSequel = /\b(?:poi|in seguito|dopodiche)\b[^.;]{0,40}$/.test(lead) && Boolean(endIn(lead));
    return (
      !isSequel &&
      !startIn(lead, term) &&
      !startIn(sentence.text, term) &&
      !startIn(sentence.line.heading, term)
    );
  });
}

export function isIndexed(
  reading: Reading,
  prices: readonly Figure[],
  spreads: readonly Figure[],
  code: CodeMeaning | undefined,
): boolean {
  const { sheet, notes, term } = reading;
  const [mention] = followsIndex(reading);
  const declared = sheet
    .findAll(
      /prezzo[:\t ]+(fisso|bloccato|variabile|indicizzato)/,
      /placet, a prezzo|fisso o (?:a prezzo )?variabile/,
    )
    .find(({ sentence }) => !startIn(sentence.text, term));
  const saysFixed = declared ? /fisso|bloccato/.test(declared.groups[0] ?? '') : code?.price === 'fixed';
  const held = prices.some(
    ({ sentence }) => /fiss[oi]\b|bloccat|invariabil/.test(sentence.text) && !INDEX.test(sentence.text),
  );
  const indexed =
    prices.length === 0
      ? Boolean(mention ?? spreads[0]) && !(saysFixed && !spreads[0])
      : spreads.length > 0
        ? !(saysFixed && held)
        : Boolean(mention) && !saysFixed && !(held && !declared);
  notes.cite('energy.index', indexed ? mention : declared);
  if (
    spreads[0] &&
    prices[0] &&
    (held || saysFixed) &&
    !prices.some(({ value }) => value === spreads[0]?.value)
  )
    notes.doubt('unsupported', msg('sheets.unsupported.mixed'), (indexed ? prices[0] : spreads[0]).passage);
  else if (declared && saysFixed === indexed && (indexed || prices.length > 0))
    notes.doubt(
      'contradiction',
      msg('sheets.contradiction.kind', { taken: indexed ? 'indexed' : 'fixed' }),
      'energy.index',
    );
  return indexed;
}
