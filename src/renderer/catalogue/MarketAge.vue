<script setup lang="ts">
import { computed } from 'vue';
import { isStale, marketDays } from '@/domain/catalogue/browse';
import { useSettingsStore } from '../ui/settings';
import { UiNotice, useT } from '../ui';
import { useBrowsingStore } from './browsing';

const { t } = useT();
const browsing = useBrowsingStore();
const settings = useSettingsStore();
const bundled = computed(() => marketDays(browsing.entries, 'snapshot'));
const imported = computed(() => marketDays(browsing.entries, 'portal'));
</script>

<template>
  <UiNotice v-if="bundled" tone="warning">
    {{
      t('catalogue.age.snapshot', {
        ...bundled,
        all: imported ? 'no' : 'yes',
        range: bundled.from === bundled.to ? 'no' : 'yes',
      })
    }}
  </UiNotice>
  <UiNotice v-else-if="imported && isStale(imported.from, settings.today)" tone="warning">
    {{ t('catalogue.age.stale', { day: imported.from }) }}
  </UiNotice>
  <p v-else-if="imported" class="muted small">{{ t('catalogue.age.fresh', { day: imported.to }) }}</p>
</template>
