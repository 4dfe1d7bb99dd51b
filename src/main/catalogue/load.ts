import { MAGGIOR_TUTELA, REFERENCE_OFFERS, TUTELA_VULNERABILITA } from '@/bundled/offers';
import { loadSnapshot, snapshotDate } from '@/bundled/snapshot';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import { FEEDS } from '@/domain/catalogue/listing';
import { listedSteps } from '@/domain/catalogue/merge';
import { snapshotMark } from '../store/listings';
import type { Store } from '../store/store';

/** Puts in what comes with the app. A snapshot goes in once, and never over a later file. */
export async function seedCatalogue(store: Store): Promise<void> {
  const { listings } = store;
  const date = await snapshotDate();
  const due = FEEDS.filter((feed) => (listings.lastDay(snapshotMark(feed)) ?? '') < date);
  const snapshot = due.length > 0 ? await loadSnapshot() : undefined;
  store.transaction(() => {
    for (const offer of REFERENCE_OFFERS) store.offers.putBundled('reference', offer);
    for (const service of [MAGGIOR_TUTELA, TUTELA_VULNERABILITA])
      store.offers.putBundled('regulated', service);
    if (!snapshot) return;
    for (const feed of due) {
      const known = listings.known(feed);
      listings.apply(feed, listedSteps(known, snapshot.offers[feed], listings.lastDay(feed)), known);
      listings.noteDay(snapshotMark(feed), date);
    }
  });
}

/** The whole catalogue, with what comes with the app put in first. */
export async function loadCatalogue(store: Store): Promise<CatalogueEntry[]> {
  await seedCatalogue(store);
  return [...store.offers.list(), ...shownQuotes(store)];
}

export const shownQuotes = (store: Store): CatalogueEntry[] =>
  store.desk.filter(store.offers.quotes(), ({ clientId }) => clientId);
