import type { Catalogue } from '../catalogue';

export const review: Catalogue = {
  'review.subtitle': {
    en: 'Lucerna reads each sheet and checks its sums. You accept it into the catalogue.',
    it: 'Lucerna legge ogni CTE e ne rifà i conti. Tu la accetti nel catalogo.',
  },
  'review.addFiles': { en: 'Add sheets', it: 'Aggiungi CTE' },
  'review.addFolder': { en: 'Add a folder', it: 'Aggiungi una cartella' },
  'review.working': { en: 'Reading the sheets', it: 'Lettura delle CTE' },
  'review.reading': { en: 'Reading {file}', it: 'Lettura di {file}' },
  'review.empty': { en: 'No sheet is waiting', it: 'Nessuna CTE in attesa' },
  'review.emptyText': {
    en: 'Drop a supplier’s terms sheet here, or a whole folder: PDF, text, a scan or a photo. It is read on this computer.',
    it: 'Trascina qui la CTE di un fornitore o un’intera cartella: PDF, testo, scansione o foto. La lettura avviene su questo computer.',
  },
  'review.waiting': {
    en: '{count, plural, one {One sheet to review} other {# sheets to review}}',
    it: '{count, plural, one {Una CTE da rivedere} other {# CTE da rivedere}}',
  },
  'review.refused': {
    en: '{count, plural, one {One file was refused} other {# files were refused}}',
    it: '{count, plural, one {Un file rifiutato} other {# file rifiutati}}',
  },
  'review.clearRefused': { en: 'Clear', it: 'Svuota' },
  'review.column.offer': { en: 'Offer', it: 'Offerta' },
  'review.column.price': { en: 'Price as read', it: 'Prezzo letto' },
  'review.column.state': { en: 'Check', it: 'Verifica' },
  'review.fee': {
    en: '{fee, number, euro} a year in fixed fees',
    it: '{fee, number, euro} l’anno di quote fisse',
  },
  'review.noPrice': { en: 'Price not found', it: 'Prezzo non trovato' },
  'review.blanks': { en: 'To complete', it: 'Da completare' },
  'review.clean': { en: 'No doubts', it: 'Nessun dubbio' },
  'review.expired': {
    en: 'Signing closed on {day, date, day}. The offer can be a client’s present contract, but is not ranked today.',
    it: 'Era sottoscrivibile fino al {day, date, day}. Può essere il contratto attuale di un cliente, ma oggi non entra in classifica.',
  },
  'review.open': { en: 'Review', it: 'Rivedi' },
  'review.discard': { en: 'Remove {name} from the queue', it: 'Togli {name} dalla coda' },
  'review.discardThis': { en: 'Discard', it: 'Scarta' },
  'review.discarded': {
    en: '{count, plural, one {One file} other {# files}} removed from the queue.',
    it: '{count, plural, one {Un file tolto} other {# file tolti}} dalla coda.',
  },
  'review.place': { en: 'Sheet {place} of {count} to review', it: 'CTE {place} di {count} da rivedere' },
  'review.accept': { en: 'Accept the offer', it: 'Accetta l’offerta' },
  'review.accepted': { en: '{name} is in the catalogue.', it: '{name} è nel catalogo.' },
  'review.twin': {
    en: 'An offer with this code is already in the catalogue:',
    it: 'Nel catalogo c’è già un’offerta con questo codice:',
  },
  'review.replace': { en: 'Replace it with this one', it: 'Sostituiscila con questa' },
  'review.gone': { en: 'This document is no longer there.', it: 'Questo documento non c’è più.' },
};
