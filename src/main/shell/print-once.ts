import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { app } from 'electron';
import { writeWhole } from '@/system/disk';
import { PRINT_FILES } from '@/system/print-pdf';
import { printPdf } from './print';

/** Serves `printPdfHeadless`. It has a profile of its own, so it is safe beside the open app. */
export async function printOnce(folder: string): Promise<void> {
  app.setPath('userData', folder);
  app.dock?.hide();
  // By default Electron quits with its last window, which is before the file is written.
  app.on('window-all-closed', () => undefined);
  await app.whenReady();
  const html = await readFile(join(folder, PRINT_FILES.page), 'utf8');
  await writeWhole(join(folder, PRINT_FILES.pdf), await printPdf(html));
  app.exit();
}
