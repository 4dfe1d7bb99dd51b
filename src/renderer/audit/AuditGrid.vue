<script setup lang="ts">
import {
  ArrowDown,
  ArrowUp,
  Check,
  CheckCheck,
  CircleAlert,
  CircleHelp,
  Copy,
  EqualApproximately,
  Minus,
} from 'lucide-vue-next';
import { computed, onMounted, ref, useTemplateRef, type Component } from 'vue';
import type { ClientAudit } from '@/contract/audit';
import { CELL_STATES, type CellState } from '@/domain/audit/audit';
import { nameOfSupplyPoint } from '@/domain/clients/describe';
import { dotted } from '@/domain/message';
import { UiCard, useT } from '../ui';
import { STATE_TONES } from './audited';
import type { Opened } from './BillsDialog.vue';

const { audit } = defineProps<{ audit: ClientAudit }>();
defineEmits<{ open: [Opened] }>();
const { t, n, d } = useT();

const ICONS: Record<CellState, Component> = {
  twice: Copy,
  overcharged: ArrowUp,
  doubtful: CircleAlert,
  missing: Minus,
  unchecked: CircleHelp,
  estimated: EqualApproximately,
  undercharged: ArrowDown,
  partly: Check,
  right: CheckCheck,
};
const AT_FIRST = 100;
const limit = ref(AT_FIRST);
// One back-billed month may add years of columns before those that matter.
const frame = useTemplateRef('frame');
onMounted(() => frame.value?.scrollTo({ left: frame.value.scrollWidth }));

const states = computed(() =>
  CELL_STATES.filter((state) =>
    audit.sites.some(({ cells }) => cells.some((cell) => cell.state === state)),
  ).reverse(),
);
</script>

<template>
  <UiCard :title="t('audit.sheet.grid')" flush>
    <template #actions>
      <ul class="bare-list row wrap snug small muted">
        <li v-for="state in states" :key="state" class="row legend">
          <span class="mark" :class="state" :data-tone="STATE_TONES[state]"
            ><component :is="ICONS[state]" :size="12" aria-hidden="true"
          /></span>
          {{ t(`audit.state.${state}`) }}
        </li>
      </ul>
    </template>
    <div ref="frame" class="scrolls frame" tabindex="0" role="group" :aria-label="t('audit.sheet.grid')">
      <table class="table compact">
        <thead>
          <tr>
            <th class="site corner">{{ t('audit.column.site') }}</th>
            <th v-for="month in audit.months" :key="month" class="month nowrap">
              {{ d(month, 'shortMonth') }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="site in audit.sites.slice(0, limit)" :key="site.id">
            <th scope="row" class="site">
              <RouterLink class="link" :to="`/supplies/${site.id}/bills`">{{
                site.pod || t(nameOfSupplyPoint(site))
              }}</RouterLink>
              <p class="muted small truncate">
                {{ dotted(t(`pricing.commodity.${site.commodity}`), site.label || site.address) }}
              </p>
            </th>
            <td v-for="{ month, state, billIds, owed } in site.cells" :key="month" class="month">
              <button
                v-if="state"
                type="button"
                class="mark cell small"
                :class="state"
                :data-tone="STATE_TONES[state]"
                :title="t(`audit.state.${state}`)"
                @click="$emit('open', { siteId: site.id, billIds, month })"
              >
                <component
                  :is="ICONS[state]"
                  v-if="state !== 'overcharged' || owed < 0.5"
                  :size="14"
                  aria-hidden="true"
                />
                <span class="visually-hidden">{{
                  t('audit.cell', { site: site.pod || site.label, month, state: t(`audit.state.${state}`) })
                }}</span>
                <template v-if="owed >= 0.5">{{ n(owed, 'wholeEuro') }}</template>
              </button>
            </td>
          </tr>
          <tr v-if="audit.sites.length > limit">
            <td :colspan="audit.months.length + 1">
              <button type="button" class="link" @click="limit = Infinity">
                {{ t('audit.more', { count: audit.sites.length - limit }) }}
              </button>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </UiCard>
</template>

<style scoped>
.frame {
  max-height: calc(100vh - 170px);
}

.site {
  position: sticky;
  left: 0;
  width: 190px;
  max-width: 190px;
  background: var(--surface);
}

.corner {
  z-index: 2;
}

.table .month {
  padding-inline: 2px;
  text-align: center;
}

.table .month:last-child {
  padding-right: var(--space-3);
}

.legend {
  gap: var(--space-1);
}

.mark {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 2px;
  padding: 3px;
  border: 1px solid transparent;
  border-radius: 6px;
  background: var(--tone-soft);
  color: var(--tone);
}

.cell {
  position: relative;
  width: 100%;
  min-width: 44px;
  height: 32px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  white-space: nowrap;
}

.cell:hover,
.twice {
  border-color: var(--tone);
}

.estimated,
.undercharged {
  --tone: var(--series-2);
  --tone-soft: color-mix(in srgb, var(--series-2) 14%, var(--surface));
}

.missing {
  border: 1px dashed var(--tone);
  background: none;
}

.partly {
  border-color: var(--line);
  background: none;
}
</style>
