<script setup lang="ts">
import { ReceiptText, Upload } from 'lucide-vue-next';
import { computed, watch } from 'vue';
import { useRouter } from 'vue-router';
import type { BillAcceptance } from '@/contract/bills';
import { api } from '../api';
import { useClientChanges, useClientData } from '../clients/changes';
import { useDropStore, useDropTarget } from '../drop/store';
import { EmptyState, JobProgress, UiButton, UiCard, UiNotice, UiPage, useT, useToasts } from '../ui';
import BillList from './BillList.vue';
import BillReview from './BillReview.vue';
import { mayBeBills, useBillQueue, type QueuedBill } from './queue';

const { t } = useT();
const router = useRouter();
const queue = useBillQueue();
const drops = useDropStore();
const toasts = useToasts();
const changes = useClientChanges();
const { data: recent } = useClientData(() => api.call('bills.list', {}));
const current = computed(() => queue.waiting[0]);

const pick = async (): Promise<void> => queue.read(await queue.pick());

useDropTarget((grants) => mayBeBills(grants) && queue.read(grants));
watch(
  () => drops.pending,
  () => queue.read(drops.take()),
  { immediate: true },
);

function discard(queued: QueuedBill): void {
  queue.remove(queued);
  toasts.undoable(t('bills.review.discarded', { name: queued.name }), () => queue.putBack(queued));
}

async function accept(queued: QueuedBill, acceptance: BillAcceptance): Promise<void> {
  const receipt = await api.call('bills.accept', acceptance);
  const { created, clientId, supplyPointId, billId } = receipt;
  queue.remove(queued);
  changes.announce();
  toasts.undoable(t('bills.review.done', { created }), async () => {
    await api.call('bills.takeBack', receipt);
    queue.putBack(queued);
    await router.push('/bills');
    changes.announce();
  });
  if (queue.waiting.length === 0)
    await router.push(
      created === 'nothing' ? `/supplies/${supplyPointId}/bills?bill=${billId}` : `/clients/${clientId}`,
    );
}
</script>

<template>
  <UiPage
    :title="t('shell.bills')"
    :subtitle="current ? t('bills.review.subtitle', { count: queue.waiting.length }) : t('bills.subtitle')"
    :fill="Boolean(current)"
  >
    <template #actions>
      <UiButton
        v-if="current || recent?.length"
        :variant="current ? undefined : 'primary'"
        :icon="Upload"
        @click="pick"
        >{{ t('bills.read') }}</UiButton
      >
    </template>
    <JobProgress :job="queue.job" />
    <UiNotice v-if="queue.refused.length > 0" tone="danger">
      <div class="refused">
        <p v-for="(reason, at) in queue.refused" :key="at">{{ t(reason) }}</p>
      </div>
      <template #actions>
        <UiButton small @click="queue.refused = []">{{ t('ui.close') }}</UiButton>
      </template>
    </UiNotice>
    <BillReview
      v-if="current"
      :key="current.key"
      class="grow"
      :queued="current"
      @accept="(acceptance) => accept(current as QueuedBill, acceptance)"
      @change="current.draft = $event"
      @discard="discard(current)"
    />
    <UiCard v-else-if="recent?.length" :title="t('bills.recent')" flush
      ><BillList :bills="recent" with-client
    /></UiCard>
    <UiCard v-else-if="recent">
      <EmptyState :icon="ReceiptText" :title="t('bills.empty.title')" :text="t('bills.empty.text')">
        <UiButton variant="primary" :icon="Upload" @click="pick">{{ t('bills.read') }}</UiButton>
      </EmptyState>
    </UiCard>
  </UiPage>
</template>

<style scoped>
.refused {
  max-height: 6lh;
  overflow: auto;
}
</style>
