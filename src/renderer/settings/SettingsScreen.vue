<script setup lang="ts">
import { reactive } from 'vue';
import { settingsSchema } from '@/contract/settings';
import { recordOf } from '@/domain/records';
import BackupsSection from '../backups/BackupsSection.vue';
import LoadExamples from '../clients/LoadExamples.vue';
import { useDeskStore } from '../stores/desk';
import { LANGUAGE_CHOICES, SegmentedField, TextField, UiCard, UiPage, useT } from '../ui';
import BrandCard from './BrandCard.vue';
import RepresentedCard from './RepresentedCard.vue';
import { useSettingsStore } from '../ui/settings';

const DETAILS = ['consultantName', 'company', 'phone', 'email', 'website', 'address'] as const;

const { t, choices } = useT();
const desk = useDeskStore();
const store = useSettingsStore();
// Held apart from the store, which trims what it keeps and would swallow a space as it is typed.
const details = reactive(recordOf(DETAILS, (field) => store.settings[field]));
</script>

<template>
  <UiPage :title="t('shell.settings')" :subtitle="t('settings.subtitle')">
    <template #actions><LoadExamples v-if="!desk.on" /></template>
    <div class="cards">
      <UiCard class="details" :title="t('settings.details')" :subtitle="t('settings.detailsText')">
        <div class="grid-2">
          <TextField
            v-for="(field, index) in DETAILS"
            :key="field"
            v-model="details[field]"
            :class="{ 'span-all': index >= 4 }"
            :label="t(`settings.${field}`)"
            maxlength="200"
            @update:model-value="store.update({ [field]: $event })"
          />
        </div>
      </UiCard>
      <BrandCard />
      <UiCard :title="t('settings.appearance')">
        <div class="appearance split">
          <SegmentedField
            :model-value="store.settings.language"
            :label="t('settings.language')"
            :options="LANGUAGE_CHOICES"
            @update:model-value="store.update({ language: $event })"
          />
          <SegmentedField
            :model-value="store.settings.theme"
            :label="t('settings.theme')"
            :options="choices('settings.theme', settingsSchema.shape.theme.options)"
            @update:model-value="store.update({ theme: $event })"
          />
        </div>
      </UiCard>
    </div>
    <RepresentedCard />
    <BackupsSection />
  </UiPage>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-4);
}

.details {
  grid-row: span 2;
}

.appearance {
  grid-template-columns: 2fr 3fr;
}
</style>
