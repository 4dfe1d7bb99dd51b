<script setup lang="ts">
import { Pencil } from 'lucide-vue-next';
import { computed } from 'vue';
import type { Client } from '@/domain/clients/client';
import { taxCodeDoubt, vatNumberDoubt } from '@/domain/identifiers';
import { IconButton, UiCard, useT } from '../ui';

const props = defineProps<{ client: Client }>();
defineEmits<{ edit: [] }>();
const { t } = useT();

const facts = computed(() => {
  const { client } = props;
  const doubts = { taxCode: taxCodeDoubt(client.taxCode), vatNumber: vatNumberDoubt(client.vatNumber) };
  return (['contact', 'phone', 'email', 'address', 'taxCode', 'vatNumber', 'notes'] as const)
    .filter((field) => client[field])
    .map((field) => ({
      field,
      text: client[field],
      doubt: field === 'taxCode' || field === 'vatNumber' ? doubts[field] : null,
    }));
});
</script>

<template>
  <UiCard :title="t('clients.details')">
    <template #actions>
      <IconButton :icon="Pencil" :label="t('clients.edit')" @click="$emit('edit')" />
    </template>
    <p v-if="facts.length === 0" class="muted">{{ t('clients.noDetails') }}</p>
    <dl v-else class="stack snug">
      <div v-for="{ field, text, doubt } in facts" :key="field">
        <dt class="muted small">{{ t(`clients.field.${field}`) }}</dt>
        <dd class="prose">{{ text }}</dd>
        <dd v-if="doubt" class="small doubt">{{ t(doubt) }}</dd>
      </div>
    </dl>
  </UiCard>
</template>
