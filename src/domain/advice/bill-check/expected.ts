import { BILLED_ITEMS, type BilledAmounts, type BilledItem } from '../../bill/bill';
import { inBand } from '../../calendar/bands';
import { billingPeriod, type MonthUse } from '../../electricity/months';
import { smcIn } from '../../gas/figures';
import { reducedVatSmc } from '../../gas/vat';
import { gasBillingPeriod } from '../../gas/months';
import type { Market } from '../../market/market';
import { roundEuro, roundTo, sumBy } from '../../numbers';
import { NUMBERS } from '../../rules/arithmetic';
import { usedOver, valueIn, type BillingPeriod } from '../../pricing/billing-period';
import type { PricePlan } from '../../pricing/plan';
import { Pricer } from '../../pricing/pricer';
import { statementOf, type Statement } from '../../pricing/statement';
import { totalsOf } from '../../pricing/totals';
import { recordOf } from '../../records';
import { isElectricity, type Preferences, type Supply } from '../../supply';

export const TAXED_PARTS = [
  'sale',
  'discounts',
  'network',
  'system',
  'reactive',
  'excise',
  'regional',
  'socialBonus',
  'other',
] as const;
export const PARTS = [...TAXED_PARTS, 'vat'] as const;
export type BillPart = (typeof PARTS)[number];
export type Amounts = Readonly<Record<BillPart, number>>;

/** All that the expected bill depends on. To explain a difference is to find which of these the seller took otherwise. */
export interface BillInputs {
  readonly supply: Supply;
  readonly preferences: Preferences;
  readonly plan: PricePlan;
  /** Gas has no bands: its Smc are their sum. */
  readonly uses: readonly MonthUse[];
  /** Gas: the Smc of the calendar year before the first day. */
  readonly before?: number;
  readonly yearlyKwh: number | undefined;
  /** Euro that the engine does not price, by the part that they add to. */
  readonly added: Partial<Amounts>;
  readonly otherBearsVat: boolean;
  /** How much of each bears gas's reduced VAT. Absent: none of a bonus or other items, and as much of the rest as of the Smc. */
  readonly addedAtReduced?: Partial<Amounts>;
}

export interface ExpectedBill {
  readonly amounts: Amounts;
  readonly total: number;
  /** On one more euro billed by the unit. */
  readonly vatPercent: number;
  /** The share of the Smc that bear the reduced rate. */
  readonly reducedShare: number;
  readonly statement: Statement;
}

function billingOf(
  { supply, uses, yearlyKwh: yearly, before = 0 }: BillInputs,
  market: Market,
): BillingPeriod {
  if (isElectricity(supply)) return billingPeriod(supply, uses, market, { yearly });
  const months = uses.map(({ month, share, kWh }) => ({ month, share, Smc: inBand(kWh, 'F0') }));
  return gasBillingPeriod(supply, months, market, { before, yearly });
}

function reducedShareOf(billing: BillingPeriod): number {
  if (billing.vat.reducedRate === undefined) return 0;
  const smc = smcIn({ vat: { rate: 'reduced', limit: reducedVatSmc(billing.supply) } });
  const reduced = sumBy(billing.months, (month) => valueIn(smc, billing, month));
  return reduced / (usedOver(billing) || 1);
}

