import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { indexedOffer } from '../../test/support/invoices';
import type { BenchCase } from '../case';
import { archiveOf } from '../invoices';

const COMMAND = join(import.meta.dirname, '../../bin/lucerna');
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** Every electricity bill is overcharged, so each has its workings and its line in a letter. */
function measure(count: number): { seconds: number; megabytes: number } {
  const cwd = mkdtempSync(join(tmpdir(), 'lucerna-bench-'));
  try {
    writeFileSync(join(cwd, 'invoices.zip'), archiveOf(count));
    writeFileSync(join(cwd, 'offer.json'), JSON.stringify(indexedOffer(0.01)));
    const args = 'audit invoices.zip --current offer.json --xlsx a.xlsx --letter a.docx --json'.split(' ');
    const start = performance.now();
    const run = spawnSync(process.execPath, ['--import', REPORT_PEAK, COMMAND, ...args], {
      cwd,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    });
    const seconds = (performance.now() - start) / 1000;
    if ((JSON.parse(run.stdout) as { bills: unknown[] }).bills.length !== count) throw new Error(run.stderr);
    return { seconds, megabytes: Number(run.stderr.trim().split('\n').at(-1)) / 1024 };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

const bench: BenchCase = () => {
  measure(10);
  const [few, many] = [measure(1000), measure(10_000)];
  const work = '`audit` of 1,000 FatturaPA invoices, with its workbook and letters';
  return Promise.resolve([
    { work, value: few.seconds, unit: 's', target: { atMost: 30 } },
    { work: 'Its memory', value: few.megabytes, unit: 'MB', target: { atMost: 500 } },
    { work: 'Ten times as many: time', value: many.seconds / few.seconds, unit: '×', target: { atMost: 12 } },
    {
      work: 'Ten times as many: memory',
      value: many.megabytes / few.megabytes,
      unit: '×',
      target: { atMost: 12 },
    },
  ]);
};

export default bench;
