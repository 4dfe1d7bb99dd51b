import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CONTRACT } from '@/contract';
import { STANDARD_HOME } from '@/domain/supply';
import { CLIENT, POD, workingDay } from '../support/day';
import { confirm, enqueue, exampleBill } from '../support/documents';
import { windowlessMain } from '../support/main';
import { stockedMain } from '../support/stocked';

const SECRET = new RegExp(`Zafferano|${POD}`);

/** Every row of the hidden client's is the first of its table. */
const INPUTS = {
  id: 1,
  ids: [1, 2, 3],
  clientId: 1,
  supplyPointId: 1,
  proposalId: 1,
  pod: POD,
  changes: {},
  language: 'en',
  key: 'client:1:details',
  draft: null,
  of: 'queued',
};

/** Makes every call that reads, with whatever it takes of `INPUTS`, and names those that gave the client away. */
async function leaksOf(main, quoteId) {
  const leaks = [];
  for (const [name, { input }] of Object.entries(CONTRACT)) {
    if (/^(desk|backups)\.|delete|remove|erase|discard|forget|download|preview|accept/.test(name)) continue;
    const known = Object.keys(input.shape ?? {}).filter((field) => field in INPUTS);
    const given = Object.fromEntries(known.map((field) => [field, INPUTS[field]]));
    const tries = [undefined, {}, given, { ...given, id: 2 }, { ...given, format: 'ics' }];
    if (/^(offers|queue)\./.test(name))
      tries.push({ ...given, id: quoteId, ids: [quoteId], of: 'offer', name: 'Copy', clientId: null });
    for (const one of tries.filter((each) => input.safeParse(each).success)) {
      const result = await main.call(name, one).catch((refusal) => refusal.reason);
      const saved = readdirSync(main.folder).map((file) => join(main.folder, file));
      const said = [JSON.stringify(result), ...saved.map((path) => path + readFileSync(path, 'latin1'))];
      if (SECRET.test(said.join())) leaks.push(name);
      for (const path of saved) rmSync(path);
    }
  }
  return [...new Set(leaks)];
}

test(
  'no call of the contract gives away a client who is not at the desk, also after a restart',
  { tags: 'electron' },
  async () => {
    const main = stockedMain();
    const { quoteId } = await workingDay(main, 5).run();
    const contract = { offer: { name: 'Example ending', energy: { price: 0.2 } }, until: '2025-12' };
    await main.call('supplies.create', { clientId: 1, supplyPoint: { supply: STANDARD_HOME }, contract });
    for (const file of readdirSync(main.folder)) rmSync(join(main.folder, file));
    await main.call('drafts.put', { key: 'quote:', draft: { form: { name: CLIENT.name } } });
    expect(await leaksOf(main, quoteId)).toEqual(
      expect.arrayContaining([
        ...['clients.get', 'drafts.list', 'queue.get', 'proposals.get', 'worklist.export'],
        ...['offers.list', 'offers.quotes', 'offers.get', 'offers.mark', 'offers.export', 'offers.give'],
      ]),
    );
    await main.call('offers.give', { id: quoteId, clientId: 1 });

    await main.call('desk.set', { on: true, clientId: 3 });
    expect(await leaksOf(main, quoteId)).toEqual([]);
    main.store.close();
    const again = windowlessMain({ home: main.vault.home, folder: main.folder });
    await again.vault.open();
    expect(await again.call('desk.get')).toEqual({ on: true, clientId: 3 });
    expect(await leaksOf(again, quoteId)).toEqual([]);
    again.vault.store.close();
  },
);

test('a call that names a client’s row is not declared open', () => {
  const naming = Object.entries(CONTRACT).filter(
    ([, { input, atDesk }]) => atDesk === 'open' && (input.shape?.clientId ?? input.shape?.supplyPointId),
  );
  expect(naming.map(([name]) => name)).toEqual(['desk.set']);
});

test('the consultant’s notes are not served at the desk, and an edit there leaves them alone', async () => {
  const { call } = stockedMain();
  const { clientId: id } = await call('clients.create', { client: CLIENT });
  await call('desk.set', { on: true, clientId: id });
  const { client } = await call('clients.get', { id });
  expect(client.notes).toBe('');
  await call('clients.update', { id, changes: { phone: '1', notes: '' }, was: client });
  await call('desk.set', { on: false, clientId: null });
  expect((await call('clients.get', { id })).client).toMatchObject({ phone: '1', notes: CLIENT.notes });
});

test('a hidden client’s bill waits, and does not make that client again', async () => {
  const main = stockedMain({ today: '2026-03-15' });
  await confirm(main, (await enqueue(main, exampleBill()))[0].id);
  await main.call('desk.set', { on: true, clientId: null });
  const [{ id, questions }] = await enqueue(main, exampleBill({ month: '2026-02' }));
  expect(questions.map(({ text }) => text.key)).toContain('review.ask.hidden');
  expect((await confirm(main, id)).held).toBe(1);
  await main.call('desk.set', { on: false, clientId: null });
  expect((await confirm(main, id)).change.bills).toMatchObject([{ clientId: 1, created: 'nothing' }]);
});

test('a restore leaves desk mode on, with nobody seated', async () => {
  const { call } = stockedMain();
  const { clientId } = await call('clients.create', { client: CLIENT });
  await call('backups.create');
  await call('desk.set', { on: true, clientId });
  await call('backups.restore', { id: (await call('backups.status')).backups[0].id });
  expect([await call('desk.get'), await call('clients.list')]).toEqual([{ on: true, clientId: null }, []]);
});

test('a quote begun at the desk does not replace the one that was hidden', async () => {
  const { call } = stockedMain();
  const put = (name) => call('drafts.put', { key: 'quote:', draft: name && { form: { name } } });
  const names = async () => (await call('drafts.list')).map(([, { form }]) => form.name);
  await put('Earlier');
  await call('desk.set', { on: true, clientId: null });
  await put('Sitter');
  expect(await names()).toEqual(['Sitter']);
  await put(null);
  await call('desk.set', { on: false, clientId: null });
  expect(await names()).toEqual(['Earlier']);
  await call('desk.set', { on: true, clientId: null, withQuote: true });
  expect(await names()).toEqual(['Earlier']);
});
