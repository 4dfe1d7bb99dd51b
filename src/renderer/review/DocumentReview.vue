<script setup lang="ts">
import { Check, Trash2 } from 'lucide-vue-next';
import { computed, onMounted, ref, useId, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import type { DocumentDetail } from '@/contract/queue';
import { openQuestions, passageFor, passagesOf } from '@/domain/review/reading';
import { api } from '../api';
import DocumentPane from '../document-pane/DocumentPane.vue';
import { useFieldFocus } from '../document-pane/fields';
import { UiBadge, UiButton, UiPage, useT } from '../ui';
import BillFields from './BillFields.vue';
import CheckPanel from './CheckPanel.vue';
import { useEditing } from './editing';
import { nameIn } from './field-names';
import PickBar from './PickBar.vue';
import { usePicking } from './picking';
import SheetFields from './SheetFields.vue';
import { useQueueStore } from '../stores/review';

const { id, detail } = defineProps<{ id: number; detail: DocumentDetail }>();
const { t } = useT(() => form.value);
const router = useRouter();
const queue = useQueueStore();
const formId = useId();
const element = useTemplateRef('element');
const submit = useTemplateRef('submit');
const pane = useTemplateRef('pane');

const { reading, document } = detail;
const editing = useEditing(id, detail);
const { edit, context, assessment, undoable } = editing;
const form = computed(() => edit.value.form);
const open = computed(() => openQuestions(assessment.value, edit.value));
const place = computed(() => queue.waiting.findIndex((other) => other.id === id));
const title = computed(
  () => ('energy' in form.value ? form.value.name : form.value.holder)?.trim() || detail.name,
);

const focus = useFieldFocus(element);
const { current, follow, goTo } = focus;
const { target, stops, misfit, fill } = usePicking(detail, editing, focus);
const passages = computed(() => passagesOf(form.value));
onMounted(() => open.value[0]?.field && goTo(open.value[0].field));

/** With no field in focus, a click on the page changes nothing. */
function release(): void {
  element.value?.querySelector<HTMLElement>(':focus')?.blur();
  current.value = undefined;
}

function onKey(event: KeyboardEvent): void {
  const isOnPage = !element.value?.contains(event.target as Node);
  if (event.key === 'F2' && !isOnPage) pane.value?.enter();
  else if (['F2', 'Escape'].includes(event.key) && isOnPage && current.value) goTo(current.value);
  else if (event.key === 'Escape' && !isOnPage) release();
  else if (event.key === 'z' && (event.ctrlKey || event.metaKey) && undoable.value) editing.undo();
  else return;
  event.preventDefault();
}

/** Does this to the document, and goes on to the one that took its place in the queue. */
async function leave(action: () => Promise<unknown>): Promise<void> {
  const from = place.value;
  busy.value = true;
  const last = await action().finally(() => (busy.value = false));
  const next = queue.waiting.find((other) => other.id === id) ?? queue.waiting[from] ?? queue.waiting[0];
  await router.replace(next ? `/review/${next.id}` : typeof last === 'string' ? last : '/review');
}

const [tried, busy] = [ref(false), ref(false)];
async function accept(): Promise<void> {
  tried.value = true;
  await editing.save();
  const unreadable = element.value?.querySelector<HTMLElement>('input:invalid')?.dataset.field;
  if (unreadable || open.value[0]) return goTo(unreadable ?? open.value[0]?.field ?? '');
  if (busy.value) return;
  await leave(async () => {
    const [bill] = (await queue.accept([id])).change.bills;
    if (!bill) return undefined;
    const { created, clientId, supplyPointId, billId } = bill;
    return created === 'nothing' ? `/supplies/${supplyPointId}/bills?bill=${billId}` : `/clients/${clientId}`;
  });
}

const action = computed(() => {
  const owner = edit.value.asNew ? null : context.value.owner;
  if (reading.kind === 'sheet') return 'review.accept';
  return owner?.supplyPointId
    ? 'bills.review.add'
    : owner
      ? 'bills.review.createSupply'
      : 'bills.review.create';
});
</script>

<template>
  <UiPage
    :title
    :subtitle="
      t(place < 0 ? 'review.kind' : 'review.place', {
        kind: reading.kind,
        place: place + 1,
        count: queue.waiting.length,
      })
    "
    back="/review"
    fill
  >
    <template #badges>
      <UiBadge v-if="reading.taught" tone="accent">{{ t('layouts.badge') }}</UiBadge>
    </template>
    <template #actions>
      <UiButton :icon="Trash2" :disabled="busy" @click="leave(() => queue.discard([id]))">{{
        t('review.discardThis')
      }}</UiButton>
      <UiButton
        ref="submit"
        :variant="open.length > 0 ? undefined : 'primary'"
        type="submit"
        :form="formId"
        :icon="Check"
        :disabled="busy"
        >{{ t(action) }}</UiButton
      >
    </template>

    <div class="review grow" @keydown="onKey">
      <DocumentPane
        ref="pane"
        v-slot="{ selected }"
        :name="detail.name"
        :document
        :pdf="detail.pdf"
        :highlight="current ? passageFor(form, current) : undefined"
        :passages
        :stops
        @pick="fill"
        @open="api.call('queue.openOriginal', { id, of: 'queued' })"
      >
        <PickBar
          :target
          :name="nameIn(t, form, current)"
          :selected
          :misfit
          :done="undoable"
          @undo="editing.undo"
        />
      </DocumentPane>
      <div class="stack snug">
        <form
          :id="formId"
          ref="element"
          class="grow fields scrolls"
          novalidate
          @focusin="follow"
          @submit.prevent="accept"
        >
          <SheetFields v-if="reading.kind === 'sheet'" :editing :initial="reading.form" :tried />
          <BillFields v-else :editing :initial="reading.form" />
        </form>
        <CheckPanel
          v-model="edit.answered"
          :assessment
          :form
          :taught="reading.taught"
          :insisting="tried"
          :teaches="Boolean(document.pages)"
          :is-dual="reading.kind === 'bill' && reading.isDual"
          @go="goTo"
          @take-listed="editing.takeListed"
          @as-new="edit.asNew = true"
          @as-quote="queue.asQuotes(queue.waiting.flatMap((row) => (row.id === id ? row.fileId : [])))"
          @settled="submit?.$el.focus()"
        />
      </div>
    </div>
  </UiPage>
</template>

<style scoped>
.review {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(460px, 41%, 640px);
  gap: var(--space-3);
}

/* The foot of this screen is where the work is. */
:global(body:has(.review) .toasts) {
  inset: 0 0 auto;
}

.fields {
  scroll-padding-block: 56px;
}
</style>
