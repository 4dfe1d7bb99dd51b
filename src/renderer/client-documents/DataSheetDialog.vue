<script setup lang="ts">
import { api } from '../api';
import { useClientData } from '../stores/client-changes';
import { ErrorNotice } from '../ui';
import DataSheetForm from './DataSheetForm.vue';

/** Without `supplyPointIds`, for all the client's. */
const { clientId, supplyPointIds = undefined } = defineProps<{
  clientId: number;
  supplyPointIds?: readonly number[];
}>();
defineEmits<{ close: [] }>();
const { data, error } = useClientData(async () => {
  const { cases } = await api.call('clients.get', { id: clientId });
  const points = cases
    .map(({ supplyPoint }) => supplyPoint)
    .filter(({ id }) => supplyPointIds?.includes(id) ?? true);
  return { points, signing: await api.call('dataSheet.details', { clientId }) };
});
</script>

<template>
  <ErrorNotice v-if="error" :error />
  <DataSheetForm v-else-if="data" v-bind="data" :client-id @close="$emit('close')" />
</template>
