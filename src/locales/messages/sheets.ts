import type { Catalogue } from '../catalogue';

export const sheets: Catalogue = {
  'sheets.code.length': {
    en: 'The offer code has {length} characters, not 32.',
    it: 'Il codice offerta ha {length} caratteri anziché 32.',
  },
  'sheets.code.shape': {
    en: 'The offer code does not have the form that the regulator prescribes.',
    it: 'Il codice offerta non ha la struttura prescritta da ARERA.',
  },
  'sheets.code.gas': {
    en: 'The offer code is that of a gas offer.',
    it: 'Il codice offerta è quello di un’offerta gas.',
  },
  'sheets.code.price': {
    en: 'The offer code says {coded, select, fixed {a fixed price, but the terms are indexed} other {an indexed price, but the terms are fixed}}.',
    it: 'Il codice offerta indica {coded, select, fixed {un prezzo fisso, ma le condizioni sono indicizzate} other {un prezzo variabile, ma le condizioni sono a prezzo fisso}}.',
  },
};
