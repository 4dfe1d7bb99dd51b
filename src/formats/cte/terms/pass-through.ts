import type { PassThrough } from '@/domain/market/series';
import { msg } from '@/domain/message';
import type { Reading } from '../notes';
import type { Figure } from '../text/figures';
import { pattern, type Found } from '../text/sheet';
import { yearly } from './scope';

const DISPATCHING = /(?<!componente di |servizio di (?=dispacciamento \(settlement))dispacciamento|\bc_?disp/;
const CAPACITY =
  /(?:mercato|corrispettiv[oi]|oner[ei]|approvvigionamento)(?: \w+){0,2} capacita(?! di trasporto)|capacity|\bc_?dispd\b|(?:dispacciamento|,) (?:e |ed )?(?:di |la |della )?capacita|^\W*capacita/;
const DISP_BT = /\bdisp[_ .-]?bt\b|componente di dispacciamento[^.;]{0,60}\btiv\b/;
const RST =
  /\bart(?:icol[oi]|\.)? ?25 ?(?:bis|ter)|reintegrazione (?:\w+ ){0,4}(?:salvaguardia|tutele)|\brstg?\b/;
/** DispBT is a few euro a year; a larger yearly sum is the cost of dispatching for some typical client. */
const HIGHEST_DISP_BT = 25;

/** Whether the seller sets this price for dispatching itself, and does not pass the regulated one on. */
export function isSellersOwn({ subject, per, clause, sentence }: Figure): boolean {
  const isSaleCharge = subject === 'dispatching' || (subject === 'regulated' && CAPACITY.test(clause));
  return (
    isSaleCharge &&
    per === 'kWh' &&
    /forfet|fiss[oa] e(?:d)? invariabil|bloccat|(?:definit|stabilit|fissat)[oi] dal (?:fornitore|venditore)/.test(
      sentence.text,
    ) &&
    !/aggiornat/.test(sentence.text)
  );
}

export function readPassThrough({ sheet, figures, notes }: Reading): PassThrough[] {
  const isWaived = (words: RegExp): Found | undefined =>
    sheet.findAll(
      pattern(
        '(?:prezz[oi]|corrispettivo (?:energia|per il consumo|luce))[^;]{0,90}?(?<!non |non è |non sono )(?:comprensiv[oi]|comprend(?:e|ono)|includ(?:e|ono))(?:(?!\\bnon\\b|esclus|mentre|aggiung|oltre|al netto|\\d)[^.;]){0,90}?',
        words,
        '|non (?:\\w+ ){0,2}(?:applica|addebita|prevista|fattura)\\w* (?:\\w+ ){0,3}',
        words,
        '|',
        words,
        '[^.;,]{0,30}(?:non (?:\\w+ ){0,1}(?:applica|addebita|prevista|fattura|dovut)|(?:inclus|compres)[oiae] nel prezzo(?<!non (?:\\w+ ){1,2}nel prezzo))',
      ),
      /incid|%[^.]*spesa/,
    )[0];
  const setBySeller = (words: RegExp): Figure | undefined =>
    figures.find((figure) => isSellersOwn(figure) && words.test(figure.clause));
  const passed = (words: RegExp): Found | undefined =>
    (isWaived(words) ?? setBySeller(words)) ? undefined : sheet.find(words);

  const dispatching = passed(DISPATCHING);
  const capacity = passed(CAPACITY);
  const fixedPart = figures.some(
    (figure) =>
      figure.subject === 'dispatching' &&
      ['year', 'month'].includes(figure.per) &&
      Math.abs(yearly(figure)) < HIGHEST_DISP_BT,
  );
  const noDispatching = isWaived(DISPATCHING) ?? setBySeller(DISPATCHING);
  const noCapacity = isWaived(CAPACITY) ?? setBySeller(CAPACITY) ?? (capacity ? undefined : noDispatching);
  notes.cite('passThrough', (noDispatching ?? dispatching ?? capacity)?.sentence);
  if (!dispatching && !noDispatching) notes.assume(msg('sheets.assumed.dispatching'), 'passThrough');
  else if (!capacity && !noCapacity) notes.assume(msg('sheets.assumed.capacity'), 'passThrough');

  const applies: readonly (readonly [PassThrough, unknown])[] = [
    ['dispatching', !noDispatching],
    ['capacity', !noCapacity],
    ['dispBT', passed(DISP_BT) ?? fixedPart],
    ['rst', passed(RST)],
  ];
  return applies.filter(([, does]) => does).map(([id]) => id);
}
