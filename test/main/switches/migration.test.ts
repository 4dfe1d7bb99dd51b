import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { GAS_HOME } from '@/domain/supply';
import { MIGRATIONS } from '@/main/store/migrations';
import { openStore } from '@/main/store/store';
import { workListOf } from '@/main/worklist/assemble';
import { commissionStatement } from '@/main/worklist/commissions';
import { scratchFolder } from '../../support/context';

const offer = { name: 'Caffè "24"', supplier: 'Example Nuova', energy: { price: 0.1 } };
const gas = { ...offer, commodity: 'gas' };

/** An accepted proposal for one gas site, and an open one for electricity under the same offer name. */
function olderStore() {
  const file = join(scratchFolder(), 'older.db');
  openStore(file, Object.fromEntries(Object.entries(MIGRATIONS).slice(0, 16))).close();
  const db = new Sqlite(file);
  const insert = (table, row) =>
    db
      .prepare(`INSERT INTO ${table} (${Object.keys(row)}) VALUES (${Object.keys(row).map(() => '?')})`)
      .run(Object.values(row).map((value) => (typeof value === 'object' ? JSON.stringify(value) : value)));
  insert('clients', { name: 'Example' });
  const preferences = { directDebit: false, eBill: false, memberOf: [] };
  insert('supply_points', {
    client_id: 1,
    pod: '',
    label: '',
    address: '',
    supply: GAS_HOME,
    preferences,
    hints: {},
  });
  insert('contracts', { supply_point_id: 1, since: '2025-03', contract: { offer: gas, since: '2025-03' } });
  const proposal = {
    client_id: 1,
    date: '2025-01-20',
    language: 'it',
    cost_basis: 'total',
    points: 1,
    months: 12,
    switches: 1,
  };
  insert('proposals', { ...proposal, number: '2025-001', state: 'accepted', accepted_from: '2025-03' });
  insert('proposals', { ...proposal, number: '2025-002', state: 'sent' });
  insert('proposal_offers', { proposal_id: 1, supply_point_id: 1, offer: gas, yearly_kwh: 1000 });
  insert('proposal_offers', { proposal_id: 2, offer, yearly_kwh: 2000 });
  insert('proposal_contracts', { proposal_id: 1, contract_id: 1, promised_saving: 80 });
  const { name, supplier } = offer;
  insert('commissions', {
    offer_key: [supplier, name],
    offer: { name, supplier },
    per_contract: 50,
    per_mwh: 2,
  });
  db.close();
  const store = openStore(file);
  onTestFinished(() => store.close());
  return store;
}

test('a proposal accepted in an older store is an active switch, with its commission frozen', () => {
  const store = olderStore();
  expect(store.switches.all()).toMatchObject([
    {
      contractId: 1,
      promisedSaving: 80,
      inherited: true,
      progress: { confirmed: true, startsOn: '2025-03-01' },
    },
  ]);
  const terms = { perContract: 50, perMwh: 2 };
  expect([store.commissions.of(offer), store.commissions.of(gas)]).toEqual([terms, terms]);
  store.commissions.set({
    offer: { name: gas.name, supplier: gas.supplier, commodity: 'gas' },
    perContract: 9,
    perMwh: 0,
  });
  expect(store.commissions.of(offer)).toEqual(terms);
  // 50 €, and 1,000 Smc × 0.0107 MWh × 2 €.
  expect(commissionStatement(store, '2025-11-10').sales).toMatchObject([{ terms, expected: 71.4 }]);
});

test('and it is not taken for stalled', () => {
  const store = olderStore();
  expect(workListOf(store, '2025-11-10').rows).toEqual([]);
});
