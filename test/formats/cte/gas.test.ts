import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { marketWith } from '@/bundled/market';
import { offerOf } from '@/domain/offer/draft';
import { typicalYears } from '@/domain/offer-check/typical-year';
import { translate } from '@/locales/translate';
import { describeWithShared, sharedPath } from '../../support/shared';
import { draftOf, draftsOf } from './read';

const HEAD = `Nome offerta: Prova Gas
Esempio Energia S.p.A.
Offerta di gas naturale per clienti domestici, valida dal 01/11/2025 al 30/11/2025.`;
const FIXED = 'Prezzo del gas fisso per 12 mesi: 0,45 €/Smc.';
const INDEXED = 'Il prezzo è pari a PSV + 0,10 €/Smc.';
const FEE = 'Quota fissa di commercializzazione: 120 €/PdR/anno.';

const read = (...paragraphs) => draftOf([HEAD, ...paragraphs].join('\n\n'));
const doubtsOf = ({ findings }) =>
  findings.filter(({ severity }) => severity !== 'note').map(({ text }) => text.key.replace('sheets.', ''));
const itemsOf = (items = []) => items.map(({ amount, per }) => `${amount}/${per}`);
const termsOf = (draft) => ({
  energy: draft.energy,
  charges: itemsOf(draft.charges),
  discounts: itemsOf(draft.discounts),
  passThrough: draft.passThrough,
  doubts: doubtsOf(draft),
});
const PSV = { index: 'PSV', price: 0.1 };
const PLAIN = { energy: PSV, charges: ['120/year'], discounts: [], passThrough: [], doubts: [] };

