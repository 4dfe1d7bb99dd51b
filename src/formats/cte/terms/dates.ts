import type { Day } from '@/domain/calendar/dates';
import { msg } from '@/domain/message';
import type { OfferDraft } from '@/domain/offer/draft';
import type { Notes, Reading } from '../notes';
import { COUNT, countOf, DATE, DURATION, monthsOf, OPEN_DATE, parseDate } from '../text/numbers';
import { anyOf, pattern, type Found, type Sheet } from '../text/sheet';
import { DISCOUNT } from '../text/vocabulary';

const SIGNING =
  /valid|sottoscri|ade[rs]i|richiest|attivabil|disponibil|offerta|scade|stipul|domand|accetta|propost|firm[ai]|periodo di (?:vendita|commercializz)/;
/** Dates at the head of a sheet are those of the offer, whatever they are called. */
const HEAD = 500;
const NOT_SIGNING = /aggiornat[oi] al|delibera|decreto|dispacciamento|capacita|corrispettivi arera/;
const RANGE = pattern(
  "(?:da(?:ll?'?|l giorno)? ?|tra il |: ?|\\t)(",
  DATE,
  '|',
  OPEN_DATE,
  ")[,\\t ]*(?:(?:e )?(?:fino |sino )?a(?:ll?'?|l giorno)?|ed? entro(?: e non oltre)? il|e il|[-–_])[:\\t ]*(",
  DATE,
  ')',
);
const UNTIL = pattern(
  "(?<!(?:garantit|bloccat|fiss|invariabil)\\w+ )(?:entro(?: e non oltre)?(?: il| l')?(?: giorno)?|(?:fino|sino) al(?:la data del|l')?|(?:decade|termina|si chiude|valida al)(?: il| l')?|scade(?:nza)?(?: il| l'| (?:dell')?offerta)?|fine validita|(?<!inizio )validita(?: (?:dell')?offerta)?|(?:termine|data ultima|data limite|ultimo giorno) (?:\\w+ ){1,3}\\w+)[:\\t ]*(",
  DATE,
  ')',
);
const FROM = pattern('(?:\\bdal|inizio validita)[:\\t ]+(', DATE, ')');

export function readSigning({ sheet, notes }: Reading): Pick<OfferDraft, 'signFrom' | 'signUntil'> {
  const signing = (search: RegExp): Found[] =>
    sheet
      .findAll(search, NOT_SIGNING)
      .filter(
        ({ sentence, start }) =>
          start < HEAD || SIGNING.test(`${sentence.text} ${sentence.line.intro} ${sentence.line.heading}`),
      );
  const [range] = signing(RANGE);
  const ends = [
    ...(range ? [{ ...range, groups: range.groups.slice(1) }] : []),
    ...signing(UNTIL).filter(({ sentence }) => !DISCOUNT.test(sentence.text)),
  ];
  const [end] = ends;
  const start = range ?? signing(FROM)[0];
  const signUntil = end && parseDate(end.groups[0] ?? '');
  let signFrom: Day | undefined = start && parseDate(start.groups[0] ?? '', signUntil);
  notes.cite('signFrom', start);
  notes.cite('signUntil', end);
  if (!signUntil) notes.add('missing', 'warning', msg('sheets.missing.signUntil'), 'signUntil');
  const other = ends
    .filter(({ sentence }) => /sottoscri|ade[rs]i|richiest/.test(sentence.text))
    .map(({ groups }) => parseDate(groups[0] ?? ''))
    .find((day) => day && day !== signUntil);
  if (signUntil && other)
    notes.add(
      'contradiction',
      'warning',
      msg('sheets.contradiction.signUntil', { taken: signUntil, other }),
      'signUntil',
    );
  if (signFrom && signUntil && signFrom > signUntil) {
    notes.add(
      'contradiction',
      'warning',
      msg('sheets.contradiction.dates', { from: signFrom, until: signUntil }),
      'signFrom',
    );
    signFrom = undefined;
  }
  return { signFrom, signUntil };
}

