export const worklist = {
  'worklist.title': { en: 'Whom to call today', it: 'Chi chiamare oggi' },
  'worklist.asOf': { en: 'Work list of {day, date, longDay}', it: 'Agenda al {day, date, longDay}' },
  'worklist.tab.contract': { en: 'Contracts ending', it: 'Contratti in scadenza' },
  'worklist.tab.discount': { en: 'Discounts lapsing', it: 'Sconti in scadenza' },
  'worklist.tab.proposal': { en: 'Proposals closing', it: 'Proposte in chiusura' },
  'worklist.tab.savings': { en: 'Would save most', it: 'Maggior risparmio' },
  'worklist.empty.contract': {
    en: 'No contract ends in the next 90 days.',
    it: 'Nessun contratto scade nei prossimi 90 giorni.',
  },
  'worklist.empty.discount': {
    en: 'No discount lapses in the next 90 days.',
    it: 'Nessuno sconto scade nei prossimi 90 giorni.',
  },
  'worklist.empty.proposal': {
    en: 'No open proposal has an offer that closes in the next 30 days.',
    it: 'Nessuna proposta aperta ha un’offerta che chiude nei prossimi 30 giorni.',
  },
  'worklist.empty.savings': {
    en: 'No client would save by switching today.',
    it: 'Oggi nessun cliente risparmierebbe cambiando offerta.',
  },
  'worklist.start': { en: 'Your day starts here', it: 'La tua giornata inizia qui' },
  'worklist.startText': {
    en: 'Once you have clients, this screen shows whose contract is ending and who would save most by switching.',
    it: 'Quando avrai dei clienti, qui vedrai a chi scade il contratto e chi risparmierebbe di più cambiando offerta.',
  },
  'worklist.urgency.ended': { en: 'Already ended', it: 'Già scaduti' },
  'worklist.urgency.within30': { en: 'Within 30 days', it: 'Entro 30 giorni' },
  'worklist.urgency.within60': { en: '31 to 60 days', it: 'Da 31 a 60 giorni' },
  'worklist.urgency.within90': { en: '61 to 90 days', it: 'Da 61 a 90 giorni' },
  'worklist.urgency.later': { en: 'Later', it: 'Più avanti' },
  'worklist.notice': {
    en: 'Notice by {noticeDay, date, day}, ends {untilDay, date, day}: {name}',
    it: 'Disdetta entro il {noticeDay, date, day}, scade il {untilDay, date, day}: {name}',
  },
  'worklist.gradual': {
    en: 'End of tutele graduali: choose what follows',
    it: 'Fine delle tutele graduali: scegliere l’offerta',
  },
  'worklist.inDays': {
    en: '{days, plural, =0 {today} one {tomorrow} other {in # days}}',
    it: '{days, plural, =0 {oggi} one {domani} other {tra # giorni}}',
  },
  'worklist.daysAgo': {
    en: '{days, plural, one {yesterday} other {# days ago}}',
    it: '{days, plural, one {ieri} other {# giorni fa}}',
  },
  'worklist.column.day': { en: 'Last day', it: 'Ultimo giorno' },
  'worklist.column.daysLeft': { en: 'Days left', it: 'Giorni rimasti' },
  'worklist.column.urgency': { en: 'When', it: 'Quando' },
  'worklist.column.contract': { en: 'Contract', it: 'Contratto' },
  'worklist.column.discount': { en: 'Discount', it: 'Sconto' },
  'worklist.column.proposal': { en: 'Offer proposed', it: 'Offerta proposta' },
  'worklist.column.saving': { en: 'Yearly saving', it: 'Risparmio annuo' },
  'worklist.column.yearlyKwh': { en: 'kWh or Smc a year', it: 'kWh o Smc annui' },
  'worklist.column.best': { en: 'Best offer', it: 'Offerta migliore' },
  'worklist.vat': {
    en: '{vat, select, exVat {excluded} cost {partly recovered} other {included}}',
    it: '{vat, select, exVat {esclusa} cost {detratta in parte} other {inclusa}}',
  },
  'worklist.aYear': {
    en: '{vat, select, exVat {a year, without VAT} cost {a year, less the VAT recovered} other {a year}}',
    it: '{vat, select, exVat {all’anno, IVA esclusa} cost {all’anno, al netto dell’IVA detratta} other {all’anno}}',
  },
  'worklist.basis': {
    en: 'Savings are for twelve months from the first possible start, against {offers, plural, one {the one offer} other {the {offers, number, whole} offers}} open today, with {scenario}. They are less any exit fee, and the VAT that the client recovers.',
    it: 'I risparmi sono su dodici mesi dalla prima decorrenza possibile, rispetto {offers, plural, one {all’unica offerta aperta} other {alle {offers, number, whole} offerte aperte}} oggi, con {scenario}. Sono al netto di eventuali penali e dell’IVA che il cliente detrae.',
  },
  'worklist.noOffers': {
    en: 'No offer in the catalogue is open today: update it from the Portale Offerte, or add a terms sheet.',
    it: 'Oggi nessuna offerta del catalogo è aperta: aggiornalo dal Portale Offerte o aggiungi una CTE.',
  },
  'worklist.incomplete': {
    en: '{count, plural, one {One supply point is left out: it lacks} other {{count, number, whole} supply points are left out: they lack}} the present contract’s prices or the consumption.',
    it: '{count, plural, one {Una fornitura è esclusa} other {{count, number, whole} forniture sono escluse}}: mancano i prezzi del contratto attuale o i consumi.',
  },
  'worklist.caveat.exitFee': {
    en: 'after an exit fee of {amount, number, euro}',
    it: 'al netto di {amount, number, euro} di penale',
  },
  'worklist.caveat.exitFeeUnknown': {
    en: 'before an exit fee that is not known',
    it: 'al lordo di una penale non nota',
  },
  'worklist.caveat.estimated': { en: 'estimated months', it: 'mesi stimati' },
  'worklist.caveat.wait': {
    en: 'better to wait until {month, date, month}',
    it: 'meglio aspettare {month, date, month}',
  },
  'worklist.caveat.gradualEnds': {
    en: 'tutele graduali prices assumed to go on',
    it: 'prezzi delle tutele graduali supposti invariati',
  },
  'worklist.caveat.vatAssumed': { en: 'VAT assumed recovered', it: 'IVA supposta detraibile' },
  'worklist.caveat.noticeUnknown': { en: 'notice not known', it: 'preavviso non noto' },
  'worklist.caveat.startUnknown': { en: 'contract start not known', it: 'decorrenza non nota' },
  'worklist.caveat.noRenewal': {
    en: 'present prices assumed to go on',
    it: 'prezzi attuali supposti invariati',
  },
  'worklist.caveat.snapshot': {
    en: 'offer as of {day, date, day}: update the catalogue',
    it: 'offerta al {day, date, day}: aggiorna il catalogo',
  },
  'worklist.working': {
    en: 'Comparing every client with the open offers…',
    it: 'Confronto di ogni cliente con le offerte aperte…',
  },
  'worklist.stale': { en: 'The savings are not up to date.', it: 'I risparmi non sono aggiornati.' },
  'worklist.refresh': { en: 'Work them out', it: 'Ricalcola' },
  'worklist.export': { en: 'Export', it: 'Esporta' },
  'worklist.export.xlsx': { en: 'The list, for Excel', it: 'L’elenco, per Excel' },
  'worklist.export.ics': { en: 'Its dates, for a calendar', it: 'Le date, per il calendario' },
  'worklist.event.contract': { en: 'Contract ends: {client}', it: 'Scade il contratto: {client}' },
  'worklist.event.notice': {
    en: 'Last day to give notice: {client}',
    it: 'Ultimo giorno per la disdetta: {client}',
  },
  'worklist.event.discount': { en: 'Discount lapses: {client}', it: 'Scade lo sconto: {client}' },
  'worklist.event.proposal': {
    en: 'Proposed offer closes: {client}',
    it: 'Chiude l’offerta proposta: {client}',
  },
  'worklist.store': {
    en: '{condition, select, empty {There are no data here yet. Open the app first, or set LUCERNA_HOME to its data folder.} newer {These data are from a newer Lucerna.} other {These data cannot be read. Open the app to restore a backup.}}',
    it: '{condition, select, empty {Qui non ci sono ancora dati. Apri prima l’app, o indica la sua cartella dei dati in LUCERNA_HOME.} newer {Questi dati sono di una versione più recente di Lucerna.} other {Questi dati non si possono leggere. Apri l’app per ripristinare un backup.}}',
  },

  'worklist.commission.title': { en: 'Commissions', it: 'Provvigioni' },
  'worklist.commission.one': { en: 'Commission', it: 'Provvigione' },
  'worklist.commission.promise': {
    en: 'For you alone: no ranking or proposal depends on them, and desk mode hides them.',
    it: 'Solo per te: non influiscono su classifiche e proposte, e la modalità sportello le nasconde.',
  },
  'worklist.commission.add': { en: 'Record a commission', it: 'Registra una provvigione' },
  'worklist.commission.none': {
    en: 'No commissions are recorded yet.',
    it: 'Ancora nessuna provvigione registrata.',
  },
  'worklist.commission.offer': { en: 'Offer', it: 'Offerta' },
  'worklist.commission.perContract': { en: 'For each contract', it: 'Gettone per contratto' },
  'worklist.commission.accepted': { en: 'Accepted proposals', it: 'Proposte accettate' },
  'worklist.commission.open': { en: 'Open proposals', it: 'Proposte aperte' },
  'worklist.commission.possible': { en: 'If all on the list switched', it: 'Se cambiassero tutti' },
  'worklist.commission.removed': { en: 'Commission removed: {name}', it: 'Provvigione rimossa: {name}' },

  'worklist.desk': { en: 'Welcome', it: 'Benvenuti' },
  'worklist.commission.noneText': {
    en: 'Record what an offer pays you, and see the total over your proposals.',
    it: 'Registra quanto ti riconosce un’offerta e vedi il totale sulle tue proposte.',
  },
  'worklist.order': {
    en: 'First come the clients with a last day within {soonest, number} days, or a snooze that has ended. The order is then by euro at stake for each day left: a day that is nearer or has passed counts as {soonest, number} days, no day as {undated, number}, and an unknown amount as {unknownStake, number, wholeEuro}.',
    it: 'Prima i clienti con un termine entro {soonest, number} giorni o un rinvio scaduto. Poi l’ordine è per euro in gioco su giorni rimasti: un termine più vicino o già passato vale {soonest, number} giorni, nessun termine {undated, number}, e un importo non noto {unknownStake, number, wholeEuro}.',
  },
  'worklist.orderBrief': {
    en: 'Ordered by last days within a week, then by euro at stake for each day left.',
    it: 'In ordine: prima i termini entro una settimana, poi gli euro in gioco per giorno rimasto.',
  },
  'worklist.how': { en: 'How it is worked out', it: 'Come si calcola' },
  'worklist.returns': {
    en: 'A row that is snoozed or done returns only for a new reason. A saving is new only once it has grown by half, and by 100 €.',
    it: 'Una riga rinviata o fatta ritorna solo per un motivo nuovo. Un risparmio è nuovo solo se cresce della metà, e di almeno 100 €.',
  },
  'worklist.byClient': { en: 'By client', it: 'Per cliente' },
  'worklist.state': {
    en: '{state, select, open {To call} snoozed {Snoozed} other {Done}}',
    it: '{state, select, open {Da chiamare} snoozed {Rinviato} other {Fatto}}',
  },
  'worklist.rows.open': { en: 'To call', it: 'Da chiamare' },
  'worklist.rows.snoozed': { en: 'Snoozed', it: 'Rinviati' },
  'worklist.rows.done': { en: 'Done', it: 'Fatti' },
  'worklist.empty.open': { en: 'There is nobody to call today.', it: 'Oggi non c’è nessuno da chiamare.' },
  'worklist.empty.snoozed': { en: 'Nobody is snoozed.', it: 'Nessun cliente è rinviato.' },
  'worklist.empty.done': { en: 'No row is marked as done.', it: 'Nessuna riga è segnata come fatta.' },
  'worklist.empty.openText': {
    en: 'A client is listed when notice falls due, a switch or a claim stalls, a quote is about to lapse, or there is money to save.',
    it: 'Un cliente compare quando si avvicina la disdetta, un cambio o un reclamo si ferma, un preventivo sta per scadere o c’è da risparmiare.',
  },
  'worklist.empty.match': { en: 'No client here matches.', it: 'Qui nessun cliente corrisponde.' },
  'worklist.anyReason': { en: 'Any reason', it: 'Tutti i motivi' },
  'worklist.kind.contract': { en: 'Notice', it: 'Disdetta' },
  'worklist.kind.switch': { en: 'Stalled switch', it: 'Cambio fermo' },
  'worklist.kind.claim': { en: 'Claim', it: 'Reclamo' },
  'worklist.kind.quote': { en: 'Quote lapsing', it: 'Quotazione in scadenza' },
  'worklist.kind.proposal': { en: 'Proposal closing', it: 'Proposta in chiusura' },
  'worklist.kind.discount': { en: 'Discount ending', it: 'Fine sconto' },
  'worklist.kind.saving': { en: 'Saving', it: 'Risparmio' },
  'worklist.new': { en: 'New', it: 'Novità' },
  'worklist.moreReasons': {
    en: '{count, plural, one {One more reason} other {# more reasons}}',
    it: '{count, plural, one {Un altro motivo} other {Altri # motivi}}',
  },
  'worklist.column.stake': { en: 'At stake', it: 'In gioco' },
  'worklist.column.reasons': { en: 'Reasons', it: 'Motivi' },
  'worklist.column.until': { en: 'Call back on', it: 'Richiamare il' },
  'worklist.callBack': { en: 'Call back on {day, date, day}', it: 'Richiamare il {day, date, day}' },
  'worklist.doneOn': { en: 'Done on {day, date, day}', it: 'Fatto il {day, date, day}' },
  'worklist.done': { en: 'Done', it: 'Fatto' },
  'worklist.markedDone': { en: '{client}: done', it: '{client}: fatto' },
  'worklist.snoozed': {
    en: '{client}: back on {day, date, day}',
    it: '{client}: ritorna il {day, date, day}',
  },
  'worklist.putBack': { en: 'Put back on the list', it: 'Rimetti in elenco' },
  'worklist.wasPutBack': { en: '{client} is back on the list', it: '{client} è di nuovo in elenco' },
  'worklist.snooze': { en: 'Snooze', it: 'Rinvia' },
  'worklist.snooze.days': {
    en: '{days, plural, one {Until tomorrow} other {For # days}}',
    it: '{days, plural, one {A domani} other {Di # giorni}}',
  },
  'worklist.snooze.pick': { en: 'Until a day…', it: 'A un giorno preciso…' },
  'worklist.snooze.past': { en: 'Choose a day after today.', it: 'Scegli un giorno successivo a oggi.' },
  'worklist.snooze.late': {
    en: 'That is after its last day, {day, date, day}.',
    it: 'È dopo il suo ultimo giorno utile, il {day, date, day}.',
  },
  'worklist.event.call': { en: 'Call {client}', it: 'Chiamare {client}' },

  'worklist.reason.notice': {
    en: 'Give notice by {day, date, day}: {name} ends on {untilDay, date, day}',
    it: 'Disdetta entro il {day, date, day}: {name} scade il {untilDay, date, day}',
  },
  'worklist.reason.filing': {
    en: 'File a switch by {day, date, day}: {name} ends on {untilDay, date, day}',
    it: 'Cambio da chiedere entro il {day, date, day}: {name} scade il {untilDay, date, day}',
  },
  'worklist.reason.missed': {
    en: 'The last day for notice was {day, date, day}: {name} ends on {untilDay, date, day}',
    it: 'Il termine per la disdetta era il {day, date, day}: {name} scade il {untilDay, date, day}',
  },
  'worklist.reason.ended': {
    en: 'The prices of {name} ended on {untilDay, date, day}',
    it: 'I prezzi di {name} sono scaduti il {untilDay, date, day}',
  },
  'worklist.reason.askNotice': {
    en: 'at medium voltage the contract’s own notice binds, and it is not on record: it may fall much sooner',
    it: 'in media tensione vale il preavviso del contratto, che non è in archivio: può scadere molto prima',
  },
  'worklist.reason.discount': {
    en: 'A discount ends on {day, date, day}: {what}',
    it: 'Uno sconto finisce il {day, date, day}: {what}',
  },
  'worklist.reason.proposal': {
    en: 'The offer proposed closes on {day, date, day}: {what}',
    it: 'L’offerta proposta chiude il {day, date, day}: {what}',
  },
  'worklist.reason.saving': {
    en: 'Would save {saving, number, euro} {period}, with {offer}',
    it: 'Risparmierebbe {saving, number, euro} {period}, con {offer}',
  },
  'worklist.reason.unsigned': {
    en: 'Accepted on {since, date, day} and not yet signed. Last day to file it: {day, date, day} ({offer})',
    it: 'Accettato il {since, date, day} e non ancora firmato. Termine per l’invio: {day, date, day} ({offer})',
  },
  'worklist.reason.unsent': {
    en: 'Signed on {since, date, day} and not yet sent. Last day to file it: {day, date, day} ({offer})',
    it: 'Firmato il {since, date, day} e non ancora inviato. Termine per l’invio: {day, date, day} ({offer})',
  },
  'worklist.reason.unconfirmed': {
    en: 'It was to start on {day, date, day}, and is not confirmed as active ({offer})',
    it: 'Doveva partire il {day, date, day} e non risulta attivo ({offer})',
  },
  'worklist.reason.unbilled': {
    en: 'Active since {day, date, day}, with no first bill to check ({offer})',
    it: 'Attivo dal {day, date, day}, ma manca la prima bolletta da verificare ({offer})',
  },
  'worklist.reason.rejected': {
    en: 'The switch to {offer} was rejected. {cause}',
    it: 'Il passaggio a {offer} è stato respinto. {cause}',
  },
  'worklist.reason.claim.written': {
    en: 'The letter to {supplier} for {amount, number, euro}, written on {day, date, day}, has not been sent',
    it: 'La lettera a {supplier} per {amount, number, euro}, scritta il {day, date, day}, non risulta inviata',
  },
  'worklist.reason.claim.unanswered': {
    en: '{supplier} had until {day, date, day} to answer a claim for {amount, number, euro}',
    it: '{supplier} doveva rispondere entro il {day, date, day} a un reclamo per {amount, number, euro}',
  },
  'worklist.reason.claim.unpaid': {
    en: '{supplier} had until {day, date, day} to refund {amount, number, euro}',
    it: '{supplier} doveva rimborsare {amount, number, euro} entro il {day, date, day}',
  },
  'worklist.reason.conciliation': {
    en: 'conciliation is open from {day, date, day}',
    it: 'conciliazione possibile dal {day, date, day}',
  },
  'worklist.reason.quote': {
    en: 'The quote from {from} lapses on {day, date, day}',
    it: 'Il preventivo di {from} scade il {day, date, day}',
  },
  'worklist.reason.quoteAt': {
    en: 'The quote from {from} lapses on {day, date, day} at {time}',
    it: 'Il preventivo di {from} scade il {day, date, day} alle {time}',
  },

  'calls.title': { en: 'Calls', it: 'Chiamate' },
  'calls.last': { en: 'Last call', it: 'Ultima chiamata' },
  'calls.log': { en: 'Log a call', it: 'Annota una chiamata' },
  'calls.placeholder': { en: 'One line on the call, then Enter', it: 'Una riga sulla chiamata, poi Invio' },
  'calls.delete': {
    en: 'Delete the call of {day, date, day}',
    it: 'Elimina la chiamata del {day, date, day}',
  },
  'calls.deleted': { en: 'Call deleted', it: 'Chiamata eliminata' },
  'calls.earlier': {
    en: '{count, plural, one {One earlier call} other {# earlier calls}}',
    it: '{count, plural, one {Una chiamata precedente} other {# chiamate precedenti}}',
  },
} as const;
