import { describe, expect, test } from 'vitest';
import { sheetWith } from './read';
import { fieldsOf } from './score';

const PRICE = 'Prezzo fisso: 0,15 €/kWh, perdite di rete incluse.';
const FEE = 'Quota fissa di commercializzazione: 120 €/anno.';
const fee = { amount: 120, per: 'year' };
const fixed = (price, losses = 'included', bands = 'mono') => ({ price, losses, bands });
const pun = (price, losses, bands = 'mono', more = {}) => ({ index: 'PUN', price, losses, bands, ...more });
const THREE = 'F1-F2-F3';

function expectRead(draft, truth, fields) {
  const [read, wanted] = [draft, { energy: fixed(0.15), ...truth }].map(fieldsOf);
  const only = (all) => Object.fromEntries(fields.map((field) => [field, all[field]]));
  expect({ ...only(read), unconfirmed: draft.unconfirmed }).toEqual(only(wanted));
}

// prettier-ignore
describe('the price', () => {
  test.each([
    ['Il Prezzo Luce è pari a 0,149 €/kWh ed è comprensivo delle perdite di rete.', fixed(0.149)],
    ['Corrispettivo Luce 0,1290€/kWh (perdite di rete escluse), bloccato per 12 mesi.', fixed(0.129, 'added')],
    ["L'energia elettrica prelevata sarà fatturata a 135 €/MWh, oltre alle perdite di rete.", fixed(0.135, 'added')],
    ['Paghi solo 14,9 centesimi al kWh per due anni. Le perdite di rete sono già comprese.', fixed(0.149)],
    ['Componente energia: €/kWh 0,1410 al lordo delle perdite di rete.', fixed(0.141)],
    ['Prezzo energia: 0,120 €/kWh al netto delle perdite di rete, pari a 0,132 €/kWh perdite incluse.', fixed(0.132)],
    ["Il prezzo di 0,125 €/kWh si applica all'energia prelevata comprensiva delle perdite di rete.", fixed(0.125, 'added')],
    ['Il prezzo di 0,125 €/kWh si applica ai consumi al netto delle perdite di rete.', fixed(0.125)],
    ['Prezzo della materia prima: 0,14 €/kWh. Le perdite di rete (10%) sono a carico del cliente e fatturate allo stesso prezzo.', fixed(0.14, 'added')],
    ['Prezzo: 0,14 €/kWh (0,154 €/kWh IVA inclusa), al netto di IVA, imposte e perdite di rete.', fixed(0.14, 'added')],
    ['Prezzo energia 0,139 €/kWh anziché 0,159 €/kWh, perdite incluse.', fixed(0.139)],
    ['Prezzo fisso 0,16 €/kWh perdite incluse. Il PUN di ottobre 2025 è pari a 0,11104 €/kWh.', fixed(0.16)],
    ['Prezzo fisso 0,16 €/kWh perdite incluse. Il prezzo del servizio di maggior tutela è di 0,1425 €/kWh.', fixed(0.16)],
    ['Prezzi fissi, perdite incluse: F1 0,15 €/kWh - F2 0,14 €/kWh - F3 0,12 €/kWh.', fixed({ F1: 0.15, F2: 0.14, F3: 0.12 }, 'included', THREE)],
    ['I prezzi per le fasce F1, F2 e F3 sono rispettivamente 150,00, 140,00 e 120,00 €/MWh, perdite escluse.', fixed({ F1: 0.15, F2: 0.14, F3: 0.12 }, 'added', THREE)],
    ['Prezzo F1/F2/F3: 0,150 / 0,140 / 0,120 €/kWh, comprensivo di perdite.', fixed({ F1: 0.15, F2: 0.14, F3: 0.12 }, 'included', THREE)],
    ['Prezzo energia (perdite incluse)\nF1\nF2\nF3\n0,150\n0,140\n0,120', fixed({ F1: 0.15, F2: 0.14, F3: 0.12 }, 'included', THREE)],
    ['Prezzi al netto delle perdite\nFascia\tOrario\tc€/kWh\nF1\tlun-ven 8-19\t15,2\nF2+F3\taltre ore\t13,1', fixed({ F1: 0.152, F23: 0.131 }, 'added', 'F1-F23')],
    ['Prezzo, perdite incluse: 0,16 €/kWh in fascia 1 e 0,14 €/kWh nelle fasce 2 e 3.', fixed({ F1: 0.16, F23: 0.14 }, 'included', 'F1-F23')],
    ['Prezzo energia: ore di punta 0,16 €/kWh; ore fuori punta (F23) 0,14 €/kWh. Perdite di rete incluse.', fixed({ F1: 0.16, F23: 0.14 }, 'included', 'F1-F23')],
    ['Prezzo monorario (F1, F2 e F3): 0,15 €/kWh, perdite incluse.', fixed(0.15)],
    ['Prezzo = (PUN + 0,012) × 1,1, con il PUN medio mensile monorario.', pun(0.012, 'added')],
    ['Prezzo monorario = 1,10 * PUN + 0,015 €/kWh', pun(0.015, 'included')],
    ['P = [PUN + 12 €/MWh] x (1 + perdite di rete), per fasce F1, F2, F3.', pun(0.012, 'added', THREE)],
    ['P = PUN_Fi * (1+λ) + Ω\n\nΩ = 0,0132 €/kWh. Il PUN è distinto per fasce orarie.', pun(0.0132, 'included', THREE)],
    ['P = (PUN + K) × (1 + λ), dove K = 0,009 €/kWh e il PUN è monorario.', pun(0.009, 'added')],
    ['Prezzo monorario: PUN + spread. Lo spread è di 1,5 c€/kWh. Il prezzo così determinato è maggiorato delle perdite di rete.', pun(0.015, 'added')],
    ['Il prezzo monorario è il PUN, comprensivo delle perdite di rete, maggiorato di 0,02 €/kWh.', pun(0.02, 'included')],
    ['Si applica il PUN monorario maggiorato delle perdite di rete e di un contributo al consumo di 0,011 €/kWh.', pun(0.011, 'included')],
    ['Prezzo monorario: PUN + 0,01 €/kWh, da applicare ai consumi e alle perdite di rete. A settembre 2025 il PUN valeva 0,10908 €/kWh.', pun(0.01, 'added')],
    ['Prezzo monorario: PUN - 0,002 €/kWh, al netto delle perdite.', pun(-0.002, 'added')],
    ['Prezzo monorario: (0,95 × PUN + 0,02 €/kWh) × (1 + λ)', pun(0.02, 'added', 'mono', { coefficient: 0.95 })],
    ['Il PUN orario è applicato ai consumi di ciascuna ora, con uno spread di 0,008 €/kWh al netto delle perdite.', pun(0.008, 'added', 'hourly')],
    ['Indice\tPUN Index GME, biorario\nSpread\t0,0110 €/kWh\nPerdite di rete\tincluse nello spread', pun(0.011, 'included', 'F1-F23')],
    ['Prezzo: PUN per fasce + spread (perdite escluse)\n\nComponente\tF1\tF2\tF3\nPUN settembre 2025 (€/kWh)\t0,10959\t0,12093\t0,10188\nSpread (€/kWh)\t0,012\t0,010\t0,008', pun({ F1: 0.012, F2: 0.01, F3: 0.008 }, 'added', THREE)],
    ['Il prezzo è indicizzato al PUN monorario. Il ricarico del fornitore è di 0,014 €/kWh, perdite incluse.', pun(0.014, 'included')],
  ])('%s', (words, energy) => {
    expectRead(sheetWith(words, FEE), { energy, charges: [fee] }, ['index', 'bands', 'price', 'charges']);
  });
});

