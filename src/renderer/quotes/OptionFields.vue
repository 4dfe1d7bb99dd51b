<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { computed, toRef, watch } from 'vue';
import type { Span } from '@/domain/document';
import { GAS_INDEXES } from '@/domain/market/gas-series';
import { dotted } from '@/domain/message';
import { describeBusinessTerms, describeFinding, describeItem, describeProse } from '@/domain/offer/describe';
import { isFilled, type ChargeDraft, type OfferDraft } from '@/domain/offer/draft';
import { asCommodity } from '@/domain/offer/other-commodity';
import type { Charge, Offer } from '@/domain/offer/schema';
import { describeUnsaid, unsaidBy } from '@/domain/offer/unsaid';
import {
  draftsOf,
  optionName,
  PRICE_SCALES,
  treat,
  treatmentOf,
  TREATMENTS,
  worthOf,
  type PriceScale,
  type QuoteOption,
} from '@/domain/quote/option';
import { passageFor } from '@/domain/review/reading';
import { COMMODITY_IDS, commodityIdOf, type CommodityId } from '@/domain/units';
import BusinessFields from '../offer-editor/BusinessFields.vue';
import { provideOfferForm, quotedScale } from '../offer-editor/form';
import ItemsSection from '../offer-editor/ItemsSection.vue';
import ScaleSwitch from '../offer-editor/ScaleSwitch.vue';
import TimeField from '../offer-editor/TimeField.vue';
import TrancheFields from '../offer-editor/TrancheFields.vue';
import { useSettingsStore } from '../ui/settings';
import {
  CheckField,
  DateField,
  IconButton,
  NumberField,
  SegmentedField,
  SelectField,
  TextField,
  UiNotice,
  useT,
} from '../ui';
import { unitIn } from '../ui/price-units';
import PriceInputs from './PriceInputs.vue';
import { rescale, reshape, shapeOf, SHAPES } from './prices';
import SiteFields from './SiteFields.vue';
import type { Site } from './form';

const { sites } = defineProps<{
  sites: readonly Site[];
  /** It is the only one, and so cannot be left out. */ alone: boolean;
}>();
const option = defineModel<QuoteOption>({ required: true });
const kept = defineModel<boolean>('kept');
const emit = defineEmits<{ show: [passage: Span | undefined]; losses: [] }>();

const settings = useSettingsStore();
const draft = toRef(option.value, 'draft');
const initial = JSON.parse(JSON.stringify(draft.value)) as OfferDraft;
const { field, choices, findings, isGas, scale } = provideOfferForm(draft, initial);
const { t, n, said } = useT(() => draft.value);
scale.value = option.value.scale ?? scale.value;
watch(
  findings,
  (open) => open.length < (draft.value.findings?.length ?? 0) && (draft.value.findings = [...open]),
);

const allPrices = computed(() => option.value.sites?.map(({ energy }) => energy) ?? [draft.value.energy]);
const shape = computed({
  get: () => shapeOf(allPrices.value[0] ?? {}),
  set: (chosen) => allPrices.value.forEach((prices) => reshape(prices, chosen)),
});

function become(commodity: CommodityId = 'electricity'): void {
  option.value.sites = undefined;
  draft.value = asCommodity(draft.value, commodity);
  scale.value = quotedScale(draft.value);
}

const isFee = ({ per }: ChargeDraft): boolean => per === 'month' || per === 'year';
const feeAt = computed(() => draft.value.charges?.findIndex(isFee) ?? -1);
const fee = computed(() => draft.value.charges?.[feeAt.value]);
function setFee(change: ChargeDraft): void {
  if (fee.value) Object.assign(fee.value, change);
  else (draft.value.charges ??= []).push({ per: 'month', ...change });
}

const lacksUnit = findings.value.some(({ code }) => code === 'unit');
const unit = computed({
  get: () => (findings.value.some(({ code }) => code === 'unit') ? undefined : option.value.scale),
  set(chosen: PriceScale = 'MWh') {
    const by = worthOf(chosen, isGas.value) / worthOf(option.value.scale ?? chosen, isGas.value);
    for (const prices of allPrices.value) rescale(prices, by);
    option.value.scale = scale.value = chosen;
    draft.value.findings = draft.value.findings?.filter(({ code }) => code !== 'unit');
  },
});

