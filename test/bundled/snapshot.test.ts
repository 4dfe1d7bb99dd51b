import { expect, test } from 'vitest';
import { loadSnapshot, loadSnapshotOffers, snapshotDate } from '@/bundled/snapshot';
import { listingKey } from '@/domain/catalogue/listing';
import { offerFaults } from '@/domain/offer/validate';

test('the snapshot holds valid, dated offers, each once, with the portal’s credit and no seller’s prose', async () => {
  const { credit, date } = await loadSnapshot();
  const offers = await loadSnapshotOffers();
  expect(credit).toMatch(/Portale Offerte.*CC BY/);
  expect(await snapshotDate()).toBe(date);
  expect(offers.length).toBeGreaterThan(500);
  expect(offers.flatMap(offerFaults)).toEqual([]);
  expect(new Set(offers.map(listingKey)).size).toBe(offers.length);
  expect(offers.filter(({ source }) => source.kind !== 'snapshot' || !(source.date <= date))).toEqual([]);
  expect(offers.filter(({ conditions, evidence }) => conditions || evidence)).toEqual([]);
});
