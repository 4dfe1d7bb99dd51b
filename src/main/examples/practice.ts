import { marketWith } from '@/bundled/market';
import { claimOf, complaintsIn } from '@/domain/audit/complaint';
import { auditSites } from '@/domain/audit/run';
import { periodsOfBill } from '@/domain/bill/usage';
import {
  addDays,
  addMonths,
  monthOf,
  monthOfYear,
  monthRange,
  type Day,
  type Month,
} from '@/domain/calendar/dates';
import type { SupplyPoint } from '@/domain/clients/client';
import { compare } from '@/domain/comparison/compare';
import { earliestStart } from '@/domain/comparison/start';
import type { KeyUnder, PlainKey } from '@/domain/message';
import { sum } from '@/domain/numbers';
import type { ContractDates } from '@/domain/offer/contract';
import { DEFAULT_PASS_THROUGH, type Offer } from '@/domain/offer/schema';
import { prepareOffers } from '@/domain/pricing/plan';
import { freezePoint } from '@/domain/proposal/freeze';
import { addressingSchema, placeOf, type ProposalPoint } from '@/domain/proposal/proposal';
import { GAS_HOME, isElectricity, STANDARD_HOME, type GasSupply, type Supply } from '@/domain/supply';
import { translator, type Translator } from '@/locales/translate';
import { sitesOf } from '../audit/audit';
import { addSupplyPoint, supplyCase } from '../clients/cases';
import { acceptProposal, markProposal } from '../proposals/accept';
import { addQuotes } from '../quotes/add';
import type { Store } from '../store/store';
import { exampleBill } from './bills';
import { PRACTICE_POD } from './first-start';

// Three made-up clients that fill every screen. All of it hangs from them, and so goes with them.

/** The bills keep to months whose tariffs are bundled. */
const [FIRST_ON_RECORD, LAST_ON_RECORD] = ['2025-02', '2026-09'];
/** From January. */
const SEASON = {
  electricity: [1, 0.95, 1, 0.95, 1, 1.1, 1.25, 0.8, 1, 1, 1, 1.15],
  gas: [1.7, 1.5, 1.2, 0.9, 0.7, 0.6, 0.55, 0.4, 0.6, 0.9, 1.3, 1.65],
};

const powered = (kW: number): Supply => ({ ...STANDARD_HOME, use: 'business', kW, resident: false });
const HEATED: GasSupply = {
  ...GAS_HOME,
  use: 'business',
  pcs: 0.0392,
  excise: 'non-domestic',
  vatPercent: 22,
  climateZone: 'E',
  location: { region: '03' },
};

type Word = KeyUnder<'examples', PlainKey>;
type Site = readonly [label: Word, supply: Supply, yearly: number];

class Practice {
  private readonly t: Translator;
  private readonly market = marketWith();
  private made = { points: 0, proposals: 0 };

  constructor(
    private readonly store: Store,
    private readonly today: Day,
  ) {
    this.t = translator(store.settings.get().language);
  }

  /** A year after its switch: its bills, a fault in some, and a claim that has had no answer. */
  addBakery(): void {
    const { store, today } = this;
    const last = [addMonths(monthOf(today), -3), LAST_ON_RECORD].sort()[0] ?? '';
    const months = monthRange([addMonths(last, -11), FIRST_ON_RECORD].sort()[1] ?? '', last);
    const [first = last] = months;
    const sites = this.client(
      'bakery',
      { since: addMonths(first, -24) },
      ['oven', powered(25), 54_000],
      ['counter', powered(10), 16_800],
      ['oven', HEATED, 7200],
    );
    const on = `${addMonths(first, -2)}-15`;
    const offerAt = (point: SupplyPoint, spread = 1): Offer => this.indexed('second', point.supply, spread);
    const id = this.propose(sites, offerAt, on, first);
    this.accept(id, first, on);
    for (const { id: switchId, progress } of store.switches.ofProposal(id))
      store.switches.setProgress(switchId, { ...progress, signedOn: on, sentOn: on, confirmed: true });

    for (const [place, point] of sites.entries()) {
      const use = SEASON[point.supply.commodity ?? 'electricity'].map((share) =>
        Math.round((share * (point.hints.yearlyKwh ?? 0)) / 12),
      );
      for (const [at, month] of months.entries()) {
        if (place === 1 && at === 4) continue;
        const drawn = {
          month,
          kWh: use[monthOfYear(month) - 1] ?? 0,
          before: sum(use.slice(0, monthOfYear(month) - 1)),
        };
        const priced = exampleBill(point, offerAt(point, place === 0 && at > 4 ? 2 : 1), drawn, this.market);
        const bill = { ...priced, ...(place === 2 && at < 3 && { estimated: true }) };
        store.bills.add({ supplyPointId: point.id, name: '', madeOn: today, bill });
        store.consumption.addPeriods(
          point.id,
          { kind: 'example', name: bill.number ?? '', madeOn: today },
          periodsOfBill(bill),
        );
      }
    }
    const clientId = sites[0]?.clientId ?? 0;
    const audit = auditSites(sitesOf(store, clientId, new Map(), this.market));
    const sentOn = addDays(today, -35);
    // The latest bill is left out, so that there is still a letter to write.
    for (const complaint of complaintsIn(
      audit,
      ({ from = '' }, { kind }) => kind === 'owed' && monthOf(from) < last,
    ))
      store.claims.add(clientId, { ...claimOf(complaint), sentOn }, sentOn);
    store.followUps.addCall(clientId, addDays(today, -6), this.t('examples.call'));
  }

