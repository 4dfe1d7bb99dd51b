import { describe, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '@/contract/settings';
import { proposalSchema, SECTIONS } from '@/domain/proposal/proposal';
import { freezeTender } from '@/domain/tender/freeze';
import { proposalHtml } from '@/formats/proposal/pdf';
import { writeWorkbook } from '@/formats/proposal/xlsx';
import { market } from '../../support/pricing';
import { SITES, weigh } from '../../support/tender';
import { hasLibreOffice, readWorkbook, recalculated, stripped } from '../../support/workbook';
import { BUSINESS_TERMS } from '../proposal/offers';

const OFFERS = [
  {
    name: 'Fixed',
    supplier: 'Example Alfa',
    energy: { price: 0.15 },
    discounts: [{ amount: 50, per: 'month', months: 30 }],
  },
  {
    name: 'Fixed',
    supplier: 'Example Alfa',
    energy: { price: 0.14 },
    discounts: [{ amount: 50, per: 'month', months: 30 }],
  },
  { name: 'Shops', supplier: '=Example Beta', voltage: 'LV', energy: { index: 'PUN', price: -0.02 } },
  { name: 'Lapsed', supplier: 'Example Late', energy: { price: 0.05 }, signUntil: '2026-12-09' },
  ...BUSINESS_TERMS.map((offer) => ({ ...offer, supplier: 'Example Gamma' })),
  { name: 'Gas', supplier: 'Example Gamma', commodity: 'gas', energy: { index: 'PSV', price: 0.08 } },
];
const current = { offer: { name: 'Old', energy: { price: 0.19 } } };
const tenderWith = (assumptions, sites = SITES) =>
  weigh(OFFERS, { sites, current, assumptions: { rankOver: 36, costOfMoney: 4, ...assumptions } });
const awardOf = (tender, sections = []) =>
  proposalSchema.parse(
    JSON.parse(
      JSON.stringify({
        ...freezeTender(tender, market, 'single'),
        note: '',
        sections,
        number: null,
        date: '2026-12-10',
        client: null,
        consultant: DEFAULT_SETTINGS,
      }),
    ),
  );
const openCosts = ({ bids }) => bids.filter(({ served }) => served > 0).map(({ cost }) => cost);

describe.runIf(hasLibreOffice)(
  'LibreOffice works an award of 36 months out again',
  { tags: 'libreoffice' },
  () => {
    test('to the cent, and with another index', async () => {
      const sites = SITES.slice(0, 2);
      const tender = tenderWith({}, sites);
      const bytes = await writeWorkbook(awardOf(tender, SECTIONS), 'en');
      const [same, moved] = await Promise.all(
        recalculated([stripped(bytes), stripped(bytes, { PUN_single: [0.2] })]).map(readWorkbook),
      );
      expect(same.row('Sites', 'Total')).toEqual([tender.present.cost, ...openCosts(tender)]);
      const dearer = tenderWith({ scenario: { kind: 'typed', value: 0.2 } }, sites);
      expect(moved.row('Sites', 'Total').slice(1).toSorted()).toEqual(openCosts(dearer).toSorted());
      expect([...same.results().values()].filter((result) => result?.error)).toEqual([]);
    });
  },
);

test('both documents hold the bids, the bargaining and the terms, and no bid that has lapsed', async () => {
  const proposal = awardOf(tenderWith({}));
  const book = await readWorkbook(await writeWorkbook(proposal, 'en'));
  const sheets = book.workbook.worksheets.map(({ name }) => book.text(name)).join('\n');
  for (const text of [sheets, proposalHtml(proposal, 'en').replace(/<style>.*<\/style>/s, '')]) {
    for (const phrase of [
      'tender: the award',
      'in 36 months',
      '140.00 €/MWh',
      'The bargaining',
      'Index +30%',
      'Not stated: ',
      'For 1 of 2 sites only',
    ])
      expect(text).toContain(phrase);
    expect(text).not.toMatch(/Example Late|undefined|NaN|tender\.[a-z]/);
  }
});

test('a large tender keeps every bid’s result, and says which have no workings', async () => {
  const sites = Array.from({ length: 16 }, (_, at) => ({ ...SITES[1], pod: `IT000E1000000${at}` }));
  const offers = Array.from({ length: 20 }, (_, at) => ({
    name: `Bid ${at}`,
    energy: { price: 0.12 + at / 1000 },
  }));
  const tender = weigh(offers, { sites });
  const book = await readWorkbook(await writeWorkbook(awardOf(tender), 'en'));
  expect(book.row('Sites', 'Total').slice(1)).toEqual(openCosts(tender));
  expect(book.text('Bids')).toContain('their results alone');
});
