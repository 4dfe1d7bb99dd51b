<script setup lang="ts">
import { FilePen } from 'lucide-vue-next';
import { computed, defineAsyncComponent, ref } from 'vue';
import type { Bill } from '@/domain/bill/bill';
import { asSigned } from '@/domain/bill/records';
import { monthOf } from '@/domain/calendar/dates';
import { contractInForce, type SupplyCase } from '@/domain/clients/client';
import type { PresentContract } from '@/domain/offer/contract';
import { useClientChanges } from '../stores/client-changes';
import { UiButton, useT } from '../ui';

const ContractDialog = defineAsyncComponent(() => import('../clients/ContractDialog.vue'));

const { supplyCase, bill } = defineProps<{ supplyCase: SupplyCase; bill: Bill }>();
const { t } = useT();
const changes = useClientChanges();
const isOpen = ref(false);

const record = computed(() => contractInForce(supplyCase.contracts, monthOf(bill.to ?? '')));
/** The editor has no way to add a contract before those on record. */
const isEarlier = computed(() => !record.value && supplyCase.contracts.length > 0);

async function save(saved: PresentContract): Promise<void> {
  await changes.saveContract(
    supplyCase.supplyPoint.id,
    asSigned(saved, bill.priceKind === 'average'),
    record.value,
  );
}
</script>

<template>
  <UiButton v-if="!isEarlier" small :icon="FilePen" @click="isOpen = true">{{
    t('bills.signed.enter')
  }}</UiButton>
  <ContractDialog
    v-if="isOpen"
    :contract="record?.contract"
    :unpriced="supplyCase.supplyPoint.unpricedContract"
    :supply="supplyCase.supplyPoint.supply"
    :hint="t('bills.signed.hint')"
    :client-id="supplyCase.client.id"
    :draft-key="`supply:${supplyCase.supplyPoint.id}:contract:${record?.id ?? 'new'}`"
    @save="save"
    @close="isOpen = false"
  />
</template>
