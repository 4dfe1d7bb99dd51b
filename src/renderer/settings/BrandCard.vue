<script setup lang="ts">
import { ImagePlus } from 'lucide-vue-next';
import type { FileGrant } from '@/contract/files';
import { api } from '../api';
import { useDropTarget } from '../stores/drop';
import { UiButton, UiCard, useT, useToasts } from '../ui';
import { LOGO_EXTENSIONS, readLogo } from './logo';
import { useSettingsStore } from '../ui/settings';

const COLOURS = {
  teal: '#0f766e',
  blue: '#1d5fb8',
  indigo: '#4b47b3',
  plum: '#8a3578',
  red: '#b3332b',
  amber: '#a35a0a',
  slate: '#3f4b5b',
};

const { t } = useT();
const store = useSettingsStore();
const toasts = useToasts();

async function setLogo(file: FileGrant | undefined): Promise<void> {
  if (file) await store.update({ logo: await readLogo(file) });
}

async function pickLogo(): Promise<void> {
  await setLogo((await api.call('files.pick', { extensions: LOGO_EXTENSIONS }))[0]);
}

async function removeLogo(): Promise<void> {
  const { logo } = store.settings;
  await store.update({ logo: null });
  toasts.undoable(t('settings.logo.removed'), () => store.update({ logo }));
}

useDropTarget(([file, ...others]) => {
  const isPicture = LOGO_EXTENSIONS.some((extension) => file?.name.toLowerCase().endsWith(`.${extension}`));
  return isPicture && others.length === 0 && setLogo(file);
});
</script>

<template>
  <UiCard :title="t('settings.brand')" :subtitle="t('settings.brandText')">
    <div class="row logo-row">
      <div class="logo outlined row" :class="{ blank: !store.settings.logo }">
        <img v-if="store.settings.logo" :src="store.settings.logo" :alt="t('settings.logo')" />
        <ImagePlus v-else class="muted" :size="22" :stroke-width="1.5" aria-hidden="true" />
      </div>
      <div class="stack tight">
        <div class="row">
          <UiButton small @click="pickLogo">{{ t('settings.logo.choose') }}</UiButton>
          <UiButton v-if="store.settings.logo" small variant="ghost" @click="removeLogo">{{
            t('ui.remove')
          }}</UiButton>
        </div>
        <p class="muted small">{{ t('settings.logo.hint') }}</p>
      </div>
    </div>
    <div class="row wrap" role="group" :aria-label="t('settings.colour')">
      <button
        v-for="(colour, name) in COLOURS"
        :key="name"
        type="button"
        class="colour"
        :style="{ background: colour }"
        :aria-label="t(`settings.colour.${name}`)"
        :aria-pressed="colour === store.settings.colour"
        @click="store.update({ colour })"
      />
      <label class="row own muted">
        <input
          type="color"
          :value="store.settings.colour"
          @change="store.update({ colour: ($event.target as HTMLInputElement).value })"
        />
        {{ t('settings.colour.own') }}
      </label>
    </div>
  </UiCard>
</template>

<style scoped>
.logo-row {
  gap: var(--space-4);
}

/* White in either theme, as the proposal's paper is. */
.logo {
  flex: none;
  justify-content: center;
  width: 150px;
  height: 64px;
  padding: var(--space-2);
  background: #fff;
}

.blank {
  border: 1px dashed var(--line-strong);
  background: none;
}

img {
  max-width: 100%;
  max-height: 100%;
}

.colour {
  width: 26px;
  height: 26px;
  border-radius: 50%;
}

.colour[aria-pressed='true'] {
  box-shadow:
    0 0 0 2px var(--surface),
    0 0 0 4px var(--accent);
}

.own {
  margin-left: var(--space-3);
  cursor: pointer;
}

input {
  width: 34px;
  height: 28px;
  padding: 0 2px;
  border: 1px solid var(--line-strong);
  border-radius: 6px;
  background: none;
}
</style>
