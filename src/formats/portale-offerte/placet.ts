import type { PriceBand } from '@/domain/calendar/bands';
import { msg } from '@/domain/message';
import { SCHEME_BANDS, type BandScheme, type Energy, type Offer } from '@/domain/offer/schema';
import { Refusal } from '@/domain/refusal';
import { shortened } from '@/domain/text';
import type { OfCommodity } from '@/domain/units';
import { dayOrderOf, type DayOrder } from '../table/dates';
import { decimalMarkOf, isBlank, readNumber, type DecimalMark } from '../table/numbers';
import { placeIn, type Cell, type Row, type Sheet } from '../table/sheet';
import { plainWords } from '../table/text';
import { compact, orNone, Remarks, skip, unreadable, type Draft } from './draft';
import { optionalDay, vatNumber, webAddress, zonesOf } from './fields';
import { flagRestrictions } from './prose';

const HEADER_WITHIN_ROWS = 30;
const PRICE_COLUMNS: Record<PriceBand, string> = {
  F0: 'p_vol_mono',
  F1: 'p_vol_f1',
  F2: 'p_vol_f2',
  F3: 'p_vol_f3',
  F23: 'p_vol_bf23',
};
const HOUSEHOLD_F1 = 'p_vol_bf1';
const GAS_PRICE = 'p_vol';
const SHARED_COLUMNS = [
  'denominazione',
  'p_iva',
  'nome_offerta',
  'cod_offerta',
  'data_inizio',
  'data_fine',
  'tipo_cliente',
  'tipo_offerta',
  'p_fix_f',
  'p_fix_v',
  'alpha',
  'regione',
  'provincia',
  'comune',
];
const ELECTRICITY_COLUMNS = [...Object.values(PRICE_COLUMNS), HOUSEHOLD_F1];

const columnName = (cell: Cell): string => plainWords(cell).replaceAll(' ', '_');

interface Layout {
  readonly columns: ReadonlyMap<string, number>;
  readonly mark: DecimalMark;
  readonly order: DayOrder;
}

export class PlacetRow {
  constructor(
    readonly row: Row,
    private readonly layout: Layout,
  ) {}

  text(column: string): string {
    return String(this.cell(column));
  }

  list(column: string): string[] {
    return this.text(column)
      .split(/[;,|]/)
      .flatMap((item) => item.trim() || []);
  }

  optionalNumber(column: string): number | undefined {
    const cell = this.cell(column);
    const value = readNumber(cell, this.layout.mark);
    if (value === undefined && !isBlank(cell)) throw unreadable(column, cell);
    return value;
  }

  number(column: string): number {
    const value = this.optionalNumber(column);
    if (value === undefined) throw unreadable(column, '');
    return value;
  }

  day(column: string): string | undefined {
    return optionalDay(this.cell(column), column, this.layout.order);
  }

  private cell(column: string): Cell {
    return this.row.cells[this.layout.columns.get(column) ?? -1] ?? '';
  }
}

export interface PlacetTable {
  readonly of: OfCommodity;
  readonly rows: readonly PlacetRow[];
}

function isHeader({ cells }: Row): boolean {
  const names = cells.map(columnName);
  return names.includes('cod_offerta') && names.some((name) => name.startsWith('p_fix'));
}

/** Undefined for any other table. */
export function placetTable(sheet: Sheet): PlacetTable | undefined {
  const header = sheet.rows.slice(0, HEADER_WITHIN_ROWS).find(isHeader);
  if (!header) return undefined;
  const names = header.cells.map(columnName);
  const columns = new Map(names.map((name, at) => [name, at]));
  const isGas = columns.has(GAS_PRICE);
  const prices = isGas ? [GAS_PRICE] : ELECTRICITY_COLUMNS;
  const place = placeIn(sheet, header.number);
  for (const column of [...SHARED_COLUMNS, ...prices]) {
    if (!columns.has(column)) throw new Refusal(msg('portal.placet.noColumn', { column }), { place });
    if (names.indexOf(column) !== columns.get(column))
      throw new Refusal(msg('portal.placet.columnTwice', { column }), { place });
  }

  // A row of one cell is a note, and a long export may repeat its header.
  const code = columns.get('cod_offerta') ?? 0;
  const body = sheet.rows.filter(
    ({ number, cells }) => number > header.number && cells.length > 1 && cells[code] !== header.cells[code],
  );
  const cellsOf = (wanted: readonly string[]): Cell[] =>
    body.flatMap(({ cells }) => wanted.map((column) => cells[columns.get(column) ?? -1] ?? ''));
  const mark = decimalMarkOf(cellsOf([...prices, 'alpha', 'p_fix_f', 'p_fix_v']));
  const order = dayOrderOf(cellsOf(['data_inizio', 'data_fine']));
  // Where the figures leave it open, the portal's own convention holds.
  const layout: Layout = {
    columns,
    mark: mark === ',' ? ',' : '.',
    order: order === 'month-first' ? order : 'day-first',
  };
  return { of: isGas ? { commodity: 'gas' } : {}, rows: body.map((row) => new PlacetRow(row, layout)) };
}

