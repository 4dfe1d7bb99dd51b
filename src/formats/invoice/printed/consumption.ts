import { sameKwh, USAGE_BANDS, type Usage } from '@/domain/bill/bill';
import { daysIn, liesWithin, disjointPeriods, type Period } from '@/domain/bill/usage';
import { monthOf } from '@/domain/calendar/dates';
import type { Span } from '@/domain/document';
import { msg } from '@/domain/message';
import { roundTo, sumBy } from '@/domain/numbers';
import { found, type Findings, type Found } from '../findings';
import { bandSets, YEARLY, type BandSet } from './band-sets';
import { checkedFigures, type Figures } from './columns';
import { LONGEST_ROW_DAYS, readTables, type Tables } from './history';
import type { Line, Page } from './page';
import { asKwh, numbersAmong, type Token } from './tokens';

const PERIOD_LABELS = [
  /periodo (?:di |oggetto di |della )?(?:fatturazione|fatturato|riferimento|competenza|consumo|fornitura|bolletta)|(?:mese|bimestre) di (?:riferimento|competenza|fatturazione|fornitura)/,
  /consum[oi] (?:totale )?fatturat[oi]/,
  /\bperiodo\b|\bbimestre\b|competenza/,
  /(?:bolletta|fattura|consumi|fornitura)(?: luce| di energia elettrica)? (?:di|del mese di|per il mese di|relativ[ai] a|dal)\b/,
];
const BILLED_LABELS = [
  /(?:consum[oi]|energia(?: attiva)?|kwh) (?:total[ei] |complessiv[oi] )?fatturat[oiae]|totale (?:consum[oi]|energia|kwh) fatturat[oia]/,
  /quota (?:per (?:i )?)?consumi/,
  /consum[oi] (?:total[ei] )?(?:del|nel|di) (?:periodo|mese|bimestre)|(?:hai|ho) consumato|totale (?:consum[oi]|energia attiva|kwh)|consum[oi] total[ei]/,
  /consum[oi] (?:rilevat|effettiv|real|stimat)[oie]|energia (?:attiva|prelevata|consumata)|\bconsum[oi](?= ?:|\s\s|\t| \d|$)/,
];
const YEARLY_LABEL =
  /consum[oi] (?:\w+ )?annu(?:o|i|al[ei])|consum[oi] (?:\w+ ){0,2}ultim(?:i (?:12|dodici) mesi|o anno)|consum[oi] (?:in|di) un anno|in un anno hai consumato|ultimi (?:12|dodici) mesi hai consumato/;
const SHORTEST_YEAR_DAYS = 330;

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

function firstOf<Value>(
  labels: readonly RegExp[],
  find: (label: RegExp) => Found<Value> | undefined,
): Found<Value> | undefined {
  return labels.reduce<Found<Value> | undefined>((result, label) => result ?? find(label), undefined);
}

export function billingPeriod(page: Page): Found<Period> | undefined {
  const opening = page.lines
    .slice(0, 15)
    .flatMap((line) =>
      YEARLY.test(line.text) || /valid|offerta|condizioni/.test(line.text) ? [] : line.tokens,
    );
  const unlabelled = opening.find(
    (token) =>
      token.kind === 'period' &&
      daysIn(token) <= LONGEST_ROW_DAYS &&
      /\d.*\b(?:al|-) /.test(page.textOf(token)),
  );
  const labelled = firstOf(PERIOD_LABELS, (label) =>
    page.figure(label, (tokens, { start }) => {
      const periods = tokens.filter((token) => token.kind === 'period');
      // "Marzo 2025 (dal 12/03/2025 al 31/03/2025)": the days say more than the month.
      const token = periods.find((period) => /\d[/.]\d/.test(page.textOf(period))) ?? periods[0];
      const isYearly =
        token &&
        (YEARLY.test(page.textOf({ start: Math.max(0, start - 25), end: token.start })) ||
          daysIn(token) > SHORTEST_YEAR_DAYS);
      return token && !isYearly ? found({ from: token.from, to: token.to }, token) : undefined;
    }),
  );
  return (
    labelled ??
    (unlabelled?.kind === 'period'
      ? found({ from: unlabelled.from, to: unlabelled.to }, unlabelled)
      : undefined)
  );
}

