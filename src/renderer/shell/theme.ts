import { watchEffect } from 'vue';
import { useSettingsStore } from '../ui/settings';
import { readableAccent } from './accent';

/** Keeps the page's language, theme and accent in step with the settings. */
export function useTheme(): void {
  const store = useSettingsStore();
  watchEffect(
    () => {
      const page = document.documentElement;
      page.lang = store.settings.language;
      page.dataset.theme = store.isDark ? 'dark' : 'light';
      page.style.setProperty('--accent', readableAccent(store.settings.colour, store.isDark));
    },
    { flush: 'sync' },
  );
}