const unread = computed(() => (draft.value.conditions ?? []).map((condition) => t(describeProse(condition))));
const told = computed(() => findings.value.filter(({ code }) => !code.startsWith('unsaid-')));
const asksLosses = computed(() => !isGas.value && allPrices.value.some(({ price }) => price !== 0));
const unsaid = computed(() => {
  const charges = draftsOf(option.value)[0]?.charges?.filter(isFilled);
  const offer = { ...draft.value, charges: charges?.length ? charges : undefined } as Offer;
  // The losses are asked for, and not assumed.
  return unsaidBy(offer).filter((topic) => topic !== 'losses');
});

/** What is folded away is saved too, so it is told in words. */
const folded = computed(() => {
  const { charges = [], green, energy, capacityPrice, passThrough = [] } = draft.value;
  const regulated = (['dispatching', 'capacity'] as const).flatMap((charge) => {
    const treatment =
      !isGas.value &&
      (charge !== 'capacity' || capacityPrice === undefined) &&
      treatmentOf(draft.value, charge);
    return treatment ? `${t(`quotes.${charge}`)}: ${t(`quotes.treatment.${treatment}`).toLowerCase()}` : [];
  });
  return dotted(
    energy.coefficient && `${energy.index} × ${n(energy.coefficient)}`,
    ...regulated,
    isGas.value && passThrough.map((id) => `+ ${id.toUpperCase()}`).join(' '),
    ...charges
      .filter((charge) => (charge !== fee.value || charge.fromMonth) && isFilled(charge))
      .map((charge) => t(describeItem(charge as Charge, said.value))),
    ...(draft.value.requires ?? []).map((condition) => t(`offer.reason.${condition}`)),
    green && t('offer.term.green'),
    ...describeBusinessTerms({ ...draft.value, energy: { price: 0 } } as Offer).map((term) => t(term)),
  );
});

function show(path: string | undefined, evidence = draft.value.evidence): void {
  emit('show', path ? passageFor({ ...draft.value, evidence }, path) : undefined);
}
const follow = ({ target }: FocusEvent): void =>
  show((target as Element).closest<HTMLElement>('[data-field]')?.dataset.field ?? 'energy.price');
</script>

