<script setup lang="ts">
import { RotateCcw, UserPlus, X, Zap } from 'lucide-vue-next';
import { computed, defineAsyncComponent, ref, useId } from 'vue';
import { useRouter } from 'vue-router';
import { REGIONS } from '@/domain/places';
import { MAX_MONTHLY_KWH } from '@/domain/consumption/history';
import { METER_CLASSES } from '@/domain/market/gas-series';
import type { PresentContract } from '@/domain/offer/contract';
import { chosenUse, GAS_USES, USE_CHOICES } from '@/domain/supply';
import { COMMODITY_IDS } from '@/domain/units';
import { api } from '../api';
import ExciseField from '../clients/ExciseField.vue';
import ReducedVatField from '../clients/ReducedVatField.vue';
import StandingFields from '../clients/StandingFields.vue';
import AssumptionsPanel from '../compare/AssumptionsPanel.vue';
import { useCircumstances, useComparison, useLiveSources } from '../stores/comparison';
import ComparisonView from '../compare/ComparisonView.vue';
import ContractTile from '../compare/ContractTile.vue';
import OverdrawnQuestion from '../clients/OverdrawnQuestion.vue';
import ExportButton from '../proposals/ExportButton.vue';
import { useSettingsStore } from '../ui/settings';
import {
  CheckField,
  EmptyState,
  ErrorNotice,
  IconButton,
  kWhUpTo,
  NumberField,
  POWER,
  SegmentedField,
  SelectField,
  TextField,
  UiButton,
  UiCard,
  UiPage,
  useDraft,
  useJob,
  useT,
  useToasts,
} from '../ui';
import { putDraft, takeDraft, takeQuoteDrafts } from '../ui/draft-shelf';
import { blankQuote, inputOf, withCommodity } from './form';

const ContractDialog = defineAsyncComponent(() => import('../clients/ContractDialog.vue'));

const MAX_HOME_KWH = 500_000;

const router = useRouter();
const settings = useSettingsStore();
const toasts = useToasts();
const keeping = useJob();
const formId = useId();
const { form, clear, reset } = useDraft('quote:', blankQuote);
const { t, choices, said } = useT(() => form.value);
const isGas = computed(() => form.value.commodity === 'gas');
const regions = REGIONS.map(({ code, name }) => ({ value: code, label: name })).sort((a, b) =>
  a.label.localeCompare(b.label),
);
const input = computed(() => inputOf(form.value, settings.today));
const sources = useLiveSources();
const asOfNow = useCircumstances(sources);
const { shown, refusal } = useComparison(
  () => input.value && asOfNow(input.value),
  sources,
  () => form.value.setup.pinned,
);
const isEditingContract = ref(false);
/** Starts the panels again, which hold drafts of their own. */
const edition = ref(0);

function setContract(contract: PresentContract | null): void {
  form.value.contract = contract;
}

function removeContract(): void {
  const before = form.value.contract;
  setContract(null);
  toasts.undoable(t('compare.contract.removed'), () => setContract(before));
}

function startAgain(): void {
  const [before, drafts] = [form.value, takeQuoteDrafts()];
  reset();
  edition.value++;
  toasts.undoable(t('compare.quote.wasReset'), () => {
    drafts.forEach((draft, key) => putDraft(key, draft));
    form.value = before;
    edition.value++;
  });
}

async function keep(): Promise<void> {
  if (!input.value) return;
  const { supply, preferences, consumption, current } = input.value;
  const name = form.value.name.trim() || t('compare.quote.name', { day: settings.today });
  const { supplyPointId } = await api.call('clients.create', {
    client: { name, vatRecoveredPercent: supply.vatRecoveredPercent, largeFirm: supply.largeFirm },
    supplyPoint: { supply, preferences, hints: { yearlyKwh: consumption.yearlyKwh } },
    contract: current,
  });
  if (supplyPointId === null) return;
  await api.call('comparisons.remember', { supplyPointId, setup: form.value.setup });
  const ids = takeDraft<{ ids: number[] }>('quote:proposals')?.form.ids ?? [];
  await api.call('proposals.adopt', { ids, supplyPointId });
  putDraft(`supply:${supplyPointId}:whatIf`, takeQuoteDrafts().get('quote:whatIf'));
  clear();
  await router.push(`/supplies/${supplyPointId}/compare`);
  toasts.show(t('compare.quote.kept', { name }));
}
</script>

