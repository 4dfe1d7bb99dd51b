export const audit = {
  'audit.claim.gone': { en: 'This claim no longer exists.', it: 'Questo reclamo non esiste più.' },
  'audit.changedWithin': {
    en: '“{name}” begins on {day, date, day}, within this bill’s period, so the seller’s price is not checked.',
    it: '«{name}» decorre dal {day, date, day}, entro il periodo di questa bolletta: il prezzo del venditore non è quindi verificato.',
  },
  'audit.reason.tariff': {
    en: 'Not on record for this period: {labels}. Add them under Market data.',
    it: 'Non in archivio per questo periodo: {labels}. Si aggiungono in Dati di mercato.',
  },
  'audit.reason.cancelled': { en: 'Cancelled in full by {by}.', it: 'Stornata per intero da {by}.' },
  'audit.reason.correction': {
    en: '{netted, plural, =0 {It corrects a bill that is not here, and counts only in what was spent.} other {{netted, number, euro} are netted against the bills that it corrects.{rest, select, yes { The rest counts only in what was spent.} other {}}}}',
    it: '{netted, plural, =0 {Rettifica una bolletta che non è presente, e conta solo nella spesa.} other {{netted, number, euro} sono compensati con le bollette che rettifica.{rest, select, yes { Il resto conta solo nella spesa.} other {}}}}',
  },
  'audit.reason.recalculated': {
    en: 'It differs from what was due, but {by} recalculates it by an amount that could not be read. Compare the two.',
    it: 'Differisce dal dovuto, ma {by} la ricalcola per un importo che non è stato possibile leggere. Vanno confrontate.',
  },
  'audit.reason.waiting': {
    en: 'It still waits in the review. {questions}',
    it: 'È ancora in attesa di revisione. {questions}',
  },
  'audit.detail.double': {
    en: '{days, plural, one {One day is} other {# days are}} already billed in {others}.',
    it: '{days, plural, one {Un giorno è già fatturato} other {# giorni sono già fatturati}} in {others}.',
  },
  'audit.detail.lapsed': {
    en: 'Issued on {issuedOn, date, day}, it charges for days up to {day, date, day}, over {years} years earlier. The amount is shared by days.',
    it: 'Emessa il {issuedOn, date, day}, addebita giorni fino al {day, date, day}, anteriori di oltre {years} anni. L’importo è ripartito per giorni.',
  },
  'audit.detail.estimates': {
    en: '{count, number} bills in a row rest on estimates.',
    it: '{count, number} bollette consecutive si basano su stime.',
  },
  'audit.detail.idle': {
    en: 'No {unit} in the last {count, plural, one {bill} other {# bills}}: it costs about {yearly, number, wholeEuro} a year.',
    it: 'Nessun {unit} {count, plural, one {nell’ultima bolletta} other {nelle ultime # bollette}}: costa circa {yearly, number, wholeEuro} l’anno.',
  },
  'audit.detail.reactive': {
    en: 'Penalties on {count, plural, one {one bill} other {# bills}}.',
    it: 'Penali su {count, plural, one {una bolletta} other {# bollette}}.',
  },
  'audit.detail.power': {
    en: '{kW, number, quantity} kW are paid for, and the highest peak in {months, number} months is {peak, number, quantity} kW. {step, number, quantity} kW would have done.',
    it: 'Si pagano {kW, number, quantity} kW, e il picco più alto in {months, number} mesi è di {peak, number, quantity} kW. Sarebbero bastati {step, number, quantity} kW.',
  },
  'audit.detail.season': {
    en: '{used, number, whole} {unit} in {month, date, month}, against {usual, number, whole} {against, select, lastYear {a year before} other {at most in the months on either side}}.',
    it: '{used, number, whole} {unit} in {month, date, month}, contro {usual, number, whole} {against, select, lastYear {un anno prima} other {al massimo nei mesi vicini}}.',
  },
  'audit.detail.missing': {
    en: 'No bill covers {days, plural, one {this day} other {these # days}}.',
    it: 'Nessuna bolletta copre {days, plural, one {questo giorno} other {questi # giorni}}.',
  },
  'audit.cause.residence': {
    en: 'The wrong tariff for the home’s residence',
    it: 'Tariffa errata per la residenza',
  },
  'audit.cause.use': { en: 'The tariffs of another use', it: 'Tariffe di un altro uso' },
  'audit.cause.power': { en: 'Charges for another power', it: 'Corrispettivi di un’altra potenza' },
  'audit.cause.meter': {
    en: 'Charges for another meter class',
    it: 'Corrispettivi di un’altra classe di contatore',
  },
  'audit.cause.excise': { en: 'The wrong excise', it: 'Accisa errata' },
  'audit.cause.vat': { en: 'The wrong VAT', it: 'IVA errata' },
  'audit.cause.discount': { en: 'A discount that was not given', it: 'Sconto non riconosciuto' },
  'audit.cause.discount-stopped': {
    en: 'A discount that stopped early',
    it: 'Sconto interrotto in anticipo',
  },
  'audit.cause.losses': { en: 'Network losses charged twice', it: 'Perdite di rete addebitate due volte' },
  'audit.cause.fee': { en: 'A fixed fee above the contract’s', it: 'Quota fissa superiore al contratto' },
  'audit.cause.price': {
    en: 'A price or spread above the contract’s',
    it: 'Prezzo o spread superiore al contratto',
  },
  'audit.cause.price-moved': {
    en: 'A price that moved, with no notice on record',
    it: 'Prezzo variato senza preavviso agli atti',
  },
  'audit.cause.reactive': { en: 'Reactive energy that is not due', it: 'Energia reattiva non dovuta' },
  'audit.cause.social-bonus': { en: 'The social bonus is short', it: 'Bonus sociale insufficiente' },
  'audit.cause.tv-licence': { en: 'A TV licence that is not due', it: 'Canone TV non dovuto' },
  'audit.cause.estimated': {
    en: 'More billed than the distributor metered',
    it: 'Fatturato più di quanto misurato dal distributore',
  },
  'audit.cause.unexplained': {
    en: 'Amounts that the tariffs do not account for',
    it: 'Importi che le tariffe non giustificano',
  },
  'audit.cause.double': { en: 'Days billed twice', it: 'Doppia fatturazione' },
  'audit.cause.lapsed': { en: 'Back-billing past the time limit', it: 'Addebiti oltre la prescrizione' },
  'audit.cause.missing': { en: 'Bills that are missing', it: 'Bollette mancanti' },
  'audit.cause.estimates': { en: 'A long run of estimates', it: 'Lunga serie di stime' },
  'audit.cause.reactive-penalty': { en: 'Penalties for reactive energy', it: 'Penali per energia reattiva' },
  'audit.cause.power-unused': { en: 'Power that is never used', it: 'Potenza mai utilizzata' },
  'audit.cause.season': {
    en: 'Use far from the site’s own season',
    it: 'Consumi lontani dalla stagionalità del sito',
  },
  'audit.cause.idle': { en: 'A site that pays and draws nothing', it: 'Sito che paga senza consumare' },
  'audit.cause.undercharged': { en: 'Bills below what is due', it: 'Bollette inferiori al dovuto' },
  'audit.title': { en: 'Audit of the bills', it: 'Verifica delle bollette' },
  'audit.fileName': {
    en: '{format, select, docx {Complaint} other {Audit}} {name} {day}',
    it: '{format, select, docx {Reclamo} other {Verifica}} {name} {day}',
  },
  'audit.checking': {
    en: 'Checking bill {done, number} of {total, number}',
    it: 'Verifica della bolletta {done, number} di {total, number}',
  },
  'audit.nothingToClaim': {
    en: 'Nothing is left to claim: the bills have been corrected, or are in another claim.',
    it: 'Non resta nulla da reclamare: le bollette sono state rettificate, o sono in un altro reclamo.',
  },
  'audit.claim.notSent': { en: 'Give the day on which it was sent.', it: 'Indica il giorno dell’invio.' },
  'audit.claim.order': {
    en: 'No day can be before the sending, or still to come.',
    it: 'Nessuna data può precedere l’invio, né essere futura.',
  },
  'audit.kind.owed': { en: 'Owed by the supplier', it: 'Dovuto dal fornitore' },
  'audit.kind.contest': { en: 'Can be contested', it: 'Contestabile' },
  'audit.kind.advice': { en: 'Worth a look', it: 'Da tenere d’occhio' },
  'audit.kindHint.owed': {
    en: 'Proved by the contract and the tariffs. With VAT, and net of credit notes.',
    it: 'Provato dal contratto e dalle tariffe. IVA inclusa, al netto delle note di credito.',
  },
  'audit.kindHint.contest': {
    en: 'Each rests on a fact that the client must confirm. It is not counted as owed.',
    it: 'Dipende da un fatto che il cliente deve confermare. Non è contato nel dovuto.',
  },
  'audit.kindHint.advice': {
    en: 'The supplier owes nothing for these.',
    it: 'Per questi il fornitore non deve nulla.',
  },
  'audit.hint.residence': {
    en: 'Check that the residence on record is the true one for those months.',
    it: 'Verifica che la residenza registrata sia quella vera in quei mesi.',
  },
  'audit.hint.use': {
    en: 'Check that the use on record is the true one for those months.',
    it: 'Verifica che l’uso registrato sia quello vero in quei mesi.',
  },
  'audit.hint.power': {
    en: 'Check that the power was not changed on request in those months.',
    it: 'Verifica che la potenza non sia stata variata su richiesta in quei mesi.',
  },
  'audit.hint.meter': {
    en: 'The class is on the meter’s plate.',
    it: 'La classe è sulla targa del contatore.',
  },
  'audit.hint.excise': {
    en: 'The excise differs from the law’s for this use and these quantities.',
    it: 'L’accisa differisce da quella di legge per questo uso e queste quantità.',
  },
  'audit.hint.vat': {
    en: 'A reduced rate is due to a business from the day on which it declared its right.',
    it: 'L’aliquota ridotta spetta a un’impresa dal giorno in cui ne ha dichiarato il diritto.',
  },
  'audit.hint.discount': {
    en: 'The contract has a discount that these bills lack.',
    it: 'Il contratto prevede uno sconto che in queste bollette manca.',
  },
  'audit.hint.discount-stopped': {
    en: 'Earlier bills had it, and the contract still does. Check that the client kept to its conditions.',
    it: 'Le bollette precedenti lo avevano, e il contratto lo prevede ancora. Verifica che il cliente ne abbia rispettato le condizioni.',
  },
  'audit.hint.losses': {
    en: 'The contract’s price already includes them.',
    it: 'Il prezzo del contratto le comprende già.',
  },
  'audit.hint.fee': {
    en: 'The fee that is billed is not the contract’s.',
    it: 'La quota fatturata non è quella del contratto.',
  },
  'audit.hint.price': {
    en: 'The price that is billed is not the contract’s.',
    it: 'Il prezzo fatturato non è quello del contratto.',
  },
  'audit.hint.price-moved': {
    en: 'Earlier bills had the agreed price. If the client was given notice, enter the new terms as a change of contract.',
    it: 'Le bollette precedenti avevano il prezzo pattuito. Se il cliente ha ricevuto il preavviso, inserisci le nuove condizioni come cambio di contratto.',
  },
  'audit.hint.reactive': {
    en: 'More is billed than the kvarh and the tariff give.',
    it: 'È fatturato più di quanto risulta dai kvarh e dalla tariffa.',
  },
  'audit.hint.social-bonus': {
    en: 'Less is credited than the year’s table gives.',
    it: 'È accreditato meno di quanto prevede la tabella dell’anno.',
  },
  'audit.hint.tv-licence': {
    en: 'It is due only at a residence. The refund may have to be asked of the tax agency.',
    it: 'È dovuto solo nella residenza. Il rimborso può dover essere chiesto all’Agenzia delle entrate.',
  },
  'audit.hint.estimated': {
    en: 'The balance over all the metered months: an estimate that was made good later is not counted.',
    it: 'È il saldo su tutti i mesi misurati: una stima conguagliata in seguito non è contata.',
  },
  'audit.hint.unexplained': {
    en: 'No known cause gives these amounts. Read each bill for an item that is due.',
    it: 'Nessuna causa nota spiega questi importi. Cerca in ogni bolletta un’eventuale voce dovuta.',
  },
  'audit.hint.double': {
    en: 'No credit note on record reverses either bill. Check that none is missing.',
    it: 'Nessuna nota di credito in archivio storna una delle due bollette. Verifica che non ne manchi una.',
  },
  'audit.hint.lapsed': {
    en: 'Two years for homes, micro-businesses and professionals, and five for the rest. The client must object before paying.',
    it: 'Due anni per famiglie, microimprese e professionisti, cinque per gli altri. Il cliente deve eccepirla prima di pagare.',
  },
  'audit.hint.missing': {
    en: 'Ask the client or the supplier for them.',
    it: 'Vanno chieste al cliente o al fornitore.',
  },
  'audit.hint.estimates': {
    en: 'Send a self-reading, before the correction grows large.',
    it: 'Conviene un’autolettura, prima che il conguaglio diventi grande.',
  },
  'audit.hint.reactive-penalty': {
    en: 'They are the same under every supplier. Power-factor correction ends them.',
    it: 'Sono uguali con ogni fornitore. Il rifasamento le elimina.',
  },
  'audit.hint.power-unused': {
    en: 'The amount is what the lower power would have saved on these bills, before the fee for the change.',
    it: 'L’importo è quanto la potenza inferiore avrebbe fatto risparmiare su queste bollette, senza il costo della variazione.',
  },
  'audit.hint.season': {
    en: 'Ask what changed. If nothing did, have the reading and the plant checked.',
    it: 'Chiedi che cosa è cambiato. Se nulla, fai controllare la lettura e l’impianto.',
  },
  'audit.hint.idle': {
    en: 'Closing the supply would end its fixed charges.',
    it: 'Cessare la fornitura ne eliminerebbe i costi fissi.',
  },
  'audit.hint.undercharged': {
    en: 'The supplier may still ask for the difference.',
    it: 'Il fornitore può ancora chiedere la differenza.',
  },
  'audit.state.twice': { en: 'Billed twice', it: 'Doppia' },
  'audit.state.overcharged': { en: 'Overcharged', it: 'In eccesso' },
  'audit.state.doubtful': { en: 'To contest', it: 'Contestabile' },
  'audit.state.missing': { en: 'Missing', it: 'Mancante' },
  'audit.state.unchecked': { en: 'Not checked', it: 'Non verificata' },
  'audit.state.estimated': { en: 'Estimated', it: 'Stimata' },
  'audit.state.undercharged': { en: 'Undercharged', it: 'In difetto' },
  'audit.state.partly': { en: 'Right in part', it: 'Corretta in parte' },
  'audit.state.right': { en: 'Right', it: 'Corretta' },
  'audit.stateHint.overcharged': {
    en: 'More than the contract and the tariffs give.',
    it: 'Più di quanto risulta dal contratto e dalle tariffe.',
  },
  'audit.stateHint.undercharged': {
    en: 'Less than the contract and the tariffs give.',
    it: 'Meno di quanto risulta dal contratto e dalle tariffe.',
  },
  'audit.stateHint.unchecked': {
    en: 'Its figures are not borne out, or its tariffs are not on record. Each has its reason.',
    it: 'Le sue cifre non sono confermate, o le sue tariffe non sono in archivio. Ognuna ha il suo motivo.',
  },
  'audit.stateHint.partly': {
    en: 'Nothing is wrong as far as it could be checked.',
    it: 'Nessun errore, per quanto è stato possibile verificare.',
  },
  'audit.stateHint.right': {
    en: 'It agrees with the contract and the tariffs.',
    it: 'Concorda con il contratto e con le tariffe.',
  },
  'audit.role.correction': { en: 'Correction', it: 'Rettifica' },
  'audit.role.cancelled': { en: 'Cancelled', it: 'Stornata' },
  'audit.sheet.summary': { en: 'Summary', it: 'Riepilogo' },
  'audit.sheet.grid': { en: 'By month', it: 'Per mese' },
  'audit.sheet.items': { en: 'Findings', it: 'Rilievi' },
  'audit.sheet.bills': { en: 'Bills', it: 'Bollette' },
  'audit.sheet.workings': { en: 'Workings', it: 'Calcoli' },
  'audit.sheet.unread': { en: 'Not read', it: 'Non lette' },
  'audit.column.invoice': { en: 'Invoice', it: 'Fattura' },
  'audit.column.issuedOn': { en: 'Issued', it: 'Emessa il' },
  'audit.column.claimed': { en: 'Claimed', it: 'Richiesto' },
  'audit.column.working': { en: 'Quantity × price', it: 'Quantità × prezzo' },
  'audit.column.file': { en: 'File', it: 'File' },
  'audit.column.note': { en: 'Note', it: 'Nota' },
  'audit.column.supplier': { en: 'Supplier', it: 'Fornitore' },
  'audit.column.count': { en: 'How many', it: 'Quante' },
  'audit.column.amount': { en: 'Amount with VAT', it: 'Importo con IVA' },
  'audit.column.site': { en: 'Supply point', it: 'Punto di fornitura' },
  'audit.column.finding': { en: 'Finding', it: 'Rilievo' },
  'audit.column.cause': { en: 'Cause', it: 'Causa' },
  'audit.column.from': { en: 'From', it: 'Dal' },
  'audit.column.to': { en: 'To', it: 'Al' },
  'audit.column.quantity': { en: 'Quantity', it: 'Quantità' },
  'audit.column.unit': { en: 'Unit', it: 'Unità' },
  'audit.column.result': { en: 'Result', it: 'Esito' },
  'audit.column.billed': { en: 'Billed', it: 'Fatturato' },
  'audit.column.difference': { en: 'Difference', it: 'Differenza' },
  'audit.column.adjusted': { en: 'Credits and recalculations', it: 'Note di credito e ricalcoli' },
  'audit.column.apart': { en: 'Margins, readings, unproved', it: 'Tolleranze, letture, non provato' },
  'audit.column.owed': { en: 'To refund', it: 'Da rimborsare' },
  'audit.column.correctedBy': { en: 'Corrected by', it: 'Rettificata da' },
  'audit.column.item': { en: 'Item', it: 'Voce' },
  'audit.column.price': { en: 'Price (€)', it: 'Prezzo (€)' },
  'audit.column.value': { en: 'Amount', it: 'Importo' },
  'audit.restOfBill': {
    en: 'Items taken as billed, and rounding',
    it: 'Voci prese come fatturate, e arrotondamenti',
  },
  'audit.letter.title': { en: 'Written complaint', it: 'Reclamo scritto' },
  'audit.letter.holder': { en: 'The holder’s name and address', it: 'Nome e indirizzo dell’intestatario' },
  'audit.letter.taxCode': { en: 'Tax code {code}', it: 'C.F. {code}' },
  'audit.letter.to': { en: 'To {supplier}', it: 'Spett.le {supplier}' },
  'audit.letter.office': { en: 'Complaints office', it: 'Ufficio reclami' },
  'audit.letter.address': {
    en: 'The PEC or address for complaints, from the bill',
    it: 'PEC o indirizzo per i reclami, dalla bolletta',
  },
  'audit.letter.subject': {
    en: 'Subject: written complaint and request to correct the billing, for {amount, number, euro} with VAT',
    it: 'Oggetto: reclamo scritto e richiesta di rettifica della fatturazione, per {amount, number, euro} IVA inclusa',
  },
  'audit.letter.opening': {
    en: 'We have checked your invoices against the contract and the tariffs in force. For the reasons below we dispute {count, plural, one {one of them} other {# of them}}, for {sites, plural, one {this supply} other {these supplies}}:',
    it: 'Abbiamo verificato le vostre fatture rispetto al contratto e alle tariffe in vigore. Per i motivi che seguono ne contestiamo {count, plural, one {una, relativa} other {#, relative}} {sites, plural, one {a questa fornitura} other {a queste forniture}}:',
  },
  'audit.letter.since': { en: 'from {day, date, day}', it: 'dal {day, date, day}' },
  'audit.letter.clause': {
    en: '{source, select, bill {Your earlier invoices give these terms for “{name}”} other {The contract “{name}” provides}}: {terms}.',
    it: '{source, select, bill {Le vostre fatture precedenti riportano per «{name}» queste condizioni} other {Il contratto «{name}» prevede}}: {terms}.',
  },
  'audit.letter.ground.tariffs': {
    en: 'The regulated charges are those that ARERA has set for the period and for this kind of supply.',
    it: 'I corrispettivi regolati sono quelli fissati da ARERA per il periodo e per questo tipo di fornitura.',
  },
  'audit.letter.ground.vat': {
    en: 'VAT is due at the rate that DPR 633/1972 sets for this supply.',
    it: 'L’IVA è dovuta con l’aliquota che il DPR 633/1972 prevede per questa fornitura.',
  },
  'audit.letter.ground.excise': {
    en: 'The excise is due as D.Lgs. 504/1995 sets it for this use and these quantities.',
    it: 'L’accisa è dovuta nella misura che il D.Lgs. 504/1995 prevede per questo uso e queste quantità.',
  },
  'audit.letter.ground.double': {
    en: 'These invoices charge for days that had been billed already, and we hold no credit note for either.',
    it: 'Queste fatture addebitano giorni già fatturati, e non ci risulta alcuna nota di credito per nessuna delle due.',
  },
  'audit.letter.ground.lapsed': {
    en: 'We object that these amounts have lapsed (Law 205/2017, art. 1, para. 4; art. 2948 of the Civil Code, where five years apply).',
    it: 'Eccepiamo la prescrizione di questi importi (L. 205/2017, art. 1, comma 4; art. 2948 c.c., dove il termine è di cinque anni).',
  },
  'audit.letter.ground.estimated': {
    en: 'The quantities billed are more than the distributor metered for the same months.',
    it: 'Le quantità fatturate superano quelle misurate dal distributore negli stessi mesi.',
  },
  'audit.letter.ground.price-moved': {
    en: 'The invoices below apply another price. We hold no notice of a change to the terms.',
    it: 'Le fatture che seguono applicano un prezzo diverso. Non ci risulta alcuna comunicazione di modifica delle condizioni.',
  },
  'audit.letter.credited': {
    en: 'The amounts are net of the credit notes and recalculations received so far.',
    it: 'Gli importi sono al netto delle note di credito e dei ricalcoli finora ricevuti.',
  },
  'audit.letter.differenceInAll': {
    en: 'The invoice’s whole difference',
    it: 'Differenza totale della fattura',
  },
  'audit.letter.requests': { en: 'What we ask', it: 'Le nostre richieste' },
  'audit.letter.refund': {
    en: 'Correct these invoices, and refund {amount, number, euro} with VAT.',
    it: 'Rettificare queste fatture e rimborsare {amount, number, euro} IVA inclusa.',
  },
  'audit.letter.contested': {
    en: 'Cancel the disputed {amount, number, euro} with VAT, or send the documents that justify them.',
    it: 'Stornare gli importi contestati, pari a {amount, number, euro} IVA inclusa, oppure inviare i documenti che li giustificano.',
  },
  'audit.letter.future': {
    en: 'Bill correctly from the next invoice on.',
    it: 'Fatturare correttamente a partire dalla prossima fattura.',
  },
  'audit.letter.deadlines': {
    en: 'Under ARERA’s rules on the quality of sales (TIQV), a reasoned answer is due within {answer, number} days of receiving this letter, and the correction within {correction, number} days{isDouble, select, true {, or {doubleBilling, number} for double billing} other {}}.',
    it: 'Ai sensi del Testo integrato della qualità della vendita di ARERA (TIQV), la risposta motivata è dovuta entro {answer, number} giorni dal ricevimento della presente, e la rettifica entro {correction, number} giorni{isDouble, select, true {, o {doubleBilling, number} per la doppia fatturazione} other {}}.',
  },
  'audit.letter.compensation': {
    en: 'For supplies at low voltage or low pressure, a delay earns an automatic compensation of {least, number}, {middle, number} or {most, number} €, by its length.',
    it: 'Per le forniture in bassa tensione o bassa pressione, il ritardo comporta un indennizzo automatico di {least, number}, {middle, number} o {most, number} €, secondo la sua durata.',
  },
  'audit.letter.conciliation': {
    en: 'If the answer is unsatisfactory, or none comes within {conciliation, number} days, we shall turn to ARERA’s conciliation service (resolution 209/2016).',
    it: 'In caso di risposta insoddisfacente, o in mancanza di risposta entro {conciliation, number} giorni, ci rivolgeremo al Servizio Conciliazione di ARERA (delibera 209/2016).',
  },
  'audit.letter.consultant': {
    en: 'Please copy your answer to our consultant: {consultant}.',
    it: 'Vi chiediamo di inviare copia della risposta al nostro consulente: {consultant}.',
  },
  'audit.letter.closing': { en: 'Yours faithfully,', it: 'Distinti saluti.' },
  'audit.cli.noBills': { en: 'No bill was found here.', it: 'Qui non è stata trovata alcuna bolletta.' },
  'audit.cli.notListed': {
    en: '{pods}: not in the list of sites, and checked as the bills have it.',
    it: '{pods}: non nell’elenco dei siti; la verifica segue quanto riportano le bollette.',
  },
  'audit.cli.noLetter': {
    en: 'Nothing is owed or can be contested, so no letter was written.',
    it: 'Non c’è nulla di dovuto o di contestabile: la lettera non è stata scritta.',
  },
  'audit.cli.contested': {
    en: 'The letter also contests {amount, number, euro} that rest on a fact which the client must confirm. Read it before it is sent.',
    it: 'La lettera contesta anche {amount, number, euro} che dipendono da un fatto che il cliente deve confermare. Va letta prima dell’invio.',
  },
  'audit.withoutContract': {
    en: 'The supplier’s price is not checked on {count, plural, one {one bill} other {# bills}}, for want of the signed contract.',
    it: 'Il prezzo del fornitore non è verificato su {count, plural, one {una bolletta} other {# bollette}}, in mancanza del contratto firmato.',
  },
  'audit.headline': {
    en: '{bills, plural, one {One bill} other {# bills}} of {sites, plural, one {one supply point} other {# supply points}}: {owed, number, euro} are owed, with VAT.',
    it: '{bills, plural, one {Una bolletta} other {# bollette}} di {sites, plural, one {un punto di fornitura} other {# punti di fornitura}}: sono dovuti {owed, number, euro}, IVA inclusa.',
  },
  'audit.cli.reading': { en: '{count, number} read', it: 'Letti: {count, number}' },
  'audit.revised': {
    en: 'Taken with the other bills, {verdict, select, overcharged {it is {excess, number, euro} more than it should be} undercharged {it is {excess, number, euro} less than it should be} other {nothing is proved to be owed on it}}.',
    it: 'Vista con le altre bollette, {verdict, select, overcharged {supera il dovuto di {excess, number, euro}} undercharged {è inferiore al dovuto di {excess, number, euro}} other {non risulta provato alcun importo da rimborsare}}.',
  },
  'audit.cli.written': { en: 'Written to {path}', it: 'Scritto in {path}' },
  'audit.letter.example': {
    en: '{count, plural, one {} other {Invoice {invoice}, as an example. }}{detail}',
    it: '{count, plural, one {} other {Ad esempio, la fattura {invoice}. }}{detail}',
  },
  'audit.open': { en: 'Audit them all', it: 'Verifica tutte' },
  'audit.subtitle': {
    en: 'What each client is owed, from all their bills',
    it: 'Quanto spetta a ogni cliente, da tutte le sue bollette',
  },
  'audit.empty.title': { en: 'No bills to audit yet', it: 'Ancora nessuna bolletta da verificare' },
  'audit.empty.text': {
    en: 'Drop a folder of bills, the tax agency’s zip of invoices or a supplier’s billing spreadsheet. Each bill finds its supply point and is checked against its contract.',
    it: 'Trascina qui una cartella di bollette, lo zip delle fatture dell’Agenzia delle entrate o il foglio di fatturazione di un fornitore. Ogni bolletta trova il suo punto di fornitura ed è verificata sul suo contratto.',
  },
  'audit.unplaced': {
    en: '{count, plural, one {One bill waits} other {# bills wait}} in the review for a supply point that is not on record yet, and {count, plural, one {is} other {are}} not counted here.',
    it: '{count, plural, one {Una bolletta attende} other {# bollette attendono}} in revisione per un punto di fornitura non ancora registrato, e qui {count, plural, one {non è contata} other {non sono contate}}.',
  },
  'audit.waiting': {
    en: '{count, plural, one {One bill waits} other {# bills wait}} for an answer in the review, and {count, plural, one {is} other {are}} not checked.',
    it: '{count, plural, one {Una bolletta attende} other {# bollette attendono}} una risposta in revisione, e {count, plural, one {non è verificata} other {non sono verificate}}.',
  },
  'audit.again': { en: 'Run it again', it: 'Ripeti' },
  'audit.brief': {
    en: '{bills, plural, one {One bill} other {# bills}} of {sites, plural, one {one supply point} other {# supply points}}, from {from, date, month} to {to, date, month}',
    it: '{bills, plural, one {Una bolletta} other {# bollette}} di {sites, plural, one {un punto di fornitura} other {# punti di fornitura}}, da {from, date, month} a {to, date, month}',
  },
  'audit.stillOwed': { en: 'Still owed', it: 'Ancora dovuto' },
  'audit.withVat': { en: 'With VAT, net of credit notes', it: 'IVA inclusa, al netto delle note di credito' },
  'audit.toConfirm': { en: 'Once the client confirms', it: 'Se il cliente conferma' },
  'audit.refunded': { en: 'Refunded', it: 'Rimborsato' },
  'audit.openClaims': {
    en: '{count, plural, =0 {No claim is open} one {One claim is open} other {# claims are open}}',
    it: '{count, plural, =0 {Nessun reclamo aperto} one {Un reclamo aperto} other {# reclami aperti}}',
  },
  'audit.checked': { en: 'Bills checked', it: 'Bollette verificate' },
  'audit.checkedOf': { en: '{done, number} of {total, number}', it: '{done, number} su {total, number}' },
  'audit.checkedPartly': {
    en: '{count, plural, =0 {} one {One of them in part} other {# of them in part}}',
    it: '{count, plural, =0 {} one {Una solo in parte} other {# solo in parte}}',
  },
  'audit.noContract': {
    en: '{count, plural, one {One bill} other {# bills}} without the contract',
    it: '{count, plural, one {Una bolletta} other {# bollette}} senza contratto',
  },
  'audit.unsigned': {
    en: '{name}: the price on {bills, plural, one {one bill} other {# bills}} is not checked until the signed contract is entered.',
    it: '{name}: il prezzo di {bills, plural, one {una bolletta} other {# bollette}} non è verificato finché non inserisci il contratto firmato.',
  },
  'audit.signHint': {
    en: '{count, plural, one {Enter the terms as they were signed, and not as the bills print them.} other {Enter the terms as they were signed. They are saved for # supply points: correct any exception on its own page.}}',
    it: '{count, plural, one {Inserisci le condizioni firmate, non quelle stampate in bolletta.} other {Inserisci le condizioni firmate. Valgono per # punti di fornitura: correggi le eccezioni nella loro pagina.}}',
  },
  'audit.signed': {
    en: 'The contract is saved for {count, plural, one {one supply point} other {# supply points}}.',
    it: 'Il contratto è salvato per {count, plural, one {un punto di fornitura} other {# punti di fornitura}}.',
  },
  'audit.workbook': { en: 'Workbook', it: 'File Excel' },
  'audit.write': { en: 'Write the complaint', it: 'Scrivi il reclamo' },
  'audit.write.hint': {
    en: 'A letter in Word for each supplier, to edit and send. Its claim is followed from this screen.',
    it: 'Una lettera in Word per ogni fornitore, da rivedere e inviare. Il reclamo si segue da questa schermata.',
  },
  'audit.write.save': {
    en: 'Save the letter for {amount, number, euro}',
    it: 'Salva la lettera per {amount, number, euro}',
  },
  'audit.write.language': { en: 'Language of the letter', it: 'Lingua della lettera' },
  'audit.noFindings': {
    en: 'Nothing was found in the bills that could be checked.',
    it: 'Nessun rilievo nelle bollette che è stato possibile verificare.',
  },
  'audit.claimed': {
    en: '{all, select, true {Claimed} other {Claimed in part}}',
    it: '{all, select, true {Reclamato} other {Reclamato in parte}}',
  },
  'audit.more': { en: 'Show the other {count, number}', it: 'Mostra le altre {count, number}' },
  'audit.cell': { en: '{site}, {month, date, month}: {state}', it: '{site}, {month, date, month}: {state}' },
  'audit.cell.missing': {
    en: 'No bill covers {whole, select, true {this month} other {some days of this month}}. Drop it on the audit when you have it.',
    it: 'Nessuna bolletta copre {whole, select, true {questo mese} other {alcuni giorni di questo mese}}. Quando la ricevi, trascinala sulla verifica.',
  },
  'audit.cell.netted': { en: '{adjusted, number, euro} from {by}.', it: '{adjusted, number, euro} da {by}.' },
  'audit.cell.correct': { en: 'Correct this bill', it: 'Correggi questa bolletta' },
  'audit.claims': { en: 'Claims', it: 'Reclami' },
  'audit.claim.update': { en: 'Update', it: 'Aggiorna' },
  'audit.claim.letter': { en: 'Save the letter again', it: 'Salva di nuovo la lettera' },
  'audit.claim.delete': { en: 'Delete the claim', it: 'Elimina il reclamo' },
  'audit.claim.deleted': { en: 'The claim was deleted.', it: 'Il reclamo è stato eliminato.' },
  'audit.claim.sentToday': { en: 'Sent today', it: 'Inviato oggi' },
  'audit.claim.title': { en: 'Claim to {supplier}', it: 'Reclamo a {supplier}' },
  'audit.claim.sentOn': { en: 'Sent on', it: 'Inviato il' },
  'audit.claim.answeredOn': { en: 'Answered on', it: 'Risposta del' },
  'audit.claim.refundedOn': { en: 'Refunded on', it: 'Rimborsato il' },
  'audit.claim.inFull': { en: 'In full', it: 'Per intero' },
  'audit.claim.closed': { en: 'Nothing more is expected', it: 'Non ci si attende altro' },
  'audit.claim.credited': {
    en: 'Credit notes have come: {credited, number, euro} of this claim no longer stand.',
    it: 'Sono arrivate note di credito: {credited, number, euro} di questo reclamo non risultano più dovuti.',
  },
  'audit.claim.takeCredit': { en: 'Record as refunded', it: 'Registra come rimborso' },
  'audit.claim.state.written': { en: 'Not sent', it: 'Da inviare' },
  'audit.claim.state.sent': { en: 'Sent', it: 'Inviato' },
  'audit.claim.state.unanswered': { en: 'Answer overdue', it: 'Risposta in ritardo' },
  'audit.claim.state.answered': { en: 'Answered', it: 'Con risposta' },
  'audit.claim.state.unpaid': { en: 'Refund overdue', it: 'Rimborso in ritardo' },
  'audit.claim.state.refunded': { en: 'Refunded', it: 'Rimborsato' },
  'audit.claim.state.closed': { en: 'Closed', it: 'Chiuso' },
  'audit.claim.next.written': {
    en: 'Written on {madeOn, date, day}. The deadlines run from the sending.',
    it: 'Scritto il {madeOn, date, day}. I termini decorrono dall’invio.',
  },
  'audit.claim.next.sent': {
    en: 'The answer is due by {answer, date, day}, and the correction by {correction, date, day}.',
    it: 'La risposta è dovuta entro il {answer, date, day}, la rettifica entro il {correction, date, day}.',
  },
  'audit.claim.next.unanswered': {
    en: 'The answer was due by {answer, date, day}. Conciliation is open from {conciliation, date, day}.',
    it: 'La risposta era dovuta entro il {answer, date, day}. La conciliazione è possibile dal {conciliation, date, day}.',
  },
  'audit.claim.next.answered': {
    en: '{outstanding, number, euro} are due by {correction, date, day}. If the answer is poor, conciliation is open.',
    it: '{outstanding, number, euro} sono dovuti entro il {correction, date, day}. Se la risposta non soddisfa, è possibile la conciliazione.',
  },
  'audit.claim.next.unpaid': {
    en: '{outstanding, number, euro} were due by {correction, date, day}. Conciliation is open.',
    it: '{outstanding, number, euro} erano dovuti entro il {correction, date, day}. È possibile la conciliazione.',
  },
  'audit.claim.next.refunded': {
    en: '{refunded, number, euro} came back.',
    it: 'Recuperati {refunded, number, euro}.',
  },
  'audit.claim.next.closed': {
    en: 'Closed with {refunded, number, euro} refunded.',
    it: 'Chiuso con {refunded, number, euro} rimborsati.',
  },
  'audit.bills': {
    en: '{count, plural, one {# bill} other {# bills}}',
    it: '{count, plural, one {# bolletta} other {# bollette}}',
  },
  'audit.spread': {
    en: '{sites, plural, one {# supply point} other {# supply points}}',
    it: '{sites, plural, one {# punto di fornitura} other {# punti di fornitura}}',
  },
  'audit.claim.refundedSoFar': { en: 'Refunded so far', it: 'Rimborsato finora' },
  'audit.column.due': { en: 'Right total', it: 'Totale corretto' },
  'audit.afterClaims': {
    en: 'What is owed, less what has been refunded or given up under the claims below.',
    it: 'Il dovuto, meno quanto è stato rimborsato o abbandonato con i reclami qui sotto.',
  },
  'audit.claim.dated': { en: 'Claim of {madeOn, date, day}', it: 'Reclamo del {madeOn, date, day}' },
  'audit.letter.vatAndRounding': {
    en: 'VAT on these, and rounding',
    it: 'IVA su queste voci, e arrotondamenti',
  },
  'audit.detail.unitemised': {
    en: '{found} Only the total is known, which may hold other items.',
    it: '{found} È noto solo il totale, che può comprendere altre partite.',
  },
  'audit.found': { en: 'Found in the bills', it: 'Rilevato nelle bollette' },
  'audit.claim.doubleDue': {
    en: 'For the double billing, the correction is due by {day, date, day}.',
    it: 'Per la doppia fatturazione la rettifica è dovuta entro il {day, date, day}.',
  },
  'audit.letter.overRead': {
    en: 'Priced under the contract and the tariffs with the metered quantity, it is {amount, number, euro} less: {over, number, quantity} {unit} at a mean of {mean, number, price} €/{unit}, with taxes.',
    it: 'Ricalcolata secondo il contratto e le tariffe sulla quantità misurata, risulta inferiore di {amount, number, euro}: {over, number, quantity} {unit} a una media di {mean, number, price} €/{unit}, imposte incluse.',
  },
  'audit.cancelled': {
    en: 'The audit has no result to show.',
    it: 'La verifica non ha un risultato da mostrare.',
  },
  'audit.letter.withLosses': {
    en: '{detail} The figure is for each metered kWh, and so includes its losses.',
    it: '{detail} Il valore è per kWh misurato, e ne comprende quindi le perdite.',
  },
  'audit.leftOf': { en: '{amount, number, euro} still open', it: '{amount, number, euro} ancora aperti' },
} as const;
