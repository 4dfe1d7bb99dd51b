import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '@/contract/settings';
import { tryWhatIf } from '@/domain/advice/what-if';
import { compare } from '@/domain/comparison/compare';
import { prepareOffers } from '@/domain/pricing/plan';
import { adviceFor } from '@/domain/proposal/advice';
import { proposalHtml } from '@/formats/proposal/pdf';
import { readLogo } from '@/formats/proposal/content/logo';
import { writeWorkbook } from '@/formats/proposal/xlsx';
import { formatNumber } from '@/locales/format';
import { translator } from '@/locales/translate';
import { printPdfHeadless } from '@/system/print-pdf';
import {
  HOSTILE,
  inputOf,
  LOGO,
  MARKET,
  portfolioProposalOf,
  proposalOf,
  readings,
  SHOP,
} from '../../support/proposal';
import { readWorkbook } from '../../support/workbook';
import { EVERY_KIND, INCLUSIVE_AND_STEPPED } from './offers';

const cellsOf = (html) =>
  html
    .replace(/<style>.*<\/style>/s, '')
    .replace(/<[^>]+>/g, '|')
    .replace(/\|+/g, '|');
const shops = [4000, 30_000].map((kWh) => inputOf({ supply: SHOP, consumption: { months: readings(kWh) } }));

test.each([
  ['one supply point', proposalOf({ offers: EVERY_KIND })],
  ['several', portfolioProposalOf(shops, EVERY_KIND)],
  ['all-inclusive and stepped', proposalOf({ offers: INCLUSIVE_AND_STEPPED })],
])('the PDF has the workbook’s figures and sentences: %s', async (_, proposal) => {
  const page = cellsOf(proposalHtml(proposal, 'en'));
  const book = await readWorkbook(await writeWorkbook(proposal, 'en'));
  const rows = ['Comparison', 'Months'].flatMap(book.rows).filter((row) => typeof row[1] === 'number');
  expect(rows.length).toBeGreaterThan(25);
  for (const [label, ...figures] of rows.filter((row) =>
    row.slice(1).every((cell) => typeof cell === 'number'),
  ))
    expect(page).toContain([label, ...figures.map((figure) => formatNumber('en', figure, 'euro'))].join('|'));
  const sentences = ['Summary', 'Risk']
    .flatMap(book.rows)
    .flat()
    .filter((text) => /^(The (cheapest|best)|If the PUN averages|What you)/.test(text));
  expect(sentences.length).toBeGreaterThan(2);
  for (const sentence of sentences) expect(page).toContain(sentence);
});

test(
  'somebody’s own words are printed as text, and the first page holds the longest of them',
  { tags: 'electron' },
  async () => {
    const offers = HOSTILE.map((name, at) => ({ name, supplier: name, energy: { price: 0.1 + at / 100 } }));
    const client = {
      name: `"; } </style><h1>A&B ${'Example Company '.repeat(10)}`,
      address: '',
      taxCode: '',
      vatNumber: '',
    };
    const consultant = {
      ...DEFAULT_SETTINGS,
      company: '"><img src=x>',
      address: 'Example street',
      phone: '000',
      logo: LOGO,
    };
    const html = proposalHtml(proposalOf({ offers, client, consultant, note: 'A short note.' }), 'it');
    expect(html).not.toMatch(/<script|<img src=x|<h1>A&/);
    expect(html.match(/<\/style>/g)).toHaveLength(1);

    const { text } = await extractText(await printPdfHeadless(html));
    expect(text[0]).toContain('</style><h1>A&B Example Company');
    expect(text[0]).toContain('=HYPERLINK("https://example.com","x")');
    expect(text[0]).toContain('A short note.');
    // The sections are hidden on a screen, but not in print.
    expect(text.slice(2).join()).toContain([...html.matchAll(/<h2>([^<]+)/g)].at(-1)[1]);
    expect(text.at(-1)).toContain(`Pagina ${text.length} di ${text.length}`);
  },
);

test('the page on the index is left out where every price is fixed', () => {
  const fixed = { name: 'Example fixed', energy: { price: 0.12 } };
  const indexed = { name: 'Example indexed', energy: { index: 'PUN', price: 0.01 } };
  const title = `>${translator('en')('proposal.risk')}<`;
  expect(proposalHtml(proposalOf({ offers: [fixed, indexed] }), 'en')).toContain(title);
  expect(proposalHtml(proposalOf({ offers: [fixed] }), 'en')).not.toContain(title);
});

test('values that stand in for a year not on record are told in one sentence', () => {
  const input = inputOf({ assumptions: { on: '2026-12-25', start: '2027-01' } });
  const offers = [{ name: 'Example fixed', energy: { price: 0.12 } }];
  expect(proposalHtml(proposalOf({ input, offers }), 'it')).toContain(
    'Capacità: per gennaio 2027 – dicembre 2027, in mancanza del dato, sono ripresi i valori di gennaio 2026 – dicembre 2026 (Terna, ARERA).',
  );
});

test('a what-if says what changes before what it costs', () => {
  const input = inputOf({ consumption: { months: [], yearlyKwh: 2400 } });
  const comparison = compare(input, prepareOffers(EVERY_KIND), MARKET);
  // 10,000 km at 20 kWh per 100 km are 2,000 kWh.
  const whatIf = tryWhatIf(comparison, MARKET, { car: { km: 10_000, kWhPer100Km: 20, charging: 'night' } });
  const [first] = adviceFor(comparison, MARKET, [], null, { whatIf }).filter(
    ({ topic }) => topic === 'whatIf',
  );
  expect(translator('en')(first.text)).toBe('Electric car. From 2,400 to 4,400 kWh a year from the grid.');
});

test('a logo’s size is read from a PNG or a JPEG, and anything else is left out', () => {
  // A comment of two bytes, then a billing 300 high and 640 wide.
  const jpeg = Buffer.from('ffd8fffe00040000ffc0001108012c028003012200021101031101', 'hex');
  expect(readLogo(`data:image/jpeg;base64,${jpeg.toString('base64')}`)).toMatchObject({
    type: 'jpeg',
    width: 640,
    height: 300,
  });
  expect(readLogo(LOGO)).toMatchObject({ type: 'png', width: 1, height: 1 });
  expect(readLogo(`data:image/png;base64,${'A'.repeat(80)}`)).toBeUndefined();
});
