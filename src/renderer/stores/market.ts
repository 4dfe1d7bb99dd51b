import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { marketWith } from '@/bundled/market';
import type { OwnMarketData } from '@/contract/market';
import { api } from '../api';

/** The bundled index and tariffs, with the consultant's imports and corrections over them. */
export const useMarketStore = defineStore('market', () => {
  const own = shallowRef<OwnMarketData>({ changes: [], hourlyDays: [] });
  const market = computed(() => marketWith(own.value.changes.flatMap((change) => change.records)));

  /** To be called after anything that stores market data. */
  async function reload(): Promise<void> {
    own.value = await api.call('market.get');
  }

  async function setUndone(id: number, undone: boolean): Promise<void> {
    await api.call('market.setUndone', { id, undone });
    await reload();
  }

  const firstLoad = reload();

  /** Until this settles, `market` holds the bundled values alone. */
  const ready = (): Promise<void> => firstLoad;

  return { own, market, ready, reload, setUndone };
});
