import type { Catalogue } from '../catalogue';

export const menu: Catalogue = {
  'menu.file': { en: 'File', it: 'File' },
  'menu.newClient': { en: 'New client', it: 'Nuovo cliente' },
  'menu.open': { en: 'Open files…', it: 'Apri file…' },
  'menu.quit': { en: 'Quit', it: 'Esci' },
  'menu.hide': { en: 'Hide Lucerna', it: 'Nascondi Lucerna' },
  'menu.edit': { en: 'Edit', it: 'Modifica' },
  'menu.undo': { en: 'Undo', it: 'Annulla' },
  'menu.redo': { en: 'Redo', it: 'Ripeti' },
  'menu.cut': { en: 'Cut', it: 'Taglia' },
  'menu.copy': { en: 'Copy', it: 'Copia' },
  'menu.paste': { en: 'Paste', it: 'Incolla' },
  'menu.selectAll': { en: 'Select all', it: 'Seleziona tutto' },
  'menu.go': { en: 'Go', it: 'Vai' },
  'menu.view': { en: 'View', it: 'Visualizza' },
  'menu.zoomIn': { en: 'Zoom in', it: 'Ingrandisci' },
  'menu.zoomOut': { en: 'Zoom out', it: 'Riduci' },
  'menu.resetZoom': { en: 'Actual size', it: 'Dimensioni reali' },
  'menu.togglefullscreen': { en: 'Full screen', it: 'Schermo intero' },
  'menu.minimize': { en: 'Minimise', it: 'Riduci a icona' },
  'menu.toggleDevTools': { en: 'Developer tools', it: 'Strumenti di sviluppo' },
  'menu.help': { en: 'Help', it: 'Aiuto' },
  'menu.dataFolder': { en: 'Open the data folder', it: 'Apri la cartella dei dati' },
  'menu.log': { en: 'Show the log', it: 'Mostra il registro' },
  'menu.logEmpty': {
    en: 'The log is empty: no error has occurred.',
    it: 'Il registro è vuoto: non si è verificato alcun errore.',
  },
  'menu.about': { en: 'About Lucerna', it: 'Informazioni su Lucerna' },

  'menu.about.version': { en: 'Version {version}', it: 'Versione {version}' },
  'menu.about.text': {
    en: 'Compares Italian electricity offers on a client’s own consumption. Free software under the MIT licence. It works offline, and sends your data nowhere.',
    it: 'Confronta le offerte luce sui consumi reali del cliente. Software libero con licenza MIT. Funziona senza rete e non invia i tuoi dati a nessuno.',
  },
  'menu.about.data': { en: 'The data on this computer', it: 'I dati su questo computer' },
  'menu.about.table': {
    en: '{table, select, index {PUN index} households {Tariffs for homes} business {Tariffs for business} dispatching {Dispatching} offers {Bundled market offers} other {Taxes}}',
    it: '{table, select, index {Indice PUN} households {Tariffe domestiche} business {Tariffe altri usi} dispatching {Dispacciamento} offers {Offerte di mercato incluse} other {Imposte}}',
  },
  'menu.about.chromium': {
    en: 'Lucerna includes the software below. Chromium’s notices are in LICENSES.chromium.html, beside the program.',
    it: 'Lucerna include il software elencato qui sotto. Le note di Chromium sono in LICENSES.chromium.html, accanto al programma.',
  },
  'menu.about.licences': { en: 'Licences', it: 'Licenze' },
};
