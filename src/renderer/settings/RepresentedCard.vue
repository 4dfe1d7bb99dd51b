<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { computed, ref, useId } from 'vue';
import { entriesFor } from '@/domain/catalogue/owner';
import { dotted } from '@/domain/message';
import { isFrom, supplierNamed, type Supplier } from '@/domain/offer/suppliers';
import { useCatalogueStore } from '../stores/catalogue';
import RepresentedSwitch from '../compare/RepresentedSwitch.vue';
import { IconButton, TextField, UiButton, UiCard, useT } from '../ui';
import { useSettingsStore } from '../ui/settings';

const { t } = useT();
const store = useSettingsStore();
const catalogue = useCatalogueStore();
void catalogue.load();

const listId = useId();
const typed = ref('');
const represented = computed(() => store.settings.represented);
const offers = computed(() =>
  entriesFor(catalogue.entries, null).flatMap(({ offer, archived }) => (archived ? [] : offer)),
);
const names = computed(() => [...new Set(offers.value.flatMap(({ supplier }) => supplier || []))].sort());

/** The count shows at once a name that matches nothing. */
function about(supplier: Supplier): string {
  const count = offers.value.filter((offer) => isFrom(offer, supplier)).length;
  return dotted(supplier.vat, catalogue.loaded && t('coverage.offers', { count }));
}

async function add(): Promise<void> {
  const supplier = supplierNamed(typed.value, offers.value);
  const others = represented.value.filter(
    ({ name, vat }) => !isFrom({ supplier: name, supplierVat: vat }, supplier),
  );
  await store.update({ represented: [...others, supplier] });
  typed.value = '';
}
</script>

<template>
  <UiCard :title="t('coverage.title')" :subtitle="t('coverage.text')">
    <div class="stack tight">
      <form class="row" @submit.prevent="add">
        <TextField
          v-model="typed"
          class="grow"
          :label="t('coverage.supplier')"
          hide-label
          :placeholder="t('coverage.supplier')"
          :list="listId"
          maxlength="200"
        />
        <datalist :id="listId"><option v-for="name in names" :key="name" :value="name" /></datalist>
        <UiButton type="submit" :disabled="!typed.trim()">{{ t('coverage.add') }}</UiButton>
      </form>
      <div v-for="(supplier, at) in represented" :key="at" class="row">
        <span class="truncate">{{ supplier.name }}</span>
        <span class="muted small grow">{{ about(supplier) }}</span>
        <IconButton
          :icon="X"
          :label="t('coverage.remove', { name: supplier.name })"
          @click="store.update({ represented: represented.toSpliced(at, 1) })"
        />
      </div>
      <RepresentedSwitch />
    </div>
  </UiCard>
</template>
