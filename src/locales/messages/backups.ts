export const backups = {
  'backups.title': { en: 'Backups', it: 'Backup' },
  'backups.intro': {
    en: 'Lucerna makes a verified copy of everything each day, renews one of your latest work every hour and on quitting, and keeps them for {days} days of use.',
    it: 'Ogni giorno Lucerna fa una copia verificata di tutto, ne aggiorna una del lavoro più recente ogni ora e alla chiusura, e le conserva per {days} giorni di utilizzo.',
  },
  'backups.when': { en: 'When', it: 'Quando' },
  'backups.why': { en: 'Kind', it: 'Tipo' },
  'backups.size': { en: 'Size', it: 'Dimensione' },
  'backups.megabytes': { en: '{size, number, quantity} MB', it: '{size, number, quantity} MB' },
  'backups.moment': { en: '{day, date, longDay}, {time}', it: '{day, date, longDay}, {time}' },
  'backups.reason': {
    en: '{reason, select, daily {Daily} recent {Latest work} migration {Before an update} restore {Before a restore} rescued {Last before a loss} other {Made by you}}',
    it: '{reason, select, daily {Giornaliero} recent {Ultime modifiche} migration {Prima di un aggiornamento} restore {Prima di un ripristino} rescued {Ultimo prima di un guasto} other {Manuale}}',
  },
  'backups.unreadable': { en: 'Unreadable', it: 'Illeggibile' },
  'backups.none': {
    en: 'No backup yet: the first is made in a moment.',
    it: 'Ancora nessun backup: il primo sarà creato a momenti.',
  },
  'backups.showAll': { en: 'Show all {count}', it: 'Mostra tutti ({count})' },
  'backups.create': { en: 'Back up now', it: 'Fai un backup ora' },
  'backups.created': { en: 'Backup made and verified.', it: 'Backup creato e verificato.' },
  'backups.restore': { en: 'Restore', it: 'Ripristina' },
  'backups.restoreOf': { en: 'Restore the backup of {moment}', it: 'Ripristina il backup del {moment}' },
  'backups.confirm': {
    en: 'Clients, offers and settings will all be replaced. What is here now is backed up first, so you can undo this.',
    it: 'Clienti, offerte e impostazioni saranno tutti sostituiti. I dati attuali vengono prima salvati in un backup, così potrai annullare.',
  },
  'backups.restored': { en: 'Your data has been restored.', it: 'I dati sono stati ripristinati.' },
  'backups.undo': { en: 'Undo the restore', it: 'Annulla il ripristino' },
  'backups.second': { en: 'A second copy', it: 'Una seconda copia' },
  'backups.secondHint': {
    en: 'A backup on this laptop is lost with it. Choose an external drive or a synced folder, and each backup goes there too.',
    it: 'Un backup su questo computer si perde insieme al computer. Scegli un disco esterno o una cartella sincronizzata, e ogni backup andrà anche lì.',
  },
  'backups.secondChoose': { en: 'Choose a folder…', it: 'Scegli una cartella…' },
  'backups.secondForget': { en: 'Stop copying', it: 'Non copiare più' },
  'backups.move': { en: 'Moving to a new laptop', it: 'Passare a un nuovo computer' },
  'backups.moveHint': {
    en: 'Export everything as one file here, and restore from it there. Unless it is sealed, whoever finds the file can read it.',
    it: 'Esporta tutto in un solo file da qui, e ripristinalo di là. Se non è cifrato, chiunque lo trovi può leggerlo.',
  },
  'backups.exportAll': { en: 'Export everything…', it: 'Esporta tutto…' },
  'backups.importAll': { en: 'Restore from a file…', it: 'Ripristina da un file…' },
  'backups.importTitle': { en: 'Restore from a file', it: 'Ripristina da un file' },
  'backups.home': { en: 'Data folder: {folder}', it: 'Cartella dei dati: {folder}' },
  'backups.failed': { en: 'The last backup failed. {cause}', it: 'L’ultimo backup non è riuscito. {cause}' },
  'backups.secondFailed': {
    en: 'The last backup could not be copied to {folder}: {cause}',
    it: 'Non è stato possibile copiare l’ultimo backup in {folder}: {cause}',
  },
  'backups.gone': {
    en: 'That backup is damaged or no longer there. Nothing was changed.',
    it: 'Quel backup è danneggiato o non c’è più. Nulla è stato modificato.',
  },
  'backups.file.newer': {
    en: 'it comes from a newer Lucerna: update this one first',
    it: 'proviene da una versione più recente di Lucerna: aggiorna prima questa',
  },
  'backups.file.foreign': { en: 'it is not a Lucerna backup', it: 'non è un backup di Lucerna' },
  'backups.file.damaged': {
    en: 'it is not a Lucerna backup, or it is damaged or incomplete',
    it: 'non è un backup di Lucerna, oppure è danneggiato o incompleto',
  },

  'backups.trouble.title': {
    en: '{kind, select, damaged {Your data file is damaged} missing {Your data file is missing} behind {Your data file has lost some work} newer {Your data needs a newer Lucerna} migration {Your data could not be updated} other {Lucerna cannot write to its data folder}}',
    it: '{kind, select, damaged {L’archivio è danneggiato} missing {L’archivio non si trova} behind {L’archivio ha perso parte del lavoro} newer {L’archivio richiede una versione più recente} migration {Non è stato possibile aggiornare l’archivio} other {Lucerna non può scrivere nella cartella dei dati}}',
  },
  'backups.trouble.damaged': {
    en: 'It has been set aside as it was, and will never be overwritten.',
    it: 'È stato messo da parte così com’era, e non sarà mai sovrascritto.',
  },
  'backups.trouble.missing': {
    en: 'It was deleted, moved, or set aside as damaged at an earlier start.',
    it: 'È stato eliminato, spostato, o messo da parte perché danneggiato a un avvio precedente.',
  },
  'backups.trouble.newer': {
    en: 'It was last opened by a later version. Install that version to carry on.',
    it: 'È stato aperto da una versione successiva. Installa quella versione per continuare.',
  },
  'backups.trouble.migration': {
    en: 'The update for this version failed and was rolled back. The version that you used before can still open it.',
    it: 'L’aggiornamento per questa versione non è riuscito ed è stato annullato. La versione che usavi prima può ancora aprirlo.',
  },
  'backups.trouble.untouched': {
    en: 'Your data is whole, and has not been changed.',
    it: 'I tuoi dati sono integri e non sono stati modificati.',
  },
  'backups.trouble.offer': {
    en: 'The latest good backup is of {moment}, with {clients, plural, one {# client} other {# clients}}. Work done after it is not in it.',
    it: 'L’ultimo backup integro è del {moment}, con {clients, plural, one {# cliente} other {# clienti}}. Non contiene il lavoro svolto dopo.',
  },
  'backups.trouble.noOffer': {
    en: 'There is no good backup on this computer.',
    it: 'Su questo computer non c’è alcun backup integro.',
  },
  'backups.trouble.restore': { en: 'Restore this backup', it: 'Ripristina questo backup' },
  'backups.trouble.startEmpty': { en: 'Start with no data', it: 'Ricomincia senza dati' },
  'backups.trouble.again': { en: 'Try again', it: 'Riprova' },
  'backups.trouble.behind': {
    en: 'It has {clients, plural, one {# client} other {# clients}}, and is older than its latest backup: its log was damaged, or the file was replaced with an earlier copy. If you restore, it is backed up first.',
    it: 'Contiene {clients, plural, one {# cliente} other {# clienti}} ed è più vecchio del suo ultimo backup: il suo registro si è danneggiato, o il file è stato sostituito con una copia precedente. Se ripristini, ne viene prima fatto un backup.',
  },
  'backups.trouble.keep': { en: 'Keep it as it is', it: 'Tienilo così com’è' },
  'backups.trouble.others': { en: 'Choose another backup', it: 'Scegli un altro backup' },
  'backups.trouble.sealedOffer': {
    en: 'The latest backup is of {moment}, and is sealed: you will be asked for its passphrase. Work done after it is not in it.',
    it: 'L’ultimo backup è del {moment} ed è cifrato: ti sarà chiesta la passphrase. Non contiene il lavoro svolto dopo.',
  },

  'backups.alerts': { en: 'Warnings about your data', it: 'Avvisi sui tuoi dati' },
  'backups.clock.doubt': {
    en: 'This computer says that today is {today, date, longDay}, but you last worked on {lastWork, date, longDay}. If the date is wrong, correct it before you go on: prices, deadlines and proposals go by it.',
    it: 'Per questo computer oggi è il {today, date, longDay}, ma l’ultimo lavoro è del {lastWork, date, longDay}. Se la data è sbagliata, correggila prima di continuare: prezzi, scadenze e proposte dipendono da essa.',
  },
  'backups.clock.right': { en: 'The date is right', it: 'La data è giusta' },

  'backups.flawed': { en: 'With a damaged record', it: 'Con un dato danneggiato' },
  'backups.damage.notice': {
    en: '{count, plural, one {One record is damaged, and is left out} other {# records are damaged, and are left out}} of lists and figures.',
    it: '{count, plural, one {Un dato è danneggiato, ed è escluso} other {# dati sono danneggiati, e sono esclusi}} da elenchi e calcoli.',
  },
  'backups.damage.show': { en: 'See which…', it: 'Vedi quali…' },
  'backups.damage.title': { en: 'Damaged records', it: 'Dati danneggiati' },
  'backups.damage.text': {
    en: 'Mending takes only that record from the backup, and leaves the rest of your work as it is. Until each is mended or deleted, no whole backup expires.',
    it: 'La riparazione riprende dal backup solo quel dato, e lascia com’è il resto del lavoro. Finché ognuno non è riparato o eliminato, nessun backup integro scade.',
  },
  'backups.damage.kind': {
    en: '{table, select, offers {Offer} supply_points {Supply point} contracts {Contract} consumption_imports {Consumption} consumption_months {Monthly totals} market_changes {Market data} hourly_prices {Hourly prices} comparisons {Saved comparison} comparison_setups {Assumptions} proposal_contents {Proposal} proposal_offers {Proposed offer} switches {Switch} signing_details {Data sheet} bills {Bill} commissions {Commission} queue {Document to review} queued_files {Document to review} layouts {Learned layout} table_layouts {Learned layout} settings {Setting} other {Record}}',
    it: '{table, select, offers {Offerta} supply_points {Fornitura} contracts {Contratto} consumption_imports {Consumi} consumption_months {Totali mensili} market_changes {Dati di mercato} hourly_prices {Prezzi orari} comparisons {Confronto salvato} comparison_setups {Ipotesi} proposal_contents {Proposta} proposal_offers {Offerta proposta} switches {Cambio di fornitore} signing_details {Scheda dati} bills {Bolletta} commissions {Provvigione} queue {Documento da verificare} queued_files {Documento da verificare} layouts {Modello appreso} table_layouts {Modello appreso} settings {Impostazione} other {Dato}}',
  },
  'backups.damage.whole': {
    en: 'It is whole in the backup of {moment}.',
    it: 'È integro nel backup del {moment}.',
  },
  'backups.damage.nowhere': {
    en: 'No backup has it as it was. Delete it, and enter or import it again.',
    it: 'Nessun backup lo contiene com’era. Eliminalo, poi inseriscilo o importalo di nuovo.',
  },
  'backups.damage.mend': { en: 'Mend from the backup', it: 'Ripara dal backup' },
  'backups.damage.remove': { en: 'Delete…', it: 'Elimina…' },
  'backups.damage.removeText': {
    en: '{table, select, supply_points {Its contracts, consumption, bills and comparisons go with it. } other {}}A backup is made first.',
    it: '{table, select, supply_points {Vengono eliminati anche contratti, consumi, bollette e confronti. } other {}}Prima viene fatto un backup.',
  },
  'backups.damage.removeNow': { en: 'Delete the record', it: 'Elimina il dato' },
  'backups.damage.gone': {
    en: 'That record is no longer there, or no longer damaged.',
    it: 'Quel dato non c’è più, o non è più danneggiato.',
  },

  'backups.sealed.label': { en: 'Sealed', it: 'Cifrato' },
  'backups.sealed.on': {
    en: 'The copies are sealed with your passphrase.',
    it: 'Le copie sono cifrate con la tua passphrase.',
  },
  'backups.sealed.off': {
    en: 'Without a passphrase, whoever finds the copies can read them.',
    it: 'Senza una passphrase, chiunque trovi le copie può leggerle.',
  },
  'backups.sealed.set': { en: 'Seal the copies…', it: 'Cifra le copie…' },
  'backups.sealed.change': { en: 'Change the passphrase…', it: 'Cambia la passphrase…' },
  'backups.sealed.export': { en: 'Export sealed…', it: 'Esporta cifrato…' },
  'backups.sealed.copiesTitle': { en: 'Seal the second copies', it: 'Cifra le seconde copie' },
  'backups.sealed.copiesText': {
    en: 'Every copy is sealed from now on, and so are the plain ones already there. You need the passphrase only to restore one. Copies sealed earlier keep their own passphrase.',
    it: 'D’ora in poi ogni copia viene cifrata, e così quelle in chiaro già presenti. La passphrase serve solo per ripristinarne una. Le copie già cifrate mantengono la loro passphrase.',
  },
  'backups.sealed.exportTitle': { en: 'Export everything, sealed', it: 'Esporta tutto, cifrato' },
  'backups.sealed.exportText': {
    en: 'The file opens only with this passphrase.',
    it: 'Il file si apre solo con questa passphrase.',
  },
  'backups.sealed.seal': { en: 'Seal', it: 'Cifra' },
  'backups.sealed.passphrase': { en: 'Passphrase', it: 'Passphrase' },
  'backups.sealed.advice': {
    en: 'At least {shortest} characters: several words are best. Write it down, as nobody can recover it.',
    it: 'Almeno {shortest} caratteri: meglio più parole. Annotala, perché nessuno può recuperarla.',
  },
  'backups.sealed.again': { en: 'The same again', it: 'Ripetila' },
  'backups.sealed.differs': { en: 'The two differ.', it: 'Le due non coincidono.' },
  'backups.sealed.working': { en: 'This takes a few seconds…', it: 'Richiede qualche secondo…' },
  'backups.sealed.open': { en: 'This backup is sealed', it: 'Questo backup è cifrato' },
  'backups.sealed.openText': { en: 'Type the passphrase of {file}.', it: 'Digita la passphrase di {file}.' },
  'backups.sealed.needed': {
    en: 'it is sealed, and needs its passphrase',
    it: 'è cifrato, e serve la sua passphrase',
  },
  'backups.sealed.wrong': {
    en: 'the passphrase is wrong, or else the start of the file is damaged. Nothing was changed',
    it: 'la passphrase è sbagliata, oppure l’inizio del file è danneggiato. Nulla è stato modificato',
  },
  'backups.sealed.damaged': {
    en: 'the sealed file is damaged or incomplete. Nothing was changed',
    it: 'il file cifrato è danneggiato o incompleto. Nulla è stato modificato',
  },
  'backups.sealed.folder': {
    en: 'it holds sealed copies, so no plain one is put there. Choose “Seal the copies”',
    it: 'contiene copie cifrate, quindi non vi viene messa una copia in chiaro. Scegli «Cifra le copie»',
  },
} as const;
