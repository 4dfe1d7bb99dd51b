<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next';
import { describeDays } from '@/domain/consumption/gaps';
import type { ConsumptionImport } from '@/domain/consumption/import';
import { dotted } from '@/domain/message';
import { IconButton, useT } from '../ui';

defineProps<{ imports: readonly ConsumptionImport[] }>();
defineEmits<{ remove: [id: number] }>();
const { t, n, d, said } = useT();
const nameOf = ({ kind, name }: ConsumptionImport): string =>
  (kind !== 'example' && name) || t(`consumption.kind.${kind}`);
const contentOf = ({ from, to, kWh, hasInjected }: ConsumptionImport): string =>
  dotted(
    t(describeDays(from, to)),
    (kWh > 0 || !hasInjected) && `${n(kWh, 'whole')} ${said.value.unit}`,
    hasInjected && t('injected.inImport'),
  );
</script>

<template>
  <ul class="imports bare-list breaks">
    <li v-for="one in imports" :key="one.id" class="import row">
      <div class="grow">
        <p class="truncate" :title="nameOf(one)">
          <b>{{ nameOf(one) }}</b>
        </p>
        <p>{{ contentOf(one) }}</p>
        <p class="muted small">{{ t('consumption.addedOn', { day: d(one.madeOn) }) }}</p>
        <details v-if="one.warnings.length > 0" class="small">
          <summary class="muted">{{ t('consumption.notes', { count: one.warnings.length }) }}</summary>
          <ul>
            <li v-for="(warning, at) in one.warnings" :key="at">{{ t(warning) }}</li>
          </ul>
        </details>
      </div>
      <IconButton
        :icon="Trash2"
        :label="t('consumption.remove', { name: nameOf(one) })"
        @click="$emit('remove', one.id)"
      />
    </li>
  </ul>
</template>

<style scoped>
.import {
  align-items: start;
  padding: var(--space-3) var(--space-4);
}

.import + .import {
  border-top: 1px solid var(--line);
}
</style>
