import { sameKwh, type Usage } from '@/domain/bill/bill';
import { daysIn, liesWithin } from '@/domain/bill/usage';
import { monthOf } from '@/domain/calendar/dates';
import { msg } from '@/domain/message';
import { found, type Findings, type Found } from '../findings';
import { bandSets, type BandSet } from './band-sets';
import { type Figures } from './columns';
import { LONGEST_ROW_DAYS, readTables, type Tables } from './history';
import type { Line, Page } from './page';
import { numbersAmong } from './tokens';
import { figuresWithin, setBilledFigures, setHistory } from '../rows';
import {
  billedKwh,
  billingPeriod,
  headedRows,
  isSamePeriod,
  kwhBetweenReadings,
  readEstimated,
  readYearly,
} from './stated';

/** Text copied from a PDF may hold a table one cell a line. */
function unstacked(page: Page): Line[] {
  const sortOf = (line: Line): string | undefined => {
    const [token, another] = line.tokens;
    const words = token && line.text.replace(page.textOf(token), '').replace(/energia|kwh|fascia/g, '');
    return token && !another && !/[a-z]{3}/.test(words ?? '') ? token.kind : undefined;
  };
  const lines: Line[] = [];
  let stack: string[] = [];
  for (const line of page.lines) {
    const [sort, last] = [sortOf(line), lines.at(-1)];
    const isHeader = stack.length > 1 && stack.every((other) => other === 'band');
    const joins =
      last &&
      sort &&
      stack.length > 0 &&
      (sort === 'number' ? !isHeader : sort === 'band' && stack.at(-1) === 'band');
    if (joins)
      lines.splice(-1, 1, {
        start: last.start,
        end: line.end,
        text: page.textOf({ start: last.start, end: line.end }),
        cells: [...last.cells, ...line.cells],
        tokens: [...last.tokens, ...line.tokens],
      });
    else lines.push(line);
    stack = sort ? (joins && stack.length < 20 ? [...stack, sort] : joins ? [] : [sort]) : [];
  }
  return lines;
}

/** One row a period. Of two for the same period, the one with bands stays. */
function mergedRows(rows: readonly Found<Usage>[], peaks: Tables['peaks']): Found<Usage>[] {
  const byPeriod = new Map<string, Found<Usage>>();
  for (const row of rows) {
    const key = row.value.from + row.value.to;
    const kept = byPeriod.get(key);
    if (!kept) byPeriod.set(key, row);
    else if (sameKwh(kept.value.kWh, row.value.kWh))
      byPeriod.set(key, {
        ...kept,
        value:
          kept.value.F1 === undefined ? { ...kept.value, ...row.value } : { ...row.value, ...kept.value },
      });
  }
  return [...byPeriod].map(([key, row]) => {
    const peak = peaks.find(({ value }) => value.from + value.to === key);
    return peak ? { ...row, value: { peakKw: peak.value.peakKw, ...row.value } } : row;
  });
}

/** The billed period with its kWh by band, the yearly kWh and the history. Figures are trusted where they add up. */
export function readConsumption(page: Page, findings: Findings): void {
  const period = billingPeriod(page);
  findings.set('from', period && found(period.value.from, period));
  findings.set('to', period && found(period.value.to, period));
  findings.set('kWh', billedKwh(page, period?.value));
  readEstimated(page, findings);

  const { from, to, kWh, issuedOn } = findings.bill;
  const lines = unstacked(page);
  const latest = to ?? issuedOn;
  const tables = readTables(page, lines, latest && monthOf(latest));
  const sets = bandSets(lines);
  const agrees = (figures: Found<Figures> | undefined): boolean =>
    figures !== undefined && (kWh === undefined || sameKwh(figures.value.kWh, kWh, 6));

  const dated = sets.flatMap((set) =>
    set.about === 'period' &&
    set.period &&
    daysIn(set.period) <= LONGEST_ROW_DAYS &&
    (set.period.from !== from || set.period.to !== to)
      ? [found({ ...set.period, ...set.value }, set)]
      : [],
  );
  const billed = from && to ? { from, to } : undefined;
  const confirmed = [dated, tables.metered, headedRows(page, billed)].filter(
    (rows) =>
      billed &&
      agrees(figuresWithin(rows, billed)) &&
      (kWh !== undefined || !/costante|\bk ?[=:]/.test(page.folded)),
  );
  const rows = mergedRows([...tables.usage, ...confirmed.flat()], tables.peaks);
  const fromRows = billed && figuresWithin(rows, billed);
  const isBilledSet = ({ about, period: own }: BandSet): boolean =>
    about === 'period' && (!own || !billed || isSamePeriod(own, billed));
  const candidates = [
    fromRows,
    ...sets.filter((set) => (kWh === undefined ? isBilledSet(set) : set.about !== 'year')),
  ].filter(agrees);
  const best =
    (kWh === undefined ? fromRows : undefined) ??
    candidates.find((set) => set?.value.F2 !== undefined) ??
    candidates.find((set) => set?.value.F1 !== undefined);
  setBilledFigures(findings, best ?? (agrees(fromRows) ? fromRows : undefined));
  if (findings.bill.kWh === undefined) findings.set('kWh', kwhBetweenReadings(page));
  // The difference of two readings may only repeat the billed period.
  setHistory(
    findings,
    rows.filter(
      ({ value }) =>
        value.from !== from ||
        value.to !== to ||
        tables.usage.some((row) => row.value.from === from && row.value.to === to),
    ),
  );
  readYearly(page, sets, findings);
  findings.set(
    'reactiveInjected',
    page.figure(/reattiva immessa/, (tokens) => {
      const token = numbersAmong(tokens).find(({ unit }) => unit === 'kvarh');
      return token && found(token.value, token);
    }),
  );
  findings.set(
    'peakKw',
    page.figure(
      /potenza (?:massima|max\.?) ?(?:prelevata|registrata|rilevata)?|livello massimo di potenza|picco di potenza/,
      (tokens) => {
        const [token, another] = numbersAmong(tokens);
        return token?.unit === 'kW' &&
          !another &&
          !tokens.some(({ kind }) => kind === 'period' || kind === 'season')
          ? found(token.value, token)
          : undefined;
      },
    ),
  );

  if (fromRows && kWh !== undefined && !agrees(fromRows))
    findings.doubt('kWh', msg('bills.doubt.historyDisagrees', { billed: kWh, table: fromRows.value.kWh }));
  const stray = sets.find(
    (set) => isBilledSet(set) && !rows.some((row) => sameKwh(row.value.kWh, set.value.kWh)),
  );
  if (!best && stray && kWh !== undefined)
    findings.doubt('F1', msg('bills.doubt.bandsDisagree', { billed: kWh, bands: stray.value.kWh }));
  const unread = tables.unread.filter(
    ({ value }) =>
      !rows.some((row) => liesWithin(value, row.value)) && !(billed && liesWithin(value, billed)),
  );
  if (unread.length > 0)
    findings.doubt(
      'history',
      msg('bills.doubt.rowsUnread', {
        months: unread.slice(0, 24).map(({ value }) => msg('common.month', { month: monthOf(value.from) })),
      }),
    );
}
