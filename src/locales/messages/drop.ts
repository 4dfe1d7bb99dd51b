export const drop = {
  'drop.title': { en: 'Importing files', it: 'Importazione dei file' },
  'drop.mixed': {
    en: 'These files are of different kinds: read one kind at a time.',
    it: 'I file sono di tipi diversi: leggere un tipo alla volta.',
  },
  'drop.read': {
    en: '{count, plural, one {Read the file} other {Read the # files}}',
    it: '{count, plural, one {Leggi il file} other {Leggi i # file}}',
  },
  'drop.waiting': {
    en: '{count, plural, one {One file of another kind is} other {# files of other kinds are}} waiting.',
    it: '{count, plural, one {Un file di altro tipo è} other {# file di altro tipo sono}} in attesa.',
  },
  'drop.consumption': { en: 'Consumption', it: 'Consumi' },
  'drop.layouts': { en: 'Learned layouts', it: 'Modelli appresi' },
  'drop.offers': { en: 'Offers and price lists', it: 'Offerte e listini' },
  'drop.market': { en: 'Market data', it: 'Dati di mercato' },
  'drop.clients': { en: 'Client list', it: 'Elenco clienti' },
  'drop.quotes': { en: 'Suppliers’ quotes', it: 'Quotazioni dei fornitori' },
} as const;
