<script setup lang="ts">
import { onMounted, shallowRef } from 'vue';
import { NEEDS_A_BACKUP, type ListedBackup, type Trouble } from '@/contract/backups';
import { api } from '../api';
import ManualButton from '../manual/ManualButton.vue';
import { useTheme } from '../shell/theme';
import { ErrorNotice, UiButton, UiCard, UiNotice, useAttempt, useT } from '../ui';
import BackupList from './BackupList.vue';
import { momentOf, useRestoring } from './restore';
import UnsealDialog from './UnsealDialog.vue';

// Shown instead of the app when the store cannot be opened.
useTheme();
const { t } = useT();
const trouble = shallowRef<Trouble | null>(null);
const { busy, error, attempt } = useAttempt();
const others = shallowRef<readonly ListedBackup[]>();

const isLost = ({ kind }: Trouble): boolean => NEEDS_A_BACKUP.includes(kind);

async function lookAgain(): Promise<void> {
  const remaining = await api.call('backups.trouble');
  if (remaining) trouble.value = remaining;
  else {
    if (trouble.value && isLost(trouble.value)) location.replace('/');
  }
}

const restoring = useRestoring(() => location.replace('/'));
const restore = (id?: string): Promise<void> => attempt(() => restoring.start(id));
const showOthers = (): Promise<void> => attempt(async () => (others.value = await api.call('backups.good')));
const remedy = (call: Promise<unknown>): Promise<void> => attempt(() => call.then(lookAgain));

onMounted(() => attempt(lookAgain));
</script>

<template>
  <main class="recovery">
    <UiCard v-if="trouble">
      <div class="stack">
        <div class="row">
          <h1 class="grow">{{ t('backups.trouble.title', { kind: trouble.kind }) }}</h1>
          <ManualButton class="row link nowrap" :place="['data', 'go-back-to-an-earlier-day']" />
        </div>
        <p>{{ t(trouble.cause) }}</p>
        <p class="muted small breaks">{{ trouble.file }}</p>
        <UiNotice v-if="!isLost(trouble)" tone="good">{{ t('backups.trouble.untouched') }}</UiNotice>
        <UiNotice v-else-if="trouble.offer" tone="good">
          {{
            t(trouble.offer.sealed ? 'backups.trouble.sealedOffer' : 'backups.trouble.offer', {
              moment: momentOf(trouble.offer),
              clients: trouble.offer.clients ?? 0,
            })
          }}
        </UiNotice>
        <UiNotice v-else tone="warning">{{ t('backups.trouble.noOffer') }}</UiNotice>
        <div v-if="others" :inert="busy"><BackupList :backups="others" @restore="restore" /></div>
        <p v-else-if="trouble.offer">
          <button type="button" class="link" :disabled="busy" @click="showOthers">
            {{ t('backups.trouble.others') }}
          </button>
        </p>
        <ErrorNotice :error />
        <div v-if="isLost(trouble)" class="row wrap end">
          <UiButton
            v-if="trouble.kind === 'behind'"
            variant="ghost"
            :disabled="busy"
            @click="remedy(api.call('backups.keepStore'))"
            >{{ t('backups.trouble.keep') }}</UiButton
          >
          <UiButton v-else variant="ghost" :disabled="busy" @click="remedy(api.call('backups.startEmpty'))">
            {{ t('backups.trouble.startEmpty') }}
          </UiButton>
          <UiButton :disabled="busy" @click="restore()">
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
          <UiButton variant="primary" :disabled="busy" @click="remedy(api.call('backups.openAgain'))">
            {{ t('backups.trouble.again') }}
          </UiButton>
        </div>
      </div>
    </UiCard>
    <UnsealDialog :restoring />
  </main>
</template>

<style scoped>
.recovery {
  display: grid;
  grid-template-columns: minmax(0, 720px);
  grid-auto-rows: max-content;
  place-content: safe center;
  height: 100%;
  overflow: auto;
}

.stack {
  padding: var(--space-4);
}
</style>
