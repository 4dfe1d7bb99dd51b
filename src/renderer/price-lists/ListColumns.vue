<script setup lang="ts">
import { computed } from 'vue';
import {
  LIST_BANDS,
  LIST_ROLES,
  ROLE_UNITS,
  type ColumnChoice,
  type ListColumn,
} from '@/domain/catalogue/price-list';
import { SelectField, UiTable, useT } from '../ui';

defineProps<{ columns: readonly ListColumn[] }>();
defineEmits<{ choose: [key: string, choice: ColumnChoice] }>();

const { t, n } = useT();
const roles = computed(() => LIST_ROLES.map((value) => ({ value, label: t(`priceList.role.${value}`) })));
const bands = computed(() =>
  LIST_BANDS.map((band) => ({ value: band, label: t('priceList.band', { band }) })),
);
</script>

<template>
  <UiTable class="compact">
    <template #head>
      <th>{{ t('priceList.heading') }}</th>
      <th>{{ t('priceList.sample') }}</th>
      <th>{{ t('priceList.meaning') }}</th>
      <th>{{ t('priceList.role.band') }}</th>
      <th>{{ t('priceList.role.unit') }}</th>
    </template>
    <tr v-for="{ key, heading, place, samples, role, band, unit } in columns" :key>
      <td class="breaks">
        <p :class="{ doubt: role === 'unknown' }">{{ heading }}</p>
        <p class="muted small">{{ t(place) }}</p>
      </td>
      <td class="muted small breaks">
        {{
          samples
            .map(({ number, text }) => (number === undefined ? '' : n(number, 'price')) + text)
            .join(' | ')
        }}
      </td>
      <td class="choice">
        <SelectField
          :model-value="role"
          :label="`${t('priceList.meaning')}: ${heading}`"
          hide-label
          :options="roles"
          @update:model-value="$emit('choose', key, { role: $event })"
        />
      </td>
      <td class="choice">
        <SelectField
          v-if="role === 'price' || role === 'spread'"
          :model-value="band"
          :label="`${t('priceList.role.band')}: ${heading}`"
          hide-label
          :none="t('priceList.asWritten')"
          :options="bands"
          @update:model-value="$emit('choose', key, { band: $event })"
        />
      </td>
      <td class="choice">
        <SelectField
          v-if="ROLE_UNITS[role]"
          :model-value="unit"
          :label="`${t('priceList.role.unit')}: ${heading}`"
          hide-label
          :none="t('priceList.asWritten')"
          :options="ROLE_UNITS[role].map((value) => ({ value, label: t(`priceList.choice.${value}`) }))"
          @update:model-value="$emit('choose', key, { unit: $event })"
        />
      </td>
    </tr>
  </UiTable>
</template>

<style scoped>
.choice {
  width: 210px;
}
</style>
