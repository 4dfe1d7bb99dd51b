<script setup lang="ts">
import { FileSpreadsheet, FileText } from 'lucide-vue-next';
import { computed, shallowRef } from 'vue';
import type { ProposalFormat } from '@/contract/proposals';
import { msg } from '@/domain/message';
import { MAX_NOTE_LENGTH, type ProposalContent } from '@/domain/proposal/proposal';
import { api } from '../api';
import { useClientChanges } from '../clients/changes';
import { useSettingsStore } from '../settings/store';
import { ErrorNotice, TextField, UiButton, UiDialog, useDraft, useT } from '../ui';
import LanguageField from './LanguageField.vue';
import PreviewLayout from './PreviewLayout.vue';
import { announceSaved } from '../ui/saved-file';
import { exportAgain } from './saving';

// What every new proposal shares: the note, the language, the preview and the saving. The slot holds the choice of offers.
const props = defineProps<{
  content: Omit<ProposalContent, 'note'>;
  client: { readonly id: number; readonly name: string } | null;
}>();
const emit = defineEmits<{ close: [] }>();
const { t, language } = useT();
const store = useSettingsStore();
const changes = useClientChanges();
const { form, clear } = useDraft(`proposal:${props.client?.id ?? 'quote'}`, () => ({
  note: '',
  language: language.value,
}));
const saving = shallowRef(false);
const error = shallowRef<unknown>();

const draft = computed(() => ({
  clientId: props.client?.id ?? null,
  content: { ...props.content, note: form.value.note },
  language: form.value.language,
}));
const unsigned = computed(() => !store.settings.company && !store.settings.consultantName);

async function save(format: ProposalFormat): Promise<void> {
  if (saving.value) return;
  [saving.value, error.value] = [true, undefined];
  try {
    const made = await api.call('proposals.create', { ...draft.value, format });
    if (!made) return;
    const other = format === 'pdf' ? 'xlsx' : 'pdf';
    const run = (): Promise<void> => exportAgain(made.summary.id, other, made.summary.language);
    clear();
    emit('close');
    changes.announce();
    announceSaved(made.file, { label: msg('proposals.also', { format: other }), run });
  } catch (cause) {
    error.value = cause;
  } finally {
    saving.value = false;
  }
}
</script>

<template>
  <UiDialog
    size="full"
    :title="t('proposals.new')"
    :subtitle="client?.name"
    @close="emit('close')"
    @submit="save('xlsx')"
  >
    <PreviewLayout :request="draft">
      <ErrorNotice v-if="error" :error />
      <slot />
      <TextField v-model="form.note" :label="t('proposals.note')" :rows="3" :maxlength="MAX_NOTE_LENGTH" />
      <p v-if="unsigned" class="muted small">{{ t('proposals.unsigned') }}</p>
    </PreviewLayout>
    <template #actions>
      <LanguageField v-model="form.language" class="language" hide-label />
      <p class="muted small grow">{{ t(saving ? 'proposals.saving' : 'proposals.willBeKept') }}</p>
      <UiButton :icon="FileText" :disabled="saving" @click="save('pdf')">{{
        t('proposals.savePdf')
      }}</UiButton>
      <UiButton variant="primary" type="submit" :icon="FileSpreadsheet" :disabled="saving">{{
        t('proposals.saveWorkbook')
      }}</UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
.language {
  width: 200px;
  margin-right: var(--space-2);
}
</style>
