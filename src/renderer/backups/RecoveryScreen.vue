<script setup lang="ts">
import { onMounted, ref, shallowRef } from 'vue';
import type { Trouble } from '@/contract/backups';
import { api } from '../api';
import { useTheme } from '../shell/theme';
import { ErrorNotice, UiButton, UiCard, UiNotice, useT } from '../ui';
import { forgetDrafts, momentOf } from './restore';

// Shown instead of the app when the store cannot be opened.
useTheme();
const { t } = useT();
const trouble = shallowRef<Trouble | null>(null);
const error = shallowRef<unknown>();
const busy = ref(false);

const isLost = ({ kind }: Trouble): boolean => kind === 'damaged' || kind === 'missing';

async function attempt(remedy?: () => Promise<unknown>): Promise<void> {
  busy.value = true;
  error.value = undefined;
  try {
    await remedy?.();
    const remaining = await api.call('backups.trouble');
    if (remaining) trouble.value = remaining;
    else {
      if (trouble.value && isLost(trouble.value)) forgetDrafts();
      location.replace('/');
    }
  } catch (cause) {
    error.value = cause;
  } finally {
    busy.value = false;
  }
}

const restore = (id: string): Promise<void> => attempt(() => api.call('backups.restore', { id }));

onMounted(() => attempt());
</script>

<template>
  <main class="recovery">
    <UiCard v-if="trouble">
      <div class="stack">
        <h1>{{ t('backups.trouble.title', { kind: trouble.kind }) }}</h1>
        <p>{{ t(trouble.cause) }}</p>
        <p class="muted small path">{{ trouble.file }}</p>
        <UiNotice v-if="!isLost(trouble)" tone="good">{{ t('backups.trouble.untouched') }}</UiNotice>
        <UiNotice v-else-if="trouble.offer" tone="good">
          {{
            t('backups.trouble.offer', {
              moment: momentOf(trouble.offer),
              clients: trouble.offer.clients ?? 0,
            })
          }}
        </UiNotice>
        <UiNotice v-else tone="warning">{{ t('backups.trouble.noOffer') }}</UiNotice>
        <ErrorNotice :error />
        <div v-if="isLost(trouble)" class="row wrap end">
          <UiButton variant="ghost" :disabled="busy" @click="attempt(() => api.call('backups.startEmpty'))">
            {{ t('backups.trouble.startEmpty') }}
          </UiButton>
          <UiButton :disabled="busy" @click="attempt(() => api.call('backups.importAll'))">
            {{ t('backups.importAll') }}
          </UiButton>
          <UiButton
            v-if="trouble.offer"
            variant="primary"
            :disabled="busy"
            @click="restore(trouble.offer.id)"
          >
            {{ t('backups.trouble.restore') }}
          </UiButton>
        </div>
        <div v-else class="row end">
          <UiButton variant="primary" :disabled="busy" @click="attempt(() => api.call('backups.openAgain'))">
            {{ t('backups.trouble.again') }}
          </UiButton>
        </div>
      </div>
    </UiCard>
  </main>
</template>

<style scoped>
.recovery {
  display: grid;
  grid-template-columns: minmax(0, 660px);
  place-content: center;
  height: 100%;
}

.stack {
  padding: var(--space-4);
}

.path {
  overflow-wrap: anywhere;
}
</style>
