import { marketWith } from '@/bundled/market';
import { DEFAULT_SETTINGS } from '@/contract/settings';
import type { ComparisonInput } from '@/domain/comparison/input';
import type { Offer } from '@/domain/offer/schema';
import { prepareOffers } from '@/domain/pricing/plan';
import { MAX_POINTS } from '@/domain/proposal/proposal';
import { NO_PREFERENCES, STANDARD_HOME, type Supply } from '@/domain/supply';
import { freezeTender } from '@/domain/tender/freeze';
import { weighTender, type WeighedTender } from '@/domain/tender/weigh';
import { writeWorkbook } from '@/formats/proposal/xlsx';
import { medianTime, type BenchCase } from '../case';

const BIDS = 20;
const market = marketWith();

/** One site in five is at medium voltage. */
const supplyOf = (at: number): Supply => ({
  ...STANDARD_HOME,
  use: 'business',
  ...(at % 5 === 0 ? { kW: 150 + at, voltage: 'MV' } : { kW: 6 + (at % 40) }),
});

const inputs = Array.from({ length: MAX_POINTS }, (_, at): ComparisonInput => ({
  pod: `IT000E${10_000_000 + at}`,
  supply: supplyOf(at),
  consumption: { months: [], yearlyKwh: (at % 5 === 0 ? 300_000 : 9000) + 700 * at },
  preferences: NO_PREFERENCES,
  current: {
    offer: { name: 'Example contract', energy: { price: 0.19 }, charges: [{ amount: 15, per: 'month' }] },
  },
  assumptions: { on: '2026-12-10', basis: 'forward', start: '2027-02', rankOver: 24 },
}));
const places = inputs.map(({ pod = '' }) => ({ id: null, pod, label: '', address: '' }));

const ENERGIES: Offer['energy'][] = [
  { price: 0.14, losses: 'added' },
  { bands: 'F1-F2-F3', price: { F1: 0.15, F2: 0.145, F3: 0.125 }, losses: 'added' },
  { price: 0.13, peakPrice: 0.155, losses: 'added' },
  { index: 'PUN', bands: 'F1-F2-F3', price: 0.008, tranches: [{ share: 0.4, price: 0.128 }] },
];

/** Each has two rounds, and fees that make the split differ from the one winner. */
const offers = [0.004, 0].flatMap((extra) =>
  Array.from({ length: BIDS }, (_, at): Offer => ({
    name: 'Example bid',
    supplier: `Example supplier ${at}`,
    energy: ENERGIES[at % ENERGIES.length] ?? { price: 0 },
    charges: [
      { amount: 5 + 4 * at, per: 'month' },
      { amount: extra + (BIDS - at) / 2000, per: 'kWh' },
    ],
    deposit: at % 3 === 0 ? { amount: 20_000 } : undefined,
  })),
);

const weigh = (): WeighedTender => weighTender({ inputs, places, offers: prepareOffers(offers), market });

const tender: BenchCase = async () => {
  const lot = `${MAX_POINTS} sites against ${BIDS} bids`;
  const addressing = {
    note: '',
    sections: [],
    number: null,
    date: '2026-12-10',
    client: null,
    consultant: DEFAULT_SETTINGS,
  };
  const weighed = weigh();
  return [
    {
      work: `Re-ranking ${lot}`,
      value: await medianTime(5, weigh),
      unit: 'ms',
      target: { atMost: 1000 },
      note: 'Over 24 months, with two rounds, the margin and four moves of the index',
    },
    {
      work: `The workbook of ${lot}`,
      value:
        (await medianTime(3, () =>
          writeWorkbook({ ...freezeTender(weighed, market, 'single'), ...addressing }, 'it'),
        )) / 1000,
      unit: 's',
      target: { atMost: 10 },
    },
  ];
};

export default tender;