  /** Its prices end soon, and three suppliers have bid. */
  addWorkshop(): void {
    const { store, today } = this;
    const start = addMonths(monthOf(today), 3);
    const dates = {
      since: addMonths(start, -24),
      until: addMonths(start, -1),
      notice: { count: 1, unit: 'months' },
    } as const;
    const sites = this.client(
      'workshop',
      dates,
      ['works', powered(30), 82_000],
      ['offices', powered(6), 9500],
      ['works', HEATED, 11_000],
    );
    const clientId = sites[0]?.clientId ?? 0;
    const tender = {
      name: this.t('examples.tender'),
      supplyPointIds: sites.map(({ id }) => id),
      start,
      months: 12,
    } as const;
    const { id: tenderId } = store.tenders.add(clientId, tender, today);
    const bids = (['second', 'third', 'fourth'] as const).flatMap((supplier, at) =>
      [powered(3), HEATED].map((supply) => ({
        ...this.indexed(supplier, supply, 1 + 0.3 * (isElectricity(supply) ? at : 2 - at)),
        name: this.t(isElectricity(supply) ? 'examples.powerBid' : 'examples.gasBid'),
        passThrough: isElectricity(supply) ? [...DEFAULT_PASS_THROUGH] : [],
        termMonths: 12,
        paymentDays: 30,
        deposit: { amount: 0 },
        signUntil: addDays(today, 5 + 10 * at),
      })),
    );
    addQuotes(store, { clientId, tenderId }, bids);
  }

  /** It turned one proposal down, said yes to the next, and has not signed. */
  addHotel(): void {
    const sites = this.client('hotel', { since: addMonths(monthOf(this.today), -18) }, [
      'rooms',
      powered(20),
      46_000,
    ]);
    const propose = (supplier: Word, spread: number, on: Day): number =>
      this.propose(
        sites,
        ({ supply }) => this.indexed(supplier, supply, spread),
        on,
        earliestStart(on, []).month,
      );
    markProposal(this.store, propose('fourth', 2.5, addDays(this.today, -40)), 'declined', {
      cause: 'price',
      note: '',
    });
    const on = addDays(this.today, -9);
    this.accept(propose('third', 1.2, on), earliestStart(this.today, []).month, on);
  }

  private indexed(supplier: Word, supply: Supply, spread: number): Offer {
    return {
      name: this.t('clients.examples.indexed'),
      supplier: this.t(`examples.${supplier}`),
      charges: [{ amount: 12, per: 'month' }],
      source: { kind: 'typed' },
      ...(isElectricity(supply)
        ? {
            energy: {
              index: 'PUN',
              bands: 'F1-F2-F3',
              price: Math.round(120 * spread) / 1e4,
              losses: 'added',
            },
          }
        : { commodity: 'gas', energy: { index: 'PSV', price: Math.round(90 * spread) / 1e3 } }),
    };
  }

  private client(name: Word, dates: ContractDates, ...sites: Site[]): SupplyPoint[] {
    const { store, t } = this;
    const fields = {
      name: t(`examples.${name}`),
      email: `${name}@example.com`,
      notes: t('clients.examples.notes'),
      vatRecoveredPercent: 100,
    };
    const { id } = store.clients.create(fields, { example: true });
    return sites.map(([label, supply, yearlyKwh]) => {
      const serial = String(Number(PRACTICE_POD.slice(6)) + this.made.points++);
      const pod = isElectricity(supply) ? PRACTICE_POD.slice(0, 6) + serial : serial.padStart(14, '0');
      const contract = { offer: this.indexed('first', supply, 3), ...dates };
      return addSupplyPoint(
        store,
        id,
        { pod, label: t(`examples.${label}`), supply, hints: { yearlyKwh } },
        contract,
      );
    });
  }

  private propose(
    sites: readonly SupplyPoint[],
    offerAt: (point: SupplyPoint) => Offer,
    on: Day,
    start: Month,
  ): number {
    const { store, market } = this;
    const points = sites.map((point) => {
      const { consumption, contract: current } = supplyCase(store, point.id, on);
      const { supply, preferences } = point;
      const assumptions = { on, start, basis: 'forward' } as const;
      const comparison = compare(
        { supply, preferences, consumption, current, assumptions },
        prepareOffers([offerAt(point)]),
        market,
      );
      return freezePoint(comparison, market, {
        place: placeOf(point),
        offers: comparison.ranking,
        recommended: comparison.ranking[0] ?? null,
      });
    }) as [ProposalPoint, ...ProposalPoint[]];
    const [client, consultant] = [store.clients.get(sites[0]?.clientId ?? 0), store.settings.get()];
    const portfolio =
      points.length > 1 ? ({ best: points.map(() => 0), single: null, recommended: 'best' } as const) : null;
    // Outside the practice's own numbering, so that none of its numbers is used up.
    const addressing = addressingSchema.parse({
      number: `EX-${++this.made.proposals}`,
      date: on,
      client,
      consultant,
    });
    return store.proposals.add(
      { points, portfolio, note: '', sections: [], ...addressing },
      client.id,
      consultant.language,
    ).id;
  }

  private accept(id: number, start: Month, on: Day): void {
    const { store } = this;
    acceptProposal(store, id, store.proposals.summary(id).points > 1 ? 'best' : 0, start, on);
    for (const one of store.switches.ofProposal(id))
      store.commissions.fix(one.id, { perContract: 40, perMwh: 3 });
  }
}

export function addPractice(store: Store, today: Day): void {
  const practice = new Practice(store, today);
  practice.addBakery();
  practice.addWorkshop();
  practice.addHotel();
}
