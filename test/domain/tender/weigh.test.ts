import { describe, expect, test } from 'vitest';
import { marketWith } from '@/bundled/market';
import { describeCaveats, describeTender } from '@/domain/tender/describe';
import { translate } from '@/locales/translate';
import { keysOf } from '../../support/pricing';
import { PODS, SITES, weigh } from '../../support/tender';

const bid = (supplier, price, more = {}) => ({
  name: 'Fixed',
  supplier,
  energy: { price },
  passThrough: [],
  ...more,
});
const suppliersOf = (some) => some.map(({ offer }) => offer.supplier);
const typed = { scenario: { kind: 'typed', value: 0.1 } };

describe('like for like', () => {
  // With losses, Alfa bills 240,000 × 1.038 × 0.12 = 29,894.40 and 24,000 × 1.1 × 0.12 = 3,168.
  // Beta bills 240,000 × 0.126 = 30,240 and 24,000 × 0.126 = 3,024.
  const alfa = bid('Alfa', 0, { energy: { price: 0.12, losses: 'added' } });
  const beta = bid('Beta', 0.126);

  test('one winner is set against the best split', () => {
    const tender = weigh([beta, alfa]);
    expect(tender.bids.map(({ footing }) => footing.energy)).toEqual([33_062.4, 33_264]);
    expect(suppliersOf(tender.winners)).toEqual(['Alfa']);
    expect(suppliersOf(tender.best.offers)).toEqual(['Alfa', 'Beta']);
    expect(describeTender(tender)).toMatchObject({ key: 'tender.verdict.split', values: { gap: 144 } });
  });

  test('a longer period counts every year', () => {
    const tender = weigh([beta, alfa], { assumptions: { rankOver: 36 } });
    expect(tender.bids.map(({ footing, mwh }) => [footing.energy, mwh])).toEqual([
      [99_187.2, 792],
      [99_792, 792],
    ]);
    expect(describeTender(tender).values.gap).toBe(432);
  });

  test('a cheaper bid for some sites only comes after those for all, and wins its own in the split', () => {
    const tender = weigh([bid('Gamma', 0.05, { voltage: 'LV' }), beta]);
    expect(tender.bids.map(({ offer, served }) => [offer.supplier, served])).toEqual([
      ['Beta', 2],
      ['Gamma', 1],
    ]);
    expect(suppliersOf(tender.best.offers)).toEqual(['Beta', 'Gamma']);
  });

  test('a bid past its hour keeps its figure, and wins nothing', () => {
    const lapsing = { ...alfa, signUntil: '2026-12-10', signUntilTime: '12:00' };
    const tender = weigh([lapsing, beta], { assumptions: { time: '12:00' } });
    expect(tender.bids[1]).toMatchObject({ served: 0, footing: { energy: 33_062.4 } });
    expect(suppliersOf(tender.best.offers)).toEqual(['Beta', 'Beta']);
  });

  test('a bid that refuses the guarantees of origin asked for keeps its figure, and wins nothing', () => {
    const tender = weigh([{ ...alfa, green: false }, beta], { preferences: { green: true } });
    expect(tender.bids[1]).toMatchObject({ served: 0, footing: { energy: 33_062.4 } });
    expect(keysOf(describeCaveats(tender, tender.bids[1]))).toContain('offer.reason.notGreen');
    expect(suppliersOf(tender.winners)).toEqual(['Beta']);
  });

  test('a shorter term and what is unsaid are said', () => {
    const tender = weigh([bid('Beta', 0.3, { termMonths: 12 })], { assumptions: { rankOver: 24 } });
    expect(keysOf(describeCaveats(tender, tender.bids[0]))).toEqual(['tender.shortTerm', 'offer.unsaid']);
  });

  test('the consultant may prefer another winner', () => {
    const { key } = weigh([beta]).bids[0].bid;
    const tender = weigh([beta, alfa], { preferred: { electricity: key } });
    expect([tender.single.supplier, tender.isPreferred]).toEqual(['Beta', true]);
  });
});

