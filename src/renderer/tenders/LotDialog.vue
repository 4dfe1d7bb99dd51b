<script setup lang="ts">
import { computed } from 'vue';
import type { ClientFile } from '@/contract/clients';
import type { KeptTender } from '@/contract/tenders';
import { addDays, addMonths, monthOf, yearOf, type Day } from '@/domain/calendar/dates';
import { briefOf, describeSupply, nameOfSupplyPoint } from '@/domain/clients/describe';
import { HORIZONS } from '@/domain/comparison/input';
import { earliestStart } from '@/domain/comparison/start';
import { dotted, msg } from '@/domain/message';
import { MAX_POINTS } from '@/domain/proposal/proposal';
import { Refusal } from '@/domain/refusal';
import type { Tender } from '@/domain/tender/tender';
import { wordsOf } from '@/domain/units';
import { api } from '../api';
import { useClientChanges } from '../stores/client-changes';
import FormDialog from '../clients/FormDialog.vue';
import { router } from '../router';
import { useSettingsStore } from '../ui/settings';
import {
  CheckField,
  DateField,
  MonthField,
  SegmentedField,
  TextField,
  UiNotice,
  UiTable,
  useDraft,
  useT,
} from '../ui';
import { yearlyOf } from './sites';

const { file, kept = undefined } = defineProps<{ file: ClientFile; kept?: KeptTender }>();
defineEmits<{ close: [] }>();
const { t, n } = useT();
const { today } = useSettingsStore();
const changes = useClientChanges();

const sites = file.cases.map((one) => ({
  ...one.supplyPoint,
  current: one.contract,
  yearly: yearlyOf(one, today),
  endsOn: briefOf(one.supplyPoint, one.contract ?? undefined)?.endsOn,
}));
const usable = sites.filter(({ yearly }) => yearly !== null);
const usableIds = usable.map(({ id }) => id).slice(0, MAX_POINTS);

/** When the first of the present prices ends, or as soon after as a switch can start. */
function firstLot(): Tender {
  const [firstEnd] = usable.flatMap(({ endsOn }) => endsOn ?? []).sort();
  const starts = [earliestStart(today, usable).month, firstEnd ? monthOf(addDays(firstEnd, 1)) : ''];
  const start = starts.sort().at(-1) ?? '';
  return {
    name: t('tender.defaultName', { year: String(yearOf(start)) }),
    supplyPointIds: usableIds,
    start,
    months: 12,
  };
}

const draft = useDraft<Omit<Tender, 'replyBy'> & { replyBy?: Day | null }>(
  `client:${file.client.id}:tender-${kept?.id ?? 'new'}`,
  () => kept?.tender ?? firstLot(),
);
const { form } = draft;
const chosen = computed(() => usable.filter(({ id }) => form.value.supplyPointIds.includes(id)));
const earliest = computed(() => earliestStart(today, chosen.value));
const overlapping = computed(
  () => chosen.value.filter(({ endsOn }) => endsOn && endsOn > `${form.value.start}-01`).length,
);
const periods = HORIZONS.map((value) => ({ value, label: t('compare.months', { months: value }) }));

async function save(): Promise<void> {
  if (chosen.value.length === 0) throw new Refusal(msg('tender.noSites'));
  if (chosen.value.length > MAX_POINTS) throw new Refusal(msg('portfolio.tooMany', { max: MAX_POINTS }));
  const tender = {
    ...form.value,
    replyBy: form.value.replyBy ?? undefined,
    supplyPointIds: chosen.value.map(({ id }) => id),
  };
  if (kept) await changes.saved(api.call('tenders.update', { id: kept.id, tender, was: kept.tender }));
  else {
    const { id } = await api.call('tenders.create', { clientId: file.client.id, tender });
    draft.reset();
    await router.push(`/tenders/${id}`);
  }
}
</script>

<template>
  <FormDialog
    data-manual="/tenders/:id"
    :title="t(kept ? 'tender.edit' : 'tender.new')"
    :subtitle="file.client.name"
    size="large"
    :draft
    :save
    @close="$emit('close')"
  >
    <div class="grid-2">
      <TextField v-model="form.name" :label="t('tender.name')" required :maxlength="200" />
      <SegmentedField v-model="form.months" :label="t('tender.period')" :options="periods" />
      <MonthField
        v-model="form.start"
        :label="t('compare.start')"
        :hint="t(earliest.reason)"
        :min="monthOf(today)"
        :max="addMonths(earliest.month, 36)"
      />
      <DateField v-model="form.replyBy" :label="t('tender.replyBy')" />
    </div>
    <CheckField v-model="form.green" :label="t('tender.green')" />
    <UiNotice v-if="overlapping > 0" tone="warning">{{
      t('tender.overlap', { count: overlapping })
    }}</UiNotice>
    <UiTable class="compact outlined" :aria-label="t('tender.lot')">
      <template #head>
        <th>
          <CheckField
            :model-value="chosen.length === usableIds.length"
            :label="t('tender.all')"
            @update:model-value="form.supplyPointIds = $event ? [...usableIds] : []"
          />
        </th>
        <th>{{ t('request.column.commodity') }}</th>
        <th class="num">{{ t('tender.yearly') }}</th>
      </template>
      <tr v-for="site in sites" :key="site.id">
        <td class="breaks">
          <label class="row">
            <input
              v-model="form.supplyPointIds"
              type="checkbox"
              :value="site.id"
              :disabled="site.yearly === null"
            />
            {{ dotted(t(nameOfSupplyPoint(site)), (site.label || site.address) && site.pod) }}
          </label>
        </td>
        <td class="muted small">
          {{
            dotted(t(describeSupply(site.supply)), site.endsOn && t('tender.endsOn', { day: site.endsOn }))
          }}
        </td>
        <td class="num" :class="{ doubt: site.yearly === null }">
          {{
            site.yearly === null
              ? t('tender.noConsumption')
              : `${n(site.yearly, 'whole')} ${wordsOf(site.supply).unit}`
          }}
        </td>
      </tr>
    </UiTable>
  </FormDialog>
</template>
