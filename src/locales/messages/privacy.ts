export const privacy = {
  'privacy.title': { en: 'Personal data', it: 'Dati personali' },
  'privacy.intro': {
    en: 'For a client who asks what you hold, or to be forgotten.',
    it: 'Per il cliente che chiede una copia dei suoi dati, o la loro cancellazione.',
  },
  'privacy.export': { en: 'Export all their data…', it: 'Esporta tutti i suoi dati…' },
  'privacy.fileName': { en: 'Data of {name} {day}.zip', it: 'Dati di {name} {day}.zip' },
  'privacy.readMe': {
    en: 'All that Lucerna holds on {name}, on {day, date, longDay}.\n\ndata.json has every record, by kind. Documents and meter curves are in files/, each named in the record that it belongs to.\n',
    it: 'Tutto ciò che Lucerna conserva su {name}, al {day, date, longDay}.\n\ndata.json contiene tutti i dati, divisi per tipo. Documenti e curve di carico sono in files/, ciascuno indicato nel dato a cui appartiene.\n',
  },
  'privacy.erase': { en: 'Erase for good…', it: 'Cancella definitivamente…' },
  'privacy.eraseTitle': { en: 'Erase {name} for good?', it: 'Cancellare definitivamente {name}?' },
  'privacy.eraseText': {
    en: 'Their details, supply points, contracts, consumption, bills, claims, comparisons, quotes, tenders, proposals, switches, documents and calls are overwritten in Lucerna’s data file. So are their files in the queue, and the whole of any waiting spreadsheet that names one of their PODs or PDRs. Every half-filled form is discarded too.',
    it: 'Anagrafica, forniture, contratti, consumi, bollette, reclami, confronti, quotazioni, gare, proposte, cambi di fornitore, documenti e chiamate vengono sovrascritti nell’archivio di Lucerna. Lo stesso vale per i suoi file in coda e, per intero, per ogni foglio di calcolo in attesa che riporti un suo POD o PDR. Vengono scartate anche tutte le bozze dei moduli.',
  },
  'privacy.eraseCommissions': {
    en: 'Their lines leave the commission statement, while the suppliers’ payments stay. Export it first if you need it.',
    it: 'Le sue righe escono dall’estratto delle provvigioni, mentre gli incassi restano. Se ti serve, esportalo prima.',
  },
  'privacy.remains': { en: 'What remains', it: 'Che cosa resta' },
  'privacy.inBackups': {
    en: '{count, plural, one {One backup still holds} other {# backups still hold}} this client, until {until, date, longDay} at the earliest: the last goes once Lucerna has been used on {days, plural, one {one more day} other {# more days}}, provided that there are {kept} newer ones and no damaged record. Restoring one before then brings the client back.',
    it: '{count, plural, one {Un backup contiene} other {# backup contengono}} ancora questo cliente, almeno fino al {until, date, longDay}: l’ultimo viene eliminato dopo {days, plural, one {un altro giorno} other {altri # giorni}} di utilizzo di Lucerna, purché ce ne siano {kept} più recenti e nessun dato sia danneggiato. Ripristinarne uno prima di allora fa ricomparire il cliente.',
  },
  'privacy.inNoBackup': { en: 'No backup holds this client.', it: 'Nessun backup contiene questo cliente.' },
  'privacy.inSecondFolder': {
    en: 'The copies in {folder} expire in the same way, when that folder can be reached.',
    it: 'Le copie in {folder} scadono allo stesso modo, quando la cartella è raggiungibile.',
  },
  'privacy.inSetAside': {
    en: 'Damaged data files in {folder} stay until you delete them.',
    it: 'Gli archivi danneggiati in {folder} restano finché non li elimini.',
  },
  'privacy.inYourFiles': {
    en: 'Files that you saved or exported stay until you delete them.',
    it: 'I file che hai salvato o esportato restano finché non li elimini.',
  },
  'privacy.understood': {
    en: 'I understand that there is no undo',
    it: 'Ho capito che non si può annullare',
  },
  'privacy.eraseNow': { en: 'Erase for good', it: 'Cancella definitivamente' },
  'privacy.erased': {
    en: 'The client has been erased for good.',
    it: 'Il cliente è stato cancellato definitivamente.',
  },
  'privacy.deleted': {
    en: 'The client is deleted, but the erasure is not finished.',
    it: 'Il cliente è stato eliminato, ma la cancellazione non è completa.',
  },
  'privacy.scrubOwed': {
    en: 'An erased client may have left traces in the data file, which could not be rewritten: the disk is full, or the file was in use. Lucerna tries again every hour, on quitting and at each start.',
    it: 'Un cliente cancellato può aver lasciato tracce nell’archivio, che non è stato possibile riscrivere: il disco è pieno, o il file era in uso. Lucerna riprova ogni ora, alla chiusura e a ogni avvio.',
  },
} as const;
