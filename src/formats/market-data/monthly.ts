import type { Month } from '@/domain/calendar/dates';
import { BANDS, type PriceBand } from '@/domain/calendar/bands';
import { withWiderBands } from '@/domain/market/band-means';
import type { MarketRecord, SeriesId } from '@/domain/market/series';
import { msg, type Message } from '@/domain/message';
import { unlessRefused } from '@/domain/refusal';
import { readNumber } from '../table/numbers';
import type { Row } from '../table/sheet';
import { plainWords } from '../table/text';
import { MONTH, priceColumns, type PriceColumns } from './price-columns';
import type { Layout, Table } from './table';

const FORWARD = /forward|a termine|futures?\b/;
const SAYS_PRICES =
  /\b(pun|psv|psbil|cmem|prezz[oi]|prices?|indice|index|forward)\b|(€|eur|euro) ?([mk]wh|smc)/;
const UNIT = /wh|smc|\bgj\b|\bc ?€|\bcent/;

type Columns = PriceColumns[keyof PriceColumns];

const figuresIn = (table: Table, columns: Columns): number[] =>
  table
    .rows()
    .flatMap((row) =>
      columns.flatMap(
        ([, at]) => readNumber(row.cells[at] ?? '', ',') ?? readNumber(row.cells[at] ?? '', '.') ?? [],
      ),
    );

/** `month,F1,F2,F3` is also the simplest table of consumption, so words or the size of the figures must tell. */
function claims(table: Table): boolean {
  if (
    table.column(MONTH) < 0 ||
    !hasPrices(table) ||
    table.column(/consum|lettur|^(f\d )?(kwh|smc|mc)\b/) >= 0
  )
    return false;
  const { bands, gas } = priceColumns(table);
  const figures = figuresIn(table, bands.length > 0 ? bands : gas);
  return (
    SAYS_PRICES.test(table.heading) ||
    (figures.some((value) => value > 0) && figures.every((value) => value < 1))
  );
}

function bandValues(
  table: Table,
  columns: PriceColumns['bands'],
  row: Row,
  month: Month,
  series: 'pun' | 'forward',
  unitWords: string,
): MarketRecord['values'] {
  const given: Partial<Record<PriceBand, number>> = {};
  for (const [band, at] of columns) {
    const header = table.headers[at] ?? '';
    const value = table.value(`${series}.${band}`, row, at, /wh/.test(header) ? header : unitWords);
    if (value !== undefined) given[band] = value;
  }
  const { F1, F2, F3 } = given;
  const all = F1 && F2 && F3 ? { ...withWiderBands(month, { F1, F2, F3 }), ...given } : given;
  if (all.F0 === undefined && Object.keys(all).length > 0)
    throw table.refusal(msg('market.refusal.someBands', { bands: BANDS.filter((band) => !all[band]) }), row);
  const peAt = table.column(/^pe\b/);
  const pe = peAt < 0 ? undefined : table.value('pe.F0', row, peAt);
  return {
    ...Object.fromEntries(
      Object.entries(all).map(([band, value]) => [`${series}.${band}` as SeriesId, value]),
    ),
    ...(pe !== undefined && { 'pe.F0': pe }),
  };
}

/** No unit is guessed: 45 could be €/MWh or cents for an Smc, which are 7% apart. */
function gasValues(
  table: Table,
  columns: PriceColumns['gas'],
  row: Row,
  series: 'pun' | 'forward',
): MarketRecord['values'] {
  const values: MarketRecord['values'] = {};
  for (const [index, at] of columns) {
    const [header = '', id] = [table.headers[at], series === 'pun' ? index : 'gas.forward'] as const;
    const value = table.value(id, row, at, UNIT.test(header) ? header : table.title);
    // One curve serves for the three, and the PSV's is it.
    if (value !== undefined && (index === 'gas.psv' || !(id in values))) values[id] = value;
  }
  return values;
}

export const hasPrices = (table: Table): boolean => Object.values(priceColumns(table)).flat().length > 0;

/** Reads a table's rows of prices. With no unit, electricity's all above 5 are in €/MWh. */
export function pricesOf(
  table: Table,
  series: 'pun' | 'forward',
): { valuesOf: (row: Row, month: Month) => MarketRecord['values']; notes: Message[] } {
  const { bands, gas } = priceColumns(table);
  const hasBands = bands.length > 0;
  const takesMwh =
    hasBands && !/[mk]wh/.test(table.heading) && figuresIn(table, bands).every((value) => value > 5);
  const unitWords = takesMwh ? 'mwh' : table.heading;
  // Gas that cannot be read must not keep out the electricity beside it.
  const gasFault = hasBands
    ? unlessRefused(
        () => void table.rows().map((row) => gasValues(table, gas, row, series)),
        (refusal) => msg('market.note.gasNotRead', { cause: refusal.describe() }),
      )
    : undefined;
  return {
    valuesOf: (row, month) => ({
      ...bandValues(table, bands, row, month, series, unitWords),
      ...(!gasFault && gasValues(table, gas, row, series)),
    }),
    notes: [takesMwh && msg('market.note.takenAsMwh'), gasFault].filter((note) => !!note),
  };
}

/** The Portale Offerte’s history of the indexes, and any table of the index or the forward value by month. */
export const monthlyPrices: Layout = {
  claims,
  read(table, { prices }) {
    const saysForward = FORWARD.test(
      `${table.heading} ${plainWords(table.fileName.split(/[/\\]/).at(-1) ?? '')}`,
    );
    const kind = prices ?? (saysForward ? 'forward' : 'index');
    const isPortals = table.column(/^annomese$/) >= 0 && table.column(/^psv/) >= 0;
    const { valuesOf, notes } = pricesOf(table, kind === 'index' ? 'pun' : 'forward');
    const monthAt = table.column(MONTH);
    const order = table.dayOrder(monthAt);
    const records = new Map<Month, MarketRecord>();
    for (const row of table.rows()) {
      const month = table.month(row, monthAt, order);
      const values = valuesOf(row, month);
      if (Object.keys(values).length === 0) continue;
      if (JSON.stringify(records.get(month)?.values ?? values) !== JSON.stringify(values))
        throw table.refusal(msg('market.refusal.twice', { what: month }), row);
      const source = isPortals ? 'Portale Offerte' : table.source(row);
      records.set(month, {
        from: month,
        to: month,
        values,
        source,
        confidence: isPortals ? 'official' : 'entered',
        readIn: table.fileName,
      });
    }
    const inOrder = [...records.values()].sort((a, b) => a.from.localeCompare(b.from));
    return { kind, records: inOrder, hourly: {}, notes };
  },
};
