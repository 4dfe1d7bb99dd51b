<script setup lang="ts">
import { FilePlus, Pencil, Trash2 } from 'lucide-vue-next';
import { computed, defineAsyncComponent, shallowRef } from 'vue';
import { addDays, addMonths, monthOf } from '@/domain/calendar/dates';
import {
  heldContracts,
  isExpected,
  presentContractOf,
  type ContractRecord,
  type SupplyCase,
} from '@/domain/clients/client';
import { dotted, msg } from '@/domain/message';
import { firstDayOf, pricesEndOn } from '@/domain/offer/contract';
import { api } from '../api';
import { useSettingsStore } from '../ui/settings';
import { IconButton, UiButton, UiMenu, useT } from '../ui';
import { useClientChanges } from '../stores/client-changes';
import ContractEnd from '../clients/ContractEnd.vue';
import ContractSummary from './ContractSummary.vue';

const ContractDialog = defineAsyncComponent(() => import('../clients/ContractDialog.vue'));

const props = defineProps<{ supplyCase: SupplyCase }>();
const { t } = useT();
const settings = useSettingsStore();
const changes = useClientChanges();

const month = computed(() => monthOf(settings.today));
const present = computed(() => presentContractOf(props.supplyCase.contracts, settings.today));
const others = computed(() =>
  props.supplyCase.contracts.filter((record) => record !== present.value).toReversed(),
);
const unpriced = computed(() => (present.value ? null : props.supplyCase.supplyPoint.unpricedContract));
const unpricedEnd = computed(() => pricesEndOn(unpriced.value ?? {}));
const editing = shallowRef<number | 'new'>();
const edited = computed(() => props.supplyCase.contracts.find(({ id }) => id === editing.value));

/** A month that no contract on record starts in, as two cannot start in one. */
const nextStart = computed(() => {
  const latest = props.supplyCase.contracts.at(-1)?.contract.since ?? month.value;
  return addMonths(latest > month.value ? latest : month.value, 1);
});

function periodOf(record: ContractRecord): string {
  if (isExpected(record))
    return t('switch.onlyExpected', {
      day: firstDayOf(record.contract) ?? '',
      stage: record.unconfirmed ?? '',
    });
  const contracts = heldContracts(props.supplyCase.contracts);
  const next = contracts[contracts.indexOf(record) + 1]?.contract;
  const { since, sinceDay } = record.contract;
  if (sinceDay && sinceDay > settings.today && !sinceDay.endsWith('-01'))
    return t('switch.upcoming', { day: sinceDay });
  if (since && since > month.value) return t('clients.contract.upcoming', { month: since });
  const to = monthOf(addDays(firstDayOf(next ?? {}) ?? `${month.value}-01`, -1));
  return since ? t('common.months', { from: since, to }) : t('offer.item.until', { month: to });
}

async function remove({ id, contract }: ContractRecord): Promise<void> {
  changes.offerUndo(
    msg('clients.deleted', { name: contract.offer.name }),
    await api.call('contracts.delete', { id }),
  );
}
</script>

<template>
  <div class="stack tight">
    <div class="row spread heading">
      <h3 class="muted small regular">{{ t('clients.contract.title') }}</h3>
      <div v-if="present" class="row">
        <IconButton :icon="Pencil" :label="t('clients.contract.edit')" @click="editing = present.id" />
        <UiMenu :label="t('clients.contract.more')" icon-only small>
          <UiButton :icon="FilePlus" @click="editing = 'new'">{{ t('clients.contract.new') }}</UiButton>
          <UiButton :icon="Trash2" @click="remove(present)">{{ t('clients.contract.delete') }}</UiButton>
        </UiMenu>
      </div>
    </div>
    <ContractSummary v-if="present" :contract="present.contract" />
    <template v-else>
      <div v-if="unpriced" class="row wrap">
        <strong>{{ dotted(unpriced.name, unpriced.supplier) }}</strong>
        <ContractEnd v-if="unpricedEnd" :day="unpricedEnd" />
      </div>
      <p class="muted">{{ t(unpriced ? 'clients.contract.unpriced' : 'clients.contract.none') }}</p>
      <div>
        <UiButton small :icon="FilePlus" @click="editing = 'new'">{{ t('clients.contract.add') }}</UiButton>
      </div>
    </template>
    <p v-if="present?.unconfirmed" class="muted small">{{ t('switch.unconfirmed') }}</p>
    <ul v-if="others.length > 0" class="history bare-list" :aria-label="t('clients.contract.history')">
      <li v-for="record in others" :key="record.id" class="row small">
        <span class="grow">
          {{ record.contract.offer.name }} <span class="muted">· {{ periodOf(record) }}</span>
        </span>
        <IconButton :icon="Pencil" :label="t('ui.edit')" @click="editing = record.id" />
        <IconButton :icon="Trash2" :label="t('ui.delete')" @click="remove(record)" />
      </li>
    </ul>
    <ContractDialog
      v-if="editing"
      :contract="edited?.contract"
      :unpriced
      :supply="supplyCase.supplyPoint.supply"
      :client-id="supplyCase.client.id"
      :draft-key="`supply:${supplyCase.supplyPoint.id}:contract:${editing}`"
      :follows-from="present && !edited ? nextStart : undefined"
      @save="changes.saveContract(supplyCase.supplyPoint.id, $event, edited)"
      @close="editing = undefined"
    />
  </div>
</template>

<style scoped>
.heading {
  height: 18px;
}

.history {
  padding-top: var(--space-1);
  border-top: 1px solid var(--line);
}
</style>
