<script setup lang="ts">
import { computed } from 'vue';
import type { FollowedSwitch } from '@/contract/switches';
import { nameWithCommodity } from '@/domain/clients/describe';
import { titleOf } from '@/domain/offer/names';
import { describeRejection, isConfirmed } from '@/domain/switch/switch';
import { useSettingsStore } from '../ui/settings';
import { UiButton, UiMenu, useT } from '../ui';
import { movesOf, type Move } from './moves';
import StageBadge from './StageBadge.vue';

const { one } = defineProps<{ one: FollowedSwitch }>();
defineEmits<{ move: [move: Move]; correct: [] }>();
const { t } = useT();
const settings = useSettingsStore();

const name = computed(() => t(nameWithCommodity(one, one.offer)));
const when = computed(() => {
  const { signedOn, sentOn, checkedOn, rejection } = one.progress;
  if (one.stage === 'checked') return checkedOn && t('switch.byHand', { day: checkedOn });
  const day = rejection?.on ?? (one.stage !== 'active' && (sentOn ?? signedOn));
  return day && t('switch.on', { day });
});
const bill = computed(() => {
  const { firstBill } = one;
  if (!firstBill) return undefined;
  if ('unchecked' in firstBill) return { verdict: t('bills.unchecked'), why: t(firstBill.unchecked) };
  const { verdict, excess } = firstBill;
  return {
    verdict: t('bills.badge', { verdict, amount: Math.abs(excess) }),
    isBad: verdict === 'overcharged',
  };
});
</script>

<template>
  <tr>
    <th scope="row" class="breaks">
      {{ name }}
      <p v-if="one.label || one.address" class="muted small">{{ one.pod }}</p>
    </th>
    <td class="breaks">
      {{ titleOf(one.offer) }}
      <p v-if="one.progress.rejection" class="bad small">
        {{ t(describeRejection(one.progress.rejection)) }}
      </p>
      <p v-else-if="one.supplyPointId && !one.contractId" class="doubt small">{{ t('switch.noContract') }}</p>
      <p v-else class="muted small">
        {{ t(isConfirmed(one) ? 'switch.from' : 'switch.expected', { day: one.progress.startsOn }) }}
      </p>
    </td>
    <td>
      <StageBadge :stage="one.stage" :starts-on="one.progress.startsOn" />
      <p v-if="bill" class="small" :title="bill.why">
        <RouterLink class="link" :to="`/supplies/${one.supplyPointId}/bills?bill=${one.firstBillId}`">
          <span :class="{ bad: bill.isBad }">{{
            one.stage === 'checked' ? bill.verdict : t('switch.firstBill', { verdict: bill.verdict })
          }}</span>
        </RouterLink>
      </p>
      <p v-else-if="when" class="muted small">{{ when }}</p>
    </td>
    <td class="num">
      <UiMenu :label="t('switch.moreFor', { name })" icon-only small>
        <UiButton v-for="move in movesOf([one], settings.today)" :key="move" @click="$emit('move', move)">{{
          t(`switch.do.${move}`)
        }}</UiButton>
        <UiButton @click="$emit('correct')">{{
          t(one.progress.rejection ? 'switch.reopen' : 'switch.correct')
        }}</UiButton>
      </UiMenu>
    </td>
  </tr>
</template>
