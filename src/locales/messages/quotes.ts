export const quotes = {
  'quotes.title': { en: 'Quotes', it: 'Quotazioni' },
  'quotes.none': {
    en: 'Has a supplier quoted for this client? Drop its e-mail or PDF here, paste its text, or type the price. A quote is compared for this client alone.',
    it: 'Un fornitore ha quotato questo cliente? Trascina qui l’e-mail o il PDF, incollane il testo o scrivi il prezzo. La quotazione entra solo nei confronti di questo cliente.',
  },
  'quotes.add': { en: 'Add a quote', it: 'Aggiungi quotazione' },
  'quotes.edit': { en: 'Edit {name}', it: 'Modifica {name}' },
  'quotes.delete': { en: 'Delete {name}', it: 'Elimina {name}' },
  'quotes.paste': { en: 'The supplier’s e-mail', it: 'E-mail del fornitore' },
  'quotes.pasteHint': {
    en: 'Paste its text here, or drop the .eml or the PDF. For a price given by telephone, fill in the fields beside.',
    it: 'Incolla qui il testo, o trascina il file .eml o il PDF. Per un prezzo avuto al telefono, compila i campi a lato.',
  },
  'quotes.pastedName': { en: 'Pasted e-mail.txt', it: 'E-mail incollata.txt' },
  'quotes.readText': { en: 'Read the text', it: 'Leggi il testo' },
  'quotes.pick': { en: 'Choose a file…', it: 'Scegli un file…' },
  'quotes.another': { en: 'Start again', it: 'Ricomincia' },
  'quotes.skip': { en: 'Skip this file', it: 'Salta questo file' },
  'quotes.waiting': {
    en: '{count, plural, one {one more file follows} other {# more files follow}}',
    it: '{count, plural, one {segue un altro file} other {seguono altri # file}}',
  },
  'quotes.nothingFound': {
    en: 'No price was found in this message. Earlier messages quoted in it are not read. Type the price below, and the text is kept with it.',
    it: 'In questo messaggio non è stato trovato alcun prezzo. I messaggi precedenti citati non vengono letti. Scrivi il prezzo qui sotto: il testo resta allegato.',
  },
  'quotes.addOption': { en: 'Add an option', it: 'Aggiungi un’opzione' },
  'quotes.save': {
    en: '{count, plural, one {Save the quote} other {Save # options}}',
    it: '{count, plural, one {Salva la quotazione} other {Salva # opzioni}}',
  },
  'quotes.added': {
    en: '{count, plural, =0 {This quote was already on record.} one {The quote was saved.} other {# options were saved.}}',
    it: '{count, plural, =0 {Questa quotazione era già registrata.} one {Quotazione salvata.} other {# opzioni salvate.}}',
  },
  'quotes.replaced': {
    en: '{count, plural, one {The earlier version was archived.} other {# earlier versions were archived.}}',
    it: '{count, plural, one {La versione precedente è stata archiviata.} other {# versioni precedenti sono state archiviate.}}',
  },
  'quotes.unread.short': { en: 'Has conditions', it: 'Con condizioni' },
  'quotes.unread': { en: 'Not priced: read this', it: 'Non conteggiato nel prezzo: da leggere' },
  'quotes.dropCondition': { en: 'Leave out “{words}”', it: 'Togli «{words}»' },
  'quotes.tranche': {
    en: '{share, number, share} at {price, number, price} €/{unit}',
    it: '{share, number, share} a {price, number, price} €/{unit}',
  },
  'quotes.siteCount': { en: '{count} sites', it: '{count} siti' },
  'quotes.fromQueue': { en: 'Add it as a client’s quote', it: 'Aggiungi come quotazione di un cliente' },
  'quotes.sameName': {
    en: 'Two options are called “{name}”. Give one another name, under “Other terms”.',
    it: 'Due opzioni si chiamano «{name}». Cambia il nome di una, in «Altre condizioni».',
  },
  'quotes.term': { en: 'Term', it: 'Durata' },
  'quotes.fee': { en: 'Fixed fee a site', it: 'Quota fissa per sito' },
  'quotes.feePer': { en: 'Fee billed', it: 'Periodicità' },
  'quotes.holdsUntil': { en: 'Holds until', it: 'Valida fino al' },
  'quotes.more': { en: 'Other terms', it: 'Altre condizioni' },
  'quotes.dispatching': { en: 'Dispatching', it: 'Dispacciamento' },
  'quotes.capacity': { en: 'Capacity market', it: 'Mercato della capacità' },
  'quotes.treatment.passed': { en: 'Passed on', it: 'Passante' },
  'quotes.treatment.included': { en: 'In the price', it: 'Incluso nel prezzo' },
  'quotes.shape.single': { en: 'One price', it: 'Monorario' },
  'quotes.shape.F1-F2-F3': { en: 'F1, F2, F3', it: 'F1, F2, F3' },
  'quotes.shape.F1-F23': { en: 'F1, F23', it: 'F1, F23' },
  'quotes.shape.peak': { en: 'Peak, off-peak', it: 'Picco, fuori picco' },
  'quotes.sites': { en: 'Sites', it: 'Siti' },
  'quotes.whichSites': { en: 'It is for', it: 'Vale per' },
  'quotes.reach.all': { en: 'One price for all', it: 'Un prezzo per tutti' },
  'quotes.reach.some': { en: 'Only some', it: 'Solo alcuni' },
  'quotes.reach.each': { en: 'A price for each', it: 'Un prezzo per ogni sito' },
  'quotes.leaveSiteOut': { en: 'Leave this site out', it: 'Escludi questo sito' },
  'quotes.strangers': {
    en: 'Not among this client’s sites: {pods}. Check that the quote is for this client.',
    it: 'Non tra i siti di questo cliente: {pods}. Verifica che la quotazione sia per questo cliente.',
  },
  'quotes.left.lapsed': { en: 'Lapsed', it: 'Scaduta' },
  'quotes.left.days': { en: '{days} days left', it: 'Ancora {days} giorni' },
  'quotes.left.hours': {
    en: '{hours, plural, =0 {} other {# h }}{minutes} min left',
    it: 'Ancora {hours, plural, =0 {} other {# h }}{minutes} min',
  },
  'quotes.found.leftover': {
    en: 'This figure is not counted in the price: “{words}”.',
    it: 'Questo importo non è conteggiato nel prezzo: «{words}».',
  },
  'quotes.found.aside': {
    en: 'A figure here was taken for a past or a market price, and is not counted: “{words}”.',
    it: 'Qui un valore è stato inteso come prezzo precedente o di mercato, e non è conteggiato: «{words}».',
  },
  'quotes.found.unpriced': {
    en: 'This term may change the price or who may sign, and is not counted: “{words}”.',
    it: 'Questa condizione può cambiare il prezzo o chi può aderire, e non è conteggiata: «{words}».',
  },
  'quotes.found.part': {
    en: 'This speaks of a part of the volume, and each price was taken for all of it: “{words}”.',
    it: 'Qui si parla di una parte dei volumi, mentre ogni prezzo è stato applicato al totale: «{words}».',
  },
  'quotes.found.losses': {
    en: 'The quote does not say whether network losses are in the price.',
    it: 'La quotazione non dice se le perdite di rete sono comprese nel prezzo.',
  },
  'quotes.found.unit': {
    en: 'The price has no unit. By its size it would be in {unit}.',
    it: 'Il prezzo non ha unità di misura. Dall’ordine di grandezza sarebbe in {unit}.',
  },
  'quotes.found.implausible': {
    en: '{kind, select, fixed {This is unusual for a fixed price} other {This is unusual for a spread}}: “{words}”.',
    it: '{kind, select, fixed {Valore insolito per un prezzo fisso} other {Valore insolito per uno spread}}: «{words}».',
  },
  'quotes.found.bands': {
    en: 'A band’s price is missing.',
    it: 'Manca il prezzo di una fascia.',
  },
  'quotes.found.term': {
    en: 'No term was found for this price. Check the other options’ terms too.',
    it: 'Per questo prezzo non è stata trovata la durata. Verifica anche quella delle altre opzioni.',
  },
  'quotes.found.twin': {
    en: 'Another price is quoted for the same kind and term, and what sets them apart was not understood.',
    it: 'C’è un altro prezzo per lo stesso tipo e la stessa durata, e non è chiaro che cosa li distingua.',
  },
  'quotes.found.conflict': {
    en: 'These disagree, and the first was taken: “{first}” and “{second}”.',
    it: 'Queste indicazioni non concordano, ed è stata presa la prima: «{first}» e «{second}».',
  },
  'quotes.found.sites': {
    en: 'Some prices name their sites, and this one does not: “{words}”.',
    it: 'Alcuni prezzi indicano i propri siti, questo no: «{words}».',
  },
  'quotes.found.index': {
    en: 'It follows the {index}, which Lucerna does not have. It is priced on the PSV.',
    it: 'Segue il {index}, che Lucerna non ha. È calcolata sul PSV.',
  },
  'quotes.found.tranches': {
    en: 'The spread is counted on the fixed share too.',
    it: 'Lo spread è conteggiato anche sulla quota fissata.',
  },
  'quotes.found.undated': {
    en: 'The text has no date, so “{words}” is counted from {day, date, day}.',
    it: 'Il testo non ha data: «{words}» è calcolato dal {day, date, day}.',
  },
  'quotes.found.sender': {
    en: 'The supplier’s name is taken from the sender’s address.',
    it: 'Il nome del fornitore è ricavato dall’indirizzo del mittente.',
  },
  'quotes.found.earlier': {
    en: 'These prices are from an earlier message, under the latest one. Check that they still hold.',
    it: 'Questi prezzi vengono da un messaggio precedente, riportato sotto l’ultimo. Verifica che valgano ancora.',
  },
  'quotes.found.attachments': {
    en: 'Attached, and not read: {names}.',
    it: 'Allegati non letti: {names}.',
  },
  'quotes.found.scan': {
    en: 'It was read from a picture. Check each figure.',
    it: 'È stata letta da un’immagine. Verifica ogni cifra.',
  },
  'quotes.found.private': {
    en: 'This looks like a quote for one client. Accepted here, it is compared for all of them.',
    it: 'Sembra una quotazione per un solo cliente. Accettata qui, entra nei confronti di tutti.',
  },
  'quotes.refused.noPrice': {
    en: 'No price was found in this e-mail. Earlier messages quoted in it are not read.',
    it: 'In questa e-mail non è stato trovato alcun prezzo. I messaggi precedenti citati non vengono letti.',
  },
  'quotes.refused.mail': { en: 'This e-mail cannot be opened.', it: 'Non è possibile aprire questa e-mail.' },
  'quotes.refused.queued': {
    en: 'This is a supplier’s quote for one client.',
    it: 'È la quotazione di un fornitore per un solo cliente.',
  },
  'quotes.whose': { en: 'Which client is this quote for?', it: 'Per quale cliente è questa quotazione?' },
  'quotes.whoseText': {
    en: 'A quote is compared for its own client alone.',
    it: 'Una quotazione entra solo nei confronti del proprio cliente.',
  },
  'quotes.findClient': { en: 'Find the client', it: 'Cerca il cliente' },
  'quotes.noClient': { en: 'No client was found.', it: 'Nessun cliente trovato.' },
  'quotes.asSheet': { en: 'It is a terms sheet, for any client', it: 'È una CTE, valida per ogni cliente' },
} as const;
