import { DAY_MS } from '@/domain/calendar/dates';
import { hoursInDay } from '@/domain/calendar/rome-time';
import type { Unit } from '@/domain/consumption/answers';
import { dayNumber, type CurveDay, type Period, type Readings } from '@/domain/consumption/readings';
import { msg } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import { Refusal } from '@/domain/refusal';
import { wordsOf as wordsFor } from '@/domain/units';
import { checkLimit } from '../table/limits';
import { isBlank } from '../table/numbers';
import { placeIn, quoted } from '../table/sheet';
import { ENERGY_ROLES } from './amounts';
import { holding, refuseForeignUnit, tableFor } from './commodity';
import { readDatedRows } from './dated-rows';
import { readDayRows } from './day-rows';
import { settleDirection } from './direction';
import { entriesOf, type Entries, type Entry } from './entries';
import { readLongCurve } from './long-curve';
import { Notes, type Found } from './notes';
import { heldSumOf, pointsOf } from './points';
import { withKvarh } from './reactive';
import { reactiveColumns, reactiveSlots } from './reactive-columns';
import { cellAt, columnFor, placeOf, type Column, type Table } from './table';
import { choose, isSensor, tracksOf, type Track } from './tracks';
import { ValueReader } from './values';
import { isPower, unitIn, VALUE_ROLES } from './vocabulary';
import { dateColumnsOf, type DateColumns } from './when';

interface Part extends Entries {
  readonly table: Table;
  readonly dates: DateColumns;
  readonly columns: readonly Column[];
}

/** Whether the values, and not just the rows, come more than once a day. */
function isWithinDays(tracks: readonly Track[]): boolean {
  const moments: number[] = [];

  for (const { entries, column } of tracks)
    for (const { row, day, minute = 0 } of entries) {
      if (!isBlank(cellAt(row, column))) moments.push(day * 1440 + minute);
    }
  const sorted = new Float64Array(moments).sort().filter((moment, at, all) => moment !== all[at - 1]);
  // A day's or a month's figure is stamped with a midnight, here or in UTC.
  const isDaytime = ({ minute = 0 }: Entry): boolean => minute % 60 !== 0 || (minute >= 60 && minute < 1320);
  if (sorted.length === 1) return tracks.some(({ entries }) => entries.some(isDaytime));
  const close = sorted.filter((moment, at) => at > 0 && moment - (sorted[at - 1] ?? 0) < 20 * 60).length;
  return close > 0 && close >= (sorted.length - 1) / 4;
}

/** A title's unit serves where the columns name none, but not the "3 kW" of a contract. */
function headingUnit(table: Table, withinDays: boolean, { commodity }: Notes): Unit | undefined {
  const words = table.sections[0]?.heading.words ?? '';
  const unit = unitIn(words.replace(/\d ?[km]?wh?\b|\b[km]?wh? (?!(19|20)\d\d\b)\d/g, ''), commodity);
  return withinDays || !isPower(unit) ? unit : undefined;
}

function checkTotalRow(
  { table, totals }: Part,
  tracks: readonly Track[],
  reader: ValueReader,
  notes: Notes,
): void {
  const [row] = totals;
  if (!row || totals.length > 1 || row.column !== undefined || notes.taken.values === 'cumulative') return;
  const isWhole = (track: Track): boolean =>
    tracks.filter(({ column }) => column === track.column).length === 1;
  for (const { column, entries } of tracks.filter(isWhole)) {
    const total = reader.peek(cellAt(row, column));
    const sum = sumBy(entries, (entry) => reader.peek(cellAt(entry.row, column)) ?? 0);
    if (total !== undefined && Math.abs(total - sum) > Math.max(1, sum * 0.005))
      return notes.warn(msg('meter.totalRow', { at: placeOf(table, row, column), total, sum }));
  }
}

/** Gas has no price by the hour, so its curve is kept by the day. */
function wholeDay({ day, kWh, estimated }: CurveDay): Period[] {
  const period = { from: day, to: day, F1: null, F2: null, F3: null, peakKw: null, estimated };
  return kWh.includes(null) ? [] : [{ ...period, kWh: sumBy(kWh, (value) => value ?? 0) }];
}

