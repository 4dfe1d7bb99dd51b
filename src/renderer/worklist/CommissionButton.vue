<script setup lang="ts">
import { HandCoins } from 'lucide-vue-next';
import { ref } from 'vue';
import type { Offer } from '@/domain/offer/schema';
import { useDeskStore } from '../desk/store';
import { UiButton, useT } from '../ui';
import CommissionDialog from './CommissionDialog.vue';

defineProps<{ offer: Offer }>();
const { t } = useT();
const desk = useDeskStore();
const open = ref(false);
</script>

<template>
  <template v-if="!desk.on">
    <UiButton :icon="HandCoins" @click="open = true">{{ t('worklist.commission.one') }}</UiButton>
    <CommissionDialog v-if="open" :offer @close="open = false" />
  </template>
</template>
