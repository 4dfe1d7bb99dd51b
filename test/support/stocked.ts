import { seedCatalogue } from '@/main/catalogue/load';
import { connect } from '@/main/store/database';
import { storeBytes, testMain } from './context';

const stocked = await storeBytes(async (store) => {
  await seedCatalogue(store);
  connect(store.file).exec("DELETE FROM offers WHERE origin = 'portal' AND id % 20 <> 0; VACUUM").close();
});

/** `testMain` with the bundled offers in already, and one in twenty of the portal's, for tests that need no more. */
export const stockedMain = (options = {}) => testMain({ ...options, bytes: stocked });
