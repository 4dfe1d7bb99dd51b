export const shell = {
  'shell.navigation': { en: 'Sections', it: 'Sezioni' },
  'shell.today': { en: 'Today', it: 'Oggi' },
  'shell.quote': { en: 'Quick quote', it: 'Preventivo rapido' },
  'shell.clients': { en: 'Clients', it: 'Clienti' },
  'shell.proposals': { en: 'Proposals', it: 'Proposte' },
  'shell.bills': { en: 'Bills', it: 'Bollette' },
  'shell.audit': { en: 'Audit', it: 'Verifiche' },
  'shell.offers': { en: 'Offers', it: 'Offerte' },
  'shell.review': { en: 'To review', it: 'Da rivedere' },
  'shell.market': { en: 'Market data', it: 'Dati di mercato' },
  'shell.settings': { en: 'Settings', it: 'Impostazioni' },
  'shell.manual': { en: 'Manual', it: 'Manuale' },
  'shell.manual.contents': { en: 'Contents', it: 'Indice' },
  'shell.drop.title': { en: 'Drop the files here', it: 'Rilascia qui i file' },
  'shell.drop.text': {
    en: 'Meter readings, bills, terms sheets, offer files or market data',
    it: 'Letture, bollette, schede di offerta, file di offerte o dati di mercato',
  },
  'shell.drop.nothing': {
    en: 'There are no files in what was dropped.',
    it: 'Nessun file in ciò che hai trascinato.',
  },
} as const;
