import { addMonths, monthRange, type Month } from '@/domain/calendar/dates';
import type { Span } from '@/domain/document';
import type { Market } from '@/domain/market/market';
import { msg } from '@/domain/message';
import { roundEuro, sumBy } from '@/domain/numbers';
import type { Offer } from '@/domain/offer/schema';
import { newDeal } from '@/domain/pricing/deal';
import { NO_PREFERENCES, STANDARD_HOME, type Preferences } from '@/domain/supply';
import type { Reading } from '../notes';
import { monthsNamed, NUMBER, parseNumber } from '../text/numbers';
import { pattern } from '../text/sheet';
import { typicalYear, type TypicalClient } from './engine';

/** A year's cost before tax, as the sheet prints it for one typical home. */
interface Row extends TypicalClient, Span {
  readonly total: number;
}

export interface TotalsCheck {
  readonly rows: number;
  readonly misses: readonly (Row & { readonly expected: number })[];
  /** What the totals imply per kWh beyond the terms and the values on record. */
  readonly offset: number;
  readonly month: Month;
  readonly passage: Span;
}

/** The homes of the regulator's comparability sheet, for a table that gives only their kWh. */
const STANDARD_HOMES: Record<number, { kW?: number; resident?: boolean }> = {
  900: { resident: false },
  4000: { resident: false },
  3500: { kW: 4.5 },
  6000: { kW: 6 },
};
/** Sellers round their unit prices, which moves a year's total by some cents. */
const SLACK = 0.5;
/** Sellers count dispatching and capacity for different months, which moves a total by up to this much a kWh. */
export const DISPATCHING_SLACK = 0.006;

const POWER = pattern('(', NUMBER, ') ?kw\\b');
const KWH = pattern(
  '(?:^(\\d\\.?\\d{2,3})(?: ?kwh(?:/anno)?)?\\t|\\b(\\d\\.?\\d{2,3}) ?kwh|\\t(\\d\\.?\\d{2,3})\\t)',
);

function homeIn(text: string): { kW?: number; resident?: boolean } {
  const kW = parseNumber(POWER.exec(text)?.[1] ?? '0');
  return {
    ...(kW > 0 && { kW }),
    ...(/residen/.test(text) && { resident: !/non (?:di )?residen/.test(text) }),
  };
}

function printedRows({ sheet, figures }: Reading): Row[] {
  const rows: Row[] = [];
  let group = '';
  for (const line of sheet.lines) {
    const kWh = parseNumber(KWH.exec(line.text)?.slice(1).find(Boolean) ?? '0');
    if (!kWh && POWER.test(line.text)) group = line.text.length < 140 ? line.text : '';
    const inProse = figures.find(
      (figure) =>
        figure.sentence.line === line &&
        figure.subject === 'total' &&
        figure.per !== 'kWh' &&
        !/risparmio|trasporto|rete|materia|vendita/.test(figure.clause),
    );
    const cell = line.cells
      .slice(1)
      .find(({ text }) => /^(?:€ ?)?[\d.]{3,6},\d\d(?: ?(?:€|euro)(?:\/anno)?)?$/.test(text));
    const total = cell ? parseNumber(/[\d.,]+/.exec(cell.text)?.[0] ?? '') : inProse?.value;
    const home = {
      ...STANDARD_HOME,
      ...STANDARD_HOMES[kWh],
      ...homeIn(cell ? group : ''),
      ...homeIn(line.text),
    };
    const isRepeat = rows.some(
      (row) => row.kWh === kWh && row.supply.kW === home.kW && row.supply.resident === home.resident,
    );
    if (
      kWh >= 500 &&
      total &&
      total > 50 &&
      !isRepeat &&
      !/(?:iva|imposte)(?: e \w+)? (?:inclus|compres)/.test(line.text + line.intro)
    )
      rows.push({ kWh, supply: home, total, start: line.start, end: line.end });
  }
  return rows.slice(0, 16);
}

const ACCEPTING: Preferences = { directDebit: true, eBill: true, memberOf: [] };
const CLIENTS: readonly Preferences[] = [NO_PREFERENCES, ACCEPTING, { ...ACCEPTING, memberOf: 'all' }];

/**
 * Works the printed yearly totals out again. A sheet does not say which index and dispatching are behind them,
 * nor always which quarter's tariffs: one price per kWh is fitted, for each month around its dates, and the best fit is kept.
 */
