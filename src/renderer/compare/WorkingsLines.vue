<script setup lang="ts">
import { ChevronDown, ChevronRight } from 'lucide-vue-next';
import { computed, onMounted, reactive, useTemplateRef } from 'vue';
import type { Month } from '@/domain/calendar/dates';
import { roundEuro, sumBy } from '@/domain/numbers';
import type { Offer } from '@/domain/offer/schema';
import type { BillingPeriod } from '@/domain/pricing/billing-period';
import { financingOf, USUAL_PAYMENT_DAYS } from '@/domain/pricing/financing';
import { explain } from '@/domain/rules/rule';
import type { Line, Statement } from '@/domain/pricing/statement';
import { vatClassOf, type Heading } from '@/domain/pricing/term';
import { useT } from '../ui';
import { billRows } from './bill-rows';
import WorkingsLine from './WorkingsLine.vue';

type Item = Omit<Line, 'month' | 'source'> & { readonly lines: readonly Line[] };

const props = defineProps<{
  statement: Statement;
  billing: BillingPeriod;
  offer: Offer;
  /** Absent: the whole period. */
  month?: Month;
  focus?: Heading;
}>();
const { t, n, d } = useT();
const table = useTemplateRef('table');
const opened = reactive(new Set<string>());

const monthShown = computed(() => props.statement.months.find(({ month }) => month === props.month));
const totals = computed(() => (monthShown.value ?? props.statement).totals);

/** The period's VAT at each rate, which is taken on the rounded headings. */
function vatItems({ months, rows, totals: { exVat, vat } }: Statement): Item[] {
  const lines = months.flatMap((month) => month.lines).filter((line) => line.heading === 'vat');
  const baseOf = (kind: ReturnType<typeof vatClassOf>): number =>
    roundEuro(sumBy(rows, (row) => (vatClassOf(row.term) === kind ? row.amount : 0)));
  const { rate, reducedRate = rate } = props.billing.vat;
  const reduced = { quantity: baseOf('reducedVat'), amount: roundEuro(baseOf('reducedVat') * reducedRate) };
  const ordinary = {
    quantity: exVat - baseOf('outsideVat') - reduced.quantity,
    amount: vat - reduced.amount,
  };
  return [...Map.groupBy(lines, ({ price }) => price)].flatMap(([price, own]) =>
    own.slice(0, 1).map((line) => ({ ...line, ...(price === rate ? ordinary : reduced), lines: own })),
  );
}

const items = computed((): Item[] =>
  monthShown.value
    ? monthShown.value.lines.map((line) => ({ ...line, lines: [line] }))
    : [...props.statement.rows, ...vatItems(props.statement)],
);

const financing = computed(() => financingOf(props.billing, props.offer));

function sourceOf({ lines }: Item): string {
  const [first, ...others] = new Set(lines.map((line) => t(line.source)));
  return others.length > 0 ? t('compare.workings.sources', { source: first ?? '' }) : (first ?? '');
}

onMounted(() =>
  table.value?.querySelector('.selected')?.closest('tbody')?.scrollIntoView({ block: 'nearest' }),
);
</script>

<template>
  <table ref="table" class="table compact align-top">
    <thead>
      <tr>
        <th>{{ t('market.item') }}</th>
        <th class="num">{{ t('compare.workings.quantity') }}</th>
        <th class="num">× {{ t('compare.workings.price') }}</th>
        <th class="num">= {{ t('compare.workings.amount') }}</th>
      </tr>
    </thead>
    <tbody v-for="{ field, heading } in billRows(billing)" :key="field">
      <tr class="total" :class="{ selected: heading && heading === focus }">
        <th scope="rowgroup" colspan="3">{{ t(`pricing.heading.${field}`) }}</th>
        <td class="num">{{ n(totals[field], 'euro') }}</td>
      </tr>
      <tr v-if="field === 'financing' && financing && !month">
        <td colspan="4" class="muted small">
          {{
            t('compare.workings.financing', { ...financing, total: totals.total, usual: USUAL_PAYMENT_DAYS })
          }}
        </td>
      </tr>
      <template v-for="(item, index) in items.filter((each) => each.heading === heading)" :key="index">
        <WorkingsLine :line="item" :source="sourceOf(item)">
          <template v-if="month">{{ t(item.label) }}</template>
          <button
            v-else
            type="button"
            class="link opener"
            :aria-expanded="opened.has(field + index)"
            @click="opened.delete(field + index) || opened.add(field + index)"
          >
            <component
              :is="opened.has(field + index) ? ChevronDown : ChevronRight"
              :size="14"
              aria-hidden="true"
            />
            {{ t(item.label) }}
          </button>
        </WorkingsLine>
        <template v-if="!month && opened.has(field + index)">
          <tr v-for="(rule, at) in explain([item.term?.quantity, item.term?.rate])" :key="at">
            <td colspan="4" class="rule muted small">{{ t(rule) }}</td>
          </tr>
          <WorkingsLine
            v-for="line in item.lines"
            :key="line.month"
            class="month"
            :line
            :source="t(line.source)"
          >
            {{ d(line.month) }}
          </WorkingsLine>
        </template>
      </template>
    </tbody>
  </table>
  <p class="note muted small">
    {{ month ? t('compare.workings.monthNote') : t('compare.workings.periodNote') }}
  </p>
</template>

<style scoped>
tbody {
  scroll-margin-top: 32px;
}

.total:not(.selected) {
  background: var(--sunken);
}

.opener {
  display: inline-flex;
  align-items: center;
  gap: 4px;
  margin-left: -18px;
  color: inherit;
  font-weight: inherit;
}

.month {
  font-size: 12.5px;
  --indent: 52px;
}

.rule[colspan] {
  padding-left: 52px;
  white-space: normal;
}

.note {
  padding: var(--space-3) var(--space-4) 0;
}
</style>
