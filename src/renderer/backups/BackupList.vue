<script setup lang="ts">
import { computed, ref } from 'vue';
import type { ListedBackup } from '@/contract/backups';
import { UiButton, useT } from '../ui';
import { momentOf } from './restore';

const SHOWN_AT_FIRST = 5;

const { backups } = defineProps<{ backups: readonly ListedBackup[] }>();
defineEmits<{ restore: [id: string] }>();

const { t, n } = useT();
const showsAll = ref(false);
const shown = computed(() => (showsAll.value ? backups : backups.slice(0, SHOWN_AT_FIRST)));
</script>

<template>
  <p v-if="backups.length === 0" class="muted">{{ t('backups.none') }}</p>
  <table v-else class="table compact" :aria-label="t('backups.title')">
    <thead>
      <tr>
        <th>{{ t('backups.when') }}</th>
        <th>{{ t('backups.why') }}</th>
        <th class="num">{{ t('backups.clients') }}</th>
        <th class="num">{{ t('backups.size') }}</th>
        <th>
          <span class="visually-hidden">{{ t('backups.restore') }}</span>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="backup in shown" :key="backup.id">
        <td>{{ t(momentOf(backup)) }}</td>
        <td class="muted">{{ t('backups.reason', { reason: backup.reason }) }}</td>
        <td class="num">{{ backup.clients === null ? t('backups.unreadable') : n(backup.clients) }}</td>
        <td class="num muted">{{ t('backups.megabytes', { size: Math.ceil(backup.size / 1e5) / 10 }) }}</td>
        <td class="num">
          <UiButton small variant="ghost" @click="$emit('restore', backup.id)">{{
            t('backups.restore')
          }}</UiButton>
        </td>
      </tr>
    </tbody>
  </table>
  <button v-if="shown.length < backups.length" type="button" class="link" @click="showsAll = true">
    {{ t('backups.showAll', { count: backups.length }) }}
  </button>
</template>

<style scoped>
.table {
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
</style>
