<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-vue-next';
import { computed, shallowRef, type Component } from 'vue';
import { describeFinding } from '@/domain/offer/describe';
import { needsConfirming } from '@/domain/offer/eligibility';
import type { Finding } from '@/domain/offer/finding';
import type { Offer } from '@/domain/offer/schema';
import { CheckField, UiCard, useT } from '../ui';
import { useOfferForm } from './form';

const emit = defineEmits<{ show: [field: string]; go: [field: string] }>();
const { t } = useT();
const { draft, findings } = useOfferForm();

const LOOKS: Record<Finding['severity'] | 'verified', { icon: Component; colour: string; rank: number }> = {
  error: { icon: CircleAlert, colour: 'bad', rank: 0 },
  warning: { icon: TriangleAlert, colour: 'doubt', rank: 1 },
  note: { icon: Info, colour: 'muted', rank: 2 },
  verified: { icon: CircleCheck, colour: 'good', rank: 3 },
};

const rows = computed(() =>
  findings.value
    .map((found) => ({ found, look: found.code === 'verified' ? ('verified' as const) : found.severity }))
    .sort((a, b) => LOOKS[a.look].rank - LOOKS[b.look].rank),
);
const doubts = computed(() => findings.value.filter(({ severity }) => severity !== 'note').length);
/** The flags that the tick took off, to be put back without it. */
const vouched = shallowRef<Pick<Offer, 'unconfirmed' | 'verified'>>();
const checked = computed({
  get: () => !needsConfirming(draft.value),
  set(isChecked) {
    const { unconfirmed, verified } = draft.value;
    Object.assign(draft.value, isChecked ? { unconfirmed: undefined, verified: undefined } : vouched.value);
    vouched.value = isChecked ? { unconfirmed, verified } : undefined;
  },
});
const isUnverified = computed(() => (vouched.value ?? draft.value).verified === false);
const asks = computed(() => !checked.value || isUnverified.value || (vouched.value && doubts.value > 0));
const title = computed(() => {
  const count = doubts.value + Number(isUnverified.value);
  return count > 0 ? t('editor.doubts', { count }) : t('editor.noDoubts');
});

/** A blank takes the cursor. Any other finding only shows its passage, so that the list stays in view. */
function open({ field, code }: Finding): void {
  if (field && code !== 'missing' && draft.value.evidence?.[field]) emit('show', field);
  else if (field) emit('go', field);
}
</script>

<template>
  <UiCard v-if="rows.length > 0 || asks" :title>
    <div class="stack tight">
      <ul class="findings bare-list breaks">
        <li v-if="isUnverified" class="finding" data-look="warning">
          <TriangleAlert class="doubt" :size="15" aria-hidden="true" />
          <span>{{ t('offer.reason.unverified') }}</span>
        </li>
        <li v-for="({ found, look }, at) in rows" :key="at">
          <component
            :is="found.field ? 'button' : 'div'"
            :type="found.field && 'button'"
            class="finding"
            :data-look="look"
            @click="open(found)"
          >
            <component :is="LOOKS[look].icon" :class="LOOKS[look].colour" :size="15" aria-hidden="true" />
            <span>{{ t(describeFinding(found)) }}</span>
          </component>
        </li>
      </ul>
      <CheckField
        v-if="asks"
        v-model="checked"
        :label="t('editor.checked')"
        :hint="t('editor.checkedHint')"
      />
    </div>
  </UiCard>
</template>

<style scoped>
.findings {
  margin: calc(-1 * var(--space-1)) calc(-1 * var(--space-2));
}

.finding {
  display: flex;
  gap: var(--space-2);
  width: 100%;
  padding: var(--space-1) var(--space-2);
  border-radius: var(--radius);
  text-align: left;
}

button.finding:hover,
button.finding:focus {
  background: var(--hover);
}

svg {
  margin-top: 2px;
}

[data-look='note'],
[data-look='verified'] {
  color: var(--muted);
}
</style>
