<script setup lang="ts">
import { UiCard, useT } from '../ui';
import AudienceSection from './AudienceSection.vue';
import BusinessFields from './BusinessFields.vue';
import EnergySection from './EnergySection.vue';
import IdentitySection from './IdentitySection.vue';
import ItemsSection from './ItemsSection.vue';
import TermsSection from './TermsSection.vue';

const { t } = useT();
</script>

<template>
  <div class="stack sections snug">
    <slot />
    <IdentitySection />
    <EnergySection />
    <ItemsSection list="charges" />
    <ItemsSection list="discounts" />
    <AudienceSection />
    <TermsSection />
    <UiCard :title="t('editor.section.business')"><BusinessFields /></UiCard>
  </div>
</template>

<style scoped>
.sections :deep(summary) {
  width: fit-content;
  color: var(--muted);
  font-size: var(--text-small);
}

.sections :deep(details[open] > summary) {
  margin-bottom: var(--space-3);
}
</style>
