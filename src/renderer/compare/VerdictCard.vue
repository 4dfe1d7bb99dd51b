<script setup lang="ts">
import { Info } from 'lucide-vue-next';
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import { describeLeaving, describeWait, isHeldByFee } from '@/domain/advice/exit-fee';
import { describeCoverage } from '@/domain/comparison/coverage';
import { monthsRanked, savingOverRanking } from '@/domain/comparison/outcome';
import { warningsNamed } from '@/domain/comparison/warnings';
import { agedSince } from '@/domain/catalogue/browse';
import { msg } from '@/domain/message';
import { meanIndex } from '@/domain/pricing/billing-period';
import { supplierBeside } from '@/domain/offer/names';
import { UiButton, useT } from '../ui';
import type { Shown } from '../stores/comparison';
import type { Inspection } from './inspection';
import ScenarioLine from './ScenarioLine.vue';

interface Caution {
  readonly text: string;
  readonly action?: string;
  readonly run?: () => unknown;
}

const OF_FEE = ['exitFee', 'exitFeeUnknown', 'exitFeeNotDue'] as const;
const OF_START = ['startTooEarly', 'noticeUnknown', 'noticeDue', 'noticeMissed'] as const;
const OF_PRICES = [
  'noTariff',
  'ownTariff',
  'reactive',
  'vatAssumed',
  'gradualRenewal',
  'shortCurve',
  'stale',
] as const;

const props = defineProps<{ shown: Shown; frozen?: boolean; warningCount: number }>();
const emit = defineEmits<{ inspect: [Inspection]; showWarnings: []; editContract: [] }>();
const { t, n, sentences } = useT();
const router = useRouter();

const comparison = computed(() => props.shown.comparison);

const span = computed(() => {
  const months = monthsRanked(comparison.value);
  const isYearly = months === 12 && comparison.value.input.assumptions.basis === 'forward';
  return isYearly ? msg('compare.span.year') : msg('compare.span.months', { months });
});

/** The sentence, and the figure of it that is set large. */
const verdict = computed(() => {
  const { verdict: kind, best, input, switchingCost: fee } = comparison.value;
  if (!best) return { sentence: t('compare.verdict.none') };
  const [{ name }, supplier] = [best.offer, supplierBeside(best.offer)];
  const saving = savingOverRanking(comparison.value, best);
  const amount = saving === null ? best.rankedCost : Math.abs(saving);
  const stay = warningsNamed(comparison.value.warnings, 'gradualEnds')[0]
    ? 'gradual'
    : amount
      ? 'stay'
      : 'tie';
  const plain = kind === 'stay' ? stay : kind;
  const key = isHeldByFee(comparison.value)
    ? 'held'
    : kind === 'switch' && fee > 0
      ? 'switchAfterFee'
      : plain;
  const sentence = t(`compare.verdict.${key}`, {
    offer: supplier ? msg('compare.offerOf', { name, supplier }) : name,
    basis: input.assumptions.basis,
    amount,
    fee,
    net: amount - fee,
    span: span.value,
  });
  const figure = n(amount, 'euro');
  const at = sentence.lastIndexOf(figure);
  if (at < 0) return { sentence };
  const opens: Inspection = { id: best.id, tab: saving === null ? 'lines' : 'saving' };
  return { sentence: sentence.slice(0, at), figure, opens, rest: sentence.slice(at + figure.length) };
});

const basis = computed(() => {
  const { period, input } = comparison.value;
  return t('compare.verdict.basis', {
    from: period.from,
    to: period.to,
    scenario: period.index.description,
    index: meanIndex(period.billing),
    vat: comparison.value.costBasis,
    twice: String(input.assumptions.rankOver === 24),
  });
});

