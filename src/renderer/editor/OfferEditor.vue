<script setup lang="ts">
import { Check } from 'lucide-vue-next';
import { computed, nextTick, ref, useId, useTemplateRef, watch } from 'vue';
import type { DocumentText } from '@/domain/document';
import { isWithin, pruned, type OfferDraft } from '@/domain/offer/draft';
import type { Offer } from '@/domain/offer/schema';
import { parseOffer } from '@/domain/offer/validate';
import DocumentPane from '../documents/DocumentPane.vue';
import { DraftNotice, UiButton, UiCard, UiNotice, UiPage, useDraft, useT } from '../ui';
import AudienceSection from './AudienceSection.vue';
import EnergySection from './EnergySection.vue';
import FindingList from './FindingList.vue';
import { provideOfferForm } from './form';
import IdentitySection from './IdentitySection.vue';
import ItemsSection from './ItemsSection.vue';
import PricePreview from './PricePreview.vue';
import TermsSection from './TermsSection.vue';

const props = defineProps<{
  draftKey: string;
  initial: OfferDraft;
  source?: { name: string; document: DocumentText };
  subtitle?: string;
  back: string;
  saveLabel: string;
  /** It calls `saved` once the offer is stored, so that the unsaved draft is forgotten. */
  save: (offer: Offer, saved: () => void) => Promise<void>;
}>();
defineEmits<{ open: [] }>();

const { t } = useT();
const formId = useId();
const element = useTemplateRef('element');
const { form: draft, restored, clear, reset } = useDraft(props.draftKey, () => props.initial);
const { faults, findings, tried } = provideOfferForm(draft, props.initial);

const passages = computed(() =>
  Object.entries(draft.value.evidence ?? {}).flatMap(([field, { start, end }]) =>
    start === undefined || end === undefined ? [] : [{ field, start, end }],
  ),
);
const current = ref(
  findings.value.find(({ severity, field }) => severity !== 'note' && field)?.field ?? 'energy.price',
);
const highlight = computed(
  () =>
    passages.value
      .filter(({ field }) => isWithin(current.value, field))
      .sort((a, b) => b.field.length - a.field.length)[0],
);
const description = computed(() =>
  draft.value.source?.kind === 'portal' ? draft.value.evidence?.name?.text : undefined,
);

function follow({ target }: FocusEvent): void {
  const field =
    target instanceof Element ? target.closest<HTMLElement>('[data-field]')?.dataset.field : undefined;
  if (field) current.value = field;
}

/** Shows a field's passage, and puts the cursor in the field. */
function goTo(path: string): void {
  current.value = path;
  const marked = [...(element.value?.querySelectorAll<HTMLElement>('[data-field]') ?? [])];
  const holder =
    marked.find(({ dataset }) => isWithin(dataset.field ?? '', path)) ??
    marked.find(({ dataset }) => isWithin(path, dataset.field ?? ''));
  const control = holder?.querySelector<HTMLElement>('input, select') ?? holder;
  control?.closest('details')?.setAttribute('open', '');
  control?.focus({ preventScroll: true });
  control?.scrollIntoView({ block: 'center' });
}

function pick(offset: number): void {
  const [narrowest] = passages.value
    .filter(({ start, end }) => start <= offset && offset < end)
    .sort((a, b) => a.end - a.start - (b.end - b.start));
  if (narrowest) goTo(narrowest.field);
}

// Once the last doubt is answered, nothing is left to confirm.
watch(
  () => findings.value.some(({ severity }) => severity !== 'note'),
  (inDoubt) => (draft.value.unconfirmed = inDoubt ? props.initial.unconfirmed : undefined),
);

const saving = ref(false);
async function submit(): Promise<void> {
  tried.value = true;
  await nextTick();
  const unreadable = element.value?.querySelector<HTMLElement>('input:invalid');
  const wrong = unreadable?.dataset.field ?? faults.value[0]?.field;
  if (wrong !== undefined) return goTo(wrong);
  if (saving.value) return;
  saving.value = true;
  try {
    const offer = parseOffer(
      JSON.parse(JSON.stringify(pruned({ ...draft.value, findings: findings.value }))),
    );
    await props.save(offer, clear);
  } finally {
    saving.value = false;
  }
}
</script>

<template>
  <UiPage :title="draft.name?.trim() || t('editor.untitled')" :subtitle :back fill>
    <template #actions>
      <slot name="actions" />
      <UiButton variant="primary" type="submit" :form="formId" :icon="Check" :disabled="saving">{{
        saveLabel
      }}</UiButton>
    </template>

    <div class="editor grow" :class="{ sourced: source }">
      <form
        :id="formId"
        ref="element"
        class="stack fields"
        novalidate
        @focusin="follow"
        @submit.prevent="submit"
      >
        <DraftNotice v-if="restored" @discard="reset" />
        <slot />
        <UiNotice
          v-if="tried && faults[0]"
          tone="danger"
          :title="t('editor.faults', { count: faults.length })"
        >
          <button type="button" class="link" @click="goTo(faults[0].field)">
            {{ t('editor.firstFault') }}
          </button>
        </UiNotice>
        <FindingList @show="current = $event" @go="goTo" />
        <IdentitySection />
        <EnergySection />
        <ItemsSection list="charges" />
        <ItemsSection list="discounts" />
        <AudienceSection />
        <TermsSection />
      </form>

      <div class="stack aside" :tabindex="source ? undefined : 0">
        <PricePreview :detailed="!source" />
        <DocumentPane
          v-if="source"
          class="grow"
          :name="source.name"
          :document="source.document"
          :highlight
          :marks="passages"
          @open="$emit('open')"
          @pick="pick"
        />
        <UiCard v-else-if="description" :title="t('editor.description')">
          <p class="small description">{{ description }}</p>
        </UiCard>
      </div>
    </div>
  </UiPage>
</template>

<style scoped>
.editor {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 340px;
  gap: var(--space-3);
}

.editor.sourced {
  grid-template-columns: minmax(0, 11fr) minmax(0, 9fr);
}

.fields,
.aside {
  position: relative;
  gap: var(--space-3);
  overflow-y: auto;
}

.fields {
  padding-right: var(--space-1);
}

.fields > :deep(*),
.aside > :not(.grow) {
  flex: none;
}

.fields :deep(.input[data-doubt]:not([aria-invalid])) {
  border-color: var(--warning);
  background: var(--warning-soft);
}

.fields :deep(summary) {
  width: fit-content;
  color: var(--muted);
  font-size: var(--text-small);
  cursor: pointer;
}

.fields :deep(details[open] > summary) {
  margin-bottom: var(--space-3);
}

.description {
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
