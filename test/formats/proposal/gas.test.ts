import { describe, expect, test } from 'vitest';
import { IndexSweep } from '@/domain/advice/break-even';
import { compare } from '@/domain/comparison/compare';
import { prepareOffers } from '@/domain/pricing/plan';
import { proposalSchema } from '@/domain/proposal/proposal';
import { proposalHtml } from '@/formats/proposal/pdf';
import { writeWorkbook } from '@/formats/proposal/xlsx';
import { GAS_FLAT, GAS_OFFERS, gasInputOf, gasReadings } from '../../support/gas';
import { inputOf, MARKET, portfolioOf, portfolioProposalOf, proposalOf } from '../../support/proposal';
import { hasLibreOffice, readWorkbook, recalculated, stripped } from '../../support/workbook';
import { EVERY_KIND } from './offers';

const SUPPLIES = {
  home: { ...GAS_FLAT, pcs: 0.0396 },
  condominium: { ...GAS_FLAT, use: 'business', condominium: true, dwellings: 2 },
  business: { ...GAS_FLAT, use: 'business', excise: 'non-domestic', meterClass: 'G40' },
};
const HEADINGS = {
  'Sale of energy': 'sale',
  Discounts: 'discounts',
  Network: 'network',
  'System charges': 'system',
  Excise: 'excise',
  'Regional surcharge': 'regional',
  VAT: 'vat',
  'Total with VAT': 'total',
};
const DUAL = [
  [inputOf(), gasInputOf()],
  [...EVERY_KIND, ...GAS_OFFERS],
];

describe.skipIf(!hasLibreOffice)('recalculated by LibreOffice', { tags: 'libreoffice' }, () => {
  test.each(Object.keys(SUPPLIES))(
    'a gas %s is the engine’s to the cent, also with other Smc and another index',
    async (name) => {
      const input = gasInputOf({ supply: SUPPLIES[name] });
      const proposal = proposalOf({ input, offers: GAS_OFFERS });
      const bytes = await writeWorkbook(proposal, 'en');
      const engine = (changes) => compare({ ...input, ...changes }, prepareOffers(GAS_OFFERS), MARKET);
      const changed = engine({
        consumption: { months: gasReadings(1.7) },
        assumptions: {
          ...input.assumptions,
          usedBefore: proposal.points[0].billing.before,
          scenario: { kind: 'typed', value: 0.61 },
        },
      });
      const cells = {
        Smc_total: changed.period.billing.months.map(({ used }) => used.Smc),
        PSV_single: [0.61],
      };
      const files = await recalculated([stripped(bytes), stripped(bytes, cells)]);
      for (const [at, { current, ranking, pricer }] of [engine({}), changed].entries()) {
        const book = await readWorkbook(files[at]);
        const shown = proposal.points[0].offers.map(({ plan }) =>
          ranking.find(({ offer }) => offer.name === plan.offer.name),
        );
        const columns = [current, ...shown];
        for (const [label, field] of Object.entries(HEADINGS))
          expect(book.row('Comparison', label), label).toEqual(columns.map(({ totals }) => totals[field]));
        const levels = book.rows('Risk').filter(([level]) => typeof level === 'number');
        expect(levels).toHaveLength(11);
        for (const [level, ...costs] of levels)
          expect(costs, `at ${level}`).toEqual(
            columns.map(({ plan }) => new IndexSweep(pricer).costAt(plan, level)),
          );
      }
    },
  );

  test('the mean index follows the consumption', async () => {
    const scenario = { kind: 'curve', values: [0.9, 0.9, 0.9, 0.3] };
    const input = gasInputOf({ assumptions: { on: '2025-12-05', scenario } });
    const bytes = await writeWorkbook(proposalOf({ input, offers: GAS_OFFERS }), 'en');
    const [file] = await recalculated([stripped(bytes)]);
    // January to March use half of the year's gas.
    expect((await readWorkbook(file)).text('Summary')).toContain(
      '0.600 €/Smc on average over this consumption',
    );
  });

  test('one proposal covers both commodities, each with its own index', async () => {
    const [file] = await recalculated([stripped(await writeWorkbook(portfolioProposalOf(...DUAL), 'en'))]);
    const book = await readWorkbook(file);
    const { present, best } = portfolioOf(...DUAL);
    expect(book.row('Comparison', 'Total with VAT').slice(0, 2)).toEqual([present.cost, best.cost]);
    expect(book.text('Summary')).toMatch(
      /Electricity and gas supply proposal[^]* kWh from .*PUN.* 1,060 Smc from .*PSV/,
    );
  });
});

test.each(['en', 'it'])(
  'a gas proposal has no word of electricity, in %s, and is the same once stored',
  async (language) => {
    const proposal = proposalOf({ input: gasInputOf(), offers: GAS_OFFERS });
    const book = await readWorkbook(await writeWorkbook(proposal, language));
    const page = proposalHtml(proposal, language);
    const text = [
      page.replace(/<style>[^]*<\/style>/, ''),
      ...book.workbook.worksheets.map(({ name }) => book.text(name)),
    ].join('\n');
    expect(
      text.match(
        /.{0,40}\b(kWh?|PUN|POD|bands?|fasc[ei]a?|elettric\w+|electricity|pricing\.\w+|proposal\.\w+)\b.{0,40}/g,
      ),
    ).toBeNull();
    expect(proposalHtml(proposalSchema.parse(JSON.parse(JSON.stringify(proposal))), language)).toBe(page);
  },
);
