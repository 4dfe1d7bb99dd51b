import { z } from 'zod';
import { call } from './call';

/** The table of each kind of owner. A draft goes when its owner does, and is hidden at the desk with it. */
export const DRAFT_OWNERS = {
  client: 'clients',
  supply: 'supply_points',
  comparison: 'comparisons',
} as const;

/** `quote` and `new` are about somebody who is not a client yet. `offer` and `sheet` are about nobody, unless the offer is a client's quote. */
export type DraftOwner = `${keyof typeof DRAFT_OWNERS}:${number}` | 'quote' | 'new' | 'offer' | 'sheet';
export type DraftKey = `${DraftOwner}:${string}`;

const key = z
  .string()
  .max(100)
  .regex(/^((client|supply|comparison):\d+|quote|new|offer|sheet):/) as z.ZodType<DraftKey, DraftKey>;

/** A form that is not saved, and what it began from. */
export const keptDraftSchema = z.object({ form: z.looseObject({}), base: z.looseObject({}).optional() });
export type KeptDraft<Form = object> = { form: Form; base?: Form | undefined };

export const draftCalls = {
  /** Of two under one key, the later counts: it was begun at the desk, where the earlier was hidden. */
  'drafts.list': call('sifted').returns<[DraftKey, KeptDraft][]>(),
  /** Null forgets it. */
  'drafts.put': call('sifted', z.strictObject({ key, draft: keptDraftSchema.nullable() })).returns(),
};
