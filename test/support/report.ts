import { NOT_SENT } from '@/domain/audit/claim';
import { monthRange } from '@/domain/calendar/dates';
import { billSchema } from '@/domain/bill/bill';
import { wholeMonths } from '@/domain/bill/usage';
import { msg } from '@/domain/message';
import { NO_PREFERENCES } from '@/domain/supply';
import { readBills } from '@/formats/invoice';
import { recordProgress } from '@/main/switches/record';
import { GAS_SHOP, indexedOffer, madeInvoice, pdrOf, podOf, SELLER, SHOP } from './invoices';
import { inputOf, proposalOf } from './proposal';

export const TODAY = '2026-11-10';
const charges = [{ label: 'Commercializzazione', amount: 150, per: 'year' }];

export const fixedAt = (price) => ({
  name: 'Esempio Fisso',
  supplier: 'Esempio Luce',
  energy: { price },
  charges,
});
export const indexedAt = (spread) => ({
  name: 'Esempio Indice',
  supplier: SELLER,
  energy: { index: 'PUN', price: spread, losses: 'added' },
  charges,
});

export const monthsOf = (from, to, kWh) =>
  monthRange(from, to).map((month) => ({ month, kWh, F1: null, F2: null, F3: null, peakKw: null }));

export function addSite(store, clientId, { contract, months = [], ...fields }) {
  const { id } = store.supplyPoints.create(clientId, { supply: SHOP, ...fields });
  if (contract) store.contracts.start(id, contract);
  store.consumption.addMonths(id, { kind: 'typed', name: '', madeOn: TODAY }, months);
  return id;
}

export async function keep(store, supplyPointId, invoice) {
  const [{ bill }] = (await readBills(invoice)).readings;
  store.bills.add({ supplyPointId, name: invoice.name, madeOn: TODAY, bill: billSchema.strip().parse(bill) });
  return invoice;
}

/** Accepts and activates a proposal of November 2025, made on 1,000 a month and an index of `index`. */
export async function accept(
  { store, call },
  clientId,
  id,
  { offer, since = '2026-01', index = 0.1, progress = {} },
) {
  const { supply, pod, label, address } = store.supplyPoints.get(id);
  const input = inputOf({
    supply,
    preferences: NO_PREFERENCES,
    consumption: { months: monthsOf('2024-11', '2025-10', 1000) },
    current: store.contracts.history(id)[0].contract,
    assumptions: { start: '2026-01', scenario: { kind: 'typed', value: index } },
  });
  const proposal = proposalOf({
    input,
    offers: [offer],
    select: () => ({ place: { id, pod, label, address } }),
  });
  const kept = store.proposals.add(
    { ...proposal, number: `2025-${String(id).padStart(3, '0')}` },
    clientId,
    'en',
  );
  await call('proposals.accept', { id: kept.id, choice: 0, since });
  const [one] = store.switches.ofProposal(kept.id);
  recordProgress(store, one, { ...one.progress, confirmed: true, ...progress }, TODAY);
}

export function addClaim(store, clientId, fields, madeOn = '2026-06-01') {
  const claim = {
    ...NOT_SENT,
    supplier: SELLER,
    causes: [msg('report.part.price')],
    items: [],
    isDoubleBilling: false,
  };
  store.claims.add(clientId, { ...claim, ...fields }, madeOn);
}

/** A chain with both fuels, switches, bills, gaps, solar panels, claims and contracts that end on many days. */
export async function addChain(
  main,
  count,
  name = 'Esempio Supermercati S.r.l.',
  labelOf = (at) => `Negozio ${at}`,
) {
  const { store } = main;
  const { id: clientId } = store.clients.create({
    name,
    address: 'Via degli Esempi 1, Bologna',
    vatNumber: '00000110007',
    notes: 'Private note',
  });
  for (let at = 1; at <= count; at++) {
    const isGas = at % 4 === 0;
    const [pod, kWh] = [(isGas ? pdrOf : podOf)(1000 * clientId + at), 900 + 310 * at];
    const old = isGas ? indexedOffer(0.3, 'gas') : fixedAt(0.2);
    const ends = { until: `2027-0${1 + (at % 9)}`, notice: { count: 1 + (at % 3), unit: 'months' } };
    const id = addSite(store, clientId, {
      pod,
      label: labelOf(at),
      supply: isGas ? GAS_SHOP : SHOP,
      contract: at % 13 ? { offer: old, since: '2024-06', ...ends } : undefined,
      months: monthsOf(at % 7 ? '2025-11' : '2026-03', '2026-10', kWh),
    });
    if (at % 13 === 0 || at > 4) continue;
    const offer = isGas ? indexedOffer(0.1, 'gas') : indexedAt(0.02);
    await accept(main, clientId, id, { offer, index: isGas ? 0.4 : 0.1 });
    for (const [step, month] of monthRange('2026-01', '2026-08').entries()) {
      const billed = at === 1 && step > 4 ? indexedAt(0.03) : offer;
      await keep(store, id, madeInvoice({ pod, month, kWh, offer: billed, smcBefore: step * kWh }));
    }
    const periods = monthRange('2025-11', '2026-10').map((month) => ({
      ...wholeMonths(month),
      kWh: 400,
      F1: null,
      F2: null,
      F3: null,
      peakKw: null,
    }));
    const sources = [{ name: 'roof.csv', periods: [], curve: [], injected: { periods, curve: [] } }];
    if (at === 1) store.consumption.add(id, { kind: 'file', name: 'roof.csv', madeOn: TODAY }, sources);
  }
  for (let at = 1; at <= Math.ceil(count / 6); at++)
    addClaim(store, clientId, {
      amount: 200 * at,
      refunded: 120,
      sentOn: '2026-06-03',
      refundedOn: '2026-08-01',
    });
  return clientId;
}
