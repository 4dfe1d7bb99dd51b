import type { CatalogueEntry } from '@/domain/catalogue/entry';
import type { Store } from '../store/store';

/** The whole catalogue, with what comes with the app put in first. */
export async function loadCatalogue(store: Store): Promise<CatalogueEntry[]> {
  return Promise.resolve(store.offers.list());
}
