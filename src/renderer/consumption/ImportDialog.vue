<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { useRouter } from 'vue-router';
import { completeLocation, type Location } from '@/domain/places';
import type { Answers, ColumnRole } from '@/domain/consumption/answers';
import { podKey } from '@/domain/identifiers';
import { msg } from '@/domain/message';
import { mapValues } from '@/domain/records';
import { Refusal } from '@/domain/refusal';
import { GAS_HOME, type Supply } from '@/domain/supply';
import type { OfCommodity } from '@/domain/units';
import { api } from '../api';
import { NEW_SUPPLY_POINT } from '../clients/supply-form';
import { useDropStore } from '../stores/drop';
import {
  ErrorNotice,
  JobProgress,
  SegmentedField,
  SelectField,
  UiButton,
  UiDialog,
  UiNotice,
  useAttempt,
  useT,
} from '../ui';
import ColumnMapper from './ColumnMapper.vue';
import EveryPod from './EveryPod.vue';
import ImportPreview from './ImportPreview.vue';
import { useImports, type Incoming } from './imports';
import OverdrawnQuestion from '../clients/OverdrawnQuestion.vue';
import OverlapTable from './OverlapTable.vue';
import QuestionForm from './QuestionForm.vue';
import { useReading } from './reading';
import ReadingOptions from './ReadingOptions.vue';
import { detailsFrom, favouredIn, planImport, STORED, useTarget } from './target';
import TargetPicker from './TargetPicker.vue';

// Without a supply point, the dialog finds one by the POD or asks for it.
const props = defineProps<{ incoming: Incoming; supplyPointId?: number; pod?: string; supply?: Supply }>();
const emit = defineEmits<{ close: []; done: [supplyPointId: number] }>();
const router = useRouter();
const imports = useImports();
const targetId = ref<number | 'new' | undefined>(props.supplyPointId);
const target = useTarget(targetId);
const location = ref<Location>({});
/** Of a gas supply point that is chosen here: its C and its profile shape the months. */
const gasSupply = computed((): Supply | undefined => {
  if (props.supply || reading.value?.commodity !== 'gas') return undefined;
  if (targetId.value === 'new') return { ...GAS_HOME, location: completeLocation(location.value) };
  const { supply } = target.value?.supplyPoint ?? {};
  return supply?.commodity === 'gas' ? supply : undefined;
});
const { job, reading, question, error, answers, read, answer, back } = useReading(
  props.incoming,
  (): Supply | undefined =>
    props.supply ??
    (Object.values(answers.value).some(({ commodity }) => commodity === 'electricity')
      ? undefined
      : gasSupply.value),
  () => emit('close'),
);
const { t } = useT(
  () => props.supply ?? reading.value ?? (question.value?.cause.values as OfCommodity | undefined),
);
watch(
  () => JSON.stringify(gasSupply.value),
  (chosen) => chosen && read(),
);
void read(props.pod || undefined);

const names = props.incoming.pasted
  ? [props.incoming.pasted.name]
  : props.incoming.grants.map(({ name }) => name);
const title =
  names.length > 3
    ? t('meter.manyFiles', { first: names[0] ?? '', count: names.length - 1 })
    : names.join(', ');

const clientName = ref<string | null>('');
const targetSupply = computed(() => target.value?.supplyPoint.supply ?? gasSupply.value);
const prevailing = ref<string>();
const plan = computed(
  () =>
    reading.value &&
    planImport(
      target.value?.sources ?? [],
      reading.value.sources,
      prevailing.value ?? favouredIn(reading.value),
      targetSupply.value,
    ),
);
const details = computed(
  () => reading.value && target.value && detailsFrom(reading.value, target.value.supplyPoint),
);
const otherPod = computed(() => {
  const [own, inFile] = [target.value?.supplyPoint.pod, reading.value?.pod];
  return own && inFile && podKey(own) !== podKey(inFile) ? { own, inFile } : undefined;
});
const rivals = computed(
  () =>
    plan.value?.rivals.map((value) => ({
      value,
      label: value === STORED ? t('consumption.overlap.stored') : value,
    })) ?? [],
);

/** Away from a supply point, files that hold both commodities, or name neither, may be read as the other. */
const taken = computed(() =>
  mapValues(reading.value?.taken ?? {}, (own) =>
    props.supply ? own : { ...own, commodity: reading.value?.commodity },
  ),
);

const roles = ref<ColumnRole[]>([]);
/** The signature of each file whose columns the user has named. */
const mapped = new Map<string, string>();
watch(question, (asked) => {
  if (asked?.sample && asked.sample.guess.length !== roles.value.length)
    roles.value = [...asked.sample.guess];
});

/** The files whose columns were named by hand, or could be where the reader has given up. */
const mappable = computed(() =>
  error.value
    ? names.filter((name) => names.length === 1 && /\.(csv|tsv|xlsx?|ods)$/i.test(name))
    : names.filter((name) => reading.value?.taken[name]?.columns),
);

function reply(value: string | number | ColumnRole[]): void {
  if (!question.value) return;
  const { topic, file, sample } = question.value;
  if (sample?.signature) mapped.set(file, sample.signature);
  void (topic === 'pod' ? read(String(value)) : answer([file], { [topic]: value }));
}

