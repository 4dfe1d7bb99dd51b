import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readBills } from '@/formats/invoice';

const folder = join(import.meta.dirname, 'labelled');

export const LABELLED = readdirSync(folder)
  .filter((name) => name.endsWith('.txt'))
  .map((name) => ({
    name,
    bytes: readFileSync(join(folder, name)),
    truth: JSON.parse(readFileSync(join(folder, name.replace('.txt', '.json')), 'utf8')),
  }));

const flat = (value, path = '') =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.entries(value).flatMap(([key, inner]) => flat(inner, path ? `${path}.${key}` : key))
    : [[path, value]];

/** A bill in the shape of its labels. The history table is one field. */
function asLabels(bill) {
  const history = bill.history.map(({ from, kWh, F1, F2, F3 }) => ({
    month: from.slice(0, 7),
    kWh,
    F1,
    F2,
    F3,
  }));
  return {
    ...bill,
    period: { from: bill.from, to: bill.to },
    kWh: { total: bill.kWh, F1: bill.F1, F2: bill.F2, F3: bill.F3 },
    history: history.length > 0 ? history : undefined,
    contract: {
      supplier: bill.supplier,
      name: bill.offerName,
      code: bill.offerCode,
      index: bill.priceKind === 'indexed' ? 'PUN' : undefined,
      price: bill.price?.F0,
      feePerYear: bill.yearlyFee,
      start: bill.since,
      end: bill.until,
    },
    billTotal: bill.amounts.total,
  };
}

/** The labelled fields that the reader gets right, gets wrong and leaves blank. */
export async function score(file, truth) {
  const read = new Map(flat(asLabels((await readBills(file)).readings[0].bill)));
  const result = { right: [], wrong: [], blank: [] };
  for (const [field, value] of flat(truth)) {
    const got = read.get(field);
    result[
      got === undefined ? 'blank' : JSON.stringify(got) === JSON.stringify(value) ? 'right' : 'wrong'
    ].push(field);
  }
  return result;
}