// prettier-ignore
test.each([
  ['a fixed price', [FIXED, FEE], { energy: { price: 0.45 } }],
  ['cents', ['Componente gas bloccata per 24 mesi: 48,5 c€/Smc.', FEE], { energy: { price: 0.485 } }],
  ['a price by the MWh, at 0.0107', ['Prezzo del gas fisso per 12 mesi: 40 €/MWh.', FEE], { energy: { price: 0.428 } }],
  ['the factor that converts the index', ['P = PSV × 0,0107 + 0,10 €/Smc, con PSV in €/MWh e PCS di 0,03852.', FEE], {}],
  ['a coefficient that for electricity is the losses', ['P = 1,1 × PSV + 0,10 €/Smc.', FEE], { energy: { ...PSV, coefficient: 1.1 } }],
  ['a spread before its index', ['Corrispettivo per il consumo\n0,25 €/Smc\n+ Indice PSV', FEE], { energy: { ...PSV, price: 0.25 } }],
  ['a high spread said again', ['PSV + 0,30 €/Smc', 'Maggiorazione fissa: 0,30 €/Smc.', FEE], { energy: { ...PSV, price: 0.3 } }],
  ['the CMEM', ['Il prezzo è pari a CMEM + 0,10 €/Smc.', FEE], { energy: { ...PSV, index: 'CMEM' } }],
  ['the Psbil', ['Il prezzo è pari a Psbil + 0,10 €/Smc.', FEE], { energy: { ...PSV, index: 'PSBIL' } }],
  ['the TTF', ['Il prezzo è pari a TTF + 0,10 €/Smc.', FEE], { doubts: ['unsupported.index'] }],
  ['a PLACET formula', ['PVOL = P_INGm + α, dove P_INGm è la media mensile del PSV.', 'α è pari a 0,10 €/Smc.', 'PFIX è pari a 120 €/PDR/anno.'], {}],
  ['a fixed price in place of the CMEM', [FIXED, 'Il prezzo sostituisce la componente CMEM definita da ARERA.', FEE], { energy: { price: 0.45 } }],
  ['two prices a tenth apart', [FIXED, 'Prezzo del gas: 0,495 €/Smc.', FEE], { energy: { price: 0.45 }, doubts: ['contradiction.price'] }],
  ['a later price', [FIXED, 'Dal 13° mese il prezzo sarà PSV + 0,10 €/Smc.', FEE], { energy: { price: 0.45, periods: [{ fromMonth: 13, ...PSV }] } }],
  ['another calorific value', [FIXED, 'Il prezzo è riferito a un PCS di 38,1 MJ/Smc.', FEE], { energy: { price: 0.45 }, doubts: ['unsupported.pcs'] }],
  ['a fee said again in a list', [INDEXED, FEE, 'Oneri di commercializzazione:\n- 120 €/anno'], {}],
  ['cubic metres in words', ['Prezzo fisso del gas: 0,45 euro per standard metro cubo.', FEE], { energy: { price: 0.45 } }],
  ['a charge by the Smc', [INDEXED, FEE, 'Corrispettivo di bilanciamento: 0,02 €/Smc.'], { charges: ['120/year', '0.02/Smc'] }],
  ['the network’s rates', [INDEXED, FEE, 'La componente QT vale 0,1 €/Smc e la UG2 0,05 €/Smc.'], {}],
  ['the regulator’s CCR', [INDEXED, FEE, 'Si applica inoltre la componente CCR definita da ARERA.'], { passThrough: ['ccr'] }],
  ['its value of the day', [INDEXED, FEE, 'Si applica la CCR, aggiornata da ARERA, oggi pari a 0,026733 €/Smc.'], { passThrough: ['ccr'] }],
  ['a CCR of the seller’s', [INDEXED, FEE, 'La componente CCR è fissa e invariabile, pari a 0,045 €/Smc.'], { charges: ['120/year', '0.045/Smc'] }],
  ['an odd CCR of nobody’s', [INDEXED, FEE, 'Componente CCR: 0,041234 €/Smc.'], { charges: ['120/year', '0.041234/Smc'], doubts: ['unsupported.ownComponent'] }],
  ['a CCR that is only named', [INDEXED, FEE, 'Altre voci: CCR.'], { passThrough: ['ccr'], doubts: ['unsupported.component'] }],
  ['a CCR within the price', [INDEXED, FEE, 'Il prezzo è comprensivo della componente CCR.'], {}],
  ['both in place of a fee', [INDEXED, 'Si applicano le componenti CCR e QVD definite da ARERA nel TIVG.'], { charges: [], passThrough: ['ccr', 'qvd'] }],
  ['a fee called QVD', [INDEXED, 'La QVD è pari a 120 €/anno.'], {}],
  ['a fee in place of the QVD', [INDEXED, 'La quota fissa di 120 €/anno sostituisce la componente QVD definita da ARERA.'], {}],
  ['the QVD’s variable part', [INDEXED, FEE, 'Si applica la QVD variabile stabilita da ARERA.'], { passThrough: ['qvdVariable'] }],
  ['a QVD that is raised', [INDEXED, 'Si applica la QVD definita da ARERA, maggiorata di 30 €/anno.'], { charges: [], passThrough: ['qvd'], doubts: ['unsupported.amount'] }],
  ['a discount on the gas', [INDEXED, FEE, 'Sulla fornitura di gas è riconosciuto uno sconto di 0,03 €/Smc.'], { discounts: ['0.03/Smc'] }],
  ['a discount for electricity too', [INDEXED, FEE, 'Chi attiva anche la luce riceve uno sconto di 30 €.'], {}],
  ['a mention of the PUN', [INDEXED, 'Per la luce, il PUN è pubblicato dal GME.', FEE], {}],
])('%s', (_, paragraphs, terms) => {
  const draft = read(...paragraphs);
  expect(termsOf(draft)).toEqual({ ...PLAIN, ...terms });
  expect(offerOf(draft, '-')).toMatchObject({ name: 'Prova Gas', commodity: 'gas' });
  expect(draft.findings.map(({ text }) => translate('en', text)).join()).not.toMatch(/kWh|PUN|losses/);
});

test('steps, limits, condominiums and a price that ignores the calorific value', () => {
  const draft =
    draftOf(`Offerta gas riservata ai condomini con uso domestico con consumi fino a 200.000 Smc/anno.

${FIXED} Il prezzo non sarà adeguato al potere calorifico della località.

Quota fissa: 96 €/anno per consumi fino a 5.000 Smc, 180 €/anno oltre 5.000 Smc.`);
  expect(draft).toMatchObject({
    use: 'condominium',
    fixedPcs: true,
    limits: { Smc: { max: 200_000 } },
    charges: [
      { amount: 96, yearlySmc: { below: 5001 } },
      { amount: 180, yearlySmc: { min: 5001 } },
    ],
  });
});

test('the months of a past peak are no days for signing', () => {
  const peak =
    'Il valore massimo del prezzo dell’offerta nel periodo 01/08/2024 – 31/07/2025 è stato 0,67 €/Smc.';
  const draft = draftOf(
    [INDEXED, peak, FEE, 'Offerta gas valida per le richieste sottoscritte entro il 19/11/2025.'].join(
      '\n\n',
    ),
  );
  expect([draft.signFrom, draft.signUntil]).toEqual([undefined, '2025-11-19']);
});

