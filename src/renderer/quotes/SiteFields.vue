<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { pruned } from '@/domain/offer/draft';
import type { QuoteOption } from '@/domain/quote/option';
import CheckList from '../offer-editor/CheckList.vue';
import { IconButton, NumberField, SelectField, UiNotice, useT, USUAL_MARGIN, type Choice } from '../ui';
import PriceInputs from './PriceInputs.vue';
import { reshape, shapeOf } from './prices';

/** The client's sites of this commodity that have a code. */
const { known } = defineProps<{ known: readonly Choice<string>[] }>();
const option = defineModel<QuoteOption>({ required: true });
const emit = defineEmits<{ show: [at: number] }>();
const { t, choices, said } = useT();

const isLimited = ref(Boolean(option.value.draft.pods));
const reach = computed({
  get: () => (option.value.sites ? 'each' : isLimited.value ? 'some' : 'all'),
  set(chosen) {
    const { draft, sites } = option.value;
    isLimited.value = chosen === 'some';
    if (sites?.[0]) reshape(draft.energy, shapeOf(sites[0].energy));
    draft.pods = undefined;
    option.value.sites =
      chosen === 'each'
        ? known.map(({ value }) => {
            const energy = {};
            reshape(energy, shapeOf(draft.energy));
            return {
              pods: [value],
              energy: Object.assign(
                energy,
                pruned({ price: draft.energy.price, peakPrice: draft.energy.peakPrice }),
              ),
            };
          })
        : undefined;
  },
});

/** A row has headings unless its columns are those of the row above. */
function isHeaded(at: number): boolean {
  const [above, own] = [at - 1, at].map((row) => {
    const site = option.value.sites?.[row];
    return site && [shapeOf(site.energy), site.charges?.map(({ label }) => label)].join();
  });
  return above !== own;
}

const nameOf = (pod: string): string => known.find(({ value }) => value === pod)?.label ?? pod;
const named = computed(
  () => option.value.sites?.flatMap(({ pods }) => pods) ?? option.value.draft.pods ?? [],
);
const strangers = computed(() => named.value.filter((pod) => !known.some(({ value }) => value === pod)));
</script>

<template>
  <div v-if="known.length > 1 || named.length > 0" class="stack tight">
    <SelectField
      v-model="reach"
      class="reach"
      data-field="pods"
      :label="t('quotes.sites')"
      :options="
        choices('quotes.reach', known.length > 0 || option.sites ? ['all', 'some', 'each'] : ['all', 'some'])
      "
    />
    <CheckList
      v-if="reach === 'some'"
      v-model="option.draft.pods"
      :label="t('quotes.whichSites')"
      :options="[...known, ...strangers.map((value) => ({ value, label: value }))]"
    />
    <div
      v-for="(site, at) in option.sites"
      :key="site.pods.join()"
      class="site row"
      @focusin.stop="emit('show', at)"
    >
      <span class="name small breaks">{{ site.pods.map(nameOf).join(', ') }}</span>
      <PriceInputs v-model="site.energy" :site="site.pods.join(', ')" :headed="isHeaded(at)" />
      <NumberField
        v-for="(charge, own) in site.charges"
        :key="own"
        v-model="charge.amount"
        :label="charge.label ?? ''"
        :aria-label="`${charge.label} ${site.pods.join(', ')}`"
        :hide-label="!isHeaded(at)"
        :unit="charge.per === said.unit ? `€/${said.unit}` : `€ ${t(`pricing.per.${charge.per ?? 'month'}`)}`"
        :usual="USUAL_MARGIN"
      />
      <IconButton
        :icon="Trash2"
        :label="t('quotes.leaveSiteOut')"
        :disabled="option.sites?.length === 1"
        @click="option.sites?.splice(at, 1)"
      />
    </div>
    <UiNotice v-if="strangers.length > 0" tone="warning">{{
      t('quotes.strangers', { pods: strangers.join(', ') })
    }}</UiNotice>
  </div>
</template>

<style scoped>
.reach {
  max-width: 240px;
}

.name {
  flex: 1 1 150px;
  padding-bottom: var(--space-2);
}

.site > :deep(.field) {
  flex: 0 1 140px;
}

.site {
  align-items: end;
}
</style>
