<script setup lang="ts">
import type { ClientFields } from '@/domain/clients/client';
import { taxCodeDoubt, vatNumberDoubt } from '@/domain/identifiers';
import { TextField, useT } from '../ui';
import CodeField from '../clients/CodeField.vue';

const client = defineModel<ClientFields>({ required: true });
const { t } = useT();
</script>

<template>
  <div class="grid-2">
    <TextField
      v-model="client.name"
      :label="t('clients.field.name')"
      required
      pattern=".*\S.*"
      maxlength="200"
    />
    <TextField v-model="client.contact" :label="t('clients.field.contact')" maxlength="200" />
    <CodeField
      v-model="client.taxCode"
      :label="t('clients.field.taxCode')"
      :length="16"
      :doubt="taxCodeDoubt"
    />
    <CodeField
      v-model="client.vatNumber"
      :label="t('clients.field.vatNumber')"
      :length="/^it/i.test(client.vatNumber) ? 13 : 11"
      :doubt="vatNumberDoubt"
    />
    <TextField v-model="client.phone" :label="t('clients.field.phone')" maxlength="200" />
    <TextField v-model="client.email" :label="t('clients.field.email')" maxlength="200" />
    <TextField
      v-model="client.address"
      class="span-all"
      :label="t('clients.field.address')"
      maxlength="200"
    />
  </div>
</template>
