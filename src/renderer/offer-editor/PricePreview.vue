<script setup lang="ts">
import { computed } from 'vue';
import { StandardPricing, standardTermsFor } from '@/domain/comparison/standard-pricing';
import { STANDARD_CUSTOMERS, standardKindOf, standardUseOf } from '@/domain/offer/standard-customer';
import { commodityOf } from '@/domain/commodity';
import { scenarioIndex } from '@/domain/market/scenario';
import type { Message } from '@/domain/message';
import { describeBusinessTerms, describeOfferPrice, describeQuotedPrice } from '@/domain/offer/describe';
import { isFilled, offerOf } from '@/domain/offer/draft';
import type { Offer } from '@/domain/offer/schema';
import { offerPlan } from '@/domain/pricing/plan';
import { Pricer } from '@/domain/pricing/pricer';
import { HEADINGS } from '@/domain/pricing/term';
import { useMarketStore } from '../stores/market';
import { useSettingsStore } from '../ui/settings';
import { UiCard, UiStat, useT } from '../ui';
import { useOfferForm } from './form';

const { forClient } = defineProps<{ detailed?: boolean; forClient?: boolean }>();
const { t, n } = useT();
const { draft, asksLosses, scale } = useOfferForm();
const markets = useMarketStore();
const settings = useSettingsStore();

const pricing = computed(() => new StandardPricing(markets.market, settings.today));
/** A quote, or an offer with business terms, is seldom for a home. */
const meant = computed(() => {
  const { use, source, voltage } = draft.value;
  const isBusiness =
    forClient ||
    source?.kind === 'quote' ||
    voltage === 'MV' ||
    describeBusinessTerms(draft.value as Offer).length > 0;
  return use ?? (isBusiness ? 'business' : undefined);
});
const describe = (offer: Offer): Message =>
  scale.value === 'MWh' ? describeQuotedPrice(offer) : describeOfferPrice(offer);
const use = computed(() => standardUseOf({ use: meant.value }));
const customer = computed(() => {
  const { yearlyKwh, supply } = STANDARD_CUSTOMERS[standardKindOf({ ...draft.value, use: meant.value })];
  return t('editor.preview.customer', { use: use.value, kWh: yearlyKwh, kW: 'kW' in supply ? supply.kW : 0 });
});

const priced = computed(() => {
  const { commodity, energy, charges, discounts, passThrough, allInclusive, billingMonths } = draft.value;
  const { capacityPrice, green, greenPrice } = draft.value;
  const losses = energy.losses ?? (asksLosses.value && !allInclusive ? undefined : 'included');
  // Only what bears on the price, so that a slip in a date or a name does not blank it.
  const offer = offerOf(
    {
      commodity,
      use: use.value,
      energy: { ...energy, losses },
      charges,
      discounts,
      passThrough,
      allInclusive,
      billingMonths,
      capacityPrice,
      green,
      greenPrice,
    },
    '-',
  );
  if (!offer) return undefined;
  const plan = offerPlan(offer, standardTermsFor(offer));
  const pricer = pricing.value.pricer(standardKindOf(offer));
  const totals = pricer.totals(plan);
  const accepting = new Pricer(pricer.billing, { directDebit: true, eBill: true, memberOf: 'all' }).totals(
    plan,
  );
  const hasBlanks =
    (!losses && energy.price !== 0) || ![...(charges ?? []), ...(discounts ?? [])].every(isFilled);
  return { offer, totals, hasBlanks, cost: totals.cost, best: accepting.cost };
});
const headings = computed(() =>
  HEADINGS.filter(
    (heading) => priced.value?.totals[heading] && (heading !== 'vat' || use.value === 'domestic'),
  ),
);
const scenario = computed(
  () => scenarioIndex(commodityOf(draft.value).index, markets.market, settings.today).description,
);
</script>

<template>
  <UiCard data-test="preview">
    <div class="stack tight" aria-live="polite">
      <div class="row spread wrap">
        <UiStat
          :label="customer"
          :value="priced ? n(priced.cost, 'euro') : '—'"
          :unit="priced && t('editor.preview.unit', { use })"
        />
        <p v-if="priced && priced.best !== priced.cost" class="small good">
          {{ t('editor.preview.best', { total: priced.best }) }}
        </p>
      </div>
      <p v-if="!priced" class="muted small">{{ t('editor.preview.unknown') }}</p>
      <template v-else>
        <p v-if="priced.hasBlanks" class="bad small">{{ t('editor.preview.partial') }}</p>
        <p v-if="priced.totals.sale + priced.totals.discounts < 0" class="bad small">
          {{ t('editor.preview.belowZero') }}
        </p>
        <table v-if="detailed" class="headings">
          <tbody>
            <tr v-for="heading in headings" :key="heading">
              <th scope="row" class="muted">{{ t(`pricing.heading.${heading}`) }}</th>
              <td class="num">{{ n(priced.totals[heading], 'euro') }}</td>
            </tr>
          </tbody>
        </table>
        <p class="muted small">
          {{
            priced.offer.energy.index
              ? t('editor.preview.indexed', { price: describe(priced.offer), scenario })
              : t(describe(priced.offer))
          }}
        </p>
      </template>
    </div>
  </UiCard>
</template>

<style scoped>
.headings {
  padding-block: var(--space-2);
  border-block: 1px solid var(--line);
}

th {
  font-weight: inherit;
  text-align: left;
}
</style>
