<script setup lang="ts">
import { Plus, Trash2 } from 'lucide-vue-next';
import { MAX_KWH_PRICE, type Tranche } from '@/domain/offer/schema';
import { IconButton, MonthField, NumberField, priceUpTo, UiButton, useT } from '../ui';
import { useOfferForm } from './form';
import ShareField from './ShareField.vue';

const { t, said } = useT();
const { draft, field } = useOfferForm();

/** Its blanks are faults until they are filled. */
const add = (): number => (draft.value.energy.tranches ??= []).push({} as Tranche);
</script>

<template>
  <div v-for="(tranche, at) in draft.energy.tranches" :key="at" class="tranche split snug">
    <ShareField v-model="tranche.share" v-bind="field(`energy.tranches.${at}.share`, 'trancheShare')" />
    <NumberField
      v-model="tranche.price"
      v-bind="{
        ...field(`energy.tranches.${at}.price`, 'tranchePrice'),
        ...priceUpTo(MAX_KWH_PRICE, said.unit),
      }"
    />
    <MonthField
      v-for="end in ['since', 'until'] as const"
      :key="end"
      v-model="tranche[end]"
      v-bind="field(`energy.tranches.${at}.${end}`)"
      short
      :none="t('editor.any')"
    />
    <IconButton
      class="by-control"
      :icon="Trash2"
      :label="t('ui.remove')"
      @click="draft.energy.tranches?.splice(at, 1)"
    />
  </div>
  <div v-if="draft.energy.index || draft.energy.tranches?.length" class="row" data-field="energy.tranches">
    <UiButton small variant="ghost" :icon="Plus" @click="add">{{ t('editor.addTranche') }}</UiButton>
    <p class="small bad">{{ field('energy.tranches').error }}</p>
  </div>
</template>

<style scoped>
.tranche {
  grid-template-columns: minmax(0, 3fr) minmax(0, 5fr) repeat(2, minmax(0, 4fr)) auto;
}
</style>
