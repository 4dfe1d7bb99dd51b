import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeWithShared } from '../support/shared';
import { sharedRows } from '../support/shared-csv';

/** The cells of each row that ends in an amount, but for its label, with a point for Italian's comma. */
const rowsOf = (language, page) =>
  readFileSync(join(import.meta.dirname, `../../docs/manual/${language}/${page}.md`), 'utf8')
    .split('\n')
    .filter((line) => /\d +\|$/.test(line))
    .map((line) => line.replaceAll(',', '.').replaceAll('−', '-').split('|').slice(2, -1))
    .map((cells) => cells.map((cell) => cell.trim()));

const isNumber = (cell) => !Number.isNaN(Number(cell));
/** The last table, which sets each amount beside the bill's. */
const comparedIn = (page) => rowsOf('en', page).filter(([ours]) => isNumber(ours));

/** From left to right, as a calculator does, and to the cent with a half rounded up. */
function calculate(text) {
  const [first, ...rest] = text.split(' ');
  let value = Number(first);
  for (let at = 0; at < rest.length; at += 2) {
    const next = Number(rest[at + 1]);
    value = { '+': value + next, '-': value - next, '×': value * next, '÷': value / next }[rest[at]];
  }
  return (Math.round(value * 100 + 1e-6) / 100).toFixed(2);
}

describe.each([
  ['electricity-bill', 21],
  ['gas-bill', 23],
])('%s', (page, count) => {
  const lines = rowsOf('en', page).filter(([cell]) => !isNumber(cell));

  test('every line comes out as printed', () => {
    const worked = lines.filter(([cell]) => cell !== 'as billed');
    expect(worked).toHaveLength(count);
    expect(worked.map(([cell]) => [cell, calculate(cell)])).toEqual(worked);
  });

  test('every line but the total is carried into a later sum, and a sum takes nothing else', () => {
    const termsOf = ([cell]) =>
      / [+-] /.test(cell) ? cell.replaceAll(' - ', ' + -').split(' + ') : ([] as string[]);
    for (const [at, line] of lines.entries()) {
      const earlier = lines.slice(0, at).map(([, amount]) => amount);
      expect(earlier).toEqual(expect.arrayContaining(termsOf(line)));
    }
    const carried = [...lines.flatMap(termsOf), ...comparedIn(page).map(([ours]) => ours)];
    expect(lines.filter(([, amount]) => !carried.includes(amount))).toEqual([]);
    expect(comparedIn(page).at(-1)![0]).toBe(lines.at(-1)![1]);
  });

  test('the Italian page has the same figures', () => {
    const figures = (language) => rowsOf(language, page).map((cells) => cells.filter((c) => /\d/.test(c)));
    expect(figures('it')).toEqual(figures('en'));
  });
});

describeWithShared('the amounts said to be on the bill', () => {
  const billed = (page) => comparedIn(page).map(([, amount]) => Number(amount));

  test('are the real electricity bill’s', () => {
    const bill = sharedRows('regulated', 'bills.csv').find(({ bill }) => bill === 11);
    expect(billed('electricity-bill')).toEqual([
      bill.billed_taxable_eur,
      bill.billed_vat_eur,
      bill.billed_total_eur,
    ]);
  });

  test('are the real gas bill’s', () => {
    const bill = sharedRows('gas', 'bills.csv').find(({ id }) => id === 5);
    const fields = ['network_and_system', 'excise', 'regional', 'vat', 'total'];
    expect(billed('gas-bill')).toEqual(fields.map((field) => bill[field]));
  });
});
