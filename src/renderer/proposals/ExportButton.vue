<script setup lang="ts">
import { FileSpreadsheet } from 'lucide-vue-next';
import { defineAsyncComponent, shallowRef } from 'vue';
import type { SupplyCase } from '@/domain/clients/client';
import type { Shown } from '../stores/comparison';
import { UiButton, useT } from '../ui';

const ExportDialog = defineAsyncComponent(() => import('./ExportDialog.vue'));

defineProps<{
  shown: Shown | undefined;
  /** Absent in a quick quote. */
  supplyCase?: Pick<SupplyCase, 'client' | 'supplyPoint'>;
  primary?: boolean;
}>();
const { t } = useT();
const isOpen = shallowRef(false);
</script>

<template>
  <UiButton
    :variant="primary ? 'primary' : 'secondary'"
    :icon="FileSpreadsheet"
    :disabled="!shown?.comparison.ranking.length"
    @click="isOpen = true"
  >
    {{ t('compare.export') }}
  </UiButton>
  <ExportDialog v-if="isOpen && shown" :shown :supply-case @close="isOpen = false" />
</template>
