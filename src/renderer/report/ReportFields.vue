<script setup lang="ts">
import { computed } from 'vue';
import type { ReportChoices } from '@/contract/report';
import { addMonths, monthOfYear, monthRange, yearOf } from '@/domain/calendar/dates';
import { lastWholeMonth } from '@/domain/report/period';
import { LANGUAGES } from '@/locales/catalogue';
import { useSettingsStore } from '../ui/settings';
import { SegmentedField, SelectField, useT } from '../ui';

const choices = defineModel<ReportChoices>({ required: true });
const { t, d } = useT();
const store = useSettingsStore();
const MONTHS_BACK = 48;

const periods = computed(() => {
  const latest = lastWholeMonth(store.today);
  return monthRange(addMonths(latest, -MONTHS_BACK), latest)
    .reverse()
    .map((last) => ({
      value: last,
      label:
        monthOfYear(last) === 12
          ? t('report.period.year', { year: String(yearOf(last)) })
          : `${d(addMonths(last, -11), 'briefMonth')} – ${d(last, 'briefMonth')}`,
    }));
});
const languages = computed(() => LANGUAGES.map((value) => ({ value, label: t(`report.language.${value}`) })));
</script>

<template>
  <SelectField
    :model-value="choices.last"
    :label="t('report.period')"
    :none="t('report.period.latest')"
    :options="periods"
    @update:model-value="choices = { ...choices, last: $event ?? null }"
  />
  <SegmentedField
    :model-value="choices.language"
    :label="t('report.language')"
    :options="languages"
    @update:model-value="choices = { ...choices, language: $event ?? choices.language }"
  />
</template>
