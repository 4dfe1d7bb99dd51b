export const injected = {
  'injected.title': { en: 'Energy injected into the grid', it: 'Energia immessa in rete' },
  'injected.short': { en: 'Injected', it: 'Immessa' },
  'injected.column': { en: 'Injected kWh', it: 'kWh immessi' },
  'injected.lead': {
    en: '{kWh, number, whole} kWh in {count, plural, one {one month} other {# months}}. It is kept apart, and never priced as consumption.',
    it: '{kWh, number, whole} kWh in {count, plural, one {un mese} other {# mesi}}. È tenuta a parte, e non è mai conteggiata come consumo.',
  },
  'injected.kept': {
    en: '{kWh, number, whole} kWh injected into the grid are kept apart.',
    it: '{kWh, number, whole} kWh immessi in rete sono tenuti a parte.',
  },
  'injected.inImport': { en: 'energy injected', it: 'energia immessa' },
  'injected.unread': {
    en: 'the energy injected is left out: {cause}',
    it: 'l’energia immessa è tralasciata: {cause}',
  },
  'injected.doubt': { en: 'energy injected: {cause}', it: 'energia immessa: {cause}' },
} as const;
