<script setup lang="ts">
import { ArrowRightLeft, Check, Send, Trash2, Undo2, X } from 'lucide-vue-next';
import { computed, shallowRef } from 'vue';
import type { ProposalFormat, ProposalSummary } from '@/contract/proposals';
import { msg } from '@/domain/message';
import type { Language } from '@/locales/catalogue';
import { api, type CallOptions } from '../api';
import { useClientChanges, useClientData } from '../stores/client-changes';
import { useDeskStore } from '../stores/desk';
import ProposalSwitches from '../switches/ProposalSwitches.vue';
import { ErrorNotice, UiButton, UiDialog, useT } from '../ui';
import { announceSaved } from '../ui/saved-file';
import AcceptDialog from './AcceptDialog.vue';
import LossDialog from './LossDialog.vue';
import PreviewDialog from './PreviewDialog.vue';
import StateBadge from './StateBadge.vue';
import { describeAdvice, describeLoss, describeSavingBasis, isPending } from './wording';

const { id } = defineProps<{ id: number }>();
const emit = defineEmits<{ close: [] }>();
const { t, n, d } = useT();
const desk = useDeskStore();
const changes = useClientChanges();
const { data: kept, error } = useClientData(() => api.call('proposals.summary', { id }));

const chosenLanguage = shallowRef<Language>();
const language = computed({
  get: () => chosenLanguage.value ?? kept.value?.language ?? 'it',
  set: (chosen) => (chosenLanguage.value = chosen),
});
const request = computed(() => ({ id, language: language.value }));
const dialog = shallowRef<'accept' | 'loss' | 'switches'>();
const hasSwitches = computed(() => kept.value?.state === 'accepted' && kept.value.switches);

async function mark(state: 'draft' | 'sent'): Promise<void> {
  await api.call('proposals.mark', { id, state });
  changes.announce();
}

async function save(format: ProposalFormat, options: CallOptions): Promise<void> {
  announceSaved(await api.call('proposals.export', { ...request.value, format }, options));
}

async function remove({ number }: ProposalSummary): Promise<void> {
  const hadSwitches = hasSwitches.value && !desk.on;
  const undo = await api.call('proposals.delete', { id });
  emit('close');
  changes.offerUndo(msg(hadSwitches ? 'switch.deletedWith' : 'proposals.deleted', { number }), undo);
}
</script>

<template>
  <ErrorNotice v-if="error" :error />
  <PreviewDialog
    v-if="kept"
    v-model:language="language"
    :title="t('proposals.named', { number: kept.number })"
    :subtitle="kept.clientName ?? undefined"
    :remark="t('proposals.frozen')"
    :request
    :save
    @close="emit('close')"
  >
    <dl class="facts">
      <dt>{{ t('proposals.state') }}</dt>
      <dd><StateBadge :state="kept.state" /></dd>
      <template v-if="kept.loss">
        <dt>{{ t('loss.why') }}</dt>
        <dd class="breaks">{{ t(describeLoss(kept.loss)) }}</dd>
      </template>
      <dt>{{ t('proposals.date') }}</dt>
      <dd>{{ d(kept.date, 'longDay') }}</dd>
      <dt>{{ t(kept.state === 'accepted' ? 'proposals.taken' : 'proposals.recommend') }}</dt>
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
        <dt>{{ t('compare.facts.signUntil') }}</dt>
        <dd>{{ d(kept.closesOn, 'longDay') }}</dd>
      </template>
    </dl>

    <div class="row wrap">
      <UiButton v-if="kept.state === 'draft'" :icon="Send" @click="mark('sent')">{{
        t('proposals.markSent')
      }}</UiButton>
      <template v-if="isPending(kept)">
        <UiButton :icon="Check" @click="dialog = 'accept'">{{ t('proposals.accept') }}</UiButton>
        <UiButton :icon="X" @click="dialog = 'loss'">{{ t('loss.mark') }}</UiButton>
      </template>
      <UiButton v-if="kept.loss" @click="dialog = 'loss'">{{ t('loss.change') }}</UiButton>
      <UiButton v-if="hasSwitches" :icon="ArrowRightLeft" @click="dialog = 'switches'">{{
        t('switch.follow')
      }}</UiButton>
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

    <div class="row">
      <UiButton variant="ghost" :icon="Trash2" @click="remove(kept)">{{ t('ui.delete') }}</UiButton>
    </div>
  </PreviewDialog>
  <AcceptDialog v-if="dialog === 'accept'" :id @close="dialog = undefined" />
  <LossDialog v-if="dialog === 'loss'" :id :loss="kept?.loss" @close="dialog = undefined" />
  <UiDialog
    v-if="dialog === 'switches'"
    size="large"
    :title="kept?.clientName ?? t('shell.quote')"
    @close="dialog = undefined"
  >
    <ProposalSwitches :of="{ proposalId: id }" />
  </UiDialog>
</template>
