import { createHash } from 'node:crypto';
import { marketWith } from '@/bundled/market';
import type { Day } from '@/domain/calendar/dates';
import { offersFor } from '@/domain/catalogue/owner';
import { hasConsumption, type SupplyCase } from '@/domain/clients/client';
import { commodityOf } from '@/domain/commodity';
import { scenarioIndex } from '@/domain/market/scenario';
import { distinctMessages, msg, type Message } from '@/domain/message';
import { onePerCommodity } from '@/domain/units';
import {
  openOffersByUse,
  savingOf,
  switchInput,
  type Circumstances,
  type Saving,
} from '@/domain/worklist/savings';
import { allCases } from '../clients/cases';
import type { Report } from '../jobs/jobs';
import { readStore } from '../store/read';

/** It names no client, so nothing of an erased one lingers in it. */
export interface Savings {
  /** By supply point, each with a digest of all that it was worked out from. */
  readonly entries: ReadonlyMap<number, { readonly digest: string; readonly saving: Saving | null }>;
  readonly scenario: Message | null;
  readonly openOffers: number;
  readonly represented?: readonly string[] | undefined;
  readonly incomplete: number;
}

const digestOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('base64');

const isIncomplete = ({ contract, consumption }: SupplyCase): boolean =>
  !contract || !hasConsumption(consumption);

interface Order extends Circumstances {
  readonly file: string;
  readonly today: Day;
  readonly previous?: Savings;
}

/** Reads the store itself, so that the main process has nothing to gather. Only what has changed is priced again. */
export function workOutSavings({ file, today, previous, ...circumstances }: Order, report: Report): Savings {
  const { cases, catalogue, quotes, records } = readStore(file, (store) => ({
    cases: allCases(store, today),
    catalogue: store.offers.list(),
    quotes: Map.groupBy(store.offers.quotes(), ({ clientId }) => clientId),
    records: store.market.records(),
  }));
  const market = marketWith(records);
  const supplies = cases.map(({ supplyPoint }) => supplyPoint.supply);
  const scenarios = distinctMessages(
    onePerCommodity(supplies, (supply) => supply).map(
      (supply) => scenarioIndex(commodityOf(supply).index, market, today).description,
    ),
  );
  const listed = offersFor(catalogue, null);
  const offers = openOffersByUse(listed, today);
  const basis = digestOf([listed.map(({ offer }) => offer), records]);

  const entries = new Map<number, { digest: string; saving: Saving | null }>();
  cases.forEach((supplyCase, done) => {
    report({ done, total: cases.length });
    const input = switchInput(supplyCase, today, circumstances);
    if (!input) return;
    const { id } = supplyCase.client;
    const { use } = input.supply;
    const own = openOffersByUse(offersFor(quotes.get(id) ?? [], id), today)[use];
    const digest = digestOf([basis, input, own.map(({ offer }) => offer)]);
    // The same list wherever it can be, since its table is made once.
    const ranked = own.length > 0 ? offers[use].concat(own) : offers[use];
    const known = previous?.entries.get(supplyCase.supplyPoint.id);
    entries.set(
      supplyCase.supplyPoint.id,
      known?.digest === digest ? known : { digest, saving: savingOf(input, ranked, market) },
    );
  });
  return {
    entries,
    scenario: scenarios.length > 1 ? msg('offer.item.list', { parts: scenarios }) : (scenarios[0] ?? null),
    openOffers: new Set([...offers.domestic, ...offers.business]).size,
    represented: circumstances.represented?.map(({ name }) => name),
    incomplete: cases.filter(isIncomplete).length,
  };
}
