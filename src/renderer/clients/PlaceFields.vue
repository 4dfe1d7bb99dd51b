<script setup lang="ts">
import { computedAsync } from '@vueuse/core';
import { computed } from 'vue';
import { completeLocation, loadMunicipalities, PROVINCES, REGIONS, type Location } from '@/domain/places';
import { SelectField, useT, type Choice } from '../ui';

const location = defineModel<Location>({ required: true });
const { t } = useT();
const towns = computedAsync(loadMunicipalities);

/** A stored code that the tables lack stays as a choice, under its number. */
function choices(places: readonly { code: string; name: string }[], chosen?: string): Choice<string>[] {
  const listed = places
    .map(({ code, name }) => ({ value: code, label: name }))
    .sort((a, b) => a.label.localeCompare(b.label, 'it'));
  return !chosen || places.some(({ code }) => code === chosen)
    ? listed
    : [...listed, { value: chosen, label: chosen }];
}

const LEVELS = ['region', 'province', 'municipality'] as const;

const places = computed(() => ({
  region: REGIONS,
  province: PROVINCES.filter(({ region }) => !location.value.region || region === location.value.region),
  municipality: towns.value?.get(location.value.province ?? '') ?? [],
}));

/** The levels above it stay, and those below it start again. */
function choose(level: (typeof LEVELS)[number], code: string | undefined): void {
  const above = { region: {}, province: { region: location.value.region }, municipality: location.value };
  location.value = completeLocation({ ...above[level], [level]: code }) ?? {};
}
</script>

<template>
  <div class="grid-3">
    <SelectField
      v-for="level in LEVELS"
      :key="level"
      :model-value="location[level]"
      :label="t(`clients.field.${level}`)"
      :data-field="level"
      none="—"
      :options="choices(places[level], location[level])"
      :disabled="level === 'municipality' && !location.province"
      @update:model-value="choose(level, $event)"
    />
  </div>
</template>
