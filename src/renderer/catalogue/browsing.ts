import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { isOnShelf, passes, SHELVES, type CatalogueFilter, type Shelf } from '@/domain/catalogue/browse';
import type { CatalogueEntry } from '@/domain/catalogue/entry';
import { StandardPricing, standardTermsFor } from '@/domain/comparison/standard-pricing';
import { searcher } from '@/domain/search';
import { commodityOf } from '@/domain/commodity';
import { scenarioIndex } from '@/domain/market/scenario';
import { yearlyFee } from '@/domain/offer/describe';
import { isOpenOn, needsConfirming } from '@/domain/offer/eligibility';
import { offerPlan } from '@/domain/pricing/plan';
import { cached, recordOf } from '@/domain/records';
import { commodityIdOf, type CommodityId } from '@/domain/units';
import { useMarketStore } from '../stores/market';
import { useSettingsStore } from '../ui/settings';
import { useCatalogueStore } from '../stores/catalogue';

export interface CatalogueRow {
  readonly entry: CatalogueEntry;
  /** A year for the standard home with VAT, or for the standard business without. */
  readonly cost: number;
  readonly fee: number;
  readonly isOpen: boolean;
}

export type Order = 'name' | 'fee' | 'until' | 'cost';

const byText = new Intl.Collator('it', { sensitivity: 'base', numeric: true }).compare;
/** What can be signed today comes first, and what is in doubt after it. */
const standing = ({ entry, isOpen }: CatalogueRow): number =>
  isOpen ? Number(needsConfirming(entry.offer)) : 2;

const ORDERS: Record<Order, (a: CatalogueRow, b: CatalogueRow) => number> = {
  name: (a, b) => byText(a.entry.offer.name, b.entry.offer.name),
  fee: (a, b) => standing(a) - standing(b) || a.fee - b.fee,
  until: (a, b) =>
    standing(a) - standing(b) || byText(a.entry.offer.signUntil ?? '9999', b.entry.offer.signUntil ?? '9999'),
  cost: (a, b) => standing(a) - standing(b) || a.cost - b.cost,
};

/** The catalogue screen's search, filters and order, which outlast a visit to an offer. */
export const useBrowsingStore = defineStore('catalogue-browsing', () => {
  const catalogue = useCatalogueStore();
  const market = useMarketStore();
  const settings = useSettingsStore();

  /** One at a time, since their costs cannot be set side by side. */
  const commodity = ref<CommodityId>('electricity');
  const query = ref('');
  const filter = ref<CatalogueFilter>({});
  const shelf = ref<Shelf>('all');
  const order = ref<Order>('cost');

  const pricing = computed(() => new StandardPricing(market.market, settings.today));
  const rowOf = computed(() => {
    const [standard, today] = [pricing.value, settings.today];
    const made = new WeakMap<CatalogueEntry, CatalogueRow>();
    return (entry: CatalogueEntry): CatalogueRow =>
      cached(made, entry, () => ({
        entry,
        cost: standard.totals(offerPlan(entry.offer, standardTermsFor(entry.offer))).cost,
        fee: yearlyFee(entry.offer),
        isOpen: isOpenOn(entry.offer, today),
      }));
  });

  const entries = computed(() =>
    catalogue.entries.filter(
      ({ offer, tenderId }) => tenderId === null && commodityIdOf(offer) === commodity.value,
    ),
  );
  const sorted = computed(() => entries.value.map(rowOf.value).sort(ORDERS[order.value]));
  const search = computed(() =>
    searcher(sorted.value, ({ entry: { offer, clientName = '' } }) => [
      clientName,
      offer.name,
      offer.supplier ?? '',
      offer.code ?? '',
      offer.supplierVat ?? '',
    ]),
  );
  const shelves = computed(() => {
    const wanted = { ...filter.value };
    const found = search.value(query.value).filter(({ entry }) => passes(entry, wanted));
    return recordOf(SHELVES, (name) => found.filter(({ entry }) => isOnShelf(entry, name)));
  });

  const suppliers = computed(() =>
    [...new Set(entries.value.flatMap(({ offer }) => offer.supplier || []))].sort(byText),
  );
  /** The names of those who have a quote here. */
  const clients = computed(() => {
    const named = new Map(entries.value.map(({ clientId, clientName = '' }) => [clientId, clientName]));
    return [...named]
      .flatMap(([id, name]) => (id === null ? [] : { id, name }))
      .sort((a, b) => byText(a.name, b.name));
  });
  watch(clients, () => {
    const { whose } = filter.value;
    if (typeof whose === 'number' && !clients.value.some(({ id }) => id === whose))
      filter.value.whose = undefined;
  });
  const isNarrowed = computed(() => query.value !== '' || Object.values(filter.value).some(Boolean));

  function clear(): void {
    query.value = '';
    filter.value = {};
  }

  // A choice that the other commodity does not have would narrow its list unseen.
  watch(commodity, () => {
    const { use, supplier = '' } = filter.value;
    if (use === 'condominium') filter.value.use = undefined;
    if (!suppliers.value.includes(supplier)) filter.value.supplier = undefined;
  });

  /** Turns to the other commodity where these offers are all of it. */
  function turnTo(ids: readonly number[]): void {
    const [only, other] = new Set(
      ids.flatMap((id) => catalogue.byId.get(id)?.offer ?? []).map(commodityIdOf),
    );
    if (only && !other) commodity.value = only;
  }
  catalogue.$onAction((action) => {
    if (action.name === 'save') action.after(({ id }) => turnTo([id]));
  });

  const scenario = computed(
    () =>
      scenarioIndex(commodityOf({ commodity: commodity.value }).index, market.market, settings.today)
        .description,
  );

  return {
    commodity,
    entries,
    turnTo,
    scenario,
    query,
    filter,
    shelf,
    order,
    shelves,
    rows: computed(() => shelves.value[shelf.value]),
    suppliers,
    clients,
    isNarrowed,
    clear,
  };
});
