import { expect, test } from 'vitest';
import { compare } from '@/domain/comparison/compare';
import { outcomeOf } from '@/domain/comparison/outcome';
import { Market } from '@/domain/market/market';
import { PreparedOffer } from '@/domain/pricing/plan';
import { NO_PREFERENCES, STANDARD_HOME } from '@/domain/supply';
import { stockedMain } from '../support/stocked';

const fixedAt = (name, price) => ({ name, energy: { price } });

async function savedCase(supply = STANDARD_HOME, assumptions = {}) {
  const main = stockedMain();
  const { clientId, supplyPointId } = await main.call('clients.create', {
    client: { name: 'Example client' },
    supplyPoint: { supply },
  });
  const entry = await main.call('offers.save', { offer: fixedAt('Example offer', 0.01) });
  const input = {
    supply,
    preferences: NO_PREFERENCES,
    consumption: { months: [], yearlyKwh: 2000 },
    current: { offer: fixedAt('Example contract', 0.21) },
    assumptions: { on: '2025-11-10', basis: 'forward', ...assumptions },
  };
  const saved = await main.call('comparisons.save', {
    supplyPointId,
    name: 'First',
    input,
    pinned: [`${entry.id}`],
  });
  return { main, clientId, supplyPointId, entry, saved };
}

test('a home saves with VAT, and a business without it, over the months ranked', async () => {
  // 2,000 kWh × 0.20 € = 400 € a year, or 440 € with 10% VAT.
  expect((await savedCase()).saved.outcome).toMatchObject({
    verdict: 'switch',
    months: 12,
    best: { saving: 440 },
  });
  const shop = await savedCase({ ...STANDARD_HOME, use: 'business', resident: false }, { rankOver: 24 });
  expect(shop.saved.outcome).toMatchObject({ months: 24, best: { saving: 800 } });
});

test('a saved comparison outlives its offer, and gives the same figures again', async () => {
  const { main, entry, saved } = await savedCase();
  const before = await main.call('comparisons.get', { id: saved.id });
  await main.call('offers.remove', { id: entry.id });

  const after = await main.call('comparisons.get', { id: saved.id });
  const offers = after.offers.map(({ id, offer }) => new PreparedOffer(id, offer));
  expect(after).toEqual(before);
  expect(outcomeOf(compare(after.input, offers, new Market(after.market)))).toEqual(saved.outcome);
});

test('a deletion can be undone, and a deleted client takes its comparisons along', async () => {
  const { main, clientId, saved } = await savedCase();
  const undo = await main.call('comparisons.delete', { id: saved.id });
  await expect(main.call('comparisons.get', { id: saved.id })).rejects.toThrow('compare.saved.gone');
  await main.call('clients.undo', undo);
  expect(await main.call('comparisons.list', { clientId })).toEqual([saved]);
  await main.call('clients.delete', { id: clientId });
  await expect(main.call('comparisons.get', { id: saved.id })).rejects.toThrow('compare.saved.gone');
});

test('desk mode hides another client’s comparisons', async () => {
  const { main, clientId, saved } = await savedCase();
  await main.call('desk.set', { on: true, clientId: null });
  await expect(main.call('comparisons.get', { id: saved.id })).rejects.toThrow('clients.desk.hidden');
  await expect(main.call('comparisons.list', { clientId })).rejects.toThrow('clients.desk.hidden');
});
