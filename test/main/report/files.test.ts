import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isCancelled } from '@/contract/outcome';
import { totalSplit } from '@/domain/report/saving';
import { reportWorkbook } from '@/formats/report/xlsx';
import { translate } from '@/locales/translate';
import { dispatch } from '@/main/dispatch';
import { reporter } from '@/main/report/gather';
import { testMain } from '../../support/context';
import { HOSTILE, LOGO } from '../../support/proposal';
import { addChain, addSite, fixedAt, monthsOf, TODAY } from '../../support/report';
import { hasLibreOffice, readWorkbook, recalculated, stripped } from '../../support/workbook';

const hasPoppler = spawnSync('pdftotext', ['-v']).status === 0;
const choices = { last: '2026-10', language: 'en' };
const long = (words) => `${words} `.repeat(40).slice(0, 200).trim();

function addShop(store, name) {
  const { id } = store.clients.create({ name });
  addSite(store, id, { contract: { offer: fixedAt(0.2) }, months: monthsOf('2026-01', '2026-10', 500) });
  return id;
}

test.skipIf(!hasPoppler)(
  'forty sites of both fuels, with the longest names, take two pages',
  { tags: 'electron' },
  async () => {
    const main = testMain({ today: TODAY });
    const lines = ['company', 'consultantName', 'address', 'phone', 'email', 'website'].map((key) => [
      key,
      long('Studio Esempio'),
    ]);
    await main.call('settings.update', { ...Object.fromEntries(lines), logo: LOGO });
    addShop(main.store, 'Somebody else');
    const clientId = await addChain(main, 40, long('ESEMPIO SUPERMERCATI'), (at) => long(`Negozio ${at}`));
    for (const language of ['it', 'en']) {
      const { pdf } = await main.call('report.write', { clientId, ...choices, language });
      const pages = execFileSync('pdftotext', [pdf.path, '-'], { encoding: 'utf8' }).split('\f').slice(0, -1);
      expect(pages).toHaveLength(2);
      expect(pages[0].match(/IT\d{3}E\d{8}|\d{14}/g)).toHaveLength(5);
      expect(pages[1]).toMatch(/con i calcoli|with the workings/);
      expect(pages.join()).not.toMatch(/Somebody else|Private note|commission|provvigion|report\.\w/i);
    }
  },
);

test.skipIf(!hasLibreOffice)(
  'the workbook’s formulas give what it stores, and names stay text',
  { tags: 'libreoffice' },
  async () => {
    const main = testMain({ today: TODAY });
    const chain = await addChain(main, 14, HOSTILE[0], (at) => HOSTILE[at % HOSTILE.length]);
    const reportOf = reporter(main.store, { last: '2026-10', today: TODAY, savings: new Map() });
    const [full, sparse] = [reportOf(chain), reportOf(addShop(main.store, 'Example shop'))];
    const files = [await reportWorkbook(full, 'en'), await reportWorkbook(sparse, 'it')];
    const redone = recalculated(files.map((file) => stripped(file)));
    for (const [at, file] of files.entries()) {
      const [stored, worked] = [
        (await readWorkbook(file)).results(),
        (await readWorkbook(redone[at])).results(),
      ];
      expect(stored.size).toBeGreaterThan(80);
      for (const [cell, value = 0] of stored)
        expect(worked.get(cell) ?? 0, cell).toEqual(
          typeof value === 'number' ? expect.closeTo(value, 6) : value,
        );
    }
    const book = await readWorkbook(files[0]);
    expect(book.row('Summary', 'Saving achieved')[0]).toBe(
      totalSplit(full.sites.flatMap(({ saved }) => saved)).achieved,
    );
    expect(book.text('Summary')).toContain(HOSTILE[0]);
    expect((await readWorkbook(files[1])).row('Consumi', 'Totale').slice(0, 3)).toEqual([
      'n.d.',
      'n.d.',
      500,
    ]);
  },
);

test(
  'all clients go into one folder under safe, distinct names, and those skipped are listed',
  { tags: 'electron' },
  async () => {
    const { store, call, folder } = testMain({ today: TODAY });
    for (const name of ['Bar/../Example', 'Bar:..*Example']) addShop(store, name);
    store.clients.create({ name: 'No sites' });
    addSite(store, store.clients.create({ name: 'Old' }).id, { months: monthsOf('2024-01', '2024-12', 100) });
    const { written, skipped } = await call('report.writeAll', choices);
    expect(written).toBe(2);
    const stem = 'Energy report 2025-11 2026-10 Bar .. Example';
    expect(readdirSync(folder).sort()).toEqual([
      `${stem} (2).pdf`,
      `${stem} (2).xlsx`,
      `${stem}.pdf`,
      `${stem}.xlsx`,
    ]);
    expect(readFileSync(`${folder}/${stem}.pdf`, 'latin1')).toMatch(/^%PDF/);
    expect(skipped.map(({ name, reason }) => [name, translate('en', reason)])).toEqual([
      ['No sites', 'This client has no supply point.'],
      ['Old', 'No consumption or bill is on record from November 2025 to October 2026.'],
    ]);
  },
);

test('Cancel stops between clients, and leaves whole pairs', { tags: 'electron' }, async () => {
  const main = testMain({ today: TODAY });
  for (const name of ['A', 'B', 'C']) addShop(main.store, name);
  const cancelling = new AbortController();
  const printPdf = (html) => main.printPdf(html).finally(() => cancelling.abort());
  const error = await dispatch('report.writeAll', choices, {
    ...main,
    printPdf,
    signal: cancelling.signal,
  }).catch((thrown) => thrown);
  expect(isCancelled(error)).toBe(true);
  expect(
    readdirSync(main.folder)
      .map((name) => name.slice(-6))
      .sort(),
  ).toEqual([' A.pdf', 'A.xlsx']);
});

test('a month that is not over is refused, and so are other clients at the desk', async () => {
  const { store, call } = testMain({ today: TODAY });
  const [own, other] = [addShop(store, 'A'), addShop(store, 'B')];
  await expect(call('report.write', { ...choices, clientId: own, last: '2026-11' })).rejects.toThrow(
    'unfinished',
  );
  store.desk.open(own);
  await expect(call('report.write', { ...choices, clientId: other })).rejects.toThrow('desk');
  await expect(call('report.writeAll', choices)).rejects.toThrow('desk');
});
