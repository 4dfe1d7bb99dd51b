<script setup lang="ts">
import { computed, defineAsyncComponent, shallowRef } from 'vue';
import type { FollowedSwitch } from '@/contract/switches';
import { dotted } from '@/domain/message';
import { useSettingsStore } from '../ui/settings';
import { UiButton, UiCard, UiMenu, UiTable, useT } from '../ui';
import DatesDialog from './DatesDialog.vue';
import MoveDialog from './MoveDialog.vue';
import { awaiting, movesOf, type Move } from './moves';
import SwitchRow from './SwitchRow.vue';

const DataSheetDialog = defineAsyncComponent(() => import('../client-documents/DataSheetDialog.vue'));

const FEW_SITES = 5;

/** Those of one proposal, and the first of them. */
const { switches, first } = defineProps<{ switches: readonly FollowedSwitch[]; first: FollowedSwitch }>();
const { t } = useT();
const settings = useSettingsStore();

const moves = computed(() => movesOf(switches, settings.today));
const next = computed(() => moves.value.find((move) => move !== 'rejected'));
const moving = shallowRef<{ move: Move; switches: FollowedSwitch[] }>();
const correcting = shallowRef<FollowedSwitch>();
const [showsAll, showsSheet] = [shallowRef(false), shallowRef(false)];
// A rejection must not be among the rows that are folded away.
const shown = computed(() =>
  switches.filter(({ stage }, at) => showsAll.value || at < FEW_SITES || stage === 'rejected'),
);
const standing = computed(() =>
  switches.flatMap((one) => (one.stage === 'rejected' ? [] : (one.supplyPointId ?? []))),
);

function begin(move: Move, among = switches): void {
  moving.value = { move, switches: awaiting(among, move, settings.today) };
}
</script>

<template>
  <UiCard
    :title="t('switch.title')"
    :subtitle="
      dotted(
        t('proposals.named', { number: first.number }),
        !first.inherited && t('switch.acceptedOn', { day: first.acceptedOn }),
      )
    "
    flush
  >
    <template v-if="moves[0]" #actions>
      <UiButton v-if="first.clientId && moves.includes('active')" small @click="showsSheet = true">{{
        t('dataSheet.open')
      }}</UiButton>
      <UiButton
        v-if="next"
        small
        :variant="next === 'checked' ? 'secondary' : 'primary'"
        @click="begin(next)"
        >{{ t(`switch.do.${next}`) }}</UiButton
      >
      <UiMenu :label="t('switch.more', { number: first.number })" icon-only small>
        <UiButton v-for="move in moves.slice(next ? 1 : 0)" :key="move" @click="begin(move)">{{
          t(`switch.do.${move}`)
        }}</UiButton>
      </UiMenu>
    </template>
    <UiTable :actions="t('ui.more')">
      <template #head>
        <th>{{ t('clients.supply.unnamed') }}</th>
        <th>{{ t('switch.newOffer') }}</th>
        <th>{{ t('proposals.state') }}</th>
      </template>
      <SwitchRow
        v-for="one in shown"
        :key="one.id"
        :one
        @move="begin($event, [one])"
        @correct="correcting = one"
      />
      <tr v-if="shown.length < switches.length">
        <td colspan="4">
          <button type="button" class="link" @click="showsAll = true">
            {{ t('switch.showAll', { count: switches.length }) }}
          </button>
        </td>
      </tr>
    </UiTable>
    <MoveDialog v-if="moving" v-bind="moving" @close="moving = undefined" />
    <DatesDialog v-if="correcting" :one="correcting" @close="correcting = undefined" />
    <DataSheetDialog
      v-if="showsSheet && first.clientId"
      :client-id="first.clientId"
      :supply-point-ids="standing"
      @close="showsSheet = false"
    />
  </UiCard>
</template>
