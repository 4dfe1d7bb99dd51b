import { api } from '../api';
import type { DropHandler } from '../stores/drop';

/** For a screen that takes any table: a price list dropped on it goes to the catalogue instead. */
export const unlessPriceList =
  (handler: DropHandler): DropHandler =>
  async (grants) => {
    const [first] = grants;
    return first && (await api.call('priceLists.recognise', { token: first.token }))
      ? false
      : handler(grants);
  };
