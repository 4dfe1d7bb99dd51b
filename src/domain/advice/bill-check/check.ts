import { sameKwh, type Bill, type BilledItem, type Usage } from '../../bill/bill';
import { billFaults } from '../../bill/records';
import { billedUsage, type Period } from '../../bill/usage';
import { BANDS } from '../../calendar/bands';
import { monthOf } from '../../calendar/dates';
import type { MonthReading } from '../../consumption/history';
import type { Market } from '../../market/market';
import { msg, type Message } from '../../message';
import { clamp, roundEuro, sumBy } from '../../numbers';
import { pricesEndIn, type PresentContract } from '../../offer/contract';
import { contractDeal, newDeal } from '../../pricing/deal';
import type { Row } from '../../pricing/statement';
import { recordOf } from '../../records';
import { Refusal } from '../../refusal';
import type { Preferences, Supply } from '../../supply';
import { explain, type Difference, type TestedLine } from './explain';
import { reactiveCharge, socialBonus, tvLicence, type Extra } from './extras';
import { billedMonths, otherSplits, type BilledMonths } from './months';
import {
  billedLines,
  billedTotal,
  expectedFor,
  isComplete,
  PARTS,
  reckon,
  type BilledLine,
  type Premises,
  type Reckoning,
} from './reckoning';
import { checkSaving, previousDealOf, type Promised, type SavingCheck } from './saving';

export interface BillCase {
  readonly bill: Bill;
  /** As it truly is, which the bill may have wrong. */
  readonly supply: Supply;
  readonly preferences: Preferences;
  /** Null: only the regulated part is checked. */
  readonly contract: PresentContract | null;
  /** The consumption on record. */
  readonly months?: readonly MonthReading[];
  readonly yearlyKwh?: number | undefined;
  /** What the client had before a switch. */
  readonly previous?: PresentContract | undefined;
  readonly promised?: Promised | undefined;
}

export interface CheckedLine {
  /** `total` stands for the headings that the bill does not give apart. */
  readonly item: BilledItem;
  readonly billed: number;
  readonly expected: number;
  /** `taken`: there is nothing to check it against, so it counts as billed. */
  readonly status: 'agrees' | 'differs' | 'taken';
  readonly margin: number;
  readonly rows: readonly Row[];
  readonly workings: readonly Message[];
}

export interface BillCheck extends Period {
  readonly kWh: number;
  /** `partly`: nothing differs, but some of the bill could not be checked, or only roughly. */
  readonly verdict: 'right' | 'partly' | 'overcharged' | 'undercharged';
  readonly sentence: Message;
  readonly lines: readonly CheckedLine[];
  /** Without the TV licence. */
  readonly billed: number | null;
  readonly expected: number;
  /** What the differences add up to. */
  readonly excess: number;
  readonly differences: readonly Difference[];
  readonly notes: readonly Message[];
  readonly saving: SavingCheck | null;
}

/** Sellers round each line to the cent, and some round the losses to whole kWh. In euro a month. */
const ROUNDING = { line: 0.03, sale: 0.1 };
/** How far a price that is not on record for the month may be from the one that stands in. */
const CARRIED_ERROR = 0.25;

const carriedIn = (rows: readonly Row[]): number =>
  sumBy(
    rows.flatMap(({ lines }) => lines),
    (line) => (line.carried ? Math.abs(line.amount) : 0),
  );
const rowsOf = ({ parts }: Pick<BilledLine, 'parts'>, { statement }: Reckoning): Row[] =>
  statement.rows.filter(({ heading }) => parts.includes(heading));

function marginOf(line: BilledLine, base: Reckoning, others: readonly Reckoning[]): number {
  const months = base.statement.months.length;
  const own = (parts: BilledLine['parts']): number => {
    const expected = expectedFor({ parts }, base);
    const guessed = Math.max(0, ...others.map((other) => Math.abs(expectedFor({ parts }, other) - expected)));
    const rounding =
      months * (parts.includes('sale') ? ROUNDING.sale : ROUNDING.line) + Math.abs(expected) * 1e-4;
    return rounding + guessed + CARRIED_ERROR * carriedIn(rowsOf({ parts }, base));
  };
  const taxed = PARTS.filter((part) => part !== 'vat');
  return roundEuro(
    own(line.parts.filter((part) => part !== 'vat')) +
      (line.parts.includes('vat') ? (own(taxed) * base.vatPercent) / 100 : 0),
  );
}

function premisesOf(
  { bill, supply, preferences, contract, yearlyKwh }: BillCase,
  { uses }: BilledMonths,
  added: Premises['added'],
): Premises {
  const first = uses[0]?.month ?? '';
  const billingMonths = clamp(Math.round(sumBy(uses, ({ share = 1 }) => share)), 1, 12);
  const deal = contract
    ? contractDeal({ ...contract, offer: { billingMonths, ...contract.offer } }, supply.meter, first)
    : newDeal({ name: '', energy: { price: 0 }, passThrough: [] }, supply.meter);
  return {
    supply,
    preferences,
    deal,
    uses,
    yearlyKwh: yearlyKwh ?? bill.yearlyKwh,
    added,
    otherBearsVat: true,
  };
}

