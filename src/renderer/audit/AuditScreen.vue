<script setup lang="ts">
import { ShieldCheck } from 'lucide-vue-next';
import { useRouter } from 'vue-router';
import { sumBy } from '@/domain/numbers';
import { api } from '../api';
import BillIntake from '../bills/BillIntake.vue';
import { EmptyState, UiButton, UiCard, UiNotice, UiPage, UiTable, useT } from '../ui';
import { useAudited } from './audited';
import AuditProgress from './AuditProgress.vue';

const { t, n } = useT();
const router = useRouter();
const { data, job } = useAudited((options) => api.call('audit.overview', undefined, options));

const SUMS = ['stillOwed', 'contested', 'refunded'] as const;
const routeOf = (clientId: number): string => `/clients/${clientId}/audit`;
</script>

<template>
  <UiPage :title="t('audit.title')" :subtitle="t('audit.subtitle')">
    <BillIntake />
    <AuditProgress :job :has-result="data !== undefined" />
    <UiNotice v-if="data?.unplaced" tone="warning">
      {{ t('audit.unplaced', { count: data.unplaced }) }}
      <template #actions
        ><UiButton small to="/review">{{ t('review.open') }}</UiButton></template
      >
    </UiNotice>
    <UiCard v-if="data?.clients.length" flush>
      <UiTable>
        <template #head>
          <th>{{ t('clients.tab.client') }}</th>
          <th class="num">{{ t('audit.checked') }}</th>
          <th class="num">{{ t('audit.sheet.items') }}</th>
          <th class="num">{{ t('audit.stillOwed') }}</th>
          <th class="num">{{ t('audit.kind.contest') }}</th>
          <th class="num">{{ t('audit.refunded') }}</th>
        </template>
        <tr
          v-for="client in data.clients"
          :key="client.clientId"
          class="clickable"
          @click="router.push(routeOf(client.clientId))"
        >
          <td>
            <RouterLink class="link breaks" :to="routeOf(client.clientId)">{{
              client.clientName
            }}</RouterLink>
            <p class="muted small">
              {{ t('audit.spread', { sites: client.sites })
              }}<template v-if="client.openClaims > 0">
                · {{ t('audit.openClaims', { count: client.openClaims }) }}</template
              >
            </p>
          </td>
          <td class="num">
            {{ t('audit.checkedOf', { done: client.bills - client.unchecked, total: client.bills }) }}
            <p v-if="client.withoutContract > 0" class="doubt small">
              {{ t('audit.noContract', { count: client.withoutContract }) }}
            </p>
          </td>
          <td class="num">{{ n(client.findings) }}</td>
          <td
            v-for="sum in SUMS"
            :key="sum"
            class="num"
            :class="{ 'bad strong': sum === 'stillOwed' && client[sum] > 0 }"
          >
            {{ n(client[sum] || null, 'euro') }}
          </td>
        </tr>
        <template v-if="data.clients.length > 1" #foot>
          <th scope="row" colspan="3">{{ t('proposal.total') }}</th>
          <td v-for="sum in SUMS" :key="sum" class="num">
            {{
              n(
                sumBy(data.clients, (client) => client[sum]),
                'euro',
              )
            }}
          </td>
        </template>
      </UiTable>
    </UiCard>
    <UiCard v-else-if="data">
      <EmptyState :icon="ShieldCheck" :title="t('audit.empty.title')" :text="t('audit.empty.text')" />
    </UiCard>
  </UiPage>
</template>
