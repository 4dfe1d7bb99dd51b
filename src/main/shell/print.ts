import { randomUUID } from 'node:crypto';
import { BrowserWindow, session, type Session } from 'electron';
import { PAGE_SCHEME } from './page';

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

const documents = new Map<string, string>();
let printing: Session | undefined;

/** A session that keeps nothing and serves only the documents being printed. */
function printSession(): Session {
  if (!printing) {
    printing = session.fromPartition('print');
    printing.protocol.handle(
      PAGE_SCHEME,
      ({ url }) =>
        new Response(documents.get(url), {
          headers: { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': POLICY },
        }),
    );
  }
  return printing;
}

/** Prints a self-contained page, with no scripts. Its `@page` rule sets the size, margins and footers. */
export async function printPdf(html: string): Promise<Uint8Array> {
  const url = `${PAGE_SCHEME}://print/${randomUUID()}`;
  documents.set(url, html);
  const window = new BrowserWindow({
    show: false,
    // Without a display, Electron crashes unless the window is offscreen.
    webPreferences: {
      offscreen: true,
      sandbox: true,
      javascript: false,
      spellcheck: false,
      session: printSession(),
    },
  });
  try {
    await window.loadURL(url);
    const options = {
      pageSize: 'A4',
      preferCSSPageSize: true,
      printBackground: true,
      generateTaggedPDF: true,
    } as const;
    return new Uint8Array(await window.webContents.printToPDF(options));
  } finally {
    documents.delete(url);
    window.destroy();
  }
}
