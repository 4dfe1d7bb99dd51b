import { useEventListener, useIntervalFn, usePreferredDark } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { DEFAULT_SETTINGS, type Settings } from '@/contract/settings';
import { api } from '../api';

const DATE_CHECK_MS = 600_000;

/** Loaded before any screen is shown. */
export const useSettingsStore = defineStore('settings', () => {
  const settings = shallowRef<Settings>(DEFAULT_SETTINGS);
  /** The ISO day in Italy. */
  const today = ref('');
  const prefersDark = usePreferredDark();
  const isDark = computed(() =>
    settings.value.theme === 'system' ? prefersDark.value : settings.value.theme === 'dark',
  );

  async function readToday(): Promise<void> {
    today.value = (await api.call('app.info')).today;
  }

  async function load(): Promise<void> {
    [settings.value] = await Promise.all([api.call('settings.get'), readToday()]);
  }

  async function update(changes: Partial<Settings>): Promise<void> {
    settings.value = await api.call('settings.update', changes);
  }

  // A laptop's app stays open overnight.
  useEventListener('focus', readToday);
  useIntervalFn(readToday, DATE_CHECK_MS);

  return { settings, today, isDark, load, update };
});