function readColumns(part: Part, notes: Notes, drawnOn?: ReadonlyMap<number, number>): Readings {
  const { table, dates } = part;
  const chosen = choose(table, tracksOf(table, part.columns, part.entries, notes.commodity), notes);
  const tracks = ENERGY_ROLES.flatMap((role) => chosen[role] ?? []);
  const [lead] = tracks;
  if (!lead) return { periods: [], curve: [] };
  if (lead.column.certainty === 0 && !notes.answers.series)
    notes.warn(msg('meter.unknownTitle', { text: quoted(lead.name) }));

  const withinDays = !table.slots && isWithinDays(tracks);
  const titled = tracks.find(({ unit }) => unit)?.unit;
  const stated = notes.answers.unit ?? titled ?? headingUnit(table, withinDays, notes);
  for (const one of [titled, stated])
    refuseForeignUnit(one, notes.commodity, { place: placeIn(table.sheet, table.headerRow) });
  const small =
    stated === 'MWh' || (withinDays && stated !== 'Wh' && stated !== 'W') || drawnOn !== undefined;
  const reader = new ValueReader(table, [...tracks, ...(chosen.previous ?? [])], notes, small);
  const unit = stated ?? reader.typedUnit;
  const inUnit = (some: readonly Track[]): Track[] =>
    some.map((track) => (notes.answers.unit ? { ...track, unit } : track));
  let readings: Readings;
  if (withinDays) {
    const drawn = inUnit(chosen.total ?? tracks);
    const untimed =
      dates.time &&
      lead.entries.find(({ minute, row }) => minute === undefined && !isBlank(cellAt(row, lead.column)));
    if (untimed) throw new Refusal(msg('meter.noTime'), { place: placeOf(table, untimed.row, dates.time) });
    const join = isSensor(lead) && drawn.length > 1 ? heldSumOf : pointsOf;
    const points = join(drawn, reader, unit ?? (/power|potenza/i.test(lead.name) ? 'W' : 'kWh'));
    const curve = readLongCurve({ table, dates, tracks: drawn, points, unit, minutes: part.minutes }, notes);
    readings = {
      periods: [],
      curve,
      ...(drawn.length === 1 && /^\w/.test(lead.phase ?? '') && { phase: lead.phase }),
    };
  } else {
    const told = Object.fromEntries(ENERGY_ROLES.map((role) => [role, inUnit(chosen[role] ?? [])]));
    const dated = {
      table,
      dates,
      chosen: { ...chosen, ...told },
      reader,
      unit: notes.settle('unit', () => unit ?? wordsFor(notes).unit),
    };
    readings = { periods: readDatedRows(dated, notes, drawnOn), curve: [] };
    checkLimit(
      'days',
      sumBy(readings.periods, ({ from, to }) => (Date.parse(to) - Date.parse(from)) / DAY_MS),
    );
  }
  checkTotalRow(part, tracks, reader, notes);
  if (notes.commodity !== 'gas') return readings;
  const isCounted =
    notes.taken.values === 'cumulative' || part.columns.some((one) => one.unit === 'mc') || !!chosen.previous;
  notes.taken.unit = unit ?? (isCounted ? 'mc' : 'Smc');
  if (!unit) notes.assumptions.push(msg('meter.noUnit', { unit: notes.taken.unit }));
  const periods = [...readings.periods, ...readings.curve.flatMap(wholeDay)];
  return { periods, curve: [], unit: notes.taken.unit === 'mc' ? 'mc' : 'Smc' };
}

