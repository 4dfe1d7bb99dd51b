import { msg } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import type { Reading } from '../notes';
import { fold } from '../text/clean';
import type { Figure } from '../text/figures';
import { subjectIn } from '../text/subjects';
import { FEE } from '../text/vocabulary';
import { labelOf } from './labels';
import { isSameAmount, scopeOf, yearly } from './scope';

const ADDITION = /\+|\bpiu\b|\boltre a|ulterior|aggiun|nonche/;

const isSummary = ({ clause, column }: Figure): boolean =>
  /costo fisso anno|costo per consumi|\btotale\b/.test(`${clause} ${column}`);

/** Each charge once: a sheet repeats them in its tables and summaries, sometimes with another value. */
export function distinct({ sheet, notes }: Reading, figures: readonly Figure[]): Figure[] {
  const kept: Figure[] = [];
  const names = new Map(figures.map((figure) => [figure, fold(labelOf(sheet, figure) ?? '')]));
  const nameOf = (figure: Figure): string => names.get(figure) ?? '';
  const isFixed = ({ per }: Figure): boolean => per === 'year' || per === 'month';
  for (const figure of figures.toSorted((a, b) => Number(isSummary(a)) - Number(isSummary(b)))) {
    const alike = kept.filter(
      (other) =>
        other.fromMonth === figure.fromMonth &&
        (other.per === figure.per || (isFixed(other) && isFixed(figure))) &&
        other.bands.join() === figure.bands.join(),
    );
    const isVague = (one: Figure): boolean =>
      one.subject === 'charge' || (one.subject === 'fee' && one.per !== 'kWh' && !FEE.test(one.clause));
    if (
      alike.some(
        (other) =>
          isSameAmount(other, figure) &&
          (other.subject === figure.subject || isVague(other) || isVague(figure) || figure.per === 'kW-year'),
      )
    )
      continue;
    if (
      alike.length &&
      (isSummary(figure) || (alike.length > 1 && Math.abs(sumBy(alike, yearly) - yearly(figure)) < 1e-6))
    )
      continue;
    const rival = alike.find(
      (other) =>
        other.subject === figure.subject &&
        // A second fee with no name of its own is an alternative to the first, and never due beside it.
        (other.sentence !== figure.sentence ||
          (isFixed(figure) && !subjectIn(figure.clause, figure.per) && !ADDITION.test(figure.clause))) &&
        (nameOf(other) === nameOf(figure) ||
          (figure.subject === 'fee' &&
            isFixed(figure) &&
            !/gestione|servizi/.test(nameOf(other) + nameOf(figure)))),
    );
    if (rival && JSON.stringify(scopeOf(rival)) === JSON.stringify(scopeOf(figure)))
      notes.doubt(
        'contradiction',
        msg('sheets.contradiction.charge', {
          taken: sheet.quote(rival.passage),
          other: sheet.quote(figure.passage),
        }),
        figure.passage,
      );
    else kept.push(figure);
  }
  return kept;
}
