import { z } from 'zod';
import type { BillCheck } from '@/domain/advice/bill-check/case';
import { billSchema, type BillDocument, type KeptBill } from '@/domain/bill/bill';
import { supplyPointFieldsSchema } from '@/domain/clients/client';
import type { Message } from '@/domain/message';
import { call, rowId } from './call';
import type { Undo } from './clients';
import { fileToken } from './files';

export interface BillsRead {
  readonly documents: readonly (BillDocument & { readonly token: string })[];
  /** Each names its file. */
  readonly refused: readonly Message[];
}

/** Whom a bill belongs to, where its POD or its holder’s code is on record. */
export interface BillOwner {
  readonly clientId: number;
  readonly clientName: string;
  readonly supplyPointId: number | null;
  /** The contract on record for the bill’s period. */
  readonly contractName: string | null;
}

/** What accepting a bill did, so that it can be undone. */
const receiptSchema = z.strictObject({
  clientId: rowId,
  supplyPointId: rowId,
  billId: rowId,
  created: z.enum(['client', 'supplyPoint', 'nothing']),
  importId: rowId.nullable(),
  contractId: rowId.nullable(),
  /** The bin’s tokens for what was replaced. */
  replaced: z.array(z.string()),
  before: supplyPointFieldsSchema
    .pick({ hints: true, unpricedContract: true, pod: true, address: true })
    .nullable(),
});
export type BillReceipt = z.infer<typeof receiptSchema>;

const acceptanceSchema = z.strictObject({
  name: z.string().max(500),
  bill: billSchema,
  /** Absent: a new one is made. */
  clientId: rowId.optional(),
  supplyPointId: rowId.optional(),
  /** The bill’s terms take the place of the contract on record. Otherwise they serve only where there is none. */
  replaceContract: z.boolean().optional(),
});
export type BillAcceptance = z.infer<typeof acceptanceSchema>;

export interface CheckedBill extends KeptBill {
  readonly clientId: number;
  readonly clientName: string;
  /** Or why there is none. */
  readonly result: { readonly check: BillCheck } | { readonly unchecked: Message };
}

export const billCalls = {
  'bills.read': call(z.object({ tokens: z.array(fileToken).min(1).max(500) })).returns<BillsRead>(),
  'bills.openOriginal': call(z.object({ token: fileToken })).returns(),
  'bills.owner': call(
    billSchema
      .pick({ pod: true, taxCode: true, vatNumber: true, to: true })
      .extend({ supplyPointId: rowId.optional() }),
  ).returns<BillOwner | null>(),
  /** The client, the supply point, the history and the present contract, in one step. */
  'bills.accept': call(acceptanceSchema).returns<BillReceipt>(),
  'bills.takeBack': call(receiptSchema).returns(),
  /** Of one supply point, or else the latest of all. */
  'bills.list': call(z.object({ supplyPointId: rowId.optional() })).returns<CheckedBill[]>(),
  /** A typed bill, or a correction of a kept one. It leaves the consumption and the contract alone. */
  'bills.save': call(
    z.object({ id: rowId.optional(), supplyPointId: rowId, bill: billSchema }),
  ).returns<number>(),
  'bills.delete': call(z.object({ id: rowId })).returns<Undo>(),
};
