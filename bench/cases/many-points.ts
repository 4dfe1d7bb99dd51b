import { rmSync } from 'node:fs';
import { MAX_POINTS } from '@/domain/proposal/proposal';
import { launchApp } from '../../test/support/app';
import type { BenchCase } from '../case';
import { largeStore } from '../large-store';
import { watched } from '../watch';

const bench: BenchCase = async () => {
  const home = await largeStore(1, 1000, { pointsEach: MAX_POINTS });
  const app = await launchApp({ home });
  const { page } = app;
  const button = (name: string): ReturnType<typeof page.getByRole> =>
    page.locator('button', { hasText: name });
  page.setDefaultTimeout(300_000);
  try {
    await app.call('worklist.refresh');
    await app.answerSave('proposal.xlsx');
    return [
      ...(await watched(app, `Comparing ${MAX_POINTS} supply points with 1,000 offers`, async () => {
        await app.go('/clients/1/portfolio');
        await page.waitForSelector('tfoot');
      })),
      ...(await watched(app, 'Their proposal, to the first page of its preview', async () => {
        await button('Export').click();
        await page.waitForSelector('.preview img');
      })),
      ...(await watched(app, 'The same with every section', async () => {
        await page.$$eval('.sections input', (boxes) => boxes.forEach((box) => (box as HTMLElement).click()));
        await page.waitForSelector('.preview[aria-busy=true]');
        await page.waitForSelector('.preview[aria-busy=false] img');
      })),
      ...(await watched(app, 'Saving its workbook, with every section', async () => {
        await button('Save workbook').click();
        await page.waitForSelector('dialog', { state: 'detached' });
      })),
      ...(await watched(app, 'Saving its PDF', async () => {
        await app.answerSave('proposal.pdf');
        await button('Also as PDF').click();
        await page.getByText('proposal.pdf').waitFor();
      })),
    ];
  } finally {
    await app.close();
    rmSync(home, { recursive: true, force: true });
  }
};

export default bench;
