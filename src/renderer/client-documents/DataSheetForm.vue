<script setup lang="ts">
import { FileDown } from 'lucide-vue-next';
import { computed, shallowRef } from 'vue';
import type { SupplyPoint } from '@/domain/clients/client';
import { describeSupplyPoint, nameWithCommodity } from '@/domain/clients/describe';
import { ibanDoubt, sdiDoubt, type Signing } from '@/domain/clients/signing';
import { taxCodeDoubt } from '@/domain/identifiers';
import { dotted } from '@/domain/message';
import { PAYMENT_METHODS } from '@/domain/offer/schema';
import { isSame } from '@/domain/paths';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import CodeField from '../clients/CodeField.vue';
import { useSettingsStore } from '../ui/settings';
import {
  DateField,
  DraftNotice,
  ErrorNotice,
  SelectField,
  TextField,
  UiButton,
  UiDialog,
  useAttempt,
  useDraft,
  useT,
} from '../ui';
import { announceSaved } from '../ui/saved-file';

const { clientId, signing, points } = defineProps<{
  clientId: number;
  signing: Signing;
  points: readonly SupplyPoint[];
}>();
const emit = defineEmits<{ close: [] }>();
const { t, choices } = useT();
const [changes, settings] = [useClientChanges(), useSettingsStore()];
const { busy, error, attempt } = useAttempt();
const draft = useDraft(`client:${clientId}:signing`, () => signing);
const { form } = draft;

const site = shallowRef<number>();
const chosen = computed(() => points.filter(({ id }) => id === (site.value ?? id)));
const isFirm = points.some(({ supply }) => supply.use === 'business');
const sites = computed(() =>
  points.map((point) => ({ value: point.id, label: t(describeSupplyPoint(point)) })),
);

const wantsPdf = shallowRef(false);

async function save(): Promise<void> {
  const typed = { ...form.value, bornOn: form.value.bornOn ?? null, payment: form.value.payment ?? null };
  if (!isSame(typed, signing))
    await changes.saved(api.call('dataSheet.update', { clientId, signing: typed, was: signing }));
  draft.clear();
  if (wantsPdf.value) {
    const supplyPointIds = chosen.value.map(({ id }) => id);
    announceSaved(await api.call('dataSheet.export', { clientId, supplyPointIds }));
  }
  emit('close');
}
</script>

<template>
  <UiDialog
    size="large"
    :title="t('dataSheet.title')"
    :subtitle="t('dataSheet.subtitle')"
    @close="emit('close')"
    @submit="attempt(save)"
  >
    <DraftNotice :draft />
    <div class="grid-3">
      <template v-if="isFirm">
        <TextField v-model="form.signer" :label="t('dataSheet.signer')" maxlength="200" />
        <CodeField
          v-model="form.signerTaxCode"
          :label="t('dataSheet.signerTaxCode')"
          :length="16"
          :doubt="taxCodeDoubt"
        />
        <TextField v-model="form.ateco" :label="t('dataSheet.ateco')" maxlength="200" />
      </template>
      <TextField v-model="form.birthPlace" :label="t('dataSheet.birthPlace')" maxlength="200" />
      <DateField v-model="form.bornOn" :label="t('dataSheet.bornOn')" :max="settings.today" />
      <TextField v-model="form.identityDocument" :label="t('dataSheet.identityDocument')" maxlength="200" />
      <template v-if="isFirm">
        <TextField v-model="form.pec" :label="t('dataSheet.pec')" maxlength="200" />
        <CodeField v-model="form.sdiCode" :label="t('dataSheet.sdiCode')" :length="7" :doubt="sdiDoubt" />
      </template>
      <TextField
        v-model="form.billingAddress"
        :class="{ 'span-all': !isFirm }"
        :label="t('dataSheet.billingAddress')"
        maxlength="200"
      />
      <SelectField
        v-model="form.payment"
        :label="t('dataSheet.payment')"
        none=""
        :options="choices('dataSheet.pay', PAYMENT_METHODS)"
      />
      <CodeField v-model="form.iban" :label="t('dataSheet.iban')" :length="27" :doubt="ibanDoubt" />
      <TextField v-model="form.accountHolder" :label="t('dataSheet.accountHolder')" maxlength="200" />
    </div>
    <SelectField
      v-if="points.length > 1"
      v-model="site"
      :label="t('clients.supply.plural')"
      :none="t('dataSheet.allSites', { count: points.length })"
      :options="sites"
    />
    <div class="grid-2">
      <TextField
        v-for="point in chosen"
        :key="point.id"
        v-model="form.cadastral[point.id]"
        :label="
          dotted(t('dataSheet.cadastral'), points.length > 1 && t(nameWithCommodity(point, point.supply)))
        "
        maxlength="200"
      />
    </div>
    <template #actions>
      <ErrorNotice v-if="error" class="grow" :error />
      <UiButton type="submit" :disabled="busy" @click="wantsPdf = false">{{ t('ui.save') }}</UiButton>
      <UiButton
        variant="primary"
        type="submit"
        :icon="FileDown"
        :disabled="busy || points.length === 0"
        @click="wantsPdf = true"
        >{{ t('proposals.savePdf') }}</UiButton
      >
    </template>
  </UiDialog>
</template>
