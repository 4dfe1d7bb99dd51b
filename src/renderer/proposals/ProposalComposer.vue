<script setup lang="ts">
import { computed, nextTick, onUnmounted, shallowRef } from 'vue';
import type { ProposalFormat } from '@/contract/proposals';
import { msg } from '@/domain/message';
import { isOutdated } from '@/domain/proposal/options';
import { MAX_NOTE_LENGTH, SECTIONS, type Frozen, type Section } from '@/domain/proposal/proposal';
import { api, type CallOptions } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { useSettingsStore } from '../ui/settings';
import { CheckField, TextField, UiNotice, useDraft, useT } from '../ui';
import { announceSaved } from '../ui/saved-file';
import PreviewDialog from './PreviewDialog.vue';

// What every new proposal shares: its sections, its note and its number. The slot holds the choice of offers.
const props = defineProps<{
  content: Frozen;
  client: { readonly id: number; readonly name: string } | null;
  /** Written `@made`. It is given the proposal's id, before any list is loaded again. */
  onMade?: (id: number) => unknown;
}>();
const emit = defineEmits<{ close: [] }>();
const { t, language } = useT();
const store = useSettingsStore();
const changes = useClientChanges();
const { form, clear } = useDraft(
  props.client ? `client:${props.client.id}:proposal` : 'quote:proposal',
  () => ({
    note: '',
    language: language.value,
  }),
);
// The next figures typed in a quick quote may be somebody else's.
onUnmounted(() => props.client ?? clear());
const fromQuote = useDraft('quote:proposals', () => ({ ids: [] as number[] }));

const offered = SECTIONS.filter((section) => section !== 'advice' || !props.content.portfolio);
const hasWhatIf = props.content.points[0].advice.some(({ topic }) => topic === 'whatIf');
const sections = shallowRef<Section[]>(hasWhatIf ? ['advice'] : []);

function tick(ticked: Section, isOn = false): void {
  sections.value = SECTIONS.filter((section) =>
    section === ticked ? isOn : sections.value.includes(section),
  );
}

const draft = computed(() => ({
  clientId: props.client?.id ?? null,
  content: JSON.stringify({ ...props.content, note: form.value.note, sections: sections.value }),
  language: form.value.language,
}));
const unsigned = computed(() => !store.settings.company && !store.settings.consultantName);

async function save(format: ProposalFormat, options: CallOptions): Promise<void> {
  const made = await api.call('proposals.create', { ...draft.value, format }, options);
  if (!made) return;
  const other = {
    id: made.summary.id,
    format: format === 'pdf' ? 'xlsx' : 'pdf',
    language: made.summary.language,
  } as const;
  const run = async (): Promise<void> => announceSaved(await api.call('proposals.export', other));
  if (!props.client) fromQuote.form.value.ids.push(made.summary.id);
  await props.onMade?.(made.summary.id);
  await nextTick();
  clear();
  emit('close');
  changes.announce();
  announceSaved(made.file, { label: msg('proposals.also', other), run });
}
</script>

<template>
  <PreviewDialog
    v-model:language="form.language"
    data-manual="/proposals"
    :title="t('proposals.new')"
    :subtitle="client?.name"
    :remark="t('proposals.willBeKept')"
    :request="draft"
    :save
    @close="emit('close')"
  >
    <slot />
    <UiNotice v-if="isOutdated({ ...content, date: store.today })" tone="warning">{{
      t('proposal.next.outdated', { day: content.points[0].assumptions.on })
    }}</UiNotice>
    <fieldset class="sections">
      <legend>{{ t(content.tender ? 'proposals.sections.award' : 'proposals.sections') }}</legend>
      <CheckField
        v-for="section in offered"
        :key="section"
        :model-value="sections.includes(section)"
        :label="t(`proposals.section.${section}`)"
        @update:model-value="tick(section, $event)"
      />
    </fieldset>
    <slot v-if="sections.includes('advice')" name="advice" />
    <TextField v-model="form.note" :label="t('proposals.note')" :rows="2" :maxlength="MAX_NOTE_LENGTH" />
    <p v-if="unsigned" class="muted small">{{ t('proposals.unsigned') }}</p>
  </PreviewDialog>
</template>

<style scoped>
.sections {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 2px var(--space-3);
}
</style>
