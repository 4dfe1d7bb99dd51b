<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { priceKindOf } from '@/domain/offer/describe';
import { SelectField, useT } from '../ui';
import type { Contender } from './contenders';

const { contenders, acrossKinds } = defineProps<{
  contenders: readonly Contender[];
  /** Starts from a fixed price against an indexed one, where there are both. */
  acrossKinds?: boolean;
}>();
defineSlots<{ default(pair: { first: Contender; second: Contender }): unknown }>();

const { t } = useT();
const firstId = shallowRef<string>();
const secondId = shallowRef<string>();

// A choice lasts for as long as its offer is among the contenders.
const first = computed(() => contenders.find(({ id }) => id === firstId.value) ?? contenders[0]);
const others = computed(() => contenders.filter((contender) => contender !== first.value));
const isOfOtherKind = ({ priced }: Contender): boolean =>
  acrossKinds &&
  first.value !== undefined &&
  priceKindOf(priced.offer) !== priceKindOf(first.value.priced.offer);
const second = computed(
  () =>
    others.value.find(({ id }) => id === secondId.value) ??
    others.value.find(isOfOtherKind) ??
    others.value[0],
);
const optionsOf = (list: readonly Contender[]): { value: string; label: string }[] =>
  list.map(({ id, name }) => ({ value: id, label: name }));
</script>

<template>
  <template v-if="first && second">
    <div class="grid-2">
      <SelectField
        :model-value="first.id"
        :label="t('advice.pair.first')"
        :options="optionsOf(contenders)"
        @update:model-value="firstId = $event"
      />
      <SelectField
        :model-value="second.id"
        :label="t('advice.pair.second')"
        :options="optionsOf(others)"
        @update:model-value="secondId = $event"
      />
    </div>
    <slot :first :second />
  </template>
  <p v-else class="muted">{{ t('advice.pair.needTwo') }}</p>
</template>
