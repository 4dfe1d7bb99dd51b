import type { quoteCalls } from '@/contract/quotes';
import type { Handlers } from '../context';
import { addQuotes } from './add';

export const quoteHandlers: Handlers<typeof quoteCalls> = {
  'quotes.read': async (input, { files, jobs, today }) => {
    const [{ token } = { token: '' }] =
      'token' in input
        ? [input]
        : await files.grant([{ name: input.name, bytes: new TextEncoder().encode(input.text) }]);
    const file = await files.read(token);
    return { ...(await jobs.run('quotes.read', { file, today: today() })), name: file.name, token };
  },
  'quotes.add': async ({ offers, document, ...owner }, { store, files }) => {
    const kept = document && { ...(await files.read(document.token)), text: document.text };
    return store.transaction(() => addQuotes(store, owner, offers, kept));
  },
};
