<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { computed } from 'vue';
import { PROVINCES, REGIONS } from '@/domain/places';
import { SelectField, TextField, UiButton, useT } from '../ui';
import { useOfferForm } from './form';

type Level = 'regions' | 'provinces';

const { t } = useT();
const { draft, field } = useOfferForm();

const PLACES: Record<Level, readonly { code: string; name: string }[]> = {
  regions: REGIONS,
  provinces: PROVINCES,
};
const LEVELS = ['regions', 'provinces'] as const;

const chosen = (level: Level): string[] => draft.value.zones?.[level] ?? [];
const nameOf = (level: Level, code: string): string =>
  PLACES[level].find((place) => place.code === code)?.name ?? code;

function set(level: Level | 'municipalities', codes: string[]): void {
  draft.value.zones = { ...draft.value.zones, [level]: codes };
}

const drop = (level: Level, at: number): void => set(level, chosen(level).toSpliced(at, 1));

const municipalities = computed({
  get: () => draft.value.zones?.municipalities?.join(' ') ?? '',
  set: (typed) =>
    set(
      'municipalities',
      typed.split(/[\s,;]/).filter((code, at, all) => code || (at === all.length - 1 && at > 0)),
    ),
});
const wrongCode = computed(() => draft.value.zones?.municipalities?.some((code) => !/^\d{6}$/.test(code)));
</script>

<template>
  <div class="grid-2">
    <div v-for="level in LEVELS" :key="level" class="stack tight">
      <SelectField
        :key="chosen(level).length"
        v-bind="field(`zones.${level}`)"
        :none="t('ui.add')"
        :options="
          PLACES[level]
            .filter(({ code }) => !chosen(level).includes(code))
            .map(({ code, name }) => ({ value: code, label: name }))
        "
        @update:model-value="$event && set(level, [...chosen(level), $event])"
      />
      <div class="row wrap">
        <UiButton v-for="(code, at) in chosen(level)" :key="code" small :icon="X" @click="drop(level, at)">
          {{ nameOf(level, code) }}
        </UiButton>
      </div>
    </div>
    <TextField
      v-model="municipalities"
      v-bind="field('zones.municipalities')"
      class="span-all"
      :error="wrongCode ? t('editor.municipalityCodes') : undefined"
      @blur="municipalities = municipalities.trim()"
    />
  </div>
</template>
