import { z } from 'zod';
import type { BillCheck } from '@/domain/advice/bill-check/case';
import { billSchema, type Bill, type KeptBill } from '@/domain/bill/bill';
import { supplyPointFieldsSchema } from '@/domain/clients/client';
import type { DocumentText, Span } from '@/domain/document';
import type { Message } from '@/domain/message';
import { call, rowId, was } from './call';
import type { Undo } from './clients';

/** What accepting a bill did, so that it can be undone. */
export const receiptSchema = z.strictObject({
  clientId: rowId,
  supplyPointId: rowId,
  billId: rowId,
  created: z.enum(['client', 'supplyPoint', 'nothing']),
  importId: rowId.nullable(),
  contractIds: z.array(rowId),
  /** The bin’s tokens for what was replaced. */
  replaced: z.array(z.string()),
  before: supplyPointFieldsSchema
    .pick({ hints: true, unpricedContract: true, pod: true, address: true })
    .nullable(),
});
export type BillReceipt = z.infer<typeof receiptSchema>;

export interface CheckedBill extends KeptBill {
  readonly clientId: number;
  readonly clientName: string;
  /** Or why there is none. */
  readonly result: { readonly check: BillCheck } | { readonly unchecked: Message };
}

export interface BillOriginal {
  readonly bill: Bill;
  /** Null where no document was kept. */
  readonly page: {
    readonly name: string;
    readonly document: DocumentText;
    readonly pdf: Uint8Array | null;
    readonly passages: readonly (Span & { readonly field: string })[];
  } | null;
}

export const billCalls = {
  /** Of one supply point, or else the latest of all. */
  'bills.list': call('sifted', z.object({ supplyPointId: rowId.optional() })).returns<CheckedBill[]>(),
  /** A typed bill, or a correction of a kept one. It leaves the consumption and the contract alone. */
  'bills.save': call(
    { id: 'bills', supplyPointId: 'supply_points' },
    z.object({ id: rowId.optional(), supplyPointId: rowId, bill: billSchema, was }),
  ).returns<{ id: number } & Partial<Undo>>(),
  'bills.original': call({ id: 'bills' }, z.object({ id: rowId })).returns<BillOriginal>(),
  /** Shows its file in the system's own viewer. */
  'bills.openOriginal': call({ id: 'bills' }, z.object({ id: rowId })).returns(),
  'bills.delete': call({ id: 'bills' }, z.object({ id: rowId })).returns<Undo>(),
};
