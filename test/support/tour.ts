import { basename, join } from 'node:path';
import type { Settings } from '@/contract/settings';
import type { PlainKey } from '@/domain/message';
import type { Language } from '@/locales/catalogue';
import { translator } from '@/locales/translate';
import { ROUTES } from '@/renderer/routes';
import type { launchApp } from './app';
import { BILL_CORRECTION, confirm, correct, enqueue, exampleBill, exampleSheet } from './documents';
import { madeInvoice, podOf, vatNumberOf } from './invoices';

type App = Awaited<ReturnType<typeof launchApp>>;

const EXAMPLE_BILL = join(import.meta.dirname, '../formats/invoice/bills/receipt-home.txt');
export const EXAMPLE_LIST = join(import.meta.dirname, '../formats/price-list/lists/rows.csv');
const EXAMPLE_BILLING = join(import.meta.dirname, '../formats/billing-sheet/fatture.csv');
const EXAMPLE_MONTHS = join(import.meta.dirname, '../../resources/examples/home.csv');

/** The dialogs of each route, by the message key of the button that opens each. */
const DIALOGS: Readonly<Record<string, readonly PlainKey[]>> = {
  '/supplies/:id/compare': [
    'compare.workings.open',
    'compare.contract.edit',
    'compare.save',
    'compare.export',
  ],
  '/supplies/:id/consumption': ['consumption.type', 'consumption.hints'],
  '/supplies/:id/bills': ['bills.type'],
  '/settings': ['backups.sealed.set'],
  '/market': ['market.add'],
  '/clients': ['report.all', 'clients.new'],
  '/': ['worklist.how'],
  '/commissions': ['worklist.commission.add'],
  '/tenders/:id': ['tender.request'],
  '/clients/:id': [
    'tender.new',
    'clients.supply.new',
    'clients.contract.edit',
    'quotes.add',
    'clientDocuments.add',
    'dataSheet.open',
  ],
};

/** Their tabs are those of Compare. */
const FIRST_TAB_ONLY = ['/quote', '/comparisons/:id'];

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
  await app.reload();
}

