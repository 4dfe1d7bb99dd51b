<script setup lang="ts">
import { FilePen } from 'lucide-vue-next';
import { defineAsyncComponent, ref } from 'vue';
import type { Unsigned } from '@/contract/audit';
import { asSigned } from '@/domain/bill/records';
import { dotted, msg } from '@/domain/message';
import type { PresentContract } from '@/domain/offer/contract';
import type { Supply } from '@/domain/supply';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { UiButton, UiNotice, useT, useToasts } from '../ui';

const ContractDialog = defineAsyncComponent(() => import('../clients/ContractDialog.vue'));

const { unsigned } = defineProps<{ unsigned: Unsigned; clientId: number; supply: Supply | undefined }>();
const { t } = useT();
const [changes, toasts] = [useClientChanges(), useToasts()];
const isOpen = ref(false);

async function save(saved: PresentContract): Promise<void> {
  const { siteIds, printed, isAverage } = unsigned;
  const signing = await api.call('audit.sign', {
    siteIds: [...siteIds],
    contract: asSigned(saved, isAverage),
    replaces: printed?.offer.name,
  });
  toasts.undoable(msg('audit.signed', { count: siteIds.length }), async () => {
    await api.call('audit.unsign', signing);
    changes.announce();
  });
  changes.announce();
}
</script>

<template>
  <UiNotice tone="warning">
    {{
      t('audit.unsigned', {
        name: dotted(t(`pricing.commodity.${unsigned.commodity}`), unsigned.name),
        bills: unsigned.bills,
      })
    }}
    <template #actions>
      <UiButton small :icon="FilePen" @click="isOpen = true">{{ t('bills.signed.enter') }}</UiButton>
    </template>
  </UiNotice>
  <ContractDialog
    v-if="isOpen && supply"
    :contract="unsigned.printed"
    :unpriced="{ supplier: unsigned.supplier, name: '' }"
    :supply
    :hint="t('audit.signHint', { count: unsigned.siteIds.length })"
    :client-id
    :draft-key="`supply:${unsigned.siteIds[0] ?? 0}:contract:signed`"
    @save="save"
    @close="isOpen = false"
  />
</template>
