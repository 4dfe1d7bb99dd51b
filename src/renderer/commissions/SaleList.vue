<script setup lang="ts">
import { FileCheck, Pencil } from 'lucide-vue-next';
import { computed, shallowRef } from 'vue';
import { nameWithCommodity } from '@/domain/clients/describe';
import { searcher } from '@/domain/search';
import { msg } from '@/domain/message';
import { titleOf } from '@/domain/offer/names';
import { stageOf } from '@/domain/switch/switch';
import { commissionKey, describeCommission, isUnpaid, type CommissionTerms } from '@/domain/offer/commission';
import type { Sale } from '@/domain/worklist/statement';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import StageBadge from '../switches/StageBadge.vue';
import {
  CheckField,
  EmptyState,
  IconButton,
  SearchField,
  UiButton,
  UiCard,
  UiTable,
  useT,
  useToasts,
} from '../ui';
import TermsDialog from './TermsDialog.vue';

const PAGE = 100;

const { sales } = defineProps<{ sales: readonly Sale[] }>();
const { t, n } = useT();
const [toasts, changes] = [useToasts(), useClientChanges()];

const [query, limit] = [shallowRef(''), shallowRef(PAGE)];
const search = computed(() =>
  searcher(sales, ({ client, switch: one }) => [client, one.pod, one.number, titleOf(one.offer)]),
);
const found = computed(() => search.value(query.value));

const editing = shallowRef<Sale>();
const withAlike = shallowRef(true);
const dealOf = ({ switch: one }: Sale): string => `${one.proposalId} ${commissionKey(one.offer)}`;
const alike = computed(() => sales.filter((sale) => editing.value && dealOf(sale) === dealOf(editing.value)));

async function correct(terms: CommissionTerms): Promise<void> {
  const before = alike.value
    .filter((sale) => withAlike.value || sale.switch.id === editing.value?.switch.id)
    .map((sale) => ({ switchId: sale.switch.id, terms: sale.terms }));
  await api.call(
    'commissions.correct',
    before.map(({ switchId }) => ({ switchId, terms })),
  );
  changes.announce();
  toasts.undoable(msg('commission.corrected'), () =>
    api.call('commissions.correct', before).then(changes.announce),
  );
}
</script>

<template>
  <EmptyState
    v-if="sales.length === 0"
    :icon="FileCheck"
    :title="t('commission.noSales')"
    :text="t('commission.fixedHint')"
  />
  <template v-else>
    <div class="row spread">
      <p class="muted small">{{ t('commission.fixedHint') }}</p>
      <SearchField v-model="query" :label="t('proposals.search')" />
    </div>
    <UiCard flush>
      <UiTable :actions="t('ui.more')">
        <template #head>
          <th>{{ t('clients.tab.client') }}</th>
          <th>{{ t('worklist.commission.offer') }}</th>
          <th>{{ t('proposals.state') }}</th>
          <th class="num">{{ t('commission.expected') }}</th>
        </template>
        <tr v-for="sale in found.slice(0, limit)" :key="sale.switch.id">
          <th scope="row" class="breaks">
            <RouterLink v-if="sale.switch.clientId" class="link" :to="`/clients/${sale.switch.clientId}`">{{
              sale.client
            }}</RouterLink>
            <template v-else>{{ t('shell.quote') }}</template>
            <p class="muted small">
              {{ sale.switch.number }} · {{ t(nameWithCommodity(sale.switch, sale.switch.offer)) }}
            </p>
          </th>
          <td class="breaks">
            {{ titleOf(sale.switch.offer) }}
            <p class="small" :class="isUnpaid(sale.terms) ? 'doubt' : 'muted'">
              {{ t(describeCommission(sale.terms, sale.switch.offer)) }}
            </p>
          </td>
          <td>
            <StageBadge :stage="stageOf(sale.switch, false)" :starts-on="sale.switch.progress.startsOn" />
          </td>
          <td class="num">{{ n(sale.expected, 'euro') }}</td>
          <td class="num">
            <IconButton :icon="Pencil" :label="t('commission.correct')" @click="editing = sale" />
          </td>
        </tr>
      </UiTable>
      <EmptyState v-if="found.length === 0" :title="t('proposals.noMatch')" />
    </UiCard>
    <div v-if="found.length > limit">
      <UiButton @click="limit += PAGE">{{ t('proposals.showMore') }}</UiButton>
    </div>
  </template>
  <TermsDialog
    v-if="editing"
    :title="t('commission.correct')"
    :offer="editing.switch.offer"
    :terms="editing.terms"
    :save="correct"
    @close="editing = undefined"
  >
    <CheckField
      v-if="alike.length > 1"
      v-model="withAlike"
      :label="t('commission.correctAll', { count: alike.length - 1 })"
    />
  </TermsDialog>
</template>
