import type { Settings } from '@/contract/settings';
import type { Language } from '@/locales/catalogue';
import { translator } from '@/locales/translate';
import { ROUTES } from '@/renderer/routes';
import type { launchApp } from './app';

type App = Awaited<ReturnType<typeof launchApp>>;

/** The dialogs of each route, by the message key of the button that opens each. */
const DIALOGS: Readonly<Record<string, readonly string[]>> = {
  '/supplies/:id/compare': ['compare.workings.open', 'compare.contract.edit', 'compare.save'],
  '/supplies/:id/consumption': ['consumption.type', 'consumption.hints'],
  '/clients': ['clients.new'],
  '/clients/:id': ['clients.supply.new'],
};

/** Waits until the page has stopped changing. */
export async function settle({ page }: App): Promise<void> {
  let before = '';
  for (;;) {
    await page.waitForTimeout(200);
    const now = await page.locator('#app').innerHTML();
    if (now === before && !now.includes('<progress')) return;
    before = now;
  }
}

export async function wear(app: App, settings: Partial<Settings>): Promise<void> {
  await app.call('settings.update', settings);
  await app.page.reload();
  await app.page.waitForSelector('main h1');
}

/** Adds to the examples what the other screens need in order to show something. */
export async function furnish(app: App): Promise<void> {
  await app.go('/supplies/1/compare');
  await app.page.getByRole('button', { name: /^(Save|Salva)$/ }).click();
  await app.page.getByRole('dialog').locator('[type=submit]').click();
  await app.page.getByRole('dialog').waitFor({ state: 'detached' });
}

async function* tabsOf(app: App, within: string, name: string): AsyncGenerator<string> {
  await settle(app);
  yield name;
  const tabs = app.page.locator(within).getByRole('tablist').first().getByRole('tab', { disabled: false });
  for (let position = 1; position < (await tabs.count()); position++) {
    await tabs.nth(position).click();
    await settle(app);
    yield `${name}-${position + 1}`;
  }
  if ((await tabs.count()) > 0) await tabs.first().click();
}

/** Visits every route with its tabs and dialogs, and gives a name at each. An id is that of the first example. */
export async function* tour(app: App, language: Language): AsyncGenerator<string> {
  const t = translator(language);
  for (const { path } of ROUTES) {
    const name = path.replace('/:id', '/one').slice(1).replaceAll('/', '-') || 'today';
    await app.go(path.replace(':id', '1'));
    yield* tabsOf(app, 'main', name);
    for (const key of DIALOGS[path] ?? []) {
      const label = t(key);
      await app.page
        .getByRole('button', { name: label, exact: true })
        .or(app.page.getByTitle(label))
        .first()
        .click();
      await app.page.getByRole('dialog').waitFor();
      yield* tabsOf(app, 'dialog', `${name}.${key}`);
      await app.page.keyboard.press('Escape');
    }
  }
}
