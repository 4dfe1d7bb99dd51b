import type { fileCalls } from '@/contract/files';
import { Refusal } from '@/domain/refusal';
import { isPdfOrPicture } from '@/formats/document';
import type { FileContent } from '@/formats/identify';
import type { InputFile } from '@/formats/input-file';
import { isInvoiceXml, isSdiMetadata } from '@/formats/invoice/electronic/metadata';
import type { Handlers } from '../context';

export const fileHandlers: Handlers<typeof fileCalls> = {
  'files.pick': (options, { files }) => files.pick(options),
  'files.identify': async ({ tokens }, { files, jobs }) => {
    const others = new Map<string, InputFile>();
    for (const token of tokens) {
      try {
        const file = await files.read(token);
        if (!isPdfOrPicture(file) && !isInvoiceXml(file.bytes) && !isSdiMetadata(file))
          others.set(token, file);
      } catch (error) {
        // It goes to the queue, which lists it with its cause.
        if (!(error instanceof Refusal)) throw error;
      }
    }
    const contents = others.size > 0 ? await jobs.run('files.identify', [...others.values()]) : [];
    const sorted = new Map([...others.keys()].map((token, at) => [token, contents[at]]));
    return tokens.map((token): FileContent => sorted.get(token) ?? 'documents');
  },
  'files.open': ({ token }, { files }) => files.openSaved(token),
  'files.reveal': ({ token }, { files }) => files.revealSaved(token),
};