/** What the billed kWh cost beyond those that the meter is known to have counted. */
function readingDifference(
  { bill, months = [] }: BillCase,
  usage: Usage,
  premises: Premises,
  base: Reckoning,
  market: Market,
): Difference | undefined {
  const read = premises.uses.flatMap(
    ({ month, share }) =>
      months.find((one) => one.month === month && share === 1 && !one.estimated && !one.coverage) ?? [],
  );
  const kWh = sumBy(read, (month) => month.kWh);
  if (read.length < premises.uses.length || sameKwh(kWh, usage.kWh, 6 * read.length) || usage.kWh === 0)
    return undefined;
  const uses = premises.uses.map((use) => ({
    ...use,
    kWh: recordOf(BANDS, (band) => (use.kWh[band] * kWh) / usage.kWh),
  }));
  const message = msg('bills.found.reading', {
    billed: usage.kWh,
    read: kWh,
    estimated: String(bill.estimated === true),
  });
  return {
    code: 'estimated',
    message,
    amount: roundEuro(base.total - reckon({ ...premises, uses }, market).total),
  };
}

function notesOf(
  { bill, contract }: BillCase,
  usage: Usage,
  split: BilledMonths,
  base: Reckoning,
  extraNotes: readonly Message[],
): Message[] {
  const carried = base.statement.rows.filter((row) => carriedIn([row]) >= 0.5);
  const end = contract && !contract.renewal ? pricesEndIn(contract) : undefined;
  const notes: (Message | false | undefined | null | '')[] = [
    !contract && msg('bills.note.noContract'),
    contract?.offer.source?.kind === 'bill' && msg('bills.note.fromBill'),
    end && end < monthOf(usage.to) && msg('bills.note.pricesEnded', { month: end }),
    carried.length > 0 && msg('bills.note.carried', { labels: carried.map(({ label }) => label) }),
    split.monthsGuessed && msg('bills.note.monthsGuessed'),
    split.bandsGuessed &&
      usage.F1 === undefined &&
      contract &&
      (contract.offer.energy.bands ?? 'mono') !== 'mono' &&
      msg('bills.note.bandsGuessed'),
    bill.estimated && msg('bills.note.estimated'),
    ...extraNotes,
  ];
  return notes.filter((note): note is Message => Boolean(note));
}

function usageOf(bill: Bill): Usage {
  const usage = billedUsage(bill);
  const [fault] = Object.values(billFaults(bill));
  if (bill.creditNote) throw new Refusal(msg('bills.refusal.creditNote'));
  if (!usage || fault) throw new Refusal(fault ?? msg('bills.refusal.needsUsage'));
  return usage;
}

function verdictOf(
  differences: readonly Difference[],
  excess: number,
  isWhole: boolean,
): BillCheck['verdict'] {
  if (differences.length > 0) return excess > 0 ? 'overcharged' : 'undercharged';
  return isWhole ? 'right' : 'partly';
}

