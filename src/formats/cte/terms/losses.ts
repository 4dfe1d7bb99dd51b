import type { Span } from '@/domain/document';
import type { Figure } from '../text/figures';
import { anyOf, pattern, type Sheet } from '../text/sheet';
import { firstPhrase, subjectIn } from '../text/subjects';
import { DISCOUNT, INDEX, LOOKING_BACK, SPREAD } from '../text/vocabulary';
import { isRestated } from './price-table';

export type Losses = 'added' | 'included';

export interface LossStatement extends Span {
  readonly losses: Losses;
}

const OF_LOSSES =
  ' ?(?:anche |gia )?(?:d[ie]|delle|dalle|le|la quota (?:di|delle)|del \\d+% (?:di|per le)) ?(?:relative |corrispondenti )?perdite';
const KWH = '(?:consum[oi]|preliev[oi]|energia(?: elettrica| attiva)?|kwh|volumi|quantitativ[oi])';
const CHARGED_ON = `(?:applic|fattur|calcol|addebit|dovut|riconosc|moltiplic)\\w+[^.;]{0,25}?\\b(?:a[il]?|all'|sul|sull'|sui|per) ?(?:sol[oia] |ogni |ciascun )?${KWH}(?: (?!comprens|maggior|aument|increm|al |inclus)[a-z']+){0,4}`;

/** In order: the first that fits decides. Words about the kWh billed mean the opposite of the same words about a price. */
const PHRASES: readonly (readonly [Losses, RegExp])[] = [
  ['added', /prezz[oi] (?:\w+ )?\(?senza (?:le )?perdite/],
  [
    'added',
    /perdite[^.;]{0,40}(?:applica\w+|calcolate|gravano) (?:sia (?:al|sul)[^.;]{0,25}(?:sia|che)|anche|(?:al|sul) pun e) (?:allo|sullo) spread/,
  ],
  [
    'added',
    pattern(
      CHARGED_ON,
      '(?: (?:comprensiv[oaie]|al lordo|inclusiv[oaie])|,? (?:maggiorat|aumentat|incrementat)[oaie]|(?<=i), comprensivi|(?<=a), comprensiva)',
      OF_LOSSES,
    ),
  ],
  ['added', pattern(CHARGED_ON, ',? (?:maggiorat|aumentat|incrementat)[oaie] del 10 ?(?:%|per ?cento)')],
  ['included', pattern(CHARGED_ON, ' al netto', OF_LOSSES)],
  [
    'included',
    /senza perdite|perdite[^.;]{0,50}(?:sol[oa] (?:all'|sull'|al |sul )?(?:indice|pun)|non (?:sullo|allo) spread|ne è (?:gia )?comprensiv)/,
  ],
  [
    'included',
    /non (?:si applica|viene applicat|è applicat|sono applicat|è soggett|sono soggett|soggett|maggiorat|è maggiorat|viene maggiorat|si aggiung|va maggiorat)[^.;]{0,30}perdite|senza (?:\w+ ){0,2}(?:maggiorazion|applicazion|aggiunt|addebit)[^.;]{0,20}perdite|perdite[^.;]{0,20} non (?:si applicano|(?:sono|vengono|saranno|verranno) (?:applicate|addebitate|aggiunte|fatturate))/,
  ],
  [
    'added',
    pattern(
      '(?:non (?:[\\wè]+ ){0,2}(?:comprensiv[oaie]|comprend\\w+|includ\\w+|inclusiv[oaie])|al netto|esclus[eo]|escludono|esclude)(?:(?:[^.;]{0,35}(?: e|,))?',
      OF_LOSSES,
      '|[^.;]{0,35}(?: e|,) perdite(?! (?:di rete )?(?:inclus|compres)))',
    ),
  ],
  [
    'added',
    /perdite(?: di rete| di energia)?(?: \([^)]{0,30}\))?[:\t ]+(?:sono )?(?:esclus[ea]|non (?:sono )?(?:inclus|compres)|da (?:aggiungere|sommare)|a parte|aggiunte)|netto perdite|(?:\+|piu|oltre(?: alle)?) perdite(?! di rete ?\))/,
  ],
  [
    'included',
    pattern(
      '(?:comprensiv[oaie]|inclusiv[oaie]|al lordo|inclus[eo]|compres[eo]|includ(?:e|ono|ente)|comprend(?:e|ono|ente)|ingloba|incorpora|t(?:iene|engono) (?:gia )?conto)(?:[^.;]{0,35}(?: e|,))?',
      OF_LOSSES,
    ),
  ],
  [
    'included',
    /perdite(?: di rete| di energia)?(?: \([^)]{0,30}\))?[:\t, ]+(?:sono |si intendono )?(?:gia )?(?:inclus[ea]|compres[ea])|lordo perdite|(?:con|incl\.) perdite/,
  ],
  [
    'added',
    anyOf(
      /(?:applic|fattur|calcol|addebit)\w+[^.;]{0,110}?(?:\be|\bed|sia|che|anche|nonche|oltre che) (?:a|su)lle (?:relative |corrispondenti )?perdite/,
      pattern(
        '(?:maggiora(?:t[oaie]|re|no)|aumenta(?:t[oaie]|re)|incrementa(?:t[oaie]|re))[^.;]{0,40}?',
        OF_LOSSES,
      ),
      pattern(
        KWH,
        '(?: \\w+){0,3} (?:e|ed|sia|che|nonche) (?:anche )?(?:a|su)lle (?:relative |corrispondenti )?perdite',
      ),
      /(?:aggiun|somma)\w+ le perdite|soggett[oaie] (?:a|alle) perdite|perdite[^.;]{0,60}(?:si aggiungono|in aggiunta|separatamente|a parte|(?:vengono|sono|saranno) (?:aggiunte|addebitate|fatturate))/,
    ),
  ],
];

