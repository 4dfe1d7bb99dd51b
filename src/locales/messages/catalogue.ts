import type { Catalogue } from '../catalogue';

export const catalogue: Catalogue = {
  'catalogue.gone': {
    en: 'This offer is no longer in the catalogue.',
    it: 'Questa offerta non è più nel catalogo.',
  },
  'catalogue.notOwn': {
    en: 'Only your own offers can be deleted. Archive this one instead.',
    it: 'Puoi eliminare solo le tue offerte. Questa si può archiviare.',
  },
};
