export const advice = {
  'advice.presentContract': { en: 'the present contract', it: 'il contratto attuale' },
  'advice.breakEven': {
    en: 'If the {indexName} averages more than {pun, number, index} €/{unit}, {above} wins; below that, {below}.',
    it: 'Se il {indexName} medio supera {pun, number, index} €/{unit} conviene {above}; al di sotto conviene {below}.',
  },
  'advice.breakEven.none': {
    en: 'Whatever the {indexName} does, {winner} costs less than {loser}.',
    it: 'Con qualsiasi valore del {indexName}, {winner} costa meno rispetto all’alternativa ({loser}).',
  },
  'advice.breakEven.same': {
    en: 'Whatever the {indexName} does, {winner} and {loser} cost the same.',
    it: 'Con qualsiasi valore del {indexName}, {winner} e {loser} costano lo stesso.',
  },
  'advice.condition.saves': {
    en: '{condition, select, directDebit {Direct debit} eBill {The e-bill} other {Membership}} {met, select, true {saves} other {would save}} {worth, number, euro} {months, plural, =12 {a year} one {in one month} other {in # months}}.',
    it: '{condition, select, directDebit {L’addebito diretto} eBill {La bolletta digitale} other {Essere soci}} {met, select, true {fa} other {farebbe}} risparmiare {worth, number, euro} {months, plural, =12 {all’anno} one {in un mese} other {in # mesi}}.',
  },
  'advice.condition.costs': {
    en: '{condition, select, directDebit {Direct debit} eBill {The e-bill} other {Membership}} {met, select, true {costs} other {would cost}} {worth, number, euro} {months, plural, =12 {a year} one {in one month} other {in # months}}.',
    it: '{condition, select, directDebit {L’addebito diretto} eBill {La bolletta digitale} other {Essere soci}} {met, select, true {costa} other {costerebbe}} {worth, number, euro} {months, plural, =12 {all’anno} one {in un mese} other {in # mesi}}.',
  },
  'advice.range.steady': {
    en: 'From {from, number, whole} to {to, number, whole} {unit} a year, {winner} stays the cheapest.',
    it: 'Da {from, number, whole} a {to, number, whole} {unit} all’anno conviene sempre {winner}.',
  },
  'advice.range.below': {
    en: 'If consumption fell to {kWh, number, whole} {unit} a year, {winner} would be the cheapest.',
    it: 'Se il consumo scendesse a {kWh, number, whole} {unit} all’anno converrebbe {winner}.',
  },
  'advice.range.above': {
    en: 'If consumption rose to {kWh, number, whole} {unit} a year, {winner} would be the cheapest.',
    it: 'Se il consumo salisse a {kWh, number, whole} {unit} all’anno converrebbe {winner}.',
  },
  'advice.exit.unknown': {
    en: 'The present contract has an exit fee of unknown amount: set it against the saving of {saving, number, euro}.',
    it: 'Il contratto attuale prevede un onere di recesso di importo non noto: va sottratto dal risparmio di {saving, number, euro}.',
  },
  'advice.exit.worthIt': {
    en: 'Leaving the present contract costs {amount, number, euro}. Against a saving of {saving, number, euro}, that leaves {net, number, euro} in the first year.',
    it: 'Il recesso dal contratto attuale costa {amount, number, euro}. A fronte di un risparmio di {saving, number, euro}, nel primo anno restano {net, number, euro}.',
  },
  'advice.exit.notWorthIt': {
    en: 'Leaving the present contract costs {amount, number, euro}. Against a saving of {saving, number, euro}, the first year is {net, number, euro} worse off.',
    it: 'Il recesso dal contratto attuale costa {amount, number, euro}. A fronte di un risparmio di {saving, number, euro}, il primo anno si chiude in perdita di {net, number, euro}.',
  },
  'advice.exit.freeFrom': {
    en: 'Leaving is free from {month, date, month}.',
    it: 'Il recesso è gratuito da {month, date, month}.',
  },
  'advice.exit.after': {
    en: '{words}, counting {fee, number, euro} to leave',
    it: '{words}, contando {fee, number, euro} di recesso',
  },
  'advice.exit.allHeld': {
    en: 'It pays to stay for now: exit fees outweigh what the offers would save.',
    it: 'Per ora conviene restare: gli oneri di recesso annullano il risparmio delle offerte.',
  },
  'advice.exit.gap': {
    en: 'Counting exit fees, the best choice for each supply point costs {gap, number, euro} less in the first year than the best single supplier, {supplier}.',
    it: 'Contando gli oneri di recesso, nel primo anno la scelta migliore per ciascuna fornitura costa {gap, number, euro} in meno del miglior fornitore unico, {supplier}.',
  },
  'advice.exit.wait': {
    en: 'It is better to wait until {month, date, month}, when {cause, select, fee {leaving is free} other {the present prices have ended}}: at these prices that costs {amount, number, euro} less than switching now.',
    it: 'Conviene aspettare {month, date, month}, quando {cause, select, fee {il recesso è gratuito} other {finiscono i prezzi attuali}}: a questi prezzi si spendono {amount, number, euro} in meno che cambiando subito.',
  },
  'advice.exit.over': {
    en: 'Leaving the present contract costs {amount, number, euro}. Against a saving of {saving, number, euro} over {months} months, that is a {outcome, select, worthIt {gain} other {loss}} of {net, number, euro}.',
    it: 'Il recesso dal contratto attuale costa {amount, number, euro}. A fronte di un risparmio di {saving, number, euro} in {months} mesi, {outcome, select, worthIt {restano} other {si perdono}} {net, number, euro}.',
  },
  'advice.step.fees': { en: 'Fixed fees', it: 'Quote fisse' },
  'advice.step.energy': { en: 'Energy price', it: 'Prezzo dell’energia' },
  'advice.step.network': { en: 'Network and system charges', it: 'Rete e oneri di sistema' },
  'advice.step.passThrough': { en: 'Charges passed on', it: 'Corrispettivi passanti' },
  'advice.step.discounts': { en: 'Discounts', it: 'Sconti' },
  'advice.step.financing': { en: 'Deposit and payment terms', it: 'Deposito e termini di pagamento' },
  'advice.step.vat': { en: 'VAT', it: 'IVA' },
  'advice.beforeFee': {
    en: 'That is before the exit fee of {fee, number, euro}.',
    it: 'Questo senza l’onere di recesso di {fee, number, euro}.',
  },
  'advice.backTest.title': {
    en: 'If the {indexName} moves as in past years',
    it: 'Se il {indexName} si muove come in passato',
  },
  'advice.backTest.label': {
    en: 'History, not a forecast: {method, select, levels {this consumption and these tariffs under each of the {count} twelve-month runs of the {indexName} from {from, date, month} to {to, date, month}.} other {the scenario’s {indexName}, moved as far as it moved in each of the {count} twelve-month runs from {from, date, month} to {to, date, month}, against the three months before each.}}',
    it: 'Dati storici, non una previsione: {method, select, levels {questi consumi e queste tariffe con ciascuno di {count} periodi di dodici mesi del {indexName} da {from, date, month} a {to, date, month}.} other {il {indexName} dello scenario, spostato di quanto si è mosso in ciascuno di {count} periodi di dodici mesi da {from, date, month} a {to, date, month}, rispetto ai tre mesi precedenti.}}',
  },
  'advice.backTest.best': { en: 'Best', it: 'Migliore' },
  'advice.backTest.median': { en: 'Median', it: 'Mediana' },
  'advice.backTest.worst': { en: 'Worst', it: 'Peggiore' },
  'advice.backTest.wins': { en: 'Cheapest in', it: 'Più conveniente in' },
  'advice.backTest.winsOf': { en: '{wins} of {count}', it: '{wins} su {count}' },
  'advice.years.title': { en: 'Year two', it: 'Il secondo anno' },
  'advice.years.first': { en: 'Year one', it: 'Primo anno' },
  'advice.years.second': { en: 'Year two', it: 'Secondo anno' },
  'advice.years.rise': { en: 'Change', it: 'Variazione' },
  'advice.years.both': { en: '24 months', it: '24 mesi' },
  'advice.years.method': {
    en: 'Year two is the same twelve months and prices, as months 13 to 24 of the supply: welcome discounts are gone.',
    it: 'Il secondo anno ha gli stessi dodici mesi e gli stessi prezzi, come mesi dal 13° al 24° di fornitura: gli sconti di benvenuto sono esauriti.',
  },
  'advice.years.notGuaranteed': {
    en: 'Price not guaranteed for 24 months',
    it: 'Prezzo non garantito per 24 mesi',
  },
  'advice.offer': { en: 'Offer', it: 'Offerta' },
  'advice.tab.index': { en: 'Fixed or indexed?', it: 'Fisso o variabile?' },
  'advice.tab.catch': { en: 'Where is the catch?', it: 'Dov’è la sorpresa?' },
  'advice.pair.first': { en: 'Set', it: 'Confronta' },
  'advice.pair.second': { en: 'against', it: 'con' },
  'advice.pair.needTwo': {
    en: 'Pin another offer, or enter the present contract, to compare two.',
    it: 'Per confrontarne due, fissare un’altra offerta o inserire il contratto attuale.',
  },
  'advice.index.title': { en: 'Cost as the {indexName} moves', it: 'Il costo al variare del {indexName}' },
  'advice.index.method': {
    en: 'The same {indexName} in every {commodity, select, gas {} other {band and }}month, {vat, select, exVat {without VAT} cost {less the VAT recovered} other {VAT included}}.',
    it: 'Lo stesso {indexName} {commodity, select, gas {} other {in ogni fascia e }}in ogni mese, {vat, select, exVat {IVA esclusa} cost {al netto dell’IVA detratta} other {IVA inclusa}}.',
  },
  'advice.index.axis': { en: 'Mean {indexName}, €/{unit}', it: '{indexName} medio, €/{unit}' },
  'advice.index.scenario': { en: 'Scenario: {pun, number, index}', it: 'Scenario: {pun, number, index}' },
  'advice.backTest.swing': { en: 'It moved by', it: 'Variazione' },
  'advice.backTest.runs': { en: 'Every run', it: 'Tutti i periodi' },
  'advice.backTest.run': { en: 'Twelve months', it: 'Dodici mesi' },
  'advice.waterfall.title': { en: 'Where the difference comes from', it: 'Da dove viene la differenza' },
  'advice.waterfall.method': {
    en: 'Network, system charges and excise are the same under every offer, unless an all-inclusive price covers the first two.',
    it: 'Rete, oneri di sistema e accisa sono uguali con ogni offerta, salvo che un prezzo onnicomprensivo comprenda le prime due voci.',
  },
  'advice.range.title': { en: 'If consumption changes', it: 'Se i consumi cambiano' },
  'advice.range.method': {
    en: 'Today {kWh, number, whole} {unit} a year. The months{commodity, select, gas {} other { and bands}} keep their shares.',
    it: 'Oggi {kWh, number, whole} {unit} all’anno. {commodity, select, gas {I mesi} other {Mesi e fasce}} mantengono le stesse proporzioni.',
  },
  'advice.smallPrint.title': { en: 'Conditions, exit and renewal', it: 'Condizioni, recesso e rinnovo' },
  'advice.smallPrint.none': {
    en: 'No conditional discount, exit fee or renewal term is on record.',
    it: 'Non risultano sconti condizionati, oneri di recesso o condizioni di rinnovo.',
  },
} as const;
