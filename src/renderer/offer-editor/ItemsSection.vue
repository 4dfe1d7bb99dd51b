<script setup lang="ts">
import { Plus } from 'lucide-vue-next';
import { removeEntry } from '@/domain/offer/draft';
import { cached } from '@/domain/records';
import { UiButton, UiCard, useT, useToasts } from '../ui';
import { useOfferForm } from './form';
import ItemFields from './ItemFields.vue';

const { list } = defineProps<{ list: 'charges' | 'discounts' }>();
const { t } = useT();
const toasts = useToasts();
const { draft } = useOfferForm();

// A row holds half-typed text, which must follow its item when one above it goes.
const keys = new WeakMap<object, symbol>();
const keyOf = (item: object): symbol => cached(keys, item, () => Symbol());

function add(): void {
  (draft.value[list] ??= []).push({});
}

function remove(at: number): void {
  const hadAmount = draft.value[list]?.[at]?.amount !== undefined;
  const putBack = removeEntry(draft.value, list, at);
  if (hadAmount) toasts.undoable(t('editor.removed', { list }), putBack);
}
</script>

<template>
  <UiCard :title="t(`editor.section.${list}`)">
    <template #actions>
      <UiButton small variant="ghost" :icon="Plus" @click="add">{{ t('editor.add', { list }) }}</UiButton>
    </template>
    <template v-for="(item, at) in draft[list]" :key="keyOf(item)">
      <hr v-if="at > 0" />
      <ItemFields
        :model-value="item"
        :path="`${list}.${at}`"
        :is-discount="list === 'discounts'"
        @remove="remove(at)"
      />
    </template>
    <p v-if="!draft[list]?.length" class="muted">{{ t('editor.none', { list }) }}</p>
  </UiCard>
</template>
