<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { OpenQuestion } from '@/contract/consumption';
import { addMonths, monthOf, monthsBetween, type Month } from '@/domain/calendar/dates';
import type { Answers, ColumnRole } from '@/domain/consumption/answers';
import type { PastedCells } from '@/domain/consumption/import';
import type { Supply } from '@/domain/supply';
import { api } from '../api';
import { useSettingsStore } from '../ui/settings';
import { ErrorNotice, UiButton, UiNotice, useAttempt, useT } from '../ui';
import ColumnMapper from './ColumnMapper.vue';
import QuestionForm from './QuestionForm.vue';

// Takes one paste through the table reader and its questions. The grid under it is the preview.
const props = defineProps<{ text: string; month: Month; underF1: boolean; supply: Supply }>();
const emit = defineEmits<{ read: [cells: PastedCells]; dated: []; discard: [] }>();
const { t } = useT();
const { busy, error, attempt } = useAttempt();
const thisMonth = monthOf(useSettingsStore().today);
const lastMonth = addMonths(thisMonth, -1);

let from = props.month;
let answers: Answers = {};
const question = shallowRef<OpenQuestion>();
const roles = shallowRef<ColumnRole[]>([]);
const cells = shallowRef<PastedCells>();
/** Where the rows run into the future, the month at which they end. */
const overrun = shallowRef<Month>();

async function read(given?: Answers): Promise<void> {
  answers = { ...answers, ...given };
  await attempt(async () => {
    const outcome = await api.call('consumption.paste', {
      text: props.text,
      from,
      underF1: props.underF1,
      supply: props.supply,
      answers,
    });
    question.value = overrun.value = undefined;
    if (!outcome) return emit('dated');
    if ('question' in outcome) {
      question.value = outcome.question;
      roles.value = [...(outcome.question.sample?.guess ?? [])];
    } else if (outcome.last > thisMonth) overrun.value = outcome.last;
    else emit('read', (cells.value = outcome));
  });
}
void read();

const isAsking = computed(() => Boolean(question.value ?? overrun.value));
defineExpose({ isPending: computed(() => busy.value || isAsking.value) });

function endLastMonth(end: Month): Promise<void> {
  from = addMonths(from, monthsBetween(end, lastMonth));
  return read();
}
</script>

<template>
  <ErrorNotice :error />
  <template v-if="question?.sample">
    <ColumnMapper
      v-model="roles"
      :file="t('consumption.pasted')"
      :sample="question.sample"
      :lead="t(question.cause)"
    />
    <div class="row end">
      <UiButton :disabled="roles.every((role) => role === 'ignore')" @click="read({ columns: roles })">{{
        t('consumption.continue')
      }}</UiButton>
    </div>
  </template>
  <QuestionForm v-else-if="question" :question @answer="read({ [question.topic]: $event })" />
  <UiNotice v-else-if="overrun" tone="warning">
    {{ t('consumption.paste.future', { month: overrun }) }}
    <template #actions>
      <UiButton small @click="endLastMonth(overrun)">{{
        t('consumption.paste.endWith', { month: lastMonth })
      }}</UiButton>
    </template>
  </UiNotice>
  <UiNotice
    v-else-if="cells"
    role="status"
    :tone="cells.warnings.length + cells.gaps.length > 0 ? 'warning' : 'neutral'"
  >
    <p>{{ t('consumption.paste.read', { count: cells.periods.length }) }}</p>
    <p v-for="(warning, at) in cells.warnings" :key="at">{{ t(warning) }}</p>
    <p v-for="gap in cells.gaps" :key="gap.month">{{ t('consumption.paste.gap', gap) }}</p>
  </UiNotice>
  <div v-if="isAsking">
    <UiButton small variant="ghost" @click="emit('discard')">{{ t('consumption.paste.discard') }}</UiButton>
  </div>
</template>
