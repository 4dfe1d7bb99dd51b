<script setup lang="ts">
import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { nameWithCommodity } from '@/domain/clients/describe';
import { api } from '../api';
import { SelectField, useT } from '../ui';
import { useClientData } from '../stores/client-changes';

// The way between a supply point's screens, and to the same screen of the client's other supply points.
const props = defineProps<{ supplyPointId: number }>();
const { t } = useT();
const route = useRoute();
const router = useRouter();

const { data: file } = useClientData(async () => {
  const { client } = await api.call('supplies.case', { id: props.supplyPointId });
  return api.call('clients.get', { id: client.id });
});

const tabs = computed(() => [
  { label: t('clients.tab.client'), to: file.value ? `/clients/${file.value.client.id}` : '/clients' },
  ...(['consumption', 'bills', 'compare'] as const).map((screen) => ({
    label: t(`clients.tab.${screen}`),
    to: `/supplies/${props.supplyPointId}/${screen}`,
  })),
]);
const supplies = computed(
  () =>
    file.value?.cases.map(({ supplyPoint }) => ({
      value: supplyPoint.id,
      label: t(nameWithCommodity(supplyPoint, supplyPoint.supply)),
    })) ?? [],
);

function switchTo(id: number | undefined): void {
  void router.push(route.path.replace(/\d+/, String(id)));
}
</script>

<template>
  <div class="row">
    <SelectField
      v-if="supplies.length > 1"
      class="switcher"
      :model-value="supplyPointId"
      :label="t('clients.supply.unnamed')"
      hide-label
      :options="supplies"
      @update:model-value="switchTo"
    />
    <nav class="tabs" :aria-label="t('clients.tab.label')">
      <RouterLink v-for="{ label, to } in tabs" :key="label" :to>{{ label }}</RouterLink>
    </nav>
  </div>
</template>

<style scoped>
.switcher {
  width: 160px;
}

.tabs {
  display: flex;
  height: var(--control);
  padding: 3px;
  border-radius: var(--radius);
  background: var(--sunken);
}

a {
  display: flex;
  align-items: center;
  padding: 0 var(--space-3);
  border-radius: calc(var(--radius) - 2px);
  color: var(--muted);
  font-weight: 500;
  text-decoration: none;
}

a:hover,
a[aria-current] {
  color: var(--text);
}

a[aria-current] {
  background: var(--chosen);
  box-shadow: 0 0 0 1px var(--line-strong);
}
</style>
