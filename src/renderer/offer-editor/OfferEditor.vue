<script setup lang="ts">
import { Check } from 'lucide-vue-next';
import { computed, nextTick, ref, useId, useTemplateRef, watch } from 'vue';
import type { DraftKey } from '@/contract/drafts';
import type { DocumentText } from '@/domain/document';
import { pruned, type OfferDraft } from '@/domain/offer/draft';
import type { Offer } from '@/domain/offer/schema';
import { parseOffer } from '@/domain/offer/validate';
import { passageFor, passagesOf } from '@/domain/review/reading';
import DocumentPane from '../document-pane/DocumentPane.vue';
import { useFieldFocus } from '../document-pane/fields';
import { DraftNotice, UiButton, UiCard, UiNotice, UiPage, useDraft, useT } from '../ui';
import FindingList from './FindingList.vue';
import { provideOfferForm, quotedScale } from './form';
import OfferFields from './OfferFields.vue';
import PricePreview from './PricePreview.vue';

const props = defineProps<{
  draftKey: DraftKey;
  initial: OfferDraft;
  source?: { name: string; document: DocumentText };
  subtitle?: string;
  /** It is one client's. */
  forClient?: boolean;
  back: string;
  saveLabel: string;
  /** It calls `saved` once the offer is stored, so that the unsaved draft is forgotten. */
  save: (offer: Offer, saved: () => void) => Promise<void>;
}>();
defineEmits<{ open: [] }>();

const { t } = useT();
const formId = useId();
const element = useTemplateRef('element');
const unsaved = useDraft(props.draftKey, () => props.initial);
const { form: draft, clear } = unsaved;
const { faults, findings, tried, scale } = provideOfferForm(draft, props.initial);
if (props.forClient) scale.value = quotedScale(props.initial);

const { current, follow, goTo, trace } = useFieldFocus(
  element,
  findings.value.find(({ severity, field }) => severity !== 'note' && field)?.field ?? 'energy.price',
);
const description = computed(() =>
  draft.value.source?.kind === 'portal' ? draft.value.evidence?.name?.text : undefined,
);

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
    // An empty list of charges says that there are none, which is not the same as saying nothing.
    await props.save(props.initial.charges?.length === 0 ? { charges: [], ...offer } : offer, clear);
  } finally {
    saving.value = false;
  }
}
</script>

<template>
  <UiPage :title="draft.name?.trim() || t('catalogue.new')" :subtitle :back fill>
    <template #actions>
      <UiButton variant="primary" type="submit" :form="formId" :icon="Check" :disabled="saving">{{
        saveLabel
      }}</UiButton>
    </template>

    <div class="editor grow" :class="{ sourced: source }">
      <form
        :id="formId"
        ref="element"
        class="stack fields snug scrolls"
        novalidate
        @focusin="follow"
        @submit.prevent="submit"
      >
        <DraftNotice :draft="unsaved" />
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
        <OfferFields />
      </form>

      <div class="stack snug scrolls" :tabindex="source ? undefined : 0">
        <PricePreview :detailed="!source" :for-client />
        <DocumentPane
          v-if="source"
          class="grow"
          :name="source.name"
          :document="source.document"
          :highlight="current ? passageFor(draft, current) : undefined"
          :passages="passagesOf(draft)"
          @open="$emit('open')"
          @pick="trace(draft, $event)"
        />
        <UiCard v-else-if="description" :title="t('editor.description')">
          <p class="small prose">{{ description }}</p>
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

.fields {
  padding-right: var(--space-1);
  scroll-padding-block: 56px;
}
</style>
