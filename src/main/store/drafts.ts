import type { DraftKey, KeptDraft } from '@/contract/drafts';
import { Repository } from './repository';
import { STORED } from './stored';

export class DraftRepository extends Repository {
  /** Oldest first. */
  keys(): { id: number; key: DraftKey }[] {
    return this.select('SELECT id, key FROM drafts ORDER BY id');
  }

  get(id: number): KeptDraft {
    return STORED.draft.read(this.value<string>('SELECT draft FROM drafts WHERE id = ?', id) ?? '');
  }

  add(key: DraftKey, draft: KeptDraft): number {
    const [, owner, id] = /^(client|supply|comparison|offer):(\d+)/.exec(key) ?? [];
    const ownedBy =
      owner === 'offer'
        ? { clientId: this.value<number | null>('SELECT client_id FROM offers WHERE id = ?', Number(id)) }
        : owner && { [`${owner}Id`]: Number(id) };
    return this.insert('drafts', { key, draft: STORED.draft.write(draft), ...ownedBy });
  }

  update(id: number, draft: KeptDraft): void {
    this.change('drafts', id, { draft: STORED.draft.write(draft) });
  }

  /** A quote or a new client's form has no owner to go with, so it goes by what it holds. */
  forgetNaming(names: readonly string[]): void {
    const naming = `(key LIKE 'quote:%' OR key LIKE 'new:%') AND instr(lower(draft), lower(?))`;
    for (const name of names.filter(Boolean))
      this.run(`DELETE FROM drafts WHERE ${naming}`, JSON.stringify(name));
  }
}
