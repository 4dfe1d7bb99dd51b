import { SettingsRepository } from './settings';
import { MarketRepository } from './market';

/** One class a feature, made with the connection and reached as `store.settings`. */
export const REPOSITORIES = {
  settings: SettingsRepository,
  market: MarketRepository,
};
