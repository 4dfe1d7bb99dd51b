import { rmSync } from 'node:fs';
import { launchApp } from '../../test/support/app';
import { median, type BenchCase } from '../case';
import { largeStore } from '../large-store';

type Page = Awaited<ReturnType<typeof launchApp>>['page'];

/** In the page: from an action until the frame after the one that shows its result. It is text, as it is not compiled. */
function timeUntil(page: Page, action: string, shown: string): Promise<number> {
  return page.evaluate<number>(`(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    const start = performance.now();
    ${action};
    do await frame(); while (!(${shown}));
    await new Promise((done) => setTimeout(done));
    return performance.now() - start;
  })()`);
}

async function searchAndOpen(
  page: Page,
  number: number,
): Promise<Record<'list' | 'search' | 'open', number>> {
  const name = `Example client ${number}`;
  const list = await timeUntil(page, `location.hash = '/clients'`, `document.querySelector('a.client')`);
  const search = await timeUntil(
    page,
    `const box = document.querySelector('input[type=search]'); box.value = '${name}'; box.dispatchEvent(new Event('input'))`,
    `[...document.querySelectorAll('a.client strong')].some((cell) => cell.textContent === '${name}')`,
  );
  const open = await timeUntil(
    page,
    `document.querySelector('a.client').click()`,
    `document.querySelector('.bars')`,
  );
  return { list, search, open };
}

async function inApp<Result>(
  clients: number,
  work: (app: Awaited<ReturnType<typeof launchApp>>) => Promise<Result>,
): Promise<Result> {
  const home = await largeStore(clients, 5000, { withGas: true });
  const app = await launchApp({ home });
  try {
    // The home screen starts the work list, which is left to end first.
    await app.call('worklist.refresh');
    return await work(app);
  } finally {
    await app.close();
    rmSync(home, { recursive: true, force: true });
  }
}

const bench: BenchCase = async () => {
  const workList = await inApp(1000, async (app) => {
    await app.go('/settings');
    const times = [];
    for (let run = 0; run < 5; run++) {
      await app.call('offers.save', { offer: { name: `Example new offer ${run}`, energy: { price: 0.2 } } });
      const start = performance.now();
      // As the screen asks for it. The rows stay in the page, since Playwright is slow to carry them out.
      await app.page.evaluate(
        `lucerna.call(crypto.randomUUID(), 'worklist.refresh', { rowsOnly: true }).then(() => {})`,
      );
      times.push(performance.now() - start);
    }
    return median(times);
  });
  const runs = await inApp(2000, async ({ page }) => {
    const times = [];
    for (const number of [1234, 777, 1999, 305, 1500, 642, 1088])
      times.push(await searchAndOpen(page, number));
    return times;
  });
  const medianOf = (step: keyof (typeof runs)[number]): number => median(runs.map((run) => run[step]));
  const note = 'in the window, from input to paint';
  return [
    {
      work: 'Work list: 1,000 supply points against 5,000 offers',
      value: workList / 1000,
      unit: 's',
      target: { atMost: 1.5 },
      note: 'in the app, after a new offer, so that every supply point is priced again',
    },
    { work: 'Showing a list of 2,000 clients', value: medianOf('list'), unit: 'ms', note },
    {
      work: 'A search among 2,000 clients',
      value: medianOf('search'),
      unit: 'ms',
      target: { atMost: 100 },
      note,
    },
    {
      work: 'Opening one of 2,000 clients',
      value: medianOf('open'),
      unit: 'ms',
      target: { atMost: 100 },
      note,
    },
  ];
};

export default bench;
