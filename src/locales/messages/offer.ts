export const offer = {
  'offer.field': { en: 'field {field}', it: 'campo {field}' },
  'offer.file.place': { en: 'line {line}, {field}', it: 'riga {line}, {field}' },
  'offer.file.line': { en: 'line {line}', it: 'riga {line}' },
  'offer.file.syntax': {
    en: 'this is not valid JSON near “{near}”',
    it: 'JSON non valido vicino a «{near}»',
  },
  'offer.file.empty': { en: 'it holds no offer', it: 'non contiene alcuna offerta' },
  'offer.file.twice': { en: '“{name}” is given twice', it: '«{name}» compare due volte' },
  'offer.file.tooDeep': {
    en: 'it is nested more than {limit} levels deep, which no offer file is',
    it: 'ha più di {limit} livelli di annidamento: non è un file di offerte',
  },
  'offer.file.notOffer': {
    en: 'an offer must be an object with a name and an energy price',
    it: 'un’offerta deve essere un oggetto con un nome e un prezzo dell’energia',
  },
  'offer.fault.invalid': { en: 'this value is not valid', it: 'valore non valido' },
  'offer.fault.missing': { en: 'a value is needed', it: 'manca il valore' },
  'offer.fault.unknownField': { en: 'unknown field: {names}', it: 'campo sconosciuto: {names}' },
  'offer.fault.type': {
    en: '{value} is not {expected, select, number {a number} int {a whole number} string {text} array {a list} boolean {true or false} other {an object}}',
    it: '{value} non è {expected, select, number {un numero} int {un numero intero} string {un testo} array {un elenco} boolean {true o false} other {un oggetto}}',
  },
  'offer.fault.choice': {
    en: '{value} is not one of: {choices}',
    it: '{value} non è tra i valori ammessi: {choices}',
  },
  'offer.fault.tooBig': {
    en: '{value} is above the limit of {limit, number, quantity}: check the unit',
    it: '{value} supera il limite di {limit, number, quantity}: controllare l’unità di misura',
  },
  'offer.fault.tooSmall': {
    en: '{value} is too low: the limit is {limit, number, quantity}',
    it: '{value} è troppo basso: il limite è {limit, number, quantity}',
  },
  'offer.fault.date': {
    en: '{value} is not a date written as YYYY-MM-DD',
    it: '{value} non è una data nella forma AAAA-MM-GG',
  },
  'offer.fault.format': {
    en: '{value} is not written in the expected form',
    it: '{value} non è scritto nella forma prevista',
  },
  'offer.fault.negativePrice': {
    en: 'a fixed price cannot be negative',
    it: 'un prezzo fisso non può essere negativo',
  },
  'offer.fault.bands': {
    en: 'the bands are {bands}, which need a price for {needed}; the prices given are for {given}',
    it: 'le fasce sono {bands} e richiedono un prezzo per {needed}; i prezzi indicati sono per {given}',
  },
  'offer.fault.kwhAmount': {
    en: 'this is too much for an amount in €/{unit}: check the unit',
    it: 'importo troppo alto per essere in €/{unit}: controllare l’unità di misura',
  },
  'offer.fault.percent': { en: 'a discount cannot be above 100%', it: 'uno sconto non può superare il 100%' },
  'offer.fault.onlyPerKwh': {
    en: 'a band, a bracket or added losses need an amount per kWh or Smc',
    it: 'fascia, scaglione e perdite aggiunte richiedono un importo per kWh o Smc',
  },
  'offer.fault.netOfLosses': {
    en: 'only a percentage of the energy price, the index or the spread can be net of losses',
    it: 'solo una percentuale del prezzo dell’energia, dell’indice o dello spread può essere al netto delle perdite',
  },
  'offer.fault.peakAndBands': {
    en: 'beside a peak price there is one price for the other hours, not one for each band',
    it: 'accanto al prezzo di picco va un solo prezzo per le altre ore, non uno per fascia',
  },
  'offer.fault.tranchesIndex': {
    en: 'tranches take the place of a market index, which this price does not follow throughout',
    it: 'le tranche sostituiscono un indice di mercato, che questo prezzo non segue sempre',
  },
  'offer.fault.tranchesShare': {
    en: 'in some month the tranches come to more than 100%',
    it: 'in qualche mese le tranche superano il 100%',
  },
  'offer.fault.timeWithoutDay': {
    en: 'the hour at which it lapses needs its day',
    it: 'l’ora di scadenza richiede il giorno',
  },
  'offer.fault.order': { en: 'the end comes before the start', it: 'la fine precede l’inizio' },
  'offer.fault.commodity': {
    en: 'this has no meaning in {commodity, select, gas {a gas offer} other {an electricity offer; a gas offer needs "commodity": "gas"}}',
    it: 'non ha senso in {commodity, select, gas {un’offerta gas} other {un’offerta luce; un’offerta gas richiede "commodity": "gas"}}',
  },
  'offer.reason.use': {
    en: '{use, select, domestic {For homes (domestic use) only} condominium {For condominiums only} other {For businesses only}}',
    it: '{use, select, domestic {Solo per uso domestico} condominium {Solo per condomini} other {Solo per altri usi (business)}}',
  },
  'offer.reason.closedToNew': { en: 'Closed to new clients', it: 'Non sottoscrivibile da nuovi clienti' },
  'offer.reason.expired': { en: 'Expired on {day, date, day}', it: 'Scaduta il {day, date, day}' },
  'offer.reason.lapsed': {
    en: 'Lapsed at {time} on {day, date, day}',
    it: 'Scaduta alle {time} del {day, date, day}',
  },
  'offer.reason.notGreen': {
    en: 'Without the guarantees of origin that are wanted',
    it: 'Senza le garanzie d’origine richieste',
  },
  'offer.reason.start': {
    en: 'For a supply that starts in {months}',
    it: 'Per forniture con decorrenza {months}',
  },
  'offer.reason.otherSite': { en: 'Quoted for other supply points', it: 'Quotata per altre forniture' },
  'offer.reason.notYet': {
    en: 'Not open until {day, date, day}',
    it: 'Sottoscrivibile dal {day, date, day}',
  },
  'offer.reason.voltage': {
    en: '{voltage, select, LV {For low voltage only} other {For medium voltage only}}',
    it: '{voltage, select, LV {Solo per bassa tensione} other {Solo per media tensione}}',
  },
  'offer.reason.residents': { en: 'For residents only', it: 'Solo per residenti' },
  'offer.reason.nonResidents': { en: 'For non-residents only', it: 'Solo per non residenti' },
  'offer.reason.vulnerable': { en: 'For vulnerable households only', it: 'Solo per clienti vulnerabili' },
  'offer.reason.min': {
    en: 'Only from {limit, number, quantity} {unit, select, kW {kW} other {{unit} a year}}',
    it: 'Solo da {limit, number, quantity} {unit, select, kW {kW} other {{unit} all’anno}}',
  },
  'offer.reason.max': {
    en: 'Only up to {limit, number, quantity} {unit, select, kW {kW} other {{unit} a year}}',
    it: 'Solo fino a {limit, number, quantity} {unit, select, kW {kW} other {{unit} all’anno}}',
  },
  'offer.reason.below': {
    en: 'Only under {limit, number, quantity} {unit, select, kW {kW} other {{unit} a year}}',
    it: 'Solo sotto {limit, number, quantity} {unit, select, kW {kW} other {{unit} all’anno}}',
  },
  'offer.reason.zone': { en: 'Not sold in the client’s area', it: 'Non venduta nella zona del cliente' },
  'offer.reason.zoneUnknown': {
    en: 'Sold in some areas only, and the client’s is not known',
    it: 'Venduta solo in alcune zone, e quella del cliente non è nota',
  },
  'offer.reason.directDebit': { en: 'Requires direct debit', it: 'Richiede l’addebito diretto (SDD)' },
  'offer.reason.eBill': { en: 'Requires the e-bill', it: 'Richiede la bolletta digitale' },
  'offer.reason.member': { en: 'For members only', it: 'Solo per i soci' },
  'offer.reason.bundle': {
    en: 'Sold only together with {commodity, select, gas {electricity} other {gas}}',
    it: 'Venduta solo insieme {commodity, select, gas {alla luce} other {al gas}}',
  },
  'offer.reason.unconfirmed': {
    en: 'Flagged: check its findings and confirm it',
    it: 'Segnalata: verificare i rilievi e confermarla',
  },
  'offer.reason.unverified': {
    en: 'Nothing on the sheet bears these prices out: check them against it',
    it: 'Nulla nella scheda conferma questi prezzi: confrontarli con il documento',
  },
  'offer.unverified': {
    en: 'Nothing on the sheet of “{name}” bears out the prices that were read: check them against it.',
    it: 'Nulla nella scheda di «{name}» conferma i prezzi letti: confrontarli con il documento.',
  },
  'offer.unsaid': { en: 'Not stated: {topics}', it: 'Non indicato: {topics}' },
  'offer.topic.losses': { en: 'losses (taken as included)', it: 'perdite (considerate incluse)' },
  'offer.topic.bands': {
    en: 'which PUN (taken as the mean of all hours)',
    it: 'quale PUN (considerato il medio di tutte le ore)',
  },
  'offer.topic.dispatching': {
    en: 'dispatching (taken as passed on)',
    it: 'dispacciamento (considerato passante)',
  },
  'offer.topic.capacity': { en: 'capacity (taken as passed on)', it: 'capacità (considerata passante)' },
  'offer.topic.ccr': { en: 'CCR (taken as included)', it: 'CCR (considerata inclusa)' },
  'offer.topic.fee': { en: 'a fixed fee (none is counted)', it: 'quota fissa (non conteggiata)' },
  'offer.topic.term': { en: 'how long the price holds', it: 'durata del prezzo' },
  'offer.topic.validity': { en: 'when it lapses', it: 'scadenza della quotazione' },
  'offer.topic.payment': { en: 'payment terms', it: 'termini di pagamento' },
  'offer.topic.deposit': { en: 'a deposit', it: 'deposito' },
  'offer.topic.green': { en: 'guarantees of origin', it: 'garanzie d’origine' },
  'offer.topic.tolerance': { en: 'a volume tolerance', it: 'tolleranza sui volumi' },
  'offer.kind': {
    en: '{kind, select, fixed {Fixed price} mixed {Mixed price} other {Indexed}}',
    it: '{kind, select, fixed {Prezzo fisso} mixed {Prezzo misto} other {Indicizzata}}',
  },
  'offer.condition.directDebit': { en: 'direct debit', it: 'addebito diretto' },
  'offer.condition.eBill': { en: 'e-bill', it: 'bolletta digitale' },
  'offer.condition.member': { en: 'membership', it: 'qualità di socio' },
  'offer.payment.directDebit': { en: 'direct debit', it: 'addebito diretto' },
  'offer.payment.card': { en: 'card', it: 'carta' },
  'offer.payment.transfer': { en: 'bank transfer', it: 'bonifico' },
  'offer.payment.slip': { en: 'payment slip', it: 'bollettino' },
  'offer.payment.pagoPA': { en: 'PagoPA', it: 'PagoPA' },
  'offer.payment.other': { en: 'other', it: 'altro' },
  'offer.price.band': { en: '{band} {price, number, price}', it: '{band} {price, number, price}' },
  'offer.price.number': { en: '{price, number, price}', it: '{price, number, price}' },
  'offer.price.peak': {
    en: 'peak {peak, number, price}, off-peak {offPeak, number, price}',
    it: 'picco {peak, number, price}, fuori picco {offPeak, number, price}',
  },
  'offer.price.partlyFixed': {
    en: '{price}, with {share, number, share} fixed',
    it: '{price}, con il {share, number, share} fissato',
  },
  'offer.peakHours': {
    en: 'Peak (8:00 to 20:00, Monday to Friday) and off-peak',
    it: 'Picco (8–20, da lunedì a venerdì) e fuori picco',
  },
  'offer.price.fixed': {
    en: '{price} €/{unit}{losses, select, added { plus losses} other {}}',
    it: '{price} €/{unit}{losses, select, added { più perdite} other {}}',
  },
  'offer.price.block': {
    en: '{price, number, price} €/{unit} on the first {kWh, number, whole} {unit} a {per, select, month {month} other {year}}, then {rest}',
    it: '{price, number, price} €/{unit} sui primi {kWh, number, whole} {unit} {per, select, month {al mese} other {all’anno}}, poi {rest}',
  },
  'offer.price.allInclusive': { en: '{price}, all-inclusive', it: '{price}, tutto compreso' },
  'offer.price.index': {
    en: '{coefficient, plural, =1 {} other {{coefficient, number, quantity} × }}{index}',
    it: '{coefficient, plural, =1 {} other {{coefficient, number, quantity} × }}{index}',
  },
  'offer.price.indexed': {
    en: '{index} {sign} {price} €/{unit}{losses, select, added { plus losses} other {}}',
    it: '{index} {sign} {price} €/{unit}{losses, select, added { più perdite} other {}}',
  },
  'offer.bands': {
    en: '{bands, select, mono {Single rate} two {Two bands (F1, F23)} hourly {Hourly} other {Three bands (F1, F2, F3)}}',
    it: '{bands, select, mono {Monoraria} two {Bioraria (F1, F23)} hourly {Oraria} other {Tre fasce (F1, F2, F3)}}',
  },
  'offer.amountPer': { en: '{amount, number, euro} {per}', it: '{amount, number, euro} {per}' },
  'offer.amount': {
    en: '{per, select, kWh {{amount, number, price} €/kWh} Smc {{amount, number, price} €/Smc} percent {{amount, number, quantity}%} year {{amount, number, euro} a year} month {{amount, number, euro} a month} invoice {{amount, number, euro} per invoice} kW {{amount, number, euro} per kW a year} other {{amount, number, euro} once}}',
    it: '{per, select, kWh {{amount, number, price} €/kWh} Smc {{amount, number, price} €/Smc} percent {{amount, number, quantity}%} year {{amount, number, euro} all’anno} month {{amount, number, euro} al mese} invoice {{amount, number, euro} a fattura} kW {{amount, number, euro} per kW all’anno} other {{amount, number, euro} una tantum}}',
  },
  'offer.item.list': { en: '{parts}', it: '{parts}' },
  'offer.item.losses': { en: 'plus losses', it: 'più perdite' },
  'offer.item.netOfLosses': { en: 'net of losses', it: 'al netto delle perdite' },
  'offer.item.step': {
    en: 'for a consumption {end, select, below {under} other {up to}} {to, number, quantity} {unit} a year',
    it: 'con consumi {end, select, below {inferiori a} other {fino a}} {to, number, quantity} {unit} all’anno',
  },
  'offer.item.stepFrom': {
    en: 'for a consumption from {from, number, quantity}{end, select, none {} below { to under {to, number, quantity}} other { to {to, number, quantity}}} {unit} a year',
    it: 'con consumi da {from, number, quantity}{end, select, none {} below { a meno di {to, number, quantity}} other { a {to, number, quantity}}} {unit} all’anno',
  },
  'offer.item.band': { en: 'in {band}', it: 'in {band}' },
  'offer.item.of': {
    en: '{of, select, index {of the index} price {of the price or spread} fees {of the fixed fees} other {of the energy price}}',
    it: '{of, select, index {dell’indice} price {del prezzo o spread} fees {delle quote fisse} other {del prezzo dell’energia}}',
  },
  'offer.item.bracket': {
    en: 'from {from, number, whole} to {to, number, whole} {unit} {per, select, month {a month} other {a year}}',
    it: 'da {from, number, whole} a {to, number, whole} {unit} {per, select, month {al mese} other {all’anno}}',
  },
  'offer.item.above': {
    en: 'above {from, number, whole} {unit} {per, select, month {a month} other {a year}}',
    it: 'oltre {from, number, whole} {unit} {per, select, month {al mese} other {all’anno}}',
  },
  'offer.item.upToKw': {
    en: 'on the first {kW, number, quantity} kW',
    it: 'sui primi {kW, number, quantity} kW',
  },
  'offer.item.firstMonths': {
    en: '{months, plural, one {in the first month} other {for the first # months}}',
    it: '{months, plural, one {nel primo mese} other {per i primi # mesi}}',
  },
  'offer.item.fromMonth': { en: 'from month {from}', it: 'dal mese {from}' },
  'offer.item.span': { en: 'in months {from}–{to}', it: 'nei mesi {from}–{to}' },
  'offer.item.calendar': { en: 'in {months}', it: 'in {months}' },
  'offer.item.monthName': { en: '{month, date, monthName}', it: '{month, date, monthName}' },
  'offer.item.since': { en: 'from {month, date, month}', it: 'da {month, date, month}' },
  'offer.item.until': { en: 'until {month, date, month}', it: 'fino a {month, date, month}' },
  'offer.item.requires': { en: 'with {conditions}', it: 'con {conditions}' },
  'offer.item.alternative': { en: 'not cumulative', it: 'non cumulabile' },
  'offer.item.outsideVat': { en: 'outside VAT', it: 'fuori campo IVA' },
  'offer.term.allInclusive': {
    en: 'All-inclusive: its prices cover the network and system charges',
    it: 'Onnicomprensiva: i prezzi comprendono rete e oneri di sistema',
  },
  'offer.term.months': {
    en: '{months, plural, one {Terms hold for one month} other {Terms hold for # months}}',
    it: '{months, plural, one {Condizioni valide un mese} other {Condizioni valide # mesi}}',
  },
  'offer.term.billing': {
    en: '{months, plural, one {Monthly invoices} other {Invoices every # months}}',
    it: '{months, plural, one {Fatturazione mensile} other {Fatturazione ogni # mesi}}',
  },
  'offer.term.payment': { en: 'Payment by {methods}', it: 'Pagamento con {methods}' },
  'offer.term.zones': { en: 'Sold in some areas only', it: 'Venduta solo in alcune zone' },
  'offer.term.tranche': {
    en: '{share, number, share} fixed at {price, number, price} €/{unit} in place of the index',
    it: '{share, number, share} fissato a {price, number, price} €/{unit} al posto dell’indice',
  },
  'offer.term.capacity': {
    en: '{price, plural, =0 {Capacity charge included} other {Capacity charge fixed at {price, number, price} €/kWh plus losses}}',
    it: '{price, plural, =0 {Corrispettivo di capacità incluso} other {Corrispettivo di capacità fisso a {price, number, price} €/kWh più perdite}}',
  },
  'offer.term.greenPrice': {
    en: 'Guarantees of origin{always, select, true {} other { on request}}: {price, number, price} €/{unit}',
    it: 'Garanzie d’origine{always, select, true {} other { su richiesta}}: {price, number, price} €/{unit}',
  },
  'offer.term.tolerance': {
    en: 'Volume tolerance ±{share, number, share}{volume, plural, =0 {} other { on {volume, number, whole} {unit} a year}}{penalty, plural, =0 {} other {, then {penalty, number, price} €/{unit}}}',
    it: 'Tolleranza sui volumi ±{share, number, share}{volume, plural, =0 {} other { su {volume, number, whole} {unit} all’anno}}{penalty, plural, =0 {} other {, oltre {penalty, number, price} €/{unit}}}',
  },
  'offer.term.paymentDays': {
    en: '{days, plural, one {Payment in one day} other {Payment in # days}}',
    it: '{days, plural, one {Pagamento a un giorno} other {Pagamento a # giorni}}',
  },
  'offer.term.deposit': { en: 'Deposit of {amount, number, euro}', it: 'Deposito di {amount, number, euro}' },
  'offer.term.depositMonths': {
    en: '{months, plural, one {Deposit of one month’s bills} other {Deposit of # months’ bills}}',
    it: '{months, plural, one {Deposito di una mensilità} other {Deposito di # mensilità}}',
  },
  'offer.term.noDeposit': {
    en: '{said, select, true {No deposit} other {A deposit of an amount not stated}}',
    it: '{said, select, true {Nessun deposito} other {Deposito di importo non indicato}}',
  },
  'offer.term.holdsUntil': {
    en: 'The quote holds until {time} on {day, date, day}',
    it: 'Quotazione valida fino alle {time} del {day, date, day}',
  },
  'offer.term.green': { en: 'Renewable energy', it: 'Energia da fonti rinnovabili' },
  'offer.term.bundle': {
    en: 'Part of the bundle “{name}”',
    it: 'Fa parte dell’offerta congiunta «{name}»',
  },
  'offer.term.fixedPcs': {
    en: 'The gas price does not follow the local calorific value',
    it: 'Il prezzo del gas non è adeguato al potere calorifico locale',
  },
  'offer.term.cap': {
    en: 'The index counts for at most {value, number, price} €/{unit}',
    it: 'L’indice conta al massimo {value, number, price} €/{unit}',
  },
  'offer.term.floor': {
    en: 'The index counts for at least {value, number, price} €/{unit}',
    it: 'L’indice conta almeno {value, number, price} €/{unit}',
  },
  'offer.term.exitFee': {
    en: 'Early exit costs {amount, number, euro}{per, select, month { for each month left} other {}}',
    it: 'Recesso anticipato: {amount, number, euro}{per, select, month { per ogni mese residuo} other {}}',
  },
  'offer.term.exitFeeUnknown': {
    en: 'There is an early-exit fee: see the contract',
    it: 'È previsto un onere di recesso anticipato: vedere il contratto',
  },
  'offer.notice': {
    en: '{count} {unit, select, days {{count, plural, one {day} other {days}}} other {{count, plural, one {month} other {months}}}}',
    it: '{count} {unit, select, days {{count, plural, one {giorno} other {giorni}}} other {{count, plural, one {mese} other {mesi}}}}',
  },
  'offer.term.renewal': {
    en: '{kind, select, renews {Renews for another term} extends {Extends until the seller gives notice} other {Other prices follow the term}}',
    it: '{kind, select, renews {Si rinnova per un uguale periodo} extends {Prorogata fino a comunicazione del venditore} other {Alla scadenza si applicano altri prezzi}}',
  },
  'offer.term.notice': {
    en: '{renewal} ({days} days’ notice)',
    it: '{renewal} (preavviso di {days} giorni)',
  },
  'offer.fault.groupVat': {
    en: 'the discounts of one group must all be inside VAT, or all outside',
    it: 'gli sconti di uno stesso gruppo devono essere tutti dentro o tutti fuori campo IVA',
  },
} as const;
