<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { overdrawn, type Drawn } from '@/domain/consumption/ceiling';
import type { Supply } from '@/domain/supply';
import { CheckField, UiNotice, useT } from '../ui';

// It holds up its form until the figures are mended or confirmed.
const props = defineProps<{
  supply: Supply;
  months?: Drawn['months'];
  yearlyKwh?: Drawn['yearlyKwh'];
  /** Where it stands outside that form. */ formId?: string;
}>();
const { t } = useT();
const question = computed(() => {
  const doubt = overdrawn(props.supply, props);
  return doubt && t(doubt);
});
const isConfirmed = ref(false);
watch(question, () => (isConfirmed.value = false));
</script>

<template>
  <UiNotice v-if="question" tone="warning" role="status">
    <div class="stack tight">
      <p>{{ question }}</p>
      <CheckField v-model="isConfirmed" :label="t('consumption.overdrawn.confirm')" required :form="formId" />
    </div>
  </UiNotice>
</template>
