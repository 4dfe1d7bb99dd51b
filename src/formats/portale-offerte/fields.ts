import type { Day } from '@/domain/calendar/dates';
import type { Offer } from '@/domain/offer/schema';
import { readDay, type DayOrder } from '../table/dates';
import { orNone, unreadable } from './draft';

/** A spreadsheet drops the zeros that a VAT number begins with. */
export function vatNumber(text: string, field: string): string {
  const vat = text.replace(/^IT ?/i, '');
  if (!/^[\w-]{1,20}$/.test(vat)) throw unreadable(field, text);
  return /^\d+$/.test(vat) ? vat.padStart(11, '0') : vat;
}

export function optionalDay(cell: string | number, field: string, order?: DayOrder): Day | undefined {
  if (cell === '') return undefined;
  // A few sellers write the year 9999 for "no end".
  if (/^\d\d\/\d\d\/(2[2-9]|[3-9]\d)\d\d\b/.test(String(cell).replace('_', ' '))) return '2199-12-31';
  const day = readDay(cell, order);
  if (!day) throw unreadable(field, cell);
  return day;
}

export function zonesOf(codesOf: (field: 'regione' | 'provincia' | 'comune') => string[]): Offer['zones'] {
  const codes = (field: Parameters<typeof codesOf>[0], digits: number): string[] | undefined =>
    orNone(
      [...new Set(codesOf(field))].map((code) => {
        if (!/^\d+$/.test(code) || code.length > digits) throw unreadable(field, code);
        return code.padStart(digits, '0');
      }),
    );
  const zones = {
    regions: codes('regione', 2),
    provinces: codes('provincia', 3),
    municipalities: codes('comune', 6),
  };
  return Object.values(zones).some(Boolean) ? zones : undefined;
}

/** Most sellers leave the scheme out. Anything that is no web address gives nothing. */
export function webAddress(text: string): URL | undefined {
  const address = /^https?:\/\//i.test(text) ? text : `https://${text}`;
  const url = address.length <= 300 && URL.canParse(address) ? new URL(address) : undefined;
  return url?.hostname.includes('.') && !url.username ? url : undefined;
}
