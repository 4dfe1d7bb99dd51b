import { expect, test } from 'vitest';
import { compare, findBest } from '@/domain/comparison/compare';
import { describeCoverage } from '@/domain/comparison/coverage';
import { isFrom, supplierNamed } from '@/domain/offer/suppliers';
import { prepareOffers } from '@/domain/pricing/plan';
import { translator } from '@/locales/translate';
import { inputOf, MARKET, portfolioProposalOf, proposalOf, SHOP } from '../../support/proposal';

const t = translator('en');
const said = (messages) => messages.map((message) => t(message)).join(' ');
const OFFERS = [
  { name: 'Dear', supplier: 'Example Uno S.r.l.', energy: { price: 0.15 } },
  { name: 'Cheap', supplier: 'Example Due', energy: { price: 0.14 }, source: { kind: 'portal' } },
];
const shop = (...names) =>
  inputOf({
    supply: SHOP,
    consumption: { months: [], yearlyKwh: 12_000 },
    represented: names.length > 0 ? names.map((name) => ({ name })) : undefined,
  });

test.each([
  ['EXAMPLE ENERGIA S.P.A.', true],
  ['Example Energia, s.r.l. a socio unico', true],
  ['Éxample-Energia Società Cooperativa', true],
  ['Example Energia Sud Srl', false],
  ['Example Energia Spazio', false],
  ['Example', false],
])('%s is Example Energia: %s', (supplier, expected) => {
  expect(isFrom({ supplier }, { name: 'example energia' })).toBe(expected);
});

test('a VAT number settles it where both have one', () => {
  const offers = [{ supplier: 'Example Uno SpA', supplierVat: '00000000001' }];
  const marked = { name: 'Example Uno SpA', vat: '00000000001' };
  expect([supplierNamed('IT00000000001', offers), supplierNamed('example uno', offers)]).toEqual([
    marked,
    marked,
  ]);
  expect(isFrom({ supplier: 'Example brand', supplierVat: 'IT00000000001' }, marked)).toBe(true);
  expect(isFrom({ supplier: 'Example Uno', supplierVat: '00000000002' }, marked)).toBe(false);
});

test.each([compare, findBest])('a limited ranking has the best of all beside it', (rank) => {
  const comparison = rank(shop('example uno'), prepareOffers(OFFERS), MARKET);
  expect(comparison.ranking.map(({ offer }) => offer.name)).toEqual(['Dear']);
  // 12,000 × (0.15 − 0.14), with the VAT recovered.
  expect(said(describeCoverage([comparison]))).toMatch(
    /\(example uno\).* whole market is .*Cheap.*: €120.00 less\.$/,
  );
});

test('every proposal says what it covers', () => {
  const coverage = (input, offers = OFFERS) => said(proposalOf({ input, offers }).points[0].coverage);
  expect(coverage(shop())).toMatch(/^The whole market/);
  expect(coverage(shop(), [OFFERS[0]])).toMatch(/not the whole market/);
  expect(coverage(shop('Example Due'))).toMatch(/No other offer on the market costs less/);
  expect(coverage(shop('Example Tre'))).toMatch(/Cheap.* over 12 months\.$/);
  // Twice 120 €.
  const { points } = portfolioProposalOf([shop('Example Uno'), shop('Example Uno')], OFFERS);
  expect(said(points[1].coverage)).toMatch(/2 supply points: €240.00 less/);
});
