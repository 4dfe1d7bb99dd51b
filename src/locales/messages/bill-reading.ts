export const billReading = {
  'bills.proof.bands': {
    en: '{bands} = {kWh, number, quantity} kWh',
    it: '{bands} = {kWh, number, quantity} kWh',
  },
  'bills.proof.history': {
    en: 'The months from {from, date, day} to {to, date, day} add up to {kWh, number, quantity} {unit}',
    it: 'I mesi dal {from, date, day} al {to, date, day} sommano a {kWh, number, quantity} {unit}',
  },
  'bills.proof.headings': {
    en: 'The headings add up to {total, number, euro}',
    it: 'Le voci sommano a {total, number, euro}',
  },
  'bills.doubt.missing': {
    en: '{field, select, kWh {How many {commodity, select, gas {Smc} other {kWh}} are billed? They were} total {What is the bill’s total, with VAT and before the TV licence? It was} other {Which days are billed? They were}} not found.',
    it: '{field, select, kWh {Quanti {commodity, select, gas {Smc} other {kWh}} sono fatturati? Non sono stati trovati} total {Qual è il totale della bolletta, con l’IVA e senza il canone TV? Non è stato trovato} other {Quali giorni sono fatturati? Non sono stati trovati}}.',
  },
  'bills.doubt.unproved': {
    en: '{field, select, kWh {Are these the {commodity, select, gas {Smc} other {kWh}} billed? No {commodity, select, gas {} other {bands, }}readings or priced lines bear them out} total {Is this the bill’s total, with VAT and before the TV licence? No headings add up to it} other {Are these the days billed? No readings or priced lines bear them out}}.',
    it: '{field, select, kWh {Sono questi {commodity, select, gas {gli Smc} other {i kWh}} fatturati? {commodity, select, gas {Né le letture} other {Né le fasce, né le letture,}} né le righe di dettaglio li confermano} total {È questo il totale della bolletta, con l’IVA e senza il canone TV? Le voci non lo confermano} other {Sono questi i giorni fatturati? Né le letture né le righe di dettaglio li confermano}}.',
  },
  'bills.doubt.contradicted': {
    en: 'Is this right? The bill’s own figures say otherwise. {proof}.',
    it: 'È corretto? I valori della bolletta dicono altro. {proof}.',
  },
  'bills.proof.kWh': {
    en: '{source, select, bands {The bands} readings {The meter readings} lines {The priced lines} other {The months}} give {kWh, number, quantity} {unit}',
    it: '{source, select, bands {Le fasce} readings {Le letture} lines {Le righe di dettaglio} other {I mesi}} danno {kWh, number, quantity} {unit}',
  },
  'bills.proof.dated': {
    en: '{proof} from {from, date, day} to {to, date, day}',
    it: '{proof} dal {from, date, day} al {to, date, day}',
  },
  'bills.proof.months': {
    en: 'The fixed quota is billed for these {days, number, whole} days',
    it: 'La quota fissa è fatturata per questi {days, number, whole} giorni',
  },
  'bills.proof.power': {
    en: '{kW, number, quantity} kW at the printed price make {amount, number, euro}',
    it: '{kW, number, quantity} kW al prezzo indicato danno {amount, number, euro}',
  },
  'bills.proof.C': {
    en: 'The readings, times {C, number, price}, give the Smc billed',
    it: 'Le letture, per {C, number, price}, danno gli Smc fatturati',
  },
  'bills.doubt.cubicMetres': {
    en: 'Are these Smc? The bill gives them as cubic metres, which its coefficient C multiplies by {C, number, price}.',
    it: 'Sono Smc? La bolletta li indica in metri cubi, che il coefficiente C moltiplica per {C, number, price}.',
  },
  'bills.proof.terms': {
    en: 'These terms give the {billed, number, euro} billed for the sale',
    it: 'Queste condizioni danno i {billed, number, euro} di spesa per la vendita',
  },
  'bills.doubt.workedOut': {
    en: 'Are these the {commodity, select, gas {Smc} other {kWh}} billed? The bill does not state them. {proof}.',
    it: 'Sono questi {commodity, select, gas {gli Smc} other {i kWh}} fatturati? La bolletta non li dichiara. {proof}.',
  },
  'bills.doubt.rivalKwh': {
    en: 'Is it {kWh, number, quantity} {unit} or {rival, number, quantity}? The bill gives both.',
    it: 'Sono {kWh, number, quantity} {unit} o {rival, number, quantity}? La bolletta riporta entrambi i valori.',
  },
  'bills.doubt.rivalKw': {
    en: 'Is the committed power {kW, number, quantity} kW or {rival, number, quantity}? The bill gives both.',
    it: 'La potenza impegnata è di {kW, number, quantity} kW o di {rival, number, quantity}? La bolletta riporta entrambi i valori.',
  },
  'bills.doubt.rivalBands': {
    en: 'Are these the billed bands? Other figures add up to the same kWh.',
    it: 'Sono queste le fasce fatturate? Altri valori danno gli stessi kWh.',
  },
  'bills.doubt.rivalPeriod': {
    en: 'Are these the days of the billed {commodity, select, gas {Smc} other {kWh}}? The bill also gives {from, date, day} to {to, date, day}.',
    it: 'Sono questi i giorni {commodity, select, gas {degli Smc} other {dei kWh}} fatturati? La bolletta indica anche il periodo dal {from, date, day} al {to, date, day}.',
  },
  'bills.doubt.ofKwh': {
    en: 'Is this right? It goes with a consumption that is in doubt.',
    it: 'È corretto? Dipende da un consumo da confermare.',
  },
  'bills.doubt.unlabelled': {
    en: 'Is this the right figure? No label stands beside it.',
    it: 'È il valore giusto? Non ha un’etichetta accanto.',
  },
  'bills.doubt.noCommitted': {
    en: 'Is this the committed power? The bill does not call it so.',
    it: 'È questa la potenza impegnata? La bolletta non la indica come tale.',
  },
  'bills.doubt.yearlyFar': {
    en: 'Is this a year’s consumption? It is far from what this bill suggests.',
    it: 'È il consumo di un anno? È molto lontano da quanto fa pensare questa bolletta.',
  },
  'bills.doubt.terms': {
    en: 'Are these the contract’s terms? They give {expected, number, euro} for the sale, and {billed, number, euro} is billed.',
    it: 'Sono queste le condizioni del contratto? Danno {expected, number, euro} di spesa per la vendita, contro i {billed, number, euro} fatturati.',
  },
  'bills.doubt.termsUntested': {
    en: 'Is this the contract’s price? The bill’s sale amount cannot be worked out again from it.',
    it: 'È questo il prezzo di contratto? Non è possibile ricalcolare con esso la spesa per la vendita.',
  },
  'bills.doubt.lineAmounts': {
    en: 'Are these the {commodity, select, gas {Smc} other {kWh}} billed? At their price they do not make the line’s amount.',
    it: 'Sono questi {commodity, select, gas {gli Smc} other {i kWh}} fatturati? Al loro prezzo non danno l’importo della riga.',
  },
  'bills.doubt.attachment': {
    en: 'The invoice does not give this, and its attachment cannot be opened. What does the printed bill say?',
    it: 'La fattura non riporta questo dato e il suo allegato non si apre. Che cosa indica la bolletta stampata?',
  },
  'bills.refusal.metadata': {
    en: 'This is the exchange system’s note about an invoice, not the invoice itself.',
    it: 'È un file di servizio del Sistema di Interscambio, non la fattura.',
  },
  'bills.verified': {
    en: 'The bill’s own figures bear out its period, {unit} and total.',
    it: 'I valori della bolletta confermano periodo, {unit} e totale.',
  },
  'bills.unverified': {
    en: 'The bill is not verified: its own figures do not bear out its period, {unit} and total.',
    it: 'La bolletta non è verificata: i suoi valori non confermano periodo, {unit} e totale.',
  },
  'bills.notChecked': {
    en: 'The bill was not checked, because its reading is not verified. {questions}',
    it: 'La bolletta non è stata controllata, perché la sua lettura non è verificata. {questions}',
  },
  'bills.note.excused': {
    en: '{item} is taken as billed: {excuse, select, notOnRecord {a tariff or an index for its months is not on record} recalculated {it holds amounts of earlier bills} unread {the bill’s headings were not read} unverified {the contract’s terms were read from a sheet that does not bear them out. Confirm them first} rates {an amount under it was taken as billed, and may bear either rate of VAT} step {the contract’s fee depends on the yearly {commodity, select, gas {Smc} other {kWh}}, which are not on record} other {the terms read from this bill do not give it. Check it against the signed contract}}.',
    it: '{item}: vale quanto fatturato, perché {excuse, select, notOnRecord {per quei mesi manca una tariffa o un indice} recalculated {comprende importi di bollette precedenti} unread {le voci della bolletta non sono state lette} unverified {le condizioni del contratto vengono da una scheda senza riscontro. Prima confermale} rates {un importo preso come fatturato può avere l’una o l’altra aliquota IVA} step {la quota del contratto dipende {commodity, select, gas {dagli Smc} other {dai kWh}} annui, che non risultano} other {le condizioni lette da questa bolletta non danno questo importo. Confrontalo con il contratto firmato}}.',
  },
  'bills.field.recalculated': {
    en: 'Earlier bills recalculated',
    it: 'Ricalcoli di bollette precedenti',
  },
  'bills.choice.apart': {
    en: 'Under a heading of their own',
    it: 'In una voce a parte',
  },
  'bills.choice.mixed': {
    en: 'Within this period’s amounts',
    it: 'Compresi negli importi del periodo',
  },
  'bills.proof.vat': {
    en: 'The taxable amount and its VAT make {total, number, euro}',
    it: 'Imponibile e IVA danno {total, number, euro}',
  },
  'bills.proof.due': {
    en: '{total, number, euro} and the items after it make the amount to pay',
    it: '{total, number, euro} e le voci successive danno l’importo da pagare',
  },
  'bills.doubt.rivalTotal': {
    en: 'Is the total {total, number, euro} or {rival, number, euro}? The bill adds up to both.',
    it: 'Il totale è {total, number, euro} o {rival, number, euro}? Nella bolletta tornano entrambi.',
  },
  'bills.doubt.withGas': {
    en: 'Is this the total for {commodity, select, gas {gas} other {electricity}} alone? The bill is for both.',
    it: 'È il totale {commodity, select, gas {del solo gas} other {della sola energia elettrica}}? La bolletta comprende luce e gas.',
  },
  'bills.field.headingsUnread': {
    en: 'Headings not read',
    it: 'Voci non lette',
  },
  'bills.doubt.holdsRecalculated': {
    en: 'Do these {commodity, select, gas {Smc} other {kWh}} leave out the earlier month that is billed again? Their period begins with it.',
    it: 'Questi {commodity, select, gas {Smc} other {kWh}} escludono il mese precedente ricalcolato? Il loro periodo comincia con quel mese.',
  },
  'bills.refusal.tooLong': {
    en: 'This has far more figures than a bill for one supply. If it is several bills, give each in a file of its own.',
    it: 'Contiene molti più valori di una bolletta per una fornitura. Se sono più bollette, salva ciascuna in un file a sé.',
  },
  'bills.proof.idle': {
    en: 'Only fixed charges are billed from {from, date, day} to {to, date, day}',
    it: 'Dal {from, date, day} al {to, date, day} sono fatturate solo quote fisse',
  },
} as const;
