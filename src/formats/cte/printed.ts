import { addMonths, makeMonth, monthOfYear, yearOf, type Month } from '@/domain/calendar/dates';
import type { PrintedFigures, PrintedPrice, PrintedTotal } from '@/domain/offer/printed';
import { monthNumber, monthsIn } from '../document/dates';
import { COMMON } from '../document/vocabulary';
import type { Amount } from './amounts';
import { SELLERS } from './charges';
import type { TableRow } from './comparability';
import { isGrossOf } from './losses';
import type { Reading } from './notes';
import { isFixed, isSame, yearly } from './restating';
import { WORDS } from '../document/sheet-words';

/** Enough for a year of values in every band. */
const MOST_PRICES = 60;

/** The month that a past price is for: named beside it, or else the last that was named before. */
function monthFor({ sentence, to, after }: Amount, around: Month | undefined): Month | undefined {
  const { text, row, column, intro, block, section } = sentence;
  const headings =
    block.kind === 'table' && !/stesso mese/.test(text)
      ? `${block.rows[0]?.[0]?.plain} ${intro} ${section}`
      : '';
  const places = [
    /^ ?(?:\([^)]*\)|(?:a|in|nel mese di) \w+ \d{4}|\d\d\/\d{4})/.exec(after)?.[0] ?? '',
    column,
    text.slice(0, to),
    text.slice(to),
    row,
  ];
  const [named] = places.flatMap((place, at) => (at === 2 ? monthsIn(place).reverse() : monthsIn(place)));
  const name = COMMON.monthName.exec(
    /\b(?:a|in|di) [a-z]{5,}\b(?! \d)/.exec(
      text.replace(/\b(?:a|in|di) (?!gen|feb|mar|apr|mag|giu|lug|ago|set|ott|nov|dic)/g, ''),
    )?.[0] ?? '',
  )?.[0];
  if (named || !name || !around)
    return (named ?? monthsIn(/massim|minim/.test(text) ? '' : headings)[0])?.value;
  const month = makeMonth(yearOf(around), monthNumber(name));
  return monthOfYear(month) <= monthOfYear(around) ? month : addMonths(month, -12);
}

function printedPrices({ amounts, notes }: Reading, around: Month | undefined): PrintedPrice[] {
  let last: Month | undefined;
  const past = amounts.filter(
    ({ per, role, topic, sentence, value }) =>
      per === 'kWh' &&
      value > 0 &&
      (role === 'example' || /monorari/.test(sentence.text)) &&
      [undefined, 'price', 'index', 'item', 'part'].includes(topic),
  );
  return past.slice(0, MOST_PRICES).flatMap((amount): PrintedPrice[] => {
    const { sentence, topic, value, step, bands, passage } = amount;
    const isMean = /\bmedi[ao] (?:\w+ ){0,2}(?:ultimi|annu)|ipotetic|fosse|previsio|trimestre/.test(
      sentence.labelled,
    );
    const month = isMean
      ? undefined
      : (monthFor(amount, around) ??
        (/(?:stesso|tale) mese|monorari/.test(sentence.text) ? last : undefined));
    if (!month) return [];
    last = month;
    if (!notes.evidence['printed.prices']) notes.cite('printed.prices', passage);
    const isIndex =
      (topic === 'index' || !(WORDS.price.test(sentence.labelled) || WORDS.item.test(sentence.labelled))) &&
      !/\bprezzo (?!unico|pun|psv)[^:]*(?:offerta|indicizzato)/.test(sentence.text);
    return [
      {
        of: isIndex ? 'index' : 'price',
        month,
        band: bands[0],
        value,
        step,
        isPeak: /massim/.test(`${sentence.labelled} ${sentence.previous?.text}`),
      },
    ];
  });
}

function printedNetwork({ sheet, amounts, notes }: Reading): PrintedTotal | undefined {
  const sum = amounts.find(
    ({ per, value, clause, labels }) =>
      per === 'once' &&
      value > 50 &&
      /uso della rete|trasporto/.test(labels + clause) &&
      !/oneri/.test(labels + clause),
  );
  const home = sheet.figures.findLast(
    ({ unit, sentence: { text } }) => unit === 'kWh' && /\b3 ?kw\b/.test(text) && /residen/.test(text),
  );
  notes.cite('printed.network', home && sum?.passage);
  return sum && home && { kWh: home.value, kW: 3, resident: true, total: sum.value };
}

/** What the sheet works out from its own terms. */
export function readPrinted(
  reading: Reading,
  table: readonly TableRow[],
  month: Month | undefined,
): Omit<PrintedFigures, 'addedUp'> {
  // Gas has a table for each tariff area, and one says as much as all.
  const tested = table.filter(
    ({ home }, at) => table.findIndex((other) => other.home.value === home.value) === at,
  );
  const [start, end = 0] = [tested[0]?.home.start, tested.at(-1)?.sum.end];
  if (start !== undefined) reading.notes.cite('printed.totals', { start, end: Math.min(end, start + 900) });
  const prices = reading.amounts.filter(
    ({ per, topic, role }) =>
      per === 'kWh' && (topic === 'spread' || (topic === 'price' && role !== 'example')),
  );
  const isTwin = (gross: Amount, net: Amount): boolean =>
    isGrossOf(gross, net) && gross.step < 0.002 && Math.abs(gross.start - net.start) < 700;
  return {
    commodity: reading.sheet.commodity === 'gas' ? 'gas' : undefined,
    month,
    totals: tested.map(({ printed }) => printed),
    prices: printedPrices(reading, month),
    network: reading.sheet.commodity === 'gas' ? undefined : printedNetwork(reading),
    fees: reading.amounts
      .filter((one) => isFixed(one) && one.role !== 'example' && SELLERS.includes(one.topic ?? ''))
      .map(yearly),
    bothWays: prices.flatMap((gross) =>
      prices.filter((net) => isTwin(gross, net)).flatMap((net) => [gross.value, net.value * 1.1]),
    ),
    repeated: prices.flatMap((one) =>
      prices.some(
        (other) => Math.abs(other.start - one.start) > 400 && (isSame(one, other) || isGrossOf(other, one)),
      )
        ? one.value
        : [],
    ),
  };
}
