import { expect, test } from 'vitest';
import { offerSearch } from '@/domain/catalogue/pick';

const entry = (origin, name, commodity?) => ({ origin, clientId: null, offer: { name, commodity } });
const ENTRIES = [
  entry('portal', 'Example Casa Fissa Web'),
  entry('portal', 'Casa fissa'),
  entry('own', 'Casa Fissa 24'),
  entry('own', 'Casa Fissa', 'gas'),
];
const names = (scope) => offerSearch(ENTRIES, scope)('casa fissa').map(({ name }) => name);

test('the exact name comes first, and one’s own before the market’s, of either fuel unless one is asked for', () => {
  expect(names({})).toEqual(['Casa Fissa', 'Casa fissa', 'Casa Fissa 24', 'Example Casa Fissa Web']);
  expect(names({ commodity: 'gas' })).toEqual(['Casa Fissa']);
});
