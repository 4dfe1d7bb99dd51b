import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { offerOf } from '@/domain/offer/draft';
import { testMain } from '../support/context';

const sheet = {
  name: 'serena.txt',
  bytes: readFileSync(new URL('../formats/cte/sheets/own/fixed-prose.txt', import.meta.url)),
};
const gas = { name: 'gas.txt', bytes: Buffer.from('Offerta Gas Casa. Prezzo: PSV + 0,10 €/Smc.') };

test('a refused file does not stop the others, and a file read twice is queued once', async () => {
  const main = testMain();
  await main.call('sheets.read', { tokens: await main.grant(gas, sheet, sheet) });
  expect(await main.call('sheets.list')).toMatchObject([
    { name: 'gas.txt', draft: null, refusal: { key: 'sheets.refused.gas' } },
    { name: 'serena.txt', draft: { name: 'Luce Serena 24' }, refusal: null },
  ]);
});

test('an accepted sheet leaves the queue for the catalogue, with its document and its evidence', async () => {
  const main = testMain();
  const [id] = await main.call('sheets.read', { tokens: await main.grant(sheet) });
  const { draft } = await main.call('sheets.get', { id });
  const entry = await main.call('sheets.accept', { id, offer: offerOf(draft, '') });
  const { offer, document } = await main.call('offers.get', { id: entry.id });
  const { start, end } = offer.evidence['energy.price'];
  expect(document.text.slice(start, end)).toMatch(/13,45 c€\/kWh$/);
  expect(Buffer.from((await main.call('offers.document', { id: entry.id })).bytes)).toEqual(sheet.bytes);
  expect(await main.call('sheets.list')).toEqual([]);
  await expect(main.call('sheets.get', { id })).rejects.toThrow('review.gone');
});

test('discarding can be undone', async () => {
  const main = testMain();
  const ids = await main.call('sheets.read', { tokens: await main.grant(sheet) });
  const undo = await main.call('sheets.discard', { ids });
  expect(await main.call('sheets.list')).toEqual([]);
  await main.call('clients.undo', { undo });
  expect((await main.call('sheets.get', { id: ids[0] })).name).toBe('serena.txt');
});
