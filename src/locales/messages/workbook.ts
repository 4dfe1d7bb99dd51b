export const workbook = {
  'workbook.sheet.summary': { en: 'Summary', it: 'Sintesi' },
  'workbook.sheet.comparison': { en: 'Comparison', it: 'Confronto' },
  'workbook.sheet.bids': { en: 'Bids', it: 'Offerte' },
  'workbook.sheet.sites': { en: 'Sites', it: 'Siti' },
  'workbook.sheet.months': { en: 'Months', it: 'Mesi' },
  'workbook.sheet.risk': { en: 'Risk', it: 'Rischio' },
  'workbook.sheet.inputs': { en: 'Inputs', it: 'Dati' },
  'workbook.sheet.workings': { en: 'Workings', it: 'Calcoli' },
  'workbook.sheet.ranking': { en: 'Ranking', it: 'Classifica' },
  'workbook.sheet.notes': { en: 'Notes', it: 'Note' },
  'workbook.constant': {
    en: 'Fixed on the day of the proposal: it does not follow Inputs.',
    it: 'Valori fissati alla data della proposta: non seguono il foglio Dati.',
  },
  'workbook.summary.live': {
    en: 'This workbook is live: change a consumption or the index on Inputs, and the offers compared are priced again. The advice and the remarks stay as they were on the day.',
    it: 'Questo file ricalcola: cambiando i consumi o l’indice nel foglio Dati, le offerte a confronto si aggiornano. Il consiglio e le avvertenze restano quelli della data della proposta.',
  },
  'workbook.inputs.title': { en: 'Consumption and index', it: 'Consumi e indice' },
  'workbook.inputs.lead': {
    en: 'Change the yellow cells, and the offers compared are priced again. Values in italics are estimated or carried forward.',
    it: 'Le celle gialle si possono cambiare: le offerte a confronto vengono ricalcolate. I valori in corsivo sono stimati o riportati da altri mesi.',
  },
  'workbook.inputs.totalKwh': { en: 'Total {unit}', it: 'Totale {unit}' },
  'workbook.inputs.footer': {
    en: '{kWh, select, true {Total{index, select, true { · mean} other {}}} other {Mean}}',
    it: '{kWh, select, true {Totale{index, select, true { · media} other {}}} other {Media}}',
  },
  'workbook.inputs.single': {
    en: 'Or try one {indexName} for every month{commodity, select, gas {} other { and band}}, in €/{unit}:',
    it: 'Oppure un solo {indexName} per tutti i mesi{commodity, select, gas {} other { e le fasce}}, in €/{unit}:',
  },
  'workbook.inputs.singleHint': { en: 'Leave it empty to use the table.', it: 'Se vuoto, vale la tabella.' },
  'workbook.inputs.indexes.electricity': {
    en: 'Single-rate offers pay the index F0 (all hours), two-band offers F1 and F23, three-band offers F1, F2 and F3. To move the market, change all five.',
    it: 'Le offerte monorarie pagano l’indice F0 (tutte le ore), le biorarie F1 e F23, quelle a tre fasce F1, F2 e F3. Per simulare il mercato vanno cambiati tutti e cinque.',
  },
  'workbook.inputs.indexes.gas': {
    en: 'Each offer pays the index that its terms name. To move the market, change all three.',
    it: 'Ogni offerta paga l’indice previsto dalle sue condizioni. Per simulare il mercato vanno cambiati tutti e tre.',
  },
  'workbook.inputs.badKwh': {
    en: 'Enter {unit} as a number from 0 to {max, number, whole}.',
    it: 'Inserire il consumo in {unit} come numero da 0 a {max, number, whole}.',
  },
  'workbook.inputs.badIndex': {
    en: 'Enter the index in €/{unit}, from 0 to {max}{commodity, select, gas {} other {: 120 €/MWh is 0.12}}.',
    it: 'Inserire l’indice in €/{unit}, da 0 a {max}{commodity, select, gas {} other {: 120 €/MWh sono 0,12}}.',
  },
  'workbook.workings.lead': {
    en: 'In euro. Each line is quantity × rate × price; a yearly amount is a twelfth a month. The yellow cells are the offers’ own terms. Rates in orange italics are carried forward from another month.',
    it: 'Importi in euro. Ogni riga è quantità × tariffa × prezzo; un importo annuo vale un dodicesimo al mese. Le celle gialle sono le condizioni delle offerte. Le tariffe in corsivo arancione sono riportate da un altro mese.',
  },
  'workbook.workings.line': { en: 'Line', it: 'Voce' },
  'workbook.workings.monthNumber': {
    en: 'Month’s number, as the formulas use it',
    it: 'Numero del mese, usato nelle formule',
  },
  'workbook.workings.rates': { en: 'Index and tariffs', it: 'Indice e tariffe' },
  'workbook.workings.quantities': { en: 'Quantities', it: 'Quantità' },
  'workbook.workings.regulated': {
    en: 'Network, system charges and excise',
    it: 'Rete, oneri di sistema e accisa',
  },
  'workbook.workings.step': { en: '1 {step}', it: '1 {step}' },
  'workbook.workings.running': {
    en: 'The bill: in all, and up to each month',
    it: 'La bolletta: totale e progressivo mensile',
  },
  'workbook.workings.secondYear': { en: 'Cost of year two', it: 'Costo del secondo anno' },
  'workbook.workings.thirdYear': { en: 'Cost of year three', it: 'Costo del terzo anno' },
  'workbook.workings.levels': { en: 'With the index at, €/{unit}', it: 'Con l’indice a, €/{unit}' },
  'workbook.workings.exact': { en: 'Cost before rounding', it: 'Costo prima degli arrotondamenti' },
  'workbook.workings.bestOf': {
    en: 'Given: the best of these alternatives',
    it: 'Riconosciuto: la migliore tra queste alternative',
  },
  'workbook.workings.bestAt': {
    en: 'Best alternative by month, at {level, number, index} €/{unit}',
    it: 'Migliore alternativa per mese, a {level, number, index} €/{unit}',
  },
  'workbook.workings.overLimit': { en: 'off limits', it: 'fuori limite' },
  'workbook.workings.lowest': { en: 'Lowest cost', it: 'Spesa più bassa' },
  'workbook.workings.badPrice': {
    en: 'Enter a number, negative for a discount.',
    it: 'Inserire un numero, negativo per uno sconto.',
  },
  'workbook.workings.badVat': {
    en: 'Enter a rate from 0% to 100%.',
    it: 'Inserire un’aliquota da 0% a 100%.',
  },
  'workbook.workings.reducedVat': {
    en: 'Reduced VAT rate, on the year’s first 480 Smc of each dwelling',
    it: 'Aliquota IVA ridotta, sui primi 480 Smc dell’anno per abitazione',
  },
  'workbook.workings.atStart': {
    en: 'Used that year before the first month',
    it: 'Già consumato nell’anno prima del primo mese',
  },
  'workbook.workings.secondYearLines': {
    en: 'Year {year, select, thirdYear {three} other {two}} has the lines above{count, plural, =0 {} other { but for {ended}}}, and any below.',
    it: 'Il {year, select, thirdYear {terzo} other {secondo}} anno ha le righe qui sopra{count, plural, =0 {} other { tranne {ended}}}, più le eventuali seguenti.',
  },
  'workbook.unprinted': {
    en: 'To print this sheet, clear its print area.',
    it: 'Per stampare questo foglio, annullarne l’area di stampa.',
  },
  'workbook.workings.totals': { en: 'The bill', it: 'La bolletta' },
  'workbook.workings.kept': {
    en: 'Behind the other sheets’ sentences',
    it: 'Valori usati nelle frasi degli altri fogli',
  },
  'workbook.workings.breakEven': {
    en: 'Break-even {indexName}, €/{unit}: {name}',
    it: '{indexName} di pareggio, €/{unit}: {name}',
  },
  'workbook.workings.withinLimits': { en: 'Within its limits: {name}', it: 'Entro i suoi limiti: {name}' },
} as const;
