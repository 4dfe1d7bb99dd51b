<script setup lang="ts">
import { ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { BACKUPS_ALWAYS_KEPT } from '@/contract/backups';
import type { Remains } from '@/contract/privacy';
import { msg } from '@/domain/message';
import { api } from '../api';
import { useDeskStore } from '../stores/desk';
import { useCatalogueStore } from '../stores/catalogue';
import { CheckField, UiButton, UiCard, UiDialog, UiNotice, useT, useToasts } from '../ui';
import { loadDrafts } from '../ui/draft-shelf';
import { announceSaved } from '../ui/saved-file';

const { clientId, name } = defineProps<{ clientId: number; name: string }>();

const { t } = useT();
const desk = useDeskStore();
const toasts = useToasts();
const router = useRouter();
const remains = shallowRef<Remains>();
const understood = ref(false);

const exportAll = async (): Promise<void> => announceSaved(await api.call('privacy.export', { clientId }));

async function ask(): Promise<void> {
  understood.value = false;
  remains.value = await api.call('privacy.remains', { clientId });
}

async function erase(): Promise<void> {
  understood.value = false;
  const { scrubbed } = await api.call('privacy.erase', { clientId });
  await Promise.all([loadDrafts(), useCatalogueStore().reloadQuotes()]);
  await router.replace('/clients');
  toasts.show(msg(scrubbed ? 'privacy.erased' : 'privacy.deleted'));
}
</script>

<template>
  <UiCard :title="t('privacy.title')" :subtitle="t('privacy.intro')">
    <div class="row wrap">
      <UiButton @click="exportAll">{{ t('privacy.export') }}</UiButton>
      <UiButton variant="danger" @click="ask">{{ t('privacy.erase') }}</UiButton>
    </div>

    <UiDialog
      v-if="remains"
      :title="t('privacy.eraseTitle', { name })"
      @close="remains = undefined"
      @submit="erase"
    >
      <p>{{ t('privacy.eraseText') }}</p>
      <p v-if="!desk.on">{{ t('privacy.eraseCommissions') }}</p>
      <UiNotice tone="warning" :title="t('privacy.remains')">
        <div class="stack tight">
          <p v-if="remains.until">
            {{
              t('privacy.inBackups', {
                count: remains.backups,
                days: remains.daysOfUse,
                until: remains.until,
                kept: BACKUPS_ALWAYS_KEPT,
              })
            }}
          </p>
          <p v-else>{{ t('privacy.inNoBackup') }}</p>
          <p v-if="remains.secondFolder">
            {{ t('privacy.inSecondFolder', { folder: remains.secondFolder }) }}
          </p>
          <p v-if="remains.setAsideIn">{{ t('privacy.inSetAside', { folder: remains.setAsideIn }) }}</p>
          <p>{{ t('privacy.inYourFiles') }}</p>
        </div>
      </UiNotice>
      <CheckField v-model="understood" :label="t('privacy.understood')" />
      <template #actions>
        <UiButton @click="remains = undefined">{{ t('ui.cancel') }}</UiButton>
        <UiButton variant="danger" type="submit" :disabled="!understood">{{
          t('privacy.eraseNow')
        }}</UiButton>
      </template>
    </UiDialog>
  </UiCard>
</template>
