<script setup lang="ts">
import { computed, onScopeDispose, shallowRef } from 'vue';
import { msg, verbatim, type Message } from '@/domain/message';
import { Refusal } from '@/domain/refusal';
import { useClientChanges, useClientData } from '../stores/client-changes';
import { loadClients } from '../clients/summaries';
import { JobProgress, UiButton, UiNotice, useJob, useT, useToasts } from '../ui';
import { describeError } from '../ui/toasts';
import { importPod, ownersOf, type Batch, type Imported } from './every-pod';

// Offers to import each POD into its own supply point. The slot is the way to import one.
const props = defineProps<{ pods: readonly string[]; batch: Batch }>();
const emit = defineEmits<{ saved: [] }>();
const { t } = useT();
const [job, toasts, changes] = [useJob(), useToasts(), useClientChanges()];
onScopeDispose(() => job.cancel());

const { data: clients } = useClientData(loadClients);
const owners = computed(() => ownersOf(props.pods, clients.value?.flatMap(({ supplies }) => supplies) ?? []));
const known = computed(() => [...owners.value.values()].filter(({ length }) => length > 0).length);
const report = shallowRef<{ done: (Imported & { pod: string })[]; left: Message[] }>();

async function importAll(): Promise<void> {
  const { done, left }: NonNullable<typeof report.value> = { done: [], left: [] };
  const [{ batch }, all] = [props, [...owners.value]];
  await job.run(async ({ signal, onProgress }) => {
    for (const [at, [pod, own]] of all.entries()) {
      onProgress({ done: at, total: all.length, step: verbatim(pod) });
      try {
        signal.throwIfAborted();
        done.push({ pod, ...(await importPod(batch, pod, own, { signal })) });
      } catch (error) {
        if (!signal.aborted && !(error instanceof Refusal)) toasts.error(error);
        const cause = signal.aborted ? msg('consumption.all.stopped') : describeError(error);
        left.push(msg('common.located', { at: pod, cause }));
      }
    }
  });
  report.value = { done, left };
  const undos = done.flatMap(({ undo }) => undo ?? []);
  if (undos.length === 0) return;
  changes.announce();
  emit('saved');
  toasts.undoable(msg('consumption.all.added', { count: undos.length }), async () => {
    for (const undo of undos) await toasts.attempt(undo);
    report.value = undefined;
    changes.announce();
  });
}
</script>

<template>
  <JobProgress :job :label="t('consumption.reading')" />
  <template v-if="report">
    <UiNotice tone="warning" :title="t('consumption.all.left')" :messages="report.left" />
    <UiNotice v-if="report.done.length > 0" tone="good" role="status" :title="t('consumption.all.done')">
      <div v-for="{ pod, text, notes } in report.done" :key="pod">
        <p>{{ pod }}: {{ t(text) }}</p>
        <UiNotice tone="warning" :messages="notes" />
      </div>
    </UiNotice>
  </template>
  <slot v-if="!job.running && report?.left.length !== 0" />
  <div v-if="known > 1 && !job.running && !report" class="row">
    <UiButton variant="primary" @click="importAll">{{ t('consumption.all') }}</UiButton>
    <p class="muted grow">{{ t('consumption.all.text', { known, count: pods.length }) }}</p>
  </div>
</template>
