import { useIntervalFn } from '@vueuse/core';
import { computed, shallowRef, type Ref } from 'vue';
import type { Setup } from '@/contract/comparisons';
import { limitOf } from '@/contract/settings';
import { monthOf, type Day } from '@/domain/calendar/dates';
import { romeTime } from '@/domain/calendar/rome-time';
import { compare, isRecommendable, type Comparison } from '@/domain/comparison/compare';
import type { RankedOffer } from '@/domain/comparison/ranked';
import type { Assumptions, ComparisonInput } from '@/domain/comparison/input';
import type { Market } from '@/domain/market/market';
import { lastLapse } from '@/domain/offer/eligibility';
import type { PreparedOffer } from '@/domain/pricing/plan';
import { orRefusal, Refusal } from '@/domain/refusal';
import { useCatalogueStore } from './catalogue';
import { useMarketStore } from './market';
import { useSettingsStore } from '../ui/settings';

export interface Sources {
  readonly offers: readonly PreparedOffer[];
  readonly market: Market;
}

/** A comparison as it is on screen, with what it was worked from. None of it is a Vue proxy. */
export interface Shown extends Sources {
  readonly comparison: Comparison;
  /** In the ranking's order. */
  readonly pinned: readonly RankedOffer[];
}

const PINNED_BY_DEFAULT = 3;
const CLOCK_MS = 15_000;

/** A start that the signing has overtaken gives way to the usual one. */
export function assumptionsOf({ pinned: _pinned, ...setup }: Setup, today: Day): Assumptions {
  const { on = today, start } = setup;
  return { ...setup, on, start: start && start >= monthOf(on) ? start : undefined };
}

/** Today's catalogue and market data, once both have loaded. Only a client's own quotes are among the offers. */
export function useLiveSources(
  clientId: () => number | undefined = () => undefined,
): Readonly<Ref<Sources | undefined>> {
  const catalogue = useCatalogueStore();
  const marketData = useMarketStore();
  const isLoaded = shallowRef(false);
  void Promise.all([catalogue.load(), marketData.ready()]).then(() => (isLoaded.value = true));
  const whose = computed(() => clientId() ?? null);
  const offers = computed(() => catalogue.offersFor(whose.value));
  return computed(() => (isLoaded.value ? { offers: offers.value, market: marketData.market } : undefined));
}

/** Gives a function that adds to an input what holds now: the time in Italy, and the suppliers that it is limited to. */
export function useCircumstances(
  sources: Readonly<Ref<Sources | undefined>>,
): (input: ComparisonInput) => ComparisonInput {
  const store = useSettingsStore();
  const now = shallowRef(Date.now());
  useIntervalFn(() => (now.value = Date.now()), CLOCK_MS);
  const time = computed(() => lastLapse(sources.value?.offers ?? [], store.today, romeTime(now.value)));
  return ({ assumptions, ...input }) => ({
    ...input,
    represented: limitOf(store.settings),
    assumptions: assumptions.on === store.today ? { ...assumptions, time: time.value } : assumptions,
  });
}

function pinnedIn({ ranking }: Comparison, ids: readonly string[] | undefined): RankedOffer[] {
  return ids
    ? ranking.filter((ranked) => ids.includes(ranked.id))
    : ranking.values().filter(isRecommendable).take(PINNED_BY_DEFAULT).toArray();
}

/** Ranks again whenever the input or the sources change. */
export function useComparison(
  input: () => ComparisonInput | undefined,
  sources: Readonly<Ref<Sources | undefined>>,
  pinnedIds: () => readonly string[] | undefined,
): { shown: Readonly<Ref<Shown | undefined>>; refusal: Readonly<Ref<Refusal | undefined>> } {
  const result = computed(() => {
    const given = input();
    return orRefusal(
      () => given && sources.value && compare(given, sources.value.offers, sources.value.market),
    );
  });
  return {
    shown: computed(() => {
      const comparison = result.value;
      if (!comparison || comparison instanceof Refusal || !sources.value) return undefined;
      return { ...sources.value, comparison, pinned: pinnedIn(comparison, pinnedIds()) };
    }),
    refusal: computed(() => (result.value instanceof Refusal ? result.value : undefined)),
  };
}
