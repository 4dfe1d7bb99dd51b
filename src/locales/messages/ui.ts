import type { Catalogue } from '../catalogue';

export const ui: Catalogue = {
  'ui.add': { en: 'Add', it: 'Aggiungi' },
  'ui.back': { en: 'Back', it: 'Indietro' },
  'ui.cancel': { en: 'Cancel', it: 'Annulla' },
  'ui.close': { en: 'Close', it: 'Chiudi' },
  'ui.delete': { en: 'Delete', it: 'Elimina' },
  'ui.dismiss': { en: 'Dismiss', it: 'Nascondi' },
  'ui.edit': { en: 'Edit', it: 'Modifica' },
  'ui.more': { en: 'More actions', it: 'Altre azioni' },
  'ui.no': { en: 'No', it: 'No' },
  'ui.open': { en: 'Open', it: 'Apri' },
  'ui.remove': { en: 'Remove', it: 'Rimuovi' },
  'ui.save': { en: 'Save', it: 'Salva' },
  'ui.search': { en: 'Search', it: 'Cerca' },
  'ui.undo': { en: 'Undo', it: 'Annulla l’azione' },
  'ui.working': { en: 'Working…', it: 'Operazione in corso…' },
  'ui.yes': { en: 'Yes', it: 'Sì' },
  'ui.draft.restored': {
    en: 'What you had typed and not saved is back.',
    it: 'Abbiamo ripreso quanto avevi scritto e non salvato.',
  },
  'ui.draft.discard': { en: 'Discard the draft', it: 'Scarta la bozza' },
  'ui.number.unreadable': {
    en: 'Type a number, such as 1250 or 0.12.',
    it: 'Scrivi un numero, ad esempio 1250 o 0,12.',
  },
  'ui.number.tooLow': {
    en: 'It cannot be less than {min, number}.',
    it: 'Non può essere inferiore a {min, number}.',
  },
  'ui.number.tooHigh': { en: 'It cannot be more than {max, number}.', it: 'Non può superare {max, number}.' },
  'ui.number.notWhole': { en: 'Type a whole number.', it: 'Scrivi un numero intero.' },
  'ui.number.readAs': {
    en: 'Read as {value}, not as thousands.',
    it: 'Letto come {value}, non come migliaia.',
  },
  'ui.date.pattern': { en: 'dd/mm/yyyy', it: 'gg/mm/aaaa' },
  'ui.date.calendar': { en: 'Calendar', it: 'Calendario' },
  'ui.date.unreadable': {
    en: 'Type a real day, such as 31/12/2025.',
    it: 'Scrivi una data valida, ad esempio 31/12/2025.',
  },
  'ui.date.tooEarly': {
    en: 'It cannot be before {min, date, day}.',
    it: 'Non può precedere il {min, date, day}.',
  },
  'ui.date.tooLate': {
    en: 'It cannot be after {max, date, day}.',
    it: 'Non può essere dopo il {max, date, day}.',
  },
  'ui.savedFile': { en: 'Saved as {name}', it: 'Salvato come {name}' },
  'ui.reveal': { en: 'Show in folder', it: 'Mostra nella cartella' },
};