test('an indexed bid moves with the index, and a fixed one does not', () => {
  const indexed = bid('Alfa', 0, { energy: { index: 'PUN', price: 0.01 } });
  const [moving, fixed] = weigh([indexed, bid('Beta', 0.2)], { assumptions: typed }).bids.map(
    ({ moved, cost }) => moved.map((one) => Math.round(100 * (one - cost)) / 100),
  );
  // 0.015 on 249,120 + 26,400 kWh with losses.
  expect(moving).toEqual([-8265.6, -4132.8, 0, 4132.8, 8265.6]);
  expect(fixed).toEqual([0, 0, 0, 0, 0]);
});

test('the margin is over the forward curve, whatever the scenario and whatever the price includes', () => {
  const passed = { passThrough: ['dispatching', 'capacity'] };
  const offers = [
    bid('Index', 0, { ...passed, energy: { index: 'PUN', bands: 'F1-F2-F3', price: 0.01 } }),
    bid('Fixed', 0.2),
  ];
  const [index, fixed] = weigh(offers).bids.toSorted((a, b) =>
    b.offer.supplier.localeCompare(a.offer.supplier),
  );
  // The spread alone, on 264,000 kWh.
  expect(index.margin).toBeCloseTo(2640, 1);
  expect(fixed.margin - index.margin).toBeCloseTo(fixed.cost - index.cost, 1);
  const margins = weigh(offers, { assumptions: typed }).bids.map(({ margin }) => margin);
  expect(margins.toSorted()).toEqual([index.margin, fixed.margin].toSorted());
  expect(weigh(offers, { assumptions: { on: '2031-01-05', start: '2031-03' } }).bids[0].margin).toBeNull();
});

test('a later year is set against its own part of the curve, where the curve reaches it', () => {
  const year = (number, value) => ({
    from: `${number}-01`,
    to: `${number}-12`,
    readOn: '2026-12-09',
    values: { 'forward.F0': value },
    source: 'Test',
    confidence: 'entered',
  });
  const marginWith = (...records) =>
    weigh([bid('Alfa', 0.15, { passThrough: ['dispatching', 'capacity'] })], {
      sites: [SITES[1]],
      assumptions: { start: '2027-01', rankOver: 24 },
      market: marketWith(records),
    }).bids[0].margin;
  // 24,000 × (0.15 − 1.1 × 0.12), and then the same at 0.10 or again at 0.12.
  expect(marginWith(year(2027, 0.12), year(2028, 0.1))).toBeCloseTo(432 + 960, 1);
  expect(marginWith(year(2027, 0.12))).toBeCloseTo(2 * 432, 1);
});

