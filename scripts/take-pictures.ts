// Retakes the pictures of the manual and the README in the real window. `npm run pictures -- it` takes one language's.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LANGUAGES, type Language } from '@/locales/catalogue';
import { translator } from '@/locales/translate';
import { launchApp } from '../test/support/app';
import { enqueue, exampleSheet } from '../test/support/documents';
import { EXAMPLE_LIST, settle, wear } from '../test/support/tour';

const DOCS = join(import.meta.dirname, '../docs');
/** A day on which the bundled snapshot's offers are open. */
const TODAY = '2026-12-10';
/** The examples' ids, in a new store. */
const [BAKERY, WORKSHOP, HOTEL] = [3, 4, 5];

async function takePictures(language: Language): Promise<void> {
  const t = translator(language);
  const app = await launchApp({ language, today: TODAY });
  const { page } = app;
  const session = await page.context().newCDPSession(page);

  async function take(name: string, route?: string): Promise<void> {
    if (route) await app.go(route);
    await page.mouse.move(0, 0);
    await settle(app);
    // A third of the size of a PNG, which counts in the package.
    const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: 75 });
    writeFileSync(join(DOCS, `manual/images/${name}-${language}.webp`), data, 'base64');
  }

  try {
    await app.call('examples.load');
    await wear(app, { theme: 'light', company: 'Studio Esempio', email: 'studio@example.com' });
    await enqueue(app, exampleSheet({ month: '2026-12', supplier: 'Esempio Energia S.p.A.' }));
    await app.go('/review/1');
    await page.locator('.paper img').waitFor();
    await take('review');
    await take('consumption', '/supplies/2/consumption');

    await app.go('/quote');
    await page.getByLabel(t('clients.field.yearlyKwh')).first().fill('2700');
    await page.keyboard.press('Tab');
    await page.locator('.list').waitFor();
    await take('quote');

    await take('compare', '/supplies/1/compare');
    await page.locator('.list').getByTitle(t('compare.workings.open')).first().click();
    await take('workings');
    await page.keyboard.press('Escape');

    await page.getByRole('button', { name: t('compare.export') }).click();
    await page.locator('.preview img').first().waitFor({ timeout: 90_000 });
    await take('proposal');
    if (language === 'en') {
      const pdf = await app.answerSave('proposal.pdf');
      await page.getByRole('button', { name: t('proposals.savePdf') }).click();
      await page.getByText('proposal.pdf').first().waitFor();
      execFileSync('pdftoppm', ['-png', '-singlefile', '-r', '90', pdf, join(DOCS, 'images/summary')]);
    }
    await app.reload();

    await app.go('/offers');
    await app.drop(EXAMPLE_LIST);
    await page.getByRole('dialog').getByRole('table').first().waitFor();
    await take('price-list');
    await page.keyboard.press('Escape');

    await take('portfolio', `/clients/${WORKSHOP}/portfolio`);
    await take('tender', '/tenders/1');
    await take('audit', `/clients/${BAKERY}/audit`);
    await take('switch', `/clients/${HOTEL}`);
    await take('commissions', '/commissions');

    await app.go('/');
    await page.getByText(t('worklist.stale')).waitFor({ state: 'detached', timeout: 90_000 });
    await take('today');

    await app.go('/settings');
    await page.getByRole('button', { name: t('backups.exportAll') }).scrollIntoViewIfNeeded();
    // The folder is a temporary one, which no reader will have.
    await page.getByText(app.home).evaluate((line: HTMLElement) => (line.style.visibility = 'hidden'));
    await take('backups');
  } catch (error) {
    console.error(`The window at that moment is in ${await app.screenshot('pictures-failed')}`);
    throw error;
  } finally {
    await app.close();
  }
}

const asked = LANGUAGES.filter((language) => process.argv.includes(language));
for (const language of asked.length > 0 ? asked : LANGUAGES) await takePictures(language);
console.log(`The pictures are in ${join(DOCS, 'manual/images')}`);
