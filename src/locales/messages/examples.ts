export const examples = {
  'examples.load': { en: 'Load an example practice', it: 'Carica uno studio di esempio' },
  'examples.loaded': {
    en: 'Three example clients were added, with a tender, an audit, switches and commissions.',
    it: 'Aggiunti tre clienti di esempio, con una gara, una verifica, cambi di fornitore e provvigioni.',
  },
  'examples.notice': {
    en: 'The example clients are made up, with all their figures, to give you something to try.',
    it: 'I clienti di esempio e tutte le loro cifre sono inventati, per darti qualcosa da provare.',
  },
  'examples.remove.title': { en: 'Remove the examples?', it: 'Rimuovere gli esempi?' },
  'examples.remove.who': {
    en: '{count, plural, one {This client} other {These # clients}} will be deleted:',
    it: '{count, plural, one {Sarà eliminato questo cliente} other {Saranno eliminati questi # clienti}}:',
  },
  'examples.remove.warning': {
    en: 'Everything that you have added to or changed in {count, plural, one {it} other {them}} goes too, including supply points, bills, documents and proposals.',
    it: 'Sarà eliminato anche tutto ciò che hai aggiunto o modificato {count, plural, one {nella sua scheda} other {nelle loro schede}}, compresi forniture, bollette, documenti e proposte.',
  },
  'examples.bakery': { en: 'Example bakery', it: 'Panificio di esempio' },
  'examples.workshop': { en: 'Example workshop', it: 'Officina di esempio' },
  'examples.hotel': { en: 'Example hotel', it: 'Albergo di esempio' },
  'examples.oven': { en: 'Bakehouse', it: 'Laboratorio' },
  'examples.counter': { en: 'Shop', it: 'Negozio' },
  'examples.works': { en: 'Works', it: 'Capannone' },
  'examples.offices': { en: 'Offices', it: 'Uffici' },
  'examples.rooms': { en: 'Hotel', it: 'Albergo' },
  'examples.first': { en: 'Alfa Example', it: 'Alfa Esempio' },
  'examples.second': { en: 'Beta Example', it: 'Beta Esempio' },
  'examples.third': { en: 'Gamma Example', it: 'Gamma Esempio' },
  'examples.fourth': { en: 'Delta Example', it: 'Delta Esempio' },
  'examples.tender': { en: 'Example tender', it: 'Gara di esempio' },
  'examples.call': {
    en: 'No answer to the complaint yet. Will chase the supplier.',
    it: 'Ancora nessuna risposta al reclamo. Sollecitare il fornitore.',
  },
  'examples.powerBid': { en: 'Power bid', it: 'Offerta luce' },
  'examples.gasBid': { en: 'Gas bid', it: 'Offerta gas' },
} as const;