describe('what bears it out', () => {
  // ARERA's CMEM for September 2025 is 0.373358.
  test.each([
    ['0,473358', true, []],
    ['0,4790', false, []],
    ['0,573358', false, ['printed.price']],
  ])('a past price of %s', (price, verified, doubts) => {
    const draft = read(INDEXED, FEE, `A settembre 2025 il prezzo è stato pari a ${price} €/Smc.`);
    expect([draft.verified, doubtsOf(draft)]).toEqual([verified, doubts]);
  });

  const year = typicalYears(offerOf(read(FIXED, FEE), '-'), marketWith());
  const table = (title) =>
    [
      `Spesa annua stimata, imposte escluse. ${title}`,
      ...[120, 480, 700, 1400, 2000, 5000].map(
        (kWh) => `${kWh} Smc    ${year({ kWh, area: 'meridionale' }, '2025-11').beforeTax.toFixed(2)} €`,
      ),
    ].join('\n');
  test.each([
    ['in its area', FIXED, FEE, 'Ambito meridionale', []],
    ['in an area that is not named', FIXED, FEE, '', []],
    ['with another fee', FIXED, FEE.replace('120', '96'), 'Ambito meridionale', ['printed.fees']],
    ['with another price', FIXED.replace('45', '46'), FEE, 'Ambito meridionale', ['printed.level']],
  ])('the comparability table %s', (_, price, fee, title, doubts) => {
    const draft = read(price, fee, table(title));
    expect([draft.verified, doubtsOf(draft)]).toEqual([doubts.length === 0, doubts]);
  });

  test.each([
    [[], true],
    [['ccr'], false],
  ])('the catalogue’s entry, which passes on %j', (passThrough, verified) => {
    const listed = {
      name: '-',
      commodity: 'gas',
      energy: PSV,
      charges: [{ amount: 10, per: 'month' }],
      passThrough,
    };
    const text = [HEAD, 'Codice offerta: 900001GSVML01XX00000000PROVAGAS1', INDEXED, FEE].join('\n\n');
    expect(draftsOf(text, () => listed)[0].verified).toBe(verified);
  });
});

describe('a sheet for both', () => {
  const TITLE =
    'Nome offerta: Prova Doppia\nEsempio Energia S.p.A.\nPer clienti domestici, fino al 30/11/2025.';
  const POWER =
    'ENERGIA ELETTRICA\n\nPrezzo fisso per 24 mesi: 0,15 €/kWh, perdite incluse.\n\nQuota fissa: 96 €/anno.';
  const GAS = `GAS NATURALE\n\n${INDEXED}\n\nCondizioni valide per 12 mesi.\n\nQuota fissa: 120 €/anno.`;
  const both = (...paragraphs) => draftsOf([TITLE, ...paragraphs].join('\n\n'));
  const power = { energy: { price: 0.15 }, charges: [{ amount: 96 }] };
  const gas = { commodity: 'gas', energy: PSV, charges: [{ amount: 120 }] };

  test.each([
    [POWER, GAS],
    [GAS, POWER],
  ])('gives an offer of each, in either order (%#)', (...sections) => {
    const drafts = both(...sections);
    expect(drafts).toMatchObject([
      { ...power, termMonths: 24 },
      { ...gas, termMonths: 12 },
    ]);
    expect([drafts[0].energy.index, drafts.flatMap(doubtsOf)]).toEqual([undefined, []]);
  });

  test('is read by its columns', () => {
    const table =
      '| Voce | Luce | Gas |\n|---|---|---|\n| Prezzo | 0,15 €/kWh | PSV + 0,10 €/Smc |\n| Quota fissa | 96 €/anno | 120 €/anno |';
    expect(both(table)).toMatchObject([power, gas]);
  });

  test('asks whose a bonus is that stands under neither', () => {
    const [first, second] = both(POWER, GAS, 'SCONTI', 'Bonus di benvenuto di 50 € nella prima bolletta.');
    expect([first.discounts, doubtsOf(second)]).toEqual([undefined, ['unsupported.whose']]);
  });

  test('makes a bundle of offers that are sold only together', () => {
    const drafts = both('Si può aderire solo con la sottoscrizione congiunta di luce e gas.', POWER, GAS);
    expect(drafts.map(({ bundle }) => bundle)).toEqual(['Prova Doppia', 'Prova Doppia']);
  });
});

describeWithShared('a real comparability table', () => {
  test('leaves out a paid app, and comes out without it', () => {
    const text = readFileSync(sharedPath('cte', 'real/met-fixweb-leggera-gas.txt'), 'utf8');
    const fees = (draft) =>
      draft.findings.find(({ text }) => text.key === 'sheets.printed.fees')?.text.values.gap;
    expect(fees(draftOf(text))).toBe(12);
    const { findings } = draftOf(text.replaceAll('ha un costo di 1 €/PdP/mese', 'è gratuito'));
    expect(findings.map(({ text }) => text.key)).toContain('sheets.verified.fixedTotals');
  });
});