describe('rounds', () => {
  const on = (date) => ({ source: { kind: 'quote', date } });

  test('a supplier’s later price stands, also where it is dearer, and the gain is on the best split', () => {
    const tender = weigh([
      bid('Alfa', 0.13),
      bid('Beta', 0.125),
      bid('ALFA S.p.A.', 0.12),
      bid('Beta', 0.127),
    ]);
    // A tenth of a cent on 264,000 kWh is 264 €.
    expect(tender.bids.map(({ rounds: [first, last] }) => Math.round(first - last))).toEqual([2640, -528]);
    expect(tender.gained).toBeCloseTo(1320, 2);
  });

  test('a site’s own price is an exception in its round, and gives way to a later general one', () => {
    const first = [
      bid('Alfa', 0.14, { pods: [PODS[1]], ...on('2026-12-01') }),
      bid('Alfa', 0.12, on('2026-12-01')),
    ];
    const pricesOf = (offers) => {
      const [{ cells, bid: own }] = weigh(offers).bids;
      return [own.rounds, ...cells.map(({ offer }) => offer.energy.price)];
    };
    expect(pricesOf(first)).toEqual([1, 0.12, 0.14]);
    expect(pricesOf([...first, bid('Alfa', 0.11, on('2026-12-02'))])).toEqual([2, 0.11, 0.11]);
    expect(pricesOf([...first, bid('Alfa', 0.1, { pods: [PODS[0]], ...on('2026-12-02') })])).toEqual([
      2, 0.1, 0.14,
    ]);
  });

  test('a site that a later round declines loses its price, until it is quoted again', () => {
    const withdrawn = [
      bid('Alfa', 0.12, on('2026-12-01')),
      bid('Alfa', 0.1, { pods: [PODS[1]], ...on('2026-12-01') }),
      bid('Alfa', 0.11, { pods: [PODS[0]], declinedPods: [PODS[1]], ...on('2026-12-02') }),
    ];
    const pricesOf = (offers) => weigh(offers).bids[0].cells.map((cell) => cell?.offer.energy.price);
    expect(pricesOf(withdrawn)).toEqual([0.11, undefined]);
    expect(weigh(withdrawn).single).toBeNull();
    // 240,000 × 0.01 gained at the works, and 24,000 × (0.15 − 0.10) lost at the shop.
    expect(weigh([...withdrawn, bid('Beta', 0.15)]).gained).toBeCloseTo(2400 - 1200, 1);
    expect(pricesOf([...withdrawn, bid('Alfa', 0.13, on('2026-12-03'))])).toEqual([0.13, 0.13]);
  });

  test('a list’s classes of consumption are one bid, and no rounds', () => {
    const classes = [
      bid('Alfa', 0.14, { limits: { kWh: { max: 50_000 } } }),
      bid('Alfa', 0.12, { limits: { kWh: { min: 50_000 } } }),
    ];
    // 240,000 × 0.12 + 24,000 × 0.14
    expect(weigh(classes).bids).toMatchObject([
      { served: 2, rounds: [expect.any(Number)], footing: { energy: 32_160 } },
    ]);
  });
});

test('a deposit and an agreed volume count once for the lot', () => {
  const terms = { deposit: { amount: 11_000 }, tolerance: { share: 0.1, penalty: 0.02, volume: 220_000 } };
  const [plain, bound] = weigh([bid('Alfa', 0.12), bid('Beta', 0.12, terms)], {
    assumptions: { costOfMoney: 5 },
  }).bids;
  // 22,000 kWh above 242,000 at 0.02, and 5% of 11,000.
  expect(bound.cost - plain.cost).toBeCloseTo(440 + 550, 1);
});

describe('a lot of both commodities', () => {
  const gas = (supplier, price) => bid(supplier, price, { commodity: 'gas' });

  test('is won by the seller who has both for least', () => {
    const tender = weigh([bid('Alfa', 0.12), gas('Beta', 0.5), bid('Gamma', 0.121), gas('Gamma', 0.52)], {
      sites: SITES,
    });
    expect(tender.single.supplier).toBe('Gamma');
    // 264,000 × 0.001 + 12,000 × 0.02
    expect(describeTender(tender).values.gap).toBe(504);
  });

  test.each([
    ['Fixed', 'Fixed', 'Alfa (Fixed)'],
    ['Power', 'Gas', 'Alfa (Power, Gas)'],
    ['Alfa', 'Alfa', 'Alfa'],
    ['Alfa Power', 'Alfa Gas', 'Alfa Power + Alfa Gas'],
  ])('names the winner of bids “%s” and “%s” as %s', (power, name, named) => {
    const bids = [bid('Alfa', 0.12, { name: power }), { ...gas('Alfa', 0.5), name }];
    expect(translate('en', describeTender(weigh(bids, { sites: SITES })))).toContain(
      `The winner is ${named}, and`,
    );
  });

  test('has a winner for each where no seller has both', () => {
    expect(weigh([bid('Alfa', 0.12), gas('Beta', 0.5)], { sites: SITES }).single.supplier).toBe(
      'Alfa + Beta',
    );
  });
});
