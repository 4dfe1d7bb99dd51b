import type { settingsCalls } from '@/contract/settings';
import type { Handlers } from '../context';

export const settingsHandlers: Handlers<typeof settingsCalls> = {
  'settings.get': (_, { store }) => store.settings.get(),
  'settings.update': (changes, { store }) => store.settings.update(changes),
};
