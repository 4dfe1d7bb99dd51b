import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { FileGrant } from '@/contract/files';
import type { Bill, BillReading } from '@/domain/bill/bill';
import { DOCUMENT_EXTENSIONS, type DocumentText } from '@/domain/document';
import type { Message } from '@/domain/message';
import { api } from '../api';
import { passOn } from '../drop/pass-on';
import { useJob } from '../ui';

export interface QueuedBill {
  readonly key: number;
  readonly name: string;
  readonly token: string;
  readonly document: DocumentText;
  readonly reading: BillReading;
  /** The supply point from whose screen it was opened. */
  readonly supplyPointId: number | undefined;
  /** The reading with the consultant’s corrections, which outlast a visit to another screen. */
  draft: Bill;
}

/** Tables are left for the screen that sorts files by their content. */
export const mayBeBills = (grants: readonly FileGrant[]): boolean =>
  !grants.some(({ name }) => /\.(csv|xlsx?|ods|json|gz)$/i.test(name));

/** The bills that have been read and await confirmation. */
export const useBillQueue = defineStore('bill-queue', () => {
  const job = useJob();
  const waiting = shallowRef<readonly QueuedBill[]>([]);
  const refused = shallowRef<readonly Message[]>([]);
  let lastKey = 0;

  async function read(grants: readonly FileGrant[], supplyPointId?: number): Promise<void> {
    if (grants.length === 0) return;
    const result = await job.run((options) =>
      api.call('bills.read', { tokens: grants.map(({ token }) => token) }, options),
    );
    if (!result) return;
    if (result.documents.length === 0 && (await passOn(grants, result.refused))) return;
    const added = result.documents.flatMap(({ name, token, document, readings }) =>
      readings.map((reading) => ({
        key: ++lastKey,
        name,
        token,
        document,
        reading,
        supplyPointId,
        draft: reading.bill,
      })),
    );
    refused.value = result.refused;
    waiting.value = [...added, ...waiting.value];
  }

  return {
    job,
    waiting,
    refused,
    read,
    pick: (): Promise<FileGrant[]> =>
      api.call('files.pick', { multiple: true, extensions: [...DOCUMENT_EXTENSIONS, 'xml', 'p7m', 'zip'] }),
    remove: (bill: QueuedBill): void =>
      void (waiting.value = waiting.value.filter((other) => other !== bill)),
    putBack: (bill: QueuedBill): void => void (waiting.value = [bill, ...waiting.value]),
  };
});
