export const tender = {
  'tender.gone': { en: 'This tender no longer exists.', it: 'Questa gara non esiste più.' },
  'tender.tenders': { en: 'Tenders', it: 'Gare' },
  'tender.new': { en: 'New tender', it: 'Nuova gara' },
  'tender.edit': { en: 'Change the lot', it: 'Modifica il lotto' },
  'tender.delete': { en: 'Delete the tender', it: 'Elimina la gara' },
  'tender.deleted': {
    en: '“{name}” was deleted, with its bids.',
    it: '«{name}» è stata eliminata, con le sue offerte.',
  },
  'tender.noneForClient': {
    en: 'Ask several suppliers to bid for this client’s sites, and compare them like for like.',
    it: 'Chiedi un’offerta a più fornitori per i siti di questo cliente, e confrontale a parità di condizioni.',
  },
  'tender.name': { en: 'Name', it: 'Nome' },
  'tender.defaultName': { en: 'Tender {year}', it: 'Gara {year}' },
  'tender.period': { en: 'Period', it: 'Durata' },
  'tender.replyBy': { en: 'Reply by', it: 'Rispondere entro' },
  'tender.lot': { en: 'The sites', it: 'I siti' },
  'tender.all': { en: 'All', it: 'Tutti' },
  'tender.noSites': { en: 'Choose at least one site.', it: 'Scegli almeno un sito.' },
  'tender.noConsumption': { en: 'No consumption yet', it: 'Consumi mancanti' },
  'tender.endsOn': { en: 'Prices end on {day, date, day}', it: 'Prezzi fino al {day, date, day}' },
  'tender.overlap': {
    en: '{count, plural, one {One site’s present prices run} other {The present prices of # sites run}} past this start. Any exit fee on record is counted.',
    it: '{count, plural, one {I prezzi attuali di un sito durano} other {I prezzi attuali di # siti durano}} oltre questa decorrenza. Le penali di recesso registrate sono conteggiate.',
  },
  'tender.green': { en: 'Guarantees of origin are wanted', it: 'Sono richieste le garanzie d’origine' },
  'tender.brief': {
    en: '{count, plural, one {One site} other {# sites}} · {months} months from {start, date, month}',
    it: '{count, plural, one {Un sito} other {# siti}} · {months} mesi da {start, date, month}',
  },
  'tender.request': { en: 'Request for suppliers', it: 'Richiesta ai fornitori' },
  'tender.requestText': {
    en: 'A workbook with the sites, their months by band, peaks and curves, and a reply sheet. It holds no present price or supplier.',
    it: 'Un file Excel con i siti, i mesi per fascia, i picchi, le curve e un foglio di risposta. Non contiene prezzi né fornitori attuali.',
  },
  'tender.anonymous': { en: 'Leave out the client’s name', it: 'Ometti il nome del cliente' },
  'tender.anonymousHint': {
    en: 'Names and addresses go. PODs and towns stay, and a supplier may recognise them.',
    it: 'Spariscono nomi e indirizzi. POD e località restano, e un fornitore può riconoscerli.',
  },
  'tender.addBids': { en: 'Add bids', it: 'Aggiungi offerte' },
  'tender.addReplies': { en: 'From reply sheets…', it: 'Dai fogli di risposta…' },
  'tender.addQuote': { en: 'From an e-mail, or by hand…', it: 'Da un’email, o a mano…' },
  'tender.addKnown': { en: 'From the offers on record…', it: 'Dalle offerte in archivio…' },
  'tender.addKnownText': {
    en: 'The client’s quotes and your own offers. The tender keeps a copy of each.',
    it: 'Le quotazioni del cliente e le tue offerte. La gara ne conserva una copia.',
  },
  'tender.noneKnown': { en: 'There is none for these sites.', it: 'Non ce n’è nessuna per questi siti.' },
  'tender.added': {
    en: '{count, plural, =0 {Those bids were already here.} one {One bid was added.} other {# bids were added.}}',
    it: '{count, plural, =0 {Quelle offerte c’erano già.} one {Aggiunta un’offerta.} other {Aggiunte # offerte.}}',
  },
  'tender.notAReply': {
    en: 'it is not a reply sheet of a request. Paste its text as an e-mail, or type the bid. A price list goes to Offers first',
    it: 'non è il foglio di risposta di una richiesta. Incollane il testo come email, o inserisci l’offerta a mano. Un listino va prima importato in Offerte',
  },
  'tender.otherLot': {
    en: 'it answers another tender: it lists {pod} and none of this lot’s sites',
    it: 'risponde a un’altra gara: elenca {pod} e nessun sito di questo lotto',
  },
  'tender.replyElsewhere': {
    en: '{file} is a supplier’s reply to a tender: drop it on that tender, from the client’s screen.',
    it: '{file} è la risposta di un fornitore a una gara: trascinala su quella gara, dalla scheda del cliente.',
  },
  'tender.empty': { en: 'No bid yet', it: 'Ancora nessuna offerta' },
  'tender.emptyText': {
    en: 'Send the request to the suppliers, then drop their reply sheets or e-mails here. A supplier’s second price is kept as a new round.',
    it: 'Invia la richiesta ai fornitori, poi trascina qui i loro fogli di risposta o le email. Il secondo prezzo di un fornitore è conservato come rilancio.',
  },
  'tender.proposals': {
    en: 'The award: open it to record the client’s answer',
    it: 'L’aggiudicazione: aprila per registrare la risposta del cliente',
  },
  'tender.award': { en: 'Award…', it: 'Aggiudica…' },
  'tender.awardTo': { en: 'Award to {name}', it: 'Aggiudica a {name}' },
  'tender.winner': { en: 'One winner', it: 'Vincitore unico' },
  'tender.split': { en: 'Best split', it: 'Migliore ripartizione' },
  'tender.basis': {
    en: '{months} months from {start, date, month}, {vat}, with {scenario}.',
    it: '{months} mesi da {start, date, month}, {vat}, con {scenario}.',
  },
  'tender.costOfMoneyHint': {
    en: 'Prices deposits and payment terms.',
    it: 'Dà un valore a depositi e pagamenti.',
  },
  'tender.bid': { en: 'Bid', it: 'Offerta' },
  'tender.bids': { en: 'The bids', it: 'Le offerte' },
  'tender.sites': { en: 'Bids by site', it: 'Offerte per sito' },
  'tender.terms': { en: 'Terms, and what each left unsaid', it: 'Condizioni, e cosa non è indicato' },
  'tender.column.sites': { en: 'Sites', it: 'Siti' },
  'tender.column.holds': { en: 'Holds until', it: 'Valida fino al' },
  'tender.column.left': { en: 'Time left', it: 'Tempo residuo' },
  'tender.column.allIn': { en: 'All-in, €/MWh', it: 'Tutto compreso, €/MWh' },
  'tender.column.saving': { en: 'Saving on today', it: 'Risparmio su oggi' },
  'tender.holds': { en: '{day, date, day} {time}', it: '{day, date, day} {time}' },
  'tender.bySite': { en: 'By site; mostly {price}', it: 'Per sito; in prevalenza {price}' },
  'tender.fee': {
    en: '{fee, number, euro} a year for each site',
    it: '{fee, number, euro} all’anno per sito',
  },
  'tender.dispatching': {
    en: 'Dispatching {passed, select, true {passed on} other {included}}',
    it: 'Dispacciamento {passed, select, true {passante} other {incluso}}',
  },
  'tender.capacity': {
    en: 'Capacity {passed, select, true {passed on} other {included}}',
    it: 'Capacità {passed, select, true {passante} other {inclusa}}',
  },
  'tender.ccr': {
    en: 'CCR {passed, select, true {passed on} other {included}}',
    it: 'CCR {passed, select, true {passante} other {inclusa}}',
  },
  'tender.someSites': {
    en: '{count, plural, =0 {It fits no site of this lot} other {For # of {all} sites only}}',
    it: '{count, plural, =0 {Non vale per nessun sito del lotto} other {Solo per # siti su {all}}}',
  },
  'tender.named': { en: '{supplier} ({names})', it: '{supplier} ({names})' },
  'tender.more': { en: 'More for this tender', it: 'Altre azioni sulla gara' },
  'tender.confirm': { en: 'It is right as it stands', it: 'È corretta così' },
  'tender.belowForward': {
    en: 'It is below the forward curve on record: one of the two may be out of date',
    it: 'È sotto la curva a termine in archivio: una delle due potrebbe non essere aggiornata',
  },
  'tender.shortTerm': {
    en: 'Its price holds for {term} of the {months} months, and is assumed for the rest',
    it: 'Il prezzo vale per {term} mesi su {months}; per i restanti è un’ipotesi',
  },
  'tender.longTerm': {
    en: 'It runs for {term} months, beyond the {months} compared',
    it: 'Dura {term} mesi, oltre i {months} confrontati',
  },
  'tender.footing': { en: 'On the same footing', it: 'A parità di condizioni' },
  'tender.footing.method': {
    en: 'Euro for each metered MWh. Every bid is restated with its losses, with whatever it passes on, and with its fees. An Smc counts as 0.0107 MWh.',
    it: 'Euro per MWh misurato. Ogni offerta è riportata con le sue perdite, con ciò che addebita a parte e con le sue quote. Uno Smc vale 0,0107 MWh.',
  },
  'tender.footing.energy': { en: 'Energy, with losses', it: 'Energia, con perdite' },
  'tender.footing.passedOn': { en: 'Passed on', it: 'Passanti' },
  'tender.footing.fees': { en: 'Fees and extras', it: 'Quote e altro' },
  'tender.footing.rest': { en: 'Network, taxes, the rest', it: 'Rete, imposte e resto' },
  'tender.margin': { en: 'Over the forward market', it: 'Sopra il mercato a termine' },
  'tender.margin.method': {
    en: 'The last column is the supplier’s gross margin: its bill, less the forward curve on this client’s own load with losses and regulated charges at cost. It also pays for the supplier’s risk. A year that the curve does not reach repeats the first.',
    it: 'L’ultima colonna è il margine lordo del fornitore: il suo conto, meno la curva a termine sul carico del cliente con perdite e oneri regolati al costo. Remunera anche il rischio del fornitore. Un anno che la curva non raggiunge ripete il primo.',
  },
  'tender.noForward': {
    en: 'There is no forward curve for this day, so no margin is shown. Import one in Market data.',
    it: 'Per questa data non c’è una curva a termine, quindi il margine non è mostrato. Importala in Dati di mercato.',
  },
  'tender.moves': { en: 'As the index moves', it: 'Al variare dell’indice' },
  'tender.moves.method': {
    en: 'The cost over the period, with the index lower or higher than assumed in every month.',
    it: 'Il costo sul periodo, con l’indice più basso o più alto dell’ipotesi in ogni mese.',
  },
  'tender.move': {
    en: '{way, select, up {Index +{share, number, share}} down {Index −{share, number, share}} other {As assumed}}',
    it: '{way, select, up {Indice +{share, number, share}} down {Indice −{share, number, share}} other {Come ipotizzato}}',
  },
  'tender.rounds': { en: 'The bargaining', it: 'La trattativa' },
  'tender.round': { en: 'Round {round}', it: 'Turno {round}' },
  'tender.rounds.rounds': { en: 'Rounds', it: 'Turni' },
  'tender.rounds.first': { en: 'At its first price', it: 'Al primo prezzo' },
  'tender.rounds.latest': { en: 'At its latest', it: 'All’ultimo' },
  'tender.rounds.gained': { en: 'Gained', it: 'Guadagno' },
  'tender.noRounds': {
    en: 'No supplier has changed a price yet. Add its new reply or quote under the same name, and the earlier one stays here.',
    it: 'Nessun fornitore ha ancora rilanciato. Aggiungi la nuova risposta o quotazione con lo stesso nome: la precedente resta qui.',
  },
  'tender.gained': {
    en: '{way, select, less {Bargaining has taken {amount, number, euro} off the best split.} more {The best split now costs {amount, number, euro} more than at the first prices.} other {Bargaining has not changed the best split.}}',
    it: '{way, select, less {La trattativa ha ridotto di {amount, number, euro} la migliore ripartizione.} more {La migliore ripartizione costa ora {amount, number, euro} più che ai primi prezzi.} other {La trattativa non ha cambiato la migliore ripartizione.}}',
  },
  'tender.sitesGone': {
    en: '{count, plural, one {One site of the lot is} other {# sites of the lot are}} left out: deleted, or with no consumption.',
    it: '{count, plural, one {Un sito del lotto è escluso: eliminato} other {# siti del lotto sono esclusi: eliminati}}, o senza consumi.',
  },
  'tender.yearly': { en: 'A year', it: 'All’anno' },
  'tender.notOpen': { en: 'Cannot be signed', it: 'Non sottoscrivibile' },
  'tender.assumptions': { en: 'Change', it: 'Modifica' },
  'tender.dearer': {
    en: 'This award costs {amount, number, euro} more than the present contracts would at today’s terms.',
    it: 'Questa aggiudicazione costa {amount, number, euro} più dei contratti attuali alle condizioni di oggi.',
  },
  'tender.bids.help': {
    en: 'Pick a bid to make it the one winner. Its name opens its prices, round by round.',
    it: 'Scegli un’offerta per farne il vincitore unico. Il nome apre i suoi prezzi, turno per turno.',
  },
  'tender.sites.help': {
    en: 'Each site’s best is in green, and together they are the best split. An amount opens its workings.',
    it: 'In verde la migliore di ogni sito: insieme formano la migliore ripartizione. Un importo apre il suo calcolo.',
  },
  'tender.verdict.none': { en: 'No bid can be signed today.', it: 'Nessuna offerta è sottoscrivibile oggi.' },
  'tender.verdict.noSingle': {
    en: 'No bid serves every site. The best split takes {count, plural, one {one bid} other {# bids}}.',
    it: 'Nessuna offerta copre tutti i siti. La migliore ripartizione usa {count, plural, one {un’offerta} other {# offerte}}.',
  },
  'tender.verdict.single': {
    en: 'The winner is {names}, and splitting the lot would gain nothing.',
    it: 'Vince {names}, e dividere il lotto non farebbe risparmiare.',
  },
  'tender.verdict.split': {
    en: 'The best for all sites is {names}. Splitting the lot among {count} bids would save {gap, number, euro} more.',
    it: 'La migliore per tutti i siti è {names}. Dividere il lotto fra {count} offerte farebbe risparmiare altri {gap, number, euro}.',
  },
  'tender.verdict.preferred': {
    en: 'You chose {names}, which costs {gap, number, euro} more than the best split.',
    it: 'Hai scelto {names}, che costa {gap, number, euro} più della migliore ripartizione.',
  },
  'tender.unserved': {
    en: 'No bid can be signed for {names}: the present contract counts there, where it is known.',
    it: 'Nessuna offerta è sottoscrivibile per {names}: lì conta il contratto attuale, se noto.',
  },
  'tender.laterYears': {
    en: 'Each later year repeats the first year’s consumption, index and tariffs.',
    it: 'Ogni anno successivo ripete consumi, indice e tariffe del primo.',
  },
  'tender.lossesQuestion': {
    en: 'Are losses on top of this price?',
    it: 'Le perdite si aggiungono a questo prezzo?',
  },
  'tender.losses.added': { en: 'Yes, on top', it: 'Sì, si aggiungono' },
  'tender.losses.included': { en: 'No, included', it: 'No, sono incluse' },
  'tender.forSites': {
    en: '{count, plural, =0 {Every site} one {One site} other {# sites}}',
    it: '{count, plural, =0 {Tutti i siti} one {Un sito} other {# siti}}',
  },
  'tender.paper.title': {
    en: '{supplied, select, gas {Gas} both {Electricity and gas} other {Electricity}} tender: the award',
    it: 'Gara {supplied, select, gas {gas} both {luce e gas} other {energia elettrica}}: aggiudicazione',
  },
  'tender.paper.coverage': {
    en: 'The bids of {suppliers}, and not the whole market.',
    it: 'Le offerte di {suppliers}, non l’intero mercato.',
  },
  'tender.paper.lead': {
    en: '{count, plural, one {One bid} other {# bids}} that can be signed. Costs {period}, {vat}. The one winner is in bold.',
    it: '{count, plural, one {Un’offerta sottoscrivibile} other {# offerte sottoscrivibili}}. Costi {period}, {vat}. In grassetto il vincitore unico.',
  },
  'tender.paper.sitesLead': {
    en: 'Costs {period}, {vat}. A dash: the bid is not for that site.',
    it: 'Costi {period}, {vat}. Un trattino: l’offerta non vale per quel sito.',
  },
  'tender.paper.notLive': {
    en: 'In a tender this large, the summary and the comparison have workings, and the tables of all the bids have their results alone.',
    it: 'In una gara di queste dimensioni la sintesi e il confronto hanno i calcoli, e le tabelle di tutte le offerte i soli risultati.',
  },
  'tender.paper.preferred': {
    en: 'The bid chosen for all, from {supplier}, costs {way, select, more {{gap} more} less {{gap} less} other {the same}}.',
    it: 'L’offerta scelta per tutti i siti, di {supplier}, costa {way, select, more {{gap} in più} less {{gap} in meno} other {lo stesso}}.',
  },
  'tender.cli.requested': { en: 'Request written to {path}', it: 'Richiesta scritta in {path}' },
  'tender.cli.noSites': { en: 'it lists no supply point', it: 'non elenca nessuna fornitura' },
  'tender.cli.noPod': {
    en: 'it names no POD or PDR, so its site is not known. Add a column for it, or put it in the file’s name',
    it: 'non indica né POD né PDR, quindi il sito non è noto. Aggiungi una colonna, o mettilo nel nome del file',
  },
  'tender.cli.notListed': {
    en: '{file}: {pods} is not among the sites, and was left out.',
    it: '{file}: {pods} non è fra i siti, ed è stato escluso.',
  },
  'tender.cli.tooMany': {
    en: 'a workbook holds at most {max} sites',
    it: 'un file Excel contiene al massimo {max} siti',
  },
  'tender.cli.unevenReplay': {
    en: 'the sites were read in different months, so their replay cannot share one workbook',
    it: 'i siti hanno letture di mesi diversi, quindi il consuntivo non sta in un solo file Excel',
  },
} as const;
