import { z } from 'zod';
import { setupSchema, type Frozen } from '@/contract/comparisons';
import { claimSchema } from '@/domain/audit/claim';
import { billSchema, type Bill } from '@/domain/bill/bill';
import { sheetMappingSchema } from '@/domain/bill/sheet';
import { keptDraftSchema, type KeptDraft } from '@/contract/drafts';
import { addMonths, monthOf } from '@/domain/calendar/dates';
import type { Correction } from '@/domain/catalogue/correction';
import { listMemorySchema } from '@/domain/catalogue/price-list';
import { supplyPointFieldsSchema } from '@/domain/clients/client';
import { signingSchema } from '@/domain/clients/signing';
import { comparisonInputSchema, type ComparisonInput } from '@/domain/comparison/input';
import type { Outcome } from '@/domain/comparison/outcome';
import { answersSchema } from '@/domain/consumption/answers';
import { monthReadingSchema } from '@/domain/consumption/history';
import { sourceSchema } from '@/domain/consumption/source-schema';
import type { DocumentText } from '@/domain/document';
import { marketRecordSchema } from '@/domain/market/series';
import { messageSchema } from '@/domain/message-schema';
import { presentContractSchema } from '@/domain/offer/contract';
import { offerFieldsSchema } from '@/domain/offer/schema';
import { proposalSchema } from '@/domain/proposal/proposal';
import { mapValues } from '@/domain/records';
import type { Edit, Reading } from '@/domain/review/reading';
import { tenderSchema } from '@/domain/tender/tender';
import { commissionSchema } from '@/domain/offer/commission';
import { seenSchema } from '@/domain/worklist/rows';
import { layoutSchema } from '@/formats/layouts/schema';
import type { Survey } from '@/formats/layouts/survey';
import { codec } from './codec';
import { toProposal2 } from './upgrades/proposal-2';

const list = <Item>(item: z.ZodType<Item>): z.ZodType<readonly Item[]> => z.array(item);
/** For a value of which only some fields can be told, such as a half-filled form. */
const having = <Value>(shape: z.ZodRawShape): z.ZodType<Value> => z.looseObject(shape) as z.ZodType<Value>;

const point = supplyPointFieldsSchema.shape;
const form = z.looseObject({});
const correction = mapValues<string, z.ZodType, z.ZodType>(offerFieldsSchema.shape, (field) =>
  field.nullish(),
);

/** Version 1 started in the month after the signing, whatever the day. */
function withItsStart({ assumptions, ...input }: ComparisonInput): ComparisonInput {
  return {
    ...input,
    assumptions: { ...assumptions, start: assumptions.start ?? addMonths(monthOf(assumptions.on), 1) },
  };
}

/** Every kind of JSON in the store. To change one's shape, add an upgrade to its list. */
export const STORED = {
  setting: codec('setting', z.unknown()),
  offer: codec('offer', offerFieldsSchema),
  evidence: codec('evidence', offerFieldsSchema.shape.evidence),
  correction: codec('correction', having<Correction>(correction)),
  commissioned: codec('commission', commissionSchema.shape.offer),
  seen: codec('work list', seenSchema),
  listMemory: codec('layout', listMemorySchema),
  signing: codec('data sheet', signingSchema),
  supply: codec('supply', point.supply),
  preferences: codec('preferences', point.preferences),
  hints: codec('hints', point.hints),
  unpricedContract: codec('contract', point.unpricedContract),
  contract: codec('contract', presentContractSchema),
  months: codec('consumption', list(monthReadingSchema)),
  sources: codec('consumption', list(sourceSchema)),
  answers: codec('layout', answersSchema),
  message: codec('message', messageSchema),
  messages: codec('messages', list(messageSchema)),
  bill: codec<Bill>('bill', billSchema),
  passages: codec('document', list(z.object({ field: z.string(), start: z.number(), end: z.number() }))),
  sheetMapping: codec('layout', sheetMappingSchema),
  claim: codec('claim', claimSchema),
  marketRecords: codec('market data', list(marketRecordSchema)),
  hourlyPrices: codec('market data', list(z.number())),
  setup: codec('comparison', setupSchema),
  comparisonInput: codec('comparison', comparisonInputSchema, [withItsStart]),
  comparisonSources: codec<Pick<Frozen, 'offers' | 'market'>>(
    'comparison',
    z.object({
      offers: list(z.object({ id: z.string(), offer: offerFieldsSchema, isQuote: z.boolean().optional() })),
      market: list(marketRecordSchema),
    }),
  ),
  pinned: codec('comparison', list(z.string())),
  outcome: codec(
    'comparison',
    having<Outcome>({ verdict: z.string(), months: z.number(), best: form.nullable() }),
  ),
  proposal: codec('proposal', proposalSchema, [toProposal2]),
  tender: codec('tender', tenderSchema),
  document: codec('document', having<DocumentText>({ text: z.string(), pageStarts: list(z.number()) })),
  survey: codec('document', having<Survey>({})),
  reading: codec('document', having<Reading>({ kind: z.enum(['bill', 'sheet']), form })),
  edit: codec('document', having<Edit>({ form, answered: list(z.string()) })),
  draft: codec<KeptDraft>('draft', keptDraftSchema),
  layout: codec('layout', layoutSchema),
};
