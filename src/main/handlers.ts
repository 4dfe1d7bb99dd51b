import type { Contract } from '@/contract';
import type { Handlers } from './context';
import { appHandlers } from './app/handlers';
import { fileHandlers } from './files/handlers';
import { settingsHandlers } from './settings/handlers';

export const HANDLERS: Handlers<Contract> = {
  ...appHandlers,
  ...fileHandlers,
  ...settingsHandlers,
};
