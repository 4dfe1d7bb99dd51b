<script setup lang="ts">
import { FileUp, Plus } from 'lucide-vue-next';
import { computed, onMounted, ref, shallowRef, useId } from 'vue';
import type { CallInput } from '@/contract';
import type { FileGrant } from '@/contract/files';
import type { ReadQuote } from '@/contract/quotes';
import { DOCUMENT_EXTENSIONS, withPageBreaks, type Span } from '@/domain/document';
import { dotted, msg } from '@/domain/message';
import type { OfferDraft } from '@/domain/offer/draft';
import { Refusal } from '@/domain/refusal';
import { passagesOf } from '@/domain/review/reading';
import { api } from '../api';
import { useCatalogueStore } from '../stores/catalogue';
import { useDropTarget } from '../stores/drop';
import { useSettingsStore } from '../ui/settings';
import {
  ErrorNotice,
  JobProgress,
  TextField,
  UiButton,
  UiDialog,
  UiNotice,
  useAttempt,
  useJob,
  useT,
  useToasts,
} from '../ui';
import { blankOption, offersOf, rowOf, type OptionRow, type Site } from './form';
import OptionFields from './OptionFields.vue';
import QuoteText from './QuoteText.vue';

const {
  clientId,
  tenderId = undefined,
  months = 12,
  grants = [],
} = defineProps<{ clientId: number; tenderId?: number; months?: number; grants?: FileGrant[] }>();
const emit = defineEmits<{ close: [] }>();

const { t } = useT();
const catalogue = useCatalogueStore();
const settings = useSettingsStore();
const toasts = useToasts();
const job = useJob();
const { error, attempt } = useAttempt();
const suppliersId = useId();

const client = shallowRef<string>();
const sites = shallowRef<readonly Site[]>([]);
/** The files still to be read, one after the other. */
const waiting = ref([...grants]);
const pasted = ref('');
const source = shallowRef<ReadQuote>();
const supplier = ref('');
const rows = ref<OptionRow[]>([]);
const shown = shallowRef<Span>();

const kept = computed(() => rows.value.filter((row) => row.kept).map(({ option }) => option));
const passages = computed(() =>
  kept.value.flatMap(({ draft, sites: own = [] }) =>
    [draft, ...own].flatMap(({ evidence }) => passagesOf({ ...draft, evidence })),
  ),
);
/** A later round is known by its supplier, so the earlier spelling is offered. */
const suppliers = computed(
  () => new Set(catalogue.entries.flatMap(({ origin, offer }) => (origin === 'own' && offer.supplier) || [])),
);

function show(read?: ReadQuote): void {
  source.value = read;
  const found = read?.options ?? [];
  rows.value = (found.length > 0 ? found : [blankOption(sites.value[0]?.commodity, months)]).map(rowOf);
  supplier.value = found[0]?.draft.supplier ?? '';
  shown.value = undefined;
}

const read = (input: CallInput<'quotes.read'>): Promise<void> =>
  attempt(async () => {
    const reading = await job.run((options) => api.call('quotes.read', input, options));
    if (reading) show(reading);
  });

async function readText(text: string): Promise<void> {
  if (text.trim()) await read({ name: t('quotes.pastedName'), text });
}

async function readNext(): Promise<void> {
  const grant = waiting.value.shift();
  pasted.value = '';
  show();
  if (grant) await read({ token: grant.token });
}

async function take(more: FileGrant[]): Promise<void> {
  waiting.value.push(...more);
  if (more.length > 0 && !source.value && !job.running) await readNext();
}
useDropTarget(take);

const pick = async (): Promise<void> =>
  take(await api.call('files.pick', { extensions: ['eml', ...DOCUMENT_EXTENSIONS], multiple: true }));

onMounted(async () => {
  await attempt(async () => {
    const [file] = await Promise.all([api.call('clients.get', { id: clientId }), catalogue.load()]);
    client.value = file.client.name;
    sites.value = file.cases.flatMap(({ supplyPoint: { pod, label, supply } }) =>
      pod ? { value: pod, label: dotted(label, pod), commodity: supply.commodity } : [],
    );
  });
  if (!source.value && !job.running) await readNext();
});

