import module from 'node:module';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** These replace a module, and so cannot share the loaded modules with other files. */
const MOCKING = ['test/system/held-file.test.ts'];

/** Vite's module runner reaches every import through a getter, which slows the engine. Before 22.15, Node needs it. */
const NATIVE = 'registerHooks' in module && {
  execArgv: ['--import', new URL('test/support/loader.mjs', import.meta.url).href],
  experimental: { viteModuleRunner: false, nodeLoader: false },
};

export default defineConfig({
  resolve: { alias: { '@': `${import.meta.dirname}/src`, '@resources': `${import.meta.dirname}/resources` } },
  test: {
    // A long fuzz run takes as long as its rounds need.
    testTimeout: Number(process.env.LUCERNA_FUZZ) > 150 ? 0 : 180_000,
    // No test may reach the real Portale Offerte.
    env: { LUCERNA_PORTAL_URL: 'off' },
    hookTimeout: 300_000,
    expect: { poll: { timeout: 15_000 } },
    // `npm run test:fast` leaves out the tests that bear one of these.
    tags: [
      { name: 'libreoffice', description: 'Has LibreOffice open a file' },
      { name: 'electron', description: 'Prints a PDF through Electron' },
      { name: 'slow', description: 'Takes seconds, and cannot do with less work' },
    ],
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**', ...MOCKING],
          // Loading the engine and its data afresh for each file would take longer than most files' tests.
          isolate: false,
          ...NATIVE,
          maxWorkers: availableParallelism(),
        },
      },
      { extends: true, test: { name: 'mocking', include: MOCKING, maxWorkers: availableParallelism() } },
      {
        // After the others, and one window at a time.
        extends: true,
        test: { name: 'e2e', include: ['test/e2e/**/*.test.ts'], maxWorkers: 1, sequence: { groupOrder: 1 } },
      },
    ],
  },
});
