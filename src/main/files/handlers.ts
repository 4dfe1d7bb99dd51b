import type { fileCalls } from '@/contract/files';
import type { InputFile } from '@/formats/input-file';
import type { Handlers } from '../context';

export const fileHandlers: Handlers<typeof fileCalls> = {
  'files.pick': (options, { files }) => files.pick(options),
  'files.identify': async ({ tokens }, { files, jobs }) => {
    const read: InputFile[] = [];
    for (const token of tokens) read.push(await files.read(token));
    return jobs.run('files.identify', read);
  },
  'files.open': ({ token }, { files }) => files.openSaved(token),
  'files.reveal': ({ token }, { files }) => files.revealSaved(token),
};