/** Adds to the examples what the other screens need in order to show something.  */
export async function furnish(app: App, language: Language = 'en'): Promise<void> {
  const t = translator(language);
  await app.go('/supplies/1/compare');
  await app.answerSave('proposal.xlsx');
  await app.page.getByRole('button', { name: t('compare.export') }).click();
  await app.page.getByRole('button', { name: t('proposals.saveWorkbook') }).click();
  await app.page.getByText('proposal.xlsx').first().waitFor();
  await app.page.keyboard.press('Escape');

  const tender = { name: 'Example tender', supplyPointIds: [1], start: '2027-03', months: 12 };
  await app.call('tenders.create', { clientId: 1, tender });
  const offers = [0.14, 0.13].map((price) => ({
    name: 'Example bid',
    supplier: 'Example Energia',
    energy: { price },
  }));
  await app.call('quotes.add', { clientId: 1, tenderId: 1, offers });

  await enqueue(
    app,
    exampleSheet({ month: '2026-12', supplier: 'Esempio Energia S.p.A.' }),
    exampleBill({ month: '2026-02' }),
  );
  const { id } = (await enqueue(app, exampleBill()))[0]!;
  await correct(app, id, BILL_CORRECTION);
  await confirm(app, id);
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

/** What shows only for a curve, or once a file has been dropped. */
async function* withFiles(app: App): AsyncGenerator<string> {
  await app.go('/supplies/2/consumption');
  yield* tabsOf(app, 'main', 'curve');
  await app.drop(EXAMPLE_MONTHS);
  await app.page.getByRole('dialog').getByRole('table').first().waitFor();
  yield* tabsOf(app, 'dialog', 'consumption-import');
  await app.page.keyboard.press('Escape');

  await app.go('/offers');
  await app.drop(EXAMPLE_LIST);
  await app.page.getByRole('dialog').getByRole('table').first().waitFor();
  yield* tabsOf(app, 'dialog', 'price-list');
  await app.page.keyboard.press('Escape');

  await app.go('/review');
  await app.drop(EXAMPLE_BILLING);
  await app.page.getByRole('dialog').getByRole('table').first().waitFor();
  yield* tabsOf(app, 'dialog', 'billing-sheet');
  await app.page.keyboard.press('Escape');

  await app.go('/bills');
  await settle(app);
  await app.drop(EXAMPLE_BILL);
  await app.page.getByRole('heading', { name: basename(EXAMPLE_BILL) }).waitFor();
  yield* tabsOf(app, 'main', 'bill-review');
  await app.go('/supplies/3/bills');
  yield* tabsOf(app, 'main', 'bill-check');
}

/** What shows only for a client with faults in their bills. */
async function* withAudit(app: App, language: Language): AsyncGenerator<string> {
  const t = translator(language);
  const click = (name: string) => app.page.getByRole('button', { name }).first().click();
  const own = { pod: podOf(77), holder: 'Officina Esempio S.r.l.', vatNumber: vatNumberOf(77) };
  const bills = [
    { month: '2025-01', estimated: true },
    { month: '2025-02' },
    { month: '2025-02', number: 'BIS' },
    { month: '2025-04', spread: 0.024 },
  ].map((spec) => madeInvoice({ ...own, kWh: 1000, ...spec }));
  await app.call('queue.intake', { tokens: await app.grant(...bills) });
  await app.go('/audit');
  yield* tabsOf(app, 'main', 'audit-clients');
  await app.page.getByRole('link', { name: own.holder }).click();
  await click(t('audit.cause.double'));
  await click(t('audit.state.twice'));
  yield* tabsOf(app, 'dialog', 'audit-cell');
  await app.page.keyboard.press('Escape');
  await click(t('audit.write'));
  yield* tabsOf(app, 'dialog', 'audit-complaint');
  await app.answerSave('complaint.docx');
  await app.page.getByRole('dialog').locator('[type=submit]').click();
  await click(t('audit.claim.update'));
  yield* tabsOf(app, 'dialog', 'audit-claim');
  await app.page.keyboard.press('Escape');
  yield* tabsOf(app, 'main', 'audit-findings');
  await click(t('clients.more'));
  await click(t('audit.claim.delete'));
}

/** What shows only for an offer of the consultant's own, and for a supplier whom they represent. */
async function* withOwnOffer(app: App, language: Language): AsyncGenerator<string> {
  const [t, name] = [translator(language), 'Esempio'];
  const click = (label: string) => app.page.getByRole('button', { name: label }).first().click();
  await app.go('/settings');
  await app.page.getByLabel(t('coverage.supplier')).fill(name);
  await click(t('coverage.add'));
  yield* tabsOf(app, 'main', 'settings-represented');
  await click(t('coverage.remove', { name }));

  const act = async (key: PlainKey) => {
    await click(t('catalogue.actionsFor', { name: '' }));
    await click(t(key));
  };
  await app.go('/offers');
  await act('catalogue.duplicate');
  await app.page.getByLabel(t('owner.whose')).selectOption('mine');
  await act('owner.give');
  yield* tabsOf(app, 'dialog', 'offers.owner.give');
  await app.page.keyboard.press('Escape');
  await act('ui.delete');
  await click(t('catalogue.clear'));
}

/** Visits every route with its tabs and dialogs, and gives a name at each. An id is that of the first example. */
export async function* tour(app: App, language: Language): AsyncGenerator<string> {
  const t = translator(language);
  for (const { path } of ROUTES) {
    const name = path.replace('/:id', '/one').slice(1).replaceAll('/', '-') || 'today';
    await app.go(path.replace(':id', '1'));
    for await (const stop of tabsOf(app, 'main', name)) {
      yield stop;
      if (FIRST_TAB_ONLY.includes(path)) break;
    }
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
  yield* withOwnOffer(app, language);
  yield* withFiles(app);
  yield* withAudit(app, language);
}
