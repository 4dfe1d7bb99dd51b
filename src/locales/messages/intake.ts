export const intake = {
  'intake.hint': {
    en: 'Drop bills here: a folder, the tax agency’s zip, PDFs or a supplier’s spreadsheet.',
    it: 'Trascina qui le bollette: una cartella, lo zip dell’Agenzia delle Entrate, dei PDF o il foglio di fatturazione di un fornitore.',
  },
  'intake.addFiles': { en: 'Add bills', it: 'Aggiungi bollette' },
  'intake.storing': { en: 'Taking the files in…', it: 'Acquisizione dei file…' },
  'intake.filing': { en: 'Filing the bills…', it: 'Archiviazione delle bollette…' },
  'intake.filed': {
    en: '{count, plural, =0 {No new bill} one {One bill filed} other {# bills filed}}',
    it: '{count, plural, =0 {Nessuna nuova bolletta} one {Una bolletta archiviata} other {# bollette archiviate}}',
  },
  'intake.known': {
    en: '{count, plural, other {# already on record}}',
    it: '{count, plural, one {# già presente} other {# già presenti}}',
  },
  'intake.waiting': {
    en: '{count, plural, other {# to review}}',
    it: '{count, plural, other {# da rivedere}}',
  },
  'intake.refused': {
    en: '{count, plural, other {# refused}}',
    it: '{count, plural, one {# rifiutato} other {# rifiutati}}',
  },
  'intake.cancelled': {
    en: 'Cancelled: no bill was filed. The files taken in so far wait to be reviewed.',
    it: 'Annullato: nessuna bolletta è stata archiviata. I file già acquisiti restano da rivedere.',
  },
  'intake.openAudit': { en: 'Open the audit', it: 'Apri la verifica' },
  'intake.more': {
    en: '{count, plural, other {And # more, listed as these are dealt with.}}',
    it: '{count, plural, one {Ne resta # in coda a questi.} other {Ne restano altri # in coda a questi.}}',
  },
  'intake.ask.twin': {
    en: 'This invoice is on record already, with a total of {total, number, euro}. Is it to be replaced?',
    it: 'Questa fattura è già archiviata, con un totale di {total, number, euro}. Va sostituita?',
  },
  'intake.ask.note': {
    en: 'This note names no POD or PDR, and no invoice that is on record for a single supply point. Enter the code, or discard the note if it is not for electricity or gas.',
    it: 'Questa nota non indica un POD o un PDR, né una fattura archiviata per un solo punto di fornitura. Inserisci il codice, oppure scartala se non riguarda luce o gas.',
  },
  'intake.noOriginal': {
    en: 'No original was kept of this bill. These are its fields.',
    it: 'Di questa bolletta non è conservato l’originale. Questi sono i suoi dati.',
  },
  'intake.role.unknown': { en: 'Not recognised', it: 'Non riconosciuta' },
  'intake.role.ignored': { en: 'Not needed', it: 'Non serve' },
  'intake.role.pod': { en: 'POD or PDR', it: 'POD o PDR' },
  'intake.role.type': { en: 'Kind of document', it: 'Tipo di documento' },
  'intake.role.corrects': { en: 'Invoice that it corrects', it: 'Fattura rettificata' },
  'intake.role.period': { en: 'Period', it: 'Periodo' },
  'intake.role.year': { en: 'Year', it: 'Anno' },
  'intake.role.kWh': { en: 'kWh or Smc', it: 'kWh o Smc' },
  'intake.role.peakKw': { en: 'Peak power', it: 'Potenza massima' },
  'intake.role.recalculations': { en: 'Recalculations', it: 'Ricalcoli' },
  'intake.role.taxable': { en: 'Taxable amount', it: 'Imponibile' },
  'intake.role.total': { en: 'Total with VAT', it: 'Totale con IVA' },
  'intake.sheet.waits': {
    en: 'This looks like a supplier’s billing spreadsheet. Confirm its columns, and each row becomes a bill.',
    it: 'Sembra il foglio di fatturazione di un fornitore. Confermane le colonne e ogni riga diventa una bolletta.',
  },
  'intake.sheet.column': { en: 'In the spreadsheet', it: 'Nel foglio' },
  'intake.sheet.open': { en: 'Show the columns', it: 'Mostra le colonne' },
  'intake.sheet.title': { en: 'Billing spreadsheet', it: 'Foglio di fatturazione' },
  'intake.sheet.hint': {
    en: 'Check what each column holds. Amounts of one kind are added up. The next file with these headings is read the same way.',
    it: 'Controlla che cosa contiene ogni colonna. Gli importi dello stesso tipo si sommano. Il prossimo file con queste intestazioni sarà letto allo stesso modo.',
  },
  'intake.sheet.confirm': {
    en: '{count, plural, =0 {File the bills} one {File one bill} other {File # bills}}',
    it: '{count, plural, =0 {Archivia le bollette} one {Archivia una bolletta} other {Archivia # bollette}}',
  },
  'intake.sheet.counts': {
    en: '{bills, plural, one {One bill} other {# bills}}{doubted, plural, =0 {} other {, # with a question}}{refused, plural, =0 {} one {; one row cannot be read} other {; # rows cannot be read}}',
    it: '{bills, plural, one {Una bolletta} other {# bollette}}{doubted, plural, =0 {} other {, # con una domanda}}{refused, plural, =0 {} one {; una riga non è leggibile} other {; # righe non sono leggibili}}',
  },
  'intake.sheet.unsplit': {
    en: 'In {count, plural, one {one row} other {# rows}} the sale, network, system charges, excise and VAT are not all there, or do not make the total. Only the total is kept, and a difference in it is not held against the supplier.',
    it: 'In {count, plural, one {una riga} other {# righe}} vendita, rete, oneri, accisa e IVA non ci sono tutte, o non danno il totale. Si tiene solo il totale, e una sua differenza non viene contestata al fornitore.',
  },
  'intake.sheet.lacks': {
    en: 'No column is known to hold: {columns}.',
    it: 'Manca la colonna di: {columns}.',
  },
  'intake.sheet.cell': { en: '{heading}, “{text}”: {cause}', it: '{heading}, «{text}»: {cause}' },
  'intake.sheet.notAPeriod': {
    en: 'this is neither a month with its year nor two dates.',
    it: 'non è un mese con il suo anno, né una coppia di date.',
  },
  'intake.sheet.notACode': {
    en: 'this is no POD or PDR. If the spreadsheet has shortened it, format the column as text.',
    it: 'non è un POD né un PDR. Se il foglio lo ha abbreviato, imposta la colonna come testo.',
  },
  'intake.sheet.noCode': { en: 'The row has no POD or PDR.', it: 'La riga non ha un POD o un PDR.' },
  'intake.sheet.noPeriod': { en: 'The row has no period.', it: 'La riga non ha un periodo.' },
  'intake.sheet.noUsage': { en: 'The row has no kWh or Smc.', it: 'La riga non ha kWh o Smc.' },
  'intake.sheet.noTotal': { en: 'The row has no total.', it: 'La riga non ha un totale.' },
  'intake.sheet.twoQuantities': {
    en: 'Two columns give the quantity, as {one, number, quantity} and {other, number, quantity}. Which was billed?',
    it: 'Due colonne danno la quantità: {one, number, quantity} e {other, number, quantity}. Quale è stata fatturata?',
  },
  'intake.sheet.confirmed': {
    en: 'The supplier’s spreadsheet states it, in columns that you confirmed',
    it: 'Lo indica il foglio del fornitore, in colonne che hai confermato',
  },
  'intake.sheet.readings': {
    en: 'This table has readings and no amounts. Add it under a supply point’s Consumption: the audit then sets the bills against it.',
    it: 'Questa tabella ha letture e nessun importo. Aggiungila nei Consumi di un punto di fornitura: la verifica vi confronterà poi le bollette.',
  },
} as const;
