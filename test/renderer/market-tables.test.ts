import { expect, test } from 'vitest';
import { GAS_SERIES } from '@/domain/market/gas-series';
import { translate } from '@/locales/translate';
import { nameOf } from '@/renderer/market/series';
import { TABLES } from '@/renderer/market/tables';

test('every value of gas is in a table', () => {
  const shown = Object.values(TABLES.gas).flatMap((groups) => groups.flatMap(({ ids }) => ids));
  expect([...new Set(shown)].sort()).toEqual(GAS_SERIES.toSorted());
});

test.each(['en', 'it'])('every value of gas has a name of its own in %s', (language) => {
  const names = GAS_SERIES.map((id) => translate(language, nameOf(id)));
  expect(new Set(names).size).toBe(GAS_SERIES.length);
  expect(names.filter((name) => /gas\.|kWh|NaN/.test(name))).toEqual([]);
});