// prettier-ignore
describe('the charges', () => {
  test.each([
    ['Costi di commercializzazione e vendita pari a 10,00 Euro/mese/POD.', [fee]],
    ['CCV: € 120,00 annui per punto di fornitura.', [fee]],
    ['Si applica un corrispettivo annuo di Euro 120 (centoventi/00).', [fee]],
    ['È dovuto un canone di dieci euro al mese.', [fee]],
    ['Quota fissa 120 €/anno, fatturata in rate mensili da 10 €.', [fee]],
    ['Quota fissa: 30 € a trimestre.', [fee]],
    ['Quota fissa: 20 € ogni due mesi.', [fee]],
    ['Quota fissa: 120,- €/anno.', [fee]],
    ['Oltre al dispacciamento, il cliente paga 10 €/mese per la gestione commerciale.', [fee]],
    ['Sono applicati il dispacciamento definito da ARERA e la quota fissa di vendita di 10 €/mese.', [fee]],
    ['Sono applicati dispacciamento e capacità, più 10 €/mese di commercializzazione.', [fee]],
    ['Corrispettivo annuo\tCorrispettivo di potenza\n120,00 €\t2,40 €/kW/anno', [fee, { amount: 2.4, per: 'kW-year' }]],
    ['Commercializzazione: quota fissa 120 €/anno e quota variabile 0,005 €/kWh.', [fee, { amount: 0.005, per: 'kWh' }]],
    [`${FEE} Servizio di assistenza, obbligatorio: 3 €/mese.`, [fee, { amount: 3, per: 'month' }]],
    [`${FEE} Spese di emissione: 1,50 € per ogni fattura.`, [fee, { amount: 1.5, per: 'invoice' }]],
    [`${FEE} Energia verde certificata: 0,3 c€/kWh, maggiorato delle perdite di rete.`, [fee, { amount: 0.003, per: 'kWh', losses: 'added' }]],
    [`${FEE} Il canone RAI di 90 €/anno è addebitato in bolletta. Il bonus sociale vale fino a 167,90 €/anno.`, [fee]],
    [`${FEE} La spesa annua stimata per una famiglia tipo è di 780 €/anno.`, [fee]],
    [`${FEE} Una famiglia che consuma 2.700 kWh spende circa 65 € al mese.`, [fee]],
    [`${FEE} La componente DispBT vale 1,23 €/anno, il corrispettivo di capacità 0,0047 €/kWh e la componente ASOS 0,0297 €/kWh.`, [fee]],
    ['Quota fissa: 8 €/mese per i primi 12 mesi e 12 €/mese dal 13° mese.', [{ amount: 8, per: 'month', months: 12 }, { amount: 12, per: 'month', fromMonth: 13 }]],
    ['Quota fissa: 5 €/mese per i primi 6 mesi, poi 10 €/mese.', [{ amount: 5, per: 'month', months: 6 }, { amount: 10, per: 'month', fromMonth: 7 }]],
    ['Quota fissa: 0 €/mese.', []],
  ])('%s', (words, charges) => {
    expectRead(sheetWith(PRICE, words), { charges }, ['price', 'charges', 'discounts']);
  });
});

