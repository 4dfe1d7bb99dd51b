<script setup lang="ts">
import { computed } from 'vue';
import type { ClientSummary } from '@/contract/clients';
import { dotted } from '@/domain/message';
import { useChoiceOf } from '@/domain/supply';
import { commodityIdOf } from '@/domain/units';
import { UiBadge, useT } from '../ui';
import ContractEnd from '../clients/ContractEnd.vue';

const props = defineProps<{ client: ClientSummary }>();
const { t } = useT();

const only = computed(() => (props.client.supplies.length === 1 ? props.client.supplies[0] : undefined));
/** Of several, the one that ends first. */
const contract = computed(() =>
  props.client.supplies
    .flatMap((supply) => supply.contract ?? [])
    .sort((a, b) => (a.endsOn ?? '9').localeCompare(b.endsOn ?? '9'))
    .at(0),
);
const pods = computed(() => props.client.supplies.flatMap(({ pod }) => pod || []));
const reach = computed(() => dotted(props.client.contact, props.client.phone, props.client.email));
</script>

<template>
  <RouterLink :to="`/clients/${client.id}`" class="client list-row">
    <span class="lines">
      <span class="row">
        <strong class="truncate">{{ client.name }}</strong>
        <UiBadge v-if="client.example" tone="accent">{{ t('clients.example') }}</UiBadge>
      </span>
      <span class="muted small truncate">{{ reach || client.address }}</span>
    </span>
    <span class="lines">
      <span class="truncate">{{
        only
          ? t('clients.supply.brief', {
              use: useChoiceOf(only),
              kW: only.kW ?? 0,
              commodity: commodityIdOf(only),
            })
          : t('clients.supply.count', { count: client.supplies.length })
      }}</span>
      <span class="muted small truncate">{{ pods.join(', ') }}</span>
    </span>
    <span class="lines">
      <span class="truncate" :class="{ muted: !contract }">{{
        contract?.name || contract?.supplier || '—'
      }}</span>
      <span class="muted small truncate">{{ contract?.name && contract.supplier }}</span>
    </span>
    <span class="end"><ContractEnd v-if="contract?.endsOn" :day="contract.endsOn" /></span>
  </RouterLink>
</template>

<style scoped>
.end {
  justify-self: end;
}
</style>