const CUES =
  /(\b(?:non|senza|nessuna?|ne) (?:[\wè']+ ){0,3})?\b(?:(inclu[sd]|compre[sn]|lordo|inglob|incorpor|gia (?:conteggiat|considerat|dentro|contenut|calcolat))|(netto|esclus|aggiun|somma|maggiora|aument|increment|a parte|separat|grava|a carico))/g;

/** For a wording that no phrase fits: the words near "perdite", where all of them point one way. */
function byCues(text: string): Losses | undefined {
  const at = text.indexOf('perdite');
  const near = text
    .slice(Math.max(0, at - 60), at + 90)
    .replace(/(?:al netto d\w+ |esclus[ae] )(?:iva|imposte|accise)|(?:iva|imposte|accise) esclus[ae]/g, '');
  const votes = new Set(
    [...near.matchAll(CUES)].map(([, denied, included]): Losses =>
      Boolean(denied) === Boolean(included) ? 'added' : 'included',
    ),
  );
  return at >= 0 && votes.size === 1 && !/λ|fattore|incid/.test(near) ? [...votes][0] : undefined;
}

export function lossesIn(text: string): Losses | undefined {
  const ofFactor = /λ (?:(inclus|compres)|esclus)/.exec(text);
  if (ofFactor) return ofFactor[1] ? 'included' : 'added';
  return /perdit|dispe?r|10 ?(?:%|per ?cento)/.test(text)
    ? (PHRASES.find(([, words]) => words.test(text))?.[0] ?? byCues(text))
    : undefined;
}

const RESTATES = /(?:\(|pari a|ossia|cioe|ovvero|(?:corrispond|equival)\w+ a) ?(?:€ ?)?$/;

/** Of one price given twice, as in "0,12 (0,132 con le perdite)", the lower is the one without them. */
function byRestatement(figure: Figure, alike: readonly Figure[]): Losses | undefined {
  const at = alike.indexOf(figure);
  const twin = [alike[at + 1], alike[at - 1]].find(
    (other) =>
      other?.per === 'kWh' &&
      isRestated(figure, other) &&
      (other.column !== figure.column ||
        RESTATES.test((other.start > figure.start ? other : figure).before)) &&
      /perdit/.test(figure.clause + other.clause + figure.column + other.column),
  );
  return twin && (figure.value < twin.value ? 'added' : 'included');
}

/** What a figure's own words, its column or its row say of the losses. */
export function ownLosses(figure: Figure, figures: readonly Figure[]): LossStatement | undefined {
  const { sentence, column, subject } = figure;
  const alike = figures.filter(
    (other) =>
      other.sentence === sentence && other.subject === subject && other.illustrates === figure.illustrates,
  );
  // In "il PUN, maggiorato delle perdite, più 0,01" the losses are the index's.
  const own = (text: string): string =>
    subject === 'spread'
      ? text.replace(
          pattern(
            INDEX,
            '(?:(?!spread|α)[^+€]){0,90}?perdite(?=[^€]*?(?:\\+|\\bpiu\\b|aggiun|somma|\\b(?:e|di) (?:di |dello |uno )*(?:spread|un )))',
          ),
          '',
        )
      : text;
  const scopes = [column, firstPhrase(figure.after), figure.clause, ...alike.map((other) => other.clause)];
  if (
    alike.length ===
    figures.filter(
      (other) =>
        other.sentence === sentence && other.per === 'kWh' && (!other.illustrates || figure.illustrates),
    ).length
  )
    scopes.push(sentence.text);
  if (sentence.line.cells.length > 1) scopes.push(sentence.line.header[0]?.text ?? '');
  scopes.push(figure.footnote);
  const losses = byRestatement(figure, alike) ?? scopes.map((scope) => lossesIn(own(scope))).find(Boolean);
  return (
    losses && { losses, start: figure.passage.start, end: figure.end + firstPhrase(figure.after).length }
  );
}

export interface GeneralStatement extends LossStatement {
  /** It speaks of all the prices per kWh, or of the spread alone, or of the index alone. */
  readonly about: 'all' | 'price' | 'spread' | 'index';
}

/** The sentences that speak of the losses on the seller's own prices. */
export function generalLosses(sheet: Sheet, figures: readonly Figure[]): GeneralStatement[] {
  return sheet
    .findAll(/perdit[ae]|disper/, LOOKING_BACK)
    .flatMap(({ sentence, start }): GeneralStatement[] => {
      const losses = lossesIn(sentence.text);
      const own = figures.filter((figure) => figure.sentence === sentence && figure.per === 'kWh');
      const upToIt = sheet.text.slice(sentence.start, start);
      const subject =
        subjectIn(upToIt, 'kWh') ??
        subjectIn(sheet.text.slice(sentence.line.start, sentence.start), 'kWh') ??
        'price';
      const isOwn = (one: string | undefined): boolean =>
        one === 'price' || one === 'spread' || one === 'index';
      const plural = /\b(?:corrispettivi|prezzi|valori|importi|componenti|entrambi)\b/.test(upToIt);
      if (!losses || own.some((figure) => figure.illustrates || !isOwn(figure.subject))) return [];
      if (
        !isOwn(subject) &&
        !(plural && !['dispatching', 'regulated', 'network'].includes(subject) && !DISCOUNT.test(upToIt))
      )
        return [];
      const onIndex = INDEX.test(upToIt) && !SPREAD.test(upToIt) && !/\d,\d/.test(upToIt);
      const about = onIndex
        ? 'index'
        : /\b(?:corrispettivi|importi|componenti|tutti i (?:prezzi|valori))\b/.test(upToIt)
          ? 'all'
          : SPREAD.test(upToIt)
            ? 'spread'
            : 'price';
      return [{ losses, about, start: sentence.start, end: sentence.end }];
    });
}
