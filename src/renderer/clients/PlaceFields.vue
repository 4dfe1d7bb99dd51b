<script setup lang="ts">
import { computedAsync } from '@vueuse/core';
import { computed } from 'vue';
import {
  completeLocation,
  loadMunicipalities,
  PROVINCES,
  REGIONS,
  type Location,
} from '@/domain/clients/places';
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

const regions = computed(() => choices(REGIONS, location.value.region));
const provinces = computed(() => {
  const { region, province } = location.value;
  return choices(
    PROVINCES.filter((place) => !region || place.region === region),
    province,
  );
});
const municipalities = computed(() =>
  choices(towns.value?.get(location.value.province ?? '') ?? [], location.value.municipality),
);

function choose(levels: Location): void {
  location.value = completeLocation(levels) ?? {};
}
</script>

<template>
  <div class="grid-3">
    <SelectField
      :model-value="location.region"
      :label="t('clients.field.region')"
      none="—"
      :options="regions"
      @update:model-value="choose({ region: $event })"
    />
    <SelectField
      :model-value="location.province"
      :label="t('clients.field.province')"
      none="—"
      :options="provinces"
      @update:model-value="choose({ region: location.region, province: $event })"
    />
    <SelectField
      :model-value="location.municipality"
      :label="t('clients.field.municipality')"
      none="—"
      :options="municipalities"
      :disabled="!location.province"
      @update:model-value="choose({ ...location, municipality: $event })"
    />
  </div>
</template>