/** The columns are chosen by the kind of client, since sellers fill the others with zeros or copies. */
function fixedPrice(row: PlacetRow, bands: BandScheme, remarks: Remarks): Energy {
  const columnOf = (band: PriceBand): string =>
    band === 'F1' && bands === 'F1-F23' ? HOUSEHOLD_F1 : PRICE_COLUMNS[band];
  const mono = row.optionalNumber(PRICE_COLUMNS.F0) || undefined;
  const prices = SCHEME_BANDS[bands].map((band) => [band, row.optionalNumber(columnOf(band))] as const);
  if (prices.every(([, price]) => price))
    return { bands, price: { ...Object.fromEntries(prices), F0: mono }, losses: 'included' };
  if (!mono || prices.some(([, price]) => price)) throw skip(msg('portal.skip.noPrice'));
  remarks.assume(msg('portal.assumed.singleRate'), 'energy.price');
  return { bands: 'mono', price: mono, losses: 'included' };
}

function paymentMethod(words: string): NonNullable<Offer['paymentMethods']>[number] {
  if (/carta/i.test(words)) return 'card';
  return /domiciliazione/i.test(words) ? 'directDebit' : /bollettino/i.test(words) ? 'slip' : 'other';
}

function choice<Value>(row: PlacetRow, column: string, choices: Record<string, Value>): Value {
  const found = Object.entries(choices).find(([words]) => words === plainWords(row.text(column)));
  if (!found) throw unreadable(column, row.text(column));
  return found[1];
}

function electricityTerms(
  row: PlacetRow,
  isHome: boolean,
  isFixed: boolean,
  remarks: Remarks,
): Pick<Offer, 'voltage' | 'energy' | 'passThrough'> {
  const bands = isHome ? 'F1-F23' : 'F1-F2-F3';
  if (!isHome) remarks.assume(msg('portal.assumed.dispatchingLosses'), 'passThrough');
  return {
    voltage: 'LV',
    energy: isFixed
      ? fixedPrice(row, bands, remarks)
      : { index: 'PUN', bands, price: row.number('alpha'), losses: 'added' },
    passThrough: ['dispatching', 'capacity', isHome ? 'dispBT' : 'rst'],
  };
}

function gasTerms(row: PlacetRow, isFixed: boolean): Pick<Offer, 'commodity' | 'energy'> {
  if (!isFixed) return { commodity: 'gas', energy: { index: 'PSV', price: row.number('alpha') } };
  const price = row.optionalNumber(GAS_PRICE);
  if (!price) throw skip(msg('portal.skip.noPrice'));
  return { commodity: 'gas', energy: { price } };
}

/** One row of a PLACET file. The form of these offers is the regulator's, and so is all that the row leaves out. */
export function placetOffer(row: PlacetRow, of: OfCommodity): Draft {
  const remarks = new Remarks(of);
  const use = choice(row, 'tipo_cliente', {
    domestico: 'domestic',
    'non domestico': 'business',
    ...(remarks.isGas && ({ condominio: 'condominium' } as const)),
  } as const);
  const isFixed = choice(row, 'tipo_offerta', { 'prezzo fisso': true, 'prezzo variabile': false });
  const code = row.text('cod_offerta');
  if (!code) throw unreadable('cod_offerta', '');
  const offer: Offer = {
    name: shortened(row.text('nome_offerta'), 300) || code,
    supplier: shortened(row.text('denominazione'), 200) || undefined,
    supplierVat: vatNumber(row.text('p_iva'), 'p_iva'),
    code,
    use,
    signFrom: row.day('data_inizio'),
    signUntil: row.day('data_fine'),
    termMonths: 12,
    ...(remarks.isGas ? gasTerms(row, isFixed) : electricityTerms(row, use === 'domestic', isFixed, remarks)),
    charges: [{ label: 'PFIX', amount: row.number(isFixed ? 'p_fix_f' : 'p_fix_v'), per: 'year' }],
    paymentMethods: orNone([...new Set(row.list('modalita_pagamento').map(paymentMethod))]),
    zones: zonesOf((column) => row.list(column)),
    url: (webAddress(row.text('url_offerta')) ?? webAddress(row.text('url_sito_venditore')))?.href,
  };
  flagRestrictions(offer, [], remarks);
  return { offer: compact(offer), remarks };
}
