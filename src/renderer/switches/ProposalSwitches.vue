<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { CallInput } from '@/contract';
import { api } from '../api';
import { useClientData } from '../stores/client-changes';
import { useSettingsStore } from '../ui/settings';
import { ErrorNotice, useT } from '../ui';
import { movesOf } from './moves';
import SwitchCard from './SwitchCard.vue';

const { of } = defineProps<{ of: CallInput<'switches.list'> }>();
const { t } = useT();
const settings = useSettingsStore();
const { data: switches, error } = useClientData(() => api.call('switches.list', { ...of }));

const showsAll = shallowRef(false);
const all = computed(() => [...Map.groupBy(switches.value ?? [], ({ proposalId }) => proposalId).values()]);
/** The latest proposal, and any other that has a step left to take. */
const shown = computed(() =>
  all.value.filter(
    (own, at) =>
      showsAll.value ||
      at === 0 ||
      movesOf(
        own.filter((one) => !one.inherited && !one.replacedOn),
        settings.today,
      ).length > 0,
  ),
);
</script>

<template>
  <ErrorNotice v-if="error" :error />
  <template v-for="own in shown" :key="own[0]?.proposalId">
    <SwitchCard v-if="own[0]" :switches="own" :first="own[0]" />
  </template>
  <p v-if="shown.length < all.length" class="small">
    <button type="button" class="link" @click="showsAll = true">
      {{ t('switch.earlier', { count: all.length - shown.length }) }}
    </button>
  </p>
</template>
