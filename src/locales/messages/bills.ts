import type { Catalogue } from '../catalogue';

export const bills: Catalogue = {
  'bills.refusal.notABill': {
    en: 'This is not an electricity bill: it has no total to pay, billing period or POD.',
    it: 'Non è una bolletta dell’energia elettrica: mancano il totale da pagare, il periodo di fatturazione o il POD.',
  },
  'bills.refusal.gas': {
    en: 'This is a gas bill. Lucerna reads electricity bills.',
    it: 'È una bolletta del gas. Lucerna legge le bollette dell’energia elettrica.',
  },
  'bills.refusal.termsSheet': {
    en: 'This is an offer’s terms sheet, not a bill. Import it under Offers.',
    it: 'Sono le condizioni economiche di un’offerta, non una bolletta. Importale in Offerte.',
  },
  'bills.refusal.otherInvoice': {
    en: 'This invoice is not for electricity: it has no POD and no line in kWh.',
    it: 'Questa fattura non riguarda l’energia elettrica: non ha un POD né righe in kWh.',
  },
  'bills.refusal.damagedEnvelope': {
    en: 'The signed envelope (.p7m) is damaged, or holds only a signature.',
    it: 'La busta firmata (.p7m) è danneggiata o contiene soltanto la firma.',
  },
  'bills.refusal.tooManyElements': {
    en: 'The invoice has more than {max, number, whole} elements.',
    it: 'La fattura ha più di {max, number, whole} elementi.',
  },
  'bills.refusal.podsMixed': {
    en: 'The invoice is for several supply points ({pods}), and its lines do not say which is which.',
    it: 'La fattura riguarda più punti di prelievo ({pods}) e le righe non indicano a quale si riferiscono.',
  },
  'bills.refusal.noPeriod': {
    en: 'The bill gives {kWh, number, quantity} kWh, but not the period that they are for.',
    it: 'La bolletta riporta {kWh, number, quantity} kWh, ma non il periodo a cui si riferiscono.',
  },
  'bills.refusal.noConsumption': {
    en: 'No consumption was found in this bill.',
    it: 'In questa bolletta non è stato trovato alcun consumo.',
  },
  'bills.doubt.impossible': {
    en: 'The figure printed here cannot be right, and was left out.',
    it: 'Il valore stampato non è possibile ed è stato tralasciato.',
  },
  'bills.doubt.partYear': {
    en: 'The “yearly” {kWh, number, quantity} kWh run only from {from, date, day} to {to, date, day}, so they are not taken as a year.',
    it: 'Il «consumo annuo» di {kWh, number, quantity} kWh copre solo dal {from, date, day} al {to, date, day}: non viene considerato un anno intero.',
  },
  'bills.doubt.historyDisagrees': {
    en: '{billed, number, quantity} kWh are billed, but the table gives {table, number, quantity} for the same days. The table’s months are kept.',
    it: 'Sono fatturati {billed, number, quantity} kWh, ma per gli stessi giorni la tabella ne riporta {table, number, quantity}. Valgono i mesi della tabella.',
  },
  'bills.doubt.bandsDisagree': {
    en: 'The bands add up to {bands, number, quantity} kWh, not to the {billed, number, quantity} billed, and were left out.',
    it: 'La somma delle fasce è {bands, number, quantity} kWh e non i {billed, number, quantity} fatturati: le fasce sono state tralasciate.',
  },
  'bills.doubt.rowsUnread': {
    en: 'The history’s figures for {months} do not add up, and were left out.',
    it: 'I valori dello storico per {months} non tornano e sono stati tralasciati.',
  },
  'bills.doubt.supplyStart': {
    en: 'This is when the supply began. The present prices may have begun later.',
    it: 'È la data di inizio della fornitura. I prezzi attuali potrebbero decorrere da una data successiva.',
  },
  'bills.doubt.feeFromReceipt': {
    en: 'The bill states no fee in the offer’s terms. This is the seller’s fixed quota on this bill, for a year: it may include DispBT or a discount.',
    it: 'La bolletta non indica la quota fissa dell’offerta. Questa è la quota fissa di vendita fatturata, riportata all’anno: può comprendere DispBT o uno sconto.',
  },
  'bills.doubt.priceVaries': {
    en: 'The price differs from line to line, so it is not the contract’s own. Take it from the contract.',
    it: 'Il prezzo cambia da una riga all’altra, quindi non è quello di contratto. Ricavalo dal contratto.',
  },
  'bills.doubt.priceKind': {
    en: 'The bill does not say whether this price is fixed. If it follows the PUN, enter the spread in its place.',
    it: 'La bolletta non dice se questo prezzo è fisso. Se segue il PUN, inserisci al suo posto lo spread.',
  },
  'bills.doubt.unusualPrice': {
    en: '{kind, select, indexed {This is unusual for a spread.} other {This is unusual for a fixed price.}}',
    it: '{kind, select, indexed {È un valore insolito per uno spread.} other {È un valore insolito per un prezzo fisso.}}',
  },
  'bills.doubt.scanned': {
    en: 'The scan is hard to read here: check the figures against the paper.',
    it: 'Qui la scansione è poco leggibile: confronta le cifre con l’originale.',
  },
  'bills.doubt.severalPods': {
    en: 'The bill is for {count} supply points. Check that these figures are this one’s.',
    it: 'La bolletta riguarda {count} punti di prelievo. Verifica che questi valori siano di questo punto.',
  },
  'bills.doubt.withGas': {
    en: 'The bill is for gas too. Only its electricity part was read.',
    it: 'La bolletta comprende anche il gas. È stata letta solo la parte elettrica.',
  },
  'bills.doubt.withLosses': {
    en: 'The energy lines’ {energy, number, quantity} kWh include the losses. The metered {network, number, quantity} kWh of the network lines are taken.',
    it: 'I {energy, number, quantity} kWh delle righe di energia comprendono le perdite. Valgono i {network, number, quantity} kWh misurati delle righe di rete.',
  },
  'bills.doubt.linesDisagree': {
    en: 'Some lines are for {energy, number, quantity} kWh and others for {network, number, quantity}. The first figure is taken.',
    it: 'Alcune righe riportano {energy, number, quantity} kWh e altre {network, number, quantity}. Vale il primo valore.',
  },
  'bills.doubt.reversals': {
    en: 'Some lines take back what was billed earlier. They are not counted as consumption.',
    it: 'Alcune righe stornano importi già fatturati. Non sono conteggiate come consumo.',
  },
  'bills.doubt.creditNote': {
    en: 'This is a credit note: its kWh are not consumption, and are left out.',
    it: 'È una nota di credito: i suoi kWh non sono consumi e vengono tralasciati.',
  },
  'bills.doubt.estimated': {
    en: 'The billed consumption is an estimate, at least in part.',
    it: 'Il consumo fatturato è stimato, almeno in parte.',
  },
  'bills.doubt.power': {
    en: 'The available power is below the contracted power.',
    it: 'La potenza disponibile è inferiore a quella impegnata.',
  },
  'bills.doubt.yearlyTooLow': {
    en: 'The yearly consumption is below this one bill’s.',
    it: 'Il consumo annuo è inferiore a quello di questa sola bolletta.',
  },
  'bills.doubt.amounts': {
    en: 'The amounts that were read add up to {parts, number, euro}, not to the total of {total, number, euro}.',
    it: 'La somma degli importi letti è {parts, number, euro} e non il totale di {total, number, euro}.',
  },
};
