import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BLANK_SIGNING, ibanDoubt } from '@/domain/clients/signing';
import { dataSheetHtml } from '@/formats/data-sheet/page';
import { dataSheetOf } from '@/main/client-documents/data-sheet';
import { testMain } from '../support/context';
import { fileOf } from '../support/portal';
import { proposedClient } from '../support/switches';

/** The example of the IBAN registry. */
const IBAN = 'IT60 X054 2811 1010 0000 0123 456';

test('a document is saved as it came, and outlives its deletion by undo and by a backup', async () => {
  const { call, grant } = testMain();
  const { clientId } = await call('clients.create', { client: { name: 'Example' } });
  const add = async (...files) =>
    call('clientDocuments.add', { clientId, kind: 'mandate', tokens: await grant(...files) });
  const list = () => call('clientDocuments.list', { clientId });
  const mandate = fileOf('mandato.docx', 'PK signed');
  await expect(add(mandate, fileOf('empty.pdf', ''))).rejects.toMatchObject({ where: { file: 'empty.pdf' } });
  await expect(add({ name: 'huge.pdf', bytes: new Uint8Array(26 * 2 ** 20) })).rejects.toThrow(
    'clientDocuments.tooLarge',
  );
  await add(mandate);
  const kept = [{ id: 1, kind: 'mandate', name: 'mandato.docx', addedOn: '2025-11-10', size: 9 }];
  expect(await list()).toEqual(kept);

  await call('clients.undo', await call('clientDocuments.delete', { id: 1 }));
  await call('backups.create');
  await call('clientDocuments.delete', { id: 1 });
  expect(await list()).toEqual([]);
  await call('backups.restore', { id: (await call('backups.status')).backups[0].id });
  expect(readFileSync((await call('clientDocuments.save', { id: 1 })).path, 'utf8')).toBe('PK signed');

  await call('desk.set', { on: true, clientId: null });
  await expect(call('clientDocuments.save', { id: 1 })).rejects.toThrow('clients.desk.hidden');
});

test('the privacy export holds the documents under their names, and no commission', async () => {
  const main = testMain();
  const { clientId, accept } = await proposedClient(main, '2025-11-10');
  await accept('2025-12');
  await main.call('commissions.correct', [{ switchId: 1, terms: { perContract: 7654.25, perMwh: 0 } }]);
  await main.call('clientDocuments.add', {
    clientId,
    kind: 'identity',
    tokens: await main.grant(fileOf('carta.docx', 'PK card')),
  });
  const files = unzipSync(readFileSync((await main.call('privacy.export', { clientId })).path));
  const data = strFromU8(files['data.json']);
  const [{ bytes: path }] = JSON.parse(data).client_documents;
  expect([path.endsWith('carta.docx'), strFromU8(files[path])]).toEqual([true, 'PK card']);
  expect([JSON.parse(data).switches.length, data.includes('7654.25')]).toEqual([2, false]);
});

test('an IBAN is doubted by its length and its check digits', () => {
  const doubts = [IBAN, IBAN.replace('123', '132'), IBAN.slice(0, -1), ''].map(
    (iban) => ibanDoubt(iban)?.key,
  );
  expect(doubts).toEqual([undefined, 'dataSheet.doubt.ibanCheck', 'dataSheet.doubt.ibanForm', undefined]);
});

test('the data sheet has a page a site, with the old and the new supplier, and blanks where nothing is known', async () => {
  const main = testMain();
  const { clientId, accept, record } = await proposedClient(main, '2025-11-10', undefined, '<b>Example</b>');
  await accept('2025-12');
  const signing = { ...BLANK_SIGNING, iban: IBAN.toLowerCase(), cadastral: { 2: 'Fg. 1' } };
  const undo = await main.call('dataSheet.update', { clientId, signing, was: BLANK_SIGNING });
  const pages = () =>
    dataSheetHtml(dataSheetOf(main.store, clientId, undefined, '2025-12-03'), 'en')
      .split('class="page"')
      .slice(1)
      .map((page) =>
        Object.fromEntries([...page.matchAll(/<small>(.*?)<\/small>([^<]*)/g)].map((box) => box.slice(1))),
      );
  const both = {
    IBAN,
    'Present supplier': 'Vecchia Esempio',
    'Start of supply asked for': '01/12/2025',
    'VAT rate': '',
  };
  expect(pages()).toMatchObject([
    { ...both, POD: 'IT000E00000001', 'Contracted power': '3 kW', 'Yearly consumption': '3,650 kWh' },
    {
      ...both,
      PDR: '00000000000001',
      'Yearly consumption': '1,000 Smc',
      'Land registry: sheet, parcel, unit': 'Fg. 1',
    },
  ]);
  expect(pages()[0]['Name or company']).toMatch(/^&.+Example/);

  await record({ confirmed: true }, 0);
  await main.call('clients.undo', undo);
  expect(pages()[0]).toMatchObject({
    'Present supplier': 'Example Nuova S.p.A.',
    'New supplier': '',
    IBAN: '',
  });
});
