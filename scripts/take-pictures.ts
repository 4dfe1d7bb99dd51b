// Retakes the manual's pictures in the real window, from the examples of a first start.
import { join } from 'node:path';
import { LANGUAGES, type Language } from '@/locales/catalogue';
import { translator } from '@/locales/translate';
import { launchApp } from '../test/support/app';
import { furnish, settle, wear } from '../test/support/tour';

const FOLDER = join(import.meta.dirname, '../docs/images');
/** A day on which the bundled snapshot's offers are open. */
const TODAY = '2026-12-10';

async function takePictures(language: Language): Promise<void> {
  const t = translator(language);
  const app = await launchApp({ language, today: TODAY });
  const { page } = app;

  async function take(name: string, route?: string): Promise<void> {
    if (route) await app.go(route);
    await page.mouse.move(0, 0);
    await settle(app);
    await page.screenshot({ path: join(FOLDER, `${name}-${language}.png`), animations: 'disabled' });
  }

  try {
    await furnish(app, language);
    await wear(app, { theme: 'light' });
    await take('review', '/review/1');
    await take('today', '/');
    await take('consumption', '/supplies/2/consumption');
    await take('compare', '/supplies/2/compare');

    await page.locator('.list').getByTitle(t('compare.workings.open')).first().click();
    await take('workings');
    await page.keyboard.press('Escape');

    await page.getByRole('button', { name: t('compare.export') }).click();
    await page.getByRole('dialog').getByRole('img').first().waitFor({ timeout: 90_000 });
    await take('proposal');
  } finally {
    await app.close();
  }
}

for (const language of LANGUAGES) await takePictures(language);
console.log(`The pictures are in ${FOLDER}`);
