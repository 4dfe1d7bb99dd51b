import { describe, expect, test } from 'vitest';
import { codesOf, draftOf, sheetWith } from './read';

const PRICE = 'Prezzo fisso: 0,15 €/kWh, perdite di rete incluse.';
const INDEXED = 'Prezzo monorario: (PUN + 0,019 €/kWh) × (1 + λ).';
const FEE = 'Quota fissa di commercializzazione: 120 €/anno.';
const fee = { amount: 120, per: 'year' };
const beyond = (from, amount, per = 'year') => ({ amount, per: 'kWh', bracket: { from, per } });

// prettier-ignore
describe('what is the seller’s own, and when it is due', () => {
  test.each([
    [[PRICE, FEE, 'Trasporto e gestione del contatore: quota fissa 23,04 €/anno, quota potenza 23,72 €/kW/anno, quota energia 0,01473 €/kWh.'], [fee]],
    [[PRICE, FEE, 'Per i non residenti gli oneri di sistema prevedono una quota fissa di 88,75 €/anno.'], [fee]],
    [[PRICE, 'Oltre ai costi di trasporto, si applica una quota fissa di 120 €/anno.'], [fee]],
    [[INDEXED, FEE, "È applicato un corrispettivo per l'energia verde di 0,003 €/kWh."], [fee, { amount: 0.003, per: 'kWh' }]],
    [[PRICE, 'Quota fissa: 12 €/mese il primo anno, 10 €/mese il secondo anno.'], [{ amount: 12, months: 12 }, { amount: 10, fromMonth: 13 }]],
    [['Prezzo, perdite incluse: 0,099 €/kWh per i primi 3 mesi; dal quarto mese 0,179 €/kWh. Quota fissa 120 €/anno.'], [fee]],
  ])('%s', (paragraphs, charges) => {
    const draft = sheetWith(...paragraphs);
    expect(draft.charges).toMatchObject(charges);
    expect(codesOf(draft)).toEqual([]);
  });

  test('fees by class of power are not added together', () => {
    const draft = sheetWith(PRICE, 'Quota fissa: 8 €/mese per potenze fino a 6 kW e 14 €/mese per potenze superiori.');
    expect(draft).toMatchObject({ unconfirmed: true, charges: [{ amount: 8 }] });
  });
});

// prettier-ignore
describe('a price by brackets is the first price and a step at each threshold', () => {
  test.each([
    ['Prezzo fisso, perdite incluse: 0,120 €/kWh per i consumi fino a 1.500 kWh/anno e 0,190 €/kWh per i consumi eccedenti.', 0.12, [beyond(1500, 0.07)]],
    ['Prezzo fisso, perdite incluse: 0,10 €/kWh per i primi 150 kWh al mese, 0,20 €/kWh oltre tale soglia.', 0.1, [beyond(150, 0.1, 'month')]],
    ['Prezzo fisso perdite incluse\nScaglione\tPrezzo (€/kWh)\nfino a 1.800 kWh/anno\t0,13\nda 1.801 a 2.640 kWh/anno\t0,17\noltre 2.640 kWh/anno\t0,15', 0.13, [beyond(1800, 0.04), beyond(2640, -0.02)]],
  ])('%s', (words, price, steps) => {
    const draft = sheetWith(words, FEE);
    expect(draft).toMatchObject({ energy: { price }, charges: [fee, ...steps] });
    expect(codesOf(draft)).toEqual([]);
  });

  test('prices that may be for classes of clients are left to the consultant', () => {
    const words = 'Prezzo fisso, perdite incluse: 0,15 €/kWh fino a 5.000 kWh annui e 0,14 €/kWh oltre.';
    expect(sheetWith(words, FEE)).toMatchObject({ unconfirmed: true, charges: [fee] });
  });
});

test('a share added to the index scales it, unless it is the losses', () => {
  const scale = (share) =>
    sheetWith(`Prezzo monorario: PUN maggiorato del ${share}.`, FEE).energy.coefficient;
  expect(['5%', '10%', '10,2% per le perdite'].map(scale)).toEqual([1.05, undefined, undefined]);
});

test('a fee that is free at first is the fee and a discount', () => {
  expect(sheetWith(PRICE, 'Quota fissa 9,90 €/mese, gratuita per i primi 6 mesi.')).toMatchObject({
    charges: [{ amount: 9.9, per: 'month' }],
    discounts: [{ amount: 100, per: 'percent', of: 'fees', months: 6 }],
  });
});

test('a percentage off one band stays in that band', () => {
  const { discounts } = sheetWith(PRICE, FEE, 'Sconto del 10% sulla componente energia in fascia F3.');
  expect(discounts).toMatchObject([{ amount: 10, of: 'energy', band: 'F3' }]);
});

test('free energy is reported as not priced', () => {
  expect(codesOf(sheetWith(PRICE, FEE, 'I primi 100 kWh di ogni mese sono gratis.'))).toEqual([
    'unsupported',
  ]);
});

test('a name ends with its line, and a last day has many names', () => {
  const draft = draftOf(`Esempio Energia S.r.l.
Condizioni tecnico economiche energia elettrica - Offerta PARTENZA LEGGERA
Clienti domestici. Data ultima di sottoscrizione: 28 febbraio 2027.
${PRICE}`);
  expect(draft).toMatchObject({ name: 'PARTENZA LEGGERA', signUntil: '2027-02-28' });
});

// prettier-ignore
test.each([
  ['Il prezzo è 0,129 €/kWh. Tale prezzo non è comprensivo delle perdite di rete.', 0.129, 'added'],
  ['Il prezzo di 0,129 €/kWh non è comprensivo delle perdite di rete.', 0.129, 'added'],
  ['Prezzo energia 0,129 €/kWh. Le perdite di rete non sono addebitate al cliente.', 0.129, 'included'],
  ['Prezzo energia 0,1290 €/kWh (0,1419 €/kWh comprensivo delle perdite di rete).', 0.129, 'added'],
  ['Prezzo energia 0,1419 €/kWh (0,1290 €/kWh al netto delle perdite di rete).', 0.1419, 'included'],
  ['Il prezzo non è legato al PUN. Prezzo energia: 0,129 €/kWh, perdite incluse.', 0.129, 'included'],
  ['Il prezzo è fisso a 0,14 €/kWh per i primi 6 mesi, poi PUN + 0,02 €/kWh; perdite incluse.', 0.14, 'included'],
])('the losses: %s', (words, price, losses) => {
  const draft = sheetWith(words, FEE);
  expect(draft.energy).toMatchObject({ price, losses });
  expect(codesOf(draft)).toEqual([]);
});

// prettier-ignore
test.each([
  ['Sconto di 2 €/mese per chi paga con carta di credito.', []],
  ['Sconto di 3 €/mese per i clienti con più di 75 anni.', []],
  ['Sconto del 5% sulla componente energia per i possessori di pompa di calore.', []],
  ['Sconto di 20 € se i consumi annui restano sotto i 2.000 kWh.', []],
  ['Ai clienti che sottoscrivono entro novembre spetta un bonus di 20 €.', [20]],
  ['Bonus di 30 € riservato ai nuovi clienti.', [30]],
  ['Sconto di 1 €/mese per chi paga con addebito diretto.', [1]],
  ['Bonus di 100 €: 50 € al primo mese e 50 € al dodicesimo mese.', [50, 50]],
])('only what every such client gets is priced, and once: %s', (words, amounts) => {
  const { discounts = [] } = sheetWith(PRICE, FEE, words);
  expect(discounts.map(({ amount }) => amount)).toEqual(amounts);
});
