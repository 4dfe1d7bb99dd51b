import { z } from 'zod';
import type { Audit, AuditedBill } from '@/domain/audit/audit';
import { claimProgressSchema } from '@/domain/audit/claim';
import type { FollowedClaim } from '@/domain/audit/complaint';
import { presentContractSchema, type PresentContract } from '@/domain/offer/contract';
import type { CommodityId } from '@/domain/units';
import { LANGUAGES } from '@/locales/catalogue';
import { call, rowId, was } from './call';
import type { Undo } from './clients';
import type { SavedFile } from './files';

/** A bill's own check is asked for when it is opened. */
export type ListedBill = Omit<AuditedBill, 'check' | 'contract'>;

/** The bills of one seller's offer whose price has no signed contract to be set against. */
export interface Unsigned {
  readonly commodity: CommodityId;
  readonly name: string;
  readonly supplier: string;
  readonly siteIds: readonly number[];
  readonly bills: number;
  /** As the bills print it, if they do. */
  readonly printed: PresentContract | null;
  readonly isAverage: boolean;
}

const signingSchema = z.strictObject({ added: z.array(rowId), removed: z.string() });
export type Signing = z.infer<typeof signingSchema>;

export interface ClientAudit extends Omit<Audit, 'bills'> {
  readonly clientName: string;
  readonly bills: readonly ListedBill[];
  /** Newest first. */
  readonly claims: readonly FollowedClaim[];
  readonly stillOwed: number;
  readonly stillContested: number;
  readonly unsigned: readonly Unsigned[];
}

export interface AuditSummary {
  readonly clientId: number;
  readonly clientName: string;
  readonly sites: number;
  readonly bills: number;
  readonly unchecked: number;
  /** Bills whose seller's price has no signed contract to be set against. */
  readonly withoutContract: number;
  readonly findings: number;
  readonly stillOwed: number;
  readonly contested: number;
  readonly refunded: number;
  readonly openClaims: number;
}

const ofClient = z.strictObject({ clientId: rowId });
const byId = z.strictObject({ id: rowId });
const language = z.enum(LANGUAGES);

export const auditCalls = {
  /** Of every client with a bill, the most owed first. `unplaced` bills wait in the queue, for nobody on record. */
  'audit.overview': call('sifted').returns<{ clients: AuditSummary[]; unplaced: number }>(),
  'audit.get': call({ clientId: 'clients' }, ofClient).returns<ClientAudit>(),
  'audit.workbook': call({ clientId: 'clients' }, ofClient.extend({ language })).returns<SavedFile | null>(),
  /** Gives each of these supply points the contract, in place of the terms that were read from its bills. */
  'audit.sign': call(
    { siteIds: 'supply_points' },
    z.strictObject({
      siteIds: z.array(rowId).min(1),
      contract: presentContractSchema,
      replaces: z.string().optional(),
    }),
  ).returns<Signing>(),
  'audit.unsign': call({ added: 'contracts' }, signingSchema).returns(),
  /** Saves the letter for these findings' unclaimed items, and keeps a claim for it. Null, with nothing kept, on Cancel. */
  'claims.create': call(
    { clientId: 'clients' },
    ofClient.extend({ findings: z.array(z.string()).min(1), language }),
  ).returns<SavedFile | null>(),
  /** The letter again, for as much of the claim as still stands. */
  'claims.letter': call({ id: 'claims' }, byId.extend({ language })).returns<SavedFile | null>(),
  'claims.update': call(
    { id: 'claims' },
    byId.extend({ progress: claimProgressSchema, was }),
  ).returns<Undo>(),
  'claims.delete': call({ id: 'claims' }, byId).returns<Undo>(),
};
