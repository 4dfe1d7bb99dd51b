import { SUM_MARGIN } from '@/domain/bill/bear-out';
import { VAT_RATES, type BilledItem } from '@/domain/bill/bill';
import { HEADING_ROLES, type SheetRole } from '@/domain/bill/sheet';
import { msg, type Message } from '@/domain/message';
import { roundEuro, sumBy } from '@/domain/numbers';
import { found, spanOf, type Findings, type Found } from '../invoice/findings';
import type { RowCells } from './cells';

type Amount = Found<number>;

const added = (parts: readonly Amount[]): Amount | undefined =>
  parts[0] &&
  found(
    sumBy(parts, ({ value }) => value),
    spanOf(parts),
  );
const agree = (a: number, b: number): boolean => Math.abs(a - b) < SUM_MARGIN;

/** Two columns of one meaning, such as "Totale" and "Importo", are not added. */
const firstOf = (row: RowCells, ...roles: SheetRole[]): Amount | undefined =>
  roles.flatMap((role) => row.numbers(role))[0];

export const statedTotal = (row: RowCells): Amount | undefined => firstOf(row, 'total', 'due');

export function taxableOf(row: RowCells): Amount | undefined {
  // Gas has one for each rate, and may have their sum too.
  const [last, ...others] = row.numbers('taxable').toReversed();
  return last && agree(last.value, added(others)?.value ?? NaN) ? last : added(row.numbers('taxable'));
}

/** Only a full set of headings can be held against a seller: a lone "energy" may well hold the network too. */
function headingsOf(row: RowCells): Map<BilledItem, Amount> | undefined {
  const has = (role: SheetRole): boolean => row.hasColumn(role);
  const isFull =
    has('sale') &&
    (has('network') || has('networkAndSystem')) &&
    ((has('excise') && has('vat')) || has('exciseAndVat'));
  if (!isFull) return undefined;
  const itemOf = (role: (typeof HEADING_ROLES)[number]): BilledItem =>
    role === 'recalculations' ? 'other' : role === 'network' && !has('system') ? 'networkAndSystem' : role;
  const headings = new Map<BilledItem, Amount>();
  for (const [item, roles] of Map.groupBy(HEADING_ROLES.filter(has), itemOf)) {
    const amount = added(roles.flatMap((role) => row.numbers(role))) ?? found(0, row.whole);
    const isCredit = item === 'discounts' || item === 'socialBonus';
    const isOptional = isCredit || ['other', 'reactive', 'regional'].includes(item);
    if (amount.value !== 0 || !isOptional)
      headings.set(item, isCredit ? found(-Math.abs(amount.value), amount) : amount);
  }
  return headings;
}

/** Sets a row's amounts, and tells whether its arithmetic, or else the confirmed columns, bear the row out. */
export function readAmounts(row: RowCells, isConfirmed: boolean, findings: Findings): Message | undefined {
  const [taxable, vat, licence] = [taxableOf(row), added(row.numbers('vat')), firstOf(row, 'tvLicence')];
  const [stated, withVat] = [statedTotal(row), taxable && vat && added([taxable, vat])];
  const headings = headingsOf(row);
  const sum = headings && roundEuro(sumBy([...headings.values()], ({ value }) => value));
  // Under split payment the total may leave out the VAT.
  const asked = withVat && (!stated || agree(stated.value, taxable?.value ?? NaN)) ? withVat : stated;
  if (!asked) return row.refuse(msg('intake.sheet.noTotal'));
  const totals = [asked.value - (licence?.value ?? 0), asked.value];
  const ofHeadings = totals.find((total) => agree(total, sum ?? NaN));
  // Other items may bear no VAT, and so stand outside the taxable amount.
  const exempt = added(row.numbers('other'))?.value ?? 0;
  const made = stated && withVat ? [withVat.value, withVat.value + exempt] : [];
  const ofTaxable = totals.find((total) => made.some((one) => agree(total, one)));
  const total = roundEuro(ofHeadings ?? ofTaxable ?? totals[0] ?? 0);

  const { creditNote, earlier } = findings.bill;
  findings.setAmount('total', found(creditNote ? -Math.abs(total) : total, asked));
  if (licence?.value) findings.setAmount('tvLicence', licence);
  const rate = VAT_RATES.find(
    (one) => vat?.value && taxable && agree((taxable.value * one) / 100, vat.value),
  );
  findings.setAt('vatPercent', rate, vat);
  if (!creditNote && !earlier) {
    if (ofHeadings === undefined) findings.setAt('headingsUnread', true, asked);
    else for (const [item, amount] of headings ?? []) findings.setAmount(item, amount);
    findings.setAt(
      'recalculated',
      'apart',
      row.numbers('recalculations').find(({ value }) => value !== 0),
    );
  }

  if (ofHeadings !== undefined) return msg('bills.proof.headings', { total });
  if (ofTaxable !== undefined) return msg('bills.proof.vat', { total });
  // What the sums miss may be in a column that was left unnamed. Otherwise the row contradicts itself.
  const parts = creditNote ? withVat?.value : (sum ?? withVat?.value);
  if (parts !== undefined && !agree(parts, total) && !(isConfirmed && row.hasUnknownFigure()))
    return void findings.doubt('amounts.total', msg('bills.doubt.amounts', { parts, total }));
  return isConfirmed ? msg('intake.sheet.confirmed') : undefined;
}
