<script setup lang="ts">
import { useMediaQuery } from '@vueuse/core';
import {
  ChartLine,
  FileCheck,
  FileSearch,
  ListChecks,
  ReceiptText,
  Settings,
  ShieldCheck,
  Tags,
  Users,
  Zap,
} from 'lucide-vue-next';
import { computed, type Component } from 'vue';
import { useRoute } from 'vue-router';
import type { PlainKey } from '@/domain/message';
import DeskToggle from '../desk/DeskToggle.vue';
import ManualButton from '../manual/ManualButton.vue';
import { useQueueStore } from '../stores/review';
import { UiBadge, useT } from '../ui';

interface Entry {
  readonly to: string;
  readonly label: PlainKey;
  readonly icon: Component;
  /** Other routes that belong to this entry. */
  readonly also?: readonly string[];
}

const GROUPS: readonly (readonly Entry[])[] = [
  [
    { to: '/', label: 'shell.today', icon: ListChecks, also: ['/commissions'] },
    { to: '/quote', label: 'shell.quote', icon: Zap },
    { to: '/clients', label: 'shell.clients', icon: Users, also: ['/supplies', '/comparisons', '/tenders'] },
    { to: '/proposals', label: 'shell.proposals', icon: FileCheck },
    { to: '/bills', label: 'shell.bills', icon: ReceiptText },
    { to: '/audit', label: 'shell.audit', icon: ShieldCheck },
  ],
  [
    { to: '/offers', label: 'shell.offers', icon: Tags },
    { to: '/review', label: 'shell.review', icon: FileSearch, also: ['/layouts'] },
    { to: '/market', label: 'shell.market', icon: ChartLine },
  ],
  [{ to: '/settings', label: 'shell.settings', icon: Settings }],
];

const { t } = useT();
const route = useRoute();
const queue = useQueueStore();
// A page under review needs all the width that there is.
const isTight = useMediaQuery('(width < 1200px)');
const isNarrow = computed(() => isTight.value || route.path.startsWith('/review/'));

function isCurrent({ to, also = [] }: Entry): boolean {
  return [to, ...also].includes(`/${route.path.split('/')[1]}`);
}
</script>

<template>
  <nav class="sidebar stack" :class="{ narrow: isNarrow }" :aria-label="t('shell.navigation')">
    <div class="brand">
      <svg viewBox="0 0 28 28" width="28" height="28" aria-hidden="true">
        <rect width="28" height="28" rx="8" fill="var(--accent)" />
        <path
          d="M14 4.5c.6 3.2 3.6 4.7 3.6 7.7a3.6 3.6 0 0 1-7.2 0c0-2.3 2.6-3.9 3.6-7.7ZM6.5 18h15c-.8 3.2-3.7 5-7.5 5s-6.7-1.8-7.5-5Z"
          fill="var(--on-accent)"
        />
      </svg>
      <span class="label">Lucerna</span>
    </div>
    <ul v-for="(group, index) in GROUPS" :key="index">
      <template v-if="index === GROUPS.length - 1">
        <li><ManualButton class="entry" /></li>
        <li><DeskToggle class="entry" /></li>
      </template>
      <li v-for="entry in group" :key="entry.to">
        <RouterLink
          class="entry"
          :to="entry.to"
          :title="t(entry.label)"
          :aria-current="isCurrent(entry) ? 'page' : undefined"
        >
          <component :is="entry.icon" :size="17" :stroke-width="1.8" aria-hidden="true" />
          <span class="label">{{ t(entry.label) }}</span>
          <UiBadge
            v-if="entry.to === '/review' && queue.waiting.length > 0"
            class="label count"
            tone="accent"
            >{{ queue.waiting.length }}</UiBadge
          >
        </RouterLink>
      </li>
    </ul>
  </nav>
</template>

<style scoped>
.sidebar {
  width: 196px;
  padding: 20px 10px var(--space-3);
  overflow-y: auto;
  border-right: 1px solid var(--line);
  user-select: none;
}

.brand {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 0 5px var(--space-1);
  font-size: 17px;
  font-weight: 620;
  letter-spacing: -0.02em;
}

ul {
  display: grid;
  gap: 2px;
  padding: 0;
  list-style: none;
}

ul + ul {
  padding-top: var(--space-4);
  border-top: 1px solid var(--line);
}

ul:last-of-type {
  margin-top: auto;
  border: 0;
}

.entry {
  display: flex;
  align-items: center;
  gap: 10px;
  width: 100%;
  height: 36px;
  padding: 0 10px;
  border-radius: var(--radius);
  color: var(--muted);
  font-weight: 500;
  text-align: left;
  text-decoration: none;
  white-space: nowrap;
}

.entry:hover {
  background: var(--hover);
  color: var(--text);
}

.entry[aria-pressed='true'] {
  background: var(--accent);
  color: var(--on-accent);
}

.entry[aria-current] {
  background: var(--surface);
  box-shadow:
    0 0 0 1px var(--line),
    var(--shadow);
  color: var(--text);
}

.entry[aria-current] svg {
  color: var(--accent);
}

.count {
  margin-left: auto;
}

.narrow {
  width: 58px;
}

.narrow :deep(.label) {
  position: absolute;
  clip-path: inset(50%);
}
</style>
