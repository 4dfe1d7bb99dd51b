import { rmSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { launchApp } from '../../test/support/app';
import { median, type BenchCase, type Measurement } from '../case';
import { largeStore } from '../large-store';

const OFFERS = 5000;
const PRESSES = 41;
/** Chromium reports no event that is quicker than this. */
const SHORTEST_REPORTED_MS = 16;

/** Chromium's own timing of each key press, from the input to the frame that shows its result. */
async function inputToPaint(page: Page, keys: readonly string[]): Promise<number[]> {
  const observer = await page.evaluateHandle((durationThreshold) => {
    const slowest = new Map<number, number>();
    new PerformanceObserver((list) => {
      for (const { interactionId, duration } of list.getEntries() as (PerformanceEntry & {
        interactionId: number;
      })[])
        if (interactionId) slowest.set(interactionId, Math.max(duration, slowest.get(interactionId) ?? 0));
    }).observe({ type: 'event', durationThreshold } as PerformanceObserverInit);
    return slowest;
  }, SHORTEST_REPORTED_MS);

  for (let press = 0; press < PRESSES; press++) {
    const before = await page.locator('.ranking').textContent();
    await page.keyboard.press(keys[press % keys.length] ?? '');
    await page.waitForTimeout(200);
    if ((await page.locator('.ranking').textContent()) === before)
      throw new Error('Nothing was ranked anew.');
  }
  const reported = await observer.evaluate((slowest) => [...slowest.values()]);
  return Array.from({ length: PRESSES }, (_, press) => reported[press] ?? SHORTEST_REPORTED_MS);
}

const reRanking: BenchCase = async () => {
  // Two thirds are of electricity, which is what the first supply point ranks.
  const home = await largeStore(1, 1.5 * OFFERS, { withGas: true });
  const app = await launchApp({ home });
  try {
    await app.go('/supplies/1/compare');
    await app.page.waitForSelector('.ranking');
    const controls = [
      { name: 'the index slider', control: app.page.getByRole('slider'), keys: ['ArrowRight'] },
      {
        name: '12 or 24 months',
        control: app.page.getByLabel('12 months'),
        keys: ['ArrowRight', 'ArrowLeft'],
      },
    ];
    const measurements: Measurement[] = [];
    for (const { name, control, keys } of controls) {
      await control.focus();
      const times = await inputToPaint(app.page, keys);
      measurements.push({
        work: `Re-ranking 5,000 offers in the window: ${name}`,
        value: median(times),
        unit: 'ms',
        target: { atMost: 32 },
        note: `Input to paint by Event Timing (8 ms steps), with the three scenarios and no GPU; median of ${PRESSES}, slowest ${Math.max(...times)} ms`,
      });
    }
    return measurements;
  } finally {
    await app.close();
    rmSync(home, { recursive: true, force: true });
  }
};

export default reRanking;
