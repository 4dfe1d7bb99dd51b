/** Between them, every kind of price, charge and discount that an offer can hold. */
export const EVERY_KIND = [
  {
    name: 'Charges of every unit',
    energy: { bands: 'F1-F23', price: { F1: 0.1412, F23: 0.1187 }, losses: 'added' },
    billingMonths: 3,
    passThrough: ['dispatching', 'capacity', 'dispBT', 'rst'],
    charges: [
      { amount: 77.7, per: 'year' },
      { amount: 1.15, per: 'month', fromMonth: 4, months: 18 },
      { amount: 0.95, per: 'invoice' },
      { amount: 2.2, per: 'quarter' },
      { amount: 23, per: 'once', outsideVat: true },
      { amount: 9, per: 'once', fromMonth: 14 },
      { amount: 0.0041, per: 'kWh', losses: 'added', band: 'F23' },
      { amount: 0.013, per: 'kWh', bracket: { from: 1800, to: 3300 } },
      { amount: 0.007, per: 'kWh', band: 'F1', bracket: { from: 215, per: 'month' } },
      { amount: 6.3, per: 'kW-year' },
      { amount: 2.1, per: 'kW-year', upToKw: 2, calendarMonths: [1, 2, 7] },
      { amount: 5, per: 'month', requires: ['member'] },
    ],
  },
  {
    name: 'Discounts of every unit',
    energy: {
      index: 'PUN',
      bands: 'F1-F2-F3',
      price: { F1: 0.021, F2: 0.017, F3: -0.003 },
      coefficient: 1.03,
    },
    charges: [{ amount: 132, per: 'year' }],
    discounts: [
      { amount: 70, per: 'year', months: 12 },
      { amount: 1.5, per: 'month', months: 5, requires: ['directDebit', 'eBill'] },
      { amount: 0.5, per: 'invoice', outsideVat: true },
      { amount: 25, per: 'once', fromMonth: 6 },
      { amount: 0.004, per: 'kWh', bracket: { to: 1500 }, until: '2026-04' },
      { amount: 1.2, per: 'kW-year' },
      { amount: 7.5, per: 'percent', band: 'F3' },
      { amount: 2, per: 'percent', of: 'index', outsideVat: true, months: 9 },
      { amount: 20, per: 'percent', of: 'price', bracket: { from: 2000 } },
      { amount: 10, per: 'percent', of: 'fees', fromMonth: 13 },
    ],
  },
  {
    name: 'Alternatives',
    energy: { index: 'PUN', bands: 'F1-F23', price: 0.012, f2Weight: 0.46, losses: 'added' },
    charges: [{ amount: 9, per: 'month' }],
    discounts: [
      { amount: 1.4, per: 'month', group: 'a', outsideVat: true },
      { amount: 5, per: 'percent', group: 'a' },
      { amount: 0.0062, per: 'kWh', group: 'a', months: 8 },
      { amount: 1, per: 'invoice', group: 'pay', requires: ['directDebit'] },
      { amount: 2, per: 'invoice', group: 'pay', requires: ['directDebit', 'eBill'] },
      { amount: 9, per: 'invoice', group: 'pay', requires: ['member'] },
    ],
  },
  {
    name: 'Cap, floor and periods',
    energy: {
      index: 'PUN',
      price: 0.019,
      indexCap: 0.14,
      indexFloor: 0.108,
      periods: [
        { price: 0.125, months: 3 },
        { index: 'PUN', bands: 'F1-F2-F3', price: 0.03, calendarMonths: [7, 8] },
      ],
    },
    charges: [{ amount: 96, per: 'year' }],
  },
  {
    name: 'By the hour',
    energy: { index: 'PUN', bands: 'hourly', price: 0.009 },
    charges: [{ amount: 150, per: 'year' }],
  },
];

/** The tests' other consumption takes a home from 2,700 kWh to about 3,100, across these steps. */
export const INCLUSIVE_AND_STEPPED = [
  {
    name: 'All-inclusive',
    allInclusive: true,
    energy: { price: 0.26 },
    charges: [{ amount: 240, per: 'year' }],
    discounts: [{ amount: 10, per: 'percent', netOfLosses: true, months: 12 }],
  },
  {
    name: 'Stepped',
    energy: { index: 'PUN', price: 0.02 },
    charges: [
      { amount: 60, per: 'year', yearlyKwh: { below: 1500 } },
      { amount: 90, per: 'year', yearlyKwh: { min: 1500, below: 2800 } },
      { amount: 150, per: 'year', yearlyKwh: { min: 2800 } },
      { amount: 0.003, per: 'kWh', yearlyKwh: { max: 2800 }, fromMonth: 7 },
    ],
    discounts: [
      { amount: 10, per: 'percent', of: 'fees' },
      { amount: 15, per: 'percent', netOfLosses: true, yearlyKwh: { min: 2800 }, group: 'a' },
      { amount: 2, per: 'month', group: 'a' },
      { amount: 3, per: 'percent', of: 'index', yearlyKwh: { below: 2800 } },
    ],
  },
  { name: 'All-inclusive, indexed', allInclusive: true, energy: { index: 'PUN', price: 0.17 } },
];

/** What business contracts have. The first tranche runs out in the year, and the second overlaps it. */
export const BUSINESS_TERMS = [
  {
    name: 'Tranches',
    energy: {
      index: 'PUN',
      bands: 'F1-F2-F3',
      price: 0.006,
      tranches: [
        { share: 0.4, price: 0.128, until: '2026-06' },
        { share: 0.25, price: 0.119, since: '2026-04' },
      ],
    },
    discounts: [{ amount: 2, per: 'percent', netOfLosses: true }],
    paymentDays: 60,
  },
  {
    name: 'Peak and off-peak',
    energy: { price: 0.109, peakPrice: 0.131, losses: 'added' },
    capacityPrice: 0.0048,
    green: true,
    greenPrice: 0.0012,
    tolerance: { share: 0.1, penalty: 0.015, volume: 160_000 },
    deposit: { amount: 5000, months: 1 },
  },
];
