<script setup lang="ts">
import { useSettingsStore } from '../ui/settings';
import { CheckField, useT } from '../ui';

// One setting wherever it is shown, so that the work list and Compare give the same saving.
const { t } = useT();
const store = useSettingsStore();
</script>

<template>
  <CheckField
    v-if="store.settings.represented.length > 0"
    :model-value="store.settings.representedOnly"
    :label="t('coverage.only')"
    @update:model-value="store.update({ representedOnly: $event })"
  />
</template>
