<script setup lang="ts">
import { shallowRef } from 'vue';
import {
  commissionKey,
  identityOf,
  NO_COMMISSION,
  type Commission,
  type CommissionTerms,
  type Identified,
} from '@/domain/offer/commission';
import { api } from '../api';
import OfferPicker from '../clients/OfferPicker.vue';
import { UiDialog, useT } from '../ui';
import TermsDialog from './TermsDialog.vue';

/** With no offer, one is picked from the catalogue first. */
const props = defineProps<{ offer?: Identified }>();
const emit = defineEmits<{ saved: []; close: [] }>();
const { t } = useT();

const chosen = shallowRef<Commission>();

async function choose(offer: Identified): Promise<void> {
  const commissions = await api.call('commissions.list');
  const known = commissions.find((commission) => commissionKey(commission.offer) === commissionKey(offer));
  chosen.value = { ...(known ?? NO_COMMISSION), offer: identityOf(offer) };
}
if (props.offer) void choose(props.offer);

async function save(terms: CommissionTerms): Promise<void> {
  if (chosen.value) await api.call('commissions.set', { ...terms, offer: chosen.value.offer });
  emit('saved');
}
</script>

<template>
  <TermsDialog
    v-if="chosen"
    :title="t('worklist.commission.one')"
    :offer="chosen.offer"
    :terms="chosen"
    :save
    @close="emit('close')"
  >
    <p class="muted small">{{ t('commission.fixedHint') }} {{ t('worklist.commission.promise') }}</p>
  </TermsDialog>
  <UiDialog v-else-if="!offer" :title="t('worklist.commission.one')" @close="emit('close')">
    <OfferPicker any-commodity @pick="choose" />
  </UiDialog>
</template>
