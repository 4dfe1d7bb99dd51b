<script setup lang="ts">
import { ChevronDown, ChevronRight } from 'lucide-vue-next';
import { computed, reactive } from 'vue';
import type { ClientAudit } from '@/contract/audit';
import { amountOf, type Finding } from '@/domain/audit/audit';
import type { FollowedClaim } from '@/domain/audit/complaint';
import { nameOfBill } from '@/domain/audit/netting';
import { dotted } from '@/domain/message';
import { UiBadge, UiCard, UiTable, useT } from '../ui';
import { KIND_TONES } from './audited';
import type { Opened } from './BillsDialog.vue';

const { audit, claimed } = defineProps<{ audit: ClientAudit; claimed: ReadonlySet<string> }>();
defineEmits<{ open: [Opened] }>();
const { t, n, d } = useT();

const AT_FIRST = 12;
/** How many items of each finding are shown. */
const shown = reactive(new Map<string, number>());
const pods = computed(() => new Map(audit.sites.map(({ id, pod, label }) => [id, dotted(pod, label)])));
const names = computed(() => new Map(audit.bills.map((bill) => [bill.id, nameOfBill(bill)])));

function spreadOf({ items, supplier }: Finding): string {
  const count = items.filter(({ billId }) => billId !== undefined).length;
  return dotted(
    supplier,
    count > 0 && t('audit.bills', { count }),
    t('audit.spread', { sites: new Set(items.map(({ siteId }) => siteId)).size }),
  );
}
const settled = computed(
  () =>
    new Map(
      audit.claims.flatMap(({ items, state, outstanding }) =>
        outstanding > 0 ? [] : items.map((key) => [key, state] as const),
      ),
    ),
);
/** How its claim ended, once none of it is open. */
const endOf = ({ items }: Finding): FollowedClaim['state'] | undefined =>
  items.every(({ key }) => settled.value.has(key)) ? settled.value.get(items[0]?.key ?? '') : undefined;
const openIn = ({ items }: Finding): Finding['items'] => items.filter(({ key }) => !settled.value.has(key));
const claimedIn = ({ items }: Finding): number => items.filter(({ key }) => claimed.has(key)).length;
</script>

<template>
  <UiCard
    :title="t('audit.sheet.items')"
    :subtitle="audit.findings.length === 0 ? t('audit.noFindings') : undefined"
    flush
  >
    <UiTable v-if="audit.findings.length > 0">
      <template v-for="finding in audit.findings" :key="finding.key">
        <tr>
          <th scope="row" colspan="2">
            <div class="row wrap">
              <button
                type="button"
                class="link row"
                :aria-expanded="shown.has(finding.key)"
                @click="shown.delete(finding.key) || shown.set(finding.key, AT_FIRST)"
              >
                <component
                  :is="shown.has(finding.key) ? ChevronDown : ChevronRight"
                  :size="14"
                  aria-hidden="true"
                />
                {{ t(`audit.cause.${finding.cause}`) }}
              </button>
              <span class="muted small breaks">{{ spreadOf(finding) }}</span>
            </div>
          </th>
          <td class="num">
            <UiBadge v-if="endOf(finding)" tone="good">{{
              t(`audit.claim.state.${endOf(finding) ?? 'closed'}`)
            }}</UiBadge>
            <span v-else class="row end">
              <UiBadge v-if="claimedIn(finding) > 0" tone="accent">{{
                t('audit.claimed', { all: String(claimedIn(finding) === finding.items.length) })
              }}</UiBadge>
              <UiBadge :tone="KIND_TONES[finding.kind]" :title="t(`audit.kindHint.${finding.kind}`)">{{
                t(`audit.kind.${finding.kind}`)
              }}</UiBadge>
            </span>
          </td>
          <td class="num amount" :class="finding.kind === 'advice' || endOf(finding) ? 'muted' : 'strong'">
            {{ n(finding.amount, 'euro') }}
            <p v-if="!endOf(finding) && openIn(finding).length < finding.items.length" class="small regular">
              {{ t('audit.leftOf', { amount: amountOf(openIn(finding)) }) }}
            </p>
          </td>
        </tr>
        <template v-if="shown.has(finding.key)">
          <tr class="item small">
            <td colspan="4">{{ t(`audit.hint.${finding.cause}`) }}</td>
          </tr>
          <tr
            v-for="{ key, siteId, billId, from, to, detail, amount } in finding.items.slice(
              0,
              shown.get(finding.key),
            )"
            :key
            class="item small"
          >
            <td class="place">
              {{ pods.get(siteId) }}
              <p v-if="from && to" class="muted nowrap">{{ d(from) }} – {{ d(to) }}</p>
            </td>
            <td>
              {{ t(detail) }}
              <UiBadge v-if="settled.has(key)" tone="good">{{
                t(`audit.claim.state.${settled.get(key) ?? 'closed'}`)
              }}</UiBadge>
            </td>
            <td class="num">
              <button
                v-if="billId !== undefined"
                type="button"
                class="link"
                @click="$emit('open', { siteId, billIds: [billId] })"
              >
                {{ names.get(billId) }}
              </button>
            </td>
            <td class="num">{{ n(amount, 'euro') }}</td>
          </tr>
          <tr v-if="finding.items.length > (shown.get(finding.key) ?? 0)" class="item small">
            <td colspan="4">
              <button type="button" class="link" @click="shown.set(finding.key, Infinity)">
                {{ t('audit.more', { count: finding.items.length - AT_FIRST }) }}
              </button>
            </td>
          </tr>
        </template>
      </template>
    </UiTable>
  </UiCard>
</template>

<style scoped>
.amount {
  width: 120px;
}

.place {
  width: 220px;
}

.item td {
  padding-block: 5px;
  background: var(--sunken);
}

.item td:first-child {
  padding-left: 38px;
}
</style>