const TERMS = [
  pattern(
    '(?:condizioni|\\bcte\\b|prezz[oi]|corrispettivi)[^.;]{0,110}?(?:valid[eiao]|validita|durata|applicat[eio]|applica(?:no)?|vigore|efficacia|valgono)\\b[^.;]{0,80}?(?<!ultimi |preavviso di |almeno )',
    DURATION,
  ),
  pattern('\\b(?:durata|validita)[^.;\\d]{0,50}?(?<!ultimi |preavviso di |almeno )', DURATION),
  pattern(
    '(?:fiss[oiae]|bloccat[oiae]|invariabil[ei]|invariat[oiae]|garantit[oiae]|valid[oiae]|(?:resta|rimane) (?:uguale|lo stesso)|non (?:cambia|varia|si muove|aumenta)|ferm[oi]\\b)[^.;\\d]{0,40}?(?<!ultimi )',
    DURATION,
  ),
  pattern(
    DURATION,
    " (?:a (?:partire|decorrere) |decorrenti )?dall(?:a data d[i']|'|a) ?(?:attivazione|inizio|decorrenza|avvio)",
  ),
  pattern('(?:per i|nei) primi ', DURATION, '[^.;]{0,80}(?:prezz|corrispettiv|valorizz)'),
];

export function readTerm(sheet: Sheet, notes: Notes): number | undefined {
  const found = TERMS.flatMap((search) => sheet.findAll(search)).find(({ sentence, end, groups }) => {
    const upToIt = sheet.text.slice(sentence.start, end);
    return (
      monthsOf(groups) > 0 &&
      monthsOf(groups) <= 120 &&
      !DISCOUNT.test(upToIt) &&
      !/prorog|rinnovat|rinnova\b|ulteriori|recesso/.test(upToIt.replace(/^durata[^:\t-]*/, ''))
    );
  });
  const held =
    found ?? sheet.find(pattern(DURATION, ' (?:di|a|in cui il) prezzo (?:è |resta )?(?:fisso|bloccato)'));
  const worded = sheet.find(/(?:durata|validita)[:\t ]+(?:è )?(annual|biennal|triennal)e/);
  notes.cite('termMonths', held ?? worded);
  if (!held && worded) return 12 * (['annual', 'biennal', 'triennal'].indexOf(worded.groups[0] ?? '') + 1);
  if (!held) notes.add('missing', 'note', msg('sheets.missing.term'), 'termMonths');
  return held && (monthsOf(held.groups) || undefined);
}

const NOTICE = pattern(
  '(?:preavviso|anticipo)[^.;\\d]{0,40}?',
  COUNT,
  ' (giorni|gg|mes[ei])|',
  COUNT,
  ' (giorni|gg|mes[ei]) (?:prima|di (?:preavviso|anticipo))',
);
const RENEWALS = [
  ['changes', /prezzo minore tra|minore? (?:tra|fra)[^.]{0,120}placet/],
  [
    'extends',
    /prorog(?:at[eoia]|a(?:no)?\b)|continu\w+ ad? (?:essere )?applica|(?:rest|rimarr|rimang)\w+ (?:valid|in vigore)\w* fino a/,
  ],
  [
    'renews',
    /rinnovat[eoia]|rinnov(?:a|ano|era|eranno)\b|rinnovo[:\t ]+(?:tacito|automatico)|tacito rinnovo/,
  ],
  ['changes', /nuove condizioni|proposta di rinnovo/],
] as const;

export function readRenewal({ sheet, notes }: Reading, pricesChange: boolean): OfferDraft['renewal'] {
  const [stated] = RENEWALS.flatMap(([kind, words]) =>
    sheet
      .findAll(words, anyOf(DISCOUNT, /non (?:sara )?reiterat/))
      .map(({ sentence }) => ({ kind, sentence })),
  );
  if (!stated) return pricesChange ? { kind: 'changes' } : undefined;
  notes.cite('renewal', stated.sentence);
  const notice = sheet
    .findAll(NOTICE)
    .find(({ sentence }) => /scadenza|nuove|comunic|rinnov|prorog/.test(sentence.text));
  const [count, unit] = notice?.groups.filter(Boolean) ?? [];
  const days = countOf(count) * (unit?.startsWith('mes') ? 30 : 1);
  return {
    kind: pricesChange ? 'changes' : stated.kind,
    noticeDays: notice && days <= 1000 ? days : undefined,
  };
}