// prettier-ignore
describe('the discounts', () => {
  test.each([
    ['Bonus di benvenuto di 50 € accreditato nella prima fattura.', [{ amount: 50, per: 'once' }]],
    ['Bonus di 30 euro nella bolletta del sesto mese di fornitura.', [{ amount: 30, per: 'once', fromMonth: 6 }]],
    ['Bonus di 48 € ripartito sui primi 12 mesi.', [{ amount: 4, per: 'month', months: 12 }]],
    ['Bonus di 60 €, riconosciuto in 6 rate mensili di pari importo.', [{ amount: 10, per: 'month', months: 6 }]],
    ['Sconto di 5 €/mese per 10 mesi (50 € in totale).', [{ amount: 5, per: 'month', months: 10 }]],
    ['Sconto di 2 €/mese nel primo anno.', [{ amount: 2, per: 'month', months: 12 }]],
    ['Sconto del 20% sulla quota fissa per i primi dodici mesi.', [{ amount: 20, per: 'percent', months: 12 }]],
    ['Per il primo anno il prezzo è scontato del 5%.', [{ amount: 5, per: 'percent', months: 12 }]],
    ['Hai il 10% di sconto sul prezzo della componente energia.', [{ amount: 10, per: 'percent' }]],
    ['Con SDD la quota fissa è ridotta di 1 €/mese.', [{ amount: 1, per: 'month', requires: ['directDebit'] }]],
    ['Sconto SDD: 12 €/anno. Sconto bolletta web: 12 €/anno.', [{ amount: 12, per: 'year', requires: ['directDebit'] }, { amount: 12, per: 'year', requires: ['eBill'] }]],
    ['Sconto di 1 €/mese con SDD e di 0,50 €/mese con bolletta digitale.', [{ amount: 1, per: 'month', requires: ['directDebit'] }, { amount: 0.5, per: 'month', requires: ['eBill'] }]],
    ['Sconto di 6 €/anno. Per ottenerlo occorre attivare la domiciliazione bancaria.', [{ amount: 6, per: 'year', requires: ['directDebit'] }]],
    ['Sconti\nDomiciliazione bancaria\t-1,00 €/mese\nBolletta via mail\t-0,50 €/mese', [{ amount: 1, per: 'month', requires: ['directDebit'] }, { amount: 0.5, per: 'month', requires: ['eBill'] }]],
    ['Sconto di 2 € su ogni bolletta, per le prime 3 bollette.', [{ amount: 2, per: 'invoice', months: 6 }]],
    ['Sconto di 0,01 €/kWh sui primi 1.000 kWh annui.', [{ amount: 0.01, per: 'kWh', bracket: { to: 1000 } }]],
    ['La quota fissa è azzerata per i primi 3 mesi.', [{ amount: 100, per: 'percent', months: 3 }]],
    ['Lo sconto di 2 €/mese incide per il 3% sulla spesa annua.', [{ amount: 2, per: 'month' }]],
    ['Porta un amico e ricevi un bonus di 25 €.', []],
    ['Non sono previsti sconti. In caso di ritardo nella risposta a un reclamo spetta un indennizzo di 25 €.', []],
  ])('%s', (words, discounts) => {
    expectRead(sheetWith(PRICE, FEE, words), { charges: [fee], discounts }, ['price', 'charges', 'discounts']);
  });
});

test('a line that is cut inside brackets, or before a band’s name, is still one sentence', () => {
  const draft = sheetWith(
    'Il prezzo P = PUN\t(medio per Fascia\nOraria) + Spread + Onere di sbilanciamento',
    'Spread: 0,02 €/kWh.\nOnere di sbilanciamento: 0,005 €/kWh.',
    'Il prezzo P si applica ai consumi e alle perdite di rete.',
    'Valori massimi degli ultimi 12 mesi: PUN F1: 0,15764 €/kWh, PUN F2: 0,15895 €/kWh, PUN\nF3: 0,13991 €/kWh.',
    FEE,
  );
  const charges = [fee, { amount: 0.005, per: 'kWh', losses: 'added' }];
  expectRead(draft, { energy: pun(0.02, 'added', THREE), charges }, ['price', 'charges']);
});
