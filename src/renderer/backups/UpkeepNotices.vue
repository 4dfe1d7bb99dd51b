<script setup lang="ts">
import { useEventListener, useTimeoutFn } from '@vueuse/core';
import { defineAsyncComponent, ref, shallowRef, watch } from 'vue';
import { useRoute } from 'vue-router';
import type { Alerts, DamagedRow } from '@/contract/backups';
import { api } from '../api';
import { useDeskStore } from '../stores/desk';
import UiButton from '../ui/UiButton.vue';
import UiNotice from '../ui/UiNotice.vue';
import { useT } from '../ui/words';

// What is amiss with the clock or the store, above every screen.
const DamageDialog = defineAsyncComponent(() => import('./DamageDialog.vue'));
const FIRST_SEARCH_AFTER_MS = 1000;

const { t } = useT();
const route = useRoute();
const desk = useDeskStore();
const alerts = shallowRef<Alerts>();
const damage = shallowRef<readonly DamagedRow[]>([]);
const showsDamage = ref(false);

async function look(): Promise<void> {
  alerts.value = await api.call('upkeep.alerts');
}
watch(() => route.path, look, { immediate: true });
// The user comes back from setting the clock.
useEventListener('focus', look);

let isSearching = false;
let wasSkipped = false;
/** One search answers all the lists that meet the same row. A thorough one follows if the quick one explains nothing. */
async function findDamage(): Promise<void> {
  if (isSearching || damage.value.length > 0) return;
  isSearching = true;
  try {
    damage.value = await api.call('upkeep.damage');
    if (wasSkipped && damage.value.length === 0)
      damage.value = await api.call('upkeep.damage', { thorough: true });
  } finally {
    isSearching = wasSkipped = false;
  }
}
watch(
  () => desk.on,
  () => {
    [damage.value, showsDamage.value] = [[], false];
    return findDamage();
  },
);
// Its worker would take a core from the first screen. A list that skips a row does not wait for this.
useTimeoutFn(findDamage, FIRST_SEARCH_AFTER_MS);
api.on('damage', () => {
  wasSkipped = true;
  void findDamage();
});
</script>

<template>
  <aside
    v-if="alerts?.clock || alerts?.owesScrub || damage.length > 0"
    class="stack tight"
    :aria-label="t('backups.alerts')"
  >
    <UiNotice v-if="alerts?.clock" tone="warning">
      {{ t('backups.clock.doubt', { ...alerts.clock }) }}
      <template #actions>
        <UiButton small @click="api.call('upkeep.believeClock').then(look)">{{
          t('backups.clock.right')
        }}</UiButton>
      </template>
    </UiNotice>
    <UiNotice v-if="alerts?.owesScrub" tone="warning">
      {{ t('privacy.scrubOwed') }}
      <template #actions>
        <UiButton small @click="api.call('upkeep.scrub').then(look)">{{
          t('backups.trouble.again')
        }}</UiButton>
      </template>
    </UiNotice>
    <template v-if="damage.length > 0">
      <UiNotice tone="danger">
        {{ t('backups.damage.notice', { count: damage.length }) }}
        <template v-if="!desk.on" #actions>
          <UiButton small @click="showsDamage = true">{{ t('backups.damage.show') }}</UiButton>
        </template>
      </UiNotice>
      <DamageDialog v-if="showsDamage" :rows="damage" @close="showsDamage = false" />
    </template>
  </aside>
</template>

<style scoped>
aside {
  grid-area: 1 / 2;
  padding: var(--space-3) var(--space-5) 0;
}
</style>
