import { z } from 'zod';
import { daySchema } from '@/domain/calendar/dates';
import { commissionSchema, commissionTermsSchema, type Commission } from '@/domain/offer/commission';
import { MAX_CALL_LENGTH, seenSchema, type LoggedCall } from '@/domain/worklist/rows';
import { paymentSchema, type Statement } from '@/domain/worklist/statement';
import type { WorkList } from '@/domain/worklist/worklist';
import { call, rowId } from './call';
import type { Undo } from './clients';
import type { SavedFile } from './files';

export const COMMISSION_STAGES = ['accepted', 'open', 'possible'] as const;
export type CommissionStage = (typeof COMMISSION_STAGES)[number];

export interface Earnings {
  /** Supply points. */
  readonly count: number;
  readonly amount: number;
}

/** `possible` is what the work list's switches would bring. */
export interface CommissionReport {
  readonly offers: readonly (Commission & Record<CommissionStage, Earnings>)[];
  readonly totals: Record<CommissionStage, Earnings>;
}

/** The screen asks for the rows alone: `deadlines` and `savings` would be as much again to carry. */
const wanted = z.object({ rowsOnly: z.boolean() }).optional();
const ofClient = z.object({ clientId: rowId });

export const worklistCalls = {
  /** At once: today's deadlines, with the savings as last worked out. */
  'worklist.get': call('sifted', wanted).returns<{ list: WorkList; upToDate: boolean }>(),
  /** Waits for the savings to be brought up to date. */
  'worklist.refresh': call('sifted', wanted).returns<WorkList>(),
  'worklist.export': call(
    'sifted',
    z.strictObject({ format: z.enum(['xlsx', 'ics']) }),
  ).returns<SavedFile | null>(),
  /** Snoozes a client's row until a day or, with none, marks it done. `seen` are the reasons that it showed. A first mark is undone by `worklist.unmark`. */
  'worklist.mark': call(
    'closed',
    ofClient.extend({ until: daySchema.nullable(), seen: seenSchema }),
  ).returns<Undo | null>(),
  /** Puts the row back. */
  'worklist.unmark': call('closed', ofClient).returns<Undo>(),

  'calls.list': call('closed', ofClient).returns<LoggedCall[]>(),
  'calls.add': call(
    'closed',
    ofClient.extend({ text: z.string().trim().min(1).max(MAX_CALL_LENGTH) }),
  ).returns(),
  'calls.delete': call('closed', z.object({ id: rowId })).returns<Undo>(),

  'commissions.report': call('closed').returns<CommissionReport>(),
  'commissions.list': call('closed').returns<Commission[]>(),
  'commissions.set': call('closed', commissionSchema).returns(),
  'commissions.statement': call('closed').returns<Statement>(),
  'commissions.export': call(
    'closed',
    z.object({ supplier: z.string().optional() }),
  ).returns<SavedFile | null>(),
  /** The only way in which a commission changes once its proposal is accepted. */
  'commissions.correct': call(
    'closed',
    z.array(z.object({ switchId: rowId, terms: commissionTermsSchema })),
  ).returns(),
  'commissions.pay': call('closed', paymentSchema).returns(),
  'commissions.deletePayment': call('closed', z.object({ id: rowId })).returns<Undo>(),
};
