import { USAGE_BANDS, VAT_RATES, type EarlierPeriod } from '@/domain/bill/bill';
import { liesWithin, type Period } from '@/domain/bill/usage';
import { roundEuro, sumBy } from '@/domain/numbers';
import { earlierPeriod, namedInvoices, setCorrected, widest } from '../corrections';
import { foundAll, type Findings, type Found } from '../findings';
import type { Layout } from './layout';
import { distinct, groupsOf } from './lists';
import { isMetered, type PricedLine } from './priced';
import { tallyOfLines } from './tallies';
import { apartFrom, says } from './words';

const isTakenBack = ({ label, quantity, amount }: PricedLine): boolean =>
  quantity.value < 0 || amount.value < 0 || says(label, 'reversal');
const amountOf = (line: PricedLine): number =>
  isTakenBack(line) ? -Math.abs(line.amount.value) : line.amount.value;

/** The kWh of the first charge that is billed again. */
function kwhAgain(lines: readonly PricedLine[]): number | undefined {
  const again = lines.filter((line) => !isTakenBack(line) && isMetered({ ...line, isCorrection: false }));
  const [charge] = groupsOf(again, ({ label }) => apartFrom(label, 'filler'));
  if (!charge || !lines.some(isTakenBack)) return undefined;
  const once = distinct(charge, ({ band, period, quantity }) => `${band} ${period?.from} ${quantity.value}`);
  return tallyOfLines(once.map(({ quantity, band }) => ({ ...quantity, band }))).kWh;
}

/** The earlier periods that the priced lines put right, and the invoices that the bill names as corrected. */
export function readEarlier(layout: Layout, lines: readonly PricedLine[], findings: Findings): void {
  const { creditNote, from = '', amounts } = findings.bill;
  const corrections = lines.filter(({ isCorrection }) => isCorrection);
  if (creditNote || findings.bill.recalculated) setCorrected(namedInvoices(layout), findings);
  if (creditNote) return;
  const net = sumBy(corrections, amountOf);
  const isAlone =
    corrections.length === lines.length &&
    VAT_RATES.some((rate) => Math.abs(net * (1 + rate / 100) - (amounts.total ?? NaN)) < 0.05);
  const dated = corrections.flatMap(({ unit, period }) => (unit === '€/kWh' && period) || []);
  const settled = (period: Period): Found<EarlierPeriod> => {
    const inside = lines.filter((line) => line.period && liesWithin(line.period, period));
    const places = inside.map(({ amount }) => amount);
    // Where it runs into the billed period, its lines cannot be told from that period's.
    if (!isAlone && period.to >= from) return earlierPeriod(period, places);
    // A summary may repeat a line of the details.
    const once = distinct(
      inside,
      (line) => `${line.label} ${line.band} ${line.period?.from} ${amountOf(line)}`,
    );
    return earlierPeriod(period, places, { kWh: kwhAgain(once), amount: roundEuro(sumBy(once, amountOf)) });
  };
  findings.set('earlier', foundAll(widest(dated).map(settled)));
  if (isAlone && dated.length > 0)
    for (const field of ['from', 'to', 'kWh', ...USAGE_BANDS] as const) findings.drop(field);
}
