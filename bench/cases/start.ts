import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { launchApp } from '../../test/support/app';
import { median, type BenchCase } from '../case';
import { largeStore } from '../large-store';

type App = Awaited<ReturnType<typeof launchApp>>;

const RUNS = 5;
const REST_MS = 20_000;

/** In the page: the clock's time when the first row was on the screen. It is text, as it is not compiled. */
const PAINTED = `new Promise((painted) =>
  new PerformanceObserver((list) => painted(performance.timeOrigin + list.getEntries()[0].renderTime))
    .observe({ type: 'element', buffered: true }))`;

function withDescendants(pid: string): string[] {
  const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
    readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' ').filter(Boolean),
  );
  return [pid, ...children.flatMap(withDescendants)];
}

/** In MB. `shared` counts a page once among the processes that use it; `resident` counts it in each. */
async function memoryOf({ electron }: App): Promise<{ shared: number; resident: number }> {
  if (process.platform !== 'linux') {
    const metrics = await electron.evaluate(({ app }) => app.getAppMetrics());
    const resident = metrics.reduce((sum, { memory }) => sum + memory.workingSetSize / 1024, 0);
    return { shared: resident, resident };
  }
  const reports = withDescendants(String(electron.process().pid)).map((pid) =>
    readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'),
  );
  const total = (field: RegExp): number =>
    reports.reduce((sum, report) => sum + Number(field.exec(report)?.[1]) / 1024, 0);
  return { shared: total(/^Pss: +(\d+)/m), resident: total(/^Rss: +(\d+)/m) };
}

type Run = Record<'painted' | 'priced' | 'shared' | 'resident', number>;

/** Starts the app anew, visits the heaviest screens, and leaves it alone. Times are in seconds. */
async function startAndRest(app: App): Promise<Run> {
  let began = 0;
  await app.restart({ meanwhile: () => (began = Date.now()) });
  const painted = ((await app.page.evaluate<number>(PAINTED)) - began) / 1000;
  while (await app.page.locator('main progress').count()) await pause(50);
  const priced = (Date.now() - began) / 1000;
  for (const route of ['/clients', '/offers', '/supplies/1/compare']) {
    await app.go(route);
    await pause(3000);
  }
  await pause(REST_MS);
  return { painted, priced, ...(await memoryOf(app)) };
}

async function runsWith(clients: number, offers: number, count: number): Promise<Run[]> {
  const home = await largeStore(clients, offers, { withGas: true });
  const app = await launchApp({ home });
  try {
    await app.call('worklist.refresh');
    const runs: Run[] = [];
    while (runs.length < count) runs.push(await startAndRest(app));
    return runs;
  } finally {
    await app.close();
    rmSync(home, { recursive: true });
  }
}

const measure: BenchCase = async () => {
  const runs = await runsWith(2000, 5000, RUNS);
  const tenth = await runsWith(200, 500, 1);
  const medianOf = (field: keyof Run, among = runs): number => median(among.map((run) => run[field]));
  const each = (field: keyof Run): string =>
    `Median of ${runs.map((run) => run[field].toPrecision(3)).join(', ')}`;
  return [
    {
      work: 'Cold start to the painted work list, with 2,000 clients and 5,000 offers, a third of them gas',
      value: medianOf('painted'),
      unit: 's',
      target: { atMost: 1.5 },
      note: `${each('painted')}. From starting the process, under Playwright, to the first row by Element Timing; the system’s file cache is warm.`,
    },
    {
      work: 'The same, until every saving is worked out',
      value: medianOf('priced'),
      unit: 's',
      note: `${each('priced')}. Meanwhile the list has its deadlines, and says that it is working.`,
    },
    {
      work: 'Memory of all the app’s processes, at rest',
      value: medianOf('shared'),
      unit: 'MB',
      target: { atMost: 400 },
      note: `${each('shared')}. In that store, ${REST_MS / 1000} s after Clients, Offers and Compare. Shared pages count once (PSS); counted in every process (RSS), ${Math.round(medianOf('resident'))} MB.`,
    },
    {
      work: 'Ten times the clients and offers: time to start',
      value: medianOf('painted') / medianOf('painted', tenth),
      unit: '×',
      target: { atMost: 12 },
    },
    {
      work: 'Ten times the clients and offers: memory',
      value: medianOf('shared') / medianOf('shared', tenth),
      unit: '×',
      target: { atMost: 12 },
    },
  ];
};

export default measure;
