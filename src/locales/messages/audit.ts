export const audit = {
  'audit.claim.gone': { en: 'This claim no longer exists.', it: 'Questo reclamo non esiste più.' },
} as const;
