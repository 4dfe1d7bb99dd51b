// With this, Node runs the sources as they are: tsx reads TypeScript, and the hook gives Vite's `?raw` imports.
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import 'tsx';

registerHooks({
  load: (url, context, next) =>
    /\?raw\b/.test(url)
      ? {
          format: 'module',
          source: `export default ${JSON.stringify(readFileSync(new URL(url), 'utf8'))};`,
          shortCircuit: true,
        }
      : next(url, context),
});
