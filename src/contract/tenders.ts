import { z } from 'zod';
import type { Day } from '@/domain/calendar/dates';
import { tenderSchema, type Tender } from '@/domain/tender/tender';
import { call, rowId, was } from './call';
import type { Undo } from './clients';

export interface KeptTender {
  readonly id: number;
  readonly clientId: number;
  readonly madeOn: Day;
  readonly tender: Tender;
}

const byId = z.strictObject({ id: rowId });
const ofClient = z.strictObject({ clientId: rowId });

export const tenderCalls = {
  /** Newest first. */
  'tenders.list': call({ clientId: 'clients' }, ofClient).returns<KeptTender[]>(),
  'tenders.get': call({ id: 'tenders' }, byId).returns<KeptTender>(),
  'tenders.create': call(
    { clientId: 'clients' },
    ofClient.extend({ tender: tenderSchema }),
  ).returns<KeptTender>(),
  'tenders.update': call({ id: 'tenders' }, byId.extend({ tender: tenderSchema, was })).returns<
    KeptTender & Undo
  >(),
  /** With its bids. */
  'tenders.delete': call({ id: 'tenders' }, byId).returns<Undo>(),
};
