import { DRAFT_OWNERS, type draftCalls, type DraftKey } from '@/contract/drafts';
import { msg } from '@/domain/message';
import { keysOf } from '@/domain/records';
import { Refusal } from '@/domain/refusal';
import type { Handlers } from '../context';
import { sound } from '../store/codec';
import type { Store } from '../store/store';

/** Whether desk mode lets its owner be seen. Undefined for somebody who is not a client yet. */
function isOwnerShown({ desk }: Store, key: DraftKey): boolean | undefined {
  const [kind, id] = key.split(':');
  const owner = keysOf(DRAFT_OWNERS).find((one) => one === kind);
  if (owner) return desk.shows(DRAFT_OWNERS[owner], Number(id));
  if (kind === 'offer' && Number(id) > 0) return desk.shows('offers', Number(id));
  return kind === 'offer' || kind === 'sheet' || undefined;
}

const shownDrafts = (store: Store): { id: number; key: DraftKey }[] =>
  store.drafts.keys().filter(({ id, key }) => isOwnerShown(store, key) ?? store.desk.allows('drafts', id));

export const draftHandlers: Handlers<typeof draftCalls> = {
  'drafts.list': (_, { store }) => sound(shownDrafts(store), ({ id, key }) => [key, store.drafts.get(id)]),
  'drafts.put'({ key, draft }, { store }) {
    if (isOwnerShown(store, key) === false) throw new Refusal(msg('clients.desk.hidden'));
    const kept = shownDrafts(store).findLast((one) => one.key === key);
    if (!draft) store.bin.erase('drafts', kept ? [kept.id] : []);
    else if (kept) store.drafts.update(kept.id, draft);
    else store.desk.admit('drafts', store.drafts.add(key, draft));
  },
};
