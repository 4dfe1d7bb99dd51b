<script setup lang="ts">
import { defineAsyncComponent, shallowRef } from 'vue';
import type { ProposalSummary } from '@/contract/proposals';
import { useSettingsStore } from '../ui/settings';
import { UiTable, useT } from '../ui';
import StateBadge from './StateBadge.vue';
import { describeAdvice, describeLoss, describeSavingBasis, isPending } from './wording';

const ProposalDialog = defineAsyncComponent(() => import('./ProposalDialog.vue'));

const props = defineProps<{ proposals: readonly ProposalSummary[]; withClient?: boolean; opened?: number }>();
const { t, n, d } = useT();
const settings = useSettingsStore();

const openId = shallowRef(props.opened);
</script>

<template>
  <UiTable>
    <template #head>
      <th>{{ t('proposals.number') }}</th>
      <th v-if="withClient">{{ t('clients.tab.client') }}</th>
      <th>{{ t('proposals.recommend') }}</th>
      <th class="num">{{ t('proposal.saving') }}</th>
      <th>{{ t('proposals.state') }}</th>
    </template>
    <tr v-for="kept in proposals" :key="kept.id" class="clickable" @click="openId = kept.id">
      <td class="nowrap">
        <button type="button" class="link" :aria-label="t('proposals.named', { number: kept.number })">
          {{ kept.number }}
        </button>
        <p class="muted small">{{ d(kept.date) }}</p>
      </td>
      <td v-if="withClient" class="breaks" :class="{ muted: !kept.clientName }">
        {{ kept.clientName ?? t('shell.quote') }}
      </td>
      <td class="breaks">
        {{ t(describeAdvice(kept)) }}
        <p v-if="kept.acceptedFrom" class="muted small">
          {{ t('proposals.suppliedFrom', { month: kept.acceptedFrom }) }}
        </p>
        <p
          v-else-if="kept.closesOn && isPending(kept)"
          class="small"
          :class="kept.closesOn < settings.today ? 'bad' : 'muted'"
        >
          {{
            t(kept.closesOn < settings.today ? 'proposals.closed' : 'proposal.terms.openUntil', {
              day: kept.closesOn,
            })
          }}
        </p>
        <p v-if="kept.rejected" class="bad small">
          {{ t('switch.rejectedCount', { count: kept.rejected }) }}
        </p>
        <p v-if="kept.loss" class="muted small">{{ t(describeLoss(kept.loss)) }}</p>
      </td>
      <td class="num">
        <template v-if="kept.saving !== null">
          {{ n(kept.saving, 'euro') }}
          <p class="muted small">{{ t(describeSavingBasis(kept)) }}</p>
        </template>
        <span v-else class="muted">–</span>
      </td>
      <td><StateBadge :state="kept.state" /></td>
    </tr>
  </UiTable>
  <ProposalDialog v-if="openId" :id="openId" :key="openId" @close="openId = undefined" />
</template>
