import { defineStore } from 'pinia';
import { ref } from 'vue';
import { api } from '../api';
import { router } from '../router';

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

/** Whenever the sitter changes, so that no screen or store of the page keeps what it was given before. */
export function startPageAfresh(): void {
  document.body.hidden = true;
  location.reload();
}

/** The main process does the hiding. The screens only leave out what would be empty. */
export const useDeskStore = defineStore('desk', () => {
  const on = ref(false);

  async function load(): Promise<void> {
    on.value = (await api.call('desk.get')).on;
  }

  async function toggle(): Promise<void> {
    const withQuote = router.currentRoute.value.path === '/quote';
    await api.call('desk.set', { on: !on.value, clientId: await clientOnScreen(), withQuote });
    startPageAfresh();
  }

  return { on, load, toggle };
});