export function expectedBillOf(inputs: BillInputs, market: Market): ExpectedBill {
  const { preferences, plan, added, otherBearsVat, addedAtReduced } = inputs;
  const billing = billingOf(inputs, market);
  const statement = statementOf(new Pricer(billing, preferences), plan);
  const priced: Partial<Amounts> = statement.totals;
  const taxed = recordOf(TAXED_PARTS, (part) => roundEuro((priced[part] ?? 0) + (added[part] ?? 0)));
  const { sale, discounts, network, system, excise, regional, reactive, socialBonus, other } = taxed;
  const outsideVat =
    sumBy(statement.rows, (row) => (row.term.outsideVat ? row.amount : 0)) + (otherBearsVat ? 0 : other);
  const reducedShare = reducedShareOf(billing);
  const shares: Partial<Amounts> = { socialBonus: 0, other: 0, ...addedAtReduced };
  const reducedVat =
    sumBy(statement.rows, (row) => (row.term.reducedVat ? row.amount : 0)) +
    sumBy(TAXED_PARTS, (part) => (added[part] ?? 0) * (shares[part] ?? reducedShare));
  const { rate, reducedRate = rate } = billing.vat;
  const totals = totalsOf(
    NUMBERS,
    {
      sale: sale + other,
      discounts: discounts + socialBonus,
      network: network + reactive,
      system,
      excise,
      regional,
      outsideVat,
      reducedVat,
    },
    billing.vat,
  );
  const vat = roundEuro(totals.vat + (added.vat ?? 0));
  return {
    amounts: { ...taxed, vat },
    total: roundEuro(totals.exVat + vat),
    vatPercent: roundTo((rate + (reducedRate - rate) * reducedShare) * 100, 6),
    reducedShare,
    statement,
  };
}

/** A figure on the bill, and the parts that it stands for. */
export interface BilledLine {
  readonly item: BilledItem;
  readonly parts: readonly BillPart[];
  readonly billed: number;
}

export const IN_WHOLE_PRICE: readonly BillPart[] = ['sale', 'network', 'system'];

const JOINT: Partial<Record<BilledItem, readonly BillPart[]>> = {
  networkAndSystem: ['network', 'system'],
  saleAndNetwork: IN_WHOLE_PRICE,
  exciseAndVat: ['excise', 'vat'],
};

/** Discounts, reactive energy and the surcharge that have no line of their own are inside the sale, the network and the excise. */
export function billedLines(amounts: BilledAmounts): BilledLine[] {
  const lines: BilledLine[] = [];
  for (const item of BILLED_ITEMS.slice(0, BILLED_ITEMS.indexOf('total'))) {
    const billed = amounts[item];
    const own = JOINT[item] ?? [item as BillPart];
    // A sum that is given beside its parts is not counted twice.
    const taken = lines.filter((line) => line.parts.some((part) => own.includes(part)));
    const left = own.filter((part) => !taken.some((line) => line.parts.includes(part)));
    if (billed === undefined || left.length === 0) continue;
    const inside = [
      ...(left.includes('sale') && amounts.discounts === undefined ? (['discounts'] as const) : []),
      ...(left.includes('network') && amounts.reactive === undefined ? (['reactive'] as const) : []),
      ...(left.includes('excise') && amounts.regional === undefined ? (['regional'] as const) : []),
    ];
    lines.push({
      item: left.length === 1 && left[0] ? left[0] : item,
      parts: [...left, ...inside],
      billed: roundEuro(billed - sumBy(taken, (line) => line.billed)),
    });
  }
  return lines;
}

export const isComplete = (lines: readonly BilledLine[]): boolean =>
  (['sale', 'network', 'system', 'excise', 'vat'] as const).every((part) =>
    lines.some(({ parts }) => parts.includes(part)),
  );

/** Without the TV licence, which some bills count in their total and some add after it. */
export function billedTotal(amounts: BilledAmounts, lines: readonly BilledLine[]): number | undefined {
  const { total, due, tvLicence = 0 } = amounts;
  const ofLines = isComplete(lines) ? roundEuro(sumBy(lines, ({ billed }) => billed)) : undefined;
  if (total === undefined) return ofLines ?? (due === undefined ? undefined : roundEuro(due - tvLicence));
  const holdsLicence = ofLines === undefined ? due === total : Math.abs(ofLines + tvLicence - total) < 0.035;
  return holdsLicence ? roundEuro(total - tvLicence) : total;
}

export const expectedFor = ({ parts }: Pick<BilledLine, 'parts'>, { amounts }: ExpectedBill): number =>
  roundEuro(sumBy(parts, (part) => amounts[part]));
