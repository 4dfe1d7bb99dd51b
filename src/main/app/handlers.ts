import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { appCalls } from '@/contract/app';
import { version } from '../../../package.json';
import type { Handlers } from '../context';
import { logError } from '../log';

export const appHandlers: Handlers<typeof appCalls> = {
  'app.info': (_, { today }) => ({ version, today: today() }),
  'app.licences': () =>
    readFile(join(import.meta.dirname, '../renderer/licences.txt'), 'utf8').catch(() => ''),
  'app.logError': (error, { vault }) => logError(vault.home, 'window', error),
};