/** The total among the figures after a label, which may give the bands first. */
function totalKwh(page: Page, tokens: readonly Token[], needsUnit: boolean): Found<number> | undefined {
  const numbers = numbersAmong(tokens).filter((token) => asKwh(token) !== undefined);
  const afterBand = (start: number): boolean => {
    const before = tokens.findLast((token) => token.start < start);
    return before?.kind === 'band' && before.band !== 'total' && before.band !== 'F0';
  };
  const free = numbers.filter(({ start }) => !afterBand(start));
  const values = free.map((token) => asKwh(token) ?? 0);
  const sumAt = values.findIndex(
    (value, at) => at >= 2 && sameKwh(value, sumBy(values.slice(0, at), Number)),
  );
  const [first, second] = free;
  if (
    first &&
    second &&
    !first.unit &&
    second.unit === 'kWh' &&
    /^\d{1,3} \d{3}\D/.test(page.textOf({ start: first.start, end: second.end }))
  )
    return found(first.value * 1000 + second.value, first, second);
  const isRowOfBands =
    free.length >= 2 &&
    free.length <= 3 &&
    free.every(
      (token, at) =>
        at === 0 ||
        (!/[a-z(]/.test(page.textOf({ start: free[at - 1]?.end ?? 0, end: token.start })) &&
          token.unit === first?.unit),
    );
  const token =
    free[sumAt] ??
    (isRowOfBands ? undefined : (free.find(({ unit }) => unit) ?? (needsUnit ? undefined : first)));
  return token && found(asKwh(token) ?? 0, token);
}

/** A bill for part of a month may name the month alone. */
const isSamePeriod = (a: Period, b: Period): boolean =>
  monthOf(a.from) === monthOf(b.from) && monthOf(a.to) === monthOf(b.to);

const isYearLong = (token: Token): boolean =>
  token.kind === 'period' && daysIn(token) >= SHORTEST_YEAR_DAYS && daysIn(token) <= 400;

/** Whether a figure follows a year-long period on its line. */
function spansYear(page: Page, figure: Span): boolean {
  const line = page.lines.find(({ end }) => end > figure.start);
  return line?.tokens.some((token) => isYearLong(token) && token.start < figure.start) ?? false;
}

function billedKwh(page: Page, period: Period | undefined): Found<number> | undefined {
  return firstOf(BILLED_LABELS, (label) =>
    page.figure(label, (tokens, place) => {
      const isOfOtherDays = tokens.some(
        (token) =>
          token.kind === 'season' || (token.kind === 'period' && period && !isSamePeriod(token, period)),
      );
      const total = isOfOtherDays ? undefined : totalKwh(page, tokens, label !== BILLED_LABELS[0]);
      const lineStart = page.folded.lastIndexOf('\n', place.start) + 1;
      const wording =
        total && page.textOf({ start: Math.max(lineStart, place.start - 20), end: total.start });
      return wording &&
        !YEARLY.test(wording) &&
        !spansYear(page, total) &&
        !/\bgia\b|precedent|medio|scorso|storico|andamento/.test(wording)
        ? total
        : undefined;
    }),
  );
}

export function readYearly(page: Page, sets: readonly BandSet[], findings: Findings): void {
  const inSet = sets.find((set) => set.about === 'year');
  const yearly =
    page.figure(YEARLY_LABEL, (tokens) => totalKwh(page, tokens, false)) ??
    (inSet && found(inSet.value.kWh, inSet)) ??
    page.figure(/consum(?:at[oi]|[oi])/, (tokens) => {
      const total = totalKwh(page, tokens, true);
      return total && spansYear(page, total) ? total : undefined;
    });
  if (!yearly) return;
  const lines = page.lines.filter((line) => line.end > yearly.start && line.start < yearly.end);
  const [span] = lines
    .flatMap((line) =>
      page.tokensBeside(line, { start: yearly.start, end: Math.max(yearly.start + 1, line.start) }),
    )
    .filter((token) => token.kind === 'period');
  const isOwnPeriod = span?.from === findings.bill.from && span?.to === findings.bill.to;
  if (
    span &&
    daysIn(span) < SHORTEST_YEAR_DAYS &&
    daysIn(span) > 31 &&
    !(isOwnPeriod && yearly.value > 2 * (findings.bill.kWh ?? Infinity))
  )
    findings.doubt(
      'yearlyKwh',
      msg('bills.doubt.partYear', { kWh: yearly.value, from: span.from, to: span.to }),
    );
  else findings.set('yearlyKwh', yearly);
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

/** What the rows come to over a period, where they cover the whole of it. */
export function figuresWithin(rows: readonly Found<Usage>[], period: Period): Found<Figures> | undefined {
  const inside = rows.filter((row) => liesWithin(row.value, period));
  const [first, last] = [inside[0], inside.at(-1)];
  const parts = disjointPeriods(inside.map((row) => row.value));
  if (!first || !last || sumBy(parts, daysIn) < daysIn(period) - 1) return undefined;
  const band = (name: 'F1' | 'F2' | 'F3'): number | undefined =>
    parts.every((part) => part[name] !== null)
      ? roundTo(
          sumBy(parts, (part) => part[name] ?? 0),
          3,
        )
      : undefined;
  const kWh = roundTo(
    sumBy(parts, (part) => part.kWh),
    3,
  );
  const F1 = band('F1');
  const figures = checkedFigures({
    kWh,
    F1,
    F2: band('F2'),
    F3: band('F3'),
    F23: F1 === undefined ? undefined : roundTo(kWh - F1, 3),
  });
  return (
    figures &&
    found({ ...figures, ...(inside.some((row) => row.value.estimated) && { estimated: true }) }, first, last)
  );
}

export function setBilledFigures(findings: Findings, figures: Found<Figures> | undefined): void {
  if (!figures) return;
  for (const field of ['kWh', ...USAGE_BANDS] as const)
    findings.set(field, found(figures.value[field], figures));
  findings.set('estimated', found(figures.value.estimated, figures));
}

export function setHistory(findings: Findings, rows: readonly Found<Usage>[]): void {
  const [first] = rows;
  if (!first) return;
  const history = rows.map((row) => row.value).sort((a, b) => a.from.localeCompare(b.from));
  const table = rows.filter((row) => Math.abs(row.start - (rows[rows.length >> 1] ?? first).start) < 1500);
  findings.set('history', {
    value: history,
    start: Math.min(...table.map((row) => row.start)),
    end: Math.max(...table.map((row) => row.end)),
  });
}

function readEstimated(page: Page, findings: Findings): void {
  const stated = page.figure(/(?:consum[oi]|di cui) stimat[oi]/, (tokens) => totalKwh(page, tokens, true));
  if (stated) return findings.set('estimated', found(stated.value > 0, stated));
  const words = page.first(
    /(?:tipo(?:logia)?(?: di)? (?:lettura|consum[oi])|lettura attuale|consum[oi] fatturat[oi])[^\n]{0,50}?(?<!di cui )stimat[oaie](?!\W+(?:0|no)\b)|kwh \(?stimat[oi]|^\s*consum[oi] stimat[oi]\s*$|(?:in|di) acconto/,
  );
  if (
    words &&
    !/restitu|storn|gia |precedent/.test(
      page.textOf({ start: Math.max(0, words.start - 40), end: words.end + 30 }),
    )
  )
    findings.set('estimated', found(true, words));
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
  const confirmed = [dated, tables.metered].filter(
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
  setHistory(findings, rows);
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
