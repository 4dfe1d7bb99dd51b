import { defineStore } from 'pinia';
import { ref, shallowRef, watch, type ShallowRef } from 'vue';
import type { Undo } from '@/contract/clients';
import type { ContractRecord } from '@/domain/clients/client';
import { msg, type Message } from '@/domain/message';
import type { PresentContract } from '@/domain/offer/contract';
import { api } from '../api';
import { useToasts } from '../ui';

/** Tells whichever screen is open that clients have changed: an undo may come after the user has moved on. */
export const useClientChanges = defineStore('client-changes', () => {
  const toasts = useToasts();
  const count = ref(0);

  function announce(): void {
    count.value++;
  }

  function offerUndo(text: Message, { undo }: Undo): void {
    toasts.undoable(text, async () => {
      await api.call('clients.undo', { undo });
      announce();
    });
    announce();
  }

  /** A save that is refused as stale also loads the record again, so that its form catches up. */
  async function saved<Result extends Partial<Undo>>(saving: Promise<Result>): Promise<Result> {
    const result = await saving.finally(announce);
    if (result.undo) offerUndo(msg('clients.saved'), { undo: result.undo });
    return result;
  }

  /** Corrects this record, or without one starts a new contract. */
  async function saveContract(
    supplyPointId: number,
    contract: PresentContract,
    record?: ContractRecord,
  ): Promise<void> {
    if (record) await saved(api.call('contracts.update', { id: record.id, contract, was: record.contract }));
    else await api.call('contracts.start', { supplyPointId, contract }).finally(announce);
  }

  return { count, announce, offerUndo, saved, saveContract };
});

/** What `load` gives, loaded again after each change. */
export function useClientData<Data>(load: () => Promise<Data>): {
  data: ShallowRef<Data | undefined>;
  error: ShallowRef<unknown>;
} {
  const changes = useClientChanges();
  const data = shallowRef<Data>();
  const error = shallowRef<unknown>();
  watch(
    () => changes.count,
    async () => {
      try {
        [data.value, error.value] = [await load(), undefined];
      } catch (cause) {
        [data.value, error.value] = [undefined, cause];
      }
    },
    { immediate: true },
  );
  return { data, error };
}
