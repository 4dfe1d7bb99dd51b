<script setup lang="ts">
import { HandCoins, Pencil, Trash2 } from 'lucide-vue-next';
import { COMMISSION_STAGES, type CommissionReport } from '@/contract/worklist';
import { msg } from '@/domain/message';
import {
  commissionKey,
  describeCommission,
  NO_COMMISSION,
  type Commission,
  type OfferIdentity,
} from '@/domain/offer/commission';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { EmptyState, IconButton, UiCard, UiStat, UiTable, useT, useToasts } from '../ui';

defineProps<{ report: CommissionReport }>();
defineEmits<{ edit: [offer: OfferIdentity] }>();
const { t, n } = useT();
const [toasts, changes] = [useToasts(), useClientChanges()];

async function set(commission: Commission): Promise<void> {
  await api.call('commissions.set', commission);
  changes.announce();
}

async function remove({ offer, perContract, perMonth, perMwh, months }: Commission): Promise<void> {
  await set({ offer, ...NO_COMMISSION });
  toasts.undoable(msg('worklist.commission.removed', { name: offer.name }), () =>
    set({ offer, perContract, perMonth, perMwh, months }),
  );
}
</script>

<template>
  <EmptyState
    v-if="report.offers.length === 0"
    :icon="HandCoins"
    :title="t('worklist.commission.none')"
    :text="t('worklist.commission.noneText')"
  />
  <template v-else>
    <div class="grid-3">
      <UiCard v-for="stage in COMMISSION_STAGES" :key="stage">
        <UiStat
          :label="t(`worklist.commission.${stage}`)"
          :value="n(report.totals[stage].amount, 'euro')"
          :hint="t('clients.supply.count', { count: report.totals[stage].count })"
        />
      </UiCard>
    </div>
    <UiCard flush>
      <UiTable :actions="t('ui.more')">
        <template #head>
          <th>{{ t('worklist.commission.offer') }}</th>
          <th>{{ t('worklist.commission.one') }}</th>
          <th v-for="stage in COMMISSION_STAGES" :key="stage" class="num">
            {{ t(`worklist.commission.${stage}`) }}
          </th>
        </template>
        <tr v-for="row in report.offers" :key="commissionKey(row.offer)">
          <th scope="row" class="breaks">
            {{ row.offer.name }}
            <p class="muted small">{{ row.offer.supplier }}</p>
          </th>
          <td>{{ t(describeCommission(row, row.offer)) }}</td>
          <td v-for="stage in COMMISSION_STAGES" :key="stage" class="num">
            {{ n(row[stage].amount, 'euro') }}
          </td>
          <td class="num">
            <IconButton :icon="Pencil" :label="t('ui.edit')" @click="$emit('edit', row.offer)" />
            <IconButton :icon="Trash2" :label="t('ui.remove')" @click="remove(row)" />
          </td>
        </tr>
      </UiTable>
    </UiCard>
    <p class="muted small">{{ t('commission.fixedHint') }}</p>
  </template>
</template>
