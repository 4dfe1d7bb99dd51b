import { msg } from '@/domain/message';
import type { OfferDraft } from '@/domain/offer/draft';
import { daysIn, periodsIn } from '../document/dates';
import type { Notes, Reading } from './notes';
import { countOf, monthsOf } from './scope';
import type { Sheet } from './sheet';
import { WORDS } from '../document/sheet-words';

/** Dates in these first characters are those of the offer, whatever they are called. */
const HEAD = 500;

export function readSigning(sheet: Sheet, notes: Notes): Pick<OfferDraft, 'signFrom' | 'signUntil'> {
  const dated = sheet.lines.flatMap((line) => {
    const { text, labelled, intro, section, offset } = line;
    const periods = periodsIn(text);
    return daysIn(text).flatMap(({ value, from, to }) => {
      const before = sheet.leadingTo(line, from, 160);
      const own = labelled.slice(0, labelled.length - text.length + from).slice(-160);
      if (
        WORDS.notSigning.test(own) ||
        !(offset + from < HEAD || WORDS.signing.test(`${own} ${text.slice(to, to + 60)} ${intro} ${section}`))
      )
        return [];
      const period = periods.find((one) => one.to === to)?.value;
      const ends =
        period !== undefined ||
        [own, before].some((words) => WORDS.lastDay.test(words)) ||
        /\d{4} al:? $/.test(before);
      return [
        {
          line,
          value,
          opens:
            period?.from ??
            (!ends && WORDS.firstDay.test(own) && !/partire dal $|perdite/.test(own.slice(-90))
              ? value
              : undefined),
          ends,
          isPeriod: period !== undefined,
        },
      ];
    });
  });
  const end = dated.find(({ isPeriod }) => isPeriod) ?? dated.find(({ ends }) => ends);
  const start = end?.opens ? end : dated.find(({ opens }) => opens);
  const [from, until] = [start?.opens, end?.value];
  notes.cite('signFrom', start?.line);
  notes.cite('signUntil', end?.line);
  if (!until) notes.add('missing', 'warning', msg('sheets.missing.signUntil'), 'signUntil');
  const other = dated.find(
    ({ ends, value, line }) => ends && value !== until && /sottoscri|ade[rs]i|richiest/.test(line.text),
  )?.value;
  if (until && other)
    notes.add(
      'contradiction',
      'warning',
      msg('sheets.contradiction.signUntil', { taken: until, other }),
      'signUntil',
    );
  const isBackwards = from && until && from > until;
  if (isBackwards)
    notes.add('contradiction', 'warning', msg('sheets.contradiction.dates', { from, until }), 'signFrom');
  return { signFrom: isBackwards ? undefined : from, signUntil: until };
}

/** How many months the prices hold. */
export function readTerm(sheet: Sheet, notes: Notes): number | undefined {
  const found = [WORDS.term, WORDS.heldFor]
    .flatMap((notion) => sheet.findAll(notion))
    .sort((a, b) => Number(sheet.isOwn(b.line)) - Number(sheet.isOwn(a.line)))
    .find(
      ({ before, text, groups }) =>
        monthsOf(groups) > 0 &&
        monthsOf(groups) <= 120 &&
        !WORDS.notTheTerm.test(
          (/in cui il prezzo/.test(text) ? text : before.slice(-200) + text).replace(
            /durata[\w ]* e rinnovo/,
            '',
          ),
        ),
    );
  const worded = sheet.find(WORDS.yearsLong);
  notes.cite('termMonths', found ?? worded);
  if (!found && !worded) notes.add('missing', 'note', msg('sheets.missing.term'), 'termMonths');
  return found
    ? monthsOf(found.groups)
    : worded && 12 * (['annual', 'biennal', 'triennal'].indexOf(worded.groups[0] ?? '') + 1);
}

const RENEWALS = [
  ['changes', WORDS.lowerOfTwo],
  ['extends', WORDS.extends],
  ['renews', WORDS.renews],
  ['changes', WORDS.changes],
] as const;

export function readRenewal({ sheet, notes }: Reading, pricesChange: boolean): OfferDraft['renewal'] {
  const [stated] = RENEWALS.flatMap(([kind, notion]) =>
    sheet.findAll(notion, /reiterat|^\W*(?:lo sconto|il bonus)/).map(({ line }) => ({ kind, line })),
  );
  if (!stated) return pricesChange ? { kind: 'changes' } : undefined;
  notes.cite('renewal', stated.line);
  const [count, unit] =
    sheet.findAll(WORDS.notice).find(({ line }) => WORDS.aboutRenewal.test(line.text))?.groups ?? [];
  return {
    kind: pricesChange ? 'changes' : stated.kind,
    noticeDays: Math.min(1000, countOf(count) * (unit?.startsWith('mes') ? 30 : 1)) || undefined,
  };
}
