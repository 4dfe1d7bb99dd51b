<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { useRouter } from 'vue-router';
import { nameOfSupplyPoint } from '@/domain/clients/describe';
import type { Location } from '@/domain/places';
import { searcher } from '@/domain/search';
import { podKey } from '@/domain/identifiers';
import { dotted } from '@/domain/message';
import { commodityIdOf } from '@/domain/units';
import { useClientData } from '../stores/client-changes';
import PlaceFields from '../clients/PlaceFields.vue';
import { loadClients } from '../clients/summaries';
import { SearchField, SelectField, TextField, useT } from '../ui';

// Which supply point the readings are for: the one with their POD, another, or a new client's.
const props = defineProps<{ pod: string | undefined }>();
const target = defineModel<number | 'new' | undefined>('target');
const location = defineModel<Location>('location', { required: true });
const clientName = defineModel<string | null>('clientName');
const { t, said } = useT();
const { data: everySupply } = useClientData(async () =>
  (await loadClients()).flatMap((client) => client.supplies),
);
const supplies = computed(() =>
  everySupply.value?.filter((one) => commodityIdOf(one) === said.value.commodity),
);

const MOST_LISTED = 200;
const SEARCH_FROM = 12;
const query = ref('');
const match = computed(() =>
  supplies.value?.findLast(({ pod }) => pod !== '' && podKey(pod) === podKey(props.pod ?? '')),
);
const cameFrom = String(useRouter().options.history.state.back);
/** A file with no POD is for the supply point on whose screen it was dropped, if there is only one. */
const inView = computed(() => {
  const shown = supplies.value?.filter(
    ({ id, clientId }) => cameFrom === `/clients/${clientId}` || cameFrom.startsWith(`/supplies/${id}/`),
  );
  return !props.pod && shown?.length === 1 ? shown[0] : undefined;
});
watch(
  () => (match.value ?? inView.value)?.id,
  (id) => (target.value = id),
  { immediate: true },
);

const all = computed(() =>
  (supplies.value ?? []).map((supply) => ({
    value: supply.id as number | 'new',
    label: dotted(...new Set([supply.clientName, t(nameOfSupplyPoint(supply)), supply.pod])),
  })),
);
const search = computed(() => searcher(all.value, ({ label }) => [label]));
const options = computed(() => {
  const found = search.value(query.value).slice(0, MOST_LISTED);
  const chosen = all.value.filter((option) => option.value === target.value && !found.includes(option));
  return [{ value: 'new' as const, label: t('consumption.target.new') }, ...chosen, ...found];
});
</script>

<template>
  <div class="grid-2">
    <SelectField
      v-model="target"
      :label="t('clients.supply.unnamed')"
      :none="t('editor.choose')"
      :hint="match && match.id === target ? t('consumption.target.byPod') : undefined"
      :options
    />
    <TextField
      v-if="target === 'new'"
      v-model="clientName"
      :label="t('compare.quote.clientName')"
      required
      maxlength="200"
    />
    <SearchField
      v-else-if="all.length > SEARCH_FROM"
      v-model="query"
      class="search"
      :label="t('ui.search')"
    />
  </div>
  <PlaceFields v-if="target === 'new' && said.commodity === 'gas'" v-model="location" />
</template>

<style scoped>
.search {
  margin-top: 22px;
}
</style>