/** A year or a sheet belongs to one file; the rest to its layout. */
function layouts(): Record<string, Answers> {
  return Object.fromEntries(
    [...mapped].flatMap(([file, signature]) => {
      const { year, sheet, commodity, ...lasting } = answers.value[file] ?? {};
      return lasting.columns ? [[signature, lasting]] : [];
    }),
  );
}

/** After several PODs are saved, “Cancel” would promise to take them back. */
const hasSaved = ref(false);
const { busy: saving, error: saveError, attempt } = useAttempt();
const canSave = computed(
  () =>
    (targetId.value === 'new' || target.value) &&
    !job.running &&
    !saving.value &&
    (!plan.value?.changesNothing || details.value),
);

async function save(): Promise<void> {
  if (!reading.value || !plan.value) return;
  const { allBills, warnings, assumptions, pods } = reading.value;
  const { sources, yields } = plan.value;
  const client = { name: clientName.value ?? '' };
  const fresh = { ...NEW_SUPPLY_POINT, ...(gasSupply.value && { supply: gasSupply.value }) };
  if (!target.value && gasSupply.value && !gasSupply.value.location)
    throw new Refusal(msg('pricing.noRegion'));
  const id =
    target.value?.supplyPoint.id ??
    (await api.call('clients.create', { client, supplyPoint: fresh })).supplyPointId ??
    0;
  const { supplyPoint } = target.value ?? (await api.call('supplies.case', { id }));
  const next = (): unknown => {
    useDropStore().hold([...props.incoming.grants]);
    return router.push('/import/consumption');
  };
  const kind = props.incoming.pasted ? 'typed' : allBills ? 'bill' : 'file';
  await imports.add(
    {
      supplyPointId: id,
      kind,
      name: title,
      sources: [...sources],
      yields,
      warnings: [...warnings, ...assumptions].slice(0, 500),
      layouts: layouts(),
    },
    detailsFrom(reading.value, supplyPoint),
    ...(pods.length > 1 && !props.incoming.pasted
      ? [{ label: msg('consumption.anotherPod'), run: next }]
      : []),
  );
  emit('done', id);
}
</script>

<template>
  <UiDialog
    :title="t('consumption.import.title')"
    :subtitle="title"
    size="large"
    @close="emit('close')"
    @submit="question?.sample ? reply([...roles]) : canSave && attempt(save)"
  >
    <JobProgress :job :label="t('consumption.reading')" />
    <ErrorNotice v-if="!job.running" :error />
    <ColumnMapper v-if="question?.sample" v-model="roles" :file="question.file" :sample="question.sample" />
    <EveryPod
      v-else-if="question?.topic === 'pod' && !job.running"
      :pods="question.choices"
      :batch="{ ...incoming, answers, name: title, layouts: layouts() }"
      @saved="hasSaved = true"
    >
      <QuestionForm :question @answer="reply" />
    </EveryPod>
    <QuestionForm v-else-if="question && !job.running" :question @answer="reply" />

    <template v-if="reading && plan">
      <ImportPreview :reading>
        <SelectField
          v-if="reading.pods.length > 1"
          :model-value="reading.pod"
          :label="t('consumption.ask.pod')"
          :options="reading.pods.map((value) => ({ value, label: value }))"
          @update:model-value="read"
        />
        <TargetPicker
          v-if="!supplyPointId"
          v-model:target="targetId"
          v-model:client-name="clientName"
          v-model:location="location"
          :pod="reading.pod"
        />
        <OverdrawnQuestion
          v-if="targetSupply"
          :supply="targetSupply"
          :months="reading.history.months"
          :yearly-kwh="reading.yearlyKwh"
        />
        <UiNotice v-if="otherPod" tone="danger">{{ t('consumption.otherPod', otherPod) }}</UiNotice>
        <UiNotice v-if="plan.changesNothing && plan.overlaps.length === 0" tone="good">{{
          t('consumption.unchanged')
        }}</UiNotice>
        <section v-if="plan.overlaps.length > 0" class="stack tight">
          <UiNotice tone="warning" :title="t('consumption.overlaps', { count: plan.overlaps.length })">{{
            t('consumption.overlaps.text')
          }}</UiNotice>
          <component
            :is="rivals.length > 2 ? SelectField : SegmentedField"
            v-if="rivals.length > 1"
            :model-value="plan.leader"
            :label="t('consumption.overlap.choose')"
            :options="rivals"
            @update:model-value="prevailing = $event"
          />
          <OverlapTable
            :overlaps="plan.overlaps"
            :names="plan.all.map(({ name }) => name || t('consumption.kind.typed'))"
          />
        </section>
      </ImportPreview>
      <ReadingOptions :taken @answer="answer" />
    </template>

    <template #actions>
      <ErrorNotice class="grow" :error="saveError" />
      <UiButton v-if="mappable.length > 0" variant="ghost" @click="answer(mappable, { columns: [] })">{{
        t('consumption.map.again')
      }}</UiButton>
      <UiButton v-if="back" :disabled="job.running" @click="back">{{ t('ui.back') }}</UiButton>
      <UiButton @click="emit('close')">{{ t(error || hasSaved ? 'ui.close' : 'ui.cancel') }}</UiButton>
      <UiButton v-if="question?.sample" variant="primary" type="submit" :disabled="job.running">{{
        t('consumption.continue')
      }}</UiButton>
      <UiButton v-else-if="reading" variant="primary" type="submit" :disabled="!canSave">{{
        t('clientList.import')
      }}</UiButton>
    </template>
  </UiDialog>
</template>
