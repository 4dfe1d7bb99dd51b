import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': `${import.meta.dirname}/src`, '@resources': `${import.meta.dirname}/resources` } },
  test: {
    // A long fuzz run takes as long as its rounds need.
    testTimeout: process.env.LUCERNA_FUZZ ? 0 : 180_000,
    // No test may reach the real Portale Offerte.
    env: { LUCERNA_PORTAL_URL: 'off' },
    hookTimeout: 300_000,
    expect: { poll: { timeout: 15_000 } },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**'],
          maxWorkers: availableParallelism(),
        },
      },
      {
        // After the others, and one window at a time.
        extends: true,
        test: { name: 'e2e', include: ['test/e2e/**/*.test.ts'], maxWorkers: 1, sequence: { groupOrder: 1 } },
      },
    ],
  },
});
