import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import { STANDARD_HOME } from '@/domain/supply';
import { fileOf } from '../support/portal';
import { inputOf, proposalOf } from '../support/proposal';
import { stockedMain } from '../support/stocked';

const fixed = (name, price, more = {}) => ({ name, supplier: 'Example Uno', energy: { price }, ...more });
const QUOTE = fixed('Example quote', 0.02, { code: 'QUOTE1', supplier: 'Example Due' });

afterEach(() => vi.useRealTimers());

/** Two homes of 2,000 kWh at 0.30 €/kWh, and a quote for the first. */
async function twoClients(quote = QUOTE) {
  const main = stockedMain({ today: '2025-11-10' });
  for (const number of [1, 2])
    await main.call('clients.create', {
      client: { name: `Example ${number}` },
      supplyPoint: { pod: `IT001E0000000${number}`, supply: STANDARD_HOME, hints: { yearlyKwh: 2000 } },
      contract: { offer: fixed('Example present', 0.3) },
    });
  const [{ id }] = await main.call('quotes.add', { clientId: 1, offers: [quote] });
  const savings = async () =>
    (await main.call('worklist.refresh')).savings.toSorted((a, b) => a.clientId - b.clientId);
  const winners = async () => (await savings()).map(({ offer }) => offer.name);
  return { ...main, id, savings, winners };
}

test('a quote is in its own client’s work list and saved comparisons, and a bid in nobody’s', async () => {
  const { call, savings } = await twoClients();
  const tender = { name: 'Example', supplyPointIds: [1], start: '2026-01', months: 12 };
  const { id: tenderId } = await call('tenders.create', { clientId: 1, tender });
  await call('quotes.add', { clientId: 1, tenderId, offers: [fixed('Example bid', 0.01)] });
  const [own, other] = await savings();
  // 2,000 × (0.30 − 0.02) × 1.1 of VAT.
  expect(own).toMatchObject({ offer: { name: QUOTE.name }, saving: expect.closeTo(616, 1) });
  expect(other.offer.name).not.toMatch(/quote|bid/);

  const frozen = async (supplyPointId) => {
    const { id } = await call('comparisons.save', { supplyPointId, name: 'x', input: inputOf(), pinned: [] });
    const { offers } = await call('comparisons.get', { id });
    return offers.filter(({ offer }) => /^Example (quote|bid)/.test(offer.name));
  };
  expect(await frozen(1)).toMatchObject([{ offer: { name: QUOTE.name }, isQuote: true }]);
  expect(await frozen(2)).toEqual([]);
});

test('an offer changes hands, and a copy stays its client’s', async () => {
  const { call, id, winners } = await twoClients();
  await call('offers.give', { id, clientId: null });
  expect(await winners()).toEqual([QUOTE.name, QUOTE.name]);
  await call('offers.give', { id, clientId: 2 });
  expect((await winners()).map((name) => name === QUOTE.name)).toEqual([false, true]);
  expect(await call('offers.duplicate', { id, name: 'Copy' })).toMatchObject({
    clientId: 2,
    clientName: 'Example 2',
  });
  const market = (await call('offers.list')).find(({ origin }) => origin === 'portal');
  await expect(call('offers.give', { id: market.id, clientId: 1 })).rejects.toMatchObject({
    reason: { key: 'owner.cannotGive' },
  });
});

test('a quote holds at its own supply points, until its hour in Italy', async () => {
  const isWinner = async ({ winners }) => (await winners())[0] === QUOTE.name;
  expect(await isWinner(await twoClients({ ...QUOTE, pods: ['IT001E00000009'] }))).toBe(false);
  const main = await twoClients({
    ...QUOTE,
    pods: ['IT001E00000001'],
    signUntil: '2025-11-10',
    signUntilTime: '17:00',
  });
  vi.setSystemTime('2025-11-10T15:59Z');
  expect(await isWinner(main)).toBe(true);
  vi.setSystemTime('2025-11-10T16:00Z');
  expect(await isWinner(main)).toBe(false);
});