<template>
  <section class="option framed stack snug" :aria-label="draft.name || optionName(draft)" @focusin="follow">
    <div class="row">
      <h3 v-if="alone" class="grow">{{ draft.name || optionName(draft) }}</h3>
      <CheckField v-else v-model="kept" class="grow strong" :label="draft.name || optionName(draft)" />
      <template v-if="kept">
        <SegmentedField
          v-if="!draft.evidence"
          :model-value="said.commodity"
          :label="t('editor.field.commodity')"
          hide-label
          :options="choices('pricing.commodity', COMMODITY_IDS)"
          @update:model-value="become"
        />
        <ScaleSwitch />
      </template>
    </div>
    <template v-if="kept">
      <UiNotice
        v-if="told.length > 0"
        :tone="told.some(({ severity }) => severity !== 'note') ? 'warning' : 'neutral'"
        :messages="told.map(describeFinding)"
      />
      <UiNotice v-if="unread.length > 0" tone="neutral" :title="t('quotes.unread')">
        <div v-for="(words, at) in unread" :key="words" class="row spread">
          <p>{{ words }}</p>
          <IconButton
            :icon="X"
            :label="t('quotes.dropCondition', { words })"
            @click="draft.conditions?.splice(at, 1)"
          />
        </div>
      </UiNotice>
      <div class="grid-4 snug">
        <SelectField
          v-model="draft.energy.index"
          v-bind="field('energy.index')"
          :none="t('editor.index.none')"
          :options="
            (isGas ? GAS_INDEXES : (['PUN'] as const)).map((value) => ({ value, label: `${value} + spread` }))
          "
        />
        <NumberField
          v-model="draft.termMonths"
          v-bind="field('termMonths')"
          :label="t('quotes.term')"
          :min="1"
          :decimals="0"
          :unit="t('editor.unit.months')"
        />
        <SelectField
          v-if="!isGas"
          v-model="shape"
          v-bind="field('energy.bands')"
          :options="choices('quotes.shape', SHAPES)"
        />
        <SelectField
          v-if="lacksUnit"
          v-model="unit"
          required
          :label="t('editor.field.scale')"
          :data-doubt="unit ? undefined : true"
          :none="unit ? undefined : ''"
          :options="PRICE_SCALES.map((value) => ({ value, label: unitIn(value, said.unit) }))"
        />
      </div>
      <div v-if="!option.sites || asksLosses" class="grid-4 snug">
        <PriceInputs v-if="!option.sites" v-model="draft.energy" />
        <SelectField
          v-if="asksLosses"
          v-model="draft.energy.losses"
          v-bind="field('energy.losses')"
          required
          :none="draft.energy.losses ? undefined : ''"
          :options="choices('editor.losses', ['added', 'included'])"
          @change="emit('losses')"
        />
      </div>
      <TrancheFields v-if="initial.energy.tranches" />
      <div class="grid-4 snug">
        <template v-if="fee || !option.sites?.some(({ charges }) => charges?.some(isFee))"
          ><NumberField
            :model-value="fee?.amount"
            :label="t('quotes.fee')"
            :data-field="`charges.${feeAt}`"
            unit="€"
            :min="0"
            :decimals="2"
            @update:model-value="setFee({ amount: $event ?? undefined })" />
          <SelectField
            :model-value="fee?.per ?? 'month'"
            :label="t('quotes.feePer')"
            :data-field="`charges.${feeAt}`"
            :options="choices('pricing.per', ['month', 'year'])"
            @update:model-value="setFee({ per: $event })"
        /></template>
        <DateField v-model="draft.signUntil" v-bind="field('signUntil')" :label="t('quotes.holdsUntil')" />
        <TimeField
          v-model="draft.signUntilTime"
          v-bind="field('signUntilTime')"
          @update:model-value="$event && (draft.signUntil ??= settings.today)"
        />
      </div>
      <SiteFields
        :key="said.commodity"
        v-model="option"
        :known="sites.filter((site) => commodityIdOf(site) === said.commodity)"
        @show="show('energy.price', option.sites?.[$event]?.evidence)"
      />
      <p v-if="folded" class="small">{{ folded }}</p>
      <details @invalid.capture="($event.currentTarget as HTMLDetailsElement).open = true">
        <summary class="small muted">{{ t('quotes.more') }}</summary>
        <div class="more stack snug">
          <div class="grid-3 snug">
            <TextField v-model="draft.name" v-bind="field('name')" :placeholder="optionName(draft)" />
            <template v-if="!isGas">
              <SelectField
                v-for="charge in ['dispatching', 'capacity'] as const"
                :key="charge"
                :model-value="treatmentOf(draft, charge)"
                data-field="passThrough"
                :label="t(`quotes.${charge}`)"
                :none="t('editor.unstated')"
                :options="choices('quotes.treatment', TREATMENTS)"
                @update:model-value="treat(draft, charge, $event)"
              />
            </template>
            <NumberField
              v-if="draft.energy.index"
              v-model="draft.energy.coefficient"
              v-bind="field('energy.coefficient')"
              placeholder="1"
            />
          </div>
          <TrancheFields v-if="!initial.energy.tranches" />
          <BusinessFields />
          <ItemsSection list="charges" />
        </div>
      </details>
      <p v-if="draft.evidence && unsaid.length > 0" class="small muted">{{ t(describeUnsaid(unsaid)) }}</p>
    </template>
  </section>
</template>

<style scoped>
.option {
  padding: var(--space-3) var(--space-4);
}

.more {
  margin-top: var(--space-3);
}
</style>
