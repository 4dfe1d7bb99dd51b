import { expect, test } from 'vitest';
import { podDoubt, podKey, taxCodeDoubt, vatNumberDoubt } from '@/domain/identifiers';

const doubt = (message) => message?.key.replace('clients.doubt.', '') ?? null;

test.each([
  ['', null],
  ['IT001E12345678', null],
  ['it 001 e 1234567 8 9', null],
  ['IT001E1234567', 'pod'],
  ['ITOO1E12345678', 'pod'],
  ['00881234567890', 'gasCode'],
])('the POD “%s”', (typed, expected) => expect(doubt(podDoubt(typed))).toBe(expected));

test('a POD is the same with its check character', () => {
  expect(podKey('it001e123456789')).toBe(podKey('IT001E12345678'));
});

// 1234567890: 1+3+5+7+9 = 25, and 2, 4, 6, 8, 0 doubled give 4+8+3+7+0 = 22; 47 lacks 3.
test.each([
  ['12345678903', null],
  ['IT 12345678903', null],
  ['12345678904', 'vatCheck'],
  ['00000000000', 'vatCheck'],
  ['1234567890', 'vatForm'],
])('the partita IVA “%s”', (typed, expected) => expect(doubt(vatNumberDoubt(typed))).toBe(expected));

// The textbook example. With its last digit as N (20 in an odd place, for 5), S moves on 15 letters to H.
test.each([
  ['RSSMRA85T10A562S', null],
  ['rss mra 85t10 a562s', null],
  ['RSSMRA85T10A56NH', null],
  ['12345678903', null],
  ['RSSMRA85T10A562T', 'taxCodeCheck'],
  ['RSSMRA58T10A562S', 'taxCodeCheck'],
  ['RSSMRA85Z10A562S', 'taxCodeForm'],
])('the codice fiscale “%s”', (typed, expected) => expect(doubt(taxCodeDoubt(typed))).toBe(expected));
