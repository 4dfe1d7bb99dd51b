import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { CallInput } from '@/contract';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import { offersFor } from '@/domain/catalogue/owner';
import { isSame } from '@/domain/paths';
import { api } from '../api';
import { useClientChanges } from './client-changes';

export const useCatalogueStore = defineStore('catalogue', () => {
  /** Archived ones and every client's quotes too: what concerns one client goes through `offersFor` or `entriesFor`. Never changed in place: an edit replaces the entry and the list. */
  const entries = shallowRef<readonly CatalogueEntry[]>([]);
  const loaded = ref(false);
  const byId = computed(() => new Map(entries.value.map((entry) => [entry.id, entry])));

  async function reload(): Promise<void> {
    entries.value = JSON.parse(await api.call('offers.listAsJson')) as CatalogueEntry[];
    loaded.value = true;
  }

  /** Quotes come and go with their clients. */
  async function reloadQuotes(): Promise<void> {
    if (!loaded.value) return;
    const quotes = await api.call('offers.quotes');
    const ids = new Set(quotes.map(({ id }) => id));
    const kept = entries.value.filter(({ id, clientId }) => clientId === null && !ids.has(id));
    const isCurrent =
      kept.length + quotes.length === entries.value.length &&
      quotes.every((entry) => isSame(entry, byId.value.get(entry.id)));
    if (!isCurrent) entries.value = [...kept, ...quotes];
  }
  const changes = useClientChanges();
  watch(() => changes.count, reloadQuotes);

  let loading: Promise<void> | undefined;
  /** Loads once, however many screens ask. */
  function load(): Promise<void> {
    loading ??= reload().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  }

  /** Takes in entries that a call has added or changed. */
  function put(changed: readonly CatalogueEntry[]): void {
    entries.value = [...new Map([...entries.value, ...changed].map((entry) => [entry.id, entry])).values()];
  }

  async function kept<Entry extends CatalogueEntry>(answer: Promise<Entry>): Promise<Entry> {
    const entry = await answer;
    put([entry]);
    return entry;
  }

  async function mark(input: CallInput<'offers.mark'>): Promise<void> {
    put(await api.call('offers.mark', input));
  }

  async function remove(id: number): Promise<string> {
    const undo = await api.call('offers.remove', { id });
    entries.value = entries.value.filter((entry) => entry.id !== id);
    return undo;
  }

  return {
    entries,
    loaded,
    byId,
    offersFor: (clientId: number | null) => offersFor(entries.value, clientId),
    reloadQuotes,
    load,
    reload,
    put,
    mark,
    remove,
    save: (input: CallInput<'offers.save'>) => kept(api.call('offers.save', input)),
    duplicate: (id: number, name: string) => kept(api.call('offers.duplicate', { id, name })),
    give: (id: number, clientId: number | null) => kept(api.call('offers.give', { id, clientId })),
    dropCorrection: (id: number) => kept(api.call('offers.dropCorrection', { id })),
  };
});