/** What must be settled before the client signs. */
const cautions = computed(() => {
  const { best, verdict: kind, warnings } = comparison.value;
  const recommended = kind === 'stay' ? null : best;
  const { findings = [] } = recommended?.offer ?? {};
  const [renewal] = warningsNamed(warnings, 'noRenewal', 'gradualEnds');
  const doubts = findings.filter(({ severity }) => severity !== 'note').length;
  const list: Caution[] = [];
  if (renewal)
    list.push({
      text: t(renewal),
      action: props.frozen ? undefined : t('compare.verdict.enterRenewal'),
      run: () => emit('editContract'),
    });
  const free = describeLeaving(comparison.value).filter(({ key }) => key === 'advice.exit.freeFrom');
  list.push(
    ...[...free, ...warningsNamed(warnings, 'belowZero', ...OF_FEE, ...OF_START, ...OF_PRICES)].map(
      (caution) => ({
        text: t(caution),
      }),
    ),
  );
  if (recommended && doubts > 0)
    list.push({
      text: t('compare.verdict.findings', { count: doubts }),
      action: t('compare.verdict.readFindings', { count: doubts }),
      run: () => emit('inspect', { id: recommended.id, tab: 'terms' }),
    });
  const day = recommended && agedSince(recommended.offer, comparison.value.input.assumptions.on);
  if (day)
    list.push({
      text: t('compare.verdict.snapshot', { day }),
      action: t('compare.verdict.update'),
      run: () => router.push('/offers'),
    });
  return list;
});
</script>

<template>
  <section class="verdict" :data-verdict="comparison.verdict" :aria-label="t('compare.verdict.label')">
    <h2>
      {{ sentences(describeWait(comparison)) }}
      {{ verdict.sentence
      }}<button
        v-if="verdict.opens"
        type="button"
        class="link amount"
        @click="$emit('inspect', verdict.opens)"
      >
        {{ verdict.figure }}</button
      >{{ verdict.rest }}
    </h2>

    <template v-if="comparison.best">
      <p class="muted">
        {{ basis }}
        <ScenarioLine :shown />
        {{ ' ' }}
        <button v-if="warningCount > 0" type="button" class="link" @click="$emit('showWarnings')">
          {{ t('compare.verdict.warnings', { count: warningCount }) }}
        </button>
      </p>
    </template>
    <template v-else>
      <p class="muted">{{ t('compare.verdict.noneNext', { day: comparison.input.assumptions.on }) }}</p>
      <div v-if="!frozen" class="row next">
        <UiButton small to="/offers">{{ t('compare.verdict.update') }}</UiButton>
        <UiButton small to="/offers/new">{{ t('compare.verdict.addOffer') }}</UiButton>
      </div>
    </template>

    <p v-if="comparison.input.represented" class="muted">{{ sentences(describeCoverage([comparison])) }}</p>

    <div v-if="cautions.length > 0" class="cautions">
      <p v-for="{ text, action, run } in cautions" :key="text" class="caution">
        <Info :size="14" aria-hidden="true" />
        <span>
          {{ text }}
          <button v-if="action" type="button" class="link" @click="run">{{ action }}</button>
        </span>
      </p>
    </div>
  </section>
</template>

<style scoped>
.verdict {
  display: grid;
  flex: none;
  gap: 3px;
  padding: 13px 20px;
  border: 1px solid color-mix(in srgb, var(--accent) 22%, var(--line));
  border-radius: var(--radius-large);
  background: linear-gradient(100deg, var(--accent-soft), var(--surface) 85%);
  font-size: 12.5px;
}

h2 {
  font-size: 18px;
  text-wrap: pretty;
  font-weight: 560;
  letter-spacing: -0.018em;
  line-height: 1.3;
  overflow-wrap: anywhere;
}

.amount {
  font-weight: 700;
  letter-spacing: inherit;
  white-space: nowrap;
}

.next {
  margin-top: var(--space-1);
}

.cautions {
  display: flex;
  flex-wrap: wrap;
  gap: 2px var(--space-4);
}

.caution {
  display: flex;
  gap: 6px;
}

.caution svg {
  margin-top: 2px;
  color: var(--warning);
}
</style>
