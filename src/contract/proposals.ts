import { z } from 'zod';
import { monthSchema, type Day, type Month } from '@/domain/calendar/dates';
import type { CostBasis } from '@/domain/pricing/totals';
import {
  BID_KINDS,
  lossSchema,
  proposalContentSchema,
  type Loss,
  type Proposal,
  type ProposalState,
} from '@/domain/proposal/proposal';
import { LANGUAGES, type Language } from '@/locales/catalogue';
import { call, rowId } from './call';
import type { Undo } from './clients';
import type { SavedFile } from './files';

export const PROPOSAL_FORMATS = ['xlsx', 'pdf'] as const;
export type ProposalFormat = (typeof PROPOSAL_FORMATS)[number];

/** A kept proposal, as a list shows it.  */
export interface ProposalSummary {
  readonly id: number;
  /** Null for one made from a quick quote. */
  readonly clientId: number | null;
  readonly clientName: string | null;
  readonly number: string;
  readonly date: Day;
  readonly state: ProposalState;
  readonly language: Language;
  readonly costBasis: CostBasis;
  readonly points: number;
  /** The offer that is recommended or, once accepted, the one that was taken. Null: stay, or several. */
  readonly offerName: string | null;
  readonly switches: boolean;
  readonly saving: number | null;
  readonly months: number;
  /** The last day on which the recommended offer can be signed. */
  readonly closesOn: Day | null;
  /** The first month of supply under the accepted offer. */
  readonly acceptedFrom: Month | null;
  /** Null where no reason was given, and at the desk. */
  readonly loss: Loss | null;
  /** How many of its switches were rejected. */
  readonly rejected: number;
}

const id = z.object({ id: rowId });
const language = z.enum(LANGUAGES);
const format = z.enum(PROPOSAL_FORMATS);
/** The window sends it as JSON: as objects, that of 200 supply points takes seconds to cross the bridge. */
const content = z.preprocess(
  (given): unknown => (typeof given === 'string' ? JSON.parse(given) : given),
  proposalContentSchema,
);
const draft = z.object({ clientId: rowId.nullable(), content, language });
export type ProposalDraft = z.infer<typeof draft>;

/** A position among the offers, a plan for several supply points, or null to stay. */
const choice = z.union([z.int().min(0), z.enum(BID_KINDS), z.null()]);
export type ProposalChoice = z.infer<typeof choice>;

export const proposalCalls = {
  /** Newest first. */
  'proposals.list': call('sifted', z.object({ clientId: rowId.optional() })).returns<ProposalSummary[]>(),
  'proposals.summary': call({ id: 'proposals' }, id).returns<ProposalSummary>(),
  'proposals.get': call({ id: 'proposals' }, id).returns<Proposal>(),
  /** Saves the file and keeps the proposal, under the next number. Null, with nothing kept, when the user cancels. */
  'proposals.create': call({ clientId: 'clients' }, draft.extend({ format })).returns<{
    file: SavedFile;
    summary: ProposalSummary;
  } | null>(),
  /** Gives a new supply point those of a quick quote's proposals that were made on its figures. */
  'proposals.adopt': call(
    { supplyPointId: 'supply_points' },
    z.object({ ids: z.array(rowId), supplyPointId: rowId }),
  ).returns(),
  'proposals.export': call({ id: 'proposals' }, id.extend({ format, language })).returns<SavedFile | null>(),
  /** The PDF of a kept proposal, or of one that is not yet kept. */
  'proposals.preview': call(
    { id: 'proposals', clientId: 'clients' },
    z.union([id.extend({ language }), draft]),
  ).returns<Uint8Array>(),
  /** Leaving `accepted` takes back its switches and their contracts, and is refused once one has gone on. */
  'proposals.mark': call(
    { id: 'proposals' },
    id.extend({ state: z.enum(['draft', 'sent', 'declined']), loss: lossSchema.optional() }),
  ).returns(),
  'proposals.accept': call({ id: 'proposals' }, id.extend({ choice, since: monthSchema })).returns(),
  'proposals.delete': call({ id: 'proposals' }, id).returns<Undo>(),
};
