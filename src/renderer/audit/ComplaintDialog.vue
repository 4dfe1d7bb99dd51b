<script setup lang="ts">
import { computed, reactive, ref } from 'vue';
import { amountOf, type Finding } from '@/domain/audit/audit';
import { dotted } from '@/domain/message';
import type { Language } from '@/locales/catalogue';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import { CheckField, ErrorNotice, LANGUAGE_CHOICES, SegmentedField, UiDialog, useAttempt, useT } from '../ui';
import { announceSaved } from '../ui/saved-file';

const { clientId, findings } = defineProps<{ clientId: number; findings: readonly Finding[] }>();
const emit = defineEmits<{ close: [] }>();
const { t, n } = useT();
const changes = useClientChanges();
const { busy, error, attempt } = useAttempt();

// It goes to an Italian supplier, whatever the consultant reads.
const language = ref<Language>('it');
const ticked = reactive(Object.fromEntries(findings.map(({ key, kind }) => [key, kind === 'owed'])));
const chosen = computed(() => findings.filter(({ key }) => ticked[key]));

async function save(): Promise<void> {
  const saved = await api.call('claims.create', {
    clientId,
    findings: chosen.value.map(({ key }) => key),
    language: language.value,
  });
  if (!saved) return;
  announceSaved(saved);
  changes.announce();
  emit('close');
}
</script>

<template>
  <UiDialog
    :title="t('audit.write')"
    :subtitle="t('audit.write.hint')"
    :confirm="t('audit.write.save', { amount: amountOf(chosen) })"
    :disabled="busy || chosen.length === 0"
    @submit="attempt(save)"
    @close="emit('close')"
  >
    <div v-for="{ key, cause, kind, supplier, items, amount } in findings" :key class="row spread snug">
      <CheckField
        v-model="ticked[key]"
        :label="t(`audit.cause.${cause}`)"
        :hint="`${dotted(t(`audit.kind.${kind}`), supplier, t('audit.bills', { count: items.length }))}. ${t(`audit.hint.${cause}`)}`"
      />
      <span class="num strong">{{ n(amount, 'euro') }}</span>
    </div>
    <SegmentedField v-model="language" :label="t('audit.write.language')" :options="LANGUAGE_CHOICES" />
    <ErrorNotice v-if="error" :error />
  </UiDialog>
</template>
