<script setup lang="ts">
import type { Client } from '@/domain/clients/client';
import { api } from '../api';
import { useDeskStore } from '../stores/desk';
import { TextField, useDraft, useT } from '../ui';
import { useClientChanges } from '../stores/client-changes';
import ClientFieldset from './ClientFieldset.vue';
import FormDialog from '../clients/FormDialog.vue';
import StandingFields from '../clients/StandingFields.vue';

const props = defineProps<{ client: Client }>();
const emit = defineEmits<{ close: [] }>();
const { t } = useT();
const [desk, changes] = [useDeskStore(), useClientChanges()];
const draft = useDraft(`client:${props.client.id}:details`, () => {
  const { id: _id, example: _example, ...fields } = props.client;
  return fields;
});
const { form } = draft;

const save = (): unknown =>
  changes.saved(api.call('clients.update', { id: props.client.id, changes: form.value, was: props.client }));
</script>

<template>
  <FormDialog :title="t('clients.edit')" :draft :save @close="emit('close')">
    <ClientFieldset v-model="form" />
    <StandingFields :standing="form" @change="Object.assign(form, $event)" />
    <TextField
      v-if="!desk.on"
      v-model="form.notes"
      :label="t('clients.field.notes')"
      :hint="t('clients.field.notesHint')"
      :rows="4"
      maxlength="10000"
    />
  </FormDialog>
</template>
