<script setup lang="ts">
import { computed, onMounted, ref, shallowRef } from 'vue';
import type { FileGrant } from '@/contract/files';
import type { ImportReport } from '@/contract/offer-import';
import type { ListPreview, ListRequest } from '@/contract/price-lists';
import {
  LIST_QUESTIONS,
  ROLE_UNITS,
  type ColumnChoice,
  type ListAnswers,
} from '@/domain/catalogue/price-list';
import { shortened } from '@/domain/text';
import { api } from '../api';
import { useDeskStore } from '../stores/desk';
import { useSettingsStore } from '../ui/settings';
import {
  CheckField,
  DateField,
  ErrorNotice,
  JobProgress,
  SelectField,
  TextField,
  UiDialog,
  UiNotice,
  UiTabs,
  useAttempt,
  useJob,
  useT,
} from '../ui';
import ListColumns from './ListColumns.vue';
import ListOffers from './ListOffers.vue';

const { file } = defineProps<{ file: FileGrant }>();
const emit = defineEmits<{ close: []; imported: [report: ImportReport] }>();

const { t } = useT();
const settings = useSettingsStore();
const desk = useDeskStore();
const { error, attempt } = useAttempt();
const job = useJob();
/** Only what the consultant has said here, so that another supplier's name brings its own remembered answers. */
const request = shallowRef<ListRequest>({ token: file.token, answers: {} });
const preview = shallowRef<ListPreview>();
const supplier = ref('');
const replacesNewer = ref(false);
const tab = ref<'offers' | 'columns' | 'skipped'>('offers');

async function ask(change: Partial<ListRequest>): Promise<void> {
  const asked = (request.value = { ...request.value, ...change });
  await attempt(async () => {
    const made = await api.call('priceLists.preview', asked);
    if (asked === request.value) preview.value = made;
  });
}
const answer = (answers: ListAnswers): Promise<void> =>
  ask({ answers: { ...request.value.answers, ...answers } });

function choose(key: string, choice: ColumnChoice): Promise<void> {
  const { columns } = request.value.answers;
  return answer({
    columns: {
      ...columns,
      [key]: { ...preview.value?.answers.columns?.[key], ...columns?.[key], ...choice },
    },
  });
}

/** Those of the supplier's other lists stay seen. */
function see(isSeen = false): Promise<void> {
  const unread = preview.value?.list.unread ?? [];
  const others = (preview.value?.answers.seen ?? []).filter((key) => !unread.includes(key)).slice(-200);
  return answer({ seen: isSeen ? [...others, ...unread] : others });
}

onMounted(async () => {
  await job.run(({ signal }) => {
    signal.addEventListener('abort', () => emit('close'));
    return ask({});
  });
  supplier.value = preview.value?.answers.supplier ?? '';
  if (preview.value?.list.columns.some(({ role }) => role === 'unknown')) tab.value = 'columns';
});

const choices = <Value extends Parameters<typeof labelOf>[0]>(
  values: readonly Value[],
): { value: Value; label: string }[] => values.map((value) => ({ value, label: labelOf(value) }));
const labelOf = (
  value: NonNullable<ColumnChoice['unit'] | ListAnswers[keyof typeof LIST_QUESTIONS]>,
): string => t(`priceList.choice.${value}`);

const isWaiting = computed(() => preview.value?.list.questions.some(({ isOpen }) => isOpen) ?? true);
const count = computed(() => preview.value?.list.offers.length ?? 0);
const opensOn = computed(() => {
  const [first = ''] = (preview.value?.list.offers ?? [])
    .map(({ offer }) => offer.signFrom ?? preview.value?.day)
    .sort();
  return first > settings.today ? first : undefined;
});
const tabs = computed(() => {
  const { columns = [], skipped = [] } = preview.value?.list ?? {};
  return [
    { value: 'offers' as const, label: t('shell.offers'), count: count.value },
    { value: 'columns' as const, label: t('priceList.columns'), count: columns.length },
    {
      value: 'skipped' as const,
      label: t('catalogue.report.kind', { kind: 'skipped' }),
      count: skipped.length,
      disabled: skipped.length === 0,
    },
  ];
});
const isReady = computed(
  () =>
    !isWaiting.value &&
    count.value > 0 &&
    supplier.value.trim() !== '' &&
    (!preview.value?.newerDay || replacesNewer.value),
);

