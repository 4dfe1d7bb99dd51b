import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchApp } from '../../test/support/app';
import { wholeMarket, xmlText } from '../../test/support/portal';
import { median, type BenchCase, type Measurement } from '../case';

type App = Awaited<ReturnType<typeof launchApp>>;

const OFFERS = 3500;
const TIME = { atMost: 5 };
const MEMORY = { atMost: 300 };
const REPORT_PEAK = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

function command(work: string, args: string[]): Measurement[] {
  const cli = join(import.meta.dirname, '../../dist/main/cli.js');
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_PEAK, cli, ...args, '--json'], {
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(String(stderr));
  const peak = Number(/^peak (\d+)/m.exec(String(stderr))?.[1]) / 1024;
  return [
    { work, value: seconds, unit: 's', target: TIME },
    { work: `${work}, peak memory`, value: peak, unit: 'MB', target: MEMORY },
  ];
}

/** From the drop to the report, with the main process watched for its memory and its longest pause. */
async function importIn(app: App, work: string, file: string): Promise<Measurement[]> {
  const watch = await app.electron.evaluateHandle(() => {
    const seen = { before: process.memoryUsage.rss(), peak: 0, pause: 0, at: performance.now() };
    const timer = setInterval(() => {
      seen.peak = Math.max(seen.peak, process.memoryUsage.rss());
      seen.pause = Math.max(seen.pause, performance.now() - seen.at);
      seen.at = performance.now();
    }, 10);
    return { seen, timer };
  });
  const start = performance.now();
  await app.drop(file);
  await app.page.getByRole('dialog').waitFor({ timeout: 120_000 });
  const seconds = (performance.now() - start) / 1000;
  const { before, peak, pause } = await watch.evaluate(({ seen, timer }) => (clearInterval(timer), seen));
  await app.page.getByRole('button', { name: 'Done' }).click();
  return [
    { work, value: seconds, unit: 's', target: TIME },
    { work: `${work}, memory added`, value: (peak - before) / 2 ** 20, unit: 'MB', target: MEMORY },
    { work: `${work}, longest pause of the main process`, value: pause, unit: 'ms' },
  ];
}

/** From a keystroke to the frame after it. */
async function searchTime(app: App): Promise<number> {
  const times: number[] = [];
  for (const text of ['e', 'es', 'ese', 'esempio 1', 'esempio 12', 'seller3', 'placet', '']) {
    const time = await app.page.getByRole('searchbox').evaluate(async (input: HTMLInputElement, value) => {
      const start = performance.now();
      input.value = value;
      input.dispatchEvent(new Event('input'));
      await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
      return performance.now() - start;
    }, text);
    times.push(time);
  }
  return median(times);
}

const measure: BenchCase = async () => {
  const app = await launchApp({ today: '2026-12-10' });
  const write = (day: string, text: string): string => {
    const path = join(app.folder, `PO_Offerte_E_MLIBERO_${day}.xml`);
    writeFileSync(path, text);
    return path;
  };
  try {
    const text = xmlText(wholeMarket(OFFERS));
    const size = `${(Buffer.byteLength(text) / 1e6).toFixed(1)} MB`;
    const first = write('20261201', text);
    const results = [
      ...command(`read-offer, ${OFFERS} offers in ${size}`, ['read-offer', first]),
      ...command('compare --offers on that file', [
        'compare',
        '--kwh',
        '2700',
        '--on',
        '2026-12-10',
        '--offers',
        first,
      ]),
    ];
    await app.go('/offers');
    await app.page.getByRole('listitem').first().waitFor();
    results.push(...(await importIn(app, 'Importing it in the app', first)));
    rmSync(first);
    results.push(
      ...(await importIn(
        app,
        'A later day’s, with every price changed',
        write('20261202', xmlText(wholeMarket(OFFERS, 0.001))),
      )),
    );
    await importIn(app, '', write('20261203', xmlText(wholeMarket(4400))));

    const { length } = (await app.call('offers.list')) as unknown[];
    const start = performance.now();
    await app.page.reload();
    await app.page.locator('.offer').first().waitFor();
    return [
      ...results,
      {
        work: `Loading the page and a catalogue of ${length} offers`,
        value: performance.now() - start,
        unit: 'ms',
      },
      {
        work: 'Searching it, for each keystroke',
        value: await searchTime(app),
        unit: 'ms',
        target: { atMost: 100 },
      },
    ];
  } finally {
    await app.close();
  }
};

export default measure;
