import type { fileCalls } from '@/contract/files';
import type { Handlers } from '../context';

export const fileHandlers: Handlers<typeof fileCalls> = {
  'files.pick': (options, { files }) => files.pick(options),
  'files.open': ({ token }, { files }) => files.openSaved(token),
  'files.reveal': ({ token }, { files }) => files.revealSaved(token),
};
