import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';
import type { Plugin } from 'vite';
import { licences } from './scripts/lib/licences.mjs';
import { manual } from './scripts/lib/manual.mjs';

const alias = { '@': resolve('src'), '@resources': resolve('resources') };

/** Reloading on change needs a socket and injected styles, which the shipped content policy forbids. */
const developmentPolicy: Plugin = {
  name: 'development-policy',
  apply: 'serve',
  transformIndexHtml: (html) =>
    html
      .replace("style-src 'self'", "style-src 'self' 'unsafe-inline'")
      .replace("connect-src 'none'", "connect-src 'self' ws://localhost:*"),
};

export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      outDir: 'dist/main',
      reportCompressedSize: false,
      // Needed at every start or for every workbook, and quicker to load as one file than as hundreds.
      externalizeDeps: { exclude: ['zod', 'intl-messageformat', 'exceljs', 'commander'] },
      rollupOptions: {
        // Its streaming writer calls `new Buffer`, which Node warns of anywhere but in node_modules.
        external: ['exceljs'],
        checks: { pluginTimings: false },
        input: {
          index: 'src/main/index.ts',
          worker: 'src/main/jobs/worker.ts',
          cli: 'src/cli/index.ts',
        },
        // Flat, so that every module finds its neighbours from its own address.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    resolve: { alias },
    build: {
      outDir: 'dist/preload',
      // A sandboxed preload cannot be an ES module.
      rollupOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } },
    },
  },
  renderer: {
    resolve: { alias },
    plugins: [
      manual(),
      vue({ include: /\.(vue|md)$/, features: { optionsAPI: false } }),
      developmentPolicy,
      licences(),
    ],
    build: {
      outDir: 'dist/renderer',
      minify: true,
      rollupOptions: {
        checks: { pluginTimings: false },
        // Each file is a round trip through the main process, so the shell is one file and the first screen another.
        output: {
          codeSplitting: {
            groups: [
              { name: 'start', tags: ['$initial'] },
              { name: 'work-list', test: /WorkListScreen\.vue/ },
            ],
          },
        },
      },
      reportCompressedSize: false,
      chunkSizeWarningLimit: 2000,
    },
  },
});
