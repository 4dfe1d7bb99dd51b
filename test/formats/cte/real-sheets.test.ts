import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { marketWith } from '@/bundled/market';
import { StandardPricing } from '@/domain/comparison/standard-pricing';
import { TERMS_BY_METER } from '@/domain/electricity/offer-terms';
import { offerPlan } from '@/domain/pricing/plan';
import { Pricer } from '@/domain/pricing/pricer';
import { describeWithShared, sharedPath } from '../../support/shared';
import { codesOf, readSheetOffer } from './read';
import { fieldsOf } from './score';

const market = marketWith();
const bundled = (name) =>
  JSON.parse(readFileSync(new URL(`../../../resources/offers/${name}.json`, import.meta.url), 'utf8'));

async function read(name, alter?) {
  const bytes = readFileSync(sharedPath('cte', name));
  return (await readSheetOffer({ name, bytes: alter ? Buffer.from(alter(bytes.toString())) : bytes }, market))
    .offer;
}

function totalsOf(offer) {
  const { billing } = new StandardPricing(market, '2025-11-10').pricer(offer.use);
  return [true, false].flatMap((directDebit) =>
    [true, false].map((eBill) =>
      new Pricer(billing, { directDebit, eBill, memberOf: eBill ? 'all' : [] }).totals(
        offerPlan(offer, TERMS_BY_METER.bands),
      ),
    ),
  );
}

describeWithShared('real sheets', () => {
  test.each([
    ['cogeme-flash-autunno', ['printed-figure', 'printed-figure']],
    ['eureka-flex-home', ['contradiction', 'contradiction']],
    ['aeg-scontocerto', ['offer-code']],
    ['metamer-placet', ['formula', 'formula', 'unit', 'printed-figure', 'implausible']],
    ['resilia-flexy', ['printed-index']],
  ])('%s prices as the bundled offer, and has the faults %j', async (name, codes) => {
    const offer = await read(`${name}.txt`);
    expect(fieldsOf(offer)).toEqual(fieldsOf(bundled(name)));
    expect(totalsOf(offer)).toEqual(totalsOf(bundled(name)));
    expect([codesOf(offer), offer.unconfirmed]).toEqual([codes, undefined]);
  });

  test('an altered figure is read, and the sheet’s own sums then disagree', async () => {
    const spread = await read('metamer-placet.txt', (text) => text.replace('0,4950', '0,0450'));
    expect(spread.energy.price).toBe(0.045);
    expect(spread.findings.filter(({ code }) => code === 'printed-figure')).toHaveLength(2);
    const fee = await read('aeg-scontocerto.txt', (text) => text.replace('180,00', '150,00'));
    expect([fee.charges[1].amount, codesOf(fee)]).toEqual([150, ['offer-code', 'printed-figure']]);
    const network = await read('eureka-flex-home.txt', (text) => text.replace('131,08', '141,08'));
    expect(codesOf(network)).toContain('printed-figure');
  });

  test('a PDF with its price in three places, and percentages of the index', async () => {
    const offer = await read('more/abenergie-6-mesi-green.pdf');
    // The discount is priced, so no finding may ask for it to be added.
    expect(JSON.stringify(offer.findings)).not.toContain('6MESI GRATIS');
    expect(offer).toMatchObject({
      name: '6MESI GREEN Luce',
      bundleOnly: true,
      energy: { index: 'PUN', price: 0.0199, bands: 'F1-F2-F3' },
      charges: [
        { amount: 83.4, per: 'year' },
        { amount: 0.0126, per: 'kWh' },
        { amount: 2.5, per: 'month' },
      ],
      discounts: [
        { amount: 50, of: 'index', netOfLosses: true, months: 12 },
        { amount: 25, of: 'index', fromMonth: 13 },
      ],
    });
  });

  test('a PDF with a charge by the kW, free kWh, and the regulator’s fee', async () => {
    expect(await read('more/energit-casa-web.pdf')).toMatchObject({
      unconfirmed: true,
      paymentMethods: ['directDebit'],
      energy: { index: 'PUN', price: 0 },
      charges: [
        { amount: 21.48, per: 'kW-year', upToKw: 6 },
        { amount: 65.1239, per: 'year' },
      ],
      discounts: [{ amount: 100, of: 'index', bracket: { to: 50, per: 'month' } }],
    });
  });
});
