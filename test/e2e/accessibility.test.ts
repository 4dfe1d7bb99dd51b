import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchApp } from '../support/app';
import { seriousViolations } from '../support/axe';
import { furnish, tour, wear } from '../support/tour';

let app;

beforeAll(async () => {
  app = await launchApp();
  await furnish(app);
});
afterAll(() => app?.close());

test.each([
  ['light', 'en'],
  ['dark', 'it'],
])(
  'axe-core finds nothing serious on any screen: %s theme, %s',
  { timeout: 600_000 },
  async (theme, language) => {
    await wear(app, { theme, language });
    const found = [];
    const seen = [];
    for await (const name of tour(app, language)) {
      seen.push(name);
      found.push(...(await seriousViolations(app)).map((violation) => `${name}: ${violation}`));
    }
    expect(found).toEqual([]);
    expect(seen.length).toBeGreaterThan(20);
    expect(app.errors).toEqual([]);
  },
);
