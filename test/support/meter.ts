import { expect } from 'vitest';
import { Refusal } from '@/domain/refusal';
import { readConsumption } from '@/formats/meter/read';
import { translate } from '@/locales/translate';

export const fileOf = (content, name = 'consumi.csv') => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content),
});

/** Reads one content or several. `months` is by month, and `said` is every warning and assumption in English. */
export async function read(contents, { pod = undefined, ...answers } = {}) {
  const files = [contents]
    .flat()
    .map((content, at) => (content.name ? content : fileOf(content, `file${at + 1}.csv`)));
  const reading = await readConsumption(files, { pod, answers });
  return {
    ...reading,
    months: Object.fromEntries(reading.history.months.map((month) => [month.month, month])),
    kWh: reading.history.months.reduce((total, { kWh }) => total + kWh, 0),
    said: [...reading.warnings, ...reading.assumptions].map((message) => translate('en', message)).join('\n'),
  };
}

/** The words of the refusal, and the topic where it is a question. */
export async function refusalOf(contents, options = {}) {
  const error = await read(contents, options).then(
    ({ months }) => months,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(Refusal);
  return `${translate('en', error.describe())}${error.question ? ` [${error.question.topic}]` : ''}`;
}

// The calendar below is Intl's, so that it owes nothing to the code under test.
const rome = new Intl.DateTimeFormat('sv-SE', {
  timeZone: 'Europe/Rome',
  dateStyle: 'short',
  timeStyle: 'medium',
});

export function moment(at) {
  const local = rome.format(at);
  const [day, time] = local.split(' ');
  const offset = (Date.parse(`${day}T${time}Z`) - at) / 3_600_000;
  const utc = new Date(at).toISOString();
  return { at, utc, local, day, time: time.slice(0, 5), offset, italian: day.split('-').reverse().join('/') };
}

/** Each interval between two instants, with a whole number of Wh that never repeats within a day. */
export function intervals(from, to, minutes = 15) {
  const [start, step] = [Date.parse(from), minutes * 60_000];
  return Array.from({ length: (Date.parse(to) - start) / step }, (_, index) => {
    const Wh = 20 + ((index * 37) % 211);
    return {
      ...moment(start + index * step),
      end: moment(start + (index + 1) * step),
      Wh,
      kWh: Wh / 1000,
      comma: String(Wh / 1000).replace('.', ','),
    };
  });
}

/** For weeks without a holiday. */
export function bandsOf(all) {
  const Wh = { F1: 0, F2: 0, F3: 0 };
  for (const { day, time, Wh: drawn } of all) {
    const [weekday, hour] = [new Date(day).getUTCDay(), Number(time.slice(0, 2))];
    Wh[weekday === 0 || hour < 7 || hour > 22 ? 'F3' : weekday < 6 && hour >= 8 && hour < 19 ? 'F1' : 'F2'] +=
      drawn;
  }
  return { F1: Wh.F1 / 1000, F2: Wh.F2 / 1000, F3: Wh.F3 / 1000, kWh: (Wh.F1 + Wh.F2 + Wh.F3) / 1000 };
}

export const table = (header, items, rowOf) => [header, ...items.flatMap(rowOf)].join('\n');

export const clockTimes = (minutes = 15) =>
  Array.from({ length: 1440 / minutes + 1 }, (_, step) =>
    new Date(step * minutes * 60_000).toISOString().slice(11, 16),
  );

/** e-distribuzione's export, with October's change as two rows padded with zeros. */
export function distributorExport(all) {
  const times = clockTimes();
  const rows = [...Map.groupBy(all, ({ italian, offset }) => `${italian} ${offset}`).values()].map((part) => {
    const byTime = new Map(part.map(({ time, comma }) => [time, comma]));
    return `"${part[0].italian}";${times
      .slice(0, 96)
      .map((time) => `"${byTime.get(time) ?? 0}";`)
      .join('')}`;
  });
  return [['Giorno', ...times.slice(1).map((end, at) => `${times[at]}-${end}`)].join(';'), ...rows].join(
    '\r\n',
  );
}
