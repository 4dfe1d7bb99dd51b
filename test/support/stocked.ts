import { seedCatalogue } from '@/main/catalogue/load';
import { storeBytes, testMain } from './context';

const stocked = await storeBytes(seedCatalogue);

/** `testMain` on a store that has the bundled offers already, for tests that would each put them in. */
export const stockedMain = (options = {}) => testMain({ ...options, bytes: stocked });
