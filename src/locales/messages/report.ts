export const report = {
  'report.title': { en: 'Yearly report', it: 'Rapporto annuale' },
  'report.intro': {
    en: 'Two pages and a workbook for the client: the year gone by, and the next.',
    it: 'Due pagine e un file Excel per il cliente: l’anno passato e il prossimo.',
  },
  'report.write': { en: 'Write the report', it: 'Scrivi il rapporto' },
  'report.writing': { en: 'Writing…', it: 'Scrittura…' },
  'report.cut': {
    en: 'The yearly report was stopped, as its page was left.',
    it: 'Il rapporto annuale è stato interrotto all’uscita dalla pagina.',
  },
  'report.openWorkbook': { en: 'Open the workbook', it: 'Apri l’Excel' },
  'report.period': { en: 'Period', it: 'Periodo' },
  'report.period.latest': { en: 'Latest 12 months on record', it: 'Ultimi 12 mesi registrati' },
  'report.period.year': { en: 'The year {year}', it: 'Anno {year}' },
  'report.language': { en: 'Language of the report', it: 'Lingua del rapporto' },
  'report.language.it': { en: 'Italiano', it: 'Italiano' },
  'report.language.en': { en: 'English', it: 'English' },
  'report.fileName': { en: 'Energy report {period} {client}', it: 'Rapporto energia {period} {client}' },
  'report.all': { en: 'Yearly reports', it: 'Rapporti annuali' },
  'report.all.intro': {
    en: 'Two pages and a workbook for each client, in one folder. No file is overwritten.',
    it: 'Due pagine e un file Excel per ogni cliente, in un’unica cartella. Nessun file viene sovrascritto.',
  },
  'report.all.write': { en: 'Choose a folder and write', it: 'Scegli la cartella e scrivi' },
  'report.all.progress': {
    en: 'Client {done, number, whole} of {total, number, whole}',
    it: 'Cliente {done, number, whole} di {total, number, whole}',
  },
  'report.all.done': {
    en: '{count, plural, =0 {No report was written} one {One report was written} other {# reports were written}} in {folder}.',
    it: '{count, plural, =0 {Nessun rapporto scritto} one {Un rapporto scritto} other {# rapporti scritti}} in {folder}.',
  },
  'report.all.skipped': {
    en: '{count, plural, one {One client skipped} other {# clients skipped}}',
    it: '{count, plural, one {Un cliente saltato} other {# clienti saltati}}',
  },
  'report.all.why': { en: 'Why', it: 'Motivo' },
  'report.all.cut': {
    en: 'The yearly reports were stopped at client {at, number, whole} of {total, number, whole}. Those written so far are in the folder.',
    it: 'I rapporti annuali sono stati interrotti al cliente {at, number, whole} di {total, number, whole}. Quelli già scritti sono nella cartella.',
  },
  'report.refusal.noSites': {
    en: 'This client has no supply point.',
    it: 'Questo cliente non ha forniture.',
  },
  'report.refusal.nothing': {
    en: 'No consumption or bill is on record from {from, date, month} to {to, date, month}.',
    it: 'Non risultano consumi né bollette da {from, date, month} a {to, date, month}.',
  },
  'report.refusal.unfinished': {
    en: 'A report cannot cover {month, date, month}, which is not over.',
    it: 'Un rapporto non può comprendere {month, date, month}, che non è concluso.',
  },
  'report.paper': { en: 'Yearly energy report', it: 'Rapporto energetico annuale' },
  'report.writtenOn': { en: 'written on {date, date, longDay}', it: 'redatto in data {date, date, longDay}' },
  'report.unknown': { en: 'n/a', it: 'n.d.' },
  'report.yes': { en: 'Yes', it: 'Sì' },
  'report.no': { en: 'No', it: 'No' },
  'report.site': { en: 'Supply point', it: 'Fornitura' },
  'report.everySite': { en: 'all supply points', it: 'tutte le forniture' },
  'report.otherSites': {
    en: 'The other {count, number, whole}, in the workbook',
    it: 'Le altre {count, number, whole}, nel file Excel',
  },
  'report.andOthers': {
    en: '{names} and {count, plural, one {one more} other {# more}}',
    it: '{names} e {count, plural, one {un’altra} other {altre #}}',
  },
  'report.more': {
    en: '{count, plural, one {One more is} other {# more are}} in the workbook.',
    it: '{count, plural, one {Un’altra voce è} other {Altre # voci sono}} nel file Excel.',
  },
  'report.seeWorkbook': {
    en: 'The workbook that comes with these pages gives every supply point and month, with the workings.',
    it: 'Il file Excel allegato riporta ogni fornitura e ogni mese, con i calcoli.',
  },
  'report.tile.spent': { en: 'Spent in the year', it: 'Spesa dell’anno' },
  'report.tile.short': { en: 'incomplete', it: 'incompleta' },
  'report.tile.partial': { en: 'incomplete', it: 'incompleto' },
  'report.tile.priced': { en: 'with estimates', it: 'con stime' },
  'report.tile.unconfirmed': { en: 'switch not yet confirmed', it: 'cambio da confermare' },
  'report.tile.promised': {
    en: '{amount, number, wholeEuro} promised for the months counted',
    it: 'promessi {amount, number, wholeEuro} per i mesi conteggiati',
  },
  'report.tile.recovered': { en: 'Recovered from suppliers', it: 'Recuperato dai fornitori' },
  'report.tile.open': {
    en: '{amount, number, wholeEuro} open',
    it: 'aperti {amount, number, wholeEuro}',
  },
  'report.tile.budget': { en: 'Next year’s budget', it: 'Budget del prossimo anno' },
  'report.tile.range': {
    en: '{low, number, wholeEuro} – {high, number, wholeEuro}',
    it: '{low, number, wholeEuro} – {high, number, wholeEuro}',
  },
  'report.unlike': {
    en: 'The spend and the budget cannot be compared as they stand: {lacks}.',
    it: 'Spesa e budget non sono confrontabili così come sono: {lacks}.',
  },
  'report.unlike.unspent': {
    en: 'the budget has {count, plural, one {one month} other {# months}} of supply whose past spend is missing or incomplete ({sites})',
    it: 'il budget comprende {count, plural, one {un mese} other {# mesi}} di fornitura con spesa passata mancante o incompleta ({sites})',
  },
  'report.unlike.unbudgeted': {
    en: 'the spend has {count, plural, one {one month} other {# months}} of supply with no budget ({sites})',
    it: 'la spesa comprende {count, plural, one {un mese} other {# mesi}} di fornitura senza budget ({sites})',
  },
  'report.unlike.shared': {
    en: 'Like for like, the budget is {budget, number, wholeEuro} against {spent, number, wholeEuro} spent.',
    it: 'A parità di forniture e mesi, il budget è di {budget, number, wholeEuro} contro {spent, number, wholeEuro} spesi.',
  },
  'report.spend': { en: 'What you used and spent', it: 'Consumi e spesa' },
  'report.spent': { en: 'Spent', it: 'Spesa' },
  'report.billed': { en: 'Billed', it: 'Fatturato' },
  'report.priced': { en: 'Estimated from the contract', it: 'Stimato dal contratto' },
  'report.monthsBilled': { en: 'Months billed', it: 'Mesi fatturati' },
  'report.marks': {
    en: '* Holds an estimate. † Incomplete. n/a: not known.',
    it: '* Contiene una stima. † Incompleto. n.d.: non disponibile.',
  },
  'report.spend.note': {
    en: 'Amounts are {vat} and net of credit notes, and each bill is shared over its months by days.',
    it: 'Gli importi sono {vat} e al netto delle note di credito; ogni bolletta è ripartita sui suoi mesi in base ai giorni.',
  },
  'report.vatAssumed': {
    en: 'The VAT on business supplies is taken to be recovered in full.',
    it: 'L’IVA delle forniture non domestiche è considerata interamente detraibile.',
  },
  'report.spend.priced': {
    en: '{amount, number, euro}, in {count, plural, one {one month} other {# months}} of supply, are on no bill that we hold, and are priced from the contract.',
    it: '{amount, number, euro}, in {count, plural, one {un mese} other {# mesi}} di fornitura, non figurano nelle bollette in nostro possesso e sono stimati dal contratto.',
  },
  'report.spend.lacking': {
    en: 'The cost of {count, number, whole} of the {all, number, whole} months of supply is missing in whole or in part, so the totals are too low.',
    it: 'Per {count, number, whole} dei {all, number, whole} mesi di fornitura la spesa manca in tutto o in parte: i totali sono quindi per difetto.',
  },
  'report.carried': {
    en: 'Where they are not yet on record, these are carried from the nearest known values: {what}.',
    it: 'Dove non ancora disponibili, sono ripresi dai valori noti più vicini: {what}.',
  },
  'report.injected': {
    en: 'You fed {kWh, number, whole} kWh into the grid. They are not taken off what you used or spent.',
    it: 'Sono stati immessi in rete {kWh, number, whole} kWh, che non sono sottratti ai consumi né alla spesa.',
  },
  'report.injected.value': {
    en: 'As a cautious estimate, {kWh, number, whole} kWh are worth {amount, number, euro} at the minimum price of ritiro dedicato for solar plants up to 1 MW, or 100 kW with incentives ({prices}). What you are paid depends on your agreement with the GSE.',
    it: 'Con una stima prudente, {kWh, number, whole} kWh valgono {amount, number, euro} al prezzo minimo garantito del ritiro dedicato per impianti solari fino a 1 MW, o 100 kW se incentivati ({prices}). Il ricavo effettivo dipende dalla convenzione con il GSE.',
  },
  'report.injected.floor': {
    en: '{price, number, price} €/MWh in {year}',
    it: '{price, number, price} €/MWh nel {year}',
  },
  'report.injected.unvalued': {
    en: 'No value is put on the months of a year whose minimum price is not on record.',
    it: 'Non sono valorizzati i mesi di un anno il cui prezzo minimo non è disponibile.',
  },
  'report.injected.price': {
    en: 'Minimum price of ritiro dedicato, €/MWh',
    it: 'Prezzo minimo del ritiro dedicato, €/MWh',
  },
  'report.injected.worth': { en: 'Cautious value', it: 'Valore prudente' },
  'report.saving': {
    en: 'The saving, against the one promised',
    it: 'Il risparmio, rispetto a quello promesso',
  },
  'report.saving.none': {
    en: 'No month of this period was supplied under a contract on which we promised a saving, so there is none to measure.',
    it: 'Nessun mese del periodo ricade in un contratto su cui abbiamo promesso un risparmio: non c’è nulla da misurare.',
  },
  'report.saving.notInForce': {
    en: 'No contract that we proposed was in force in this period, so there is no saving to measure.',
    it: 'Nessun contratto da noi proposto è stato in vigore in questo periodo: non c’è un risparmio da misurare.',
  },
  'report.saving.notYet': {
    en: 'No month of this period under the new contract has its consumption on record, so the saving cannot be measured yet.',
    it: 'Nessun mese del periodo con il nuovo contratto ha consumi registrati: il risparmio non è ancora misurabile.',
  },
  'report.saving.verdict': {
    en: 'In {months, plural, one {one month} other {# months}} since the change of contract, you {got, select, loss {paid {achieved, number, euro} more} other {saved {achieved, number, euro}}}, {vat}. For the same months the proposal {told, select, loss {foresaw {promised, number, euro} more} other {promised {promised, number, euro}}}.',
    it: 'In {months, plural, one {un mese} other {# mesi}} dal cambio di contratto {got, select, loss {la spesa è stata maggiore di {achieved, number, euro}} other {il risparmio è stato di {achieved, number, euro}}}, {vat}. Per gli stessi mesi la proposta {told, select, loss {prevedeva {promised, number, euro} in più} other {prometteva {promised, number, euro}}}.',
  },
  'report.unconfirmed': {
    en: 'The supplier has not yet confirmed the switch ({sites}): these figures assume that it starts on the day expected.',
    it: 'Il fornitore non ha ancora confermato il cambio ({sites}): queste cifre presumono che decorra dal giorno previsto.',
  },
  'report.saving.note': {
    en: 'The saving is against the earlier contract as the proposal priced it, before any exit fee or cost of money.',
    it: 'Il risparmio è rispetto al contratto precedente come valutato nella proposta, prima di eventuali penali di recesso e del costo del denaro.',
  },
  'report.saving.unchecked': {
    en: 'No checked bill bears out {count, number, whole} of its {all, number, whole} months of supply: they count at the contract’s prices.',
    it: 'Per {count, number, whole} mesi di fornitura su {all, number, whole} manca una bolletta verificata: valgono i prezzi del contratto.',
  },
  'report.saving.refunds': {
    en: 'An overcharge that was refunded neither lowers it nor adds to it.',
    it: 'Un addebito indebito rimborsato non lo riduce né lo aumenta.',
  },
  'report.promise.one': {
    en: 'Proposal {number} promised {saving, number, euro} in all, over {months, number, whole} months.',
    it: 'La proposta {number} prometteva in tutto {saving, number, euro} in {months, number, whole} mesi.',
  },
  'report.promise.many': {
    en: 'The {count, number, whole} proposals accepted promised {saving, number, euro} in all.',
    it: 'Le {count, number, whole} proposte accettate promettevano in tutto {saving, number, euro}.',
  },
  'report.promise.exitFees': {
    en: 'That was after {amount, number, euro} of exit fees, which are not taken off here.',
    it: 'La cifra era al netto di {amount, number, euro} di penali di recesso, qui non sottratte.',
  },
  'report.promise.left': {
    en: 'Not counted here: {left}.',
    it: 'Qui non si contano: {left}.',
  },
  'report.promise.lapsed': {
    en: '{amount, number, euro} for {sites}, where {why, select, rejected {the switch was rejected} unsent {the switch has not been sent to the supplier} other {the contract on record is not the one proposed}}',
    it: '{amount, number, euro} per {sites}, dove {why, select, rejected {il cambio è stato respinto} unsent {il cambio non è stato inviato al fornitore} other {il contratto registrato non è quello proposto}}',
  },
  'report.promise.unread': {
    en: '{count, plural, one {one month} other {# months}} of supply with consumption missing',
    it: '{count, plural, one {un mese} other {# mesi}} di fornitura con consumi mancanti',
  },
  'report.promise.outside': {
    en: 'the time that falls outside this period or the new contract',
    it: 'il tempo che cade fuori da questo periodo o dal nuovo contratto',
  },
  'report.promise.later': {
    en: 'Months beyond the term count as foreseen for later years.',
    it: 'I mesi oltre quella durata valgono come previsto per gli anni successivi.',
  },
  'report.promise.vat': {
    en: 'The VAT that you recover has changed since, and counts as it is now.',
    it: 'L’IVA detraibile è cambiata da allora, e vale quella attuale.',
  },
  'report.part.promised': { en: 'Saving promised', it: 'Risparmio promesso' },
  'report.part.price': { en: 'Price', it: 'Prezzo' },
  'report.part.volume': { en: 'Volume', it: 'Volume' },
  'report.part.market': { en: 'Market', it: 'Mercato' },
  'report.part.achieved': { en: 'Saving achieved', it: 'Risparmio ottenuto' },
  'report.why.achieved': {
    en: 'What the earlier contract would have cost you, less the new one.',
    it: 'Il costo del contratto precedente, meno quello del nuovo.',
  },
  'report.why.asAgreed': {
    en: 'No overcharge is outstanding on the bills that were checked.',
    it: 'Sulle bollette verificate non restano addebiti indebiti.',
  },
  'report.why.unchecked': {
    en: 'No month has a checked bill, so the prices agreed are assumed.',
    it: 'Nessun mese ha una bolletta verificata: si assumono i prezzi concordati.',
  },
  'report.why.excess': {
    en: 'The bills charged {excess, number, euro} more than the contract allows, which has not been refunded.',
    it: 'Le bollette hanno addebitato {excess, number, euro} più del dovuto, non rimborsati.',
  },
  'report.why.terms': {
    en: 'The contract’s terms, or the months in which they applied, differ from the proposal’s.',
    it: 'Le condizioni del contratto, o i mesi in cui sono valse, differiscono dalla proposta.',
  },
  'report.why.volume': { en: 'You used {uses}.', it: 'Consumati {uses}.' },
  'report.why.use': {
    en: '{use, number, whole} {unit} against the {proposed, number, whole} foreseen',
    it: '{use, number, whole} {unit} contro i {proposed, number, whole} previsti',
  },
  'report.why.market': {
    en: '{sign, select, same {Wholesale prices and tariffs made no difference between the two contracts.} up {Wholesale prices and tariffs turned out in the new contract’s favour.} other {Wholesale prices and tariffs turned out in the earlier contract’s favour.}}',
    it: '{sign, select, same {Prezzi all’ingrosso e tariffe non hanno inciso sul confronto tra i due contratti.} up {Prezzi all’ingrosso e tariffe hanno favorito il nuovo contratto più del previsto.} other {Prezzi all’ingrosso e tariffe hanno favorito il vecchio contratto più del previsto.}}',
  },
  'report.audit': {
    en: 'What the check of your bills recovered',
    it: 'Che cosa ha recuperato la verifica delle bollette',
  },
  'report.audit.checked': {
    en: '{count, plural, =0 {No bill of this period has been checked.} one {One bill of this period was checked.} other {# bills of this period were checked.}}',
    it: '{count, plural, =0 {Nessuna bolletta del periodo è stata verificata.} one {È stata verificata una bolletta del periodo.} other {Sono state verificate # bollette del periodo.}}',
  },
  'report.audit.claims': {
    en: 'On {count, plural, one {one claim} other {# claims}}, {refunded, number, euro} have been refunded and {open, number, euro} are still open, with VAT.',
    it: 'Su {count, plural, one {un reclamo} other {# reclami}} sono stati rimborsati {refunded, number, euro} e restano aperti {open, number, euro}, IVA inclusa.',
  },
  'report.audit.unclaimed': {
    en: '{amount, number, euro} with VAT were found not to be due, and are not claimed yet.',
    it: 'Risultano non dovuti {amount, number, euro} IVA inclusa, non ancora reclamati.',
  },
  'report.audit.clean': {
    en: 'No overcharge is outstanding.',
    it: 'Non risultano addebiti indebiti da recuperare.',
  },
  'report.claim': { en: 'Claim', it: 'Reclamo' },
  'report.claim.supplier': { en: 'Supplier', it: 'Fornitore' },
  'report.claim.day': { en: 'Date', it: 'Data' },
  'report.claim.causes': { en: 'Grounds', it: 'Motivi' },
  'report.claim.standing': { en: 'State', it: 'Stato' },
  'report.claim.amount': { en: 'Claimed', it: 'Richiesto' },
  'report.claim.refunded': { en: 'Refunded', it: 'Rimborsato' },
  'report.claim.open': { en: 'Still open', it: 'Ancora aperto' },
  'report.claim.state': {
    en: '{state, select, written {ready to send} sent {awaiting an answer} unanswered {answer overdue} answered {awaiting the refund} unpaid {refund overdue} refunded {refunded} other {closed}}',
    it: '{state, select, written {da inviare} sent {in attesa di risposta} unanswered {risposta in ritardo} answered {in attesa del rimborso} unpaid {rimborso in ritardo} refunded {rimborsato} other {chiuso}}',
  },
  'report.budget': { en: 'Budget for {span}', it: 'Budget per {span}' },
  'report.budget.verdict': {
    en: 'Expect {cost, number, wholeEuro}: between {low, number, wholeEuro} and {high, number, wholeEuro} as wholesale prices fall or rise.',
    it: 'La spesa attesa è di {cost, number, wholeEuro}: tra {low, number, wholeEuro} e {high, number, wholeEuro} secondo l’andamento dei prezzi all’ingrosso.',
  },
  'report.budget.firm': {
    en: 'Expect {cost, number, wholeEuro}. At the prices on record, the wholesale market gives it no range.',
    it: 'La spesa attesa è di {cost, number, wholeEuro}. Ai prezzi registrati, il mercato all’ingrosso non dà luogo a un intervallo.',
  },
  'report.budget.none': {
    en: 'A budget needs a supply point’s consumption and its contract’s prices, and none has both on record.',
    it: 'Per il budget servono i consumi di una fornitura e i prezzi del suo contratto: nessuna li ha entrambi.',
  },
  'report.budget.note': {
    en: 'The budget is {vat}, for the use of the latest twelve months under the contracts on record.',
    it: 'Il budget è {vat}, con i consumi degli ultimi dodici mesi e i contratti registrati.',
  },
  'report.budget.index': {
    en: 'The {indexName} follows {scenario}; the range takes it {down, number, share} lower and {up, number, share} higher, as far as it has strayed in a year since {month, date, month}.',
    it: 'Il {indexName} segue {scenario}; l’intervallo lo varia di −{down, number, share} e +{up, number, share}, i maggiori scarti su un anno da {month, date, month}.',
  },
  'report.budget.noRange': {
    en: 'The {indexName} follows {scenario}; too little of its history is on record to give a range.',
    it: 'Il {indexName} segue {scenario}; lo storico disponibile non basta per un intervallo.',
  },
  'report.budget.ended': {
    en: 'The agreed prices end before the budget does ({sites}): they are taken to go on, and from then on the range follows the wholesale market.',
    it: 'I prezzi concordati scadono prima della fine del budget ({sites}): si assume che proseguano, e da allora l’intervallo segue il mercato all’ingrosso.',
  },
  'report.budget.estimated': {
    en: 'Some months’ use is estimated ({sites}).',
    it: 'I consumi di alcuni mesi sono stimati ({sites}).',
  },
  'report.budget.leftOut': {
    en: 'Left out in some or all months, for want of consumption, prices or a tariff: {sites}.',
    it: 'Restano fuori per alcuni o tutti i mesi, in mancanza di consumi, prezzi o tariffa: {sites}.',
  },
  'report.level.low': { en: 'Low', it: 'Minimo' },
  'report.level.cost': { en: 'Expected', it: 'Atteso' },
  'report.level.high': { en: 'High', it: 'Massimo' },
  'report.steps': { en: 'What to do next', it: 'Che cosa fare ora' },
  'report.steps.none': { en: 'Nothing needs doing for now.', it: 'Per ora non c’è nulla da fare.' },
  'report.kind.contract': { en: 'Contracts', it: 'Contratti' },
  'report.kind.claim': { en: 'Claims', it: 'Reclami' },
  'report.kind.offer': { en: 'Offers', it: 'Offerte' },
  'report.kind.advice': { en: 'Advice', it: 'Consigli' },
  'report.kind.bills': { en: 'Bills', it: 'Bollette' },
  'report.step.ended': {
    en: 'The prices agreed with {name} ended on {day, date, day}: the present ones should be compared with the market.',
    it: 'I prezzi concordati con {name} sono scaduti in data {day, date, day}: conviene confrontare quelli attuali con il mercato.',
  },
  'report.step.ends': {
    en: 'The prices agreed with {name} end on {day, date, day}: for the next contract to start in time, the switch must be filed by {filingDay, date, day}.',
    it: 'I prezzi concordati con {name} scadono in data {day, date, day}: perché il prossimo contratto parta in tempo, il cambio va chiesto entro il giorno {filingDay, date, day}.',
  },
  'report.step.filingGone': {
    en: 'The prices agreed with {name} end on {day, date, day}, and the last day to file a switch, {filingDay, date, day}, has passed: a change will take effect later.',
    it: 'I prezzi concordati con {name} scadono in data {day, date, day} e il termine per chiedere il cambio ({filingDay, date, day}) è passato: un cambio avrà effetto più tardi.',
  },
  'report.step.switch.open': {
    en: 'The switch to {name} {stage, select, signed {is signed, and has yet to be sent} other {was accepted, and has yet to be signed}}: {when}.',
    it: 'Il cambio verso {name} {stage, select, signed {è firmato, ma ancora da inviare} other {è accettato, ma ancora da firmare}}: {when}.',
  },
  'report.step.switch.fileBy': {
    en: 'if it is sent by {day, date, day}, it can start on {start, date, day}',
    it: 'se inviato entro il giorno {day, date, day}, può decorrere dal giorno {start, date, day}',
  },
  'report.step.switch.afterNotice': {
    en: 'if it is sent now, with the notice, it can start on {start, date, day}',
    it: 'se inviato ora, con la disdetta, può decorrere dal giorno {start, date, day}',
  },
  'report.step.switch.sent': {
    en: 'The switch to {name} has been sent. Its start, expected on {day, date, day}, awaits the supplier’s confirmation.',
    it: 'Il cambio verso {name} è stato inviato. La decorrenza, prevista in data {day, date, day}, attende la conferma del fornitore.',
  },
  'report.step.switch.rejected': {
    en: 'The switch to {name} was rejected on {day, date, day}: it can be taken up again, or another offer chosen.',
    it: 'Il cambio verso {name} è stato respinto in data {day, date, day}: si può riprenderlo o scegliere un’altra offerta.',
  },
  'report.step.notice': {
    en: 'To leave {name} when its prices end on {day, date, day}, give notice by {noticeDay, date, day}.',
    it: 'Per lasciare {name} alla scadenza dei prezzi ({day, date, day}), la disdetta va inviata entro il giorno {noticeDay, date, day}.',
  },
  'report.step.noticeGone': {
    en: 'The prices agreed with {name} end on {day, date, day}, and the last day for notice, {noticeDay, date, day}, has passed: a change will take effect later.',
    it: 'I prezzi concordati con {name} scadono in data {day, date, day} e il termine per la disdetta ({noticeDay, date, day}) è passato: un cambio avrà effetto più tardi.',
  },
  'report.step.offer': {
    en: 'At today’s prices, {name} would save about {amount, number, wholeEuro} in its first year, after any known exit fee. Ask us for a proposal.',
    it: 'Ai prezzi di oggi, {name} farebbe risparmiare circa {amount, number, wholeEuro} nel primo anno, al netto delle penali di recesso note. Possiamo preparare una proposta.',
  },
  'report.step.claim.written': {
    en: 'The claim of {amount, number, euro} against {supplier} is ready to be signed and sent.',
    it: 'Il reclamo di {amount, number, euro} verso {supplier} è pronto da firmare e inviare.',
  },
  'report.step.claim.open': {
    en: '{amount, number, euro} are claimed from {supplier}, whose {state, select, sent {answer} other {correction}} is due by {day, date, day}.',
    it: 'Sono richiesti {amount, number, euro} a {supplier}: la {state, select, sent {risposta} other {rettifica}} è attesa entro il giorno {day, date, day}.',
  },
  'report.step.claim.late': {
    en: '{supplier} is late in {state, select, unanswered {answering a claim of} other {refunding}} {amount, number, euro}. ARERA’s free conciliation is open from {day, date, day}.',
    it: '{supplier} è in ritardo {state, select, unanswered {nel rispondere a un reclamo di} other {nel rimborsare}} {amount, number, euro}. La conciliazione gratuita ARERA è possibile dal giorno {day, date, day}.',
  },
  'report.step.claim.found': {
    en: '{amount, number, euro} can be claimed back with a written complaint.',
    it: 'Si possono chiedere a rimborso {amount, number, euro} con un reclamo scritto.',
  },
  'report.step.reactive': {
    en: 'Reactive energy has cost {amount, number, euro} with VAT in penalties. Power-factor correction cures it, and a change of supplier does not.',
    it: 'L’energia reattiva è costata {amount, number, euro} di penali, IVA inclusa. Si rimedia con il rifasamento, non cambiando fornitore.',
  },
  'report.step.idle': {
    en: 'Nothing is being drawn, yet the bills came to {amount, number, euro} with VAT: consider closing the supply.',
    it: 'Non risultano prelievi, ma le bollette ammontano a {amount, number, euro} IVA inclusa: conviene valutare la cessazione.',
  },
  'report.step.estimates': {
    en: 'Several bills in a row were on estimates: send the supplier a meter reading.',
    it: 'Più bollette di seguito sono su consumi stimati: conviene comunicare un’autolettura.',
  },
  'report.step.bills': {
    en: 'Please send us the bills that we lack for {count, plural, one {one month} other {# months}} of supply ({span}), so that they can be checked.',
    it: 'Ci mancano le bollette di {count, plural, one {un mese} other {# mesi}} di fornitura ({span}): appena ricevute potremo verificarle.',
  },
  'report.sheet.summary': { en: 'Summary', it: 'Sintesi' },
  'report.sheet.use': { en: 'Use', it: 'Consumi' },
  'report.sheet.spend': { en: 'Spend', it: 'Spesa' },
  'report.sheet.saving': { en: 'Saving', it: 'Risparmio' },
  'report.sheet.claims': { en: 'Claims', it: 'Reclami' },
  'report.sheet.budget': { en: 'Budget', it: 'Budget' },
  'report.xlsx.useMarks': {
    en: 'A figure in italics is an estimate, a share of a longer period, or of a part of the month. n/a: not known.',
    it: 'Un valore in corsivo è una stima, la quota di un periodo più lungo o di una parte del mese. n.d.: non disponibile.',
  },
  'report.xlsx.spendMarks': {
    en: 'Amounts are in euro. A figure in italics holds an estimate, or is of a part of the month. n/a: not known.',
    it: 'Gli importi sono in euro. Un valore in corsivo contiene una stima o riguarda una parte del mese. n.d.: non disponibile.',
  },
  'report.xlsx.budgetUse': { en: 'Use assumed, {unit}', it: 'Consumi ipotizzati, {unit}' },
  'report.xlsx.saving': {
    en: 'Each month is priced under both contracts four times, in euro: A as proposed; B with the real use; C with the real index and tariffs too; D on the terms and dates on record. The saving promised is A’s. Volume is B’s saving less A’s, market C’s less B’s, and price D’s less C’s and less what was overcharged.',
    it: 'Ogni mese è valutato quattro volte con entrambi i contratti, in euro: A come nella proposta; B con i consumi reali; C anche con indice e tariffe reali; D con condizioni e date registrate. Il risparmio promesso è quello di A. Volume è il risparmio di B meno quello di A, mercato C meno B, prezzo D meno C e meno gli addebiti indebiti.',
  },
  'report.xlsx.change': { en: '{site}: from {before} to {after}', it: '{site}: da {before} a {after}' },
  'report.xlsx.checked': { en: 'Bill checked', it: 'Bolletta verificata' },
  'report.xlsx.proposedUse': { en: 'Use foreseen', it: 'Consumo previsto' },
  'report.xlsx.use': { en: 'Real use', it: 'Consumo reale' },
  'report.xlsx.cost': {
    en: '{stage, select, proposed {A} realUse {B} realMarket {C} other {D}}: {side, select, before {earlier} other {new}} contract',
    it: '{stage, select, proposed {A} realUse {B} realMarket {C} other {D}}: {side, select, before {vecchio} other {nuovo}} contratto',
  },
  'report.xlsx.excess': { en: 'Charged in excess', it: 'Addebiti indebiti' },
} as const;
