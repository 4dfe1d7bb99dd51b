export const priceList = {
  'priceList.column': { en: 'column {column}', it: 'colonna {column}' },
  'priceList.refusal.noTable': {
    en: 'no table of offers and prices was found',
    it: 'non è stata trovata una tabella di offerte e prezzi',
  },
  'priceList.refusal.open': {
    en: '{question} The list does not say, for “{heading}”. Give {flag}',
    it: '{question} Il listino non lo dice, per «{heading}». Indicare {flag}',
  },
  'priceList.refusal.noColumn': {
    en: 'no price list has a column headed “{heading}”',
    it: 'nessun listino ha una colonna intitolata «{heading}»',
  },
  'priceList.refusal.incomplete': {
    en: 'Name the supplier and answer the list’s questions first.',
    it: 'Prima indicare il fornitore e rispondere alle domande sul listino.',
  },
  'priceList.older': {
    en: 'The catalogue has this supplier’s list of {day, date, day}, which is later than this one.',
    it: 'Il catalogo ha il listino di questo fornitore del {day, date, day}, più recente di questo.',
  },
  'priceList.skip.unreadable': {
    en: '“{text}” cannot be read as “{heading}”',
    it: '«{text}» non si legge come «{heading}»',
  },
  'priceList.skip.noPrice': { en: 'it has no price', it: 'manca il prezzo' },
  'priceList.skip.twice': {
    en: '“{heading}” gives a second, different price',
    it: '«{heading}» dà un secondo prezzo, diverso dal primo',
  },
  'priceList.skip.bands': {
    en: 'some bands have no price: there is only {given}',
    it: 'manca il prezzo di alcune fasce: c’è solo {given}',
  },
  'priceList.skip.mixed': {
    en: 'some bands are fixed and others indexed',
    it: 'alcune fasce sono a prezzo fisso e altre indicizzate',
  },
  'priceList.skip.index': {
    en: 'Lucerna has no values of the {index} index',
    it: 'Lucerna non ha i valori dell’indice {index}',
  },
  'priceList.skip.impossible': {
    en: '{text} cannot be a price in that unit',
    it: '{text} non può essere un prezzo in quella unità',
  },
  'priceList.warning.column': {
    en: '{role, select, unknown {“{heading}” was not understood, and is not priced} other {“{heading}” is left out}}',
    it: '{role, select, unknown {la voce «{heading}» non è stata compresa e resta fuori dal calcolo} other {la voce «{heading}» viene ignorata}}',
  },
  'priceList.warning.table': {
    en: 'this table was not read, as no offers and prices were found in it',
    it: 'questa tabella non è stata letta: non vi si trovano offerte e prezzi',
  },
  'priceList.warning.commission': {
    en: 'The commission on {name} cannot be read.',
    it: 'La provvigione di {name} non è leggibile.',
  },
  'priceList.warning.sharedCode': {
    en: 'The offers with the code {code} have different commissions. A code has only one, so the lowest is recorded.',
    it: 'Le offerte con codice {code} hanno provvigioni diverse. Un codice ne ha una sola: si registra la più bassa.',
  },
  'priceList.warning.losses': {
    en: '{file} does not say whether its prices include losses: give --list-losses added or --list-losses included.',
    it: '{file} non dice se i prezzi comprendono le perdite: indicare --list-losses added oppure --list-losses included.',
  },
  'priceList.finding.lossesOpen': {
    en: 'The list does not say whether the price includes losses. Give --list-losses added or --list-losses included.',
    it: 'Il listino non dice se il prezzo comprende le perdite. Indicare --list-losses added oppure --list-losses included.',
  },
  'priceList.finding.answeredLosses': {
    en: 'The list is silent on losses: you said that they are {losses, select, added {added} other {included}}.',
    it: 'Il listino non parla delle perdite: secondo la risposta data sono {losses, select, added {da aggiungere} other {comprese}}.',
  },
  'priceList.finding.answeredUnit': {
    en: 'The list gives a figure without its unit: you said {given}.',
    it: 'Il listino dà una cifra senza unità: la risposta data è {given}.',
  },
  'priceList.finding.gasByMwh': {
    en: 'Converted from €/MWh at {factor, number} kWh for each Smc.',
    it: 'Convertito da €/MWh a {factor, number} kWh per Smc.',
  },
  'priceList.finding.index': {
    en: 'The list names no index: {index} is assumed.',
    it: 'Il listino non nomina l’indice: si assume il {index}.',
  },
  'priceList.finding.coefficient': {
    en: 'The index is multiplied by {coefficient, number}. If that stands for the losses, they are counted twice.',
    it: 'L’indice è moltiplicato per {coefficient, number}. Se il fattore rappresenta le perdite, sono contate due volte.',
  },
  'priceList.finding.priceOrSpread': {
    en: 'The list does not make clear whether this is a fixed price or a spread. It was read as {as, select, fixed {a fixed price} other {a spread}}.',
    it: 'Il listino non chiarisce se è un prezzo fisso o uno spread. È stato letto come {as, select, fixed {prezzo fisso} other {spread}}.',
  },
  'priceList.finding.implausible': {
    en: '{price, number, price} €/{unit} is unlikely as {role, select, price {a fixed price} other {a spread}}: check the list’s unit.',
    it: '{price, number, price} €/{unit} è improbabile come {role, select, price {prezzo fisso} other {spread}}: controllare l’unità del listino.',
  },
  'priceList.finding.oddAmount': {
    en: 'The amount of “{heading}” is unlikely: check its unit.',
    it: 'L’importo di «{heading}» è improbabile: controllarne l’unità.',
  },
  'priceList.finding.oddFee': {
    en: 'A fee of {fee, number, euro} a year is unlikely: check its period.',
    it: 'Una quota fissa di {fee, number, euro} l’anno è improbabile: controllarne il periodo.',
  },
  'priceList.finding.conditional': {
    en: '“{heading}” is priced for every client, but may apply only to some.',
    it: '«{heading}» è conteggiato per tutti i clienti, ma potrebbe valere solo per alcuni.',
  },
  'priceList.finding.percentOf': {
    en: 'The list does not say of what “{heading}” is a percentage. It was taken off the energy.',
    it: 'Il listino non dice su che cosa si calcola «{heading}». È stato applicato all’energia.',
  },
  'priceList.finding.classUnit': {
    en: 'The class of consumption has no unit: {unit} a year is assumed.',
    it: 'Lo scaglione di consumo non ha unità: si assumono {unit} l’anno.',
  },
  'priceList.finding.unknown': {
    en: 'The list’s “{heading}” was not understood, and is not priced.',
    it: 'La voce «{heading}» del listino non è stata compresa e resta fuori dal calcolo.',
  },
  'priceList.finding.note': {
    en: 'Not applied, to be checked for each client: “{text}”',
    it: 'Nota non applicata, da verificare per ogni cliente: «{text}»',
  },
  'priceList.finding.namesake': {
    en: 'The list has another offer of this name, and nothing says to whom each applies.',
    it: 'Il listino ha un’altra offerta con questo nome e nulla indica a chi si applichi ciascuna.',
  },
  'priceList.finding.unpriced': { en: 'Not priced: “{text}”.', it: 'Fuori dal calcolo: «{text}».' },

  'priceList.ask.commodity': { en: 'Is it electricity or gas?', it: 'È luce o gas?' },
  'priceList.ask.decimal': { en: 'Which is the decimal mark?', it: 'Qual è il separatore dei decimali?' },
  'priceList.ask.unit': {
    en: 'In what unit are electricity’s prices?',
    it: 'In che unità sono i prezzi della luce?',
  },
  'priceList.ask.gasUnit': {
    en: 'In what unit are the prices of gas?',
    it: 'In che unità sono i prezzi del gas?',
  },
  'priceList.ask.fee': {
    en: 'Is the fee by the month or the year?',
    it: 'La quota fissa è mensile o annua?',
  },
  'priceList.ask.losses': { en: 'Do the prices include losses?', it: 'I prezzi comprendono le perdite?' },
  'priceList.ask.column': { en: 'In what unit is it?', it: 'In che unità è?' },
  'priceList.ask.unitOf': { en: 'Unit of “{heading}”', it: 'Unità di «{heading}»' },
  'priceList.choice.electricity': { en: 'Electricity', it: 'Luce' },
  'priceList.choice.gas': { en: 'Gas', it: 'Gas' },
  'priceList.choice.,': { en: 'The comma', it: 'La virgola' },
  'priceList.choice..': { en: 'The point', it: 'Il punto' },
  'priceList.choice.added': { en: 'No, they are added', it: 'No, vanno aggiunte' },
  'priceList.choice.included': { en: 'Yes, they are included', it: 'Sì, sono comprese' },
  'priceList.choice.€/MWh': { en: '€/MWh', it: '€/MWh' },
  'priceList.choice.c€/kWh': { en: 'c€/kWh', it: 'c€/kWh' },
  'priceList.choice.€/kWh': { en: '€/kWh', it: '€/kWh' },
  'priceList.choice.€/Smc': { en: '€/Smc', it: '€/Smc' },
  'priceList.choice.c€/Smc': { en: 'c€/Smc', it: 'c€/Smc' },
  'priceList.choice.month': { en: '€ a month', it: '€ al mese' },
  'priceList.choice.year': { en: '€ a year', it: '€ all’anno' },
  'priceList.choice.quarter': { en: '€ a quarter', it: '€ a trimestre' },
  'priceList.choice.twoMonths': { en: '€ every two months', it: '€ a bimestre' },
  'priceList.choice.day': { en: '€ a day', it: '€ al giorno' },
  'priceList.choice.kWMonth': { en: '€/kW a month', it: '€/kW al mese' },
  'priceList.choice.kWYear': { en: '€/kW a year', it: '€/kW all’anno' },
  'priceList.choice.once': { en: '€ once', it: '€ una tantum' },
  'priceList.choice.percent': { en: '%', it: '%' },
  'priceList.band': {
    en: '{band, select, F0 {All hours} peak {Peak} offPeak {Off-peak} other {{band}}}',
    it: '{band, select, F0 {Monorario} peak {Picco} offPeak {Fuori picco} other {{band}}}',
  },
  'priceList.role.name': { en: 'Offer’s name', it: 'Nome dell’offerta' },
  'priceList.role.code': { en: 'Code', it: 'Codice' },
  'priceList.role.supplier': { en: 'Supplier', it: 'Fornitore' },
  'priceList.role.kind': { en: 'Type, use or voltage', it: 'Tipo, uso o tensione' },
  'priceList.role.price': { en: 'Price', it: 'Prezzo' },
  'priceList.role.spread': { en: 'Spread', it: 'Spread' },
  'priceList.role.band': { en: 'Time band', it: 'Fascia oraria' },
  'priceList.role.unit': { en: 'Unit', it: 'Unità di misura' },
  'priceList.role.losses': { en: 'Losses', it: 'Perdite di rete' },
  'priceList.role.fee': { en: 'Standing fee', it: 'Quota fissa' },
  'priceList.role.charge': { en: 'Another charge', it: 'Altro corrispettivo' },
  'priceList.role.discount': { en: 'Discount', it: 'Sconto' },
  'priceList.role.dispatching': { en: 'Dispatching', it: 'Dispacciamento' },
  'priceList.role.capacity': { en: 'Capacity charge', it: 'Mercato della capacità' },
  'priceList.role.green': { en: 'Guarantees of origin', it: 'Garanzie d’origine' },
  'priceList.role.term': { en: 'Term', it: 'Durata' },
  'priceList.role.start': { en: 'Start of supply', it: 'Inizio fornitura' },
  'priceList.role.class': { en: 'Class of consumption', it: 'Scaglione di consumo' },
  'priceList.role.classFrom': { en: 'Least consumption', it: 'Consumo minimo' },
  'priceList.role.classTo': { en: 'Most consumption', it: 'Consumo massimo' },
  'priceList.role.power': { en: 'Power', it: 'Potenza' },
  'priceList.role.signFrom': { en: 'Open from', it: 'Valida dal' },
  'priceList.role.signUntil': { en: 'Open until', it: 'Valida fino al' },
  'priceList.role.paymentDays': { en: 'Payment', it: 'Pagamento' },
  'priceList.role.commission': { en: 'Commission', it: 'Provvigione' },
  'priceList.role.note': { en: 'Note for the client', it: 'Nota per il cliente' },
  'priceList.role.ignore': { en: 'Leave out', it: 'Ignora' },
  'priceList.role.unknown': { en: 'Not understood', it: 'Non compresa' },

  'priceList.title': { en: 'Price list', it: 'Listino' },
  'priceList.day': { en: 'Date of the list', it: 'Data del listino' },
  'priceList.undated': {
    en: 'The list has none: today is assumed.',
    it: 'Il listino non ne ha: si assume oggi.',
  },
  'priceList.remembered': { en: 'Read as its last list was.', it: 'Letto come il suo ultimo listino.' },
  'priceList.byHeadings': {
    en: 'Known by its headings alone: check it.',
    it: 'Riconosciuto solo dalle intestazioni: verificare.',
  },
  'priceList.choose': { en: 'Choose…', it: 'Scegli…' },
  'priceList.columns': { en: 'How it was read', it: 'Come è stato letto' },
  'priceList.heading': { en: 'In the list', it: 'Nel listino' },
  'priceList.sample': { en: 'Values', it: 'Valori' },
  'priceList.meaning': { en: 'Read as', it: 'Letto come' },
  'priceList.asWritten': { en: 'As written', it: 'Come scritto' },
  'priceList.charges': { en: 'Charges and discounts', it: 'Corrispettivi e sconti' },
  'priceList.terms': { en: 'Conditions', it: 'Condizioni' },
  'priceList.use': {
    en: '{use, select, domestic {home} business {business} other {condominium}}',
    it: '{use, select, domestic {domestico} business {business} other {condominio}}',
  },
  'priceList.voltage': {
    en: '{voltage, select, LV {LV} other {MV}}',
    it: '{voltage, select, LV {BT} other {MT}}',
  },
  'priceList.byMwh': {
    en: '{label}: {price, number, price} €/MWh{tail, select, added { plus losses} optional {, if wanted} other {}}',
    it: '{label}: {price, number, price} €/MWh{tail, select, added { più perdite} optional {, su richiesta} other {}}',
  },
  'priceList.seen': {
    en: '{count, plural, one {I have read the note that was not applied: its offers can be recommended} other {I have read the # notes that were not applied: their offers can be recommended}}',
    it: '{count, plural, one {Ho letto la nota non applicata: le sue offerte si possono consigliare} other {Ho letto le # note non applicate: le relative offerte si possono consigliare}}',
  },
  'priceList.waiting': {
    en: 'Some offers wait for the answers above.',
    it: 'Alcune offerte attendono le risposte qui sopra.',
  },
  'priceList.later': {
    en: 'These offers open on {day, date, day}. Until then, the supplier’s present offers stay as they are.',
    it: 'Queste offerte valgono dal {day, date, day}. Fino ad allora restano in vigore le offerte attuali del fornitore.',
  },
  'priceList.replaceNewer': {
    en: 'Replace the later list all the same',
    it: 'Sostituisci comunque il listino più recente',
  },
  'priceList.withdraw': {
    en: '{count, plural, one {Withdraw the offer that is no longer listed} other {Withdraw the # offers that are no longer listed}}: {names}',
    it: '{count, plural, one {Ritira l’offerta non più a listino} other {Ritira le # offerte non più a listino}}: {names}',
  },
  'priceList.import': {
    en: '{count, plural, =0 {Import} one {Import the offer} other {Import # offers}}',
    it: '{count, plural, =0 {Importa} one {Importa l’offerta} other {Importa # offerte}}',
  },
  'priceList.otherUse': {
    en: '{count, plural, one {This offer is not in the new list, but was not withdrawn, as the list has none for its fuel and use} other {These # offers are not in the new list, but were not withdrawn, as the list has none for their fuel and use}}: {names}.',
    it: '{count, plural, one {Questa offerta manca dal nuovo listino, ma non è stata ritirata} other {Queste # offerte mancano dal nuovo listino, ma non sono state ritirate}}, perché il listino non ne ha per lo stesso tipo di fornitura e lo stesso uso: {names}.',
  },
  'priceList.commissions': {
    en: '{count, plural, one {One commission was} other {# commissions were}} recorded, apart from the offers.',
    it: '{count, plural, one {Registrata una provvigione} other {Registrate # provvigioni}}, separatamente dalle offerte.',
  },
} as const;
