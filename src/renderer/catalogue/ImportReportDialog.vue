<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { ImportedFile, ImportReport, OfferChange } from '@/contract/offer-import';
import { isStale } from '@/domain/catalogue/browse';
import { describeOfferPrice } from '@/domain/offer/describe';
import { needsConfirming } from '@/domain/offer/eligibility';
import { api } from '../api';
import { useSettingsStore } from '../ui/settings';
import { UiBadge, UiButton, UiDialog, UiNotice, UiTabs, useT, useToasts, VirtualList } from '../ui';
import { useCatalogueStore } from '../stores/catalogue';

const KINDS = ['added', 'changed', 'closed', 'reopened', 'flagged', 'skipped'] as const;
type Kind = (typeof KINDS)[number];

const props = defineProps<{ report: ImportReport }>();
const emit = defineEmits<{ close: []; undo: [] }>();

const { t } = useT();
const settings = useSettingsStore();
const toasts = useToasts();
const catalogue = useCatalogueStore();

const changes = computed(() => ({
  ...Object.groupBy(props.report.changes, ({ kind }) => kind),
  flagged: props.report.changes.filter(
    ({ id, kind }) => kind !== 'closed' && needsConfirming(catalogue.byId.get(id)?.offer ?? {}),
  ),
}));
const itemsOf = (kind: Kind): readonly (OfferChange | ImportReport['skipped'][number])[] =>
  kind === 'skipped' ? props.report.skipped : (changes.value[kind] ?? []);
const tabs = computed(() =>
  KINDS.map((kind) => ({
    value: kind,
    label: t('catalogue.report.kind', { kind }),
    count: itemsOf(kind).length,
  })).filter(({ count }) => count > 0),
);
const shown = ref<Kind>(tabs.value[0]?.value ?? 'added');
watch(
  () => props.report,
  () => (shown.value = tabs.value[0]?.value ?? 'added'),
);

function lineOf(item: ReturnType<typeof itemsOf>[number]): { name: string; about: string; detail: string } {
  if ('reason' in item) return { name: item.name, about: item.code, detail: t(item.reason) };
  const entry = catalogue.byId.get(item.id);
  if (!entry) return { name: '', about: '', detail: '' };
  const kept = entry.corrected && item.kind === 'changed' ? [t('catalogue.report.kept')] : [];
  const words = (item.what ?? [describeOfferPrice(entry.offer)]).map((message) => t(message));
  return {
    name: entry.offer.name,
    about: entry.offer.supplier ?? '',
    detail: [...kept, ...words].join(' · '),
  };
}

const closedByHand = ref(new Set<string>());

async function setClosed({ name, absent }: ImportedFile, day: string | null): Promise<void> {
  await api.call('offers.close', { ids: [...absent], day });
  await catalogue.reload();
  closedByHand.value[day ? 'add' : 'delete'](name);
}

async function closeAbsent(file: ImportedFile): Promise<void> {
  await setClosed(file, file.day ?? null);
  toasts.undoable(t('catalogue.report.closedByHand', { count: file.absent.length }), () =>
    setClosed(file, null),
  );
}

async function undo(): Promise<void> {
  for (const file of props.report.files) if (closedByHand.value.has(file.name)) await setClosed(file, null);
  emit('undo');
}
</script>

<template>
  <UiDialog
    :title="t('catalogue.report.title', { count: report.changes.length })"
    size="large"
    @close="$emit('close')"
    @submit="$emit('close')"
  >
    <div class="stack tight">
      <template v-for="(file, at) in report.files" :key="at">
        <p class="file breaks">
          <strong>{{ file.name }}</strong>
          <span class="muted">
            · {{ t('catalogue.report.file', { offers: file.offers, unchanged: file.unchanged }) }}
            {{ file.day ? `· ${t('catalogue.report.day', { day: file.day })}` : '' }}
          </span>
          <UiBadge v-if="file.day && file.offers > 0 && isStale(file.day, settings.today)" tone="warning">{{
            t('catalogue.report.stale')
          }}</UiBadge>
        </p>
        <UiNotice v-if="file.older > 0" tone="warning">{{
          t('catalogue.report.older', { count: file.older })
        }}</UiNotice>
        <UiNotice v-if="file.absent.length > 0 && !closedByHand.has(file.name)" tone="neutral">
          {{ t('catalogue.report.absent', { count: file.absent.length }) }}
          <template #actions>
            <UiButton small @click="closeAbsent(file)">{{
              t('catalogue.report.closeThem', { count: file.absent.length })
            }}</UiButton>
          </template>
        </UiNotice>
      </template>
      <UiNotice v-for="(note, at) in report.notes" :key="at">{{ t(note) }}</UiNotice>
    </div>
    <div v-if="tabs.length > 0">
      <UiTabs v-model="shown" :label="t('catalogue.report.changes')" :tabs />
      <VirtualList
        :key="shown"
        v-slot="{ item }"
        class="changes"
        :items="itemsOf(shown)"
        :row-height="48"
        :label="t('catalogue.report.changes')"
      >
        <div v-for="line in [lineOf(item)]" :key="line.name" class="line">
          <div>
            <p class="truncate">{{ line.name }}</p>
            <p class="muted small truncate">{{ line.about }}</p>
          </div>
          <p class="detail small" :title="line.detail">{{ line.detail }}</p>
        </div>
      </VirtualList>
    </div>
    <template #actions>
      <UiButton v-if="report.undo.length > 0" @click="undo">{{ t('catalogue.undo.action') }}</UiButton>
      <UiButton variant="primary" type="submit">{{
        t('catalogue.report.done', { sheets: report.sheets.length })
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.file > span {
  margin-right: var(--space-1);
}

.changes {
  max-height: 288px;
}

.line {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  align-items: center;
  gap: var(--space-4);
  height: 100%;
}

.detail {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