<template>
  <UiPage fill :title="t('shell.quote')" :subtitle="t('compare.quote.subtitle')">
    <template #actions>
      <UiButton variant="ghost" :icon="RotateCcw" :label="t('compare.quote.reset')" @click="startAgain" />
      <ExportButton :shown />
      <form :id="formId" class="row" @submit.prevent="keeping.run(keep)">
        <TextField
          v-model="form.name"
          :label="t('compare.quote.clientName')"
          :placeholder="t('compare.quote.clientName')"
          hide-label
          maxlength="200"
        />
        <UiButton type="submit" variant="primary" :icon="UserPlus" :disabled="!input || keeping.running">{{
          t('compare.quote.keep')
        }}</UiButton>
      </form>
    </template>

    <ComparisonView
      :key="edition"
      :shown
      @pin="form.setup.pinned = $event"
      @edit-contract="isEditingContract = true"
    >
      <template #side>
        <SegmentedField
          :model-value="said.commodity"
          :label="t('clients.field.commodity')"
          hide-label
          :options="choices('pricing.commodity', COMMODITY_IDS)"
          @update:model-value="$event && $event !== said.commodity && (form = withCommodity(form, $event))"
        />
        <SegmentedField
          v-model="form.use"
          :label="t('clients.field.use')"
          hide-label
          :options="choices('compare.quote', USE_CHOICES)"
        />
        <div class="figures">
          <NumberField
            v-model="form.yearlyKwh"
            :label="t('clients.field.yearlyKwh')"
            v-bind="kWhUpTo(form.use === 'domestic' ? MAX_HOME_KWH : 12 * MAX_MONTHLY_KWH, said.unit)"
          />
          <template v-if="isGas">
            <SelectField
              v-model="form.region"
              :label="t('clients.field.region')"
              none="—"
              :options="regions"
            />
            <SelectField
              :model-value="form.gasUse ?? 'heating'"
              class="span-all"
              :label="t('clients.field.gasUse')"
              :options="choices('clients.gasUse', GAS_USES)"
              @update:model-value="form.gasUse = $event"
            />
            <template v-if="form.use !== 'domestic'">
              <SelectField
                :model-value="form.meterClass ?? 'G6'"
                class="span-all"
                :label="t('clients.field.meterClass')"
                :options="choices('clients.meterClass', METER_CLASSES)"
                @update:model-value="form.meterClass = $event"
              />
              <ExciseField v-model="form.excise" />
            </template>
          </template>
          <NumberField v-else v-model="form.kW" :label="t('compare.quote.kW')" v-bind="POWER" />
          <template v-if="form.use === 'domestic'">
            <CheckField v-if="!isGas" v-model="form.resident" :label="t('compare.quote.resident')" />
            <CheckField v-model="form.vulnerable" :label="t('compare.quote.vulnerable')" />
          </template>
          <ReducedVatField
            v-else
            v-model="form.vatPercent"
            v-model:dwellings="form.dwellings"
            :condominium="form.use === 'condominium'"
          />
        </div>
        <OverdrawnQuestion v-if="input" :form-id :supply="input.supply" :yearly-kwh="form.yearlyKwh" />
        <StandingFields
          v-if="form.use === 'business'"
          brief
          :standing="form"
          @change="Object.assign(form, $event)"
        />
        <ContractTile :contract="form.contract" @edit="isEditingContract = true">
          <IconButton :icon="X" :label="t('compare.contract.remove')" @click="removeContract" />
        </ContractTile>
        <AssumptionsPanel v-model:setup="form.setup" v-model:preferences="form.preferences" :shown />
      </template>
      <template #empty>
        <ErrorNotice :error="refusal" />
        <UiCard v-if="!input" class="grow">
          <EmptyState
            :icon="Zap"
            :title="t('compare.quote.incomplete')"
            :text="t('compare.quote.incompleteText')"
          />
        </UiCard>
      </template>
    </ComparisonView>

    <ContractDialog
      v-if="isEditingContract"
      :contract="input?.current ?? form.contract"
      :supply="{ ...chosenUse(form.use), commodity: form.commodity }"
      :draft-key="isGas ? 'quote:contract:gas' : 'quote:contract'"
      @save="setContract"
      @close="isEditingContract = false"
    />
  </UiPage>
</template>

<style scoped>
.figures {
  display: grid;
  grid-template-columns: 126px minmax(0, 1fr);
  gap: var(--space-2);
}
</style>