async function submit(): Promise<void> {
  const before = preview.value;
  if (supplier.value.trim() !== before?.answers.supplier) await answer({ supplier: supplier.value });
  // A name typed just now may bring earlier offers to withdraw, which must be seen first.
  if (!isReady.value || preview.value?.gone.length !== before?.gone.length) return;
  await attempt(async () =>
    emit(
      'imported',
      await api.call('priceLists.import', { ...request.value, replacesNewer: replacesNewer.value }),
    ),
  );
}
</script>

<template>
  <UiDialog
    :title="t('priceList.title')"
    :subtitle="file.name"
    size="full"
    :confirm="t('priceList.import', { count })"
    :disabled="!isReady"
    @close="$emit('close')"
    @submit="submit"
  >
    <ErrorNotice :error />
    <JobProgress :job :label="t('catalogue.importing')" />
    <template v-if="preview && !desk.on">
      <div class="grid-4">
        <TextField
          v-model="supplier"
          :label="t('priceList.role.supplier')"
          :hint="
            preview.knownBy
              ? t(preview.knownBy === 'name' ? 'priceList.remembered' : 'priceList.byHeadings')
              : undefined
          "
          maxlength="200"
          @change="answer({ supplier })"
        />
        <DateField
          :model-value="preview.day"
          :label="t('priceList.day')"
          :hint="(preview.list.day ?? request.day) ? undefined : t('priceList.undated')"
          lazy
          @update:model-value="ask({ day: $event ?? undefined })"
        />
        <template v-for="{ topic, columns } in preview.list.questions" :key="topic">
          <SelectField
            v-if="topic !== 'column'"
            :model-value="preview.answers[topic]"
            :label="t(`priceList.ask.${topic}`)"
            :hint="shortened(columns.map(({ heading }) => heading).join(', '), 44)"
            :none="t('priceList.choose')"
            :options="choices(LIST_QUESTIONS[topic])"
            @update:model-value="answer({ [topic]: $event })"
          />
          <SelectField
            v-for="{ key, heading, role } in topic === 'column' ? columns : []"
            :key
            :model-value="undefined"
            :label="t('priceList.ask.unitOf', { heading })"
            :none="t('priceList.choose')"
            :options="choices(ROLE_UNITS[role] ?? [])"
            @update:model-value="choose(key, { unit: $event })"
          />
        </template>
      </div>
      <UiNotice v-if="preview.newerDay" tone="warning">
        <p>{{ t('priceList.older', { day: preview.newerDay }) }}</p>
        <CheckField v-model="replacesNewer" :label="t('priceList.replaceNewer')" />
      </UiNotice>
      <UiNotice v-if="opensOn">{{ t('priceList.later', { day: opensOn }) }}</UiNotice>
      <UiNotice tone="warning" :messages="preview.list.warnings" />
      <CheckField
        v-if="preview.gone.length > 0 && !isWaiting"
        :model-value="preview.withdraws"
        :label="
          t('priceList.withdraw', {
            count: preview.gone.length,
            names: shortened(preview.gone.join(', '), 240),
          })
        "
        @update:model-value="ask({ withdraws: $event })"
      />
      <div>
        <UiTabs v-model="tab" :label="t('priceList.title')" :tabs />
        <ListColumns v-if="tab === 'columns'" :columns="preview.list.columns" @choose="choose" />
        <ul v-else-if="tab === 'skipped'" class="bare-list stack tight rest">
          <li v-for="({ name, reason }, at) in preview.list.skipped" :key="at" class="breaks">
            <strong>{{ name }}</strong> · {{ t(reason) }}
          </li>
        </ul>
        <template v-else>
          <CheckField
            v-if="preview.list.unread.length > 0 && !isWaiting"
            class="rest"
            :model-value="preview.list.unread.every((key) => preview?.answers.seen?.includes(key))"
            :label="t('priceList.seen', { count: preview.list.unread.length })"
            @update:model-value="see"
          />
          <ListOffers v-if="count > 0" :offers="preview.list.offers" />
          <p v-if="isWaiting" class="muted rest">{{ t('priceList.waiting') }}</p>
        </template>
      </div>
    </template>
  </UiDialog>
</template>

<style scoped>
.rest {
  padding-block: var(--space-3);
}
</style>
