<script setup lang="ts">
import { Check, FileSpreadsheet, FileText, Send, Trash2, Undo2, X } from 'lucide-vue-next';
import { computed, shallowRef } from 'vue';
import type { ProposalFormat, ProposalSummary } from '@/contract/proposals';
import { msg } from '@/domain/message';
import type { Language } from '@/locales/catalogue';
import { api } from '../api';
import { useClientChanges, useClientData } from '../clients/changes';
import { ErrorNotice, UiButton, UiDialog, useT } from '../ui';
import AcceptDialog from './AcceptDialog.vue';
import LanguageField from './LanguageField.vue';
import PreviewLayout from './PreviewLayout.vue';
import { exportAgain } from './saving';
import StateBadge from './StateBadge.vue';
import { describeAdvice, describeSavingBasis, isPending } from './wording';

const { id } = defineProps<{ id: number }>();
const emit = defineEmits<{ close: [] }>();
const { t, n, d } = useT();
const changes = useClientChanges();
const { data: kept, error } = useClientData(() => api.call('proposals.summary', { id }));

const chosenLanguage = shallowRef<Language>();
const language = computed({
  get: () => chosenLanguage.value ?? kept.value?.language ?? 'it',
  set: (chosen) => (chosenLanguage.value = chosen),
});
const request = computed(() => ({ id, language: language.value }));
const accepting = shallowRef(false);
const saving = shallowRef(false);

async function mark(state: 'draft' | 'sent' | 'declined'): Promise<void> {
  await api.call('proposals.mark', { id, state });
  changes.announce();
}

async function save(format: ProposalFormat): Promise<void> {
  saving.value = true;
  await exportAgain(id, format, language.value).finally(() => (saving.value = false));
}

async function remove({ number }: ProposalSummary): Promise<void> {
  const undo = await api.call('proposals.delete', { id });
  emit('close');
  changes.offerUndo(msg('proposals.deleted', { number }), undo);
}
</script>

<template>
  <UiDialog
    size="full"
    :title="t('proposals.named', { number: kept?.number ?? '' })"
    :subtitle="kept?.clientName ?? undefined"
    @close="emit('close')"
    @submit="save('xlsx')"
  >
    <ErrorNotice v-if="error" :error />
    <PreviewLayout v-if="kept" :request>
      <dl class="facts">
        <dt>{{ t('proposals.state') }}</dt>
        <dd><StateBadge :state="kept.state" /></dd>
        <dt>{{ t('proposals.date') }}</dt>
        <dd>{{ d(kept.date, 'longDay') }}</dd>
        <dt>{{ t(kept.state === 'accepted' ? 'proposals.taken' : 'proposals.advice') }}</dt>
        <dd>{{ t(describeAdvice(kept)) }}</dd>
        <template v-if="kept.saving !== null">
          <dt>{{ t('proposal.saving') }}</dt>
          <dd>{{ n(kept.saving, 'euro') }} {{ t(describeSavingBasis(kept)) }}</dd>
        </template>
        <template v-if="kept.acceptedFrom">
          <dt>{{ t('proposals.since') }}</dt>
          <dd>{{ d(kept.acceptedFrom, 'month') }}</dd>
        </template>
        <template v-else-if="kept.closesOn">
          <dt>{{ t('proposals.openUntil') }}</dt>
          <dd>{{ d(kept.closesOn, 'longDay') }}</dd>
        </template>
      </dl>

      <div class="row wrap">
        <UiButton v-if="kept.state === 'draft'" :icon="Send" @click="mark('sent')">{{
          t('proposals.markSent')
        }}</UiButton>
        <template v-if="isPending(kept)">
          <UiButton :icon="Check" @click="accepting = true">{{ t('proposals.accept') }}</UiButton>
          <UiButton :icon="X" @click="mark('declined')">{{ t('proposals.markDeclined') }}</UiButton>
        </template>
        <UiButton
          v-if="kept.state !== 'draft'"
          variant="ghost"
          :icon="Undo2"
          @click="mark(kept.state === 'sent' ? 'draft' : 'sent')"
        >
          {{ t('proposals.back', { state: kept.state }) }}
        </UiButton>
      </div>
      <p v-if="kept.acceptedFrom && kept.clientId" class="muted small">{{ t('proposals.backHint') }}</p>

      <LanguageField v-model="language" />
      <p class="muted small">{{ t('proposals.frozen') }}</p>
    </PreviewLayout>

    <template v-if="kept" #actions>
      <UiButton variant="ghost" :icon="Trash2" @click="remove(kept)">{{ t('ui.delete') }}</UiButton>
      <span class="grow" />
      <UiButton :icon="FileText" :disabled="saving" @click="save('pdf')">{{
        t('proposals.savePdf')
      }}</UiButton>
      <UiButton variant="primary" type="submit" :icon="FileSpreadsheet" :disabled="saving">{{
        t('proposals.saveWorkbook')
      }}</UiButton>
    </template>
  </UiDialog>
  <AcceptDialog v-if="accepting" :id @close="accepting = false" />
</template>
