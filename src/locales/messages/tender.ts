export const tender = {
  'tender.gone': { en: 'This tender no longer exists.', it: 'Questa gara non esiste più.' },
} as const;
