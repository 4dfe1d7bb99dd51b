import { SettingsRepository } from './settings';
import { MarketRepository } from './market';
import { OffersRepository } from './offers';

/** One class a feature, made with the connection and reached as `store.settings`. */
export const REPOSITORIES = {
  settings: SettingsRepository,
  market: MarketRepository,
  offers: OffersRepository,
};