test('the work list keeps to the represented suppliers and the client’s quotes, with the market beside them', async () => {
  const { call, savings } = await twoClients();
  await call('offers.save', { offer: fixed('Example listed', 0.05, { supplier: 'EXAMPLE TRE S.p.A.' }) });
  await call('offers.save', { offer: fixed('Example rival', 0.04) });
  await call('settings.update', { represented: [{ name: 'Example Tre' }], representedOnly: true });
  const [own, other] = await savings();
  expect(own).toMatchObject({ offer: { name: QUOTE.name }, yardstick: { gap: 0 } });
  // 2,000 × (0.05 − 0.04) × 1.1.
  expect(other).toMatchObject({
    offer: { name: 'Example listed' },
    yardstick: { offer: { name: 'Example rival' }, gap: expect.closeTo(22, 1) },
  });
});

test('a proposal that holds another client’s quote is refused', async () => {
  const { call } = await twoClients();
  const make = (clientId, options = {}) => {
    const { number, date, client, consultant, ...content } = proposalOf({ offers: [QUOTE], ...options });
    return call('proposals.create', { clientId, content, language: 'en', format: 'xlsx' });
  };
  const refusal = { reason: { key: 'owner.othersQuote' } };
  await expect(make(2)).rejects.toMatchObject(refusal);
  await expect(make(null)).rejects.toMatchObject(refusal);
  await expect(make(2, { select: () => ({ offers: [], recommended: null }) })).rejects.toMatchObject(refusal);
  // A namesake at another price is no excuse.
  await call('quotes.add', { clientId: 2, offers: [{ ...QUOTE, energy: { price: 0.1 } }] });
  await expect(make(2)).rejects.toMatchObject(refusal);
  expect((await make(1)).summary.clientId).toBe(1);
});

test('no code finds a quote, and an export holds quotes only where it is all one client’s', async () => {
  const main = await twoClients();
  expect(main.store.offers.withCode('QUOTE1', 'own')).toBeUndefined();
  const list = fileOf(
    'list.csv',
    'Cliente;POD;Uso;Potenza;Codice offerta\nExample 3;IT001E00000003;domestico;3;QUOTE1',
  );
  const priceRead = async () =>
    (await main.call('clientList.preview', { token: (await main.grant(list))[0] })).rows[0].price;
  expect(await priceRead()).toBeFalsy();

  const own = await main.call('offers.save', { offer: fixed('Example own', 0.1) });
  const exported = async (ids) => readFileSync((await main.call('offers.export', { ids })).path, 'utf8');
  expect(await exported([own.id, main.id])).not.toContain(QUOTE.name);
  expect(await exported([main.id])).toContain(QUOTE.name);
  await main.call('offers.give', { id: main.id, clientId: null });
  expect(await priceRead()).toBeTruthy();
});

test('quotes, their drafts and their commissions go with the client, and come back', async () => {
  const { call, id } = await twoClients();
  await call('commissions.set', {
    offer: { name: QUOTE.name, code: QUOTE.code },
    perContract: 50,
    perMwh: 0,
  });
  await call('drafts.put', { key: `offer:${id}`, draft: { form: { name: 'Example' } } });
  const held = () =>
    Promise.all(
      ['offers.quotes', 'commissions.list', 'drafts.list'].map(async (name) => (await call(name)).length),
    );
  const { undo } = await call('clients.delete', { id: 1 });
  expect(await held()).toEqual([0, 0, 0]);
  await call('clients.undo', { undo });
  expect(await held()).toEqual([1, 1, 1]);

  const { path } = await call('privacy.export', { clientId: 1 });
  const data = JSON.parse(strFromU8(unzipSync(readFileSync(path))['data.json']));
  expect(data.offers).toMatchObject([{ offer: { name: QUOTE.name } }]);
  expect(data.commissions).toBeUndefined();
  await call('privacy.erase', { clientId: 1 });
  expect(await held()).toEqual([0, 0, 0]);
});

test('at another client’s desk a quote cannot be changed or opened', async () => {
  const { call, id } = await twoClients();
  await call('desk.set', { on: true, clientId: 2 });
  const given = {
    id,
    ids: [id],
    offer: QUOTE,
    archived: true,
    day: null,
    clientId: 2,
    of: 'offer',
    name: 'Copy',
  };
  for (const name of ['save', 'mark', 'remove', 'close', 'give', 'duplicate']
    .map((verb) => `offers.${verb}`)
    .concat('queue.openOriginal')) {
    const input = name === 'queue.openOriginal' ? { id, of: 'offer' } : given;
    await expect(call(name, input), name).rejects.toMatchObject({ reason: { key: 'clients.desk.hidden' } });
  }
  await call('desk.set', { on: true, clientId: 1 });
  expect(await call('offers.quotes')).toMatchObject([{ id, archived: false }]);
});
