import type { quoteCalls } from '@/contract/quotes';
import type { Handlers } from '../context';
import { addQuotes } from './add';

export const quoteHandlers: Handlers<typeof quoteCalls> = {
  'quotes.add': async ({ offers, document, ...owner }, { store, files }) => {
    const kept = document && { ...(await files.read(document.token)), text: document.text };
    return store.transaction(() => addQuotes(store, owner, offers, kept));
  },
};
