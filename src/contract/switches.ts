import { z } from 'zod';
import type { BillCheck } from '@/domain/advice/bill-check/case';
import type { Message } from '@/domain/message';
import type { Notice } from '@/domain/offer/contract';
import { MAX_POINTS } from '@/domain/proposal/proposal';
import { progressSchema, type Progress, type Stage, type Switch } from '@/domain/switch/switch';
import { call, rowId, was } from './call';

export interface FollowedSwitch extends Switch {
  readonly stage: Stage;
  /** The old contract's, where it delays the first possible start, as at medium voltage. */
  readonly notice: Notice | undefined;
  /** Of a rejected one: the days to propose when it is taken up again. */
  readonly resumed: Progress | null;
  /** What the first bill's check found, or why there is none. */
  readonly firstBill: Pick<BillCheck, 'verdict' | 'excess'> | { readonly unchecked: Message } | null;
}

export const switchCalls = {
  /** A client's, or one proposal's. The latest proposal first. */
  'switches.list': call(
    { clientId: 'clients', proposalId: 'proposals' },
    z.union([z.object({ clientId: rowId }), z.object({ proposalId: rowId })]),
  ).returns<FollowedSwitch[]>(),
  /** All or none. Each contract follows: it moves with the start, goes at a rejection, and returns without one. */
  'switches.record': call(
    { proposalId: 'proposals' },
    z.object({
      proposalId: rowId,
      changes: z.array(z.object({ id: rowId, progress: progressSchema, was })).max(MAX_POINTS),
    }),
  ).returns(),
};