export function checkTotals(
  reading: Reading,
  offer: Offer,
  market: Market,
  signing: Month,
): TotalsCheck | undefined {
  const rows = offer.use === 'business' ? [] : printedRows(reading);
  const [first] = rows;
  if (!first) return undefined;
  const named = monthsNamed(reading.sheet.text).flatMap(({ year, monthOfYear }) =>
    year ? [`${year}-${String(monthOfYear).padStart(2, '0')}`] : [],
  );
  const around = monthRange(
    addMonths(offer.signFrom?.slice(0, 7) ?? signing, -3),
    addMonths(signing, 1),
  ).slice(-16);
  const months = [...new Set([...around.reverse(), ...named.slice(0, 4)])].filter((month) =>
    market.onRecord('TD.networkFixed', month),
  );
  const deals = [offer, ...(offer.discounts?.length ? [{ ...offer, discounts: [] }] : [])].map((terms) =>
    newDeal(terms, 'bands'),
  );
  const fits = months.flatMap((month) =>
    CLIENTS.flatMap((preferences) =>
      deals.map((deal) => {
        const costs = rows.map((row) => typicalYear(row, market, month, preferences).totals(deal).beforeTax);
        const gaps = rows.map((row, at) => (row.total - (costs[at] ?? 0)) / row.kWh);
        const offset = gaps.toSorted((a, b) => a - b)[gaps.length >> 1] ?? 0;
        const fitted = rows.map((row, at) => ({
          ...row,
          expected: roundEuro((costs[at] ?? 0) + offset * row.kWh),
        }));
        const error =
          sumBy(fitted, (row) => Math.abs(row.expected - row.total)) +
          (offer.energy.index ? 0 : Math.abs(offset) * 100);
        return {
          month,
          offset,
          error,
          misses: fitted.filter((row) => Math.abs(row.expected - row.total) > SLACK),
        };
      }),
    ),
  );
  const [best] = fits.sort((a, b) => a.error - b.error);
  return (
    best && {
      ...best,
      rows: rows.length,
      passage: { start: first.start, end: Math.min(rows.at(-1)?.end ?? 0, first.start + 900) },
    }
  );
}

export function reportTotals(
  { notes }: Reading,
  offer: Offer,
  { rows, misses, offset, month, passage }: TotalsCheck,
): void {
  const [miss] = misses;
  if (miss) {
    const values = {
      count: misses.length,
      rows,
      month,
      kWh: miss.kWh,
      printed: miss.total,
      expected: miss.expected,
    };
    notes.add(
      'printed-figure',
      'warning',
      msg('sheets.printed.totals', values),
      misses.length === 1 ? miss : passage,
    );
  } else if (!offer.energy.index && Math.abs(offset) > DISPATCHING_SLACK) {
    notes.add(
      'printed-figure',
      'warning',
      msg('sheets.printed.level', { gap: Math.abs(offset), side: offset > 0 ? 'above' : 'below', month }),
      passage,
    );
  } else if (rows > 2 || !offer.energy.index)
    notes.add('verified', 'note', msg('sheets.verified.totals', { rows, month }), passage);
}

/** The network's cost for the sheet's typical client, which is the same under every offer. */
export function checkNetworkTotal(
  { sheet, figures, notes }: Reading,
  offer: Offer,
  market: Market,
  signing: Month,
): void {
  const figure = figures.find(
    ({ per, clause, value }) =>
      (per === 'none' || per === 'year') &&
      value > 50 &&
      /uso della rete|trasporto/.test(clause) &&
      !/oneri/.test(clause),
  );
  const client = sheet
    .findAll(KWH)
    .findLast(({ sentence }) => POWER.test(sentence.text) && /residen/.test(sentence.text));
  if (!figure || !client || offer.use === 'business' || !market.onRecord('TD.networkFixed', signing)) return;
  const home = {
    kWh: parseNumber(client.groups.find(Boolean) ?? '0'),
    supply: { ...STANDARD_HOME, ...homeIn(client.sentence.text) },
  };
  const costs = [0, -3].map(
    (shift) =>
      typicalYear(home, market, addMonths(signing, shift), NO_PREFERENCES).totals(newDeal(offer, 'bands'))
        .network,
  );
  if (!costs.some((cost) => Math.abs(cost - figure.value) <= SLACK))
    notes.add(
      'printed-figure',
      'warning',
      msg('sheets.printed.network', { printed: figure.value, expected: costs[0] ?? 0 }),
      figure.passage,
    );
}
