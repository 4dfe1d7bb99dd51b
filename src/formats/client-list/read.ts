import { SERVICES } from '@/bundled/offers';
import type { Day } from '@/domain/calendar/dates';
import type { ClientFields } from '@/domain/clients/client';
import type { ClientList, ListedClient } from '@/domain/clients/listed';
import { loadMunicipalities } from '@/domain/places';
import {
  isVatNumber,
  normaliseCode,
  normaliseVatNumber,
  taxCodeDoubt,
  vatNumberDoubt,
} from '@/domain/identifiers';
import { msg } from '@/domain/message';
import type { Offer } from '@/domain/offer/schema';
import { inFile, Refusal, unlessRefused } from '@/domain/refusal';
import type { InputFile } from '../input-file';
import { readSheets } from '../table/read-sheets';
import { placeIn, quoted, type OnRow, type Row, type Sheet } from '../table/sheet';
import { plainWords } from '../table/text';
import { Conventions, RowCells } from './cells';
import { findHeader, withUnitsRow, type Column, type Header } from './columns';
import { CONTRACT_COLUMNS, KnownOffers, readContract } from './read-contract';
import { commoditiesOf } from './read-gas';
import { Gazetteer, percentOf, readSupplyPoint } from './read-supply';

export const MAX_LIST_ROWS = 50_000;

const SUPPLY_COLUMNS: Column[] = [
  'pod',
  'pdr',
  'yearlySmc',
  'label',
  'supplyAddress',
  'use',
  'kW',
  'yearlyKwh',
  ...CONTRACT_COLUMNS,
];

/** A spreadsheet takes a partita IVA for a number, and drops its leading zeros. */
function withLeadingZeros(code: string): string {
  const padded = code.padStart(11, '0');
  return /^\d{7,10}$/.test(code) && isVatNumber(padded) ? padded : code;
}

/** Yes, no, or a share. A spreadsheet holds 100% as 1, which is yes. */
function vatRecoveredOf(cells: RowCells): number | undefined {
  const column = 'vatRecoveredPercent';
  if (/^(?!1$)\d/.test(cells.text(column))) return percentOf(cells, column);
  return cells.has(column) ? 100 * Number(cells.flag(column) ?? 0) : undefined;
}

function clientOf(cells: RowCells): ClientFields {
  const person = [cells.text('firstName', 100), cells.text('surname', 99)].filter(Boolean).join(' ');
  const taxCode = withLeadingZeros(normaliseCode(cells.code('taxCode')));
  const vatNumber = withLeadingZeros(normaliseVatNumber(cells.code('vatNumber')));
  cells.warn('taxCode', taxCodeDoubt(taxCode));
  cells.warn('vatNumber', vatNumberDoubt(vatNumber));
  return {
    name: (cells.text('name') || person).replace(/\s+/g, ' '),
    taxCode,
    vatNumber,
    contact: cells.text('contact') || (cells.has('name') ? person : ''),
    phone: cells.text('phone'),
    email: cells.text('email'),
    address: cells.text('address'),
    notes: cells.text('notes', 10_000),
    vatRecoveredPercent: vatRecoveredOf(cells) ?? null,
    largeFirm: cells.flag('largeFirm') ?? false,
  };
}