/** Prices a bill’s own period under the contract on record, and names each difference from what was billed. */
export function checkBill(input: BillCase, market: Market): BillCheck {
  const { bill, supply, contract } = input;
  const usage = usageOf(bill);
  const split = billedMonths(bill, usage, supply.use, input.months ?? []);
  const printed = billedLines(bill.amounts);
  const total = billedTotal(bill.amounts, printed);
  const saleLine = printed.find(({ parts }) => parts.includes('sale'));
  if (printed.length === 0 && total === undefined) throw new Refusal(msg('bills.refusal.needsAmounts'));

  const extras: Partial<Record<BilledItem, Extra | undefined>> = {
    reactive: reactiveCharge(bill, supply, split.uses, market),
    socialBonus: socialBonus(bill, usage, supply, market),
    tvLicence: tvLicence(bill, usage, supply, market),
  };
  const { amounts } = bill;
  const added = {
    reactive: extras.reactive?.amount ?? amounts.reactive,
    socialBonus: extras.socialBonus?.amount,
    other: amounts.other,
    ...(!contract && { sale: amounts.sale, discounts: amounts.discounts }),
  };
  const taken = (item: BilledItem): boolean =>
    item === 'other' ||
    (item === 'reactive' && !extras.reactive) ||
    (!contract && (item === 'sale' || item === 'discounts' || item === 'saleAndNetwork'));
  const judgesAll = contract !== null || saleLine?.item === 'sale';
  const missingBonus: BilledLine[] =
    isComplete(printed) && extras.socialBonus && amounts.socialBonus === undefined
      ? [{ item: 'socialBonus', parts: ['socialBonus'], billed: 0 }]
      : [];
  const rest = PARTS.filter((part) => !printed.some(({ parts }) => parts.includes(part)));
  // Where the bill gives only some of its headings, the others are checked as one: the total less those.
  const remainder: BilledLine[] =
    !isComplete(printed) && total !== undefined
      ? [{ item: 'total', parts: rest, billed: roundEuro(total - sumBy(printed, ({ billed }) => billed)) }]
      : [];
  const knowsBase = (line: BilledLine): boolean =>
    judgesAll || !line.parts.some((part) => part === 'vat' || part === 'sale');
  const all = [...printed, ...missingBonus, ...remainder].filter(knowsBase);

  // "Other items" bear VAT or not, as their nature is: the reading that fits the bill is taken.
  const candidates = [true, false].map((otherBearsVat) => ({
    ...premisesOf(input, split, added),
    otherBearsVat,
  }));
  const { premises, base, tested, explained } = candidates
    .slice(0, amounts.other ? 2 : 1)
    .map((one) => {
      const reckoning = reckon(one, market);
      const others = otherSplits(split).map((uses) => reckon({ ...one, uses }, market));
      const lines = all.map((line): TestedLine => ({ ...line, margin: marginOf(line, reckoning, others) }));
      return {
        premises: one,
        base: reckoning,
        tested: lines,
        explained: explain(one, lines, bill, market, contract !== null),
      };
    })
    .reduce((a, b) => (b.explained.length < a.explained.length ? b : a));

  const licence = extras.tvLicence;
  const licenceGap = licence ? roundEuro((amounts.tvLicence ?? 0) - licence.amount) : 0;
  const differences = [
    ...explained,
    ...(licence && licenceGap !== 0
      ? [
          {
            code: 'tv-licence' as const,
            amount: licenceGap,
            message: msg('bills.found.tvLicence', {
              billed: amounts.tvLicence ?? 0,
              reason: licence.workings,
            }),
          },
        ]
      : []),
    ...[readingDifference(input, usage, premises, base, market) ?? []].flat(),
  ];
  const lineOf = (line: TestedLine): CheckedLine => {
    const expected = expectedFor(line, base);
    const status = taken(line.item)
      ? 'taken'
      : Math.abs(line.billed - expected) > line.margin
        ? 'differs'
        : 'agrees';
    const workings = line.parts.flatMap((part) =>
      part === 'vat'
        ? [msg('pricing.line.vat', { rate: base.vatPercent / 100 })]
        : part === line.item || extras[part]?.amount
          ? (extras[part]?.workings ?? [])
          : [],
    );
    return {
      item: line.item,
      billed: line.billed,
      expected,
      status,
      margin: line.margin,
      rows: rowsOf(line, base),
      workings,
    };
  };
  const lines = tested.map(lineOf);
  if (licence)
    lines.push({
      item: 'tvLicence',
      billed: amounts.tvLicence ?? 0,
      expected: licence.amount,
      status: licenceGap ? 'differs' : 'agrees',
      margin: 0,
      rows: [],
      workings: [licence.workings],
    });

  const excess = roundEuro(sumBy(differences, ({ amount }) => amount));
  const isWhole =
    contract !== null && total !== undefined && carriedIn(base.statement.rows) < 0.02 * Math.abs(base.total);
  const verdict = verdictOf(differences, excess, isWhole);
  const previous = input.promised
    ? previousDealOf(input.promised, monthOf(usage.from))
    : input.previous && contractDeal(input.previous, supply.meter, monthOf(usage.from));
  return {
    from: usage.from,
    to: usage.to,
    kWh: usage.kWh,
    verdict,
    sentence: msg('bills.verdict', { verdict, from: usage.from, to: usage.to, amount: Math.abs(excess) }),
    lines,
    billed: judgesAll ? (total ?? null) : null,
    expected: base.total,
    excess,
    differences,
    notes: notesOf(
      input,
      usage,
      split,
      base,
      amounts.reactive && !extras.reactive ? [msg('bills.note.reactive')] : [],
    ),
    saving:
      previous && total !== undefined
        ? checkSaving(premises, base, total, previous, input.promised, market)
        : null,
  };
}

export function describeSaving({ achieved, promised, promisedYearly, previousName }: SavingCheck): Message[] {
  return [
    msg('bills.saving.achieved', {
      amount: Math.abs(achieved),
      side: achieved >= 0 ? 'less' : 'more',
      previous: previousName,
    }),
    ...(promised === null || promisedYearly === null
      ? []
      : [msg('bills.saving.promised', { promised, yearly: promisedYearly })]),
  ];
}

/** The result in sentences, as a proposal prints it. */
export function describeCheck({ sentence, differences, saving }: BillCheck): Message[] {
  return [
    sentence,
    ...differences.map(({ message, amount }) => msg('bills.difference', { message, amount })),
    ...(saving ? describeSaving(saving) : []),
  ];
}

/** With the TV licence. Undefined where the bill gives no total. */
export function totalsToPay({
  billed,
  expected,
  lines,
}: BillCheck): { billed: number; expected: number } | undefined {
  const licence = lines.find(({ item }) => item === 'tvLicence');
  return billed === null
    ? undefined
    : {
        billed: roundEuro(billed + (licence?.billed ?? 0)),
        expected: roundEuro(expected + (licence?.expected ?? 0)),
      };
}
