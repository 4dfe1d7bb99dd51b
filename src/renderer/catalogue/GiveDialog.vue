<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import { searcher } from '@/domain/search';
import { dotted } from '@/domain/message';
import { titleOf } from '@/domain/offer/names';
import { useClientData } from '../stores/client-changes';
import { loadClients } from '../clients/summaries';
import { SearchField, SelectField, UiDialog, useT } from '../ui';
import { useOfferActions } from './actions';

const MOST_LISTED = 200;

const props = defineProps<{ entry: CatalogueEntry }>();
const emit = defineEmits<{ close: [] }>();
const { t } = useT();
const actions = useOfferActions();
const { data: clients } = useClientData(() => loadClients());

const query = ref('');
const chosen = ref<number>();
const search = computed(() =>
  searcher(
    (clients.value ?? []).map(({ id, name, vatNumber, taxCode }) => ({
      value: id,
      label: dotted(name, vatNumber || taxCode),
    })),
    ({ label }) => [label],
  ),
);
const options = computed(() => search.value(query.value).slice(0, MOST_LISTED));
watch(options, ([only, other]) => (chosen.value = other ? undefined : only?.value));

async function give(): Promise<void> {
  if (chosen.value) await actions.give(props.entry, chosen.value);
  emit('close');
}
</script>

<template>
  <UiDialog
    size="small"
    :title="t('owner.give')"
    :subtitle="titleOf(entry.offer)"
    :confirm="t('owner.giveNow')"
    :disabled="!chosen"
    @close="emit('close')"
    @submit="give"
  >
    <SearchField v-model="query" :label="t('ui.search')" />
    <SelectField v-model="chosen" :label="t('clients.tab.client')" :none="t('editor.choose')" :options />
    <p class="muted small">{{ t('owner.giveText') }}</p>
  </UiDialog>
</template>
