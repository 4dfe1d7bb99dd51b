import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { app, protocol } from 'electron';

export const PAGE_SCHEME = 'lucerna';
const developmentServer = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;

/** Where the window's page comes from. Its own scheme, unlike file://, reaches nothing else on the disk. */
export const PAGE_ROOT = `${developmentServer ?? `${PAGE_SCHEME}://app`}/`;

export const PAGES = { app: PAGE_ROOT, recovery: `${PAGE_ROOT}?recovery` } as const;

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

/** Must run before the app is ready. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: PAGE_SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

export function servePage(folder: string): void {
  protocol.handle(PAGE_SCHEME, async ({ url }) => {
    // Parsing has resolved every "..", and the path is not decoded, so it stays inside the folder.
    const { pathname } = new URL(url);
    const file = pathname === '/' ? 'index.html' : pathname;
    const body = await readFile(join(folder, file)).catch(() => undefined);
    if (!body) return new Response(null, { status: 404 });
    return new Response(body, {
      headers: {
        'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
        'x-content-type-options': 'nosniff',
      },
    });
  });
}
