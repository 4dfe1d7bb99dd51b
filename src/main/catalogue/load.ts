import { MAGGIOR_TUTELA, REFERENCE_OFFERS } from '@/bundled/offers';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import type { Store } from '../store/store';

/** The whole catalogue, with what comes with the app put in first. */
export async function loadCatalogue(store: Store): Promise<CatalogueEntry[]> {
  store.transaction(() => {
    for (const offer of REFERENCE_OFFERS) store.offers.putBundled('reference', offer);
    store.offers.putBundled('regulated', MAGGIOR_TUTELA);
  });
  return Promise.resolve(store.offers.list());
}
