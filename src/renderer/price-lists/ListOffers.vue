<script setup lang="ts">
import { computed } from 'vue';
import type { ListedOffer } from '@/domain/catalogue/price-list';
import { dotted, msg, spokenOf, type Message } from '@/domain/message';
import {
  describeConditions,
  describeFinding,
  describeItem,
  describeOfferPrice,
} from '@/domain/offer/describe';
import type { Offer } from '@/domain/offer/schema';
import { commodityIdOf } from '@/domain/units';
import { describeCommission } from '@/domain/offer/commission';
import { UiTable, useT } from '../ui';

const { offers } = defineProps<{ offers: readonly ListedOffer[] }>();

const { t } = useT();
const isPaid = computed(() => offers.some(({ commission }) => commission));

/** Business is quoted by the MWh. */
const isByMwh = ({ use, commodity }: Offer): boolean => use !== 'domestic' && commodity !== 'gas';
const byMwh = (label: string | Message, price: number, tail = ''): Message =>
  msg('priceList.byMwh', { label, price: price * 1000, tail });

function chargesOf(offer: Offer): Message[] {
  const { charges = [], discounts = [], greenPrice, green, capacityPrice } = offer;
  if (!isByMwh(offer)) return [...charges, ...discounts].map((item) => describeItem(item, offer));
  return [
    ...charges.map((item) =>
      item.per === 'kWh' && item.label && !item.yearlyKwh
        ? byMwh(item.label, item.amount, item.losses)
        : describeItem(item, offer),
    ),
    ...(capacityPrice === undefined ? [] : [byMwh(msg('priceList.role.capacity'), capacityPrice)]),
    ...(greenPrice === undefined
      ? []
      : [byMwh(msg('priceList.role.green'), greenPrice, green ? '' : 'optional')]),
    ...discounts.map((item) => describeItem(item, offer)),
  ];
}

function termsOf(offer: Offer): string {
  const { voltage, use, signUntil } = offer;
  const rest = isByMwh(offer) ? { ...offer, greenPrice: undefined, capacityPrice: undefined } : offer;
  return dotted(
    use && t('priceList.use', { use }),
    voltage && t('priceList.voltage', { voltage }),
    signUntil && t('catalogue.change.until', { day: signUntil }),
    ...describeConditions(rest).map((words) => t(words).replace(/\.$/, '')),
  );
}

/** Open losses are a question above. */
const doubtsOf = ({ findings = [] }: Offer): typeof findings =>
  findings.filter(({ severity, code }) => severity !== 'note' && code !== 'losses-open');
</script>

<template>
  <UiTable class="compact align-top">
    <template #head>
      <th>{{ t('advice.offer') }}</th>
      <th>{{ t('portal.cli.price') }}</th>
      <th class="wide">{{ t('priceList.charges') }}</th>
      <th class="wide">{{ t('priceList.terms') }}</th>
      <th v-if="isPaid">{{ t('priceList.role.commission') }}</th>
    </template>
    <tr v-for="({ offer, commission }, at) in offers" :key="at">
      <td class="breaks">
        <p>{{ offer.name }}</p>
        <p class="muted small">{{ dotted(t(`priceList.choice.${commodityIdOf(offer)}`), offer.code) }}</p>
      </td>
      <td class="breaks" :title="offer.evidence?.['energy.price']?.text">
        <p>{{ t(spokenOf(offer, describeOfferPrice(offer, isByMwh(offer) ? 'MWh' : undefined))) }}</p>
        <p v-for="(found, place) in doubtsOf(offer)" :key="place" class="doubt small">
          {{ t(describeFinding(found)) }}
        </p>
      </td>
      <td class="small breaks">
        <p v-for="(words, place) in chargesOf(offer)" :key="place">{{ t(spokenOf(offer, words)) }}</p>
      </td>
      <td class="muted small breaks">{{ termsOf(offer) }}</td>
      <td v-if="isPaid" class="small">
        {{ commission && t(describeCommission(commission, offer)) }}
      </td>
    </tr>
  </UiTable>
</template>

<style scoped>
.wide {
  width: 26%;
}
</style>
