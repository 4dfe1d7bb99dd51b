<script setup lang="ts">
import { FileUp } from 'lucide-vue-next';
import { shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { onHeldFiles } from '../stores/drop';
import { EmptyState, UiButton, UiCard, UiPage, useT } from '../ui';
import ImportDialog from './ImportDialog.vue';
import { pickFiles, type Incoming } from './imports';

// Where meter files go when they are dropped away from any supply point.
const { t } = useT();
const router = useRouter();
const incoming = shallowRef<Incoming>();

onHeldFiles((grants) => (incoming.value = { grants }));

async function pick(): Promise<void> {
  incoming.value = await pickFiles();
}
</script>

<template>
  <UiPage fill :title="t('consumption.import.title')" back="/clients">
    <UiCard class="grow">
      <EmptyState :icon="FileUp" :title="t('consumption.anywhere')" :text="t('consumption.anywhere.text')">
        <UiButton variant="primary" @click="pick">{{ t('consumption.import') }}</UiButton>
      </EmptyState>
    </UiCard>
    <ImportDialog
      v-if="incoming"
      :key="incoming.grants[0]?.token"
      :incoming
      @close="incoming = undefined"
      @done="router.push(`/supplies/${$event}/consumption`)"
    />
  </UiPage>
</template>
