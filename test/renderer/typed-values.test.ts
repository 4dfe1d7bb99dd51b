import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTypedDay, parseTypedNumber } from '@/renderer/ui/typed-values';
import { fuzz } from '../support/fuzz';

test.each([
  ['1250', 1250],
  ['0,12', 0.12],
  ['0.12', 0.12],
  ['0.125', 0.125],
  ['0,125', 0.125],
  [',5', 0.5],
  ['4,5', 4.5],
  ['1.234,5', 1234.5],
  ['1,234.5', 1234.5],
  ['1.234.567', 1234567],
  ['1,234,567', 1234567],
  ['1234.567', 1234.567],
  ['12 500', 12500],
  ['−0,01', -0.01],
])('%s is %d in either language', (typed, value) => {
  for (const language of ['it', 'en'])
    expect(parseTypedNumber(typed, language)).toEqual({ value, ambiguous: false });
});

test.each(['', '-', ',', 'abc', '1,2,3', '1.23.456', '1,234,5', '1e3', '0x10', '12 5', '3 kW', '1.2,3'])(
  '"%s" is no number',
  (typed) => {
    for (const language of ['it', 'en']) expect(parseTypedNumber(typed, language)).toBeUndefined();
  },
);

test('three digits after one mark go by the field, and failing that by the language', () => {
  expect(parseTypedNumber('2.700', 'en', { decimals: 2 })).toEqual({ value: 2700, ambiguous: false });
  expect(parseTypedNumber('2,700', 'it', { decimals: 2 })).toEqual({ value: 2700, ambiguous: false });
  expect(parseTypedNumber('1.100', 'it', { max: 4 })).toEqual({ value: 1.1, ambiguous: false });
  expect(parseTypedNumber('2.700', 'it')).toEqual({ value: 2700, ambiguous: false });
  expect(parseTypedNumber('2.700', 'en')).toEqual({ value: 2.7, ambiguous: true });
});

test('a number that a language writes is read back in that language', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -1e9, max: 1e9 }),
      fc.nat(6),
      fc.constantFrom('it', 'en'),
      (digits, places, language) => {
        const value = digits / 10 ** places;
        const written = value.toLocaleString(language, { maximumFractionDigits: 6, useGrouping: 'always' });
        expect(parseTypedNumber(written, language).value).toBe(value);
      },
    ),
    { seed: 1 },
  );
});

test('a day is typed day first, or as ISO, and must exist', () => {
  for (const typed of ['03/04/2025', '3/4/25', '3.4.2025', '03042025', '2025-04-03'])
    expect(parseTypedDay(typed)).toBe('2025-04-03');
  for (const typed of ['31/04/2025', '29/02/2025', '04/13/2025', '3/4/202', '3/4/0025', 'today'])
    expect(parseTypedDay(typed)).toBeUndefined();
});

test('whatever is typed gives a finite value or none', () =>
  fuzz(['1.234,56', '-0.125', '31/12/2025'], ({ bytes }) => {
    const typed = new TextDecoder().decode(bytes);
    expect(Number.isFinite(parseTypedNumber(typed, 'it')?.value ?? 0)).toBe(true);
    expect(Date.parse(parseTypedDay(typed) ?? '2025-01-01')).not.toBeNaN();
  }));
