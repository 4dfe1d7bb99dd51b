import { sameKwh, type Usage } from '@/domain/bill/bill';
import { daysIn, liesWithin, type Period } from '@/domain/bill/usage';
import { monthOf } from '@/domain/calendar/dates';
import { overlaps, type Span } from '@/domain/document';
import { msg } from '@/domain/message';
import { roundTo, sumBy } from '@/domain/numbers';
import { found, type Findings, type Found } from '../findings';
import { YEARLY, type BandSet } from './band-sets';
import { LONGEST_ROW_DAYS } from './history';
import type { Page } from './page';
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
const METERED_LABEL = /consum[oi] (?:rilevat|effettiv|real)[oie]/;
const ESTIMATED_LABEL = /(?<!di cui )consum[oi] stimat[oi]/;
const YEARLY_LABEL =
  /consum[oi] (?:\w+ )?annu(?:o|i|al[ei])|consum[oi] (?:\w+ ){0,2}ultim(?:i (?:12|dodici) mesi|o anno)|consum[oi] (?:in|di) un anno|in un anno hai consumato|ultimi (?:12|dodici) mesi hai consumato/;
const SHORTEST_YEAR_DAYS = 330;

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
    page.figure(label, (tokens, place) => {
      const periods = tokens.filter((token) => token.kind === 'period');
      // "Marzo 2025 (dal 12/03/2025 al 31/03/2025)": the days say more than the month.
      const token = periods.find((period) => /\d[/.]\d/.test(page.textOf(period))) ?? periods[0];
      const isYearly =
        token && (YEARLY.test(page.leadIn(place, token)) || daysIn(token) > SHORTEST_YEAR_DAYS);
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
export const isSamePeriod = (a: Period, b: Period): boolean =>
  monthOf(a.from) === monthOf(b.from) && monthOf(a.to) === monthOf(b.to);

const isYearLong = (token: Token): boolean =>
  token.kind === 'period' && daysIn(token) >= SHORTEST_YEAR_DAYS && daysIn(token) <= 400;

/** Whether a figure follows a year-long period on its line. */
function spansYear(page: Page, figure: Span): boolean {
  const line = page.lines.find(({ end }) => end > figure.start);
  return line?.tokens.some((token) => isYearLong(token) && token.start < figure.start) ?? false;
}

/** Whether a figure stands in the row of one band, as in "Energia attiva F1  1.200  1.450  250 kWh". */
function isOfOneBand(page: Page, figure: Span): boolean {
  const line = page.lines.find(({ end }) => end > figure.start);
  const [band, another] = line?.tokens.filter((token) => token.kind === 'band') ?? [];
  return (
    band !== undefined &&
    !another &&
    band.band !== 'total' &&
    band.band !== 'F0' &&
    band.end <= figure.start &&
    !/consum|total|fatturat/.test(page.textOf({ start: band.end, end: figure.start }))
  );
}

/** The kWh under each heading that is a part of the billed period and nothing else, such as "Marzo 2025". */
export function headedRows(page: Page, billed: Period | undefined): Found<Usage>[] {
  return page.lines.flatMap((line, at) => {
    const [heading, another] = line.tokens;
    const below = page.lines[at + 1];
    if (!billed || !below || heading?.kind !== 'period' || another) return [];
    const isPart = liesWithin(heading, billed) && !isSamePeriod(heading, billed);
    const isAlone = !/[a-z]{4}/.test(line.text.replace(page.textOf(heading), '').replace(/mese|periodo/, ''));
    const total =
      isPart && isAlone && below.tokens.length === 1 && /consum|energia attiva/.test(below.text)
        ? totalKwh(page, below.tokens, true)
        : undefined;
    return total ? [found({ from: heading.from, to: heading.to, kWh: total.value }, heading, total)] : [];
  });
}

export function billedKwh(page: Page, period: Period | undefined): Found<number> | undefined {
  const parts = headedRows(page, period);
  const stated = (label: RegExp): Found<number> | undefined =>
    page.figure(label, (tokens, place) => {
      const isOfOtherDays = tokens.some(
        (token) =>
          token.kind === 'season' || (token.kind === 'period' && period && !isSamePeriod(token, period)),
      );
      const total = isOfOtherDays ? undefined : totalKwh(page, tokens, label !== BILLED_LABELS[0]);

      const wording = total && page.leadIn(place, total);
      return wording &&
        !YEARLY.test(wording) &&
        !spansYear(page, total) &&
        !isOfOneBand(page, total) &&
        !parts.some((part) => overlaps(part, total)) &&
        !/\bgia\b|precedent|medio|scorso|storico|andamento/.test(wording)
        ? total
        : undefined;
    });
  const total = firstOf(BILLED_LABELS.slice(0, -1), stated);
  if (total) return total;
  // The days after the last reading are estimated, and billed with those before it.
  const [metered, estimated] = [METERED_LABEL, ESTIMATED_LABEL].map(stated);
  return metered &&
    estimated &&
    !overlaps(metered, estimated) &&
    !/conguagli|ricalcol|storn|restitu/.test(page.folded)
    ? found(metered.value + estimated.value, metered, estimated)
    : firstOf(BILLED_LABELS.slice(-1), stated);
}

/** The difference of a bill’s only two readings, where it has no dates or bands for them and no constant. */
export function kwhBetweenReadings(page: Page): Found<number> | undefined {
  if (/costante|\bk ?[=:]/.test(page.folded)) return undefined;
  const [before, after] = [/lettura (?:precedente|iniziale)/, /lettura (?:attuale|finale)/].map((label) => {
    const [line, another] = page.lines.filter(({ text }) => label.test(text));
    const [token, more] = line?.tokens ?? [];
    return token?.kind === 'number' && !more && !another && asKwh(token) !== undefined ? token : undefined;
  });
  return before && after && after.value > before.value
    ? found(roundTo(after.value - before.value, 3), before, after)
    : undefined;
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

export function readEstimated(page: Page, findings: Findings): void {
  const stated = page.figure(/(?:consum[oi]|di cui) stimat[oi]/, (tokens) => totalKwh(page, tokens, true));
  if (stated) return findings.set('estimated', found(stated.value > 0, stated));
  const words = page.first(
    /(?:tipo(?:logia)?(?: di)? (?:lettura|consum[oi])|lettura attuale|consum[oi] fatturat[oi])[^\n]{0,50}?(?<!di cui )stimat[oaie](?!\W+(?:0|no)\b)|kwh \(?stimat[oi]|^\s*consum[oi] stimat[oi]\s*$|(?:in|di) acconto/,
  );
  if (
    words &&
    !/restitu|storn|gia |(?<!lettura )precedent/.test(
      page.lines.find(({ end }) => end > words.start)?.text ?? '',
    )
  )
    findings.set('estimated', found(true, words));
}