/** The headings printed again, a rule, or a total under the list. */
function isFurniture({ cells }: Row, header: Header): boolean {
  const [first = '', ...others] = cells.filter((cell) => cell !== '');
  const isTotal =
    /^(totale?|totali|somma|grand total|totale generale)$/.test(plainWords(first)) &&
    others.every((cell) => !/[a-z]{4}|^IT/i.test(String(cell)));
  const isRule = cells.every((cell) => /^[-=_*`~ ]*$/.test(String(cell)));
  return isTotal || isRule || header.headings.every(({ at }) => cells[at] === header.row.cells[at]);
}

interface Table {
  readonly sheet: Sheet;
  readonly header: Header;
}

function tablesOf(sheets: readonly Sheet[]): Table[] {
  const tables = sheets.flatMap((sheet) => {
    const header = findHeader(sheet.rows);
    return header ? [{ sheet, header: withUnitsRow(header, sheet.rows) }] : [];
  });
  return tables.sort((a, b) => b.header.headings.length - a.header.headings.length);
}

async function readTable(
  { sheet, header }: Table,
  offers: readonly Offer[],
  today: Day | undefined,
  onRow?: OnRow,
): Promise<ListedClient[]> {
  const rows = sheet.rows.filter((row) => row.number > header.row.number && !isFurniture(row, header));
  if (rows.length === 0)
    throw new Refusal(msg('clientList.noRows'), { place: placeIn(sheet, header.row.number) });
  if (rows.length > MAX_LIST_ROWS) throw new Refusal(msg('clientList.tooMany', { most: MAX_LIST_ROWS }));
  const conventions = new Conventions(header, rows);
  const known = new KnownOffers(offers, Object.values(SERVICES));
  const gazetteer = new Gazetteer([...(await loadMunicipalities()).values()].flat());

  let above: ClientFields | undefined;
  return rows.flatMap((row, at) => {
    onRow?.(at, rows.length);
    const cells = new RowCells(row, conventions);
    let client = clientOf(cells);
    // A client's name is often written once, over several supply points.
    if (
      !client.name &&
      above &&
      cells.has('pod', 'pdr') &&
      !cells.has('taxCode', 'vatNumber', 'phone', 'email')
    ) {
      const { vatRecoveredPercent, largeFirm } = client;
      client = { ...above, vatRecoveredPercent, largeFirm };
      cells.warn('name', msg('clientList.sameAsAbove', { name: above.name }));
    }
    if (!client.name) cells.fail('name', msg('clientList.nameNeeded'));
    if (row.cells.length > header.row.cells.length) cells.errors.push(msg('clientList.extraCells'));
    above = client.name ? client : undefined;
    const isCompany = client.vatNumber !== '' || isVatNumber(client.taxCode);
    const commodities = commoditiesOf(cells);
    return commodities.map((commodity, position): ListedClient => {
      const part = { commodity, isSecond: position > 0 };
      const own = part.isSecond ? new RowCells(row, conventions) : cells;
      const point = cells.has(...SUPPLY_COLUMNS) ? readSupplyPoint(own, isCompany, gazetteer, part) : null;
      const { contract = null, unpriced = null } = part.isSecond ? {} : readContract(own, known, part, today);
      const { errors, warnings } = own;
      if (part.isSecond && cells.has(...CONTRACT_COLUMNS)) warnings.push(msg('clientList.bothInRow'));
      const supplyPoint = point && { ...point, unpricedContract: unpriced };
      return { row: row.number, client, supplyPoint, contract, errors, warnings };
    });
  });
}

/** An address that differs from one of a client's rows to the next is the site's. */
function withSiteAddresses(rows: readonly ListedClient[]): ListedClient[] {
  const first = new Map(rows.toReversed().map(({ client }) => [client.name, client.address]));
  const varied = new Set(
    rows.flatMap(({ client: { name, address } }) => (address && address !== first.get(name) ? name : [])),
  );
  return rows.map((row) => {
    const { client, supplyPoint: point } = row;
    return point?.pod && !point.address && varied.has(client.name)
      ? { ...row, supplyPoint: { ...point, address: client.address } }
      : row;
  });
}

/** One row for each supply point. `offers` are those that a row may name by their code. */
export async function readClientList(
  {
    file,
    offers,
    today,
  }: {
    file: InputFile;
    offers: readonly Offer[];
    today?: Day;
  },
  onRow?: OnRow,
): Promise<ClientList> {
  return inFile(file.name, async () => {
    const [table, ...others] = tablesOf(await readSheets(file));
    if (!table) throw new Refusal(msg('clientList.noHeader'));
    const { ignored } = table.header;
    const warnings = [
      ...(ignored.length > 0
        ? [msg('clientList.ignored', { columns: ignored.slice(0, 20).map(quoted) })]
        : []),
      ...(others.length > 0
        ? [
            msg('clientList.otherSheets', {
              read: table.sheet.name,
              others: others.map(({ sheet }) => sheet.name),
            }),
          ]
        : []),
    ];
    return { rows: withSiteAddresses(await readTable(table, offers, today, onRow)), warnings };
  });
}

/** Whether a dropped table is a list of clients, and not one client's readings under a column with their name. */
export function looksLikeClientList(sheets: readonly Sheet[]): boolean {
  const [table] = tablesOf(sheets);
  if (!table) return false;
  const { headings, ignored } = table.header;
  const personal: Column[] = ['taxCode', 'vatNumber', 'phone', 'email', 'surname', 'supplier', 'use', 'kW'];
  return headings.length > ignored.length && headings.some(({ column }) => personal.includes(column));
}

export async function isClientList(file: InputFile): Promise<boolean> {
  return unlessRefused(
    async () => looksLikeClientList(await readSheets(file)),
    () => false,
  );
}
