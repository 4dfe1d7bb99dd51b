import { expect, test } from 'vitest';
import { MAGGIOR_TUTELA, TUTELE_GRADUALI } from '@/bundled/offers';
import { daysInMonth, monthRange } from '@/domain/calendar/dates';
import { bareOffer, reading, statementFor } from '../../support/pricing';
import { describeWithShared } from '../../support/shared';
import { sharedRows } from '../../support/shared-csv';

function offerOf(row) {
  if (row.price_type === 'protected') return MAGGIOR_TUTELA;
  const charges = [
    { amount: row.fee_eur_month ?? 0, per: 'month' },
    { amount: row.extra_eur_kwh ?? 0, per: 'kWh' },
    { amount: row.extra_with_losses_eur_kwh ?? 0, per: 'kWh', losses: 'added' },
  ];
  const energy = {
    index: row.price_type === 'pun' ? 'PUN' : undefined,
    bands: 'F1-F2-F3',
    price: { F1: row.price_F1_eur_kwh, F2: row.price_F2_eur_kwh, F3: row.price_F3_eur_kwh },
    losses: row.losses_on === 'index' ? 'included' : 'added',
  };
  const dispatching = row.dispatching === 'pd' ? ['pd'] : ['dispatching', 'capacity'];
  return bareOffer({
    energy,
    charges,
    passThrough: row.dispbt === 'yes' ? [...dispatching, 'dispBT'] : dispatching,
  });
}

/** A row's months. A period from the 6th to the 5th has its kWh, and its two months' fees, by days. */
function usesOf(row) {
  const months = monthRange(row.from.slice(0, 7), row.to.slice(0, 7));
  const daysOf = (month) =>
    (row.to.startsWith(month) ? Number(row.to.slice(8)) : daysInMonth(month)) -
    (row.from.startsWith(month) ? Number(row.from.slice(8)) - 1 : 0);
  const days = months.reduce((sum, month) => sum + daysOf(month), 0);
  const [F1, F2, F3] = [row.kwh_F1 ?? row.kwh_total, row.kwh_F2 ?? row.kwh_F23 ?? 0, row.kwh_F3 ?? 0];
  return months.map((month) => {
    const part = daysOf(month) / days;
    return { month, share: row.months * part, kWh: { F1: F1 * part, F2: F2 * part, F3: F3 * part } };
  });
}

describeWithShared('real bills', () => {
  const bills = Object.values(Object.groupBy(sharedRows('regulated/bills.csv'), (row) => row.bill)).map(
    (rows) => {
      const last = rows.at(-1);
      const business = last.class !== 'TD';
      const supply = {
        use: business ? 'business' : 'domestic',
        kW: last.kw,
        resident: last.resident === 'yes',
        availableKw: business ? 27 : undefined,
      };
      return { ...last, totals: statementFor(offerOf(last), rows.flatMap(usesOf), { supply }).totals };
    },
  );
  const whole = bills.filter((bill) => bill.within_3_cents === 'total');
  const others = bills.filter((bill) => bill.within_3_cents !== 'total');

  test('are eight with a total and four without', () =>
    expect([whole.length, others.length]).toEqual([8, 4]));

  test.each(whole)('bill $bill comes to $billed_total_eur €, within 0.06', (bill) => {
    expect(Math.abs(bill.totals.total - bill.billed_total_eur)).toBeLessThanOrEqual(0.060001);
  });

  test.each(others)(
    'bill $bill has the network, system and excise amounts that it prints, within 0.03',
    ({ totals, ...bill }) => {
      const printed = [
        [totals.network, bill.billed_network_eur],
        [totals.system, bill.billed_system_eur],
        [totals.network + totals.system, bill.billed_network_and_system_eur],
        [totals.excise, bill.billed_excise_eur],
      ].filter(([, billed]) => billed !== null);
      expect(printed.length).toBeGreaterThanOrEqual(2);
      for (const [ours, billed] of printed) expect(Math.abs(ours - billed)).toBeLessThanOrEqual(0.030001);
    },
  );
});

describeWithShared('the regulated services, against ARERA’s published figures', () => {
  // Before 2026 the parts of the total are not on record; the yearly spend is weighted in a way that ARERA does not give.
  const rows = sharedRows('regulated/published.csv').filter(
    (row) => row.computed !== null && row.item !== 'typical_yearly_spend',
  );
  const amountOf = ({ rows: terms }, holds) => terms.filter(holds).reduce((sum, row) => sum + row.amount, 0);
  const isSale = (unit) => (row) => row.heading === 'sale' && row.unit === unit;

  test.each(rows.filter((row) => row.item.startsWith('typical')))(
    '$from: $item is $published c€/kWh',
    (row) => {
      const month = row.from.slice(0, 7);
      const year = Array.from({ length: 12 }, () =>
        reading(month, ...[0.33, 0.31, 0.36].map((share) => (2000 * share) / 12)),
      );
      const statement = statementFor(MAGGIOR_TUTELA, year, { supply: { meter: 'mono' } });
      const { total, network, system, excise, vat } = statement.totals;
      const euro = {
        typical_total: total,
        typical_energy: amountOf(statement, isSale('kWh')),
        typical_retail: amountOf(statement, isSale('month')),
        typical_network: network,
        typical_system: system,
        typical_taxes: excise + vat,
      }[row.item];
      expect(Math.abs(euro / 20 - row.published)).toBeLessThanOrEqual(0.0055);
    },
  );

  test.each(rows.filter((row) => row.item.startsWith('sale')))(
    '$from: $service $item is $published',
    (row) => {
      const band = row.item.split('_').at(-1);
      const kWh = [['F0', 'F1'], ['F2', 'F23'], ['F3']].map((names) => (names.includes(band) ? 1 : 0));
      const offer = row.service === 'maggior_tutela' ? MAGGIOR_TUTELA : TUTELE_GRADUALI;
      const statement = statementFor(offer, [reading(row.from.slice(0, 7), ...kWh)], {
        supply: { meter: band === 'F0' ? 'mono' : 'bands' },
      });
      const ours =
        band === 'fixed' ? 12 * amountOf(statement, isSale('month')) : amountOf(statement, isSale('kWh'));
      expect(Math.abs(ours - row.published)).toBeLessThanOrEqual(0.000003);
    },
  );
});
