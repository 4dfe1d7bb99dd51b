import { defineStore } from 'pinia';
import { ref } from 'vue';
import { api } from '../api';
import { router } from '../router';
import { useToasts } from '../ui/toasts';

export const DESK_KEY = 'F9';

/** The client whose screen is open, who is taken to be the one at the desk. */
async function clientOnScreen(): Promise<number | null> {
  const [, area, number] = /^\/(\w+)\/(\d+)/.exec(router.currentRoute.value.path) ?? [];
  const id = Number(number);
  try {
    if (area === 'supplies') return (await api.call('supplies.case', { id })).client.id;
    if (area === 'comparisons') return (await api.call('comparisons.get', { id })).clientId;
  } catch {
    // Whatever has gone wrong, the key must still hide the others.
    return null;
  }
  return area === 'clients' ? id : null;
}

/** The main process does the hiding. The screens only load again, and leave out what would be empty. */
export const useDeskStore = defineStore('desk', () => {
  const toasts = useToasts();
  const on = ref(false);
  // The mode outlives a reload of the window.
  void api.call('desk.get').then((state) => (on.value = state.on));

  async function toggle(): Promise<void> {
    const state = await api.call('desk.set', { on: !on.value, clientId: await clientOnScreen() });
    // They may name other clients.
    if (state.on) for (const { id } of toasts.toasts) toasts.dismiss(id);
    on.value = state.on;
  }

  return { on, toggle };
});
