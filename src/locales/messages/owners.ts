export const owners = {
  'owner.whose': { en: 'Whose offer', it: 'Di chi è l’offerta' },
  'owner.anybodys': { en: 'Everybody’s offers', it: 'Le offerte di tutti' },
  'owner.market': { en: 'The market’s', it: 'Del mercato' },
  'owner.quotesOf': { en: 'Quotes for {name}', it: 'Quotazioni per {name}' },
  'owner.for': { en: 'For {name}', it: 'Per {name}' },
  'owner.give': { en: 'Give to a client', it: 'Riserva a un cliente' },
  'owner.giveNow': { en: 'Give', it: 'Riserva' },
  'owner.giveText': {
    en: 'It becomes that client’s quote, and leaves everybody else’s comparisons. Comparisons and proposals that are already saved do not change.',
    it: 'Diventa una quotazione per quel cliente ed esce dai confronti di tutti gli altri. I confronti e le proposte già salvati non cambiano.',
  },
  'owner.takeBack': { en: 'Take back, for every client', it: 'Rendi disponibile a tutti' },
  'owner.given': { en: '“{name}” is now for {client} alone.', it: 'Ora «{name}» è riservata a {client}.' },
  'owner.takenBack': {
    en: '“{name}” is yours again, for every client.',
    it: '«{name}» è di nuovo tua, per tutti i clienti.',
  },
  'owner.cannotGive': {
    en: 'Only an offer of your own can change hands, and a bid stays in its tender.',
    it: 'Si può riservare solo un’offerta tua, e un’offerta di gara resta nella sua gara.',
  },
  'owner.othersQuote': {
    en: 'This proposal holds another client’s quote. Compare again, and make it from there.',
    it: 'Questa proposta contiene la quotazione di un altro cliente. Rifai il confronto e creala da lì.',
  },
  'coverage.title': { en: 'Suppliers you represent', it: 'Fornitori che rappresenti' },
  'coverage.text': {
    en: 'Comparisons, proposals and the work list can be limited to them. A client’s own quotes always count.',
    it: 'Confronti, proposte e agenda si possono limitare ai tuoi mandati. Le quotazioni di un cliente contano sempre.',
  },
  'coverage.supplier': { en: 'A supplier’s name or VAT number', it: 'Nome o partita IVA del fornitore' },
  'coverage.add': { en: 'Add supplier', it: 'Aggiungi fornitore' },
  'coverage.remove': { en: 'Remove {name}', it: 'Togli {name}' },
  'coverage.offers': {
    en: '{count, plural, =0 {no offer in the catalogue} one {one offer} other {{count, number, whole} offers}}',
    it: '{count, plural, =0 {nessuna offerta in catalogo} one {un’offerta} other {{count, number, whole} offerte}}',
  },
  'coverage.only': { en: 'Only suppliers I represent', it: 'Solo i fornitori che rappresento' },
  'coverage.noneMarked': {
    en: 'No supplier is marked as one that you represent. Mark them in Settings.',
    it: 'Non hai indicato i fornitori che rappresenti: fallo nelle Impostazioni.',
  },
  'coverage.all': {
    en: '{market, select, true {The whole market: the offers of the Portale Offerte and those on file, from any supplier.} other {The offers on file, and not the whole market.}}',
    it: '{market, select, true {Tutto il mercato: le offerte del Portale Offerte e quelle in archivio, di qualsiasi fornitore.} other {Le offerte in archivio, non tutto il mercato.}}',
  },
  'coverage.represented': {
    en: 'Only the suppliers whom the consultant represents ({names}), and any quotes made for the client.',
    it: 'Solo i fornitori rappresentati dal consulente ({names}) e le eventuali quotazioni fatte per il cliente.',
  },
  'coverage.unbeaten': {
    en: 'No other offer {market, select, true {on the market} other {on file}} costs less.',
    it: 'Nessun’altra offerta {market, select, true {sul mercato} other {in archivio}} costa meno.',
  },
  'coverage.yardstick': {
    en: 'The best {market, select, true {of the whole market} other {of all those on file}} is {offer}, at {cost, number, euro} over {months} months{gap, plural, =0 {} other {: {gap, number, euro} less}}.',
    it: 'La migliore {market, select, true {di tutto il mercato} other {di tutte quelle in archivio}} è {offer}, a {cost, number, euro} in {months} mesi{gap, plural, =0 {} other {: {gap, number, euro} in meno}}.',
  },
  'coverage.yardsticks': {
    en: 'The best offers {market, select, true {of the whole market} other {of all those on file}} come to {cost, number, euro} over {months} months for {count, plural, one {one supply point} other {# supply points}}{gap, plural, =0 {} other {: {gap, number, euro} less than the best of these}}.',
    it: 'Le migliori offerte {market, select, true {di tutto il mercato} other {di tutte quelle in archivio}} costano {cost, number, euro} in {months} mesi per {count, plural, one {una fornitura} other {# forniture}}{gap, plural, =0 {} other {: {gap, number, euro} in meno delle migliori tra queste}}.',
  },
  'coverage.worklist': {
    en: 'Only {names} and each client’s own quotes are recommended; the other offers are the yardstick.',
    it: 'Sono consigliati solo {names} e le quotazioni di ogni cliente; le altre offerte fanno da riferimento.',
  },
  'coverage.worklist.gap': {
    en: 'the market’s best saves {gap, number, euro} more',
    it: 'la migliore del mercato fa risparmiare altri {gap, number, euro}',
  },
} as const;
