import type { Catalogue } from '../catalogue';

export const meter: Catalogue = {
  'meter.moment': { en: '{day, date, day} {time}', it: '{day, date, day} {time}' },
  'meter.day': { en: '{day, date, day}', it: '{day, date, day}' },
  'meter.days': { en: '{from, date, day} – {to, date, day}', it: '{from, date, day} – {to, date, day}' },
  'meter.between': { en: '{from} – {to}', it: '{from} – {to}' },
};
