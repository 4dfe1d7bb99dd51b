<script setup lang="ts">
import { computed, ref } from 'vue';

import { beforeFee } from '@/domain/advice/exit-fee';
import { UiDialog, UiTable, useT } from '../ui';
import type { Shown } from '../stores/comparison';
import { useScenarioRange } from './scenario-range';

const props = defineProps<{ shown: Shown }>();
const { t, n } = useT();
const isOpen = ref(false);

const range = useScenarioRange(() => props.shown);

const sentence = computed(() => {
  if (!range.value) return '';
  const { saving, outcomes } = range.value;
  const costs = outcomes.map(({ cost }) => cost);
  const { low, high } = saving ?? { low: Math.min(...costs), high: Math.max(...costs) };
  const year = props.shown.comparison.input.assumptions.rankOver === 24 ? 'first' : 'only';
  if (Math.round(low) === Math.round(high)) return t('compare.range.steady');
  if (!saving) return t('compare.range.cost', { low, high, year });
  if (high <= 0) return t('compare.range.dearer', { low: -high, high: -low, year });
  if (low < 0) return t('compare.range.mixed', { loss: -low, high, year });
  return t('compare.range.saving', { low, high, year });
});
</script>

<template>
  <template v-if="range">
    {{ [sentence, ...beforeFee(shown.comparison).map((note) => t(note))].join(' ') }}
    <button type="button" class="link" :class="{ differs: range.winnerDiffers }" @click="isOpen = true">
      {{ range.winnerDiffers ? t('compare.range.differs') : t('compare.range.same') }}
    </button>
    <Teleport v-if="isOpen" to="main">
      <UiDialog
        size="large"
        :title="t('compare.range.title')"
        :subtitle="t('compare.range.subtitle', { name: shown.comparison.best?.offer.name ?? '' })"
        @close="isOpen = false"
      >
        <UiTable>
          <template #head>
            <th>{{ t('compare.scenario') }}</th>
            <th class="num">{{ t('advice.index.axis') }}</th>
            <th class="num">{{ t('compare.column.cost') }}</th>
            <th v-if="range.saving" class="num">{{ t('compare.column.saving') }}</th>
            <th>{{ t('compare.range.winner') }}</th>
          </template>
          <tr v-for="outcome in range.outcomes" :key="outcome.scenario">
            <th scope="row">
              {{ t(`compare.scenario.${outcome.scenario}`) }}
              <p class="muted small">{{ t(outcome.description) }}</p>
            </th>
            <td class="num">{{ n(outcome.meanIndex, 'index') }}</td>
            <td class="num">{{ n(outcome.cost, 'euro') }}</td>
            <td v-if="outcome.saving !== null" class="num">{{ n(outcome.saving, 'euro') }}</td>
            <td>{{ outcome.verdict === 'stay' ? t('clients.contract.title') : outcome.best?.offer.name }}</td>
          </tr>
        </UiTable>
      </UiDialog>
    </Teleport>
  </template>
</template>

<style scoped>
.differs {
  color: var(--warning);
  text-decoration: underline dotted;
  text-underline-offset: 3px;
}
</style>
