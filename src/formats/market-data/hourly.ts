import type { Day } from '@/domain/calendar/dates';
import { hoursInDay } from '@/domain/calendar/rome-time';
import { hourlyReading } from '@/domain/market/hourly-readings';
import { msg, type Message } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import { readDate, readDay, readTime } from '../table/dates';
import { quoted, type Row } from '../table/sheet';
import type { Content, Layout, Table } from './table';

const DATE = /^(data|date|giorno|day|flowdate|timestamp|datetime)\b/;
const HOUR = /^(market |delivery )?(ora|ore|hour|time)\b/;
const QUARTER = /^(periodo|period|quarto|quarter)\b/;
const PRICES = [/\bpun\b/, /^(€|eur|euro) [mk]wh$|^(prezzo|price)\b/];
/** The exchange’s own limits, in €/kWh. */
const PRICE_RANGE = { min: -0.5, max: 5 };

interface Interval {
  readonly row: Row;
  readonly price: number | undefined;
  /** The market’s own count from 1. Absent where the file gives times of the clock. */
  readonly hour: number | undefined;
  readonly quarter: number | undefined;
  readonly minute: number | undefined;
}

const priceColumn = (table: Table): number =>
  PRICES.map((header) => table.column(header)).find((at) => at >= 0) ?? -1;

function intervalsByDay(table: Table): Map<Day, Interval[]> {
  const [dateAt, hourAt, quarterAt, priceAt] = [
    table.column(DATE),
    table.column(HOUR),
    table.column(QUARTER),
    priceColumn(table),
  ];
  const order = table.dayOrder(dateAt);
  const rows = table.rows();
  const count = (row: Row, column: number): number | undefined => {
    const cell = row.cells[column];
    return column < 0 || /:/.test(String(cell)) ? undefined : table.quantity(row, column)?.value;
  };
  const byClock = rows.some((row) => count(row, hourAt) === 0);
  const days = new Map<Day, Interval[]>();
  for (const row of rows) {
    const cell = row.cells[dateAt] ?? '';
    const day = readDay(cell, order);
    if (!day) throw table.refusal(msg('market.refusal.notADay', { text: quoted(cell) }), row, dateAt);
    const date = readDate(cell, order);
    if (date?.offset === 0) throw table.refusal(msg('market.refusal.utc'), row, dateAt);
    const hour = count(row, hourAt);
    const minute =
      byClock && hour !== undefined ? hour * 60 : (readTime(String(row.cells[hourAt] ?? '')) ?? date?.minute);
    const intervals = days.get(day) ?? [];
    intervals.push({
      row,
      price: table.quantity(row, priceAt)?.value,
      hour: byClock ? undefined : hour,
      quarter: count(row, quarterAt),
      minute,
    });
    days.set(day, intervals);
  }
  return days;
}

/** Each interval’s place in its day, from 1. Quarter-hours count through the day, or from 1 to 4 in each hour. */
function placesOf(intervals: readonly Interval[]): number[] {
  const withinHour =
    intervals.every(({ quarter = 0 }) => quarter >= 1 && quarter <= 4) &&
    intervals.some(({ hour = 0 }) => hour > 4);
  const backwards = (intervals[0]?.minute ?? 0) > (intervals.at(-1)?.minute ?? 0);
  return intervals.map(({ hour, quarter }, at) =>
    withinHour && hour && quarter
      ? 4 * (hour - 1) + quarter
      : quarter || hour || (backwards ? intervals.length - at : at + 1),
  );
}

/** Undefined unless the day is whole. */
function pricesOfDay(table: Table, day: Day, intervals: readonly Interval[]): number[] | undefined {
  const places = placesOf(intervals);
  const isQuarterly =
    intervals.some(
      ({ hour, quarter, minute }) => (quarter && quarter !== hour) || (minute ?? 0) % 60 !== 0,
    ) || places.some((place) => place > 90);
  const size = hoursInDay(day) * (isQuarterly ? 4 : 1);
  const prices = new Map<number, number>();
  intervals.forEach(({ row, price }, at) => {
    const place = places[at] ?? 0;
    if (price === undefined) return;
    if (!Number.isInteger(place) || place < 1 || place > size)
      throw table.refusal(msg('market.refusal.noSuchHour', { day, place, size }), row);
    if ((prices.get(place) ?? price) !== price)
      throw table.refusal(msg('market.refusal.twice', { what: `${day} (${place})` }), row);
    prices.set(place, price);
  });
  return prices.size === size ? Array.from({ length: size }, (_, at) => prices.get(at + 1) ?? 0) : undefined;
}

function read(table: Table): Content {
  const days = intervalsByDay(table);
  const all = [...days.values()].flat();
  const header = table.headers[priceColumn(table)] ?? '';
  const perKwh =
    /kwh/.test(header) || (!/mwh/.test(table.heading) && all.every(({ price = 0 }) => Math.abs(price) < 1));
  const inKwh = (price: number): number => roundTo(perKwh ? price : price / 1000, 9);
  for (const { row, price = 0 } of all) {
    const value = inKwh(price);
    if (value < PRICE_RANGE.min || value > PRICE_RANGE.max)
      throw table.refusal(
        msg('market.refusal.implausible', { value, ...PRICE_RANGE }),
        row,
        priceColumn(table),
      );
  }

  const hourly: Record<Day, number[]> = {};
  for (const [day, intervals] of days) {
    const prices = pricesOfDay(table, day, intervals);
    if (prices) hourly[day] = prices.map(inKwh);
  }
  const broken = [...days.keys()].filter((day) => !hourly[day]).sort();
  const notes: Message[] = broken[0]
    ? [msg('market.note.brokenDays', { count: broken.length, first: broken[0] })]
    : [];
  return hourlyReading(table.fileName, hourly, notes);
}

/** GME’s workbook, and any table like it: a day, the market’s hour or quarter-hour, and the PUN. */
export const hourlyPrices: Layout = {
  claims: (table) =>
    table.column(DATE) >= 0 &&
    priceColumn(table) >= 0 &&
    table.column(/consum|^(energia|energy|kwh)\b/) < 0 &&
    (table.column(HOUR) >= 0 ||
      table.column(QUARTER) >= 0 ||
      table
        .rows()
        .slice(0, 2)
        .some((row) => readDate(row.cells[table.column(DATE)] ?? '')?.minute)),
  read,
};
