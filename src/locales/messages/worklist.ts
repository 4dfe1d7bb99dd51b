export const worklist = {
  'worklist.title': { en: 'Whom to call today', it: 'Chi chiamare oggi' },
  'worklist.asOf': { en: 'Work list of {day, date, longDay}', it: 'Agenda al {day, date, longDay}' },
  'worklist.tab.contract': { en: 'Contracts ending', it: 'Contratti in scadenza' },
  'worklist.tab.discount': { en: 'Discounts lapsing', it: 'Sconti in scadenza' },
  'worklist.tab.proposal': { en: 'Proposals closing', it: 'Proposte in chiusura' },
  'worklist.tab.savings': { en: 'Would save most', it: 'Maggior risparmio' },
  'worklist.hint.contract': {
    en: 'Within 90 days, or in tutele graduali',
    it: 'Entro 90 giorni, o in tutele graduali',
  },
  'worklist.hint.discount': { en: 'Within 90 days', it: 'Entro 90 giorni' },
  'worklist.hint.proposal': { en: 'The offer closes within 30 days', it: 'L’offerta chiude entro 30 giorni' },
  'worklist.hint.savings': {
    en: '{total, number, wholeEuro} a year in all',
    it: '{total, number, wholeEuro} all’anno in tutto',
  },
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
  'worklist.urgency.all': { en: 'All', it: 'Tutti' },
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
  'worklist.couldSave': {
    en: 'could save {saving, number, wholeEuro} a year',
    it: 'può risparmiare {saving, number, wholeEuro} all’anno',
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
} as const;
