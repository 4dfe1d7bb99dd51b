import type { appCalls } from '@/contract/app';
import { version } from '../../../package.json';
import type { Handlers } from '../context';

export const appHandlers: Handlers<typeof appCalls> = {
  'app.info': (_, { today }) => ({ version, today: today() }),
};