/** One answer serves the options of the same kind that also left the losses open. */
function shareLosses({ commodity, energy: { index, losses } }: OfferDraft): void {
  for (const { draft } of kept.value)
    if (draft.commodity === commodity && draft.energy.index === index) draft.energy.losses ??= losses;
}

const save = (): Promise<void> =>
  attempt(async () => {
    const byOption = kept.value.map((option) => offersOf(option, supplier.value.trim(), settings.today));
    const names = byOption.map(([offer]) => offer?.name ?? '');
    const twice = names.find((name, at) => names.indexOf(name) < at);
    if (twice) throw new Refusal(msg('quotes.sameName', { name: twice }));
    const document = source.value && {
      token: source.value.token,
      text: withPageBreaks(source.value.document),
    };
    const added = await api.call('quotes.add', { clientId, tenderId, offers: byOption.flat(), document });
    catalogue.put(added);
    const [count, replaced] = [false, true].map(
      (archived) =>
        new Set(added.flatMap((entry) => (entry.archived === archived ? entry.offer.name : []))).size,
    );
    if (count || !replaced) toasts.show(t('quotes.added', { count: count ?? 0 }));
    if (replaced) toasts.show(t('quotes.replaced', { count: replaced }));
    if (waiting.value.length > 0) void readNext();
    else emit('close');
  });
</script>

<template>
  <UiDialog
    size="full"
    :title="t('quotes.add')"
    :subtitle="dotted(client, waiting.length > 0 && t('quotes.waiting', { count: waiting.length }))"
    :confirm="t('quotes.save', { count: kept.length })"
    :disabled="kept.length === 0 || job.running"
    @submit="save"
    @close="emit('close')"
  >
    <ErrorNotice v-if="error" :error />
    <div class="sides split">
      <div class="stack tight">
        <template v-if="source">
          <div class="row spread">
            <h3 class="truncate">{{ source.name }}</h3>
            <UiButton small variant="ghost" @click="readNext">{{
              waiting.length > 0 ? t('quotes.skip') : t('quotes.another')
            }}</UiButton>
          </div>
          <QuoteText class="grow" :text="source.document.text" :passages :shown />
        </template>
        <template v-else>
          <TextField
            v-model="pasted"
            class="paste grow"
            :label="t('quotes.paste')"
            :placeholder="t('quotes.pasteHint')"
            :rows="8"
            @paste.prevent="readText((pasted = $event.clipboardData?.getData('text/plain') ?? ''))"
          />
          <JobProgress :job />
          <div class="row">
            <UiButton v-if="pasted.trim()" @click="readText(pasted)">{{ t('quotes.readText') }}</UiButton>
            <UiButton :icon="FileUp" @click="pick">{{ t('quotes.pick') }}</UiButton>
          </div>
        </template>
      </div>
      <div class="stack snug scrolls">
        <UiNotice v-if="source?.options.length === 0" tone="warning">{{ t('quotes.nothingFound') }}</UiNotice>
        <TextField
          v-model="supplier"
          :label="t('editor.field.supplier')"
          :list="suppliersId"
          :data-doubt="source && !supplier ? true : undefined"
          required
          pattern=".*\S.*"
          maxlength="200"
        />
        <datalist :id="suppliersId"><option v-for="name in suppliers" :key="name" :value="name" /></datalist>
        <OptionFields
          v-for="row in rows"
          :key="row.key"
          v-model="row.option"
          v-model:kept="row.kept"
          :sites
          :alone="rows.length === 1"
          @show="shown = $event"
          @losses="shareLosses(row.option.draft)"
        />
        <div>
          <UiButton
            small
            variant="ghost"
            :icon="Plus"
            @click="rows.push(rowOf(blankOption(undefined, months, rows.at(-1)?.option)))"
            >{{ t('quotes.addOption') }}</UiButton
          >
        </div>
      </div>
    </div>
  </UiDialog>
</template>

<style scoped>
.sides {
  flex: 0 1 640px !important;
  grid-template: minmax(0, 1fr) / minmax(0, 2fr) minmax(0, 3fr);
  align-items: stretch;
  min-height: 0;
}

.paste :deep(textarea) {
  flex: 1;
  resize: none;
}
</style>