/** The Portale Consumi gives registers beside the curve. They fill its holes, if they agree with it elsewhere. */
function registersBeside(part: Part, curve: readonly CurveDay[], notes: Notes): readonly Period[] {
  const columns = part.columns.filter(({ cumulative }) => cumulative);
  if (curve.length === 0) return readColumns(part, notes).periods;
  if (columns.length === 0) return [];
  const whole = curve.filter(
    ({ day, kWh }) => kWh.filter((value) => value !== null).length >= Math.min(96, hoursInDay(day) * 4),
  );
  const drawnOn = new Map(whole.map(({ day, kWh }) => [dayNumber(day), sumBy(kWh, (value) => value ?? 0)]));
  const own = new Notes(notes.answers);
  const fillers: Period[] = [];
  let [counted, drawn] = [0, 0];
  for (const period of readColumns({ ...part, columns, totals: [] }, own, drawnOn).periods) {
    const days = Array.from({ length: dayNumber(period.to) - dayNumber(period.from) + 1 }, (_, step) =>
      drawnOn.get(dayNumber(period.from) + step),
    );
    if (days.includes(undefined)) fillers.push(period);
    else [counted, drawn] = [counted + period.kWh, drawn + sumBy(days, (kWh) => kWh ?? 0)];
  }
  const agree = Math.abs(counted - drawn) <= Math.max(2, drawn * 0.03);
  if (!agree) notes.warn(msg('meter.registersDisagree', { counted, drawn }));
  else if (fillers[0])
    notes.warnings.push(msg('meter.filledFromRegisters', { day: fillers[0].from }), ...own.warnings);
  return agree ? fillers : [];
}

function readPart(part: Part, notes: Notes): Readings {
  const { table } = part;
  if (!table.slots) return readColumns(part, notes);
  const curve = readDayRows(table, table.slots, part.entries, notes);
  const saysDrawn =
    table.slots.words === 'ea' || /prelev|preliev/.test(table.sections[0]?.heading.words ?? '');
  if (!saysDrawn && !columnFor(table, 'label')) settleDirection(curve, notes);
  return { curve, periods: registersBeside(part, curve, notes) };
}

function readWithKvarh(part: Part, notes: Notes): Readings {
  const { table, entries } = part;
  const active = readPart(part, notes);
  // Beside a column for each year or each POD, nothing says whose the kvarh are.
  if (part.columns.length < table.columns.filter(({ role }) => VALUE_ROLES.has(role)).length) return active;
  const series = table.slots
    ? reactiveSlots(table, entries)
    : reactiveColumns(table, (column, own) => readColumns({ ...part, columns: [column] }, own));
  return withKvarh(active, series, notes);
}

/** One result for each supply point. Those that `wants` turns down are named but not read. */
export function readTable(found: Table, notes: Notes, wants: (pod: string | undefined) => boolean): Found[] {
  const table = tableFor(notes.commodity, found);
  const place = placeIn(table.sheet, table.headerRow);
  const valued = table.columns.filter(({ role }) => VALUE_ROLES.has(role));
  const others = table.columns.flatMap(({ holds }) => holds ?? []);
  const holds =
    (valued.length === 0 ? others.find((other) => other === 'gas' || other === 'electricity') : undefined) ??
    (table.sections.every(({ heading }) => heading.holds) ? table.sections[0]?.heading.holds : undefined) ??
    (valued.length === 0 && !table.slots ? others[0] : undefined);
  if (holds) throw holding(holds, { place });
  const dates = dateColumnsOf(table);
  if (!dates || (valued.length === 0 && !table.slots))
    throw new Refusal(msg('meter.needsColumns'), { place });

  // A column for each year or each POD is a table of its own.
  const groups = [...Map.groupBy(valued, ({ year, pod }) => `${year} ${pod}`).values()];
  const owned = groups.filter(([column]) => column?.year ?? column?.pod);
  return (owned.length > 1 ? owned : [valued]).flatMap((columns) => {
    const all = entriesOf(table, dates, notes, columns.find(({ year }) => year)?.year);
    const byPod = Map.groupBy(all.entries, (entry: Entry) => columns[0]?.pod ?? entry.pod);
    checkLimit('supplyPoints', byPod.size);
    return [...byPod].map(([pod, entries]): Found => {
      const part = { ...all, table, dates, columns, entries, totals: byPod.size > 1 ? [] : all.totals };
      return { pod, ...(wants(pod) ? readWithKvarh(part, notes) : { periods: [], curve: [] }) };
    });
  });
}
