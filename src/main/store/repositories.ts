import { SettingsRepository } from './settings';

/** One class a feature, made with the connection and reached as `store.settings`. */
export const REPOSITORIES = {
  settings: SettingsRepository,
};
