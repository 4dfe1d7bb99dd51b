import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchApp } from '../../test/support/app';
import type { BenchCase, Measurement } from '../case';
import { archiveOf } from '../invoices';
import { watched } from '../watch';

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
      `A zip of ${many} FatturaPA invoices, from the drop to what is owed`,
      async () => {
        await app.drop(path);
        const result = await app.page.locator('.intake .result').innerText();
        if (result !== `${many} bills filed`) throw new Error(result);
        await app.page.getByRole('link', { name: 'Esempio 0 S.r.l.' }).waitFor();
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
      ? { ...one, target: { atMost: 30 } }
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
