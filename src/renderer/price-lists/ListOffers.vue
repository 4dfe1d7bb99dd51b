<script setup lang="ts">
import { computed } from 'vue';
import type { ListedOffer } from '@/domain/catalogue/price-list';
import { dotted, spokenOf } from '@/domain/message';
import { describeFinding, describeOfferPrice, yearlyFee } from '@/domain/offer/describe';
import { describeStep } from '@/domain/offer/range';
import { yearlyLimitOf, type Offer } from '@/domain/offer/schema';
import { commodityIdOf, wordsOf } from '@/domain/units';
import { UiTable, useT } from '../ui';

const { offers } = defineProps<{ offers: readonly ListedOffer[] }>();

const { t, n } = useT();
const isPaid = computed(() => offers.some(({ commission }) => commission));

function termsOf(offer: Offer): string {
  const { termMonths, voltage, use, signUntil, discounts = [], charges = [] } = offer;
  const limit = yearlyLimitOf(offer);
  return dotted(
    use && t('priceList.use', { use }),
    voltage && t('priceList.voltage', { voltage }),
    termMonths && t('priceList.months', { count: termMonths }),
    limit && t(describeStep(limit, wordsOf(offer).unit)),
    signUntil && t('catalogue.change.until', { day: signUntil }),
    ...charges.filter(({ per }) => per !== 'month' && per !== 'year').map(({ label }) => label),
    ...discounts.map(({ label }) => label),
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
      <th class="num">{{ t('portal.cli.fee') }}</th>
      <th>{{ t('priceList.terms') }}</th>
      <th v-if="isPaid" class="num">{{ t('priceList.role.commission') }}</th>
    </template>
    <tr v-for="({ offer, commission }, at) in offers" :key="at">
      <td class="breaks">
        <p>{{ offer.name }}</p>
        <p class="muted small">{{ dotted(t(`priceList.choice.${commodityIdOf(offer)}`), offer.code) }}</p>
      </td>
      <td class="breaks" :title="offer.evidence?.['energy.price']?.text">
        <p>{{ t(spokenOf(offer, describeOfferPrice(offer))) }}</p>
        <p v-for="(found, place) in doubtsOf(offer)" :key="place" class="doubt small">
          {{ t(describeFinding(found)) }}
        </p>
      </td>
      <td class="num">{{ offer.charges ? n(yearlyFee(offer), 'euro') : '–' }}</td>
      <td class="muted small breaks">{{ termsOf(offer) }}</td>
      <td v-if="isPaid" class="num small">
        {{
          commission &&
          dotted(
            commission.perContract && n(commission.perContract, 'euro'),
            commission.perMwh && `${n(commission.perMwh, 'euro')}/MWh`,
          )
        }}
      </td>
    </tr>
  </UiTable>
</template>
