import { expect, test } from 'vitest';
import { testMain } from '../support/context';

test.each(['2025-11-10', '2026-12-10', '2027-06-20'])(
  'on %s the example practice fills the screens, and leaves nothing behind',
  async (today) => {
    const main = testMain({ today });
    await main.call('examples.load');
    await main.call('examples.load');
    const [bakery, workshop] = main.store.clients.exampleIds();
    expect(main.store.clients.all()).toHaveLength(3);

    const { findings, claims } = await main.call('audit.get', { clientId: bakery });
    expect(findings.filter(({ kind }) => kind !== 'advice').map(({ cause }) => cause)).toEqual([
      'price-moved',
    ]);
    expect(claims).toMatchObject([{ state: 'unanswered' }]);
    expect(await main.call('tenders.list', { clientId: workshop })).toHaveLength(1);
    expect((await main.call('proposals.list', {})).map(({ state }) => state)).toEqual([
      'accepted',
      'declined',
      'accepted',
    ]);
    const { rows } = (await main.call('worklist.get')).list;
    expect(rows.flatMap(({ reasons }) => reasons.map(({ kind }) => kind))).toEqual(
      expect.arrayContaining(['claim', 'quote', 'contract', 'switch']),
    );
    expect((await main.call('commissions.statement')).rows.length).toBeGreaterThan(5);

    await main.call('examples.remove');
    expect(await main.call('commissions.statement')).toMatchObject({ rows: [], sales: [] });
    expect(main.store.offers.quotes()).toEqual([]);
    expect(main.store.proposals.nextNumber(today)).toBe(`${today.slice(0, 4)}-001`);
  },
);

test('the clients that would go are named as they are now, and they can be loaded again', async () => {
  const main = testMain();
  await main.call('examples.load');
  const [bakery] = main.store.clients.exampleIds();
  main.store.clients.update(bakery, { ...main.store.clients.get(bakery), name: 'Renamed' });
  main.store.clients.create({ name: 'Own' });
  expect(await main.call('examples.names')).toEqual(['Renamed', 'Officina di esempio', 'Albergo di esempio']);

  await main.call('examples.remove');
  expect(await main.call('examples.names')).toEqual([]);
  await main.call('examples.load');
  expect(await main.call('examples.names')).toHaveLength(3);
});

test('while one of its clients is left, the practice is not loaded a second time', async () => {
  const main = testMain();
  await main.call('examples.load');
  await main.call('clients.delete', { id: main.store.clients.exampleIds()[0] });
  await main.call('examples.load');
  expect(await main.call('examples.names')).toEqual(['Officina di esempio', 'Albergo di esempio']);
});
