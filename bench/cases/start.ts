import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { launchApp } from '../../test/support/app';
import { median, type BenchCase } from '../case';
import { largeStore } from '../large-store';

type App = Awaited<ReturnType<typeof launchApp>>;

const STARTS = 5;
const REST_MS = 20_000;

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

/** From the process's creation until the first screen has painted the store's data. */
async function startTime(app: App): Promise<number> {
  let began = 0;
  await app.restart({ meanwhile: () => (began = performance.now()) });
  await app.page.waitForFunction('document.querySelector("main [role=tab]")');
  await app.page.evaluate('new Promise(requestAnimationFrame)');
  return (performance.now() - began) / 1000;
}

async function measureWith(
  clients: number,
  offers: number,
): Promise<{ start: number; shared: number; resident: number }> {
  const home = await largeStore(clients, offers, { withGas: true });
  const app = await launchApp({ home });
  try {
    await app.call('worklist.refresh');
    const times: number[] = [];
    for (let start = 0; start < STARTS; start++) times.push(await startTime(app));
    for (const route of ['/clients', '/offers', '/supplies/1/compare']) {
      await app.go(route);
      await pause(3000);
    }
    await pause(REST_MS);
    return { start: median(times), ...(await memoryOf(app)) };
  } finally {
    await app.close();
    rmSync(home, { recursive: true });
  }
}

const measure: BenchCase = async () => {
  const large = await measureWith(2000, 5000);
  const tenth = await measureWith(200, 500);
  return [
    {
      work: 'Cold start to a usable window, with 2,000 clients and 5,000 offers',
      value: large.start,
      unit: 's',
      target: { atMost: 2 },
      note: `Median of ${STARTS}, from starting the process to the painted work list, under Playwright; the system’s file cache is warm.`,
    },
    {
      work: 'Memory of all the app’s processes, at rest',
      value: large.shared,
      unit: 'MB',
      target: { atMost: 500 },
      note: `In that store, ${REST_MS / 1000} s after Clients, Offers and Compare. Shared pages count once (PSS); counted in every process (RSS), ${Math.round(large.resident)} MB.`,
    },
    {
      work: 'Ten times the clients and offers: time to start',
      value: large.start / tenth.start,
      unit: '×',
      target: { atMost: 12 },
    },
    {
      work: 'Ten times the clients and offers: memory',
      value: large.shared / tenth.shared,
      unit: '×',
      target: { atMost: 12 },
    },
  ];
};

export default measure;
