import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { addMonths } from '@/domain/calendar/dates';
import { launchApp } from '../../test/support/app';
import { madeInvoice, pdrOf, podOf, vatNumberOf } from '../../test/support/invoices';
import type { BenchCase, Measurement } from '../case';
import { watched } from '../watch';

const MONTHS = 10;
const SITES_A_CLIENT = 25;
const METADATA = Buffer.from('<?xml version="1.0"?><FileMetadati></FileMetadati>');

/** As the tax agency gives them. One site in five is gas. */
function archiveOf(count: number): Uint8Array {
  const files = Array.from({ length: count }, (_, at): [string, Uint8Array][] => {
    const site = Math.floor(at / MONTHS);
    const client = Math.floor(site / SITES_A_CLIENT);
    const { name, bytes } = madeInvoice({
      pod: site % 5 === 4 ? pdrOf(site) : podOf(site),
      month: addMonths('2025-10', at % MONTHS),
      kWh: 500 + (at % 1500),
      holder: `Esempio ${client} S.r.l.`,
      vatNumber: vatNumberOf(client),
    });
    return [
      [name, bytes],
      [`${name}_metaDato.xml`, METADATA],
    ];
  });
  return zipSync(Object.fromEntries(files.flat()));
}

async function measure(count: number): Promise<Measurement[]> {
  const archive = archiveOf(count);
  const app = await launchApp({ today: '2026-10-01' });
  app.page.setDefaultTimeout(900_000);
  try {
    const path = join(app.folder, 'fatture.zip');
    writeFileSync(path, archive);
    await app.call('examples.remove');
    await app.go('/audit');
    await app.page.waitForSelector('.intake');
    const many = count.toLocaleString('en-GB');
    const processor = (): Promise<number> =>
      app.electron.evaluate('(process.cpuUsage().user + process.cpuUsage().system) / 1e6');
    const before = await processor();
    const measured = await watched(
      app,
      `Filing a zip of ${many} FatturaPA invoices, from the drop`,
      async () => {
        await app.drop(path);
        const result = await app.page.locator('.intake .result').innerText();
        if (result !== `${many} bills filed`) throw new Error(result);
      },
    );
    return [
      ...measured,
      { work: '  processor time, with the workers’', value: (await processor()) - before, unit: 's' },
    ];
  } finally {
    await app.close();
  }
}

const bench: BenchCase = async () => {
  const [few, many] = [await measure(1000), await measure(10_000)];
  const held = (one: Measurement, at: number): Measurement =>
    at === 0
      ? { ...one, target: { atMost: 25 } }
      : one.unit === 'MB'
        ? { ...one, target: { atMost: 500 } }
        : one;
  const ratio = (many[0]?.value ?? NaN) / (few[0]?.value ?? NaN);
  return [
    ...few.map(held),
    ...many,
    { work: 'Ten times as many take', value: ratio, unit: '×', target: { atMost: 12 } },
  ];
};

export default bench;
