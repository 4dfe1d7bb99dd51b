<script setup lang="ts">
import { Check, CircleCheck, CircleHelp, Info } from 'lucide-vue-next';
import { computed } from 'vue';
import type { PlainKey } from '@/domain/message';
import { offerOf } from '@/domain/offer/draft';
import { valueAt } from '@/domain/paths';
import {
  openQuestions,
  type Assessment,
  type Form,
  type Question,
  type Taught,
} from '@/domain/review/reading';
import OfferTerms from '../clients/OfferTerms.vue';
import { UiButton, useT } from '../ui';
import { nameIn } from './field-names';

const props = defineProps<{
  assessment: Assessment;
  form: Form;
  taught?: Taught;
  isDual?: boolean;
  /** Accepting has been tried. */
  insisting: boolean;
  /** Its page is one that a layout can be learned from. */
  teaches: boolean;
}>();
const answered = defineModel<string[]>({ required: true });
const emit = defineEmits<{ go: [field: string]; settled: []; takeListed: []; asNew: []; asQuote: [] }>();
const { t } = useT();

const open = computed(() => openQuestions(props.assessment, { form: props.form, answered: answered.value }));
const settled = computed(() =>
  props.assessment.questions.filter((question) => !open.value.includes(question)),
);
const learned = computed(() =>
  [...new Set(props.taught?.fields.map((field) => nameIn(t, props.form, field)))].filter(Boolean),
);

/** The terms that an answer vouches for stand beside its button. */
const offer = computed(() => 'energy' in props.form && offerOf(props.form, '–'));

const asksOwner = ({ text }: Question): boolean => /^review\.ask\.(other|unnamed|namesake)$/.test(text.key);

function answerTo({ field = '' }: Question): PlainKey {
  if (field === 'listed') return 'review.listed.keep';
  const isBlank = nameIn(t, props.form, field) !== '' && valueAt(props.form, field) === undefined;
  return isBlank ? 'review.leaveBlank' : 'review.confirm';
}

function answer(question: Question): void {
  const [next] = open.value.filter((other) => other !== question);
  answered.value = [...answered.value, question.key];
  if (!next) emit('settled');
  else if (next.field) emit('go', next.field);
}
</script>

<template>
  <section class="check pane" :data-tone="open.length > 0 ? 'warning' : 'good'" data-test="check">
    <header class="row" role="status">
      <component :is="open.length > 0 ? CircleHelp : CircleCheck" :size="17" aria-hidden="true" />
      <h2 class="grow">
        {{ t('review.state', { verified: String(assessment.verified), count: open.length }) }}
      </h2>
      <span v-if="insisting && open.length > 0" class="small">{{ t('review.answerFirst') }}</span>
    </header>
    <ul class="bare-list scrolls breaks" tabindex="0">
      <li v-for="question in open" :key="question.key" class="row">
        <div class="grow">
          <button
            v-if="question.field && nameIn(t, form, question.field)"
            type="button"
            class="link strong"
            @click="emit('go', question.field)"
          >
            {{ nameIn(t, form, question.field) }}:
          </button>
          {{ t(question.text) }}
          <button
            v-if="question.field && !nameIn(t, form, question.field)"
            type="button"
            class="link"
            @click="emit('go', question.field)"
          >
            {{ t('review.show') }}
          </button>
          <OfferTerms v-if="offer && question.text.key.includes('unverified')" :offer class="terms" />
        </div>
        <UiButton
          v-if="question.text.key === 'quotes.found.private'"
          small
          variant="primary"
          @click="emit('asQuote')"
          >{{ t('quotes.fromQueue') }}</UiButton
        >
        <UiButton v-if="!question.needed" small @click="answer(question)">{{
          t(answerTo(question))
        }}</UiButton>
        <UiButton v-if="question.field === 'listed'" small @click="emit('takeListed')">{{
          t('review.listed.prefer')
        }}</UiButton>
        <UiButton v-else-if="asksOwner(question)" small @click="emit('asNew')">{{
          t('clients.new')
        }}</UiButton>
      </li>
      <li v-if="isDual" class="row">
        <Info :size="14" aria-hidden="true" />
        <p class="grow">{{ t('review.dual') }}</p>
      </li>
      <li v-for="{ key, text } in settled" :key class="row muted small">
        <Check :size="14" aria-hidden="true" />
        <p class="grow truncate" :title="t(text)">{{ t('review.answered', { question: text }) }}</p>
        <button type="button" class="link" @click="answered = answered.filter((other) => other !== key)">
          {{ t('review.reopen') }}
        </button>
      </li>
      <li v-for="(proof, at) in assessment.proofs" :key="at" class="row small">
        <Check :size="14" class="good" aria-hidden="true" />
        <p class="grow">{{ t(proof) }}</p>
      </li>
      <li v-if="learned.length > 0" class="muted small">{{ t('layouts.filled', { fields: learned }) }}</li>
      <li v-if="teaches && !form.supplier && assessment.questions.length > 0" class="muted small">
        {{ t('layouts.needsSupplier') }}
      </li>
    </ul>
  </section>
</template>

<style scoped>
.check {
  flex: none;
  max-height: 42%;
  border: 1px solid color-mix(in srgb, var(--tone) 30%, transparent);
}

header {
  padding: var(--space-2) var(--space-3);
  background: var(--tone-soft);
  color: var(--tone);
}

h2 {
  font-size: inherit;
}

ul {
  padding: var(--space-1) var(--space-3);
}

.terms {
  margin-top: var(--space-1);
  padding-left: var(--space-2);
  border-left: 2px solid var(--line-strong);
}

.terms > :deep(:first-child) {
  display: none;
}

li {
  padding-block: 3px;
}
</style>
