import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { addDays } from '@/domain/calendar/dates';
import { romeClock, romeDayStart, romeOffsetHours } from '@/domain/calendar/rome-time';
import { QUARTER_MS } from '@/domain/consumption/readings';
import { readConsumption } from '@/formats/meter/read';
import { medianTime, type BenchCase, type Measurement } from '../case';

const two = (number: number): string => String(number).padStart(2, '0');
const daysOf = (years: number): string[] =>
  Array.from({ length: years * 365 }, (_, step) => addDays('2015-01-01', step));
const drawn = (step: number): string => `0,${String(20 + ((step * 37) % 911)).padStart(3, '0')}`;

function rowADay(years: number): string {
  const clock = (quarter: number): string =>
    `${two(Math.floor(quarter / 4) % 24)}:${two((quarter % 4) * 15)}`;
  const quarters = Array.from({ length: 96 }, (_, quarter) => quarter);
  const rows = daysOf(years).map(
    (day, at) =>
      `"${day.split('-').reverse().join('/')}";${quarters.map((quarter) => `"${drawn(at + quarter)}";`).join('')}`,
  );
  return [
    `Giorno;${quarters.map((quarter) => `${clock(quarter)}-${clock(quarter + 1)}`).join(';')}`,
    ...rows,
  ].join('\r\n');
}

function rowAQuarter(years: number): string {
  const rows = Array.from({ length: years * 365 * 96 }, (_, step) => {
    const instant = romeDayStart('2015-01-01') + step * QUARTER_MS;
    const { day, hour, minute } = romeClock(instant);
    return `IT000E00000001;${day.replaceAll('-', '')};${two(hour)}${two(minute)}00;+0${romeOffsetHours(instant)};${drawn(step)};;0,011;;;;;E;`;
  });
  const header =
    'POD;DATA;ORA;FL_ORA_LEGALE;ATTIVA_PRELEVATA;ATTIVA_IMMESSA;REATTIVA_1;REATTIVA_2;REATTIVA_3;REATTIVA_4;POTENZA_MASSIMA;TIPO_DATO;';
  return [header, ...rows].join('\r\n');
}

async function scaling(layout: string, write: (years: number) => string): Promise<Measurement[]> {
  const timeOf = (years: number): Promise<number> => {
    const file = { name: 'curve.csv', bytes: new TextEncoder().encode(write(years)) };
    return medianTime(5, () => readConsumption([file]));
  };
  const [one, ten] = [await timeOf(1), await timeOf(10)];
  return [
    {
      work: `Read a year of quarter-hours, ${layout}`,
      value: one / 1000,
      unit: 's',
      target: { atMost: 0.3 },
      note: 'From bytes to months',
    },
    { work: `Ten years against one, ${layout}`, value: ten / one, unit: '×', target: { atMost: 12 } },
  ];
}

const REPORT_PEAK = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

function peakMemory(work: string, content: string | Uint8Array, status: number): Measurement {
  const folder = mkdtempSync(join(tmpdir(), 'lucerna-'));
  writeFileSync(join(folder, 'input'), content);
  const cli = join(import.meta.dirname, '../../dist/main/cli.js');
  const run = spawnSync(process.execPath, [
    '--import',
    REPORT_PEAK,
    cli,
    'read-consumption',
    join(folder, 'input'),
  ]);
  rmSync(folder, { recursive: true });
  if (run.status !== status) throw new Error(String(run.stderr));
  const value = Number(/^peak (\d+)/m.exec(String(run.stderr))?.[1]) / 1024;
  return { work: `${work}, peak memory`, value, unit: 'MB', target: { atMost: 512 } };
}

const meter: BenchCase = async () => [
  ...(await scaling('a row a day', rowADay)),
  ...(await scaling('a row a quarter-hour', rowAQuarter)),
  peakMemory('Read ten years of quarter-hours', rowAQuarter(10), 0),
  peakMemory(
    'Refuse a gzip of 2 GB',
    Buffer.concat(Array<Buffer>(2048).fill(gzipSync(Buffer.alloc(2 ** 20)))),
    1,
  ),
  peakMemory('Refuse 30 million cells', `${'1;'.repeat(100)}\n`.repeat(300_000), 1),
];

export default meter;
